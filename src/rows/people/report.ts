import { type Path, sameValue, type Value } from '../../documents/value.js';
import type { Detail } from '../../drafts/draft.js';
import { fullName } from '../../model/people.js';
import { quote } from '../../model/text.js';
import { leaveOut } from '../slot.js';
import type { TargetFile } from '../target.js';
import { type EntryFormat, type Merged, type MergedEntry, readEntry } from './merge.js';

/** Gives the path of an old entry in the file. Without an index, it gives the path of the list. */
export type PathOfEntry = (origin?: number) => Path;

export function warnOfMerge(file: TargetFile, { repeated, unfit }: Merged, pathOf: PathOfEntry): void {
  for (const { origin, name } of repeated) {
    const message = `${quote(name)} has a second entry here, which stays as it is.`;
    const remedy = `Remove it by hand, or add this person to ${file.inputName} with an ORCID or email of their own.`;
    file.warn('duplicate-entry', message, remedy, pathOf(origin));
  }
  for (const { name, why } of unfit) {
    leaveOut(file, `${why.remainder ? 'a detail of ' : ''}${quote(name)}`, why.reason, pathOf());
  }
}

/** Lists for the report who is removed, updated and added, and whether the order changes. */
export function detailsOf(
  merged: readonly MergedEntry[],
  old: readonly Value[],
  format: EntryFormat,
  pathOf: PathOfEntry,
): Detail[] {
  const isAsItWas = ({ value, origin }: MergedEntry, index: number): boolean =>
    origin === index && value === old[index];
  if (merged.length === old.length && merged.every(isAsItWas)) return [];
  const nameOf = (entry: Value | undefined): string | undefined =>
    fullName((entry && readEntry(format, entry)) || {}) || undefined;
  const origins = merged.map(({ origin }) => origin).filter((origin) => origin !== undefined);
  const stays = new Set(origins);
  const details: Detail[] = [];
  old.forEach((from, origin) => {
    if (!stays.has(origin)) details.push({ path: pathOf(origin), from, to: undefined, person: nameOf(from) });
  });
  for (const { value: to, origin, party } of merged) {
    const from = old[origin ?? old.length];
    if (!sameValue(from, to))
      details.push({ path: pathOf(origin), from, to, person: nameOf(to) ?? (party && fullName(party)) });
  }
  if (origins.some((origin, index) => origin < (origins[index - 1] ?? 0))) {
    const names = (order: readonly number[]): string[] => order.flatMap((origin) => nameOf(old[origin]) ?? []);
    details.push({ path: pathOf(), from: names(origins.toSorted((a, b) => a - b)), to: names(origins) });
  }
  return details;
}
