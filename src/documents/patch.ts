import { groupBy } from '../group-by.js';
import { type Addition, diff, type Patch, type TablePatch } from './diff.js';
import type { Edit } from './document.js';
import { refuse } from './errors.js';
import { isList, isTable, setKey, type Table, tableAt, type Value, valueAt } from './value.js';

/** The data after `edits`. Parts that no edit changes are the same objects as in `data`. */
export function applyEdits(data: Value, edits: readonly Edit[]): Value {
  return applyAt(data, edits, 0) ?? {};
}

/** What must change in `data` to carry out `edits`. Returns `undefined` if nothing must change. */
export function patchOf(data: Value, edits: readonly Edit[]): Patch | undefined {
  return patchAt(data, effective(data, edits, 0), 0);
}

/** Drops the edits that remove a missing value, because they must not create its parent tables. */
function effective(old: Value | undefined, edits: readonly Edit[], depth: number): Edit[] {
  return edits.filter(({ path, value }) => value !== undefined || valueAt(old, path.slice(depth)) !== undefined);
}

function byStep(edits: readonly Edit[], depth: number): Map<string | number, Edit[]> {
  return groupBy(edits, ({ path }) => path[depth] ?? '');
}

function editOfWhole(edits: readonly Edit[], depth: number): Edit | undefined {
  return edits.findLast(({ path }) => path.length === depth);
}

function applyAt(old: Value | undefined, edits: readonly Edit[], depth: number): Value | undefined {
  const whole = editOfWhole(edits, depth);
  if (whole) return whole.value;
  const groups = byStep(effective(old, edits, depth), depth);
  if (groups.size === 0) return old;
  if (isList(old)) {
    const entries: (Value | undefined)[] = [...old];
    for (const [step, group] of groups) {
      if (typeof step === 'number') entries[step] = applyAt(old[step], group, depth + 1);
    }
    return entries.filter((entry) => entry !== undefined);
  }
  const table = { ...tableAt(old) };
  for (const [step, group] of groups) {
    const value = applyAt(valueAt(old, [step]), group, depth + 1);
    if (value === undefined) delete table[step];
    else setKey(table, String(step), value);
  }
  return table;
}

function patchAt(old: Value, edits: readonly Edit[], depth: number): Patch | undefined {
  const whole = editOfWhole(edits, depth);
  if (whole) return diff(old, whole.value === undefined ? {} : whole.value, whole.origins);
  if (edits.length === 0) return undefined;
  if (isList(old)) return patchList(old, edits, depth);
  if (old === null || old === '') return { kind: 'replace', value: patchTable({}, edits, depth).value };
  if (!isTable(old)) refuse('A table is expected here, but the file has another kind of value.');
  const patch = patchTable(old, edits, depth);
  return patch.changed.size + patch.removed.size + patch.added.length > 0 ? patch : undefined;
}

function isRemoval(edits: readonly Edit[], depth: number): boolean {
  const whole = editOfWhole(edits, depth);
  return whole !== undefined && whole.value === undefined;
}

function patchList(old: readonly Value[], edits: readonly Edit[], depth: number): Patch | undefined {
  const groups = byStep(edits, depth);
  if ([...groups.keys()].some((step) => valueAt(old, [step]) === undefined)) {
    refuse('The file has a list here, without the entry that is to change.');
  }
  const entries = old.flatMap((value, origin) => {
    const group = groups.get(origin) ?? [];
    if (isRemoval(group, depth + 1)) return [];
    const patch = patchAt(value, group, depth + 1);
    return { origin, patch, value: patch ? patch.value : value };
  });
  if (entries.length === old.length && !entries.some(({ patch }) => patch)) return undefined;
  return { kind: 'list', value: entries.map(({ value }) => value), entries };
}

function patchTable(old: Table, edits: readonly Edit[], depth: number): TablePatch {
  const value = { ...old };
  const changed = new Map<string, Patch>();
  const removed = new Set<string>();
  const missing: { key: string; group: Edit[]; order: readonly string[] }[] = [];
  for (const [key, group] of byStep(edits, depth)) {
    if (typeof key === 'number') refuse('A list is expected here, but the file has none.');
    const found = valueAt(old, [key]);
    if (found === undefined) {
      const order = group.find(({ keyOrder }) => keyOrder?.includes(key))?.keyOrder ?? [];
      const later = order.slice(order.indexOf(key) + 1);
      const index = later.length > 0 ? missing.findIndex((other) => later.includes(other.key)) : -1;
      missing.splice(index < 0 ? missing.length : index, 0, { key, group, order });
    } else if (isRemoval(group, depth + 1)) {
      removed.add(key);
      delete value[key];
    } else {
      const patch = patchAt(found, group, depth + 1);
      if (patch) changed.set(key, patch);
      if (patch) setKey(value, key, patch.value);
    }
  }
  const added = missing.map(({ key, group, order }) => ({
    ...newContent(group, depth + 1),
    ...placeInOrder(key, order, value),
    key,
  }));
  for (const addition of added) setKey(value, addition.key, addition.value);
  return { kind: 'table', value, changed, removed, added };
}

function newContent(edits: readonly Edit[], depth: number): Pick<Addition, 'value' | 'parts' | 'isDotted'> {
  const value = editOfWhole(edits, depth)?.value;
  if (value !== undefined) return { value };
  const patch = patchTable({}, edits, depth);
  const isDotted = edits.every((edit) => edit.isDotted && edit.path.length === depth + 1);
  return { value: patch.value, parts: patch.added, isDotted };
}

function placeInOrder(key: string, order: readonly string[], table: Table): Pick<Addition, 'anchor' | 'leads'> {
  const isPresent = (other: string): boolean => Object.hasOwn(table, other);
  const preceding = order.slice(0, order.indexOf(key)).findLast(isPresent);
  const anchor = preceding ?? order.find(isPresent);
  return { anchor, leads: anchor !== preceding };
}
