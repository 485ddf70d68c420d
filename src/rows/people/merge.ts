import { Indirect, type Value } from '../../documents/value.js';
import { matchParties, ownersOf, partyFinder } from '../../model/identity.js';
import { isNobody, namesNoOne, splitGroup } from '../../model/names.js';
import { fullName, goesByAlias, type Party } from '../../model/people.js';
import { Unfit } from '../target.js';
import { keepingNormalForms, spelledAs } from './spelling.js';

/** How a format writes one person or entity. A target needs to define nothing else about people. */
export interface EntryFormat {
  /** Returns `undefined` if the entry is not understood. */
  read(entry: Value): Party | undefined;
  /** Makes a new entry, or updates `entry`. An updated entry keeps its form, and all that `party` does not state. */
  write(party: Party, entry: Value | undefined): Value | Unfit;
}

export interface MergeRequest {
  readonly entries: readonly Value[];
  readonly format: EntryFormat;
  /** The people who belong in the list, in the order of the input. */
  readonly members: readonly Party[];
  /** Everyone else in the input. */
  readonly others: readonly Party[];
  /** Whether the entry of someone who is not a member stays. `party` is `undefined` if they are not in the input. */
  stays(party: Party | undefined): boolean;
  /** Whether someone must be neither added, changed nor removed. */
  skips(party: Party): boolean;
  /** Whether an entry that matches nobody stays as it is, without a warning. */
  keeps?(entry: Value): boolean;
  /** Whether an entry is for someone who has just left the project, and was in this list by their role. */
  hasLeft?(record: Party): boolean;
  /** Entries in other places of the file. A new entry starts as a copy of one, if that is for the same person. */
  readonly spares?: readonly Value[];
}

/** An entry of the merged list. */
export interface MergedEntry {
  readonly value: Value;
  /** The index of the entry in the old list. A new entry has none. */
  readonly origin?: number;
  /** The person in the input that the entry describes. It is not set if they skip the file. */
  readonly party?: Party | undefined;
  /** The entry describes someone who skips the file, so it must not be changed. */
  readonly isSkipped?: boolean;
}

export interface Merged {
  /** The old entries in their order, then the new ones. */
  readonly entries: MergedEntry[];
  /** The indexes of the old entries that are removed. */
  readonly removed: number[];
  /** The second entries of people who have an entry already. They stay in the list. */
  readonly repeated: { readonly origin: number; readonly name: string }[];
  readonly unfit: { readonly name: string; readonly why: Unfit }[];
}

/** Reads the person in an entry. For a YAML alias, it reads the entry that the alias points to. */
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
    return mergeWithChanges(request, records, owners);
  }
  // This is the usual case: the list has exactly its members, in the order of the input.
  const unfit: Merged['unfit'] = [];
  const updated = members.map((party, origin): MergedEntry => {
    const value = entries[origin] ?? null;
    return { value: writeEntry(format, party, value, records[origin], unfit) ?? value, origin, party };
  });
  return { entries: updated, removed: [], repeated: [], unfit };
}

/** Writes as much about someone as the format can hold. What it cannot hold is added to `unfit`. */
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

/** Merges a list that has other people than its members, or has them in another order. */
function mergeWithChanges(
  { entries, format, members, others, stays, skips, keeps, hasLeft, spares = [] }: MergeRequest,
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

  /** Decides about an entry that is not matched to anyone. Returns `undefined` if it is removed. */
  const unowned = (value: Value, record: Party | undefined, origin: number): MergedEntry | undefined => {
    if (record && hasLeft?.(record) && !find(record) && !keeps?.(value)) return undefined;
    const name = record && fullName(record);
    if (!record || !name || namesNoOne(name) || keeps?.(value)) return { value, origin };
    // A placeholder stays beside real people. A list of only placeholders is a template, which the team replaces.
    if (isNobody(name) && owners.some(Boolean)) return { value, origin };
    const twin = find(record);
    if (twin && skips(twin)) return { value, origin, isSkipped: true };
    if (twin && (isMember.has(twin) || stays(twin))) {
      // The entry is removed if the next sync would match it to someone of the same name who does not belong here.
      if (findOutsider(record)) return undefined;
      merged.repeated.push({ origin, name });
      return { value, origin };
    }
    // One entry for "A and B" cannot be updated. But it stays, and neither A nor B gets another entry.
    const parts = twin ? [] : splitGroup(name);
    const group = parts.length > 1 ? parts.flatMap((part) => find(part) ?? []) : [];
    for (const party of group) hasEntry.add(party);
    // An entry with only an alias stays too, because it may be someone whom the input has under their real name.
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
  // All people are matched, so that a newcomer does not get the spare entry of someone else with the same name.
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

/** Finds for each entry the person in the input that it describes. */
function ownersOfEntries(
  { members, others, skips }: MergeRequest,
  records: readonly (Party | undefined)[],
): (Party | undefined)[] {
  const owners = ownersOf(members.concat(others), records);
  if (!owners.some((party) => party && skips(party))) return owners;
  // If two people have the same name and there is one entry, it belongs to the one who does not skip the file.
  const active = new Set(members.filter((party) => !skips(party)));
  const rivals = ownersOf([...active, ...members.filter(skips), ...others], records);
  const activeIn = (list: readonly (Party | undefined)[]): number =>
    list.filter((party) => party && active.has(party)).length;
  return activeIn(rivals) > activeIn(owners) ? rivals : owners;
}

/**
 * Sorts the entries of members into the order of the input. Other entries keep their positions. The input does not say
 * how its `people` and `entities` mix, so each of the `lists` is sorted only among its own positions.
 */
export function inInputOrder(entries: readonly MergedEntry[], lists: readonly (readonly Party[])[]): MergedEntry[] {
  const sorted = [...entries];
  const placeOf = new Map(entries.map(({ party }, place) => [party, place]));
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
