import * as z from 'zod/mini';
import {
  type Funding,
  IDENTIFIER_TYPES,
  type Identifier,
  isSwhid,
  type Paper,
  PROJECT_TYPES,
} from '../model/credit.js';
import { anyOf } from '../model/license.js';
import { namesSeveral } from '../model/paper-authors.js';
import { rorUrl } from '../model/people.js';
import { quote } from '../model/text.js';
import { bareDoi } from '../model/url.js';
import { ENTITY, PERSON_OR_ENTITY } from './people-schema.js';
import { filledText, key, oneOrMore, optionalText, readWith, requiredKey, type Schema, text } from './schema-parts.js';
import {
  filled,
  InvalidValue,
  OR_NUMBER,
  oneOf,
  type Reader,
  readDate,
  readDoi,
  readLicenseText,
  readLine,
  readText,
  readUrl,
  readWebUrl,
} from './values.js';

function readSwhid(value: string): string | InvalidValue {
  const remedy = 'Write it like swh:1:rel: and 40 hex digits. One with qualifiers has the type "other".';
  return isSwhid(value) ? value : new InvalidValue(`is ${quote(value)}, which is not a Software Heritage id`, remedy);
}

function readYear(value: string): string | InvalidValue {
  return /^[1-9]\d{3}$/.test(value)
    ? value
    : new InvalidValue(`is ${quote(value)}, which is not a year`, 'Write it like 2026.');
}

function readPaperAuthor(value: string): string | InvalidValue {
  const line = readLine(value);
  if (line instanceof InvalidValue || !namesSeveral(line)) return line;
  const remedy = 'Give each author a text of their own, or put the name of an organisation in {braces}.';
  return new InvalidValue(`has ${quote(line)}, which names several authors`, remedy);
}

function readFunderId(value: string): string | InvalidValue {
  const remedy = 'Write it like 10.13039/501100000780 or https://ror.org/00k4n6c32.';
  return bareDoi(value) ?? rorUrl(value) ?? new InvalidValue(`is ${quote(value)}, which is no DOI or ROR id`, remedy);
}

const VALUE_READERS: Readonly<Record<Identifier['type'], Reader>> = {
  doi: readDoi,
  url: readUrl,
  swh: readSwhid,
  other: readLine,
};

const IDENTIFIER: Schema<Identifier> = readWith(
  z.strictObject({
    type: requiredKey(z.enum(IDENTIFIER_TYPES), 'The kind of identifier. "swh" is Software Heritage.'),
    value: requiredKey(text(filled(readLine)), 'The identifier.', OR_NUMBER),
    description: optionalText(readText, 'What it identifies, such as "This release".'),
  }),
  (identifier) => {
    const value = VALUE_READERS[identifier.type](identifier.value);
    return value instanceof InvalidValue ? value : { ...identifier, value };
  },
  ['value'],
);

const PAPER_AUTHORS = readWith(z.array(text(filled(readPaperAuthor))), (authors) =>
  authors.length > 0 ? authors : new InvalidValue('must not be empty', 'Name the authors, or remove the key.'),
);

const PAPER: Schema<Paper> = readWith(
  z.strictObject({
    title: filledText(readText, 'The title. One of title, doi and url is required.'),
    doi: optionalText(readDoi, 'The DOI of the paper.'),
    authors: key(
      PAPER_AUTHORS,
      'Each as "Family, Given" or "{An organisation}". Default: the publication authors, when it is first written.',
      { minItems: 1 },
    ),
    journal: optionalText(readLine, 'The journal.'),
    year: optionalText(readYear, 'The year of publication.', OR_NUMBER),
    volume: optionalText(readLine, 'The volume.', OR_NUMBER),
    issue: optionalText(readLine, 'The issue.', OR_NUMBER),
    pages: optionalText(readLine, 'The pages, such as "12-34", or the article number.', OR_NUMBER),
    url: optionalText(readWebUrl, 'Where the paper can be read.'),
  }),
  (paper) =>
    paper.title || paper.doi || paper.url
      ? paper
      : new InvalidValue('names no paper', 'Add `title`, `doi` or `url`.', 'missing-value'),
);

const FUNDING: Schema<Funding> = readWith(
  z.strictObject({
    funder: filledText(readLine, 'The name of the funder. One of funder and funder-id is required.'),
    funder_id: filledText(readFunderId, 'The DOI of the funder in the Open Funder Registry, or its ROR id.'),
    award: filledText(readLine, 'The number of the grant.', OR_NUMBER),
    title: optionalText(readText, 'The title of the grant.'),
    url: optionalText(readWebUrl, 'The web page of the grant.'),
  }),
  (funding) =>
    funding.funder || funding.funder_id
      ? funding
      : new InvalidValue('has an entry without a funder', 'Add `funder` or `funder-id`.', 'missing-value'),
);

/** An expression, or a list of licences to choose from. */
const LICENSE = readWith(oneOrMore(filled(readLicenseText)), (licenses) =>
  licenses.length > 0 ? anyOf(licenses) : new InvalidValue('must not be empty', 'Write it like "MIT".'),
);

/** Required fields are optional here, because a package may inherit them. */
export const PROJECT = z.strictObject({
  name: filledText(readLine, 'The name of the package. Required.'),
  title: optionalText(readText, 'The name for people to read, in citations and documentation. Default: the name.'),
  type: optionalText(oneOf(PROJECT_TYPES, 'a type of project'), 'What the project is. Default: "software".', {
    enum: [...PROJECT_TYPES, ''],
  }),
  version: optionalText(readLine, 'The version. It is converted for each format.', OR_NUMBER),
  description: filledText(readText, 'A short summary. Required.'),
  abstract: optionalText(readText, 'A longer text for citations. Default: the description.'),
  license: key(LICENSE, 'An SPDX id, a list of ids to choose from, or an SPDX expression. Required.'),
  homepage: optionalText(readUrl, 'The URL of the home page.'),
  repository: optionalText(readUrl, 'The URL of the source code repository.'),
  documentation: optionalText(readUrl, 'The URL of the documentation.'),
  issues: optionalText(readUrl, 'The URL of the issue tracker.'),
  changelog: optionalText(readUrl, 'The URL of the changelog.'),
  doi: optionalText(readDoi, 'The DOI: bare, with "doi:", or as a doi.org URL.'),
  date_released: optionalText(readDate, 'The day this version was released, as YYYY-MM-DD.'),
  keywords: key(z.array(text(readLine)), 'Keywords.'),
  identifiers: key(z.array(IDENTIFIER), 'Further identifiers of the project.'),
  paper: key(PAPER, 'The paper that describes the project, and is to be cited for it.'),
  funding: key(z.array(FUNDING), 'Funders and their grants.'),
  people: key(z.array(PERSON_OR_ENTITY), 'Authors, maintainers and other contributors.'),
  entities: key(z.array(ENTITY), 'Organisations and teams among the authors, maintainers and contributors.'),
});

export type ProjectTable = z.output<typeof PROJECT>;
