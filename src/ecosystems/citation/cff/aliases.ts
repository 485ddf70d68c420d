import type { Edit } from '../../../documents/document.js';
import {
  isList,
  isTable,
  type Path,
  sameValue,
  type Table,
  tableAt,
  type Value,
  valueAt,
} from '../../../documents/value.js';
import type { Detail } from '../../../drafts/draft.js';
import type { Project } from '../../../model/project.js';
import type { Row, TargetFile } from '../../../rows/target.js';
import { CITED_KEYS, PAPER_KEY } from './keys.js';
import { type Alias, isAlias, withAliasesExpanded } from './resolve.js';

/**
 * A cited paper must not change when the project does, and the project must not change when its paper is corrected. So
 * if a YAML alias links the two and its anchor is about to change, this row replaces the alias by its old value.
 */
export const ALIAS_ROW: Row = {
  field: PAPER_KEY,
  isLate: true,
  read: (): Project => ({}),
  sync(file: TargetFile): void {
    const edits = file.isReferenced([]) ? editsOn(file) : [];
    if (edits.length === 0) return;
    const ofPaper = edits.filter(({ path }) => path[0] === PAPER_KEY);
    const [changesWithAny, changesWithPaper] = [changeTest(file, edits), changeTest(file, ofPaper)];
    for (const [key, old] of Object.entries(tableAt(file.data))) {
      const isCited = CITED_KEYS.includes(key);
      if (!(isCited || ofPaper.length > 0) || edits.some(({ path }) => path[0] === key)) continue;
      const value = withAliasesExpanded(old, isCited ? changesWithAny : changesWithPaper);
      const origins = isList(old) ? [...old.keys()] : undefined;
      if (value !== old) file.write({ path: [key], value, origins }, details(key, old, value));
    }
  },
};

function editsOn(file: TargetFile): Edit[] {
  return file.claimed().filter(({ path, value }) => !sameValue(valueAt(file.data, path), value));
}

/**
 * Puts the old aliases back into the keys of the paper that do not change. `work` is the old paper with its aliases
 * expanded, and `next` is its update.
 */
export function withOldAliases(file: TargetFile, work: Table, next: Table): Table {
  const old = valueAt(file.data, [PAPER_KEY]);
  if (!isTable(old) || old === work || old['<<'] !== undefined) return next;
  const changes = changeTest(file, [...editsOn(file), { path: [PAPER_KEY], value: next }]);
  const restored = Object.entries(next).map(([key, value]) => [
    key,
    value === work[key] ? withAliasesExpanded(old[key] ?? value, changes) : value,
  ]);
  return Object.fromEntries(restored);
}

/** Makes one line of the report for each replaced alias, instead of one for the whole work. */
function details(field: string, from: Value, to: Value | undefined, path: Path = [field]): Detail[] {
  if (from === to) return [];
  const inner = partsOf(from).flatMap(([step, part]) => details(field, part, valueAt(to, [step]), [...path, step]));
  return isAlias(from) ? [{ field, path, from, to }] : inner;
}

function partsOf(value: Value): [string | number, Value][] {
  return isList(value) ? [...value.entries()] : Object.entries(tableAt(value));
}

/** Makes a test for whether the value of an alias would change with these edits. */
function changeTest(file: TargetFile, edits: readonly Edit[]): (alias: Alias) => boolean {
  let known: Map<Value, boolean> | undefined;
  const changes = (value: Value): boolean => {
    known ??= new Map(edits.flatMap((edit) => changedValues(file, edit)).map((old) => [old, true]));
    // A plain text inside the value does not count, because it may equal a changed text only by chance.
    const holdsChange = (part: Value): boolean =>
      isAlias(part) ? changes(part.target) : partsOf(part).some(([, child]) => holdsChange(child));
    const result = known.get(value) ?? holdsChange(value);
    known.set(value, result);
    return result;
  };
  return (alias: Alias): boolean => changes(alias.target);
}

/** The old values that an edit changes, at any depth. It only looks where an alias points to a value or into it. */
function changedValues(file: TargetFile, edit: Edit): Value[] {
  const walk = (path: Path, old: Value | undefined, next: Value | undefined, origins?: Edit['origins']): Value[] => {
    if (old === undefined || sameValue(old, next) || !file.isReferenced(path)) return [];
    const moves = origins && new Map<unknown, number>(origins.map((origin, index) => [origin, index]));
    const inner = partsOf(old).flatMap(([step, part]) =>
      walk([...path, step], part, valueAt(next, [moves ? (moves.get(step) ?? -1) : step])),
    );
    return [old, ...inner];
  };
  const around = edit.path.slice(1).flatMap((_, depth) => [valueAt(file.data, edit.path.slice(0, depth + 1)) ?? null]);
  return [...around, ...walk(edit.path, valueAt(file.data, edit.path), edit.value, edit.origins)];
}
