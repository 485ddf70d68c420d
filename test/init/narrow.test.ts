import { expect, test } from 'vitest';
import { contrast } from '../../src/init/wording.js';
import { ORCID, OTHER_ORCID } from '../project.js';
import { addAuthor, adopt, cff, HEAD, init, pyproject, zenodo } from './adopt.js';

const JANE = 'given-names: Jane, family-names: Doe';
const SAM = 'given-names: Sam, family-names: Roe';
const HOME = 'urls.Homepage = "https://example.org"\n';

test('files that agree need no skip', async () => {
  const { config, codes } = await adopt({ 'pyproject.toml': pyproject(), 'CITATION.cff': cff() });
  expect([config, codes]).toEqual([{ people_order: 'input' }, []]);
});

test('only the fields that differ are skipped, and later edits reach the others', async () => {
  const { folder, config } = await adopt({
    'pyproject.toml': pyproject(undefined, `keywords = ["a"]\n${HOME}`),
    'CITATION.cff': cff(undefined, 'keywords: [b]\n').replace('abstract: A tool.\n', ''),
  });
  expect(config.skip).toEqual({ cff: ['abstract', 'homepage', 'keywords'] });
  const before = folder.text('CITATION.cff');
  await folder.ok('set', 'license', 'ISC');
  await folder.ok('bump', 'major');
  expect(folder.text('CITATION.cff')).toBe(before.replace('MIT', 'ISC').replace('2.1.0', '3.0.0'));
});

test('the value that most files have wins', async () => {
  const { project, config } = await adopt({
    'pyproject.toml': pyproject(undefined, 'keywords = ["a"]\n'),
    'CITATION.cff': cff(undefined, 'keywords: [b, c]\n'),
    '.zenodo.json': zenodo([{ name: 'Doe, Jane' }], { keywords: ['c', 'b'] }),
  });
  expect([project.keywords, config.skip]).toEqual([['b', 'c'], { pyproject: ['keywords'] }]);
});

test('lists of people keep their members and order, and a new author reaches them all', async () => {
  const { folder, project, config, codes } = await adopt({
    'pyproject.toml': pyproject('{ name = "Tool Developers" }, { name = "Jane Doe" }'),
    'CITATION.cff': cff([SAM, JANE]),
    '.zenodo.json': zenodo([{ name: 'Doe, Jane' }, { name: 'Roe, Sam' }, { name: 'Li, Tom' }]),
  });
  expect([project.people, project.entities]).toEqual([
    [
      { 'given-names': 'Sam', 'family-names': 'Roe', publication_author: true },
      { 'given-names': 'Jane', 'family-names': 'Doe', author: true },
      { 'given-names': 'Tom', 'family-names': 'Li', publication_author: true, skip: ['cff'] },
    ],
    [{ name: 'Tool Developers', author: true, publication_author: false }],
  ]);
  expect([config.people_order, config.ignore, codes]).toEqual(['keep', ['people-order'], []]);
  await addAuthor(folder);
  for (const name of ['pyproject.toml', 'CITATION.cff', '.zenodo.json']) expect(folder.text(name)).toContain('Newman');
});

test('a detail is skipped for the file, or for the one person who differs in it', async () => {
  const team = ['Ada King', 'Tom Li', 'Eva Roth'].map((name) => name.split(' '));
  const { project, config } = await adopt({
    'pyproject.toml': pyproject(
      team.map(([given, family]) => `{ name = "${given} ${family}", email = "${given}@example.org" }`).join(),
    ),
    'CITATION.cff': cff(
      team.map(([given, family]) => `given-names: ${given}, family-names: ${family}, affiliation: Lab`),
    ),
    '.zenodo.json': zenodo(
      team.map(([given, family]) => ({ name: `${family}, ${given}`, affiliation: given === 'Tom' ? 'Old' : 'Lab' })),
    ),
  });
  expect(config.skip).toEqual({ cff: ['email'] });
  expect(project.people.map(({ skip }) => skip)).toEqual([undefined, ['zenodo'], undefined]);
});

test('another spelling is kept with other-names, and its entry is still synced', async () => {
  const { folder, project, text } = await adopt({
    'pyproject.toml': pyproject('{ name = "J. Doe" }'),
    'CITATION.cff': cff(),
  });
  expect(project.people).toEqual([
    { 'given-names': 'Jane', 'family-names': 'Doe', author: true, 'other-names': ['J. Doe'] },
  ]);
  folder.write({ 'somesy.toml': text.replace('\nauthor = true', '\nauthor = true\nemail = "jane@example.org"') });
  await folder.sync();
  expect(folder.text('pyproject.toml')).toBe(pyproject('{ name = "J. Doe", email = "jane@example.org" }'));
});

