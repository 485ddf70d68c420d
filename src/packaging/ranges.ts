// These helpers are shared by the version ranges of several package managers.

import type { RangeOptions, satisfies } from 'semver';
import { splitNumbers } from '../model/versions/parts.js';

/**
 * A single comparison whose version can be replaced. `>` and `<` are not included, because they exclude that version.
 */
const SINGLE = /^(\s*(?:[\^~]|[<>=]?=)?\s*v?)[\dxX*][\w.*+-]*\s*$/;
/** A range such as `1.x` or `1.2.*`. */
const WILDCARD = /^\s*v?\d+(?:\.\d+)*(?:\.[xX*])+\s*$/;
/** A range such as `>=1.2, <2`, with or without the comma. */
const BOUNDS = /^(\s*>=\s*)(\d[\w.+-]*)([\s,]+<\s*)(\d+(?:\.\d+){0,2})(?:-0)?\s*$/;

/** Whether the result of a `compare` function satisfies an operator such as `>=`. An empty operator means equal. */
export function satisfiesOperator(operator: string, order: number): boolean {
  if (operator === '!=' || operator === '<>') return order !== 0;
  return order === 0 ? operator === '' || operator.endsWith('=') : operator.startsWith(order < 0 ? '<' : '>');
}

/** semver builds dozens of patterns when it loads, so it loads only when a run has a range to compare. */
export function satisfiesNpmRange(version: string, range: string, options?: RangeOptions): boolean {
  const compare: typeof satisfies = require('semver/functions/satisfies.js');
  return compare(version, range, options);
}

/** The first `count` numbers of a version, filled up with zeros. */
export function firstNumbers(version: string, count: number): number[] {
  const { numbers } = splitNumbers(version);
  return Array.from({ length: count }, (_, index) => Number(numbers[index] ?? 0));
}

/** Whether two versions agree in their first `count` numbers. */
export function sharesNumbers(a: string, b: string, count: number): boolean {
  return firstNumbers(a, count).join() === firstNumbers(b, count).join();
}

/** How many numbers `^` keeps fixed: all up to the first that is not zero. That is one for 1.2.3, and two for 0.2.3. */
export function caretLength(version: string): number {
  const { numbers } = splitNumbers(version);
  return numbers.findIndex((number) => Number(number) !== 0) + 1 || numbers.length;
}

/**
 * The new upper bound for a range that now starts at `version`. The range keeps its width: if it was `>=1.2, <2`, it
 * ends at the next major version again.
 */
export function movedUpperBound(lower: string | undefined, upper: string, version: string): string {
  const limit = splitNumbers(upper).numbers.map(Number);
  const old = firstNumbers(lower ?? '', limit.length);
  const differing = lower === undefined ? -1 : limit.findIndex((number, index) => number !== old[index]);
  const at = differing < 0 ? Math.max(limit.findLastIndex(Boolean), 0) : differing;
  const numbers = firstNumbers(version, limit.length);
  return numbers.map((number, index) => (index > at ? 0 : number + Number(index === at))).join('.');
}

/** Changes a range in the style of npm, Cargo or Composer so that it accepts `version`. */
export function movedRange(range: string, version: string): string {
  // Build metadata never counts in a range, and Cargo warns of it.
  const full = version.replace(/^v|\+.*/g, '');
  const [, separator, last] = /(\s*\|\|?\s*)([^|]*)$/.exec(range) ?? [];
  if (last !== undefined) return range + separator + movedRange(last.trim(), full);

  const numbers = firstNumbers(full, 4);
  if (WILDCARD.test(range) && !full.includes('-')) return range.replace(/\d+/g, () => String(numbers.shift()));
  // Only a pre-release can fail to match `*`. The new range accepts it, and still has no upper bound.
  if (/^\s*[*xX]?\s*$/.test(range)) return `>=${full}`;
  const operator = SINGLE.exec(range)?.[1];
  if (operator !== undefined) return operator + full;

  const [, from, lower, to, upper] = BOUNDS.exec(range) ?? [];
  return upper === undefined ? `^${full}` : from + full + to + movedUpperBound(lower, upper, full);
}
