// https://pkgdocs.julialang.org/v1/compatibility/

import { splitNumbers } from '../../model/versions/parts.js';
import { compareReleases } from '../../model/versions/scheme.js';
import type { RangeRules } from '../../packaging/graph.js';
import { caretLength, firstNumbers, satisfiesOperator, sharesNumbers } from '../../packaging/ranges.js';

/** Commas separate alternatives. Only the three numbers of a version count, so 2.0.0-DEV is the same as 2.0.0. */
export const JULIA_RANGES: RangeRules = {
  accepts: (range: string, version: string | undefined): boolean =>
    version !== undefined && range.split(',').some((part) => passes(part.trim(), version)),
  moved(range: string, version: string): string {
    const release = firstNumbers(version, 3).join('.');
    const [, operator = ''] = /^\s*([\^~=]\s*)?/.exec(range.split(',').at(-1) ?? '') ?? [];
    const isSinglePin = operator.startsWith('=') && !range.includes(',');
    // The usual way in Julia is to add the new version, so that the old ones are still accepted.
    return isSinglePin ? operator + release : `${range}, ${operator}${release}`;
  },
};

function passes(alternative: string, version: string): boolean {
  const { numbers } = splitNumbers(version);
  const [, from, to] = /^(\S+)\s+-\s+(\S+)$/.exec(alternative) ?? [];
  if (from && to) {
    const last = splitNumbers(to).numbers;
    return (
      compareReleases(numbers, splitNumbers(from).numbers) >= 0 &&
      compareReleases(numbers.slice(0, last.length), last) <= 0
    );
  }
  const [, operator = '^', bound] = /^([\^~=<\u2265]|>=)?\s*(v?\d[\d.]*)$/.exec(alternative) ?? [];
  if (!bound) return false;
  const limit = splitNumbers(bound).numbers;
  const order = compareReleases(numbers, limit);
  if (operator !== '^' && operator !== '~') return satisfiesOperator(operator.replace('≥', '>='), order);
  const fixed = operator === '^' ? caretLength(bound) : Math.max(Math.min(limit.length, 2), caretLength(bound));
  return order >= 0 && sharesNumbers(bound, version, fixed);
}
