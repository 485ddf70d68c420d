import { nameKey } from '../../model/names.js';
import { fullName, type Party } from '../../model/people.js';
import type { Change } from '../../sync/changes.js';
import { isSite } from '../harvest.js';
import { isAuthor } from '../people/lists.js';
import type { Person, Proposal, SyncedFile } from '../proposal.js';
import type { InitRun } from '../run.js';
import { filesSkipping, withoutSkips } from './fields.js';
import { tryOut } from './trial.js';

/** Whether an entry that was read from a file belongs to the list of that name. */
export const LISTS: Readonly<Record<string, (record: Party) => boolean>> = {
  authors: isAuthor,
  maintainers: ({ maintainer }: Party): boolean => Boolean(maintainer),
  contributors: (record: Party): boolean => !isAuthor(record) && !record.maintainer && !record.copyright_holder,
  copyright_holders: ({ copyright_holder }: Party): boolean => Boolean(copyright_holder),
};

/** A place for one person offers itself to the next in line, so that a few rounds may be needed, but not many. */
const MOST_ROUNDS = 5;

/**
 * Replaces the skip of a list, or of a detail such as `email`, by lines on the few people whom it is about. Authors are
 * worth any number of those, since a new one must reach the file.
 */
export function narrowToPeople(init: InitRun, proposal: Proposal, field: string): Proposal {
  const hasField = LISTS[field] ?? ((record: Party): boolean => Boolean(Reflect.get(record, field)));
  let result = proposal;
  for (const synced of filesSkipping(proposal, field).filter((file) => !file.isPart && !isSite(file))) {
    const listed = result.people.filter(({ mentions }) =>
      mentions.some(({ file, record }) => file === synced.file && hasField(record)),
    );
    const narrowed = listed.length > 0 ? settle(init, withoutSkips(result, field, [synced]), synced, field) : undefined;
    if (!narrowed) continue;
    const added = skipCount(narrowed) - skipCount(result);
    if (field === 'authors' || added <= listed.length / (field in LISTS ? 2 : 3)) result = narrowed;
  }
  return result;
}

function skipCount({ people }: Proposal): number {
  return people.reduce((sum, { skips }) => sum + skips.length, 0);
}

/** Adds lines to people until the file stays as it is. Nothing if that cannot be done. */
function settle(init: InitRun, proposal: Proposal, synced: SyncedFile, field: string): Proposal | undefined {
  let result = proposal;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const trial = tryOut(init, result);
    if (trial.hasFailed) return undefined;
    const changes = trial.unwanted(synced);
    if (changes.length === 0) return result;
    const people = prevent(result.people, changes, synced.file, field in LISTS);
    if (!people) return undefined;
    result = { ...result, people };
  }
  return undefined;
}

/** Takes the mildest step that is left. Each may make the later ones needless, so only one is taken at a time. */
function prevent(
  people: readonly Person[],
  changes: readonly Change[],
  file: string,
  mayBeSpelling: boolean,
): Person[] | undefined {
  const spellingsIn = ({ mentions }: Person): string[] =>
    mentions.filter((mention) => mention.file === file).map(({ spelling }) => spelling);
  const namedBy = (some: readonly Change[]): Person[] => {
    const names = new Set(some.map(({ person }) => nameKey(person ?? '')));
    const isNamed = (person: Person): boolean =>
      [fullName(person.party), ...spellingsIn(person)].some((name) => names.has(nameKey(name)));
    return people.filter((person) => !person.skips.some((skip) => skip.file === file) && isNamed(person));
  };
  const isListed = (person: Person): boolean => spellingsIn(person).length > 0;
  const [added = [], edited = []] = [true, false].map((isNew) =>
    namedBy(changes.filter(({ from }) => (from === null) === isNew)),
  );
  // Of namesakes, the one to be added is the one whom the file lacks.
  const absent = added.filter((person) => !isListed(person));
  const absentNames = new Set(absent.map(({ party }) => fullName(party)));
  const unrecognised = added.filter((person) => isListed(person) && !absentNames.has(fullName(person.party)));
  const changed = [...edited.filter(isListed), ...unrecognised];
  const unkept = (person: Person): string[] => spellingsIn(person).filter((name) => !person.otherNames.includes(name));
  const update = (some: readonly Person[], change: (person: Person) => Partial<Person>): Person[] | undefined => {
    const chosen = new Set(some);
    return chosen.size > 0
      ? people.map((person) => (chosen.has(person) ? { ...person, ...change(person) } : person))
      : undefined;
  };

  const keepSpelling = (person: Person): Partial<Person> => ({
    otherNames: [...new Set([...person.otherNames, ...unkept(person)])],
  });
  const skipEntry = (person: Person): Partial<Person> => ({
    skips: [...person.skips, { file, reason: 'different' }],
    // A spelling that did not help is needed only to recognise the entry.
    otherNames: person.otherNames.filter((name) => !isOnlyFor(file, person, name)),
  });
  const skipAddition = ({ skips }: Person): Partial<Person> => ({ skips: [...skips, { file, reason: 'absent' }] });
  return (
    update(
      changed.filter((person) => mayBeSpelling && unkept(person).length > 0),
      keepSpelling,
    ) ??
    update(changed, skipEntry) ??
    update(absent, skipAddition)
  );
}

/** Whether a spelling is one that a sync recognises anyway, and that no other file is known to need. */
function isOnlyFor(file: string, { party, mentions }: Person, name: string): boolean {
  const isElsewhere = mentions.some((mention) => mention.file !== file && mention.spelling === name);
  return nameKey(name) === nameKey(fullName(party)) && (name === fullName(party) || !isElsewhere);
}
