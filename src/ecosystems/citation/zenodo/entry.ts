import { isTable, type Table, tableAt, type Value } from '../../../documents/value.js';
import { familyFirst } from '../../../model/names.js';
import { bareId, fullName, hasValidCheckDigit, orcidUrl, type Party } from '../../../model/people.js';
import { entryText, urlUpdate } from '../../../rows/people/entries.js';
import type { EntryFormat } from '../../../rows/people/merge.js';
import { withValues } from '../../../rows/slot.js';
import { Unfit } from '../../../rows/target.js';

// Creators and contributors: https://developers.zenodo.org/#representation

/**
 * Zenodo takes a name with exactly one comma for `Family, Given`. So a name that is not to be split, such as
 * `Example, Inc.`, is written without it.
 */
function nameOf(party: Party, found: string | undefined): string {
  const whole = fullName(party);
  return familyFirst(party) ?? (whole === found || whole.split(',').length !== 2 ? whole : whole.replace(/ ?, ?/, ' '));
}

/** `more` are the keys of a contributor. */
export function writeEntry(
  party: Party,
  entry: Value | undefined,
  more: Readonly<Record<string, string | undefined>>,
): Table | Unfit {
  const orcid = urlUpdate(entryText(entry, 'orcid'), party.orcid);
  const isRefused = Boolean(orcid && !hasValidCheckDigit(orcid));
  const written = withValues(tableAt(entry), {
    name: nameOf(party, entryText(entry, 'name')),
    affiliation: party.affiliation,
    orcid: isRefused ? undefined : orcid && bareId(orcid),
    ...more,
  });
  return isRefused ? new Unfit('Zenodo rejects an ORCID with a wrong check digit', written) : written;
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
  write: (party: Party, entry: Value | undefined): Value | Unfit => writeEntry(party, entry, {}),
};
