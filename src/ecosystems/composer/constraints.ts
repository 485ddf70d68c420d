// https://getcomposer.org/doc/articles/versions.md

import { COMPOSER_VERSION } from '../../model/versions/composer.js';
import { splitNumbers, withoutV } from '../../model/versions/parts.js';
import type { RangeRules } from '../../packaging/graph.js';
import { caretLength, firstNumbers, movedRange, satisfiesOperator, sharesNumbers } from '../../packaging/ranges.js';

/** These are the numbers that composer.lock uses. */
const STABILITIES = { dev: 20, alpha: 15, beta: 10, rc: 5 };

/** How unstable a version is, where stable is 0. For a constraint, it is the least stable level that the text names. */
export function stabilityOf(text: string): number {
  const words =
    text
      .toLowerCase()
      .replace(/\+\S*/g, '')
      .match(/[a-z]+/g) ?? [];
  return (
    Object.entries(STABILITIES).find(([name]) =>
      words.some((word) => word !== 'd' && (word === name || word === name[0])),
    )?.[1] ?? 0
  );
}

/** The rules for a project with this `minimum-stability`. */
export function composerRanges(minimum: number): RangeRules {
  return {
    accepts: (range: string, version: string | undefined): boolean =>
      version !== undefined &&
      COMPOSER_VERSION.accepts(version) &&
      stabilityOf(version) <= Math.max(minimum, stabilityOf(range)) &&
      range.split(/\|\|?/).some((part) => comparisonsIn(part).every((comparison) => passes(comparison, version))),
    moved(range: string, version: string): string {
      const [, bare = '', flag = ''] = /^(.*?)(@\w+)?$/s.exec(range) ?? [];
      const stability = Object.entries(STABILITIES).find(([, level]) => level === stabilityOf(version))?.[0];
      const isAllowed = stabilityOf(version) <= Math.max(minimum, stabilityOf(flag));
      const newFlag = isAllowed ? flag : `@${stability?.replace('rc', 'RC')}`;
      if (composerRanges(STABILITIES.dev).accepts(bare, version)) return bare + newFlag;
      // The count of numbers is kept, because it sets how wide `~` is.
      const tilde = /^~(\d+(?:\.\d+)?)$/.exec(bare)?.[1];
      if (tilde) return `~${firstNumbers(version, tilde.split('.').length).join('.')}${newFlag}`;
      return movedRange(bare, version) + (isAllowed ? flag : '');
    },
  };
}

function comparisonsIn(range: string): string[] {
  const [, from, to] = /^\s*(\S+) +- +(\S+)\s*$/.exec(range) ?? [];
  if (!from || !to) return range.replace(/@\w+| as .*/g, '').match(/[<>=!~^]*\s*[^\s,<>=!~^]+/g) ?? [];
  // A short version on the right includes all that start with it: `1.0 - 2.0` includes 2.0.5.
  const numbers = splitNumbers(to).numbers.map(Number);
  return [`>=${from}`, numbers.length < 3 ? `<${numbers.with(-1, (numbers.at(-1) ?? 0) + 1).join('.')}` : `<=${to}`];
}

function passes(comparison: string, version: string): boolean {
  const [, operator = '', bound = ''] = /^([<>=!~^]*)\s*(.*)/.exec(comparison.trim()) ?? [];
  const { numbers, suffix } = splitNumbers(bound);
  if (/^v?(?:\d+\.)*[*xX](?:\.[*xX])*$/.test(bound)) return sharesNumbers(bound, version, numbers.length);
  if (!COMPOSER_VERSION.accepts(bound)) return false;
  const tildeLength = operator === '~' ? Math.max(numbers.length - 1, 1) : undefined;
  const fixed = operator === '^' ? caretLength(bound) : tildeLength;
  // For these operators, the bound lies before the pre-releases of its version.
  const isOpen = suffix === '' && (fixed !== undefined || operator === '>=' || operator === '<');
  const order = COMPOSER_VERSION.compare(withoutV(version), isOpen ? `${bound}-dev` : bound);
  return fixed === undefined ? satisfiesOperator(operator, order) : order >= 0 && sharesNumbers(bound, version, fixed);
}
