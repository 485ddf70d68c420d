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
  const byNewName: Pairing = (open, free) =>
    open.map((record) => {
      const fitting = free.filter((other) => isNewName(record, other));
      const [only = {}] = fitting;
      const isOnlyPair = fitting.length === 1 && open.filter((rival) => isNewName(rival, only)).length === 1;
      return isOnlyPair ? free.indexOf(only) : undefined;
    });
  return pairInTurn(records, others, [byName, byIdentity, byLikeness, byNewName]);
}

/**
 * Whether a name may have been changed: a typing mistake was corrected, or someone kept their given name and took
 * another family name.
 */
function isNewName(a: Party, b: Party): boolean {
  const differs = (key: 'orcid' | 'email'): boolean => Boolean(a[key] && b[key] && a[key] !== b[key]);
  const [left, right] = [wordsOf(a), wordsOf(b)];
  if (differs('orcid') || differs('email') || left.length < 2 || right.length < 2) return false;
  const hasSameGivenName = left[0] === right[0] && (left[0]?.length ?? 0) > 1;
  return hasSameGivenName || distance(left.join(' '), right.join(' ')) <= Math.min(2, left.join('').length / 4);
}
