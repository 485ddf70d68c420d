import type { Edit } from './document.js';
import { refuse } from './errors.js';
import { fingerprint, Indirect, isList, isTable, sameValue, type Table, type Value, valueAt } from './value.js';

/** The smallest change that turns an old value into `value`. Each syntax translates it into changes of text. */
export type Patch = Replacement | TablePatch | ListPatch;

interface Replacement {
  readonly kind: 'replace';
  readonly value: Value;
  /** XML needs this, because a single value and a list of one are the same text there. */
  readonly origins?: Edit['origins'];
}

export interface TablePatch {
  readonly kind: 'table';
  readonly value: Table;
  readonly changed: ReadonlyMap<string, Patch>;
  readonly removed: ReadonlySet<string>;
  readonly added: readonly Addition[];
}

export interface Addition {
  readonly key: string;
  readonly value: Value;
  /**
   * The existing key after which the new one is inserted, or before which if `leads` is set. By default it goes last.
   */
  readonly anchor?: string | undefined;
  readonly leads?: boolean;
  /** This is set for a table that is created only as the parent of these new keys. */
  readonly parts?: readonly Addition[];
  /** The edits ask for these parts to be written as dotted keys. */
  readonly isDotted?: boolean;
}

export interface ListPatch {
  readonly kind: 'list';
  readonly value: readonly Value[];
  readonly entries: readonly ListEntry[];
}

export interface ListEntry {
  readonly value: Value;
  /** The index of the old entry that this one is made from, by applying `patch`. */
  readonly origin: number | undefined;
  readonly patch: Patch | undefined;
}

export function diff(old: Value, value: Value, origins?: Edit['origins']): Patch | undefined {
  if (old === value) return undefined;
  if (isTable(old) && isTable(value)) return diffTables(old, value);
  if (sameValue(old, value)) return undefined;
  if (isList(old) && isList(value)) return diffLists(old, value, origins ?? matchEntries(old, value));
  // An alias may be replaced by a value, because the value that it points to is not changed by that.
  const isComputed = old instanceof Indirect && old.target === undefined;
  if (isComputed) refuse('This value is defined elsewhere, so it cannot be changed here.');
  return { kind: 'replace', value, origins };
}

function diffTables(old: Table, value: Table): TablePatch | undefined {
  const removed = new Set(Object.keys(old).filter((key) => !Object.hasOwn(value, key)));
  const changed = new Map<string, Patch>();
  const added: Addition[] = [];
  const firstKept = Object.keys(value).find((key) => Object.hasOwn(old, key));
  let preceding: string | undefined;
  for (const [key, part] of Object.entries(value)) {
    const found = valueAt(old, [key]);
    if (found === undefined) {
      const anchor = preceding ?? firstKept;
      added.push({ key, value: part, anchor, leads: anchor !== preceding });
    } else {
      preceding = key;
      const patch = diff(found, part);
      if (patch) changed.set(key, patch);
    }
  }
  return changed.size + removed.size + added.length > 0 ? { kind: 'table', value, changed, removed, added } : undefined;
}

function diffLists(old: readonly Value[], value: readonly Value[], origins: NonNullable<Edit['origins']>): ListPatch {
  const taken = new Set<number>();
  const entries = value.map((entry, index): ListEntry => {
    const origin = origins[index] ?? -1;
    const found = old[origin];
    if (found === undefined || taken.has(origin)) return { value: entry, origin: undefined, patch: undefined };
    taken.add(origin);
    return { value: entry, origin, patch: diff(found, entry) };
  });
  return { kind: 'list', value, entries };
}

/**
 * Finds the old entry for each new one. Equal entries are paired first. A table that remains is paired with the old
 * table in its position, if the two are similar.
 */
function matchEntries(old: readonly Value[], value: readonly Value[]): (number | undefined)[] {
  const shift = old.length - value.length;
  // Equal entries at the end are paired first. Otherwise, removing the first of two equal entries would move others.
  let end = value.length;
  while (shift > 0 && end > 0 && sameValue(value[end - 1], old[end - 1 + shift])) end--;

  const waiting = new Map<string, number[]>();
  for (let index = end + shift - 1; index >= 0; index--) {
    const print = fingerprint(old[index] ?? null);
    const indexes = waiting.get(print);
    if (indexes) indexes.push(index);
    else waiting.set(print, [index]);
  }
  const equal = value.map((entry, index) => (index < end ? waiting.get(fingerprint(entry))?.pop() : index + shift));

  const taken = new Set(equal);
  let place = -1;
  return value.map((entry, index) => {
    place = equal[index] ?? place + 1;
    if (equal[index] === undefined && (taken.has(place) || !isSimilar(old[place], entry))) return undefined;
    taken.add(place);
    return place;
  });
}

function isSimilar(old: Value | undefined, value: Value): boolean {
  if (!isTable(old) || !isTable(value)) return false;
  const differing = Object.entries(old).filter(([key, part]) => !sameValue(part, valueAt(value, [key])));
  return differing.length * 2 <= Object.keys(old).length && !differing.some(([, part]) => part instanceof Indirect);
}
