import { expect, test } from 'vitest';
import { ZENODO_FORMAT } from '../../../src/ecosystems/citation/zenodo/index.js';
import { SAM } from '../../project.js';
import { GRANT, PAPER, readFrom, SWHID, syncedWithCredit } from './credit-sample.js';

const IN_SYNC = { title: 'tool', description: 'A tool.', license: 'MIT', creators: [{ name: 'Roe, Sam' }] };
const record = (fields = {}) => `${JSON.stringify({ ...IN_SYNC, ...fields }, null, 2)}\n`;
const sync = (before, options) => syncedWithCredit('.zenodo.json', before, options);
const related = (identifier, relation) => ({ identifier, relation });
const OWN = related('https://example.org', 'isSupplementTo');
const ALL = {
  related_identifiers: [
    OWN,
    related(PAPER.doi, 'isDescribedBy'),
    related(`https://archive.softwareheritage.org/${SWHID}`, 'isAlternateIdentifier'),
  ],
  grants: [{ id: '7' }, { id: '10.13039/501100000780::101000000' }],
};

test('the paper, identifiers and grants join what the file has', async () => {
  const before = record({ related_identifiers: [OWN], grants: [{ id: '7' }] });
  const options = {
    paper: PAPER,
    identifiers: [{ type: 'swh', value: SWHID }],
    funding: [GRANT, { funder: 'A donor' }],
  };
  const { text, codes, stdout } = await sync(before, options);
  expect([text, codes]).toEqual([record(ALL), []]);
  expect(stdout).toMatch(/paper.*identifiers.*funding/s);
});

test("a paper that replaces Zenodo's link to the release brings a link to the repository", async () => {
  const paper = related(PAPER.doi, 'isDescribedBy');
  const listed = (...related_identifiers) => record({ related_identifiers });
  const options = { paper: PAPER, repository: 'git+https://example.org/tool.git' };
  const link = related('https://example.org/tool', 'isSupplementTo');
  const alternate = related('10.1234/a', 'isAlternateIdentifier');
  expect(await sync(record(), options)).toMatchObject({ text: listed(paper, link), codes: [] });
  expect((await sync(listed(alternate), options)).text).toBe(listed(alternate, paper, link));
  expect((await sync(listed(paper), options)).text).toBe(listed(paper));
  expect(await sync(record(), { paper: PAPER })).toMatchObject({ text: listed(paper), codes: ['left-out'] });
});

test('they are read again', () => {
  const funder_id = GRANT['funder-id'];
  expect(readFrom(ZENODO_FORMAT, record({ ...ALL, upload_type: 'dataset' }))).toMatchObject({
    type: 'dataset',
    abstract: 'A tool.',
    paper: { doi: PAPER.doi },
    identifiers: [{ type: 'swh', value: SWHID }],
    funding: [
      { funder_id, award: '7' },
      { funder_id, award: '101000000' },
    ],
  });
});

test.each([
  [{ upload_type: 'software' }, { type: 'dataset' }, { upload_type: 'dataset' }, []],
  [{ upload_type: 'lesson' }, {}, { upload_type: 'lesson' }, []],
  [{ grants: [{ id: '7' }] }, { funding: [{ 'funder-id': '00k4n6c32', award: 7 }] }, { grants: [{ id: '7' }] }, []],
  [{}, { funding: [{ 'funder-id': '021nxhr62', award: 7 }] }, { grants: [{ id: '10.13039/100000001::7' }] }, []],
  [{}, { funding: [{ 'funder-id': '10.13039/1', award: 7 }] }, {}, ['left-out']],
  [{}, { paper: { title: 'Tides' }, identifiers: [{ type: 'other', value: 'Tool 7' }] }, {}, ['left-out']],
  [{}, { paper: PAPER, config: 'skip.zenodo = ["paper"]' }, {}, []],
  [{ license: 'LGPL-3.0+' }, { license: 'LGPL-3.0-or-later' }, { license: 'LGPL-3.0-or-later' }, []],
  [{ license: 'gpl-3.0' }, { license: 'GPL-3.0' }, { license: 'gpl-3.0' }, []],
])('%j for %j becomes %j', async (before, options, after, codes) => {
  expect(await sync(record(before), options)).toMatchObject({ text: record(after), codes });
});

const contributor = (name, type) => ({ contributors: [{ name, type }] });
const holder = { ...SAM, copyright_holder: true };
const ann = { 'given-names': 'Ann', 'family-names': 'Lee' };

