// Tells a corrected entry in a list of people from one person who has left and another who has joined.

import { distance } from 'fastest-levenshtein';
import { groupBy } from '../group-by.js';
import { matchParties } from '../model/identity.js';
import { nameKey } from '../model/names.js';
import { fullName, type Party } from '../model/people.js';
import { joinLists, mayBeRenamed } from './join.js';
import type { PeopleList } from './mentions.js';
import { classify } from './names.js';
import { wordsOf } from './similar-names.js';

/** For each of `records`, the index of its partner in `others`. */
type Pairing = (records: readonly Party[], others: readonly Party[]) => (number | undefined)[];

const byName: Pairing = (records, others) => {
  const indexes = groupBy(others.keys(), (index) => nameKey(fullName(others[index] ?? {})));
  return records.map((record) => {
    const candidates = indexes.get(nameKey(fullName(record))) ?? [];
    // Of two people with one name, the details decide.
    const namesakes = candidates.map((index) => others[index]);
    const [best = 0] = namesakes.length > 1 ? matchParties([record], namesakes) : [];
    return candidates.splice(best, 1)[0];
  });
};

/** A successor may keep the mailbox of a role, such as that of the maintainer. Then the names have nothing in common. */
const byIdentity: Pairing = (records, others) =>
  matchParties(records, others).map((match, index) => {
    const pair = [records[index] ?? {}, others[match ?? -1] ?? {}] as const;
    return mayBeRenamed(...pair) || pair.every((record) => classify(record).kind === 'entity') ? match : undefined;
  });

const byLikeness: Pairing = (records, others) => {
  const listOf = (list: readonly Party[], file: string): PeopleList =>
    list.map((record, index) => ({ file, kind: 'manifest', spelling: String(index), record }));
  const matches = records.map((): number | undefined => undefined);
  for (const [first, second] of joinLists([listOf(records, 'records'), listOf(others, 'others')])) {
    if (second) matches[Number(first.spelling)] = Number(second.spelling);
  }
  return matches;
};

function pairInTurn(
  records: readonly Party[],
  others: readonly Party[],
  pairings: readonly Pairing[],
): (Party | undefined)[] {
  const partners = records.map((): Party | undefined => undefined);
  for (const pairing of pairings) {
    const taken = new Set(partners);
    const open = [...records.entries()].filter(([index]) => !partners[index]);
    const free = others.filter((other) => !taken.has(other));
    if (open.length === 0 || free.length === 0) break;
    const unpaired = open.map(([, record]) => record);
    const matches = pairing(unpaired, free);
    for (const [at, [index]] of open.entries()) partners[index] = free[matches[at] ?? -1];
  }
  return partners;
}

/** Finds the matching one of `parties` for each record of a file. A short name, initials or a login are enough. */
export function recognise(records: readonly Party[], parties: readonly Party[]): (Party | undefined)[] {
  const byOtherName: Pairing = (open, free) => {
    const names = new Map(
      free.flatMap(({ other_names = [] }, index) => other_names.map((name) => [nameKey(name), index])),
    );
    return open.map((record) => names.get(nameKey(fullName(record))));
  };
  const isAnother = (record: Party | undefined, party: Party | undefined): boolean =>
    Boolean(record?.orcid && party?.orcid && record.orcid !== party.orcid);
  return pairInTurn(records, parties, [byIdentity, byName, byOtherName, byLikeness]).map((party, index) =>
    isAnother(records[index], party) ? undefined : party,
  );
}

/** For each entry of a list, the entry for the same person in another state of that list. */
export function pairRecords(records: readonly Party[], others: readonly Party[]): (Party | undefined)[] {
  return pairInTurn(records, others, [byName, byIdentity, byLikeness, byNewName]);
}

/** Someone has corrected a typing mistake, or has taken another family name. */
const byNewName: Pairing = (records, others) => {
  // Where several have left and several have joined, a shared given name is chance.
  const isSingleChange = records.length === 1 || others.length === 1;
  const fits = (a: Party, b: Party): boolean =>
    hasSameDetails(a, b) && (isTypingMistake(a, b) || (isSingleChange && hasSameGivenName(a, b)));
  return records.map((record) => {
    const [only, second] = others.filter((other) => fits(record, other));
    const isOnlyPair = only && !second && records.filter((rival) => fits(rival, only)).length === 1;
    return isOnlyPair ? others.indexOf(only) : undefined;
  });
};

/** A new name leaves the rest of an entry as it is, and another person has other details or none. */
function hasSameDetails(a: Party, b: Party): boolean {
  return a.orcid === b.orcid && a.email === b.email && a.affiliation === b.affiliation;
}

function isTypingMistake(a: Party, b: Party): boolean {
  const [left, right] = [wordsOf(a).join(' '), wordsOf(b).join(' ')];
  return left.includes(' ') && distance(left, right) <= Math.min(2, left.length / 5);
}

function hasSameGivenName(a: Party, b: Party): boolean {
  const [[given = '', ...family], right] = [wordsOf(a), wordsOf(b)];
  return given.length > 1 && given === right[0] && family.length > 0 && right.length > 1;
}
