import { Cite } from '@citation-js/core';
import '@citation-js/plugin-bibtex';
import '@citation-js/plugin-ris';
import { expect, test } from 'vitest';
import { FORMAT_NAMES } from '../../src/export/formats/names.js';
import { creditInput, GRANT, PAPER, SWHID } from '../ecosystems/citation/credit-sample.js';
import { project, SAM } from '../project.js';

const tool = (options) => project({ 'somesy.toml': creditInput(options) });
const exported = async (options, ...args) => (await tool(options).ok('export', ...args)).stdout;
const paper = { ...PAPER, authors: ['Roe, Kim', 'Ann van Lee'] };

test('the paper in BibTeX, in a file', async () => {
  const folder = tool({ paper: PAPER, doi: '10.5281/zenodo.1' });
  await folder.ok('export', 'bibtex', '--paper', '-o', 'paper.bib');
  expect(folder.text('paper.bib')).toBe(`@article{tool-paper,
  author = {van Roe, Jr., Kim and {The Tide Consortium}},
  title = {{Predicting tides}},
  journal = {Journal of Examples},
  volume = {7},
  number = {2b},
  pages = {12--34},
  year = {2024},
  doi = {10.1234/tides.1},
}
`);
});

test.each(['bibtex', 'ris', 'csl-json'])('Citation.js reads the paper from %s', async (format) => {
  expect(new Cite(await exported({ paper }, format, '--paper')).data[0]).toMatchObject({
    type: 'article-journal',
    'container-title': 'Journal of Examples',
    DOI: '10.1234/tides.1',
    issue: '2b',
    page: expect.stringMatching(/^12[-–]34$/),
    issued: { 'date-parts': [[2024]] },
  });
});

test.each([
  [
    paper,
    'Roe, K., & van Lee, A. (2024). Predicting tides. Journal of Examples, 7(2b), 12–34. https://doi.org/10.1234/tides.1',
  ],
  [{ title: 'Why tides?' }, 'Roe, S. (n.d.). Why tides?'],
])('the paper %j in APA', async (stated, line) => {
  expect(await exported({ paper: stated }, 'apa', '--paper')).toBe(`${line}\n`);
});

test('the paper in DataCite and JSON', async () => {
  expect((await exported({ paper }, 'datacite', '--paper')).replace(/\n */g, '')).toContain(
    '<relatedItem relatedItemType="Journal" relationType="IsPublishedIn"><titles><title>Journal of Examples</title></titles><volume>7</volume><issue>2b</issue><firstPage>12</firstPage><lastPage>34</lastPage></relatedItem>',
  );
  expect(JSON.parse(await exported({ paper: { title: 'Tides' } }, 'json', '--paper'))).toEqual({
    title: 'Tides',
    authors: ['Roe, Sam'],
  });
});

test('--paper needs a paper with a title', async () => {
  expect(await tool({}).refuses('export', 'apa', '--paper')).toContain('The project has no paper.');
  expect(await tool({ paper: { doi: PAPER.doi } }).refuses('export', 'apa', '--paper')).toContain('needs a title');
});

test.each([
  ['bibtex', '@dataset{tool,'],
  ['ris', 'TY  - DATA'],
  ['csl-json', '"type": "dataset"'],
  ['apa', '(Version 1.0.0) [Data set].'],
  ['datacite', 'resourceTypeGeneral="Dataset"'],
])('a dataset in %s', async (format, text) => {
  expect(await exported({ type: 'dataset' }, format)).toContain(text);
});

test.each(FORMAT_NAMES)('%s has a repository that a browser opens', async (format) => {
  const text = await exported({ repository: 'git+https://example.org/tool.git' }, format);
  expect(text).toContain('https://example.org/tool');
  expect(text).not.toMatch(/git\+|\.git/);
});

test.each(['bibtex', 'ris', 'apa', 'datacite'])('%s joins a particle with an apostrophe', async (format) => {
  const people = [{ ...SAM, 'name-particle': "d'", 'family-names': 'Arc' }];
  expect(await exported({ people }, format)).toContain("d'Arc, S");
});

const ALL = {
  paper,
  funding: [{ ...GRANT, url: 'https://example.org/grant' }],
  identifiers: [{ type: 'swh', value: SWHID }],
  people: [{ ...SAM, affiliation: ['Alpha', 'Beta'], copyright_holder: true }],
};

test('DataCite has a place for all credit', async () => {
  const record = (await exported(ALL, 'datacite')).replace(/\n */g, '');
  for (const part of [
    '<affiliation>Alpha</affiliation><affiliation>Beta</affiliation>',
    '<contributor contributorType="RightsHolder">',
    `<alternateIdentifier alternateIdentifierType="SWHID">${SWHID}<`,
    '<relatedIdentifier relatedIdentifierType="DOI" relationType="IsDescribedBy">10.1234/tides.1<',
    '<funderName>Example Foundation</funderName><funderIdentifier funderIdentifierType="Crossref Funder ID">https://doi.org/10.13039/501100000780</funderIdentifier><awardNumber awardURI="https://example.org/grant">101000000</awardNumber><awardTitle>Tides</awardTitle>',
  ]) {
    expect(record).toContain(part);
  }
});

test('so has a template', async () => {
  const stdin = `{{ project.type }} {{ project.identifiers[0].type }} {{ project.paper.year }} {{ project.paper.url }}
{{ project.funding[0].funder_id }} {{ project.copyright_holders()[0].affiliations | map(attribute="name") | join("+") }}`;
  expect((await tool(ALL).ok('fill', { stdin })).stdout).toBe(
    'software swh 2024 None\n10.13039/501100000780 Alpha+Beta\n',
  );
});

test.each([
  [{ type: 'library' }, '`type` has "library", which is not a type of project.'],
  [{ identifiers: [{ type: 'doi', value: 'x' }] }, '`value` is "x", which is not a DOI.'],
  [{ identifiers: [{ type: 'swh', value: 'swh:1' }] }, 'not a Software Heritage id'],
  [{ identifiers: [{ type: 'isbn', value: 'x' }] }, '`type` must be "doi" or "url" or "swh" or "other".'],
  [{ paper: { journal: 'A' } }, '`paper` names no paper.'],
  [{ paper: { title: 'A', year: 24 } }, '`year` is "24", which is not a year.'],
  [{ funding: [{ award: 7 }] }, '`funding` has an entry without a funder.'],
  [{ funding: [{ 'funder-id': 'x' }] }, '`funder-id` is "x", which is no DOI or ROR id.'],
])('the input %j is refused', async (options, message) => {
  const errors = (await tool(options).refuses('export', 'json')).match(/^somesy\.toml:\d+:\d+: error.*/gm);
  expect(errors).toEqual([expect.stringContaining(message)]);
});
