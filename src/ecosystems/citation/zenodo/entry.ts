import { isTable, listAt, type Table, tableAt, type Value } from '../../../documents/value.js';
import { ownersOf } from '../../../model/identity.js';
import { familyFirst } from '../../../model/names.js';
import { bareId, fullName, hasValidCheckDigit, orcidUrl, type Party } from '../../../model/people.js';
import { type Project, partiesOf } from '../../../model/project.js';
import { entryText, urlUpdate } from '../../../rows/people/entries.js';
import type { EntryFormat } from '../../../rows/people/merge.js';
import { withValues } from '../../../rows/slot.js';
import { Unfit } from '../../../rows/target.js';

// Creators and contributors: https://developers.zenodo.org/#representation

/** How a file writes the name of a person: `Lee, Ann`, as Zenodo advises, or `Ann Lee`. */
export type NameOrder = 'family-first' | 'reading';

/** A file keeps the reading order if it has every person in it. The name of an organisation says nothing of that. */
export function nameOrderIn(data: Value, project: Project): NameOrder {
  const records = ['creators', 'contributors'].flatMap((key) => listAt(data, [key])).map(readEntry);
  const hasComma = (record: Party | undefined): boolean => record?.name?.includes(',') ?? false;
  // This spares the usual file the matching below.
  if (records.filter(hasComma).length * 2 > records.length) return 'family-first';
  const owners = ownersOf(partiesOf(project), records);
  const ofPeople = records.filter((record, index) => familyFirst(owners[index] ?? {}) && record?.name?.includes(' '));
  return ofPeople.length > 0 && !ofPeople.some(hasComma) ? 'reading' : 'family-first';
}

/**
 * Zenodo reads a name with exactly one comma as `Family, Given`. So a name that must not be split, such as
 * `Example, Inc.`, is written without its comma.
 */
function nameOf(party: Party, found: string | undefined, order: NameOrder): string {
  const whole = fullName(party);
  const inverted = order === 'family-first' ? familyFirst(party) : undefined;
  return inverted ?? (whole === found || whole.split(',').length !== 2 ? whole : whole.replace(/ ?, ?/, ' '));
}

/** `more` has the keys that only a contributor has. */
export function writeEntry(
  party: Party,
  entry: Value | undefined,
  order: NameOrder,
  more: Readonly<Record<string, string | undefined>> = {},
): Table | Unfit {
  const orcid = urlUpdate(entryText(entry, 'orcid'), party.orcid);
  const isRefused = Boolean(orcid && !hasValidCheckDigit(orcid));
  const written = withValues(tableAt(entry), {
    name: nameOf(party, entryText(entry, 'name'), order),
    affiliation: party.affiliation,
    orcid: isRefused ? undefined : orcid && bareId(orcid),
    ...more,
  });
  return isRefused ? new Unfit('Zenodo rejects an ORCID with a wrong check digit', written) : written;
}

export function readEntry(entry: Value): Party | undefined {
  if (!isTable(entry)) return undefined;
  const text = (key: string): string | undefined => entryText(entry, key);
  return { name: text('name'), affiliation: text('affiliation'), orcid: orcidUrl(text('orcid')) };
}

export function creatorFormat(order: NameOrder): EntryFormat {
  return {
    read: readEntry,
    write: (party: Party, entry: Value | undefined): Value | Unfit => writeEntry(party, entry, order),
  };
}
