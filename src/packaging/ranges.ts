// What the version ranges of several package managers have in common.

import { splitNumbers } from '../model/versions/parts.js';

/** One comparison that can hold any version. `>` and `<` cannot: they leave out the version that they name. */
const SINGLE = /^(\s*(?:[\^~]|[<>=]?=)?\s*v?)[\dxX*][\w.*+-]*\s*$/;
/** `1.x` or `1.2.*`. */
const WILDCARD = /^\s*v?\d+(?:\.\d+)*(?:\.[xX*])+\s*$/;
/** `>=1.2, <2`, or the same without the comma. */
const BOUNDS = /^(\s*>=\s*)(\d[\w.+-]*)([\s,]+<\s*)(\d+(?:\.\d+){0,2})(?:-0)?\s*$/;

/** Whether a version that compares to another as `order` says passes the comparison. No operator means equal. */
export function holds(operator: string, order: number): boolean {
  if (operator === '!=' || operator === '<>') return order !== 0;
  return order === 0 ? operator === '' || operator.endsWith('=') : operator.startsWith(order < 0 ? '<' : '>');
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

/** How many numbers a `^` holds still: all up to the first that is not zero. */
export function caretLength(version: string): number {
  const { numbers } = splitNumbers(version);
  return numbers.findIndex((number) => Number(number) !== 0) + 1 || numbers.length;
}

/** The upper bound of a range that starts at `version`, and ends at the next major, minor or patch as the old one did. */
export function movedUpperBound(lower: string | undefined, upper: string, version: string): string {
  const limit = splitNumbers(upper).numbers.map(Number);
  const old = firstNumbers(lower ?? '', limit.length);
  const differing = lower === undefined ? -1 : limit.findIndex((number, index) => number !== old[index]);
  const at = differing < 0 ? Math.max(limit.findLastIndex(Boolean), 0) : differing;
  const numbers = firstNumbers(version, limit.length);
  return numbers.map((number, index) => (index < at ? number : index === at ? number + 1 : 0)).join('.');
}

/** A range in the manner of npm, Cargo or Composer, changed so that it takes `version`. */
export function movedRange(range: string, version: string): string {
  // Build metadata never counts in a range, and Cargo warns of it.
  const full = version.replace(/^v|\+.*/g, '');
  const [, separator, last] = /(\s*\|\|?\s*)([^|]*)$/.exec(range) ?? [];
  if (last !== undefined) return range + separator + movedRange(last.trim(), full);

  const numbers = firstNumbers(full, 4);
  if (WILDCARD.test(range) && !full.includes('-')) return range.replace(/\d+/g, () => String(numbers.shift()));
  // Only a pre-release can miss `*`. This takes it, and still has no end.
  if (/^\s*[*xX]?\s*$/.test(range)) return `>=${full}`;
  const operator = SINGLE.exec(range)?.[1];
  if (operator !== undefined) return operator + full;

  const [, from, lower, to, upper] = BOUNDS.exec(range) ?? [];
  return upper === undefined ? `^${full}` : from + full + to + movedUpperBound(lower, upper, full);
}
