import { Indirect, type Value } from '../../documents/value.js';
import { matchParties, ownersOf, partyFinder } from '../../model/identity.js';
import { isNobody, namesNoOne, splitGroup } from '../../model/names.js';
import { fullName, goesByAlias, type Party } from '../../model/people.js';
import { Unfit } from '../target.js';
import { keepingNormalForms, spelledAs } from './spelling.js';

/** How a format writes down one person or entity. This is all that a target says about people. */
export interface EntryFormat {
  /** Nothing if the entry is not understood. */
  read(entry: Value): Party | undefined;
  /** A new entry, or `entry` brought up to date. It keeps its form and what `party` does not state. */
  write(party: Party, entry: Value | undefined): Value | Unfit;
}

export interface MergeRequest {
  readonly entries: readonly Value[];
  readonly format: EntryFormat;
  /** Who belongs in the list, in the input's order. */
  readonly members: readonly Party[];
  /** Everyone else in the input. */
  readonly others: readonly Party[];
  /** Whether an entry stays although it is no member. `party` is who it is in the input, if anyone. */
  stays(party: Party | undefined): boolean;
  /** Whether someone is neither added, changed nor removed. */
  skips(party: Party): boolean;
  /** Whether an entry that is nobody's own stays as it is, and without a warning. */
  keeps?(entry: Value): boolean;
  /** Entries in other places of the file that a new entry may start from. */
  readonly spares?: readonly Value[];
}

/** An entry of the merged list. */
export interface MergedEntry {
  readonly value: Value;
  /** Its index in the old list. */
  readonly origin?: number;
  /** Who it is in the input, unless they skip the file. */
  readonly party?: Party | undefined;
  /** It is that of someone who skips the file, so nothing may change it. */
  readonly isSkipped?: boolean;
}

export interface Merged {
  /** The old entries in their order, then the new ones. */
  readonly entries: MergedEntry[];
  /** The indexes of the old entries that go. */
  readonly removed: number[];
  /** Entries for someone who has another entry already. They stay. */
  readonly repeated: { readonly origin: number; readonly name: string }[];
  readonly unfit: { readonly name: string; readonly why: Unfit }[];
}

/** Who an entry is. An alias is whoever its anchor is. */
export function readEntry(format: EntryFormat, entry: Value): Party | undefined {
  const value = entry instanceof Indirect ? entry.target : entry;
  return value === undefined ? undefined : format.read(value);
}

/** Brings a list of people in line with the input. The cost is linear in entries and people. */
export function mergePeople(request: MergeRequest): Merged {
  const { entries, format, members, skips } = request;
  const records = entries.map((entry) => readEntry(format, entry));
  const owners = ownersOfEntries(request, records);
  if (owners.length !== members.length || members.some((party, index) => owners[index] !== party || skips(party))) {
    return mergeUnlike(request, records, owners);
  }
  // The usual case: the list has just its members, in their order.
  const unfit: Merged['unfit'] = [];
  const updated = members.map((party, origin): MergedEntry => {
    const value = entries[origin] ?? null;
    return { value: writeEntry(format, party, value, records[origin], unfit) ?? value, origin, party };
  });
  return { entries: updated, removed: [], repeated: [], unfit };
}

/** As much of someone as the format can hold. What it cannot is added to `unfit`. */
function writeEntry(
  format: EntryFormat,
  party: Party,
  entry: Value | undefined,
  record: Party | undefined,
  unfit: Merged['unfit'],
): Value | undefined {
  const written = entry instanceof Indirect ? entry : format.write(spelledAs(party, record), entry);
  if (written instanceof Unfit) unfit.push({ name: fullName(party), why: written });
  const value = written instanceof Unfit ? written.remainder : written;
  return value && keepingNormalForms(value, entry);
}

