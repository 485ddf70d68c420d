import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ORCID, project } from '../project.js';
import { adopt, cff, HEAD, init, pyproject } from './adopt.js';

const bib = (title, doi, author = 'Lee, Ann') =>
  `@article{key,\n  title = {${title}},\n\n  author = {${author}},\n  doi = {${doi}}\n}\n`;
const fenced = (text) => `\`\`\`bibtex\n${text}\`\`\`\n`;
const OWN = '10.1234/own';
const OTHER = '10.1234/other';
const ZENODO = '10.5281/zenodo.123';
const badge = (doi, label = 'DOI') => `[![${label}](https://zenodo.org/badge/DOI/${doi}.svg)](https://doi.org/${doi})`;
const withReadme = (text, name = 'README.md') => init({ 'pyproject.toml': pyproject(), [name]: `# tool\n\n${text}\n` });

test.each([
  ['the only one in a section on citing', `## 📖 Citation\n\n${fenced(bib('Counting tides', OWN))}`],
  ['the one after a request', `If you use it, please cite:\n\nLee, A. (2020). Counting tides. doi:${OWN}.`],
  ['the one in the same line as the request', `Please cite: Lee, A. (2020). Counting tides. doi:${OWN}`],
  ['the one under a subheading', `## How to cite\n\n### BibTeX\n\n${fenced(bib('Counting tides', OWN))}`],
  [
    'one paper that is given twice',
    `## Citing\n\nLee, A. (2020). Counting tides.\n\n${fenced(bib('Counting tides', OWN))}`,
  ],
  ['the one that names the project', `## Citing\n\n${fenced(bib('Tides', OTHER) + bib('{Tool}: more tides', OWN))}`],
  ['the one that starts with the name', `## Citing\n\n${bib('Tides with tool', OTHER) + bib('Tool: tides', OWN)}`],
  ['the one before "also"', `## Citing\n\n${bib('Tides', OWN)}\nPlease also cite:\n\n${bib('Gauges', OTHER)}`],
  ['a link by reference', `## Citing\n\nSee [the paper][p].\n\n## More\n\n[p]: https://doi.org/${OWN}`],
  ['a publication by its people', `## Publication\n\n${bib('Tool: tides', OWN, 'Doe, J.')}`],
  ['a section in reStructuredText', `Citing\n~~~~~~\n\nUse::\n\n    ${bib('Tides', OWN)}\nMore\n~~~~\n\ndoi:${OTHER}`],
])("the README's paper is %s", async (_, text) => {
  expect((await withReadme(text)).project.paper.doi).toBe(OWN);
});

test.each([
  ['outside a section on citing', `It follows https://doi.org/${OTHER}.\n\n## Citing\n\nName the version.`],
  ['among the references', `## References\n\n- Doe, J. (1999). Tool design. https://doi.org/${OTHER}`],
  ['one of two', `## Citing\n\n${fenced(bib('Tides', OTHER) + bib('Gauges', OWN))}`],
  ['one of two that name the project', `## Citing\n\n${fenced(bib('Tool 1', OTHER) + bib('Tool 2', OWN))}`],
  ['beside one without a title', `## Citing\n\ndoi:${OTHER}\n\n${bib('Tool 1', OWN)}`],
  ["a framework's", `## Citations\n\nYou can cite the \`frame\` publication as follows:\n\n${bib('Frame', OTHER)}`],
  ["the original program's", `## Citing\n\nPlease cite the original paper:\n\n${bib('Tool: tides', OTHER)}`],
  ["a user's", `## Publications\n\n- Lee, A. (2020). Using tool at sea. https://doi.org/${OTHER}`],
  ['long after a request', `Please cite us.\n\nOne.\n\nTwo.\n\nThree.\n\nIt follows doi:${OTHER}.`],
])('a paper that is %s is only reported', async (_, text) => {
  const { project: fields, stdout } = await withReadme(text);
  expect(fields.paper).toBeUndefined();
  expect(stdout).toContain(`Not taken for the paper: ${OTHER}`);
});

test.each([
  [badge(ZENODO), ZENODO],
  [`[![DOI](https://img.shields.io/badge/DOI-${ZENODO}-blue)](https://doi.org/${ZENODO})`, ZENODO],
  [`${badge(ZENODO)}\n\n## Citing\n\nCite https://doi.org/${ZENODO}4.`, ZENODO],
  [`## Citing\n\n@software{key, title = {tool}, author = {Jane Doe}, doi = {${ZENODO}}}`, ZENODO],
  [`## Citing\n\n${bib('tool', ZENODO)}`, ZENODO],
  [`<!-- ${badge(ZENODO)} -->`, undefined],
  [`The test data: ${badge(ZENODO)}`, undefined],
  [`${badge(ZENODO)} ${badge(`${ZENODO}4`)}`, undefined],
  [badge('10.5281/zenodo.XXXXXXX'), undefined],
  [`Its gauges are those of https://doi.org/${ZENODO}.`, undefined],
])('the DOI in %j', async (text, doi) => {
  const { project: fields } = await withReadme(text);
  expect([fields.doi, fields.paper]).toEqual([doi, undefined]);
});

