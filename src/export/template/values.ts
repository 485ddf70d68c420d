import { paidFor, spendSize, spendSteps } from './budget.js';
import { templateError } from './errors.js';

/**
 * A value in a template. `undefined` is Jinja's Undefined, and `null` is None. Objects are maps, so that no name in a
 * template can reach a property of JavaScript.
 */
export type Value = undefined | null | boolean | number | string | Value[] | Dictionary | Callable;
export type Dictionary = Map<Value, Value>;
export type Callable = (positional: readonly Value[], named: ReadonlyMap<string, Value>) => Value;

export function dictionary(entries: Readonly<Record<string, Value>>): Dictionary {
  return new Map(Object.entries(entries));
}

/** A function whose arguments can be given by position or by these names. */
export function builtin(names: readonly string[], body: (...values: Value[]) => Value): Callable {
  return (positional: readonly Value[], named: ReadonlyMap<string, Value>): Value => {
    const unknown = [...named.keys()].find((name) => !names.includes(name));
    if (unknown) throw templateError(`There is no parameter \`${unknown}\` here.`);
    if (positional.length > names.length) throw templateError('There are too many arguments.');
    return body(...names.map((name, index) => (index < positional.length ? positional[index] : named.get(name))));
  };
}

export function typeName(value: Value): string {
  if (value === undefined) return 'an undefined value';
  if (value === null) return 'None';
  if (Array.isArray(value)) return 'a list';
  return value instanceof Map ? 'a dictionary' : `a ${typeof value}`;
}

export function isTruthy(value: Value): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return value instanceof Map ? value.size > 0 : Boolean(value);
}

export function isNumeric(value: Value): value is number | boolean {
  return typeof value === 'number' || typeof value === 'boolean';
}

export function numberOf(value: Value): number {
  if (isNumeric(value)) return Number(value);
  throw templateError(`A number is needed here, not ${typeName(value)}.`);
}

/**
 * Unlike in Jinja2, None counts as an empty list. So a template needs no guard around each list that the input may
 * lack.
 */
export function itemsOf(value: Value): Value[] {
  if (value === undefined || value === null) return [];
  if (typeof value === 'string' || Array.isArray(value)) return [...paidFor(value)];
  if (value instanceof Map) return paidFor([...value.keys()]);
  throw templateError(`A list is needed here, not ${typeName(value)}.`);
}

export function isEqual(a: Value, b: Value): boolean {
  if (typeof a === 'object') spendSteps();
  else spendSize(typeof a === 'string' ? a.length : 1);
  if (isNumeric(a) && isNumeric(b)) return Number(a) === Number(b);
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index]));
  }
  if (!(a instanceof Map && b instanceof Map)) return false;
  return a.size === b.size && [...a].every(([key, item]) => b.has(key) && isEqual(item, b.get(key)));
}

/** Returns a negative number if `a` comes first. Texts are ordered by code point, whatever the locale is. */
export function compare(a: Value, b: Value): number {
  spendSteps();
  if (isNumeric(a) && isNumeric(b)) return Number(a) - Number(b);
  if (typeof a === 'string' && typeof b === 'string')
    return Buffer.compare(Buffer.from(paidFor(a)), Buffer.from(paidFor(b)));
  if (!(Array.isArray(a) && Array.isArray(b)))
    throw templateError(`It cannot order ${typeName(a)} and ${typeName(b)}.`);
  const differs = a.findIndex((item, index) => index < b.length && !isEqual(item, b[index]));
  return differs < 0 ? a.length - b.length : compare(a[differs], b[differs]);
}
