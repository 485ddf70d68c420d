import type { Table, Value } from '../../../documents/value.js';
import { isTable, tableAt } from '../../../documents/value.js';
import type { Party } from '../../../model/people.js';
import { bareId, fullName, joinWords, orcidUrl, surname } from '../../../model/people.js';
import { entryText, urlUpdate } from '../../../rows/people/entries.js';
import type { EntryFormat } from '../../../rows/people/merge.js';
import { withValues } from '../../../rows/slot.js';

/** Zenodo splits a name only if it has exactly one comma, so a suffix goes with the family name. */
function familyFirst(party: Party): string {
  const family = joinWords(surname(party), party.name_suffix);
  return party.family_names && party.given_names ? `${family}, ${party.given_names}` : fullName(party);
}

function creatorOf(party: Party, entry: Value | undefined): Table {
  const orcid = urlUpdate(entryText(entry, 'orcid'), party.orcid);
  return withValues(tableAt(entry), {
    name: familyFirst(party),
    affiliation: party.affiliation,
    orcid: orcid && bareId(orcid),
  });
}

export const CREATOR: EntryFormat = {
  read: (entry: Value): Party | undefined =>
    isTable(entry)
      ? {
          name: entryText(entry, 'name'),
          affiliation: entryText(entry, 'affiliation'),
          orcid: orcidUrl(entryText(entry, 'orcid')),
        }
      : undefined,
  write: creatorOf,
};

/** Zenodo needs a type, and has none for a developer. */
export const CONTRIBUTOR: EntryFormat = {
  read: CREATOR.read,
  write(party: Party, entry: Value | undefined): Value {
    const creator = creatorOf(party, entry);
    return entryText(entry, 'type') ? creator : { ...creator, type: party.maintainer ? 'ContactPerson' : 'Other' };
  },
};

/** The types that the input's roles stand for: https://developers.zenodo.org/#representation */
const STATED_TYPES = ['ContactPerson', 'Other'];

/** A sponsor, a supervisor and the like. The input cannot state them, so its silence does not remove them. */
export function hasUnstatableType(entry: Value): boolean {
  return !STATED_TYPES.includes(entryText(entry, 'type') ?? 'Other');
}
