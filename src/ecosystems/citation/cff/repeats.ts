import { fingerprint, type Path, type Value } from '../../../documents/value.js';
import { fullName } from '../../../model/people.js';
import { quote } from '../../../model/text.js';
import { CFF_ENTRY } from '../../../rows/people/cff-entry.js';
import { type MergedEntry, readEntry } from '../../../rows/people/merge.js';
import type { TargetFile } from '../../../rows/target.js';
import { resolved } from './resolve.js';

/**
 * The schema rejects two equal entries, which two people with the same name can get. So a new entry that equals another
 * is left out, and a change that would make two entries equal is not made.
 */
export function withoutRepeats(
  file: TargetFile,
  path: Path,
  entries: MergedEntry[],
  old: readonly Value[],
): MergedEntry[] {
  const oldValueOf = ({ origin }: MergedEntry): Value | undefined => old[origin ?? old.length];
  const isUnchanged = (entry: MergedEntry): boolean => entry.value === oldValueOf(entry);
  if (entries.every(isUnchanged)) return entries;

  const keyOf = ({ value }: MergedEntry): string => fingerprint(resolved(value));
  const taken = new Set(entries.filter(isUnchanged).map(keyOf));
  return entries.flatMap((entry) => {
    if (isUnchanged(entry)) return [entry];
    const key = keyOf(entry);
    if (!taken.has(key)) {
      taken.add(key);
      return [entry];
    }
    const value = oldValueOf(entry);
    const name = quote(fullName(readEntry(CFF_ENTRY, entry.value) ?? {}));
    const what = value === undefined ? `a second ${name}` : `a change to ${name}`;
    const remedy = 'Let an ORCID, an affiliation or an email tell the two apart in this file.';
    file.warn('left-out', `Left out ${what}: CFF takes no two equal entries.`, remedy, path);
    return value === undefined ? [] : [{ ...entry, value }];
  });
}
