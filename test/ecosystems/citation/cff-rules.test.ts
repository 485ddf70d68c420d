import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { yaml } from '../../../src/documents/yaml/syntax.js';
import { CFF_FORMAT } from '../../../src/ecosystems/citation/cff/index.js';
import { CFF_LICENSES, COUNTRIES } from '../../../src/model/cff-schema.js';
import { ORCID } from '../../project.js';
import { CFF_SCHEMA } from './official-schema.js';

const { definitions } = CFF_SCHEMA;
const { person, entity, reference } = definitions;
// CFF's own validator does not check the format `uri`.
const isValidOfficially = addFormats(new Ajv({ strict: false }), ['date'])
  .addFormat('uri', true)
  .compile(CFF_SCHEMA);

const DOE = { 'family-names': 'Doe' };
const LAB = { name: 'Lab' };
const BOOK = { type: 'book', title: 'A', authors: [DOE] };
const FILE = { 'cff-version': '1.2.0', message: 'Cite.', title: 'tool', authors: [DOE] };

const KEYS = [...new Set([CFF_SCHEMA, person, entity, reference].flatMap(({ properties }) => Object.keys(properties)))];
const TEXTS = [
  ...['', 'x', 'MIT', 'DE', 'dataset', 'software', '1.2.0', '1.1.0', '2026-02-30', '2026-02-03', '2026-2-3', ORCID],
  ...['10.5281/zenodo.1', '10.5281.1/a_(b)[c];d:e\\f-g', '10.5281/a<b', '10.1/x', 'a@example.org', 'a@example.o'],
  ...['https://example.org', 'sftp://example.org', 'ftps://example.org', 'http://', '0', '12', '13', '01'],
  ...['978-3-16-148410-0', '123456789X', '1234-567x', '1234-5678', 'PMC1234567', 'PMC123'],
];
const IDENTIFIERS = ['doi', 'url', 'swh', 'other', 'isbn'].flatMap((type) =>
  ['', '10.5281/1', 'https://example.org', `swh:1:rev:${'aB3f'.repeat(10)}`].map((value) => [{ type, value }]),
);
const VALUES = [
  ...TEXTS,
  ...IDENTIFIERS,
  ...[undefined, 0, 7, 13, 1.5, true, null, {}, LAB, BOOK, [], ['MIT'], ['a', 'a'], ['en'], ['engl'], ['']],
  ...[[DOE], [DOE, DOE], [LAB], [BOOK], [{ type: 'other' }], [{ type: 'other', value: 'x', description: 'y' }]],
];

function disagrees(data) {
  const text = JSON.stringify(data);
  return (CFF_FORMAT.validate(yaml.parse(text).data).length === 0) !== isValidOfficially(JSON.parse(text));
}

test.each([
  ['the file', CFF_SCHEMA, (change) => ({ ...FILE, ...change })],
  ['a person', person, (change) => ({ ...FILE, authors: [{ ...DOE, ...change }] })],
  ['an entity', entity, (change) => ({ ...FILE, authors: [{ ...LAB, ...change }] })],
  ['a reference', reference, (change) => ({ ...FILE, references: [{ ...BOOK, ...change }] })],
])('the rules for %s agree with the official schema', (_, { properties }, fileWith) => {
  expect(isValidOfficially(fileWith({}))).toBe(true);
  const valuesFor = (key) => (properties[key] ? [...VALUES, ...(properties[key].enum ?? [])] : ['x', 7, [DOE]]);
  const changes = KEYS.flatMap((key) => valuesFor(key).map((value) => ({ [key]: value })));
  expect(changes.filter((change) => disagrees(fileWith(change)))).toEqual([]);
});

test('the lists of licences and countries are those of the official schema', () => {
  expect(CFF_SCHEMA.$id).toBe('https://citation-file-format.github.io/1.2.0/schema.json');
  expect(CFF_LICENSES).toEqual(definitions['license-enum'].enum);
  expect(COUNTRIES).toEqual(definitions.country.enum.toSorted());
});
