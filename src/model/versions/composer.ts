// https://getcomposer.org/doc/04-schema.md#version

import { parseVersion, type VersionParts, withoutV } from './parts.js';
import { compareLists, compareNumbers, compareReleases, type OrderedScheme } from './scheme.js';
import { threeNumbers, toSemver } from './semver.js';

const GRAMMAR =
  /^v?(\d{1,5}(?:\.\d+){0,3}|\d{6}(?:\d\d){0,4}(?:\.\d{1,3})?)(?:[._-]?(stable|beta|b|rc|alpha|a|patch|pl|p)(?:[.-]?(\d+(?:[.-]\d+)*))?)?([.-]?dev)?(?:\+\S+)?$/i;
/** The first letters of the stages, in ascending order. A number and the end of a version rank as `stable`. */
const STAGES = 'dabrsp';

function accepts(text: string): boolean {
  return GRAMMAR.test(text);
}

function format({ release, pre, post, dev }: VersionParts): string {
  const stage = pre && (pre.stage === 'alpha' || pre.stage === 'beta' ? pre.stage : 'RC');
  const numbers = threeNumbers(release) ?? release.join('.');
  const patch = post ? `-patch${post}` : '';
  return numbers + (pre ? `-${stage}${pre.number}` : patch) + (dev ? '-dev' : '');
}

function convert(text: string): string | undefined {
  // Composer would read the date `2026-03-01` as a version, but its schema does not allow that.
  const parts = parseVersion(text);
  const isPlainDev = parts?.dev === '0' && !parts.epoch && !(parts.pre && parts.post);
  return [toSemver(text) ?? '', withoutV(text), isPlainDev ? format(parts) : ''].find(accepts);
}

function suffixOf(text: string): string[] {
  const [, , stage = 'stable', numbers, dev] = GRAMMAR.exec(text.toLowerCase()) ?? [];
  return [...(stage === 'stable' ? [] : [stage, ...(numbers?.split(/[.-]/) ?? [])]), ...(dev ? ['dev'] : [])];
}

/** Compares two parts of a suffix in the way of PHP's `version_compare`. */
function compareWords(a: string | undefined, b: string | undefined): number {
  const rankOf = (word = 's'): number => STAGES.indexOf(/^\d/.test(word) ? 's' : word.charAt(0));
  const numberOf = (word = ''): string => (/^\d/.test(word) ? word : '-1');
  return Math.sign(rankOf(a) - rankOf(b)) || compareNumbers(numberOf(a), numberOf(b));
}

function compare(a: string, b: string): number {
  const releaseOf = (text: string): string[] => GRAMMAR.exec(text)?.[1]?.split('.') ?? [];
  return compareReleases(releaseOf(a), releaseOf(b)) || compareLists(suffixOf(a), suffixOf(b), compareWords);
}

export const COMPOSER_VERSION: OrderedScheme = {
  limit: 'Composer takes only the suffixes alpha, beta, RC and patch, and dev without a number',
  accepts,
  convert,
  means(found: string, stated: string): boolean {
    const wanted = convert(stated);
    return wanted !== undefined && compare(found, wanted) === 0 && found.split('+')[1] === wanted.split('+')[1];
  },
  compare,
  format,
};
