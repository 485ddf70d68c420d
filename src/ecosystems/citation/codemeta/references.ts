import type { Edit } from '../../../documents/document.js';
import { applyEdits } from '../../../documents/patch.js';
import {
  isList,
  isTable,
  type Path,
  pathStartsWith,
  type Table,
  tableAt,
  textAt,
  type Value,
  valueAt,
} from '../../../documents/value.js';
import type { Detail } from '../../../drafts/draft.js';
import { groupBy } from '../../../group-by.js';
import type { Project } from '../../../model/project.js';
import { withValues } from '../../../rows/slot.js';
import type { Row, TargetFile } from '../../../rows/target.js';
import { idOf, typeOf } from './dialect.js';
import { isPointer } from './usual.js';

interface Links {
  readonly nodes: Map<string, Table>;
  readonly references: { readonly id: string; readonly path: Path }[];
}

/**
 * Collects the nodes that have an id, and the references to them. The reference from a role to a person in the same
 * list is left out, because that role is removed along with the person.
 */
function linksIn(data: Value): Links {
  const links: Links = { nodes: new Map(), references: [] };
  const path: (string | number)[] = [];
  const visit = (value: Value, key: string, neighbours: ReadonlySet<string | undefined> | undefined): void => {
    if (isPointer(value, key)) {
      const id = textAt(value) ?? idOf(value) ?? '';
      if (!neighbours?.has(id)) links.references.push({ id, path: [...path] });
    } else if (isList(value)) {
      const isRole = (entry: Value): boolean => typeOf(entry) === 'Role';
      const ids = value.some(isRole) ? new Set(value.map(idOf)) : undefined;
      for (const [index, entry] of value.entries()) descend(index, entry, key, ids && isRole(entry) ? ids : undefined);
    } else if (isTable(value)) {
      const id = idOf(value);
      if (id !== undefined) links.nodes.set(id, value);
      for (const name in value) descend(name, value[name] ?? null, name, neighbours);
    }
  };
  const descend = (step: string | number, ...rest: Parameters<typeof visit>): void => {
    path.push(step);
    visit(...rest);
    path.pop();
  };
  visit(data, '', undefined);
  return links;
}

/**
 * If the rows would remove a node that is still referred to, these edits put the node in the place of each reference.
 */
function repairsFor(file: TargetFile, rows: readonly Row[], { nodes, references }: Links): Edit[] {
  const edits: Edit[] = [];
  const trial = { ...file, write: (edit: Edit): void => void edits.push(edit), warn: (): void => undefined };
  for (const row of rows) if (!row.isLate && !file.skips(row.field)) row.sync(trial);
  const after = linksIn(applyEdits(file.data, edits));
  const dangling = new Set(after.references.map(({ id }) => id).filter((id) => !after.nodes.has(id)));
  return references.flatMap(({ id, path }) => {
    const node = dangling.has(id) ? nodes.get(id) : undefined;
    if (!node) return [];
    // The id of a blank node is only needed if the node is mentioned twice.
    const isNeedless = id.startsWith('_:') && after.references.filter((other) => other.id === id).length === 1;
    return [{ path, value: isNeedless ? withValues(node, { '@id': '', id: '' }) : node }];
  });
}

/**
 * Makes sure that no reference is left without its node. For example, an author who leaves may still hold the
 * copyright. Their node then moves to `copyrightHolder`, and the rows sync it there.
 */
export function withoutDanglingReferences(data: Value, rows: readonly Row[]): Row[] {
  const links = linksIn(data);
  if (!links.references.some(({ id }) => links.nodes.has(id))) return [...rows];

  let repairs: Edit[] | undefined;
  const written = new Set<Edit>();
  const detailOf = ({ path, value }: Edit): Detail => ({
    field: String(path[0]),
    path,
    from: valueAt(data, path),
    to: value,
  });
  const sync = (row: Row, file: TargetFile): void => {
    repairs ??= repairsFor(file, rows, links);
    const all = repairs;
    const write = (edit: Edit, details?: readonly Detail[]): void => {
      const inside = all.filter(({ path }) => pathStartsWith(path, edit.path));
      for (const repair of inside) written.add(repair);
      file.write(edit, details && [...inside.map(detailOf), ...details]);
    };
    row.sync({ ...file, data: applyEdits(data, all), write });
  };
  const rest = (file: TargetFile): void => {
    const left = (repairs ?? []).filter((repair) => !written.has(repair));
    const repaired = tableAt(applyEdits(data, left));
    for (const [key, group] of groupBy(left, ({ path }) => String(path[0]))) {
      file.write({ path: [key], value: repaired[key] }, group.map(detailOf));
    }
  };
  return [
    ...rows.map((row) => (row.isLate ? row : { ...row, sync: (file: TargetFile): void => sync(row, file) })),
    { field: '@id', read: (): Project => ({}), sync: rest },
  ];
}
