import { isList, listAt, type Path, type Value, valueAt } from '../../documents/value.js';
import { namesNoOne } from '../../model/names.js';
import { fullName, hasRole, type Party, type Role } from '../../model/people.js';
import { type Project, partiesOf } from '../../model/project.js';
import { isBlank, isWritable, pathToRemove, type SlotRules, warnOfReference } from '../slot.js';
import type { Row, TargetFile } from '../target.js';
import {
  type EntryFormat,
  inInputOrder,
  type Merged,
  type MergedEntry,
  type MergeRequest,
  mergePeople,
  readEntry,
} from './merge.js';
import { detailsOf, type PathOfEntry, warnOfMerge } from './report.js';

const FIELD_OF_ROLE: Readonly<Record<Role, string>> = {
  author: 'authors',
  publication_author: 'authors',
  maintainer: 'maintainers',
  copyright_holder: 'copyright_holders',
  contributor: 'contributors',
};

type PeopleList = Pick<MergeRequest, 'entries' | 'format' | 'members'>;

export interface PeopleRules extends SlotRules {
  /** The list gives the order of authors in a citation, so there is a warning if the input has another order. */
  readonly isCitation?: boolean;
  /** Selects who belongs in the list. By default, that is everyone with the role. */
  members?(file: TargetFile): readonly Party[];
  /** The members include authors, for whom the file has no other place. */
  readonly holdsAuthors?: boolean;
  /** Whether someone from the input may stay in the list without being a member. They are never added. */
  tolerates?(party: Party): boolean;
  /** Whether an entry stays although it matches nobody in the input. */
  keeps?(entry: Value): boolean;
  /** The merger removes no entry. `finish` must do that instead. */
  readonly keepsAll?: boolean;
  /** Entries in other places of the file. A new entry starts as a copy of one, if that is for the same person. */
  spares?(data: Value): readonly Value[];
  /**
   * A last pass over the merged list. It handles entries that are not people but belong to one, such as CodeMeta's
   * roles.
   */
  finish?(entries: MergedEntry[], file: TargetFile): MergedEntry[];
}

/**
 * A row for the list of everyone with a role. If the file has a single entry instead of a list, it keeps that form for
 * as long as there is only one.
 */
export function people(role: Role, path: Path, format: EntryFormat, rules: PeopleRules = {}): Row {
  return {
    field: FIELD_OF_ROLE[role],
    read: (data: Value): Project => readPeople(role, listAt(data, path), format),
    sync: (file: TargetFile): void => syncPeople(file, role, path, format, rules),
  };
}

/** Everyone is returned under `people`, because many formats do not say who is an entity. */
function readPeople(role: Role, entries: readonly Value[], format: EntryFormat): Project {
  const records = entries.flatMap((entry) => readEntry(format, entry) ?? []);
  const named = records.filter((record) => !namesNoOne(fullName(record)));
  return { people: named.map((record) => (role === 'contributor' ? record : { ...record, [role]: true })) };
}

/** Makes the test for whether an entry stays in the list for `role`, although the input does not put it there. */
function staysIn(project: Project, role: Role, rules: PeopleRules): (party: Party | undefined) => boolean {
  // A list is open if the input gives nobody the role. It is always open for copyright holders, who may be unknown.
  let isOpen: boolean | undefined;
  return (party: Party | undefined): boolean => {
    isOpen ??= role === 'copyright_holder' || partiesOf(project, role).length === 0;
    if (rules.keepsAll) return true;
    if (!party) return isOpen;
    return role === 'contributor' || Boolean(rules.tolerates?.(party)) || (isOpen && party[role] !== false);
  };
}

/**
 * Whether an entry is for someone who leaves the project in this run, and was in the list for `role` by their role.
 * Even an open list then loses them. Nobody who has left is a maintainer, whatever the input said of them.
 */
export function hasLeftList(file: TargetFile, record: Party, role: Role, rules: PeopleRules = {}): boolean {
  const leaver = file.former?.leaver(record);
  if (!leaver) return false;
  return role === 'maintainer' || hasRole(leaver, role) || Boolean(rules.holdsAuthors && leaver.author);
}

/** The parties that are not among `members`. */
function besides(parties: readonly Party[], members: readonly Party[]): Party[] {
  const isMember = new Set(members);
  return parties.filter((party) => !isMember.has(party));
}

