// https://maven.apache.org/pom.html#Version_Order_Specification

import {
  isDevelopment,
  isRDevelopment,
  parseVersion,
  sameParts,
  type VersionParts,
  withoutV,
  withoutZeros,
} from './parts.js';
import { compareLists, compareNumbers, compareTexts, type OrderedScheme } from './scheme.js';

const SNAPSHOT = '-SNAPSHOT';
/** The qualifiers in ascending order. The empty one is the release, and an unknown one comes after all of them. */
const QUALIFIERS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp'];
const ALIASES = new Map(Object.entries({ ga: '', final: '', release: '', cr: 'rc' }));
const ABBREVIATIONS = new Map(Object.entries({ a: 'alpha', b: 'beta', m: 'milestone' }));

/** A number, a qualifier or a nested list. A list starts at a dash, and at a change between digits and letters. */
type Item = string | readonly Item[];

function isNumber(item: Item): boolean {
  return typeof item === 'string' && /^\d/.test(item);
}

function itemsOf(version: string): Item[] {
  const groups: Item[][] = [[]];
  const tokens = [...version.toLowerCase().matchAll(/(^|[.-]|)(\d+|[^\d.-]+|(?<=^|[.-])(?=[.-]))/g)];
  for (const [index, [, separator, text = '']] of tokens.entries()) {
    const next = tokens[index + 1];
    const isBeforeDigit = next?.[1] === '' && /^\d/.test(next[2] ?? '');
    const isWord = /^\D/.test(text);
    // Maven reads `1.0.rc1` and `1.0.final` as if they had a dash.
    if (index > 0 && (separator !== '.' || (isWord && (isBeforeDigit || !next)))) groups.push([]);
    const word = (isBeforeDigit ? ABBREVIATIONS.get(text) : undefined) ?? ALIASES.get(text) ?? text;
    groups.at(-1)?.push(isWord ? word : withoutZeros(text));
  }
  return groups.reduceRight<Item[]>((rest, group) => {
    const own = group.slice(0, group.findLastIndex((item) => item !== '0' && item !== '') + 1);
    return rest.length > 0 ? [...own, rest] : own;
  }, []);
}

function qualifierKey(qualifier: string): string {
  return QUALIFIERS.includes(qualifier) ? String(QUALIFIERS.indexOf(qualifier)) : `${QUALIFIERS.length}${qualifier}`;
}

/** What a missing item counts as, when it is compared with `item`. */
function emptyLike(item: Item): Item {
  if (typeof item !== 'string') return [];
  return isNumber(item) ? '0' : '';
}

/** A word comes before a list, and a list before a number. */
function rankOf(item: Item): number {
  if (typeof item !== 'string') return 1;
  return isNumber(item) ? 2 : 0;
}

function compareItems(a: Item | undefined, b: Item | undefined): number {
  if (a === undefined) return b === undefined ? 0 : 0 - compareItems(b, a);
  const other = b ?? emptyLike(a);
  if (typeof a !== 'string' && typeof other !== 'string') return compareLists(a, other, compareItems);

  if (typeof a !== 'string' || typeof other !== 'string' || rankOf(a) !== rankOf(other)) {
    return Math.sign(rankOf(a) - rankOf(other));
  }
  return isNumber(a) ? compareNumbers(a, other) : compareTexts(qualifierKey(a), qualifierKey(other));
}

function compare(a: string, b: string): number {
  return compareItems(itemsOf(withoutV(a)), itemsOf(withoutV(b)));
}

function accepts(text: string): boolean {
  return /^[^\s\\/:"<>|?*]+$/.test(text);
}

/** A development version becomes a snapshot, because Maven would take `1.0.dev0` for a release that follows 1.0. */
function convert(text: string): string | undefined {
  if (!accepts(text)) return undefined;
  const bare = withoutV(text);
  if (bare.endsWith(SNAPSHOT) || !isDevelopment(bare)) return bare;
  return (isRDevelopment(bare) ? bare : bare.replace(/[-_.]?(?:dev|snapshot).*/i, '')) + SNAPSHOT;
}

function means(found: string, stated: string): boolean {
  const wanted = convert(stated) ?? '';
  if (withoutV(found) === withoutV(stated)) return true;
  // Maven recognises a snapshot only by exactly this suffix.
  if (found.endsWith(SNAPSHOT) !== wanted.endsWith(SNAPSHOT)) return false;
  return compare(found, wanted) === 0 || (parseVersion(wanted) !== undefined && sameParts(found, wanted));
}

export const MAVEN_VERSION: OrderedScheme = {
  limit: 'Maven takes no spaces and none of \\/:"<>|?* in a version',
  accepts,
  convert,
  means,
  compare,
  format: ({ release, pre, dev }: VersionParts): string =>
    release.join('.') + (pre ? `-${pre.stage}-${pre.number}` : '') + (dev ? SNAPSHOT : ''),
};