test('a paper from prose is marked as a guess, and reaches CITATION.cff', async () => {
  const README = `Please cite:\n\nLee, A. (2020). Counting tides. Examples, 3(2), 5-9. https://doi.org/${OWN}\n`;
  const { text, stdout, folder, codes } = await adopt({ 'pyproject.toml': pyproject(), README });
  expect(text).toContain('[project.paper]  # guessed from README\ntitle = "Counting tides"\n');
  expect(stdout).toContain('Guessed  the paper from README\n');
  expect(folder.text('CITATION.cff')).toMatch(/preferred-citation:\n {2}type: article\n {2}title: Counting tides\n/);
  expect(codes).toEqual([]);
});

test('a paper without its authors keeps only its DOI, and the report says how to complete it', async () => {
  const { project: fields, stdout } = await withReadme(`## Citing\n\n[Counting the tides](https://doi.org/${OWN})`);
  expect(fields.paper).toEqual({ doi: OWN });
  expect(stdout).toContain('`somesy set paper FILE`');
});

test('a paper that is known only by its DOI is left out of CITATION.cff with a warning, until it is complete', async () => {
  const README = `## Citing\n\n[Counting the tides](https://doi.org/${OWN})\n`;
  const { folder, codes } = await adopt({ 'pyproject.toml': pyproject(), README, 'paper.bib': bib('Tides', OWN) });
  expect(codes).toEqual(['left-out']);
  expect(folder.text('codemeta.json')).toContain(OWN);
  await folder.ok('set', 'paper', 'paper.bib', '--sync');
  await folder.ok('check', '--strict');
  expect(folder.text('CITATION.cff')).toContain('preferred-citation:\n  type: article\n  title: Tides\n');
});

test('papers on two versions are two papers, however alike their titles are', async () => {
  const text =
    '## Citing\n\n- Lee, A. (2018). Tool 1: counting the tides.\n- Lee, A. (2020). Tool 2: counting the tides.';
  expect((await withReadme(text)).project.paper).toBeUndefined();
});

test('"et al." is no part of the last name in BibTeX', async () => {
  const { project: fields } = await withReadme(`## Citing\n\n${bib('Tides', OWN, 'Ann Lee and Bo Chen et al.')}`);
  expect(fields.paper.authors).toEqual(['Lee, Ann', 'Chen, Bo', 'others']);
});

test('a target goes before a witness, and a file on citing before the README', async () => {
  const files = { 'pyproject.toml': pyproject(), 'README.md': `## Citing\n\n${bib('Gauges', OTHER)}` };
  expect((await init({ ...files, 'CITATION.bib': bib('Tides', OWN) })).project.paper.doi).toBe(OWN);
  const cited = `preferred-citation: { type: article, title: Tides, doi: ${OWN}, authors: [{ name: Lab }] }\n`;
  expect((await adopt({ ...files, 'CITATION.cff': cff(undefined, cited) })).project.paper.doi).toBe(OWN);
});

test.each([
  'c(person("Ann", "Lée"), utils::person(given = "Bo", family = "Chen"))',
  'personList(as.person("Ann Lée"), as.person("Bo Chen"))',
  String.raw`"Ann L{\\'e}e and Bo Chen"`,
  '"Ann Lée, Bo Chen"',
  'c(person("Ann Lée"), person("Bo Chen"))',
])('inst/CITATION with the authors %s', async (authors) => {
  const { project: fields } = await init({
    'pyproject.toml': pyproject(),
    'inst/CITATION': `year <- sub("-.*", "", meta$Date) # (
bibentry(bibtype = "Manual", title = meta$Title, year = year, doi = "${ZENODO}")
citEntry(entry = "Article", title = paste("Tides", "in {R}"), author = ${authors},
  journal = {"Examples"}, year = 2020, pages = "1--9", doi = "${OWN}")\n`,
  });
  expect(fields.doi).toBe(ZENODO);
  const paper = { title: 'Tides in R', doi: OWN, journal: 'Examples', year: 2020, pages: '1-9' };
  expect(fields.paper).toEqual({ ...paper, authors: ['Lée, Ann', 'Chen, Bo'] });
});

const JOSS = `---
title: 'Tool: counting tides'
authors:
  - name: Bo Chen^[First author]
    affiliation: "1, 2"
  - given-names: Jane
    surname: Doe
    orcid: ${ORCID.slice(18)}
    affiliation: 1
affiliations:
  - { name: Example Lab, index: 1 }
  - { name: Tide Centre, index: 2 }
---
`;
const QUARTO = `book:
  author:
    - { name: Bo Chen, affiliations: [Example Lab, { ref: tide }, { ref: unknown }] }
    - { name: { given: Jane, family: Doe }, orcid: ${ORCID.slice(18)}, affiliation: Example Lab }
affiliations: [{ id: tide, name: Tide Centre }]
`;
const MYST = `project:
  authors:
    - { name: Bo Chen, affiliation: lab; Tide Centre }
    - { name: Jane Doe, orcid: "${ORCID}", affiliations: [lab] }
  affiliations: [{ id: lab, institution: Example Lab }]
`;
const JANE = { 'given-names': 'Jane', 'family-names': 'Doe', orcid: ORCID, affiliation: 'Example Lab', author: true };

