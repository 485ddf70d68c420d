import { isTable, type Table, tableAt, type Value } from '../../../documents/value.js';
import { orcidUrl, type Party, readUrl } from '../../../model/people.js';
import { spellKey } from '../../../model/project.js';
import { entryText, namePart, urlSlot, urlUpdate } from '../../../rows/people/entries.js';
import type { EntryFormat } from '../../../rows/people/merge.js';
import { withValues } from '../../../rows/slot.js';

const NAME_PARTS = ['given_names', 'name_particle', 'family_names', 'name_suffix'] as const;
const PERSON_ONLY = ['affiliation'] as const;
const ENTITY_ONLY = ['location', 'date_start', 'date_end'] as const;
const SHARED = ['alias', 'address', 'city', 'region', 'post_code', 'country', 'tel', 'fax'] as const;
const TEXTS = ['name', ...NAME_PARTS, 'email', ...PERSON_ONLY, ...ENTITY_ONLY, ...SHARED] as const;

/** From the input's key to CFF's. */
const KEYS = Object.fromEntries(TEXTS.map((key) => [key, spellKey(key)]));

/** A person or entity of the Citation File Format. */
export const CFF_ENTRY: EntryFormat = {
  read(entry: Value): Party | undefined {
    if (!isTable(entry)) return undefined;
    const record: { -readonly [Key in keyof Party]: Party[Key] } = {
      kind: entry.name === undefined ? 'person' : 'entity',
    };
    for (const key of TEXTS) {
      const name = KEYS[key] ?? key;
      if (entry[name] !== undefined) record[key] = entryText(entry, name);
    }
    const website = entryText(entry, 'website');
    if (record.kind === 'entity') return Object.assign(record, readUrl(website).rorid ? readUrl(website) : { website });
    return Object.assign(record, { website, orcid: orcidUrl(entryText(entry, 'orcid')) });
  },

  write(party: Party, old: Value | undefined): Value {
    const entry: Table = tableAt(old);
    const isEntity = party.kind === 'entity';
    // The schema allows no key of the other kind.
    const updates: Record<string, string | undefined> = { name: isEntity ? party.name : '' };
    for (const key of NAME_PARTS) {
      updates[KEYS[key] ?? key] = isEntity ? '' : namePart(party, party[key], entry, KEYS[key] ?? key);
    }
    updates.email = party.email;
    updates.orcid = party.orcid;
    updates.affiliation = isEntity ? '' : party.affiliation;
    updates.website = isEntity
      ? urlSlot(party, entryText(entry, 'website'))
      : urlUpdate(entryText(entry, 'website'), party.website);
    for (const key of SHARED) updates[KEYS[key] ?? key] = party[key];
    for (const key of ENTITY_ONLY) updates[KEYS[key] ?? key] = isEntity ? party[key] : '';
    return withValues(entry, updates);
  },
};
