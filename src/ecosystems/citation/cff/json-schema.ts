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

/** The part of JSON Schema that the CFF schema uses. A general validator takes longer to load than a whole sync. */
export interface Schema {
  readonly $ref?: string;
  readonly definitions?: Readonly<Record<string, Schema>>;
  readonly anyOf?: readonly Schema[];
  /** In the CFF schema the alternatives exclude each other, so this is the same as `anyOf`. */
  readonly oneOf?: readonly Schema[];
  readonly type?: string;
  readonly enum?: readonly (string | number)[];
  readonly pattern?: string;
  readonly format?: string;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly items?: Schema;
  readonly minItems?: number;
  readonly uniqueItems?: boolean;
  readonly properties?: Readonly<Record<string, Schema | undefined>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: boolean;
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'a text',
  array: 'a list',
  object: 'a table',
  number: 'a number',
  integer: 'a whole number',
};
const patterns = new Map<string, RegExp>();

export function violations(data: Value, root: Schema): Problem[] {
  return check(data, root, [], root.definitions ?? {});
}

type Definitions = NonNullable<Schema['definitions']>;

function check(typed: Value, schema: Schema, path: Path, definitions: Definitions): Problem[] {
  const value = resolved(typed);
  // What a tag makes of a value is unknown.
  if (value instanceof Indirect) return [];
  if (schema.$ref) {
    return check(value, definitions[schema.$ref.slice('#/definitions/'.length)] ?? {}, path, definitions);
  }
  const alternatives = schema.anyOf ?? schema.oneOf;
  if (alternatives) return closest(value, alternatives, path, definitions);

  if (schema.type && !typesOf(value).includes(schema.type)) {
    return [problem(path, `must be ${TYPE_NAMES[schema.type]}`)];
  }
  if (isList(value)) return checkList(value, schema, path, definitions);
  if (isTable(value)) return checkTable(value, schema, path, definitions);
  return isValidScalar(textAt(value) ?? String(value), schema)
    ? []
    : [problem(path, `cannot be ${quote(textAt(value) ?? '')}`)];
}

function problem(path: Path, complaint: string): Problem {
  const keys = path.filter((step) => typeof step === 'string').join('.');
  return { path, message: `${keys ? `\`${keys}\`` : 'The file'} ${complaint}.` };
}

function closest(value: Value, alternatives: readonly Schema[], path: Path, definitions: Definitions): Problem[] {
  // An alternative of the value's own type has the more telling complaint.
  const distance = (problems: readonly Problem[]): number =>
    problems.length + (problems[0]?.message.includes(' must be a') ? 0.5 : 0);
  let best: Problem[] | undefined;
  for (const alternative of alternatives) {
    const problems = check(value, alternative, path, definitions);
    if (problems.length === 0) return problems;
    if (!best || distance(problems) < distance(best)) best = problems;
  }
  return best ?? [];
}

/** As CFF's own validator reads YAML: by 1.2, so that a date or `NO` without quotes is a text. */
function typesOf(value: Value): string[] {
  if (value instanceof Literal && /^[-+]?\d+$/.test(value.source)) return ['integer', 'number'];
  if (value instanceof Literal) return [Number.isNaN(Number(value.source)) ? 'string' : 'number'];
  if (value === null) return [];
  return [isList(value) ? 'array' : typeof value];
}

function isValidScalar(text: string, schema: Schema): boolean {
  const { minLength = 0, maxLength = Number.POSITIVE_INFINITY, minimum, maximum, pattern } = schema;
  if (pattern && !patterns.has(pattern)) patterns.set(pattern, new RegExp(pattern));
  return (
    text.length >= minLength &&
    text.length <= maxLength &&
    (schema.enum?.includes(text) ?? true) &&
    (!pattern || Boolean(patterns.get(pattern)?.test(text))) &&
    (schema.format !== 'date' || isDate(text)) &&
    (minimum === undefined || Number(text) >= minimum) &&
    (maximum === undefined || Number(text) <= maximum)
  );
}

function checkList(list: readonly Value[], schema: Schema, path: Path, definitions: Definitions): Problem[] {
  const { items = {}, minItems = 0, uniqueItems } = schema;
  const problems = list.flatMap((entry, index) => check(entry, items, [...path, index], definitions));
  if (list.length < minItems) problems.push(problem(path, 'must not be empty'));
  if (uniqueItems && hasRepeat(list.map(resolved))) problems.push(problem(path, 'has an entry twice'));
  return problems;
}

/** A list may hold thousands of people, so only namesakes are compared in full. */
function hasRepeat(entries: readonly Value[]): boolean {
  const groups = groupBy(entries, (entry) => `${textAt(entry, ['family-names'])} ${textAt(entry, ['given-names'])}`);
  return [...groups.values()].some((group) => group.length > 1 && new Set(group.map(fingerprint)).size < group.length);
}

function checkTable(table: Table, schema: Schema, path: Path, definitions: Definitions): Problem[] {
  const { properties = {}, required = [] } = schema;

  const problems = required
    .filter((key) => table[key] === undefined)
    .map((key) => problem([...path, key], 'is missing'));
  for (const [key, value] of Object.entries(table)) {
    const property = Object.hasOwn(properties, key) ? properties[key] : undefined;
    if (property) for (const found of check(value, property, [...path, key], definitions)) problems.push(found);
    else if (schema.additionalProperties === false) {
      problems.push(problem([...path, key], 'is not allowed here'));
    }
  }
  return problems;
}
