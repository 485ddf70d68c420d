// https://packaging.python.org/en/latest/specifications/version-specifiers/#id5
// Poetry adds `^`, `~`, a bare version and `||`: https://python-poetry.org/docs/dependency-specification/

import { splitNumbers } from '../../../model/versions/parts.js';
import { isPep440, PEP_440, parsePep440 } from '../../../model/versions/pep440.js';
import { compareReleases } from '../../../model/versions/scheme.js';
import type { RangeRules } from '../../../packaging/graph.js';
import {
  caretLength,
  firstNumbers,
  movedUpperBound,
  satisfiesOperator,
  sharesNumbers,
} from '../../../packaging/ranges.js';

const CLAUSE = /([<>=!~^]*)(\s*)([^\s,<>=!~^|][^\s,<>=~^|]*)/g;

interface Clause {
  readonly operator: string;
  readonly bound: string;
}

export const PYTHON_RANGES: RangeRules = {
  accepts: (range: string, version: string | undefined): boolean =>
    version !== undefined &&
    isPep440(version) &&
    range.split(/\|\|?/).some((part) => clausesIn(part).every((clause) => passes(clause, version))),
  moved(range: string, stated: string): string {
    const version = PEP_440.convert(stated) ?? stated;
    const last = range.split(/\|\|?/).slice(1).at(-1);
    if (last !== undefined) return `${range} || ${PYTHON_RANGES.moved(last.trim(), version)}`;
    const clauses = clausesIn(range);
    const lower = clauses.find(({ operator }) => operator.startsWith('>'))?.bound;
    const movesUp = clauses.some((clause) => clause.operator.startsWith('<') && !passes(clause, version));
    return range.replace(CLAUSE, (whole, operator: string, gap: string, bound: string) => {
      // If the upper bound moves up, the lower bound moves with it.
      if (passes({ operator, bound }, version) && !(movesUp && operator === '>=')) return whole;
      const moved = movedClause({ operator, bound }, lower, version);
      return moved.operator + gap + moved.bound;
    });
  },
};

function clausesIn(range: string): Clause[] {
  return Array.from(range.matchAll(CLAUSE), ([, operator = '', , bound = '']) => ({ operator, bound }));
}

function withoutLocal(version: string): string {
  return version.replace(/\+.*/, '');
}

function passes({ operator, bound }: Clause, version: string): boolean {
  if (operator === '===') return bound.toLowerCase() === version.toLowerCase();
  const { length } = splitNumbers(bound).numbers;
  if (bound.endsWith('*')) return sharesNumbers(bound, version, length) !== (operator === '!=');
  const [limit, own] = [parsePep440(bound), parsePep440(version)];
  if (!limit || !own) return false;
  const order = PEP_440.compare(limit.local ? version : withoutLocal(version), bound);
  const fixed = { '~=': length - 1, '~': Math.min(length, 2), '^': caretLength(bound) }[operator];
  if (fixed !== undefined) return order >= 0 && sharesNumbers(bound, version, fixed);
  // `<2` excludes 2.0rc1, and `>2` excludes 2.post1.
  const isSameRelease = compareReleases(limit.release, own.release) === 0;
  if (operator === '<' && isSameRelease && (own.pre || own.dev) && !(limit.pre || limit.dev)) return false;
  if (operator === '>' && own.post && !limit.post && isSameRelease && !(limit.pre || limit.dev)) return false;
  return satisfiesOperator(operator, order);
}

function movedClause({ operator, bound }: Clause, lower: string | undefined, version: string): Clause {
  const { length } = splitNumbers(bound).numbers;
  // Someone has excluded this version on purpose, so the clause stays.
  if (operator === '!=') return { operator, bound };
  if (operator === '<') return { operator, bound: movedUpperBound(lower, bound, version) };
  if (operator === '===') return { operator, bound: version };
  if (bound.endsWith('*')) return { operator, bound: `${firstNumbers(version, length).join('.')}.*` };
  if (operator !== '~=') return { operator: operator === '>' ? '>=' : operator, bound: withoutLocal(version) };
  // The count of numbers is kept, because it sets how wide `~=` is.
  const numbers = firstNumbers(version, length).join('.');
  const isAlone = passes({ operator, bound: numbers }, version);
  return { operator, bound: isAlone ? numbers : numbers + splitNumbers(withoutLocal(version)).suffix };
}