test.each([
  ['paper/paper.md', JOSS],
  ['_quarto.yml', QUARTO],
  ['myst.yml', MYST],
])('%s gives the authors, or only their details if a target has authors', async (name, text) => {
  const bo = { 'given-names': 'Bo', 'family-names': 'Chen', affiliation: ['Example Lab', 'Tide Centre'], author: true };
  expect((await adopt({ 'pyproject.toml': HEAD, [name]: text })).project.people).toEqual([bo, JANE]);

  const { project: fields, folder } = await adopt({ 'pyproject.toml': pyproject(), [name]: text });
  expect(fields.people).toEqual([JANE]);
  expect((await folder.ok('status')).stdout).toContain(`Named here, and not in somesy.toml\n  ${name}  Bo Chen\n`);
  const { unlisted } = JSON.parse((await folder.ok('status', '--format', 'json')).stdout);
  expect(unlisted).toEqual([{ name: 'Bo Chen', file: name }]);
});

test('a JOSS manuscript is no paper, but completes the DOI that the README asks for', async () => {
  const files = { 'pyproject.toml': pyproject(), 'paper.md': JOSS };
  expect((await init(files)).project.paper).toBeUndefined();
  const README =
    '## Citing\n\n[![JOSS](https://joss.theoj.org/papers/10.21105/joss.01/status.svg)](https://example.org)\n';
  expect((await init({ ...files, README })).project.paper).toEqual({
    title: 'Tool: counting tides',
    doi: '10.21105/joss.01',
    authors: ['Bo Chen', 'Doe, Jane'],
    journal: 'Journal of Open Source Software',
  });
});

test('.all-contributorsrc gives contributors, and changes no file that lists people', async () => {
  const contributors = [
    { login: 'jdoe', name: 'Jane Doe', contributions: ['code'] },
    {
      login: 'bokim',
      name: 'Bo Kim',
      profile: 'https://example.org/bo',
      contributions: ['doc', 'cake', { type: 'bug' }],
    },
    { login: 'jane7', name: 'Jane', contributions: ['ideas'] },
    { login: 'helper[bot]', name: 'helper[bot]', contributions: ['infra'] },
  ];
  const folder = project({ 'pyproject.toml': pyproject() });
  await adopt(folder);
  rmSync(folder.path('somesy.toml'));
  folder.write({ '.all-contributorsrc': JSON.stringify({ contributors }) });
  const { project: fields } = await adopt(folder);
  expect(fields.people).toEqual([
    { 'given-names': 'Jane', 'family-names': 'Doe', alias: 'jdoe', contribution_types: ['code'], author: true },
    {
      'given-names': 'Bo',
      'family-names': 'Kim',
      alias: 'bokim',
      website: 'https://example.org/bo',
      contribution_types: ['bug', 'doc'],
    },
    { alias: 'jane7', contribution_types: ['ideas'] },
  ]);
});

test.each([
  ['src/tool/__init__.py', '__author__ = "Ann Lee, Bo Chen"\n__email__ = "ann@example.org, bo@example.org"\n'],
  ['tides/__about__.py', '__authors__ = ["Ann Lee <ann@example.org>", "Bo Chen <bo@example.org>"]\n'],
  ['tool.py', '__author__ = "Ann Lee <ann@example.org> and Bo Chen <bo@example.org>"\n'],
])('%s gives the authors', async (name, text) => {
  const foreign = '__author__ = "Sam Roe"\n';
  const files = { 'pyproject.toml': HEAD, 'tests/__init__.py': foreign, 'six.py': foreign, [name]: text };
  expect((await adopt(files)).project.people).toEqual([
    { 'given-names': 'Ann', 'family-names': 'Lee', email: 'ann@example.org', author: true },
    { 'given-names': 'Bo', 'family-names': 'Chen', email: 'bo@example.org', author: true },
  ]);
});

test('a witness that cannot be parsed is reported, and stops nothing', async () => {
  const { stdout, folder } = await adopt({
    'pyproject.toml': pyproject(),
    'myst.yml': 'a: [',
    'inst/CITATION': 'bibentry(',
  });
  expect(stdout).toMatch(/myst\.yml is passed over\.[\s\S]*inst\/CITATION is passed over\. This `\(` is never closed/);
  await folder.ok('status');
});

test('a quotation right below an item of a list is a reference of its own', async () => {
  const text = `## Citing\n\n* [Tool](https://example.org)\n> Ann Lee. "Counting tides". doi:${OWN}`;
  expect((await withReadme(text)).project.paper).toEqual({ title: 'Counting tides', authors: ['Ann Lee'], doi: OWN });
});
