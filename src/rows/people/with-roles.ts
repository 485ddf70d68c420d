import { Indirect, isTable, listAt, type Path, textsAt, type Value, valueAt } from '../../documents/value.js';
import { hasRole, type Party } from '../../model/people.js';
import { type Project, partiesOf } from '../../model/project.js';
import type { Row, TargetFile, Unfit } from '../target.js';
import { people } from './list.js';
import type { EntryFormat } from './merge.js';

// One list for authors, maintainers and contributors, in which each entry says what its person is.

const ROLES = ['author', 'maintainer', 'contributor'] as const;
type ListedRole = (typeof ROLES)[number];

/** An entry with only such a role has not worked on the project. It is not read, and never removed. */
const BYSTANDER = /^(?:publisher|distributor|rightsHolder|funder|sponsor)$/i;

export interface RoleFormat {
  /** The key under which an entry has its roles. */
  readonly key: string;
  /** The key holds one role instead of a list. */
  readonly isSingle?: boolean;
  /** The format's word for an author, if it has another besides `author`. */
  readonly author?: string;
  /** An old entry that lacks the key does not get it. */
  readonly onlyIfPresent?: boolean;
}

function roleOf(word: string, { author }: RoleFormat): ListedRole | undefined {
  return word === author ? 'author' : ROLES.find((role) => role === word.toLowerCase());
}

function isBystander(words: readonly string[]): boolean {
  return words.length > 0 && words.every((word) => BYSTANDER.test(word));
}

/** The words that an entry is to have. Those that somesy does not know stay. */
function wantedWords(party: Party, found: readonly string[], format: RoleFormat, file: TargetFile): string[] {
  const synced = ROLES.filter((role) => role !== 'contributor' && !file.skips(`${role}s`));
  const stated = found.map((word) => roleOf(word, format));
  const added = synced.filter((role) => hasRole(party, role) && !stated.includes(role));
  const kept = found.filter((_, index) => {
    const role = stated[index];
    // Everyone has contributed, so this word only makes way for a more exact one.
    if (role === 'contributor') return added.length === 0;
    return !role || !synced.includes(role) || hasRole(party, role);
  });
  return [...kept, ...added.map((role) => (role === 'author' ? (format.author ?? role) : role))];
}

function withRoles(person: EntryFormat, format: RoleFormat, file: TargetFile): EntryFormat {
  const { key, isSingle, onlyIfPresent } = format;
  return {
    read: person.read,
    write(party: Party, entry: Value | undefined): Value | Unfit {
      const written = person.write(party, entry);
      const old = valueAt(entry, [key]);
      if (!isTable(written) || old instanceof Indirect || (onlyIfPresent && entry && old === undefined)) return written;
      const found = textsAt(old);
      const words = wantedWords(party, found, format, file).slice(0, isSingle ? 1 : undefined);
      if (entry && words.join() === found.join()) return written;
      const [first = 'contributor', ...others] = words;
      return { ...written, [key]: isSingle ? first : [first, ...others] };
    },
  };
}

/**
 * A row for such a list. `person` reads and writes all of an entry but its roles. If no entry has a role, the list is
 * one of authors, and stays without roles.
 */
export function peopleWithRoles(path: Path, data: Value, person: EntryFormat, format: RoleFormat): Row {
  const wordsOf = (entry: Value): string[] => textsAt(entry, [format.key]);
  const entries = listAt(data, path);
  if (entries.length > 0 && entries.every((entry) => wordsOf(entry).length === 0)) {
    return people('author', path, person, { required: true });
  }
  const hasWord = (entry: Value, role: ListedRole): boolean =>
    wordsOf(entry).some((word) => roleOf(word, format) === role);
  const partyOf = (entry: Value): Party[] => {
    const record = isBystander(wordsOf(entry)) ? undefined : person.read(entry);
    const roles = ROLES.filter((role) => role !== 'contributor' && hasWord(entry, role)).map((role) => [role, true]);
    return record ? [{ ...record, ...Object.fromEntries(roles) }] : [];
  };
  return {
    field: 'authors',
    read: (shown: Value): Project => ({ people: listAt(shown, path).flatMap(partyOf) }),
    sync(file: TargetFile): void {
      const synced = ROLES.filter((role) => !file.skips(`${role}s`));
      // As in a list of its own, a stranger stays as long as the input names nobody in their role.
      const stated = synced.filter((role) => partiesOf(file.project, role).length > 0);
      const isOpen = (entry: Value): boolean =>
        !stated.includes(ROLES.find((role) => hasWord(entry, role)) ?? 'contributor');
      const hasLeft = (entry: Value): boolean => partyOf(entry).some((record) => file.former?.leaver(record));
      const keeps = (entry: Value): boolean => isBystander(wordsOf(entry)) || (isOpen(entry) && !hasLeft(entry));
      people('author', path, withRoles(person, format, file), {
        members: () => partiesOf(file.project).filter((party) => synced.some((role) => hasRole(party, role))),
        tolerates: () => true,
        keeps,
        onlyIfPresent: true,
        required: true,
      }).sync(file);
    },
  };
}
