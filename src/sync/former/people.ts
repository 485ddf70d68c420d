import { partyFinder } from '../../model/identity.js';
import { emailKey, fullNameKey, withFormerNames } from '../../model/identity-keys.js';
import { isNobody } from '../../model/names.js';
import { fullName, type Party } from '../../model/people.js';
import { mapParties, type Project } from '../../model/project.js';

/** Someone as a file, or the input itself, had them before the run. */
export interface OldEntry {
  readonly record: Party;
  readonly isFromInput: boolean;
  /** The run removes an entry with this name from the file. */
  readonly isRemoved: boolean;
  /** Whether the run changes an entry of the file into one for `party`. */
  isUpdatedFor(party: Party): boolean;
}

export interface FormerPeople {
  /** By the key of someone's present name, the names and emails by which a file may still list them. */
  readonly names: ReadonlyMap<string, readonly string[]>;
  readonly emails: readonly string[];
  /** The keys of the names of those who stay, and whom the run's edit of the input takes the role of maintainer from. */
  readonly resigned: ReadonlySet<string>;
  /** Those who are no longer in the input, with the roles that they had. */
  readonly leavers: readonly Party[];
}

/** Compares the people of the input with the entries that a run changes. */
export function formerPeople(
  parties: readonly Party[],
  entries: readonly OldEntry[],
  knownNames?: FormerPeople['names'],
): FormerPeople {
  const names = new Map(knownNames);
  const emails = new Set<string>();
  const resigned = new Set<string>();
  const find = partyFinder(parties);
  for (const { record, isFromInput, isUpdatedFor } of entries) {
    const party = find(record);
    if (!party || !isUpdatedFor(party)) continue;
    const key = fullNameKey(party);
    const addName = (name: string): unknown => names.set(key, [...(names.get(key) ?? []), name]);
    if (fullName(record) && fullNameKey(record) !== key) addName(fullName(record));
    if (isFromInput && record.maintainer && !party.maintainer) resigned.add(key);
    if (!record.email || party.email === undefined || emailKey(record) === emailKey(party)) continue;
    emails.add(emailKey(record));
    addName(record.email);
  }

  const findRenamed = partyFinder(parties.map((party) => withFormerNames(party, names.get(fullNameKey(party)))));
  const gone = entries.filter(
    ({ record, isRemoved }) => isRemoved && !isNobody(fullName(record)) && !findRenamed(record),
  );
  return { names, emails: [...emails], resigned, leavers: leaversIn(gone) };
}

/**
 * Lists each person who has left once. The input is the best source for someone's roles, and a list of authors is the
 * next best.
 */
function leaversIn(entries: readonly OldEntry[]): Party[] {
  const stated = entries.filter(({ isFromInput }) => isFromInput).map(({ record }) => record);
  const listed = entries.filter(({ isFromInput }) => !isFromInput).map(({ record }) => record);
  const authors = listed.filter((record) => record.author || record.publication_author);
  const all = [...stated, ...authors.map((record) => ({ ...record, author: true })), ...listed];
  const find = partyFinder(all);
  const first = new Map(all.toReversed().map((record) => [fullNameKey(record), find(record) ?? record]));
  return [...new Set(first.values())];
}

/**
 * The project, in which everyone is also known by their former names. Someone who resigns is stated to be no maintainer,
 * because a list of maintainers is otherwise left alone once the input has none.
 */
export function withHistory(project: Project, { names, resigned }: FormerPeople): Project {
  if (names.size + resigned.size === 0) return project;
  return mapParties(project, (party) => {
    const key = fullNameKey(party);
    return withFormerNames(resigned.has(key) ? { ...party, maintainer: false } : party, names.get(key));
  });
}