test('an organisation keeps its place, an alias is a person, and "et al." is nobody', async () => {
  const { project, config } = await adopt({
    'CITATION.cff': cff(['name: The Tide Consortium', JANE, 'alias: gull42', 'name: et al.']),
  });
  expect([project.people, config.skip]).toEqual([
    [
      { name: 'The Tide Consortium', author: true },
      { 'given-names': 'Jane', 'family-names': 'Doe', author: true },
      { alias: 'gull42', author: true },
    ],
    undefined,
  ]);
});

test("a template's placeholder is nobody, and stays", async () => {
  const { project } = await adopt({ 'pyproject.toml': pyproject('{ name = "Your Name" }'), 'CITATION.cff': cff() });
  expect(project.people).toEqual([{ 'given-names': 'Jane', 'family-names': 'Doe', author: true }]);
});

test('a name with a comma is one person if another file says so, and a list of names is several', async () => {
  const { project, config } = await adopt({
    'pyproject.toml': pyproject('{ name = "Ruiz Soto, Ana Maria" }, { name = "Jane Doe, Sam Roe" }'),
    'CITATION.cff': cff(['given-names: Ana Maria, family-names: Ruiz Soto', JANE, SAM]),
  });
  expect([project.people.map((person) => person['family-names']), config.skip]).toEqual([
    ['Ruiz Soto', 'Doe', 'Roe'],
    undefined,
  ]);
});

test("a citation's contact is not added to a manifest's maintainers, which stay in sync", async () => {
  const { project, config } = await adopt({
    'pyproject.toml': pyproject(undefined, 'maintainers = [{ name = "Jane Doe" }]\n'),
    'CITATION.cff': cff(undefined, 'contact:\n  - name: The Tool List\n'),
  });
  expect([project.entities, config.skip]).toEqual([
    [{ name: 'The Tool List', maintainer: true, skip: ['pyproject'] }],
    { cff: ['maintainers'] },
  ]);
});

test("a placeholder among a citation's authors does not keep a new one out", async () => {
  const { folder, config } = await adopt({ 'CITATION.cff': cff([JANE, 'given-names: Your, family-names: Name']) });
  expect(config.skip).toBeUndefined();
  await addAuthor(folder);
  expect(folder.text('CITATION.cff')).toMatch(/Doe.*Your.*Newman/s);
});

test('without any author, the maintainers are the authors', async () => {
  const { project } = await adopt({ 'pyproject.toml': `${HEAD}maintainers = [{ name = "Sam Roe" }]\n` });
  expect(project.people).toEqual([{ 'given-names': 'Sam', 'family-names': 'Roe', author: true, maintainer: true }]);
});

test('one ORCID under two names is one warning, and both people stay', async () => {
  const { project, stderr } = await adopt({
    'CITATION.cff': cff([JANE, SAM].map((name) => `${name}, orcid: "${ORCID}"`)),
  });
  expect(project.people).toHaveLength(2);
  expect(stderr.match(/warning \[.*?\]/g)).toEqual(['warning [shared-orcid]']);
});

test('namesakes stay apart', async () => {
  const { project } = await adopt({
    'CITATION.cff': cff([ORCID, OTHER_ORCID].map((orcid) => `${JANE}, orcid: "${orcid}"`)),
    '.zenodo.json': zenodo([{ name: 'Doe, Jane', orcid: OTHER_ORCID.slice(-19) }]),
  });
  expect(project.people.map(({ orcid, skip }) => [orcid, skip])).toEqual([
    [ORCID, ['zenodo']],
    [OTHER_ORCID, undefined],
  ]);
});

test('a shared mailbox and details that are not valid stay where they are', async () => {
  const developers = [
    ['Ada King', 'dev@example.org'],
    ['Tom Li', 'dev@example.org'],
    ['Eva Roth', 'eva at example.org'],
  ]
    .map(([name, email]) => `<developer><name>${name}</name><email>${email}</email></developer>`)
    .join('');
  const { project } = await adopt({
    'pom.xml': `<project><artifactId>tool</artifactId><name>The Tool</name><developers>${developers}</developers></project>`,
    'README.md': 'Tool predicts tides.\n',
    LICENSE: 'MIT License\n',
  });
  expect([project.title, project.people.map(({ email }) => email)]).toEqual([
    'The Tool',
    [undefined, undefined, undefined],
  ]);
});

test("a docs site's name, author and address are not the project's", async () => {
  const { project } = await adopt({
    'pyproject.toml': pyproject(undefined, HOME),
    'mkdocs.yml': 'site_name: Docs\nsite_author: The Writers\nsite_url: https://example.org/docs\n',
  });
  expect(project).toMatchObject({ homepage: 'https://example.org', documentation: 'https://example.org/docs' });
  expect([project.title, project.entities]).toEqual([undefined, undefined]);
});

