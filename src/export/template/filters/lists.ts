import { joinTexts, paidFor } from '../budget.js';
import { attributeOf, memberOf } from '../members.js';
import { operate, range } from '../operators.js';
import { show } from '../print.js';
import { reverse } from '../strings.js';
import {
  builtin,
  type Callable,
  compare,
  isEqual,
  isNumeric,
  isTruthy,
  itemsOf,
  numberOf,
  type Value,
} from '../values.js';
import { testNamed } from './tests.js';

function onItems(names: readonly string[], body: (items: Value[], ...values: Value[]) => Value): Callable {
  return builtin(['value', ...names], (value, ...values) => body(itemsOf(value), ...values));
}

// Loops often ask for the length of a list, which must not cost a copy of it.
const length = builtin(['value'], (value) => (Array.isArray(value) ? value : itemsOf(value)).length);

export const LIST_FILTERS: Readonly<Record<string, Callable>> = {
  length,
  count: length,
  list: onItems([], (items) => items),
  first: onItems([], (items) => items[0]),
  last: onItems([], (items) => items.at(-1)),
  reverse: builtin(['value'], (value) => (typeof value === 'string' ? reverse(value) : itemsOf(value).reverse())),
  join: onItems(['d', 'attribute'], (items, separator, attribute) =>
    joinTexts(items, show(separator), (item) => show(attributeOf(item, attribute))),
  ),
  sum: onItems(['attribute', 'start'], (items, attribute, start = 0) =>
    items.reduce((total: Value, item) => operate('+', total, attributeOf(item, attribute)), start),
  ),
  sort: onItems(['reverse', 'case_sensitive', 'attribute'], sort),
  min: onItems(['case_sensitive', 'attribute'], (items, ...order) => sort(items, false, ...order)[0]),
  max: onItems(['case_sensitive', 'attribute'], (items, ...order) => sort(items, true, ...order)[0]),
  unique: onItems(['case_sensitive', 'attribute'], (items, isCaseSensitive, attribute) => {
    // Equal keys get the same hint, so a key is compared only with those that share its hint.
    const seen = new Map<string, Value[]>();
    return items.filter((item) => {
      const key = keyOf(item, isCaseSensitive, attribute);
      const hint = key.map((part) => (typeof part === 'string' ? part : isNumeric(part) && Number(part))).join();
      const alike = seen.get(hint) ?? [];
      if (alike.some((other) => isEqual(other, key))) return false;
      seen.set(hint, [...alike, key]);
      return true;
    });
  }),
  groupby: onItems(['attribute', 'default', 'case_sensitive'], groupBy),
  batch: onItems(['linecount', 'fill_with'], (items, size, filler = null) =>
    range(0, items.length, numberOf(size)).map((start) => {
      const row = items.slice(start, start + numberOf(size));
      return filler === null ? row : [...row, ...range(row.length, numberOf(size), 1).map(() => filler)];
    }),
  ),
  items: builtin(['value'], pairsOf),
  dictsort: builtin(['value', 'case_sensitive', 'by', 'reverse'], (value, isCaseSensitive, by, isReversed) =>
    sort(pairsOf(value), isReversed, isCaseSensitive, by === 'value' ? 1 : 0),
  ),
  select: onItems(['test', 'argument'], (items, ...test) => items.filter((item) => passes(item, ...test))),
  reject: onItems(['test', 'argument'], (items, ...test) => items.filter((item) => !passes(item, ...test))),
  selectattr: onItems(['attribute', 'test', 'argument'], (items, attribute, ...test) =>
    items.filter((item) => passes(attributeOf(item, attribute), ...test)),
  ),
  rejectattr: onItems(['attribute', 'test', 'argument'], (items, attribute, ...test) =>
    items.filter((item) => !passes(attributeOf(item, attribute), ...test)),
  ),
};

function passes(value: Value, test?: Value, argument?: Value): boolean {
  return test === undefined ? isTruthy(value) : testNamed(show(test))(value, argument);
}

function pairsOf(value: Value): Value[] {
  return itemsOf(value).map((key) => [key, memberOf(value, key)]);
}

function foldCase(value: Value, isCaseSensitive: Value): Value {
  return typeof value === 'string' && !isTruthy(isCaseSensitive) ? paidFor(value).toLowerCase() : value;
}

/** `attribute` may name several attributes, separated by commas. */
function keyOf(item: Value, isCaseSensitive: Value, attribute: Value): Value[] {
  const paths = typeof attribute === 'string' ? attribute.split(',') : [attribute];
  return paths.map((path) => foldCase(attributeOf(item, path), isCaseSensitive));
}

function sort(items: Value[], isReversed: Value, isCaseSensitive?: Value, attribute?: Value): Value[] {
  const key = (item: Value): Value => keyOf(item, isCaseSensitive, attribute);
  return items.toSorted((a, b) => compare(key(a), key(b)) * (isTruthy(isReversed) ? -1 : 1));
}

/** A group is a pair that also has the attributes `grouper` and `list`. */
function groupBy(items: Value[], attribute: Value, fallback: Value, isCaseSensitive: Value): Value[] {
  const groups = new Map<Value, [Value, Value[]]>();
  for (const item of items) {
    const grouper = attributeOf(item, attribute) ?? fallback ?? null;
    const key = foldCase(grouper, isCaseSensitive);
    const group = groups.get(key) ?? [grouper, []];
    group[1].push(item);
    groups.set(key, group);
  }
  return sort([...groups.values()], false, isCaseSensitive, 0);
}
