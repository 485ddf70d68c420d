import { Indirect, isList, isTable, Literal, type Path, type Table, type Value, valueAt } from '../documents/value.js';
import { isDate } from '../model/text.js';
import type { TargetFile } from './target.js';

/** What every kind of row can be told about its place in the file. */
export interface SlotRules {
  /** The usual order of the keys around it, for when it is new. */
  readonly keyOrder?: readonly string[];
  /** The key is updated but never added. */
  readonly onlyIfPresent?: boolean;
  /** The format's tools need the key, so it is never removed. */
  readonly required?: boolean;
  /** The format takes a list with at least one entry, and nothing in its place. */
  readonly isStrictList?: boolean;
  /** A table that exists for this value alone, and goes when that is removed and nothing else is in it. */
  readonly wrapper?: Path;
  /** A table that makes no sense without this value, and always goes with it. */
  readonly removes?: Path;
}

export function leaveOut(file: TargetFile, what: string, reason: string, path: Path): void {
  const remedy = 'Change the value in the input, or leave the field to this file with `skip`.';
  file.warn('left-out', `Left out ${what}: ${reason}.`, remedy, path);
}

/** Whether a row may write at `path`: nothing on the way there is an indirection or has another shape. */
export function isWritable(file: TargetFile, field: string, path: Path, rules: SlotRules = {}): boolean {
  let value: Value | undefined = file.data;
  for (let depth = 0; depth < path.length; depth++) {
    const step = path[depth] ?? '';
    if (value instanceof Indirect) return false;
    if (isBlank(value)) return !rules.onlyIfPresent;
    if (typeof step === 'string' && isTable(value)) value = Object.hasOwn(value, step) ? value[step] : undefined;
    else if (typeof step === 'number' && isList(value)) value = value[step];
    else {
      leaveOut(file, `the ${field}`, 'the file has something else in its place', path.slice(0, depth));
      return false;
    }
  }
  return !(value instanceof Indirect) && !(value === undefined && rules.onlyIfPresent);
}

export function isBlank(value: Value | undefined): value is undefined | null | '' {
  return value === undefined || value === null || value === '';
}

export function remove(file: TargetFile, path: Path, rules: SlotRules = {}): void {
  if (file.isReferenced(path)) warnOfReference(file, path);
  else file.write({ path: pathToRemove(file.data, path, rules), value: undefined });
}

export function pathToRemove(data: Value, path: Path, { wrapper, removes }: SlotRules): Path {
  if (removes) return removes;
  const parent = valueAt(data, path.slice(0, -1));
  const isOnlyChild = isTable(parent) && Object.keys(parent).length === 1 && valueAt(data, path) !== undefined;
  return wrapper && isOnlyChild && path.length > wrapper.length
    ? pathToRemove(data, path.slice(0, -1), { wrapper })
    : path;
}

export function warnOfReference(file: TargetFile, path: Path): void {
  const message = 'This would be removed, but an alias elsewhere in the file points to it.';
  file.warn('referenced-value', message, 'Move the anchor to where it is still needed.', path);
}

/** The text of a scalar that every reader takes as it is typed. `1.10` and `NO` need quotes for that. */
export function plainText(value: Value | undefined): string | undefined {
  if (!(value instanceof Literal)) return typeof value === 'string' ? value : undefined;
  return /^(?:0|[1-9]\d*)(?:\.(?:0|\d*[1-9]))?$/.test(value.source) || isDate(value.source) ? value.source : undefined;
}

/** `text` in the form of the value that it replaces: a date without quotes stays one. */
export function inFormOf(old: Value | undefined, text: string): Value {
  return old instanceof Literal && isDate(old.source) && isDate(text) ? new Literal(text) : text;
}

/**
 * A table with some values updated: `undefined` leaves a key alone and `''` removes it. Indirections stay.
 * A new key goes behind the keys that precede it in `updates`. If nothing differs, the result is `table` itself.
 */
export function withValues(table: Table, updates: Readonly<Record<string, Value | undefined>>): Table {
  for (const key in updates) {
    const value = updates[key];
    // Most keys are not stated or right, and with thousands of people even a call for each counts.
    if (value === undefined || (value === '' ? table[key] === undefined : table[key] === value)) continue;
    if (!isSettled(table, key, value)) return updated(table, updates);
  }
  return table;
}

function isSettled(table: Table, key: string, value: Value): boolean {
  const old = Object.hasOwn(table, key) ? table[key] : undefined;
  return old instanceof Indirect || (value === '' ? old === undefined : (plainText(old)?.trim() ?? old) === value);
}

function updated(table: Table, updates: Readonly<Record<string, Value | undefined>>): Table {
  const entries = Object.entries(table);
  const preceding: string[] = [];
  for (const [key, value] of Object.entries(updates)) {
    if (value !== undefined && !isSettled(table, key, value)) {
      const old = valueAt(table, [key]);
      const at =
        old === undefined
          ? entries.findLastIndex(([other]) => preceding.includes(other)) + 1
          : entries.findIndex(([other]) => other === key);
      const added: [string, Value][] =
        value === '' ? [] : [[key, typeof value === 'string' ? inFormOf(old, value) : value]];
      entries.splice(at, old === undefined ? 0 : 1, ...added);
    }
    preceding.push(key);
  }
  return Object.fromEntries(entries);
}
