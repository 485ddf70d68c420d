import { Indirect, isList, isTable, Literal, type Path, type Table, type Value, valueAt } from '../documents/value.js';
import { isDate } from '../model/text.js';
import type { TargetFile } from './target.js';

/** The options that every kind of row has for its place in the file. */
export interface SlotRules {
  /** The usual order of the keys in the table. It decides where a new key is inserted. */
  readonly keyOrder?: readonly string[];
  /** The key is updated but never added. */
  readonly onlyIfPresent?: boolean;
  /** The format's tools need the key, so it is never removed. */
  readonly required?: boolean;
  /** The format accepts only a list with at least one entry. It accepts neither an empty list nor a single value. */
  readonly isStrictList?: boolean;
  /** A table that exists only for this value. It is removed with the value, if it has no other keys. */
  readonly wrapper?: Path;
  /** A table that makes no sense without this value. It is always removed with the value. */
  readonly removes?: Path;
}

export function leaveOut(file: TargetFile, what: string, reason: string, path: Path): void {
  const remedy = `Change the value in ${file.inputName}, or leave the field to this file with \`skip\`.`;
  file.warn('left-out', `Left out ${what}: ${reason}.`, remedy, path);
}

/** Whether a row may write at `path`. It may not if the path leads through an alias or a value of the wrong type. */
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

/** The text of a scalar, if every parser reads it as it is typed. In YAML, `1.10` and `NO` need quotes for that. */
export function plainText(value: Value | undefined): string | undefined {
  if (!(value instanceof Literal)) return typeof value === 'string' ? value : undefined;
  return /^(?:0|[1-9]\d*)(?:\.(?:0|\d*[1-9]))?$/.test(value.source) || isDate(value.source) ? value.source : undefined;
}

/** Gives `text` the form of the value that it replaces. A date without quotes stays without quotes. */
export function inFormOf(old: Value | undefined, text: string): Value {
  return old instanceof Literal && isDate(old.source) && isDate(text) ? new Literal(text) : text;
}

/**
 * Updates some values of a table. `undefined` leaves a key alone, and `''` removes it. Aliases are never changed. A new
 * key is inserted after the keys that precede it in `updates`. If nothing changes, `table` itself is returned.
 */
export function withValues(table: Table, updates: Readonly<Record<string, Value | undefined>>): Table {
  for (const key in updates) {
    const value = updates[key];
    // Most keys are not stated or are correct already. This quick test matters in a list of thousands of people.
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
