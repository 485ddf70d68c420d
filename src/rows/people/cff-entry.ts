import { isTable, type Table, tableAt, type Value } from '../../documents/value.js';
import { orcidUrl, type Party, partyFromUrl } from '../../model/people.js';
import { hyphenated } from '../../model/project.js';
import { withValues } from '../slot.js';
import { entryText, namePart, singleUrlUpdate, urlUpdate } from './entries.js';
import type { EntryFormat } from './merge.js';

const NAMES = ['name', 'given_names', 'name_particle', 'family_names', 'name_suffix', 'alias'] as const;
const CONTACT = ['email', 'affiliation', 'address', 'city', 'region', 'post_code', 'country', 'tel', 'fax'] as const;
const EVENT = ['location', 'date_start', 'date_end'] as const;

/** A map from each key of CFF to the key of the input. */
const KEYS = new Map([...NAMES, ...CONTACT, ...EVENT].map((key) => [hyphenated(key), key]));

function read(entry: Value): Party | undefined {
  if (!isTable(entry)) return undefined;
  const record: { -readonly [Key in keyof Party]: Party[Key] } = {
    kind: entry.name === undefined ? 'person' : 'entity',
  };
  for (const name in entry) {
    const key = KEYS.get(name);
    if (key) record[key] = entryText(entry[name]);
  }
  const website = entryText(entry.website);
  if (record.kind === 'entity')
    return Object.assign(record, partyFromUrl(website).rorid ? partyFromUrl(website) : { website });
  record.website = website;
  record.orcid = orcidUrl(entryText(entry.orcid));
  return record;
}

function write(party: Party, old: Value | undefined): Value {
  const entry: Table = tableAt(old);
  const isEntity = party.kind === 'entity';
  const website = entryText(entry.website);
  // The schema allows no key of a person in an entity, and the reverse. The empty text removes such a key.
  return withValues(entry, {
    name: isEntity ? party.name : '',
    'given-names': isEntity ? '' : namePart(party, party.given_names, entry, 'given-names'),
    'name-particle': isEntity ? '' : namePart(party, party.name_particle, entry, 'name-particle'),
    'family-names': isEntity ? '' : namePart(party, party.family_names, entry, 'family-names'),
    'name-suffix': isEntity ? '' : namePart(party, party.name_suffix, entry, 'name-suffix'),
    email: party.email,
    orcid: party.orcid,
    affiliation: isEntity ? '' : party.affiliation,
    website: isEntity ? singleUrlUpdate(party, website) : urlUpdate(website, party.website),
    alias: party.alias,
    address: party.address,
    city: party.city,
    region: party.region,
    'post-code': party.post_code,
    country: party.country,
    tel: party.tel,
    fax: party.fax,
    location: isEntity ? party.location : '',
    'date-start': isEntity ? party.date_start : '',
    'date-end': isEntity ? party.date_end : '',
  });
}

/**
 * A person or entity of CITATION.cff. Julia's Project.toml has adopted the same table for its authors.
 * https://github.com/citation-file-format/citation-file-format/blob/1.2.0/schema-guide.md
 */
export const CFF_ENTRY: EntryFormat = { read, write };
