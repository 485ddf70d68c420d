import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { CFF_FORMAT } from '../../../src/ecosystems/citation/cff/index.js';
import { JANE, ORCID, project, SAM } from '../../project.js';
import { creditInput, PAPER, readFrom, SWHID, syncedWithCredit } from './credit-sample.js';
import { CFF_SCHEMA } from './official-schema.js';

const isValid = addFormats(new Ajv({ strict: false })).compile(CFF_SCHEMA);
const SAM_ENTRY = '  - given-names: Sam\n    family-names: Roe\n';
const HEAD = `cff-version: 1.2.0\nmessage: Cite.\ntitle: tool\nversion: 1.0.0\nabstract: A tool.\nlicense: MIT\nauthors:\n${SAM_ENTRY}`;
const meaning = (text) => parse(text, { merge: true });

async function sync(before, options) {
  const result = await syncedWithCredit('CITATION.cff', before, options);
  expect(isValid(meaning(result.text)), JSON.stringify(isValid.errors)).toBe(true);
  return result;
}

test('identifiers and a paper are added', async () => {
  const identifiers = [
    { type: 'swh', value: SWHID, description: 'This release' },
    { type: 'doi', value: 'https://doi.org/10.5281/zenodo.1' },
  ];
  expect((await sync(HEAD, { identifiers, paper: PAPER })).text).toBe(`${HEAD}identifiers:
  - type: swh
    value: ${SWHID}
    description: This release
  - type: doi
    value: 10.5281/zenodo.1
preferred-citation:
  type: article
  title: Predicting tides
  authors:
    - given-names: Kim
      name-particle: van
      family-names: Roe
      name-suffix: Jr.
    - name: The Tide Consortium
  doi: 10.1234/tides.1
  journal: Journal of Examples
  year: 2024
  volume: 7
  issue: 2b
  start: 12
  end: 34
`);
});

test('a new file for a dataset says so', async () => {
  expect((await sync(undefined, { type: 'dataset' })).text).toContain(
    'message: If you use this dataset, please cite it as described here.\ntype: dataset\n',
  );
});

test('an identifier that the input lacks stays, and a known one is updated', async () => {
  const list = (description) =>
    `${HEAD}identifiers:\n  - {type: other, value: x} # ours\n  - {type: doi, value: 10.1234/A, description: ${description}}\n`;
  const identifiers = [{ type: 'doi', value: '10.1234/a', description: 'New' }];
  expect((await sync(list('Old'), { identifiers })).text).toBe(list('New'));
});

test('the authors of a paper are the project’s only when it is first written', async () => {
  const paper = { title: 'Tides' };
  const first = await sync(HEAD, { paper, people: [{ ...SAM, orcid: ORCID, email: 'sam@example.org' }] });
  const later = await sync(first.text, { paper, people: [SAM, JANE] });
  expect(meaning(later.text)['preferred-citation'].authors).toEqual([
    { 'given-names': 'Sam', 'family-names': 'Roe', orcid: ORCID },
  ]);
});

describe('namesakes', () => {
  const people = [JANE, { ...JANE, email: 'doe@example.org' }];

  test('whom nothing tells apart do not stop the sync', async () => {
    const { text, codes } = await sync(HEAD, { people, version: '2.0.0', config: 'skip.cff = ["email"]' });
    expect(meaning(text)).toMatchObject({ version: '2.0.0', authors: [{ 'family-names': 'Doe' }] });
    expect(codes).toEqual(['left-out']);
  });

  test('who leave together are gone after one sync', async () => {
    const { text } = await sync(HEAD, { people: [...people, { ...JANE, email: 'third@example.org' }] });
    const after = await sync(text, { people: [JANE, { ...people[1], author: false }] });
    expect(meaning(after.text).authors.map(({ email }) => email)).toEqual([JANE.email]);
  });

  test('are both authors of a new paper', async () => {
    const { authors } = meaning((await sync(HEAD, { people, paper: { title: 'Tides' } })).text)['preferred-citation'];
    expect(authors.map(({ email }) => email)).toEqual(people.map(({ email }) => email));
  });
});

test('a placeholder stays beside the team, and alone is replaced by it', async () => {
  const placeholder = '  - given-names: Your\n    family-names: Name\n';
  expect((await sync(HEAD + placeholder, {})).text).toBe(HEAD + placeholder);
  expect((await sync(HEAD.replace(SAM_ENTRY, placeholder), {})).text).toBe(HEAD);
});

test('the authors of a paper are divided as the team divides them, and a group is not', async () => {
  const people = [SAM, { 'given-names': 'Ana', 'family-names': 'García Ruiz' }, { name: 'Tide Lab' }];
  const paper = { title: 'Tides', authors: ['Ana García Ruiz', 'Tide Lab', 'The Tide Consortium', 'Example, Inc.'] };
  expect(meaning((await sync(HEAD, { people, paper })).text)['preferred-citation'].authors).toEqual([
    people[1],
    ...paper.authors.slice(1).map((name) => ({ name })),
  ]);
});

describe('an existing paper', () => {
  const cited = (year, pages) => `${HEAD}preferred-citation:
  type: conference-paper
  title: Tides # as printed
  doi: 10.1234/OLD
  month: 3
  year: ${year}
  pages: ${pages}
  authors:
    - {family-names: van Roe, given-names: Kim, city: Kiel}
`;

  test('changes only where the input differs', async () => {
    const paper = { title: 'Tides', doi: '10.1234/old', authors: ['Kim van Roe'], year: 2025, pages: '1-9' };
    expect(await sync(cited(2024, '1--8'), { paper })).toMatchObject({ text: cited(2025, '1-9'), codes: [] });
  });

  test('is read as the input would state it', () => {
    expect(readFrom(CFF_FORMAT, cited(2024, '1--8')).paper).toEqual({
      title: 'Tides',
      doi: '10.1234/OLD',
      authors: ['van Roe, Kim'],
      year: '2024',
      pages: '1--8',
    });
  });

  test.each([[PAPER], [{ title: 'Waves' }]])('is not replaced by %j in silence', async (paper) => {
    expect((await sync(cited(2024, 8), { paper })).codes).toEqual(['renamed']);
  });
});

