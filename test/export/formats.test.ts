import { Cite } from '@citation-js/core';
import '@citation-js/plugin-bibtex';
import '@citation-js/plugin-ris';
import { parse as parseBibtex } from '@retorquere/bibtex-parser';
import { parseXml } from '@rgrove/parse-xml';
import { expect, test } from 'vitest';
import { exportProject } from '../../src/export/formats/all.js';
import { FORMAT_NAMES } from '../../src/export/formats/names.js';
import { SAMPLE } from './sample.js';

const ONE_LINE = SAMPLE.description.replace(/\s+/g, ' ');
const BARE = { name: 'tool', people: [{ given_names: 'Jane', family_names: 'Doe', author: true }] };
const withAuthors = (people, entities = []) => ({
  name: 'tool',
  people: people.map((person) => ({ ...person, author: true })),
  entities: entities.map((name) => ({ name, author: true })),
});

function readBibtex(project) {
  const { entries, errors } = parseBibtex(exportProject(project, 'bibtex'), {
    sentenceCase: false,
    caseProtection: false,
  });
  expect(errors).toEqual([]);
  expect(entries).toHaveLength(1);
  return JSON.parse(JSON.stringify(entries[0]).normalize());
}

test('a BibTeX parser reads back every name and character', () => {
  const { type, key, fields } = readBibtex(SAMPLE);
  expect([type, key]).toEqual(['software', 'my_tool']);
  expect(fields).toMatchObject({ title: SAMPLE.title, version: '1.2.0', doi: SAMPLE.doi, url: SAMPLE.repository });
  expect(fields.author).toEqual([
    { firstName: 'Anna Maria', prefix: 'van den', lastName: 'Berg', suffix: 'Jr.' },
    { firstName: 'Jean-Łukasz', lastName: 'García Nguyễn' },
    { firstName: '小明', lastName: '王' },
    { name: 'Sukarno' },
    { name: 'Research and Tools Lab, Inc.' },
  ]);
});

test('no part of a name is taken for a BibTeX separator', () => {
  const people = [
    { given_names: 'Tom and Jerry', family_names: 'Doe, Roe' },
    { given_names: 'José', family_names: 'Ortega y Gasset' },
  ];
  expect(readBibtex(withAuthors(people)).fields.author).toEqual([
    { firstName: 'Tom and Jerry', lastName: 'Doe, Roe' },
    { firstName: 'José', lastName: 'Ortega y Gasset' },
  ]);
});

test('an unbalanced brace does not end a BibTeX field', () => {
  expect(readBibtex({ ...BARE, title: 'a}, note = {b', version: '{1' }).fields).toMatchObject({
    title: 'a}, note = {b',
    version: '{1',
  });
});

test('Citation.js reads the BibTeX', () => {
  const [item] = new Cite(exportProject(SAMPLE, 'bibtex')).data;
  expect(item).toMatchObject({ type: 'software', DOI: SAMPLE.doi, issued: { 'date-parts': [[2026, 3, 1]] } });
  expect(item.author).toHaveLength(5);
});

test('Citation.js reads the RIS, in which a line of the abstract ends no record', () => {
  const text = exportProject(SAMPLE, 'ris');
  const { data } = new Cite(text, { forceType: '@ris/file' });
  expect(data).toMatchObject([
    {
      type: 'software',
      title: SAMPLE.title,
      abstract: ONE_LINE,
      DOI: SAMPLE.doi,
      issued: { 'date-parts': [[2026]] },
    },
  ]);
  expect(
    data[0].author.map((name) => [name['non-dropping-particle'], name.family ?? name.literal].join(' ').trim()),
  ).toEqual(['van den Berg', 'García Nguyễn', '王', 'Sukarno', 'Research and Tools Lab Inc.']);
  expect(text).toContain('AU  - van den Berg, Anna Maria, Jr.\n');
});

test('Citation.js finds nothing to clean in the CSL-JSON', () => {
  const text = exportProject(SAMPLE, 'csl-json');
  const [item] = JSON.parse(text);
  expect(new Cite(text).format('data', { format: 'object', version: '1.0.2' })).toMatchObject([item]);
  expect(item.author[0]).toEqual({
    given: 'Anna Maria',
    'non-dropping-particle': 'van den',
    family: 'Berg',
    suffix: 'Jr.',
  });
  expect(item.author.slice(3)).toEqual([{ literal: 'Sukarno' }, { literal: 'Research and Tools Lab, Inc.' }]);
});

test('APA', () => {
  expect(exportProject(SAMPLE, 'apa')).toBe(
    `van den Berg, A. M., Jr., García Nguyễn, J.-Ł., 王, 小明, Sukarno, & Research and Tools Lab, Inc. (2026). ${SAMPLE.title} (Version 1.2.0) [Computer software]. https://doi.org/10.5281/zenodo.1234\n`,
  );
  expect(exportProject(BARE, 'apa')).toBe('Doe, J. (n.d.). tool [Computer software].\n');
  expect(exportProject(withAuthors([], ['Lab', 'Team']), 'apa')).toMatch(/^Lab & Team\. \(/);
  const many = Array.from({ length: 21 }, (_, index) => ({ given_names: 'A', family_names: `N${index + 1}` }));
  expect(exportProject(withAuthors(many), 'apa')).toContain('N19, A., . . . N21, A. (n.d.)');
});

test('the DataCite record is well-formed, and holds the texts as they are', () => {
  const { root } = parseXml(
    exportProject({ ...SAMPLE, version: '1\u0001]]>', license: 'MIT OR Apache-2.0' }, 'datacite'),
  );
  const all = (name, node = root) =>
    node.name === name ? [node] : (node.children ?? []).flatMap((child) => all(name, child));
  const texts = (name) => all(name).map(({ text }) => text);
  expect(texts('title')).toEqual([SAMPLE.title]);
  expect(texts('description')).toEqual([SAMPLE.description]);
  expect(texts('version')).toEqual(['1]]>']);
  expect(texts('rights')).toEqual(['MIT OR Apache-2.0', 'MIT', 'Apache-2.0']);
  expect(texts('nameIdentifier').slice(0, 2)).toEqual([SAMPLE.people[0].orcid, SAMPLE.entities[0].rorid]);
  expect(all('creatorName').map(({ text, attributes }) => [text, attributes.nameType])).toEqual([
    ['van den Berg, Anna Maria, Jr.', 'Personal'],
    ['García Nguyễn, Jean-Łukasz', 'Personal'],
    ['王, 小明', 'Personal'],
    ['Sukarno', 'Personal'],
    ['Research and Tools Lab, Inc.', 'Organizational'],
  ]);
  expect(all('contributor').map(({ attributes }) => attributes.contributorType)).toEqual(['ContactPerson', 'Other']);
});

test('JSON has the defaults, and no empty values', () => {
  const roles = {
    affiliations: [],
    copyright_holder: false,
    author: true,
    publication_author: true,
    maintainer: false,
  };
  expect(JSON.parse(exportProject({ ...BARE, homepage: '' }, 'json'))).toEqual({
    name: 'tool',
    title: 'tool',
    type: 'software',
    identifiers: [],
    funding: [],
    keywords: [],
    people: [{ full_name: 'Jane Doe', given_names: 'Jane', family_names: 'Doe', ...roles }],
    entities: [],
  });
});

test.each(FORMAT_NAMES)('%s makes up no year and no value', (format) => {
  const text = exportProject(BARE, format).replace(/<resource .*/, '');
  expect(text).not.toMatch(/undefined|null|20\d\d/);
});
