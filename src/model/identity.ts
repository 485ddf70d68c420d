import {
  affiliationKey,
  emailKey,
  fullNameKey,
  IDENTITY_RULES,
  type IdentityRule,
  idKey,
  SHARED_ID_RULE,
  websiteKey,
} from './identity-keys.js';
import type { Party } from './people.js';

function hasId({ orcid, rorid }: Party): boolean {
  return Boolean(orcid || rorid);
}

/** Whether `rule` may match these two records. This depends only on their kinds and on whether they have ids. */
function canMatch(rule: IdentityRule, a: Party, b: Party): boolean {
  if (rule.comparesIds) return true;
  return !(hasId(a) && hasId(b)) && (rule.holdsFor?.(a.kind, b.kind) ?? true);
}

/** Records with the same key that `canMatch` treats alike. A look-up tests only one of them instead of all. */
interface Group {
  readonly sample: Party;
  /** The positions of the records in their list, in ascending order. */
  readonly positions: number[];
  /** How many of the records are matched already. */
  taken: number;
}

type Index = Map<string, Group[]>;

function addTo(index: Index, key: string, party: Party, position: number): void {
  if (!key) return;
  const groups = index.get(key);
  const group = groups?.find(({ sample }) => sample.kind === party.kind && hasId(sample) === hasId(party));
  if (group) group.positions.push(position);
  else if (groups) groups.push({ sample: party, positions: [position], taken: 0 });
  else index.set(key, [{ sample: party, positions: [position], taken: 0 }]);
}

function nextIn(group: Group | undefined): number {
  return group?.positions[group.taken] ?? Number.POSITIVE_INFINITY;
}

/** Finds the group with the first unmatched record that has one of the keys and may be `party`. */
function firstGroup(rule: IdentityRule, index: Index, keys: readonly string[], party: Party): Group | undefined {
  let first: Group | undefined;
  for (const key of keys) {
    for (const group of index.get(key) ?? []) {
      if (nextIn(group) < nextIn(first) && canMatch(rule, party, group.sample)) first = group;
    }
  }
  return first;
}

/** The state of a matching that is in progress. */
interface Matching {
  readonly parties: readonly Party[];
  /** For each party, the index of its record. */
  readonly matches: (number | undefined)[];
  /** The records. Each one that is matched already is replaced by `undefined`. */
  readonly free: (Party | undefined)[];
  /** How many more matches are possible. */
  remaining: number;
}

function pair(matching: Matching, party: number, record: number): void {
  matching.matches[party] = record;
  matching.free[record] = undefined;
  matching.remaining--;
}

/**
 * Pairs parties and records in their order, for as long as their keys agree. A list that is in sync has the order of
 * the input, so it needs no index. Returns false if the keys disagreed and the rest must be matched by index.
 */
function matchInOrder(matching: Matching, rule: IdentityRule): boolean {
  const { parties, matches, free } = matching;
  let position = 0;
  for (let index = 0; index < free.length; index++) {
    const record = free[index];
    const key = record ? rule.recordKey(record) : '';
    if (!record || key === '') continue;
    for (; ; position++) {
      const party = parties[position];
      if (!party) return true;
      if (matches[position] !== undefined) continue;
      const keys = rule.partyKeys(party);
      if (keys.includes(key) && canMatch(rule, party, record)) break;
      if (keys.some(Boolean)) return false;
    }
    pair(matching, position, index);
  }
  return true;
}

function matchByIndex(matching: Matching, rule: IdentityRule): void {
  const { parties, matches, free } = matching;
  const index: Index = new Map();
  free.forEach((record, position) => {
    if (record) addTo(index, rule.recordKey(record), record, position);
  });
  parties.forEach((party, position) => {
    const group = matches[position] === undefined ? firstGroup(rule, index, rule.partyKeys(party), party) : undefined;
    const match = group?.positions[group.taken++];
    if (match !== undefined) pair(matching, position, match);
  });
}

/** Whether two of the parties have the same key. Empty keys do not count. */
function hasRepeat(parties: readonly Party[], keyOf: (party: Party) => string): boolean {
  const keys = parties.map(keyOf).filter(Boolean);
  return new Set(keys).size < keys.length;
}

function rulesFor(parties: readonly Party[]): readonly IdentityRule[] {
  return hasRepeat(parties, idKey) ? [SHARED_ID_RULE, ...IDENTITY_RULES] : IDENTITY_RULES;
}

/**
 * Finds for each of `parties` the index of its record in `records`. No record is used twice, and the time is linear. If
 * several matches are equally good, the earlier party and the earlier record win.
 */
