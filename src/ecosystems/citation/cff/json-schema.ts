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
import { memoized } from '../../../memoized.js';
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
const compiled = memoized((pattern: string) => new RegExp(pattern));

export function validatorOf(root: Schema): (data: Value) => Problem[] {
  const definitionOf = memoized(
    (reference: string): Schema => root.definitions?.[reference.slice('#/definitions/'.length)] ?? {},
  );
  return (data: Value): Problem[] => check(data, root, definitionOf).map(toProblem);
}

function toProblem({ path, complaint }: Fault): Problem {
  const keys = path.filter((step) => typeof step === 'string').join('.');
  return { path, message: `${keys ? `\`${keys}\`` : 'The file'} ${complaint}.` };
}

/** Its path starts at the value that was checked, and grows on the way out: a valid value needs none. */
interface Fault {
  readonly path: Path;
  readonly complaint: string;
}

const VALID: readonly Fault[] = [];

function fault(complaint: string, ...path: Path): Fault {
  return { path, complaint };
}

function addBelow(faults: Fault[], step: string | number, found: readonly Fault[]): void {
  if (found.length === 0) return;
  for (const { path, complaint } of found) faults.push(fault(complaint, step, ...path));
}

/** Gives what a `$ref` refers to. */
type Definitions = (reference: string) => Schema;

function check(typed: Value, given: Schema, definitions: Definitions): readonly Fault[] {
  const value = typeof typed === 'string' ? typed : resolved(typed);
  // What a tag makes of a value is unknown.
  if (value instanceof Indirect) return VALID;
  const schema = given.$ref ? definitions(given.$ref) : given;
  if (schema.$ref) return check(value, schema, definitions);
  const alternatives = schema.anyOf ?? schema.oneOf;
  if (alternatives) return closest(value, alternatives, definitions);

  if (schema.type && !hasType(value, schema.type)) return [fault(`must be ${TYPE_NAMES[schema.type]}`)];
  if (isList(value)) return checkList(value, schema, definitions);
  if (isTable(value)) return checkTable(value, schema, definitions);
  const text = textAt(value);
  return isValidScalar(text ?? String(value), schema) ? VALID : [fault(`cannot be ${quote(text ?? '')}`)];
}

/** An alternative of the value's own type has the more telling complaint. */
function distance(faults: readonly Fault[]): number {
  return faults.length + (faults[0]?.complaint.startsWith('must be a') ? 0.5 : 0);
}

function closest(value: Value, alternatives: readonly Schema[], definitions: Definitions): readonly Fault[] {
  let best: readonly Fault[] | undefined;
  for (const alternative of alternatives) {
    const faults = check(value, alternative, definitions);
    if (faults.length === 0) return faults;
    if (!best || distance(faults) < distance(best)) best = faults;
  }
  return best ?? VALID;
}

/** As CFF's own validator reads YAML: by 1.2, so that a date or `NO` without quotes is a text. */
function hasType(value: Value, type: string): boolean {
  if (!(value instanceof Literal)) return value !== null && type === (isList(value) ? 'array' : typeof value);
  if (/^[-+]?\d+$/.test(value.source)) return type === 'integer' || type === 'number';
  return type === (Number.isNaN(Number(value.source)) ? 'string' : 'number');
}

function isValidScalar(text: string, schema: Schema): boolean {
  const { minLength = 0, maxLength = Number.POSITIVE_INFINITY, minimum, maximum, pattern } = schema;

  return (
    text.length >= minLength &&
    text.length <= maxLength &&
    (schema.enum?.includes(text) ?? true) &&
    (!pattern || compiled(pattern).test(text)) &&
    (schema.format !== 'date' || isDate(text)) &&
    (minimum === undefined || Number(text) >= minimum) &&
    (maximum === undefined || Number(text) <= maximum)
  );
}

function checkList(list: readonly Value[], schema: Schema, definitions: Definitions): Fault[] {
  const { items = {}, minItems = 0, uniqueItems } = schema;
  const faults: Fault[] = [];
  for (const [index, entry] of list.entries()) addBelow(faults, index, check(entry, items, definitions));
  if (list.length < minItems) faults.push(fault('must not be empty'));
  if (uniqueItems && list.length > 1 && hasRepeat(list.map(resolved))) faults.push(fault('has an entry twice'));
  return faults;
}

/** A list may hold thousands of people, so only namesakes are compared in full. */
function hasRepeat(entries: readonly Value[]): boolean {
  const groups = groupBy(entries, (entry) => `${textAt(entry, ['family-names'])} ${textAt(entry, ['given-names'])}`);
  return [...groups.values()].some((group) => group.length > 1 && new Set(group.map(fingerprint)).size < group.length);
}

function checkTable(table: Table, schema: Schema, definitions: Definitions): Fault[] {
  const { properties = {}, required = [] } = schema;
  const faults = required.filter((key) => table[key] === undefined).map((key) => fault('is missing', key));
  for (const key in table) {
    const property = Object.hasOwn(properties, key) ? properties[key] : undefined;
    if (property) addBelow(faults, key, check(table[key] ?? null, property, definitions));
    else if (schema.additionalProperties === false) faults.push(fault('is not allowed here', key));
  }
  return faults;
}