test.each([
  [{ paper: { doi: '10.1234/tides.1' } }],
  [{ identifiers: [{ type: 'doi', value: '10.1234/a<b>' }] }],
  [{ identifiers: [{ type: 'url', value: 'git://example.org/tool' }] }],
])('%j would be invalid, and is left out', async (options) => {
  expect(await sync(HEAD, options)).toMatchObject({ text: HEAD, codes: ['left-out'] });
});

describe('aliases in cited works', () => {
  const ANCHORED = `cff-version: 1.2.0
message: Cite.
title: &title tool
version: &version 1.0.0
date-released: &date 2026-03-01
abstract: A tool.
license: MIT
authors: &all
  - &sam
    given-names: Sam
    family-names: Roe
    affiliation: &lab Lab
contact: *all
preferred-citation:
  type: article
  title: *title
  authors: *all
references:
  - {type: software, title: Other, version: *version, date-released: *date, authors: [*sam]}
  - type: book
    title: A book
    authors:
      - <<: *sam
        city: Kiel
      - {family-names: Lee, affiliation: *lab}
`;
  const cited = (text) => [meaning(text)['preferred-citation'], meaning(text).references];

  test('stay while their anchors do', async () => {
    expect((await sync(ANCHORED, { keywords: ['a'] })).text).toBe(
      ANCHORED.replace('authors: &all', 'keywords:\n  - a\nauthors: &all'),
    );
  });

  test('stay while another key of the paper changes', async () => {
    expect((await sync(ANCHORED, { paper: { title: 'tool', year: 2024 } })).text).toBe(
      ANCHORED.replace('references:', '  year: 2024\nreferences:'),
    );
  });

  test('keep their meaning while the paper and the team both change', async () => {
    const { text } = await sync(ANCHORED, { people: [SAM, JANE], paper: { title: 'tool', year: 2024 } });
    expect(cited(text)[0]).toEqual({ ...cited(ANCHORED)[0], year: 2024 });
  });

  test('are spelled out one by one', async () => {
    expect((await sync(ANCHORED, { version: '2.0.0' })).text).toBe(
      ANCHORED.replace('&version 1.0.0', '&version 2.0.0').replace('*version', '1.0.0'),
    );
  });

  test.each([
    [{ title: 'The Tool' }],
    [{ 'date-released': '2027-01-01' }],
    [{ people: [JANE, SAM] }],
    [{ people: [JANE, SAM], config: 'people_order = "input"' }],
    [{ people: [{ ...SAM, affiliation: 'Elsewhere' }] }],
    [{ people: [{ ...SAM, orcid: ORCID }] }],
    [{ people: [JANE] }],
  ])('keep their meaning under %j', async (options) => {
    const { text } = await sync(ANCHORED, options);
    expect(text).not.toBe(ANCHORED);
    expect(cited(text)).toEqual(cited(ANCHORED));
    expect(text).toContain('contact: *all\n');
  });

  test('keep their meaning when a bump moves the date', async () => {
    const folder = project({ 'somesy.toml': creditInput(), 'CITATION.cff': ANCHORED });
    await folder.ok('bump', 'major', '--date', '2027-01-01');
    expect(meaning(folder.text('CITATION.cff'))['date-released']).toBe('2027-01-01');
    expect(cited(folder.text('CITATION.cff'))).toEqual(cited(ANCHORED));
  });

  test('a correction to the paper does not reach the project’s authors', async () => {
    const before = `${HEAD.slice(0, HEAD.indexOf('authors'))}preferred-citation:\n  type: article\n  title: Tides\n  authors: &paper\n${SAM_ENTRY}authors: *paper\n`;
    const after = meaning((await sync(before, { paper: { title: 'Tides', authors: ['Roe, Sam', 'Lee, Ann'] } })).text);
    expect([after.authors.length, after['preferred-citation'].authors.length]).toEqual([1, 2]);
  });
});

describe('the DOI that is read', () => {
  const listed = (...entries) =>
    `identifiers:\n${entries.map(([value, description]) => `  - {type: doi, value: ${value}, description: "${description}"}\n`).join('')}`;

  test.each([
    [listed(['10.1234/a', 'The journal article']), undefined],
    [listed(['10.1234/a', 'Version 0.9.0']), undefined],
    [listed(['10.1234/a', 'Version 1.0.0']), '10.1234/a'],
    [listed(['10.1234/a', 'This release'], ['10.1234/b', 'All versions']), '10.1234/b'],
    ['doi: 10.21105/joss.00001\n', undefined],
    ['doi: 10.1234/a\npreferred-citation: {type: article, doi: 10.1234/a}\n', undefined],
    ['doi: 10.1234/a\npreferred-citation: {type: software, doi: 10.1234/a}\n', '10.1234/a'],
  ])('from %j is %s', (rest, doi) => {
    expect(readFrom(CFF_FORMAT, HEAD + rest).doi).toBe(doi);
  });

  test('gets a key of its own, unless the input lists it too', async () => {
    const before = HEAD + listed(['10.1234/a', 'All versions']);
    const { doi, identifiers } = readFrom(CFF_FORMAT, before);
    expect((await sync(before, { doi, identifiers })).text).toBe(before);
    expect(meaning((await sync(before, { doi })).text).doi).toBe('10.1234/a');
  });
});
