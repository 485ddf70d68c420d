import * as z from 'zod/mini';
import { type Affiliation, affiliationsAsText, CONTRIBUTION_TYPES, type Party } from '../model/people.js';
import { described, filledText, flag, type Keys, key, LINES, optionalText, requiredKey, text } from './schema-parts.js';
import {
  filled,
  OR_NUMBER,
  oneOf,
  readCountry,
  readDate,
  readEmail,
  readLine,
  readOrcid,
  readRor,
  readText,
  readWebUrl,
} from './values.js';

const ORGANISATION = z.strictObject({
  name: requiredKey(text(filled(readText)), 'The name of the organisation.'),
  rorid: optionalText(readRor, 'Its ROR id, bare or as a URL.'),
});

const AFFILIATION = z.union(
  [text(readText), z.array(z.union([text(filled(readText)), ORGANISATION]))],
  'must be a text, or a list of texts and of tables with `name` and `rorid`',
);

const CONTRIBUTION_TYPE = described(text(oneOf(CONTRIBUTION_TYPES, 'a contribution type', { ally: 'a11y' })), {
  description: 'An All Contributors key.',
  enum: [...CONTRIBUTION_TYPES, 'ally'],
});

const SHARED = {
  email: optionalText(readEmail, 'Email address.'),
  website: optionalText(readWebUrl, 'Own web page.'),
  alias: optionalText(readLine, 'Nickname or account name. It is enough to name a person.'),
  address: optionalText(readText, 'Street address.'),
  city: optionalText(readLine, 'City.'),
  region: optionalText(readLine, 'State, province or region.'),
  post_code: optionalText(readLine, 'Postal code.', OR_NUMBER),
  country: optionalText(readCountry, 'Country, as an ISO 3166 code of two letters.'),
  tel: optionalText(readLine, 'Telephone number.'),
  fax: optionalText(readLine, 'Fax number.'),
  other_names: key(LINES, 'Other spellings of the name. An entry that has one keeps it.'),
  skip: key(LINES, 'Target ids or paths in which this one is neither added, changed nor removed.'),
  author: flag('Is an author: named in the manifests and in citations.'),
  publication_author: flag('Is named in citations. Default: `author`.'),
  maintainer: flag('Maintains the project, and is its contact.'),
  copyright_holder: flag('Holds the copyright.'),
  contribution: optionalText(readText, 'What they contributed, in words.'),
  contribution_types: key(z.array(CONTRIBUTION_TYPE), 'What they contributed, as All Contributors keys.'),
  contribution_begin: optionalText(readDate, 'The day their contribution began, as YYYY-MM-DD.'),
  contribution_end: optionalText(readDate, 'The day their contribution ended, as YYYY-MM-DD.'),
};

/** The keys that an organisation cannot have. */
export const PERSON_ONLY = {
  given_names: optionalText(readLine, 'Given names. One of given and family names is enough.'),
  name_particle: optionalText(readLine, 'The particle before the family names, such as "van den".'),
  family_names: optionalText(readLine, 'Family names, without a particle.'),
  name_suffix: optionalText(readLine, 'A suffix such as "Jr.".'),
  orcid: optionalText(readOrcid, 'ORCID, bare or as a URL.'),
  affiliation: key(AFFILIATION, 'The organisation that they work for, or a list of them.'),
  affiliation_rorid: optionalText(readRor, 'The ROR id of their one affiliation, bare or as a URL.'),
};

/** The keys that a person cannot have, besides `name`. */
export const ENTITY_ONLY = {
  rorid: optionalText(readRor, 'ROR id, bare or as a URL.'),
  location: optionalText(readLine, 'Where it is or takes place.'),
  date_start: optionalText(readDate, 'The day it began, as YYYY-MM-DD.'),
  date_end: optionalText(readDate, 'The day it ended, as YYYY-MM-DD.'),
};

export const PERSON_KEYS: Keys = { ...PERSON_ONLY, ...SHARED };

export const ENTITY = z.strictObject({
  name: requiredKey(text(filled(readLine)), 'The name of the organisation, team or event.'),
  ...ENTITY_ONLY,
  ...SHARED,
});

export const ENTITY_KEYS: Keys = ENTITY.shape;

/** An entry of `people`. With `name` it is an organisation; `checkPeople` refuses a mix of the two. */
export const PERSON_OR_ENTITY = z.strictObject({
  ...PERSON_ONLY,
  ...SHARED,
  name: filledText(readLine, 'The name of an organisation that has this place in the order.'),
  ...ENTITY_ONLY,
});

/** Converts an entry of `people` or `entities` to the form that the model uses. */
export function toParty(entry: z.output<typeof PERSON_OR_ENTITY>): Party {
  const kind = entry.name === undefined ? 'person' : 'entity';
  if (!Array.isArray(entry.affiliation)) return { kind, ...(entry as Party) };
  const affiliations = entry.affiliation.map(toAffiliation);
  const rorid = affiliations.length === 1 ? affiliations[0]?.rorid : undefined;
  return {
    kind,
    ...(rorid && { affiliation_rorid: rorid }),
    ...entry,
    affiliation: affiliationsAsText(affiliations),
    affiliations,
  };
}

function toAffiliation(entry: string | Affiliation): Affiliation {
  if (typeof entry === 'string') return { name: entry };
  return entry.rorid ? entry : { name: entry.name };
}