export function matchParties(
  parties: readonly Party[],
  records: readonly (Party | undefined)[],
): (number | undefined)[] {
  const matches = parties.map((): number | undefined => undefined);
  const matching = { parties, matches, free: records.slice(), remaining: Math.min(parties.length, records.length) };
  if (matching.remaining === 0) return matches;
  for (const rule of rulesFor(parties)) {
    if (!matchInOrder(matching, rule)) matchByIndex(matching, rule);
    if (matching.remaining === 0) break;
  }
  return matches;
}

/** The same matching as `matchParties`, but it gives the party for each record. */
export function ownersOf(parties: readonly Party[], records: readonly (Party | undefined)[]): (Party | undefined)[] {
  const owners = records.map((): Party | undefined => undefined);
  matchParties(parties, records).forEach((match, index) => {
    if (match !== undefined) owners[match] = parties[index];
  });
  return owners;
}

/** Makes a function that finds the party that a record describes. Several records may find the same party. */
export function partyFinder(parties: readonly Party[]): (record: Party) => Party | undefined {
  let rules: readonly IdentityRule[] | undefined;
  const indexes = new Map<IdentityRule, Index>();
  const indexFor = (rule: IdentityRule): Index => {
    const known = indexes.get(rule);
    if (known) return known;
    const index: Index = new Map();
    parties.forEach((party, position) => {
      for (const key of rule.partyKeys(party)) addTo(index, key, party, position);
    });
    indexes.set(rule, index);
    return index;
  };
  return (record: Party): Party | undefined => {
    rules ??= rulesFor(parties);
    for (const rule of rules) {
      const key = rule.recordKey(record);
      const group = key ? firstGroup(rule, indexFor(rule), [key], record) : undefined;
      if (group) return group.sample;
    }
    return undefined;
  };
}

/** The position of a record in a list, and an earlier record that has something in common with it. */
interface Pair {
  readonly index: number;
  readonly first: Party;
}

type Shared = 'id' | 'email' | 'name';

/** The keys that two people must not share, and the exceptions in which they are still two different people. */
const CLASHES: Readonly<Record<Shared, { keyOf(party: Party): string; areApart(a: Party, b: Party): boolean }>> = {
  id: { keyOf: idKey, areApart: (a, b) => Boolean(a.orcid) && fullNameKey(a) !== fullNameKey(b) },
  email: { keyOf: emailKey, areApart: (a, b) => hasId(a) && hasId(b) && idKey(a) !== idKey(b) },
  name: {
    // People with an id or an email are not compared by name, because the two other keys already decide.
    keyOf: (party) =>
      hasId(party) || party.email
        ? ''
        : fullNameKey(party) && `${fullNameKey(party)} ${websiteKey(party)} ${affiliationKey(party)}`,
    areApart: () => false,
  },
};

/** Finds the records that repeat an earlier one. The input must not have any. */
export function findRepeats(parties: readonly Party[]): (Pair & { shared: Shared })[] {
  const repeats = new Map<number, Pair & { shared: Shared }>();
  const isOfOneSort = (a: Party, b: Party): boolean => a.kind === b.kind && hasId(a) === hasId(b);
  for (const shared of ['id', 'email', 'name'] as const) {
    const { keyOf, areApart } = CLASHES[shared];
    if (!hasRepeat(parties, keyOf)) continue;
    const seen = new Map<string, Party[]>();
    parties.forEach((party, index) => {
      const key = keyOf(party);
      const earlier = seen.get(key);
      if (key && !earlier) seen.set(key, [party]);
      if (!earlier) return;
      const first = earlier.find((other) => other.kind === party.kind && !areApart(party, other));
      if (first && !repeats.has(index)) repeats.set(index, { index, first, shared });
      // One record of each sort is enough to find every clash. So many people with one name still take linear time.
      if (!earlier.some((other) => isOfOneSort(other, party))) earlier.push(party);
    });
  }
  return [...repeats.values()].sort((a, b) => a.index - b.index);
}

/** Finds the people who have the same ORCID as an earlier person with another name. One of the two must be wrong. */
export function findSharedOrcids(parties: readonly Party[]): Pair[] {
  if (!hasRepeat(parties, idKey)) return [];
  const firstWith = new Map<string, Party>();
  const pairs: Pair[] = [];
  parties.forEach((party, index) => {
    if (!party.orcid) return;
    const first = firstWith.get(party.orcid);
    if (!first) firstWith.set(party.orcid, party);
    else if (fullNameKey(first) !== fullNameKey(party)) pairs.push({ index, first });
  });
  return pairs;
}
