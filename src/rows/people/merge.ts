import { Indirect, type Value } from '../../documents/value.js';
import { matchParties, partyFinder } from '../../model/identity.js';
import { splitGroup } from '../../model/names.js';
import { fullName, type Party } from '../../model/people.js';
import { Unfit } from '../target.js';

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
  /** Entries in other places of the file that a new entry may start from. */
  readonly spares?: readonly Value[];
}

/** An entry of the merged list. */
export interface MergedEntry {
  readonly value: Value;
  /** Its index in the old list. */
  readonly origin?: number;
  /** Who it is in the input. */
  readonly party?: Party | undefined;
}

export interface Merged {
  /** The old entries in their order, then the new ones. */
  readonly seats: MergedEntry[];
  readonly removed: { readonly origin: number; readonly name: string }[];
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
export function mergePeople({ entries, format, members, others, stays, spares = [] }: MergeRequest): Merged {
  const parties = [...members, ...others];
  const records = entries.map((entry) => readEntry(format, entry));
  const owners = ownersOf(parties, records);
  const find = partyFinder(parties);
  const isMember = new Set(members);
  const seated = new Set(owners.values());
  const merged: Merged = { seats: [], removed: [], repeated: [], unfit: [] };

  const write = (party: Party, entry: Value | undefined): Value | undefined => {
    const value = entry instanceof Indirect ? entry : format.write(party, entry);
    if (!(value instanceof Unfit)) return value;
    merged.unfit.push({ name: fullName(party), why: value });
    return value.remainder;
  };

  /** Whether an entry that nobody owns stays as it is. */
  const keepsStranger = (record: Party | undefined, origin: number): boolean => {
    const name = record && fullName(record);
    if (!record || !name) return true;
    const twin = find(record);
    if (twin && (isMember.has(twin) || stays(twin))) {
      merged.repeated.push({ origin, name });
      return true;
    }
    // "A and B" in one entry cannot be updated, but neither of them needs another.
    const parts = twin ? [] : splitGroup(name);
    const group = parts.length > 1 ? parts.flatMap((part) => find(part) ?? []) : [];
    for (const party of group) seated.add(party);
    return group.length > 0 || stays(twin);
  };

  entries.forEach((entry, origin) => {
    const party = owners.get(origin);
    const record = records[origin];
    if (party && (isMember.has(party) || stays(party))) {
      merged.seats.push({ value: write(party, entry) ?? entry, origin, party });
    } else if (!party && keepsStranger(record, origin)) merged.seats.push({ value: entry, origin });
    else merged.removed.push({ origin, name: fullName(party ?? record ?? {}) });
  });

  const newcomers = members.filter((party) => !seated.has(party));
  const starts = matchParties(
    newcomers,
    spares.map((entry) => format.read(entry)),
  );
  newcomers.forEach((party, index) => {
    const value = write(party, spares[starts[index] ?? spares.length]);
    if (value !== undefined) merged.seats.push({ value, party });
  });
  return merged;
}

/** From the index of an entry to who it is. */
function ownersOf(parties: readonly Party[], records: readonly (Party | undefined)[]): Map<number, Party> {
  const matches = matchParties(parties, records);
  const owners = new Map<number, Party>();
  parties.forEach((party, index) => {
    const match = matches[index];
    if (match !== undefined) owners.set(match, party);
  });
  return owners;
}

/**
 * The seats with the members in the input's order. Other entries keep their places. The input lists people and
 * entities apart and says nothing of how they mix, so each kind moves only among its own seats.
 */
export function inInputOrder(seats: readonly MergedEntry[], members: readonly Party[]): MergedEntry[] {
  const seatOf = new Map(seats.map((seat) => [seat.party, seat]));
  const queueOf = (kind: Party['kind']): Iterator<MergedEntry, undefined> =>
    members.flatMap((party) => (party.kind === kind ? (seatOf.get(party) ?? []) : [])).values();
  const queues = { person: queueOf('person'), entity: queueOf('entity') };
  const isMember = new Set(members);
  return seats.map((seat) => {
    const kind = seat.party && isMember.has(seat.party) ? seat.party.kind : undefined;
    return (kind && queues[kind].next().value) ?? seat;
  });
}