/** For a list that has other people than its members, or another order. */
function mergeUnlike(
  { entries, format, members, others, stays, skips, keeps, spares = [] }: MergeRequest,
  records: readonly (Party | undefined)[],
  owners: readonly (Party | undefined)[],
): Merged {
  const merged: Merged = { entries: [], removed: [], repeated: [], unfit: [] };
  const write = (party: Party, entry: Value | undefined, record: Party | undefined): Value | undefined =>
    writeEntry(format, party, entry, record, merged.unfit);
  const find = partyFinder([...members, ...others]);
  const findOutsider = partyFinder(others.filter((party) => !stays(party) && !skips(party)));
  const isMember = new Set(members);
  const hasEntry = new Set(owners);

  /** An entry that nobody owns, if it stays. */
  const unowned = (value: Value, record: Party | undefined, origin: number): MergedEntry | undefined => {
    const name = record && fullName(record);
    if (!record || !name || namesNoOne(name) || keeps?.(value)) return { value, origin };
    // Placeholders alone are a template, which the team replaces.
    if (isNobody(name) && owners.some(Boolean)) return { value, origin };
    const twin = find(record);
    if (twin && skips(twin)) return { value, origin, isSkipped: true };
    if (twin && (isMember.has(twin) || stays(twin))) {
      // The next sync would take it for that of a namesake who does not belong here.
      if (findOutsider(record)) return undefined;
      merged.repeated.push({ origin, name });
      return { value, origin };
    }
    // "A and B" in one entry cannot be updated, but neither of them needs another.
    const parts = twin ? [] : splitGroup(name);
    const group = parts.length > 1 ? parts.flatMap((part) => find(part) ?? []) : [];
    for (const party of group) hasEntry.add(party);
    // An alias alone is too little to be sure that someone is not in the input.
    return group.length > 0 || stays(twin) || (!twin && goesByAlias(record)) ? { value, origin } : undefined;
  };

  const mergedEntry = (value: Value, origin: number): MergedEntry | undefined => {
    const party = owners[origin];
    if (!party) return unowned(value, records[origin], origin);
    if (skips(party)) return { value, origin, isSkipped: true };
    if (!isMember.has(party) && !stays(party)) return undefined;
    return { value: write(party, value, records[origin]) ?? value, origin, party };
  };

  entries.forEach((value, origin) => {
    const entry = mergedEntry(value, origin);
    if (entry) merged.entries.push(entry);
    else merged.removed.push(origin);
  });

  const newcomers = members.filter((party) => !hasEntry.has(party) && !skips(party));
  const spareRecords = newcomers.length > 0 ? spares.map((entry) => format.read(entry)) : [];
  // Everyone takes part, so that a spare does not go to a namesake of its owner.
  const starts = matchParties(
    [...newcomers, ...members.filter((party) => hasEntry.has(party)), ...others],
    spareRecords,
  );
  newcomers.forEach((party, index) => {
    const start = starts[index] ?? spares.length;
    const value = write(party, spares[start], spareRecords[start]);
    if (value !== undefined) merged.entries.push({ value, party });
  });
  return merged;
}

/** Who each entry is. */
function ownersOfEntries(
  { members, others, skips }: MergeRequest,
  records: readonly (Party | undefined)[],
): (Party | undefined)[] {
  const owners = ownersOf(members.concat(others), records);
  if (!members.some(skips)) return owners;
  // Of two namesakes with one entry, it is that of the one who does not skip the file.
  const active = new Set(members.filter((party) => !skips(party)));
  const rivals = ownersOf([...active, ...members.filter(skips), ...others], records);
  const activeIn = (list: readonly (Party | undefined)[]): number =>
    list.filter((party) => party && active.has(party)).length;
  return activeIn(rivals) > activeIn(owners) ? rivals : owners;
}

/**
 * The entries with the members in the input's order. Other entries keep their places. The input has `people` and
 * `entities` apart and says nothing of how they mix, so each of these `lists` moves only among its own places.
 */
export function inInputOrder(entries: readonly MergedEntry[], lists: readonly (readonly Party[])[]): MergedEntry[] {
  const sorted = [...entries];
  const placeOf = new Map<Party | undefined, number>();
  entries.forEach(({ party }, place) => {
    placeOf.set(party, place);
  });
  for (const list of lists) {
    const from = list.map((party) => placeOf.get(party)).filter((place) => place !== undefined);
    from
      .toSorted((a, b) => a - b)
      .forEach((place, index) => {
        const entry = entries[from[index] ?? place];
        if (entry) sorted[place] = entry;
      });
  }
  return sorted;
}
