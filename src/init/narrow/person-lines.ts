import { partyFinder } from '../../model/identity.js';
import { nameKey } from '../../model/names.js';
import { fullName, hasRole } from '../../model/people.js';
import type { Change } from '../../sync/changes.js';
import { isCitation } from '../harvest.js';
import type { Person, ProposedFile } from '../proposal.js';

/**
 * Adds lines to people that prevent the changes to a file. It tries the mildest kind first: another name, then a skip
 * for an existing entry, then a skip for an addition. One kind may make the others needless, so each call adds only
 * one. Returns `undefined` if no kind is left.
 */
export function withLinesAgainst(
  people: readonly Person[],
  changes: readonly Change[],
  synced: ProposedFile,
  mayBeSpelling: boolean,
): Person[] | undefined {
  const { file } = synced;
  const { listed, absent } = whoChanges(people, changes, file);
  const withAbsent = (all: readonly Person[]): Person[] =>
    updated(all, absent, ({ skips }) => ({ skips: [...skips, { file, reason: 'absent' }] }));
  const newSpellings = (person: Person): string[] =>
    spellingsIn(file, person).filter((name) => !person.otherNames.some((other) => other.name === name));
  const withNewSpellings = listed.filter((person) => mayBeSpelling && newSpellings(person).length > 0);
  if (withNewSpellings.length > 0) {
    // A citation file has room for everyone, so another name for one person changes nothing for someone whom it lacks.
    return updated(isCitation(synced) ? withAbsent(people) : people, withNewSpellings, (person) => ({
      otherNames: [...person.otherNames, ...[...new Set(newSpellings(person))].map((name) => ({ name, file }))],
    }));
  }
  if (listed.length > 0) {
    return updated(people, listed, (person) => ({
      skips: [...person.skips, { file, reason: 'different' }],
      otherNames: person.otherNames.filter((other) => other.file !== file || !isNeedless(file, person, other.name)),
    }));
  }
  return absent.length > 0 ? withAbsent(people) : undefined;
}

/**
 * Adds the lines that a citation file needs for certain, which takes no trial to see: a skip for each author whom it
 * lacks, and another name for each entry that a sync would not recognise.
 */
export function withEvidentLines(people: readonly Person[], { file }: ProposedFile): Person[] {
  const find = partyFinder(people.map(({ party }) => party));
  return people.map((person) => {
    if (!hasRole(person.party, 'publication_author')) return person;
    const [mention, another] = person.mentions.filter((each) => each.file === file);
    if (!mention) return { ...person, skips: [...person.skips, { file, reason: 'absent' }] };
    const isKnown = another || find(mention.record) || person.otherNames.some(({ name }) => name === mention.spelling);
    return isKnown ? person : { ...person, otherNames: [...person.otherNames, { name: mention.spelling, file }] };
  });
}

/** The people whom the changes are about, divided into those that the file lists and those that it lacks. */
function whoChanges(
  people: readonly Person[],
  changes: readonly Change[],
  file: string,
): { listed: Person[]; absent: Person[] } {
  const open = people.filter(({ skips }) => !skips.some((skip) => skip.file === file));
  const namedBy = (some: readonly Change[]): Person[] => {
    const names = new Set(some.map(({ person }) => nameKey(person ?? '')));
    return open.filter((person) =>
      [fullName(person.party), ...spellingsIn(file, person)].some((name) => names.has(nameKey(name))),
    );
  };
  const isListed = (person: Person): boolean => spellingsIn(file, person).length > 0;
  const added = namedBy(changes.filter(({ from }) => from === null));
  const edited = namedBy(changes.filter(({ from }) => from !== null));
  // If two people have the same name, the one to be added is the one that the file lacks.
  const absent = added.filter((person) => !isListed(person));
  const absentNames = new Set(absent.map(({ party }) => fullName(party)));
  const unrecognised = added.filter((person) => isListed(person) && !absentNames.has(fullName(person.party)));
  return { listed: [...edited.filter(isListed), ...unrecognised], absent };
}

function spellingsIn(file: string, { mentions }: Person): string[] {
  return mentions.filter((mention) => mention.file === file).map(({ spelling }) => spelling);
}

function updated(
  people: readonly Person[],
  some: readonly Person[],
  change: (person: Person) => Partial<Person>,
): Person[] {
  const chosen = new Set(some);
  return people.map((person) => (chosen.has(person) ? { ...person, ...change(person) } : person));
}

/**
 * Once a file is skipped, its spelling is needed only if a sync would not recognise it, or if another file has it too.
 */
function isNeedless(file: string, { party, mentions }: Person, name: string): boolean {
  const isElsewhere = mentions.some((mention) => mention.file !== file && mention.spelling === name);
  return nameKey(name) === nameKey(fullName(party)) && (name === fullName(party) || !isElsewhere);
}
