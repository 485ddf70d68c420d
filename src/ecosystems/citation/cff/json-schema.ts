import {
  fingerprint,
  Indirect,
  isList,
  isTable,
  Literal,
  type Path,
  type Table,
  textAt,
  type Value,
} from '../../../documents/value.js';
import { groupBy } from '../../../group-by.js';
import { isDate, quote } from '../../../model/text.js';
import type { Problem } from '../../../rows/target.js';
import { resolved } from './resolve.js';

/** A rule for a value, in the words of JSON Schema. A general validator takes longer to load than a whole sync. */
export interface Schema {
  readonly anyOf?: readonly Schema[];
  readonly type?: 'string' | 'number' | 'integer' | 'array' | 'object';
  readonly enum?: readonly string[];
  readonly pattern?: RegExp;
  readonly format?: 'date';
  readonly minLength?: number;
  readonly minimum?: number;
  readonly maximum?: number;
  /** The rule for the entries of a list. In CFF, a list must not be empty or have an entry twice. */
  readonly items?: Schema;
  /** The rules for the keys of a table. In CFF, no other keys are allowed. */
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'a text',
  array: 'a list',
  object: 'a table',
  number: 'a number',
  integer: 'a whole number',
};

export function validatorOf(root: Schema): (data: Value) => Problem[] {
  return (data: Value): Problem[] => check(data, root, []);
}

/** `complaint` continues a sentence that starts with the keys of the path. */
function problemAt(path: Path, complaint: string): Problem {
  const keys = path.filter((step) => typeof step === 'string').join('.');
  return { path, message: `${keys ? `\`${keys}\`` : 'The file'} ${complaint}.` };
}

function check(typed: Value, schema: Schema, path: Path): Problem[] {
  const value = typeof typed === 'string' ? typed : resolved(typed);
  // We cannot know what a YAML tag makes of a value.
  if (value instanceof Indirect) return [];
  if (schema.anyOf) return closest(value, schema.anyOf, path);

  if (schema.type && !hasType(value, schema.type)) return [problemAt(path, `must be ${TYPE_NAMES[schema.type]}`)];
  if (isList(value)) return checkList(value, schema, path);
  if (isTable(value)) return checkTable(value, schema, path);
  const text = textAt(value);
  return isValidScalar(text ?? String(value), schema) ? [] : [problemAt(path, `cannot be ${quote(text ?? '')}`)];
}

/** How far a value is from an alternative. One of the value's own type is nearer, since its complaint tells more. */
function distance(problems: readonly Problem[]): number {
  return problems.length + (problems[0]?.message.includes(' must be a') ? 0.5 : 0);
}

function closest(value: Value, alternatives: readonly Schema[], path: Path): Problem[] {
  let best: Problem[] | undefined;
  for (const alternative of alternatives) {
    const problems = check(value, alternative, path);
    if (problems.length === 0) return problems;
    if (!best || distance(problems) < distance(best)) best = problems;
  }
  return best ?? [];
}

/** The validator of CFF reads YAML 1.2, in which a date or `NO` without quotes is a text. */
function hasType(value: Value, type: string): boolean {
  if (!(value instanceof Literal)) return value !== null && type === (isList(value) ? 'array' : typeof value);
  if (/^[-+]?\d+$/.test(value.source)) return type === 'integer' || type === 'number';
  return type === (Number.isNaN(Number(value.source)) ? 'string' : 'number');
}

function isValidScalar(text: string, schema: Schema): boolean {
  const { minLength = 0, minimum, maximum, pattern } = schema;

  return (
    text.length >= minLength &&
    (schema.enum?.includes(text) ?? true) &&
    (pattern?.test(text) ?? true) &&
    (schema.format !== 'date' || isDate(text)) &&
    (minimum === undefined || Number(text) >= minimum) &&
    (maximum === undefined || Number(text) <= maximum)
  );
}

function checkList(list: readonly Value[], { items = {} }: Schema, path: Path): Problem[] {
  const problems = list.flatMap((entry, index) => check(entry, items, [...path, index]));
  if (list.length === 0) problems.push(problemAt(path, 'must not be empty'));
  if (list.length > 1 && hasRepeat(list.map(resolved))) problems.push(problemAt(path, 'has an entry twice'));
  return problems;
}

/** A list may hold thousands of people, so only those with the same name are compared in full. */
function hasRepeat(entries: readonly Value[]): boolean {
  const groups = groupBy(entries, (entry) => `${textAt(entry, ['family-names'])} ${textAt(entry, ['given-names'])}`);
  return [...groups.values()].some((group) => group.length > 1 && new Set(group.map(fingerprint)).size < group.length);
}

function checkTable(table: Table, { properties = {}, required = [] }: Schema, path: Path): Problem[] {
  const problems = required
    .filter((key) => table[key] === undefined)
    .map((key) => problemAt([...path, key], 'is missing'));
  for (const key in table) {
    const property = Object.hasOwn(properties, key) ? properties[key] : undefined;
    const found = property && check(table[key] ?? null, property, [...path, key]);
    for (const problem of found ?? [problemAt([...path, key], 'is not allowed here')]) problems.push(problem);
  }
  return problems;
}
