import { suggest } from '../../../diagnostics/suggest.js';
import { templateError } from '../errors.js';
import { COMPARISONS } from '../operators.js';
import { show } from '../print.js';
import { isNumeric, numberOf, type Value } from '../values.js';

type Test = (value: Value, argument: Value) => boolean;

const TESTS = new Map<string, Test>([
  ...COMPARISONS,
  ['defined', (value): boolean => value !== undefined],
  ['undefined', (value): boolean => value === undefined],
  ['none', (value): boolean => value === null],
  ['true', (value): boolean => value === true],
  ['false', (value): boolean => value === false],
  ['boolean', (value): boolean => typeof value === 'boolean'],
  ['string', (value): boolean => typeof value === 'string'],
  ['number', isNumeric],
  ['integer', Number.isInteger],
  ['mapping', (value): boolean => value instanceof Map],
  ['iterable', isCollection],
  ['sequence', isCollection],
  ['callable', (value): boolean => typeof value === 'function'],
  ['lower', (value): boolean => /\p{Ll}/u.test(show(value)) && !/\p{Lu}/u.test(show(value))],
  ['upper', (value): boolean => /\p{Lu}/u.test(show(value)) && !/\p{Ll}/u.test(show(value))],
  ['even', (value): boolean => numberOf(value) % 2 === 0],
  ['odd', (value): boolean => Math.abs(numberOf(value) % 2) === 1],
  ['divisibleby', (value, divisor): boolean => numberOf(value) % numberOf(divisor) === 0],
  ['sameas', Object.is],
]);

const SYNONYMS = new Map(
  Object.entries({
    eq: '==',
    equalto: '==',
    ne: '!=',
    lt: '<',
    lessthan: '<',
    le: '<=',
    gt: '>',
    greaterthan: '>',
    ge: '>=',
  }),
);

/** Finds a test by the name that follows `is`. */
export function testNamed(name: string): Test {
  const test = TESTS.get(SYNONYMS.get(name) ?? name);
  if (test) return test;
  throw templateError(
    `There is no test \`${name}\`.`,
    suggest(name, [...TESTS.keys()], 'The manual lists the tests, under "Export and fill".'),
  );
}

function isCollection(value: Value): boolean {
  return value === undefined || typeof value === 'string' || Array.isArray(value) || value instanceof Map;
}
