// What CFF 1.2.0 allows in a file. A test compares these rules with the format's own JSON Schema.

import { CFF_DOI, CFF_LICENSES, COUNTRIES, wordsIn } from '../../../model/cff-schema.js';
import type { Schema } from './json-schema.js';

const TEXT: Schema = { type: 'string', minLength: 1 };
const TEXT_OR_NUMBER: Schema = { anyOf: [TEXT, { type: 'number' }] };
const INTEGER_OR_TEXT: Schema = { anyOf: [{ type: 'integer' }, TEXT] };
const DATE: Schema = { type: 'string', format: 'date' };
const DOI = matching(CFF_DOI);
const WEB_ADDRESS = matching(/^(?:https?|s?ftp):\/\/.+/);
const LICENSE_ID = choice(CFF_LICENSES);

function matching(pattern: RegExp): Schema {
  return { type: 'string', pattern };
}

function choice(words: readonly string[]): Schema {
  return { type: 'string', enum: words };
}

function listOf(items: Schema): Schema {
  return { type: 'array', items };
}

function table(properties: Record<string, Schema>, required: readonly string[] = []): Schema {
  return { type: 'object', properties, required };
}

/** The same rule for each of several keys. */
function each(keys: string, rule: Schema): Record<string, Schema> {
  return Object.fromEntries(wordsIn(keys).map((key) => [key, rule]));
}

const CONTACT_DETAILS = {
  ...each('address alias city fax region tel', TEXT),
  country: choice(COUNTRIES),
  email: matching(/^\S+@\S+\.\S{2,}$/),
  orcid: matching(/https:\/\/orcid\.org\/\d{4}-\d{4}-\d{4}-\d{3}[\dX]/),
  'post-code': TEXT_OR_NUMBER,
  website: WEB_ADDRESS,
};
const PERSON = table({
  ...CONTACT_DETAILS,
  ...each('affiliation family-names given-names name-particle name-suffix', TEXT),
});
const ENTITY = table({ ...CONTACT_DETAILS, ...each('location name', TEXT), ...each('date-end date-start', DATE) }, [
  'name',
]);
const PEOPLE = listOf({ anyOf: [PERSON, ENTITY] });

function identifier(type: string, value: Schema): Schema {
  return table({ type: choice([type]), value, description: TEXT }, ['type', 'value']);
}

/** The keys that describe a work, whether that is the project or something that it cites. */
const WORK = {
  ...each('abstract commit title', TEXT),
  ...each('authors contact', PEOPLE),
  ...each('license-url repository repository-artifact repository-code url', WEB_ADDRESS),
  'date-released': DATE,
  doi: DOI,
  identifiers: listOf({
    anyOf: [
      identifier('doi', DOI),
      identifier('url', WEB_ADDRESS),
      identifier('swh', matching(/^swh:1:(?:snp|rel|rev|dir|cnt):[\da-fA-F]{40}$/)),
      identifier('other', TEXT),
    ],
  }),
  keywords: listOf(TEXT),
  license: { anyOf: [LICENSE_ID, listOf(LICENSE_ID)] },
  version: TEXT_OR_NUMBER,
};

const REFERENCE_TYPES = wordsIn(`
  art article audiovisual bill blog book catalogue conference conference-paper data database dictionary edited-work
  encyclopedia film-broadcast generic government-document grant hearing historical-work legal-case legal-rule
  magazine-article manual map multimedia music newspaper-article pamphlet patent personal-communication proceedings
  report serial slides software software-code software-container software-executable software-virtual-machine
  sound-recording standard statute thesis unpublished video website
`);

const REFERENCE = table(
  {
    ...WORK,
    ...each('abbreviation collection-title collection-type copyright data-type database department edition', TEXT),
    ...each('entry filename format issue-date issue-title journal medium nihmsid notes scope term', TEXT),
    ...each('thesis-type volume-title', TEXT),
    ...each('issue number section', TEXT_OR_NUMBER),
    ...each('end loc-end loc-start number-volumes pages start volume year year-original', INTEGER_OR_TEXT),
    ...each('date-accessed date-downloaded date-published', DATE),
    ...each('conference database-provider institution location publisher', ENTITY),
    ...each('editors editors-series', PEOPLE),
    ...each('recipients senders translators', listOf({ anyOf: [ENTITY, PERSON] })),
    'collection-doi': DOI,
    isbn: matching(/^[\d -]{10,17}X?$/),
    issn: matching(/^\d{4}-\d{3}[\dxX]$/),
    languages: listOf(matching(/^[a-z]{2,3}$/)),
    month: { anyOf: [{ type: 'integer', minimum: 1, maximum: 12 }, matching(/^(?:[1-9]|1[0-2])$/)] },
    'patent-states': listOf(TEXT),
    pmcid: matching(/^PMC\d{7}$/),
    status: choice(wordsIn('abstract advance-online in-preparation in-press preprint submitted')),
    type: choice(REFERENCE_TYPES),
  },
  ['authors', 'title', 'type'],
);

export const CFF_RULES: Schema = table(
  {
    ...WORK,
    'cff-version': choice(['1.2.0']),
    message: TEXT,
    'preferred-citation': REFERENCE,
    references: listOf(REFERENCE),
    type: choice(['dataset', 'software']),
  },
  ['authors', 'cff-version', 'message', 'title'],
);
