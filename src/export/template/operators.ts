import { checkSize, paidFor, spendSize } from './budget.js';
import { templateError } from './errors.js';
import { percentFormat, show } from './print.js';
import { compare, isEqual, isNumeric, itemsOf, numberOf, typeName, type Value } from './values.js';

const MOST_ITEMS = 100_000;

export const COMPARISONS = new Map<string, (left: Value, right: Value) => boolean>([
  ['==', isEqual],
  ['!=', (left, right): boolean => !isEqual(left, right)],
  ['<', (left, right): boolean => compare(left, right) < 0],
  ['<=', (left, right): boolean => compare(left, right) <= 0],
  ['>', (left, right): boolean => compare(left, right) > 0],
  ['>=', (left, right): boolean => compare(left, right) >= 0],
  ['in', isIn],
  ['not in', (left, right): boolean => !isIn(left, right)],
]);

function isIn(item: Value, container: Value): boolean {
  if (typeof container === 'string' && typeof item === 'string') return paidFor(container).includes(item);
  return itemsOf(container).some((other) => isEqual(item, other));
}

/** Applies any binary operator except `and` and `or`, which do not always evaluate both sides. */
export function operate(operator: string, left: Value, right: Value): Value {
  const comparison = COMPARISONS.get(operator);
  if (comparison) return comparison(left, right);
  if (operator === '~') return concatenate(show(left), show(right));
  if (isNumeric(left) && isNumeric(right)) return calculate(operator, Number(left), Number(right));
  if (operator === '+' && typeof left === 'string' && typeof right === 'string') return concatenate(left, right);
  if (operator === '+' && Array.isArray(left) && Array.isArray(right)) return paidFor(left.concat(right));
  if (operator === '%' && typeof left === 'string') return paidFor(percentFormat(left, right));
  if (operator === '*') {
    const [repeated, times] = isNumeric(left) ? [right, left] : [left, right];
    if (typeof repeated === 'string' || Array.isArray(repeated)) spendSize(repeated.length * numberOf(times));
    if (typeof repeated === 'string') return repeated.repeat(Math.max(0, numberOf(times)));
    if (Array.isArray(repeated)) return range(0, numberOf(times), 1).flatMap(() => repeated);
  }
  const remedy = operator === '+' ? 'Join texts with `~`, and guard a value that may be missing with `if`.' : undefined;
  throw templateError(`\`${operator}\` does not work on ${typeName(left)} and ${typeName(right)}.`, remedy);
}

/** The JavaScript engine does not copy the texts here, so they are charged for only when they are read. */
function concatenate(left: string, right: string): string {
  checkSize(left.length + right.length);
  return left + right;
}

function calculate(operator: string, left: number, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  if (operator === '**') return left ** right;
  if (right === 0) throw templateError('It divides by zero.');
  if (operator === '/') return left / right;
  const quotient = Math.floor(left / right);
  return operator === '//' ? quotient : left - quotient * right;
}

export function range(start: number, stop: number, step: number): number[] {
  if (step === 0) throw templateError('A step cannot be zero.');
  const length = Math.ceil((stop - start) / step);
  if (length > MOST_ITEMS) throw templateError(`A range cannot have more than ${MOST_ITEMS} items.`);
  spendSize(length);
  return Array.from({ length }, (_, index) => start + index * step);
}

/** Python's `[start:stop:step]`. */
export function slice(value: Value, start: Value, stop: Value, step: Value): Value {
  const items = itemsOf(value);
  const stride = numberOf(step ?? 1);
  const [first, end] = stride > 0 ? [0, items.length] : [items.length - 1, -1];
  const bound = (given: Value, fallback: number): number => {
    if (given === undefined || given === null) return fallback;
    const index = numberOf(given) < 0 ? numberOf(given) + items.length : numberOf(given);
    return Math.min(Math.max(index, Math.min(first, end)), Math.max(first, end));
  };
  const picked = range(bound(start, first), bound(stop, end), stride).map((index) => items[index]);
  return typeof value === 'string' ? picked.join('') : picked;
}
