import { Indirect, isList, listAt, type Path, sameValue, type Value, valueAt } from '../../documents/value.js';
import type { Detail } from '../../drafts/draft.js';
import type { Field, Project } from '../../model/project.js';
import { isBlank, isWritable, type SlotRules } from '../../rows/slot.js';
import type { Row, TargetFile } from '../../rows/target.js';

/** The entries of a list at their old indexes, followed by the new ones. A removed entry is `undefined`. */
export type Entries = readonly (Value | undefined)[];

/** The part of a list that belongs to one field. The field leaves the other entries alone. */
export interface ListPart {
  readonly field: Field;
  read(data: Value): Project;
  merge(entries: Entries, file: TargetFile): Entries;
}

/**
 * The rows for a list that several fields may share. All claims on one place must agree, so each row claims the result
 * of all fields. A single entry is written without brackets, unless the list is strict.
 */
export function listRows(path: Path, parts: readonly ListPart[], rules: SlotRules): Row[] {
  return parts.map((own) => ({
    field: own.field,
    read: own.read,
    sync(file: TargetFile): void {
      if (isStated(file, own) && isWritable(file, own.field, path, rules)) syncList(file, path, parts, own, rules);
    },
  }));
}

function isStated(file: TargetFile, { field }: ListPart): boolean {
  return Reflect.get(file.project, field) !== undefined && !file.skips(field);
}

function syncList(file: TargetFile, path: Path, parts: readonly ListPart[], own: ListPart, rules: SlotRules): void {
  const old = valueAt(file.data, path);
  const before = listAt(old);
  const details: Detail[] = [];
  let entries: Entries = before;
  for (const part of parts.filter((other) => isStated(file, other))) {
    // A part warns only in its own row, so that no warning appears twice.
    const merged = part.merge(entries, part === own ? file : { ...file, warn: (): void => undefined });
    for (const [index, to] of merged.entries()) {
      const from = entries[index];
      const at = isList(old) && index < old.length ? [...path, index] : path;
      if (!sameValue(from, to)) details.push({ field: part.field, path: at, from, to });
    }
    entries = merged;
  }
  if (details.length === 0) {
    if (old !== undefined) file.write({ path, value: old });
    return;
  }

  const kept = entries.flatMap((value, index) => (value === undefined ? [] : [{ value, index }]));
  const values = kept.map(({ value }) => value);
  const origins = isList(old) ? kept.map(({ index }) => (index < old.length ? index : undefined)) : undefined;
  const needsBrackets = isList(old) || rules.isStrictList || values.length > 1;
  const keyOrder = isBlank(old) ? rules.keyOrder : undefined;
  file.write({ path, value: needsBrackets ? values : values[0], origins, keyOrder }, details);
}

/** How a list holds one kind of record of the input. */
interface RecordFormat<Item> {
  matches(entry: Value, item: Item): boolean;
  /**
   * Whether an entry is an earlier state of this item. It is asked only if the item and the entry match nothing else.
   */
  isFormer?(entry: Value, item: Item): boolean;
  /** Makes a new entry, or updates `entry`. `undefined` leaves the list as it is. */
  write(item: Item, entry: Value | undefined): Value | undefined;
}

/** Updates the entry of each item, or adds one. Entries that the input does not know stay, and so do aliases. */
export function mergeRecords<Item>(
  entries: Entries,
  items: readonly Item[] | undefined,
  format: RecordFormat<Item>,
): Entries {
  const merged = [...entries];
  const isOwned = (entry: Value): boolean => Boolean(items?.some((item) => format.matches(entry, item)));
  const indexWhere = (test: (entry: Value) => boolean | undefined): number =>
    merged.findIndex((entry) => entry !== undefined && test(entry));
  for (const item of items ?? []) {
    let index = indexWhere((entry) => format.matches(entry, item));
    if (index < 0) index = indexWhere((entry) => format.isFormer?.(entry, item) && !isOwned(entry));
    const value = merged[index] instanceof Indirect ? undefined : format.write(item, merged[index]);
    if (value !== undefined) merged[index < 0 ? merged.length : index] = value;
  }
  return merged;
}
