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
  return (data: Value): Problem[] => check(data, root).map(toProblem);
}

function toProblem({ path, complaint }: Fault): Problem {
  const keys = path.filter((step) => typeof step === 'string').join('.');
  return { path, message: `${keys ? `\`${keys}\`` : 'The file'} ${complaint}.` };
}

/** The path is relative to the value that was checked. Each caller adds its own step in front. */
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

function check(typed: Value, schema: Schema): readonly Fault[] {
  const value = typeof typed === 'string' ? typed : resolved(typed);
  // A value with a YAML tag cannot be checked, because its meaning is unknown.
  if (value instanceof Indirect) return VALID;
  if (schema.anyOf) return closest(value, schema.anyOf);

  if (schema.type && !hasType(value, schema.type)) return [fault(`must be ${TYPE_NAMES[schema.type]}`)];
  if (isList(value)) return checkList(value, schema);
  if (isTable(value)) return checkTable(value, schema);
  const text = textAt(value);
  return isValidScalar(text ?? String(value), schema) ? VALID : [fault(`cannot be ${quote(text ?? '')}`)];
}

/** How badly an alternative fits. One of the wrong type counts as worse, because its message helps less. */
function distance(faults: readonly Fault[]): number {
  return faults.length + (faults[0]?.complaint.startsWith('must be a') ? 0.5 : 0);
}

function closest(value: Value, alternatives: readonly Schema[]): readonly Fault[] {
  let best: readonly Fault[] | undefined;
  for (const alternative of alternatives) {
    const faults = check(value, alternative);
    if (faults.length === 0) return faults;
    if (!best || distance(faults) < distance(best)) best = faults;
  }
  return best ?? VALID;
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

function checkList(list: readonly Value[], schema: Schema): Fault[] {
  const { items = {} } = schema;
  const faults: Fault[] = [];
  for (const [index, entry] of list.entries()) addBelow(faults, index, check(entry, items));
  if (list.length === 0) faults.push(fault('must not be empty'));
  if (list.length > 1 && hasRepeat(list.map(resolved))) faults.push(fault('has an entry twice'));
  return faults;
}

/** A list may hold thousands of people, so only those with the same name are compared in full. */
function hasRepeat(entries: readonly Value[]): boolean {
  const groups = groupBy(entries, (entry) => `${textAt(entry, ['family-names'])} ${textAt(entry, ['given-names'])}`);
  return [...groups.values()].some((group) => group.length > 1 && new Set(group.map(fingerprint)).size < group.length);
}

function checkTable(table: Table, schema: Schema): Fault[] {
  const { properties = {}, required = [] } = schema;
  const faults = required.filter((key) => table[key] === undefined).map((key) => fault('is missing', key));
  for (const key in table) {
    const property = Object.hasOwn(properties, key) ? properties[key] : undefined;
    if (property) addBelow(faults, key, check(table[key] ?? null, property));
    else faults.push(fault('is not allowed here', key));
  }
  return faults;
}
