import * as z from 'zod/mini';
import { CONTRIBUTION_TYPES } from '../model/people.js';
import {
  described,
  filled,
  LICENSE,
  ONE_OR_MORE,
  oneOf,
  optional,
  orEmpty,
  type Reader,
  readCountry,
  readDate,
  readDoi,
  readEmail,
  readLine,
  readOrcid,
  readRor,
  readText,
  readUrl,
  readWebUrl,
  textReadBy,
} from './values.js';

function text(read: Reader, description: string, more?: object): z.ZodMiniOptional<z.ZodMiniString<string>> {
  return optional(textReadBy(orEmpty(read)), description, more);
}

/** A number without quotes reaches the schema as the text that was typed. */
const OR_NUMBER = { type: ['string', 'number'] };

const PARTY = {
  email: text(readEmail, 'Email address.'),
  website: text(readWebUrl, 'Own web page.'),
  alias: text(readLine, 'Nickname or account name.'),
  address: text(readText, 'Street address.'),
  city: text(readLine, 'City.'),
  region: text(readLine, 'State, province or region.'),
  post_code: text(readLine, 'Postal code.', OR_NUMBER),
  country: text(readCountry, 'Country, as an ISO 3166 code of two letters.'),
  tel: text(readLine, 'Telephone number.'),
  fax: text(readLine, 'Fax number.'),
  author: optional(z.boolean(), 'Is an author: named in the manifests and in citations.'),
  publication_author: optional(z.boolean(), 'Is named in citations. True for every author.'),
  maintainer: optional(z.boolean(), 'Maintains the project, and is its contact.'),
  contribution: text(readText, 'What they contributed, in words.'),
  contribution_types: optional(
    z.array(
      described(
        textReadBy(oneOf(CONTRIBUTION_TYPES, 'a contribution type', { ally: 'a11y' })),
        'An All Contributors key.',
        { enum: [...CONTRIBUTION_TYPES, 'ally'] },
      ),
    ),
    'What they contributed, as All Contributors keys.',
  ),
  contribution_begin: text(readDate, 'The day their contribution began, as YYYY-MM-DD.'),
  contribution_end: text(readDate, 'The day their contribution ended, as YYYY-MM-DD.'),
};

export const PERSON = z.strictObject({
  given_names: text(readLine, 'Given names. One of given and family names is enough.'),
  name_particle: text(readLine, 'The particle before the family names, such as "van den".'),
  family_names: text(readLine, 'Family names, without a particle.'),
  name_suffix: text(readLine, 'A suffix such as "Jr.".'),
  orcid: text(readOrcid, 'ORCID, bare or as a URL.'),
  affiliation: text(readText, 'The organisation that they work for.'),
  affiliation_rorid: text(readRor, 'The ROR id of that organisation, bare or as a URL.'),
  ...PARTY,
});

export const ENTITY = z.strictObject({
  name: described(textReadBy(filled(readLine)), 'The name of the organisation, team or event.'),
  rorid: text(readRor, 'ROR id, bare or as a URL.'),
  location: text(readLine, 'Where it is or takes place.'),
  date_start: text(readDate, 'The day it began, as YYYY-MM-DD.'),
  date_end: text(readDate, 'The day it ended, as YYYY-MM-DD.'),
  ...PARTY,
});

/** Required fields are optional here, because a package may inherit them. */
export const PROJECT = z.strictObject({
  name: optional(textReadBy(filled(readLine)), 'The name of the package. Required.'),
  title: text(readText, 'The name for people to read, in citations and documentation. Default: the name.'),
  version: text(readLine, 'The version. It is converted for each format.', OR_NUMBER),
  description: optional(textReadBy(filled(readText)), 'A short summary. Required.'),
  abstract: text(readText, 'A longer text for citations. Default: the description.'),
  license: optional(LICENSE, 'An SPDX id, a list of ids to choose from, or an SPDX expression. Required.', ONE_OR_MORE),
  homepage: text(readUrl, 'The URL of the home page.'),
  repository: text(readUrl, 'The URL of the source code repository.'),
  documentation: text(readUrl, 'The URL of the documentation.'),
  issues: text(readUrl, 'The URL of the issue tracker.'),
  changelog: text(readUrl, 'The URL of the changelog.'),
  doi: text(readDoi, 'The DOI: bare, with "doi:", or as a doi.org URL.'),
  date_released: text(readDate, 'The day this version was released, as YYYY-MM-DD.'),
  keywords: optional(z.array(textReadBy(readLine)), 'Keywords.'),
  people: optional(z.array(PERSON), 'Authors, maintainers and other contributors.'),
  entities: optional(z.array(ENTITY), 'Organisations and teams among the authors, maintainers and contributors.'),
});