/** Merges the entries of one list of a file with the input. */
export function mergeInto(file: TargetFile, role: Role, list: PeopleList, rules: PeopleRules): Merged {
  return mergePeople({
    entries: list.entries,
    format: list.format,
    members: list.members,
    others: besides(partiesOf(file.project), list.members),
    stays: staysIn(file.project, role, rules),
    skips: (party: Party): boolean => party.skip !== undefined && file.skipsParty(party),
    keeps: rules.keeps,
    hasLeft: (record: Party): boolean => !rules.keepsAll && hasLeftList(file, record, role, rules),
    spares: rules.spares?.(file.data),
  });
}

/** Whether the input says anything about the list for `role`. If it does not, the list is left alone. */
function isStated(project: Project, role: Role): boolean {
  return partiesOf(project).some((party) => role !== 'copyright_holder' || party.copyright_holder !== undefined);
}

function syncPeople(file: TargetFile, role: Role, path: Path, format: EntryFormat, rules: PeopleRules): void {
  const members = rules.members?.(file) ?? partiesOf(file.project, role);
  const entries = listAt(file.data, path);
  const hasNothingToDo = (entries.length === 0 && members.every(file.skipsParty)) || !isStated(file.project, role);
  if (!hasNothingToDo && isWritable(file, FIELD_OF_ROLE[role], path, rules))
    syncList(file, role, path, { entries, format, members }, rules);
}

function syncList(file: TargetFile, role: Role, path: Path, list: PeopleList, rules: PeopleRules): void {
  const { entries, format, members } = list;
  const old = valueAt(file.data, path);
  const merged = mergeInto(file, role, list, rules);
  const pathOf = (origin: number | undefined): Path => (isList(old) && origin !== undefined ? [...path, origin] : path);
  warnOfMerge(file, merged, pathOf);
  const unsorted = keepingReferenced(file, merged, entries, pathOf);
  const arranged = arrange(file, unsorted, members, path, rules);
  const finished = rules.finish?.(arranged, file) ?? arranged;

  const values = finished.map(({ value }) => value);
  const details = detailsOf(finished, entries, format, pathOf);
  if (values.length === 0 && !rules.required) {
    if (entries.length > 0) file.write({ path: pathToRemove(file.data, path, rules), value: undefined }, details);
  } else if (values.length === 1 && !isList(old) && !isBlank(old) && !rules.isStrictList) {
    file.write({ path, value: values[0] }, details);
  } else {
    const origins = isList(old) ? finished.map(({ origin }) => origin) : undefined;
    file.write({ path, value: values, origins, keyOrder: rules.keyOrder }, details);
  }
}

/** Puts the entries in the order that `people_order` asks for, or warns that a citation has another order. */
function arrange(
  file: TargetFile,
  entries: MergedEntry[],
  members: readonly Party[],
  path: Path,
  rules: PeopleRules,
): MergedEntry[] {
  if (file.peopleOrder === 'keep' && !rules.isCitation) return entries;
  if (entries.every(({ party }, place) => party === members[place])) return entries;
  const entities = new Set(file.project.entities);
  const lists = [members.filter((party) => !entities.has(party)), members.filter((party) => entities.has(party))];
  const sorted = inInputOrder(entries, lists);
  const origins = sorted.flatMap(({ origin }) => origin ?? []);
  const movesOnlyNewcomers = origins.every((origin, index) => origin >= (origins[index - 1] ?? 0));
  if (file.peopleOrder === 'input' || (file.placesNewcomers && movesOnlyNewcomers)) return sorted;
  if (sorted.some((entry, index) => entry !== entries[index])) {
    const remedy = 'Reorder one of the two, or set `people_order = "input"`.';
    file.warn('people-order', `The authors are in another order than in ${file.inputName}.`, remedy, path);
  }
  return entries;
}

/** Puts the removed entries that a YAML alias points to back in their places, and warns about them. */
function keepingReferenced(
  file: TargetFile,
  { entries, removed }: Merged,
  old: readonly Value[],
  pathOf: PathOfEntry,
): MergedEntry[] {
  if (removed.length === 0) return entries;
  const kept = removed.filter((origin) => file.isReferenced(pathOf(origin)));
  if (kept.length === 0) return entries;
  for (const origin of kept) warnOfReference(file, pathOf(origin));
  const position = ({ origin }: MergedEntry): number => origin ?? old.length;
  return [...entries, ...kept.map((origin) => ({ origin, value: old[origin] ?? null }))].sort(
    (a, b) => position(a) - position(b),
  );
}