test('an old CITATION.cff keeps its format version', async () => {
  const { config } = await adopt({ 'CITATION.cff': cff().replace('1.2.0', '1.1.0') });
  expect(config.skip).toEqual({ cff: ['cff-version'] });
});

test('a manifest with another version, and a citation with a higher one, keep theirs', async () => {
  const { config } = await adopt({
    'pyproject.toml': pyproject(),
    'package.json':
      '{"name": "tool", "version": "0.0.1", "description": "A tool.", "license": "MIT", "author": "Jane Doe"}',
    'CITATION.cff': cff().replace('2.1.0', '3.0.0'),
  });
  expect(config.skip).toEqual({ package_json: ['version'], cff: ['version'] });
});

test('a release date is stated only where that takes no skip', async () => {
  const files = { 'CITATION.cff': cff(undefined, 'date-released: 2026-03-01\n') };
  expect((await adopt(files)).text).toContain('\ndate-released = 2026-03-01\n');
  const { text } = await adopt({
    ...files,
    '.zenodo.json': zenodo([{ name: 'Doe, Jane' }], { publication_date: '2020-01-01' }),
  });
  expect(text).not.toContain('date-released');
});

test("the last release's date is not that of a development version", async () => {
  const { project, config } = await adopt({
    DESCRIPTION: 'Package: tool\nTitle: A tool\nVersion: 2.1.0.9000\nDate: 2026-03-01\n',
    'CITATION.cff': cff(undefined, 'date-released: 2026-03-01\n'),
    '.Rbuildignore': '^somesy\\.toml$\n^codemeta\\.json$\n',
  });
  expect([project['date-released'], config.citation_version]).toEqual([undefined, 'release']);
});

test.each([
  ['develop', 'develop'],
  ['x.y.z', undefined],
])('with no other source, the cited version %s gives %s', async (cited, version) => {
  const { project, config } = await adopt({
    'CITATION.cff': cff().replace('2.1.0', cited),
    'a.py': `__version__ = "${cited}"\n`,
  });
  expect([project.version, config.extra]).toEqual([version, undefined]);
});

test('the paper is read, with its own DOI', async () => {
  const paper = `preferred-citation:\n  type: article\n  title: Tides\n  doi: 10.1234/tides.1\n  year: 2020\n  authors:\n    - { ${SAM} }\n`;
  const { project, config } = await adopt({ 'CITATION.cff': cff(undefined, paper) });
  expect([project.doi, project.paper, config.skip]).toEqual([
    undefined,
    { title: 'Tides', doi: '10.1234/tides.1', authors: ['Roe, Sam'], year: 2020 },
    undefined,
  ]);
});

test.each([
  ['{ text = "LGPL-3.0" }', 'LGPL-3.0-or-later', 'LGPL-3.0-or-later'],
  ['{ text = "GPLv3" }', 'other-open', 'GPL-3.0'],
  ['"GPL-3.0-only"', 'GPL-3.0-or-later', 'GPL-3.0-only'],
])('the licences %s and %s give %s', async (own, archived, license) => {
  const { project } = await adopt({
    'pyproject.toml': pyproject().replace('"MIT"', own),
    '.zenodo.json': zenodo([{ name: 'Doe, Jane' }], { license: archived }),
  });
  expect(project.license).toBe(license);
});

test('--unify adds what a file lacks, and replaces and removes nothing', async () => {
  const manifest = pyproject('{ name = "Jane Doe", email = "jane@example.org" }', `keywords = ["a"]\n${HOME}`);
  const citation = cff([JANE, SAM], 'keywords: [b]\nurl: https://example.org/old\n');
  const { folder, config } = await init(
    { 'pyproject.toml': manifest, 'CITATION.cff': citation.replace('license: MIT\n', '') },
    '--unify',
  );
  await folder.sync();
  expect(config.skip).toEqual({ cff: ['homepage'] });
  expect(folder.text('pyproject.toml')).toBe(manifest.replace('["a"]', '["a", "b"]'));
  expect(folder.text('CITATION.cff')).toBe(
    citation.replace('Doe', 'Doe, email: jane@example.org').replace('[b]', '[a, b]'),
  );
});

test.each([
  ['short', 'other', '"short"', '"other"'],
  [
    `${'x'.repeat(90)} one end`,
    `${'x'.repeat(90)} two ends`,
    `"...${'x'.repeat(15)} one end"`,
    `"...${'x'.repeat(15)} two ends"`,
  ],
  ['a b', 'a\u00a0b', '"a b"', '"a\\u{a0}b"'],
])('two texts that differ look different: %s', (a, b, ...shown) => {
  expect(contrast(a, b)).toEqual(shown);
});
