/** The data of a document. It has the same form for every syntax. */
export type Value = string | boolean | null | Literal | Indirect | readonly Value[] | Table;

export interface Table {
  readonly [key: string]: Value;
}

/** Keys and list indexes, from the top of a document. */
export type Path = readonly (string | number)[];

/**
 * A scalar without quotes that some parser does not read as text, such as a number, a date or YAML 1.1's `no`. It is
 * kept as it was typed, so that `1.10` stays `1.10`, and it is written without quotes.
 */
export class Literal {
  constructor(readonly source: string) {}
}

/**
 * A value that is computed or defined elsewhere, such as a YAML tag or alias. Of these, only an alias can be replaced.
 */
export class Indirect {
  constructor(
    readonly source: string,
    /** The value that an alias points to. It is the same object as at the anchor, and not a copy. */
    readonly target?: Value,
  ) {}
}

export function isList(value: unknown): value is readonly Value[] {
  return Array.isArray(value);
}

export function isTable(value: unknown): value is Table {
  if (typeof value !== 'object' || value === null) return false;
  return !(Array.isArray(value) || value instanceof Literal || value instanceof Indirect);
}

/** Whether `path` is `start`, or leads to something inside it. */
export function pathStartsWith(path: Path, start: Path): boolean {
  return start.every((step, depth) => path[depth] === step);
}

export function valueAt(root: Value | undefined, path: Path): Value | undefined {
  let value = root;
  for (const step of path) {
    if (typeof step === 'number') value = isList(value) ? value[step] : undefined;
    else value = isTable(value) && Object.hasOwn(value, step) ? value[step] : undefined;
  }
  return value;
}

/** The string, number or date at `path`, as a text. */
export function textAt(root: Value | undefined, path?: Path): string | undefined {
  const value = path ? valueAt(root, path) : root;
  if (typeof value === 'string') return value;
  return value instanceof Literal ? value.source : undefined;
}

/** The table at `path`, or an empty one. */
export function tableAt(root: Value | undefined, path?: Path): Table {
  const value = path ? valueAt(root, path) : root;
  return isTable(value) ? value : {};
}

/** The list at `path`. A single value counts as a list of one, and a missing value as an empty list. */
export function listAt(root: Value | undefined, path?: Path): readonly Value[] {
  const value = path ? valueAt(root, path) : root;
  if (isList(value)) return value;
  return value === undefined || value === null || value === '' ? [] : [value];
}

/** The texts in the list at `path`. Other entries are dropped. */
export function textsAt(root: Value | undefined, path?: Path): string[] {
  return listAt(root, path)
    .map((entry) => textAt(entry))
    .filter((text) => text !== undefined);
}

/** Compares two values in depth. The order of keys is ignored. */
export function sameValue(a: Value | undefined, b: Value | undefined): boolean {
  if (a === b) return true;
  if (a instanceof Literal) return b instanceof Literal && a.source === b.source;
  if (a instanceof Indirect) return b instanceof Indirect && a.source === b.source;
  if (isList(a)) return isList(b) && sameEntries(a, b);
  return isTable(a) && isTable(b) && sameKeys(a, b);
}

function sameEntries(a: readonly Value[], b: readonly Value[]): boolean {
  return a.length === b.length && a.every((entry, index) => sameValue(entry, b[index]));
}

function sameKeys(a: Table, b: Table): boolean {
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && sameValue(a[key], b[key]))
  );
}

/** Turns a value into a text. Equal values get the same text. */
export function fingerprint(value: Value): string {
  if (value instanceof Literal || value instanceof Indirect) return `<${value.source}>`;
  if (isList(value)) return `[${value.map(fingerprint)}]`;
  if (!isTable(value)) return JSON.stringify(value);
  const parts = Object.entries(value).map(([key, part]) => JSON.stringify(key) + fingerprint(part));
  return `{${parts.sort()}}`;
}

/** Sets a key of a table that is being built. A plain assignment to `__proto__` would change the prototype instead. */
export function setKey(table: Record<string, Value>, key: string, value: Value): void {
  if (key !== '__proto__') table[key] = value;
  else Object.defineProperty(table, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Whether a value is a list or table with something in it. */
export function hasParts(value: Value | undefined): value is readonly Value[] | Table {
  return isList(value) ? value.length > 0 : isTable(value) && Object.keys(value).length > 0;
}

/** The reverse of `listAt`: a single value stands by itself, and an empty list is no value. */
export function oneOrList(values: readonly Value[]): Value | undefined {
  return values.length > 1 ? values : values[0];
}
