import { distance } from 'fastest-levenshtein';
import { inReadingOrder } from '../model/names.js';
import { fullName, type Party } from '../model/people.js';

// Guesses at whether two names are one person's. A sync makes none of them, but here someone would be cited twice.

/** Letters that Unicode does not take apart into a base and an accent. */
const LETTERS: Readonly<Record<string, string>> = { ß: 'ss', ø: 'o', ł: 'l', đ: 'd', ı: 'i', æ: 'a', œ: 'o', ð: 'd' };
const TITLES = /^(?:dr|prof|phd|jr|sr|ii|iii)$/;

/** Short given names that no rule finds, each with the starts of its long forms. */
const SHORT_NAMES = [
  'andy:andr becky:rebec beth:eli bill:will billy:will bob:robert charlie:charl chuck:charl danny:dan dave:david',
  'dick:richard drew:andrew eddie:edw greg:gregor hank:henry harry:henry jack:john jake:jacob jamie:james',
  'jenny:jenn jim:james jimmy:james joe:jos joey:jos johnny:john kate:kath,cath katie:kath,cath larry:lawr,laur',
  'liz:eli maggie:marg meg:marg mike:mich misha:mi nate:nath nick:nic,nik peggy:marg rick:richard sasha:ale',
  'steve:steph sue:sus ted:theo,edw tom:thom tommy:thom tony:ant vicky:vic zach:zac zack:zac',
  'al:alan,alb,alex,alf ed:edw,edm,edg,edu jo:joan,joh,jos',
];

let startsByShortName: ReadonlyMap<string, readonly string[]> | undefined;

/** The table is built on use, because few runs compare names in this way. */
function startsOfLongNames(short: string): readonly string[] {
  startsByShortName ??= new Map(
    SHORT_NAMES.flatMap((line) => line.split(' ')).map((entry) => {
      const [name = '', ...starts] = entry.split(/[:,]/);
      return [fold(name), starts];
    }),
  );
  return startsByShortName.get(short) ?? [];
}

/** The words are cached, because joining asks for the words of each record many times. */
const knownWords = new WeakMap<Party, string[]>();

/** The words of a name in reading order, without case, accents and titles. `Müller` and `Mueller` give the same. */
export function wordsOf(party: Party): string[] {
  const words = knownWords.get(party) ?? wordsIn(fullName(party));
  knownWords.set(party, words);
  return words;
}

function wordsIn(text: string): string[] {
  const name = inReadingOrder(text.replace(/(?<=\S) ?\(.*?\)| ["\u201C].*?["\u201D]/g, ''));
  const words = name
    .replace(/^the /i, '')
    // `JR Smith` has two initials.
    .replace(/\b(\p{Lu})(\p{Lu})\b(?= )/gu, '$1 $2')
    .split(/[\s.,_-]+/)
    .map(fold);
  return words.filter((word) => word !== '' && !TITLES.test(word));
}

function fold(word: string): string {
  return [...word.normalize('NFKD').toLowerCase()]
    .map((letter) => LETTERS[letter] ?? letter)
    .join('')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/(?<=[aou])e|(?<=a)a/g, '');
}

/** Whether two names have the same words, in any order and however they are hyphenated. */
export function haveSameWords(a: readonly string[], b: readonly string[]): boolean {
  return a.join('') === b.join('') || a.toSorted().join() === b.toSorted().join();
}

/**
 * Whether one name may be a variant of the other, with initials, a short given name, fewer parts or a typing mistake.
 */
export function mayBeOneName(a: readonly string[], b: readonly string[]): boolean {
  const [shorter, longer] = a.length <= b.length ? [a, b] : [b, a];
  const family = shorter.at(-1);
  if (!family || shorter.length < 2) return false;
  const given = shorter.slice(0, -1);
  // The second of two family names is often left out, and then the given name has to be the first word.
  return longer.some((word, at) => {
    const isLast = at === longer.length - 1;
    if (at === 0 || family.length < 2 || !(isLast || fitsGiven(given[0] ?? '', longer[0] ?? ''))) return false;
    const hasSlip = isLast && given.join() === longer.slice(0, at).join() && isSlip(family, word);
    return hasSlip || (word === family && fitInOrder(given, longer.slice(0, at)));
  });
}

/** Whether each given name fits one of `all`, in order. Only a name in full may stand for a middle name. */
function fitInOrder(given: readonly string[], all: readonly string[]): boolean {
  let next = 0;
  return given.every((word, index) => {
    const fits = (other: string, at: number): boolean =>
      at >= next && (index === 0 && at > 0 ? word.length > 1 && word === other : fitsGiven(word, other));
    next = all.findIndex(fits) + 1;
    return next > 0;
  });
}

function fitsGiven(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  // One more letter makes another name more often than a longer one: Daniel and Daniela.
  // So do two letters alone: Li and Lijuan.
  if (long.startsWith(short) && short.length !== 2) return short.length === 1 || long.length !== short.length + 1;
  if (short === long) return true;
  if (isSlip(short, long) && short.at(-1) === long.at(-1)) return true;
  return startsOfLongNames(short).some((start) => long.startsWith(start));
}

function isSlip(a: string, b: string): boolean {
  return Math.min(a.length, b.length) >= 6 && distance(a, b) === 1;
}

/** The logins that someone of this name may have chosen, and those that they are known to have. */
export function loginsOf(party: Party): string[] {
  const words = wordsOf(party);
  const [given = '', family = ''] = [words[0], words.at(-1)];
  const initials = words.slice(0, -1).map((word) => word.charAt(0));
  const made = [given + family, family + given, initials.join('') + family, given.charAt(0) + family, given, family];
  const mailbox = party.email?.replace(/^\d+\+|@.*/g, '');
  const known = [party.alias, mailbox, mailbox?.split('.')[0], /github\.com\/([^/]+)/.exec(party.website ?? '')?.[1]];
  return [...(words.length > 1 ? [...made, given + family.charAt(0)] : []), ...known.map((text) => fold(text ?? ''))]
    .map(loginKey)
    .filter(Boolean);
}

/** If the name in a record is only one word, this returns it as a login. */
export function loginIn(party: Party): string | undefined {
  return /\s/.test(fullName(party)) ? undefined : loginKey(fold(fullName(party)));
}

function loginKey(login: string): string {
  return login.replace(/(?<=\D{4})\d+$/, '');
}