test.each([
  [{}, { people: [holder] }, contributor('Roe, Sam', 'RightsHolder')],
  [
    {},
    { people: [holder, { name: 'Lab', copyright_holder: true }], config: 'skip.zenodo = ["copyright_holders"]' },
    {},
  ],
  [contributor('Roe, Sam', 'RightsHolder'), { people: [{ ...SAM, copyright_holder: false }] }, {}],
  [contributor('Roe, Sam', 'RightsHolder'), {}, contributor('Roe, Sam', 'RightsHolder')],
  [
    contributor('Lee, Ann', 'Other'),
    { people: [SAM, { ...ann, copyright_holder: true }] },
    contributor('Lee, Ann', 'RightsHolder'),
  ],
  [
    contributor('Lee, Ann', 'RightsHolder'),
    { people: [SAM, { ...ann, copyright_holder: false }] },
    contributor('Lee, Ann', 'Other'),
  ],
])('the rights holders %j for %j become %j', async (before, options, after) => {
  expect((await sync(record(before), options)).text).toBe(record(after));
});

test.each([
  ['in reading order, if the file has everyone so', ['Sam Roe', 'Ann Lee'], ['Sam Roe', 'Ann Lee', 'Bo Chen']],
  ['family first, if the file has both forms', ['Sam Roe', 'Lee, Ann'], ['Roe, Sam', 'Lee, Ann', 'Chen, Bo']],
  ['family first, if the file has none of the people', ['Tide Team'], ['Roe, Sam', 'Lee, Ann', 'Chen, Bo']],
])('creators are written %s', async (_, before, after) => {
  const named = (given, family) => ({ 'given-names': given, 'family-names': family, author: true });
  const listing = (names) => record({ creators: names.map((name) => ({ name })) });
  const people = [SAM, named('Ann', 'Lee'), named('Bo', 'Chen')];
  expect((await sync(listing(before), { people })).text).toBe(listing(after));
});

test('an empty object starts the file', async () => {
  expect(await sync('{}\n', {})).toMatchObject({ text: record(), codes: [] });
});

test.each([
  [{ creators: [{ name: 'A', type: 'Editor', email: 'a@example.org', orcid: '', affiliation: null }] }, undefined],
  [{ communities: ['astro'] }, '`communities` must be a list like [{ "identifier": "name" }].'],
  ...['English', 'en-US', 'jp', 'ger'].map((language) => [
    { language },
    '`language` must be an ISO 639 code, such as "en" or "eng".',
  ]),
  [{ access_right: 'public' }, '`access_right` must be one of open, embargoed, restricted, closed.'],
  [{ access_right: 'embargoed' }, 'An embargo needs an `embargo_date`.'],
  [{ dates: ['2026-03-01'] }, '`dates` must be a list of objects.'],
  [{ dates: [{ start: '2026-03-01' }] }, 'Each of the `dates` needs a text as its `type`.'],
  [{ dates: [{ start: '2026', type: 'Released' }] }, 'Zenodo does not know the `type` "Released" in `dates`.'],
  [{ dates: [{ date: '2026-03-01', type: 'Valid' }] }, 'Each of the `dates` needs a `start` or an `end`.'],
  [{ dates: [{ end: '01.03.2026', type: 'Valid' }] }, 'The `end` in `dates` must be written like 2026-03-01.'],
  [{ communities: [{ identifier: 'astro' }], language: 'en', access_right: 'open' }, undefined],
  [{ communities: null, language: 'deu', dates: [{ start: '2026-03-01', type: 'Collected' }] }, undefined],
  [{ creators: [{ name: 'A', affiliation: ['B'] }] }, 'An `affiliation` must be one text.'],
  [{ creators: [{ orcid: '0000-0002-1825-0097' }] }, 'A creator or contributor needs a text as its `name`.'],
  [{ creators: [{ name: 'A', orcid: '0000-0002-1825-0098' }] }, 'The `orcid` "0000-0002-1825-0098" is no valid ORCID.'],
  [{ contributors: [{ name: 'A' }] }, 'A contributor needs a text as its `type`.'],
  [{ contributors: [{ name: 'A', type: 'Developer' }] }, 'Zenodo does not know the contributor `type` "Developer".'],
  [{ related_identifiers: [related('10.1234/a', 'uses')] }, 'Zenodo does not know the `relation` "uses".'],
  [{ license: 'BSD' }, 'Zenodo does not know the `license` "BSD".'],
  [{ license: ['MIT'] }, '`license` must be one id.'],
  [{ references: [{}] }, '`references` must be a list of texts.'],
  [{ grants: ['7'] }, '`grants` must be a list of objects.'],
  [{ grants: [{ id: '10.13039/1::7' }] }, 'Zenodo does not know the funder of "10.13039/1::7" in `grants`.'],
  [{ ...ALL, license: { id: 'other-open' }, contributors: [{ name: 'A', type: 'sponsor' }] }, undefined],
])('the fault of %j is: %s', (fields, message) => {
  const problems = ZENODO_FORMAT.validate(ZENODO_FORMAT.syntax.parse(record(fields)).data);
  expect(problems.map((problem) => problem.message)).toEqual(message ? [message] : []);
});
