import { suggest } from '../../../diagnostics/suggest.js';
import { paidFor, spendSteps } from '../budget.js';
import { templateError } from '../errors.js';
import { attributeOf, memberOf } from '../members.js';
import { show } from '../print.js';
import { builtin, type Callable, isNumeric, isTruthy, itemsOf, numberOf, type Value } from '../values.js';
import { LIST_FILTERS } from './lists.js';
import { testNamed } from './tests.js';
import { TEXT_FILTERS } from './text.js';

const orDefault = builtin(['value', 'default_value', 'boolean'], (value, fallback = '', ifFalsy) =>
  value === undefined || (isTruthy(ifFalsy) && !isTruthy(value)) ? fallback : value,
);

const FILTERS = new Map<string, Callable>(
  Object.entries({
    ...TEXT_FILTERS,
    ...LIST_FILTERS,
    default: orDefault,
    d: orDefault,
    map,
    attr: builtin(['value', 'name'], memberOf),
    abs: builtin(['value'], (value) => Math.abs(numberOf(value))),
    int: builtin(['value', 'default'], (value, fallback = 0) =>
      isReadable(value) ? Math.trunc(Number(value)) : fallback,
    ),
    float: builtin(['value', 'default'], (value, fallback = 0) => (isReadable(value) ? Number(value) : fallback)),
    round: builtin(['value', 'precision', 'method'], round),
  }),
);

/** Finds a filter by its name. Tests reach the parser as filters with names such as `is odd` and `is not odd`. */
export function filterNamed(name: string): Callable {
  const [, negation, test] = /^is (not )?(.+)/.exec(name) ?? [];
  if (test) return builtin(['value', 'argument'], (value, argument) => testNamed(test)(value, argument) === !negation);
  const filter = FILTERS.get(name);
  if (filter) return filter;
  throw templateError(
    `There is no filter \`${name}\`.`,
    suggest(name, [...FILTERS.keys()], 'The manual lists the filters, under "Export and fill".'),
  );
}

function map([value, filter, ...rest]: readonly Value[], named: ReadonlyMap<string, Value>): Value {
  return itemsOf(value).map((item) => {
    spendSteps();
    if (filter !== undefined) return paidFor(filterNamed(show(filter))([item, ...rest], named));
    const found = attributeOf(item, named.get('attribute'));
    return found === undefined ? named.get('default') : found;
  });
}

function isReadable(value: Value): boolean {
  return (
    isNumeric(value) || (typeof value === 'string' && /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?\s*$/i.test(value))
  );
}

function round(value: Value, precision: Value = 0, method: Value = 'common'): number {
  const scale = 10 ** numberOf(precision);
  const scaled = numberOf(value) * scale;
  if (method === 'ceil' || method === 'floor') return Math[method](scaled) / scale;
  // Python rounds a half to the even neighbour.
  return (Math.abs(scaled % 1) === 0.5 ? 2 * Math.round(scaled / 2) : Math.round(scaled)) / scale;
}
