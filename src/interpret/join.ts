import { groupBy } from '../group-by.js';
import { fullNameKey } from '../model/identity-keys.js';
import type { Party } from '../model/people.js';
import { isAuthor, type PeopleList, type PersonMention } from './mentions.js';
import { classify } from './names.js';
import { haveSameWords, loginIn, loginsOf, mayBeOneName, wordsOf } from './similar-names.js';

/** All mentions of one person or organisation, the most trusted first. */
export type Mentions = [PersonMention, ...PersonMention[]];

/** A reason to take two records for one person: they share a key, and pass the test. */
interface Evidence {
  keys(record: Party): (string | undefined)[];
  holds?(a: Party, b: Party): boolean;
  /** It counts only if it fits no one else. */
  readonly isGuess?: boolean;
}

const emailOf = (record: Party): string | undefined => record.email?.toLowerCase();
const isEntity = (record: Party): boolean => classify(record).kind === 'entity';
const areOfOneKind = (a: Party, b: Party): boolean => isEntity(a) === isEntity(b);
const arePeople = (a: Party, b: Party): boolean => !isEntity(a) && !isEntity(b);
const isLoginOf = (login: Party, owner: Party): boolean => loginsOf(owner).includes(loginIn(login) ?? '');

/** An ORCID or email may have been copied from a colleague, so the names must have something in common. */
export function mayBeRenamed(a: Party, b: Party): boolean {
  const words = wordsOf(b);
  return [a, b].some(loginIn) || wordsOf(a).some((word) => word.length > 1 && words.includes(word));
}

/** Whether one name is a shorter form of the other, such as `Tool Developers` and `Tool Core Developers`. */
function isShorterName(a: Party, b: Party): boolean {
  const words = wordsOf(b);
  return wordsOf(a).every((word) => words.includes(word));
}

/** The kinds of evidence that two records are about the same person, with the strongest one first. */
const EVIDENCE: readonly Evidence[] = [
  { keys: (record) => [record.orcid, emailOf(record)].map((key) => key && `${key} ${fullNameKey(record)}`) },
  { keys: (record) => [fullNameKey(record)] },
  { keys: (record) => [record.rorid] },
  { keys: (record) => [record.orcid], holds: mayBeRenamed, isGuess: true },
  {
    keys: (record) => [wordsOf(record).join(''), ...wordsOf(record)],
    holds: (a, b) => haveSameWords(wordsOf(a), wordsOf(b)),
  },
  { keys: (record) => [emailOf(record)], holds: (a, b) => areOfOneKind(a, b) && mayBeRenamed(a, b), isGuess: true },
  { keys: wordsOf, holds: (a, b) => arePeople(a, b) && mayBeOneName(wordsOf(a), wordsOf(b)), isGuess: true },
  {
    keys: (record) => [`${wordsOf(record)[0]} ${wordsOf(record).at(-1)}`],
    holds: (a, b) => isEntity(a) && isEntity(b) && (isShorterName(a, b) || isShorterName(b, a)),
    isGuess: true,
  },
  {
    keys: (record) => [loginIn(record), ...loginsOf(record)],
    holds: (a, b) => arePeople(a, b) && (isLoginOf(a, b) || isLoginOf(b, a)),
    isGuess: true,
  },
];

/** Joins the lists into one, in the order of the first. Two entries of one list are never joined. */
export function joinLists(lists: readonly PeopleList[]): Mentions[] {
  let everyone: Mentions[] = [];
  for (const list of lists) {
    const matches = new Map<PersonMention, Mentions>();
    for (const evidence of EVIDENCE) match(evidence, list, everyone, matches);
    for (const [mention, known] of matches) known.push(mention);
    everyone = withNewcomers(everyone, list, matches);
  }
  return everyone;
}

/** Adds to `matches` the entries of `list` that `evidence` shows to be among `everyone`. */
function match(
  { keys, holds, isGuess }: Evidence,
  list: PeopleList,
  everyone: readonly Mentions[],
  matches: Map<PersonMention, Mentions>,
): void {
  if (everyone.length === matches.size) return;
  const open = list.filter((mention) => !matches.has(mention) && keys(mention.record).some(Boolean));
  if (open.length === 0) return;
  const taken = new Set(matches.values());
  const keyed = everyone
    .filter((known) => !taken.has(known))
    .flatMap((known) => known.flatMap(({ record }) => keys(record).map((key) => ({ key, record, known }))));
  const index = groupBy(keyed, ({ key }) => key);

  const candidates = open.map((mention) => {
    const fitting = keys(mention.record)
      .flatMap((key) => (key && index.get(key)) || [])
      .filter(({ record, known }) => (holds?.(mention.record, record) ?? true) && !hasOtherOrcid(known, mention));
    return { mention, fitting: [...new Set(fitting.map(({ known }) => known))] };
  });
  const claims = groupBy(
    candidates.flatMap(({ fitting }) => fitting),
    (known) => known,
  );
  for (const { mention, fitting } of candidates) {
    const known = fitting.find((candidate) => !taken.has(candidate));
    if (!known || (isGuess && (fitting.length > 1 || claims.get(known)?.length !== 1))) continue;
    matches.set(mention, known);
    taken.add(known);
  }
}

function hasOtherOrcid(known: Mentions, { record }: PersonMention): boolean {
  const orcids = known.flatMap((mention) => mention.record.orcid ?? []);
  return record.orcid !== undefined && orcids.length > 0 && !orcids.includes(record.orcid);
}

/**
 * In a citation the order matters, so a new person goes before the next known one. In other lists, new people go to the
 * end.
 */
function withNewcomers(
  everyone: Mentions[],
  list: PeopleList,
  matches: ReadonlyMap<PersonMention, Mentions>,
): Mentions[] {
  const before = new Map<Mentions, Mentions[]>();
  let waiting: Mentions[] = [];
  for (const mention of list) {
    const known = matches.get(mention);
    if (!known) waiting.push([mention]);
    else if (mention.kind === 'citation' && isAuthor(mention.record)) {
      before.set(known, waiting);
      waiting = [];
    }
  }
  return [...everyone.flatMap((known) => [...(before.get(known) ?? []), known]), ...waiting];
}
