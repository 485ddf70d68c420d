import { isList, listAt, type Path, sameValue, type Value, valueAt } from '../../documents/value.js';
import type { Detail } from '../../drafts/draft.js';
import { fullName, type Party, type Role } from '../../model/people.js';
import { type Project, partiesOf } from '../../model/project.js';
import { quote } from '../../model/text.js';
import { isBlank, isWritable, leaveOut, pathToRemove, type SlotRules, warnOfReference } from '../slot.js';
import type { Row, TargetFile } from '../target.js';
import { type EntryFormat, inInputOrder, type Merged, type MergedEntry, mergePeople, readEntry } from './merge.js';

const FIELD_OF_ROLE: Readonly<Record<Role, string>> = {
  author: 'authors',
  publication_author: 'authors',
  maintainer: 'maintainers',
  copyright_holder: 'copyright_holders',
  contributor: 'contributors',
};

export interface PeopleRules extends SlotRules {
  /** The order is the order of a citation, so a difference from the input's is worth a warning. */
  readonly isCitation?: boolean;
  /** Who belongs in the list, where that is not just everyone with the role. */
  members?(file: TargetFile): Party[];
  /** Who else in the input may stay in the list, without being added to it. */
  tolerates?(party: Party): boolean;
  /** Entries that stay although they are nobody in the input. */
  keeps?(entry: Value): boolean;
  /** The merger removes no entry, and leaves that to `finish`. */
  readonly keepsAll?: boolean;
  /** Entries in other places of the file that a new entry may start from. */
  spares?(data: Value): readonly Value[];
  /** A last pass over the merged list, for entries that belong to people without being one. */
  finish?(seats: MergedEntry[], file: TargetFile): MergedEntry[];
}

/** A list of everyone with a role. Where the file has a single entry instead, that form stays while it can. */
export function people(role: Role, path: Path, format: EntryFormat, rules: PeopleRules = {}): Row {
  return {
    field: FIELD_OF_ROLE[role],
    read: (data: Value): Project => readPeople(role, listAt(data, path), format),
    sync: (file: TargetFile): void => syncPeople(file, role, path, format, rules),
  };
}

/** Everyone goes under `people`: many formats do not say who is an entity. */
function readPeople(role: Role, entries: readonly Value[], format: EntryFormat): Project {
  const records = entries.flatMap((entry) => readEntry(format, entry) ?? []);
  return { people: records.map((record) => (role === 'contributor' ? record : { ...record, [role]: true })) };
}

/** Whether an entry stays in the list for `role` although the input does not put it there. */
export function staysIn(project: Project, role: Role, rules: PeopleRules = {}): (party: Party | undefined) => boolean {
  const isUnstated = partiesOf(project, role).length === 0;
  return (party: Party | undefined): boolean => {
    if (rules.keepsAll) return true;
    if (!party) return isUnstated;
    return role === 'contributor' || Boolean(rules.tolerates?.(party)) || (isUnstated && party[role] !== false);
  };
}

function syncPeople(file: TargetFile, role: Role, path: Path, format: EntryFormat, rules: PeopleRules): void {
  const everyone = partiesOf(file.project);
  const members = rules.members?.(file) ?? partiesOf(file.project, role);
  const old = valueAt(file.data, path);
  const entries = listAt(old);
  if (
    everyone.length === 0 ||
    members.length + entries.length === 0 ||
    !isWritable(file, FIELD_OF_ROLE[role], path, rules)
  ) {
    return;
  }

  const isMember = new Set(members);
  const others = everyone.filter((party) => !isMember.has(party));
  const stays = staysIn(file.project, role, rules);
  const merged = mergePeople({ entries, format, members, others, stays, spares: rules.spares?.(file.data) });
  const pathOf = (origin: number | undefined): Path => (isList(old) && origin !== undefined ? [...path, origin] : path);
  report(file, merged, pathOf);

  const unsorted = keepingReferenced(file, merged, entries, pathOf);
  const sorted = inInputOrder(unsorted, members);
  const isOutOfOrder = sorted.some((seat, index) => seat !== unsorted[index]);
  if (isOutOfOrder && file.peopleOrder === 'keep' && rules.isCitation) {
    const remedy = 'Reorder one of the two, or set `people_order = "input"`.';
    file.warn('people-order', 'The authors are in another order than in the input.', remedy, path);
  }
  const arranged = file.peopleOrder === 'input' ? sorted : unsorted;
  const seats = rules.finish?.(arranged, file) ?? arranged;

  const values = seats.map(({ value }) => value);
  const details = detailsOf(seats, entries, format, pathOf);
  if (values.length === 0 && !rules.required) {
    if (entries.length > 0) file.write({ path: pathToRemove(file.data, path, rules), value: undefined }, details);
  } else if (values.length === 1 && !isList(old) && !isBlank(old) && !rules.isStrictList) {
    file.write({ path, value: values[0] }, details);
  } else {
    const origins = isList(old) ? seats.map(({ origin }) => origin) : undefined;
    file.write({ path, value: values, origins, keyOrder: rules.keyOrder }, details);
  }
}

export function report(file: TargetFile, { repeated, unfit }: Merged, pathOf: (origin?: number) => Path): void {
  for (const { origin, name } of repeated) {
    const remedy = 'Remove it by hand, or add this person to the input with an ORCID or email of their own.';
    file.warn(
      'duplicate-entry',
      `${quote(name)} has a second entry here, which stays as it is.`,
      remedy,
      pathOf(origin),
    );
  }
  for (const { name, why } of unfit) {
    leaveOut(file, `${why.remainder ? 'a detail of ' : ''}${quote(name)}`, why.reason, pathOf());
  }
}

/** The seats, and between them the removed entries that an alias points to. */
function keepingReferenced(
  file: TargetFile,
  { seats, removed }: Merged,
  entries: readonly Value[],
  pathOf: (origin: number) => Path,
): MergedEntry[] {
  const kept = removed.filter(({ origin }) => file.isReferenced(pathOf(origin)));
  if (kept.length === 0) return seats;
  for (const { origin } of kept) warnOfReference(file, pathOf(origin));
  const position = (seat: MergedEntry): number => seat.origin ?? entries.length;
  return [...seats, ...kept.map(({ origin }) => ({ origin, value: entries[origin] ?? null }))].sort(
    (a, b) => position(a) - position(b),
  );
}

/** Who is removed, updated and added, and whether the rest moves. */
export function detailsOf(
  seats: readonly MergedEntry[],
  entries: readonly Value[],
  format: EntryFormat,
  pathOf: (origin?: number) => Path,
): Detail[] {
  const nameOf = (entry: Value | undefined): string | undefined =>
    fullName((entry && readEntry(format, entry)) || {}) || undefined;
  const origins = seats.flatMap(({ origin }) => origin ?? []);
  const stays = new Set(origins);
  const details: Detail[] = [];
  entries.forEach((from, origin) => {
    if (!stays.has(origin)) details.push({ path: pathOf(origin), from, to: undefined, person: nameOf(from) });
  });
  for (const { value: to, origin } of seats) {
    const from = entries[origin ?? entries.length];
    if (!sameValue(from, to)) details.push({ path: pathOf(origin), from, to, person: nameOf(to) });
  }
  if (origins.some((origin, index) => origin < (origins[index - 1] ?? 0))) {
    const names = (order: readonly number[]): string[] => order.flatMap((origin) => nameOf(entries[origin]) ?? []);
    details.push({ path: pathOf(), from: names(origins.toSorted((a, b) => a - b)), to: names(origins) });
  }
  return details;
}
