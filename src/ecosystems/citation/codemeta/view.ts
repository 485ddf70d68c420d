import type { WarningCode } from '../../../diagnostics/codes.js';
import type { Edit } from '../../../documents/document.js';
import { applyEdits } from '../../../documents/patch.js';
import {
  isList,
  isTable,
  listAt,
  type Path,
  sameValue,
  tableAt,
  textsAt,
  type Value,
  valueAt,
} from '../../../documents/value.js';
import type { Detail } from '../../../drafts/draft.js';
import type { Project } from '../../../model/project.js';
import { leaveOut } from '../../../rows/slot.js';
import type { Row, TargetFile } from '../../../rows/target.js';
import { typeOf } from './dialect.js';
import {
  type EditableNotation,
  graphNode,
  inNotation,
  type Notation,
  notationOf,
  plain,
  plainKey,
  typedKey,
  wrapperKey,
} from './notation.js';

/** The node that describes the software. `typed` is as the file has it, and `plain` is as the rows see it. */
interface Software {
  readonly path: Path;
  readonly typed: Value;
  readonly plain: Value;
  readonly notation: Notation;
}

/** The path of the software: the top of the file or, in an `@graph`, the only node that has the type of software. */
function softwarePath(data: Value): Path | undefined {
  const graph = valueAt(data, ['@graph']);
  if (graph === undefined) return [];
  const nodes = listAt(graph);
  const ofType = (type: string): Value[] =>
    nodes.filter((node) =>
      [...textsAt(node, ['@type']), ...textsAt(node, ['type'])].some((name) => name.endsWith(type)),
    );
  const [node, second] =
    [ofType('SoftwareSourceCode'), ofType('SoftwareApplication')].find(({ length }) => length) ?? [];
  if (node === undefined || second !== undefined) return undefined;
  return isList(graph) ? ['@graph', nodes.indexOf(node)] : ['@graph'];
}

function softwareIn(data: Value): Software | undefined {
  const path = softwarePath(data);
  if (!path) return undefined;
  const typed = tableAt(data, path);
  const notation = notationOf(data, typed);
  const context = valueAt(data, ['@context']);
  const node = plain(typed, notation);
  if (path.length === 0) return { path, typed, notation, plain: node };
  // The ids of the other nodes are listed, so that the rows see that they are in use and keep them.
  const around = { ...(context && { '@context': context }), '@graph': [...notation.graph.keys()].map(String) };
  return { path, typed, notation, plain: { ...around, ...tableAt(node) } };
}

const NO_SOFTWARE: Row = {
  field: '@graph',
  read: (): Project => ({}),
  sync(file: TargetFile): void {
    const message = 'Nothing is synced: `@graph` does not have exactly one `SoftwareSourceCode`.';
    file.warn('left-out', message, 'Describe one program here, or set `no_sync_codemeta = true`.', ['@graph']);
  },
};

/** Makes the rows for a file in any notation from the rows for its plain form. */
export function inAnyNotation(data: Value, rowsFor: (plainData: Value) => Row[]): Row[] {
  const software = softwareIn(data);
  if (!software) return [NO_SOFTWARE];
  return rowsFor(software.plain).map((row) => ({
    ...row,
    read: (current: Value): Project => row.read((current === data ? software : softwareIn(current))?.plain ?? {}),
    sync: (file: TargetFile): void =>
      row.sync({
        ...file,
        data: software.plain,
        warn: (code: WarningCode, message: string, remedy: string, path: Path): void =>
          file.warn(code, message, remedy, placeOf(software, path)),
        write: (edit: Edit, details?: readonly Detail[]): void => write(file, software, edit, details),
      }),
  }));
}

/** Translates a path of the plain form to a path in the file. It ends early at a reference to a node elsewhere. */
function placeOf({ path: start, typed, notation }: Software, path: Path): Path {
  const steps: (string | number)[] = [];
  for (const step of path) {
    const wrapper = wrapperKey(valueAt(typed, steps));
    if (wrapper) steps.push(wrapper);
    const parent = valueAt(typed, steps);
    if (graphNode(parent, notation)) break;
    if (typeof step === 'string') steps.push(isTable(parent) ? typedKey(parent, step, notation) : step);
    else if (isList(parent)) steps.push(step);
  }
  return [...start, ...steps];
}

/**
 * A shared organisation is never changed. Its people may write its name differently, and each would undo the other's
 * change.
 */
function changeNode(file: TargetFile, node: Value, value: Value): void {
  const path = ['@graph', listAt(file.data, ['@graph']).indexOf(node)];
  if (sameValue(node, value)) return;
  if (typeOf(node) !== 'Organization') file.write({ path, value });
  else leaveOut(file, 'a change to an organisation', 'its node stands apart in `@graph`, for all to use', path);
}

function editableNotation(file: TargetFile, { notation }: Software): EditableNotation {
  return { ...notation, changeNode: (node: Value, value: Value): void => changeNode(file, node, value) };
}

function write(file: TargetFile, software: Software, edit: Edit, details: readonly Detail[] | undefined): void {
  const { typed } = software;
  const notation = editableNotation(file, software);
  const key = String(edit.path[0]);
  // The whole value of the top-level key is written, so that it is converted to the notation of the file in one step.
  const before = valueAt(software.plain, [key]);
  const after = valueAt(applyEdits(software.plain, [edit]), [key]);
  const origins = edit.path.length === 1 ? edit.origins : undefined;
  const path = placeOf(software, [key]);
  const old = valueAt(file.data, path);
  const value = after === undefined ? undefined : inNotation(after, old, notation, origins);
  const shown = details ?? [{ path: edit.path, from: valueAt(software.plain, edit.path), to: edit.value }];
  const keyOrder = edit.keyOrder?.map((other) => typedKey(tableAt(typed), other, notation));
  const wrapper = value === undefined ? undefined : wrapperKey(old);
  const inner = wrapper ? [wrapper] : [];
  file.write(
    {
      path: [...path, ...inner],
      value: valueAt(value, inner),
      origins: isList(valueAt(old, inner)) ? origins : undefined,
      keyOrder,
    },
    shown.map((detail) => ({ ...detail, path: placeOf(software, detail.path) })),
  );
  syncOtherForms(file, software, key, before, after);
}

/**
 * Updates a second form of a key, such as `schema:name` beside `name`, unless it has other content that would be lost.
 */
function syncOtherForms(
  file: TargetFile,
  software: Software,
  key: string,
  before: Value | undefined,
  after: Value | undefined,
): void {
  const notation = editableNotation(file, software);
  for (const [twin, found] of Object.entries(tableAt(software.plain))) {
    if (twin === key || plainKey(twin, notation) !== key || sameValue(found, after)) continue;
    const path = [...software.path, twin];
    const follows = sameValue(found, before) || (typeof found === 'string' && typeof after === 'string');
    if (follows)
      file.write({
        path,
        value: after === undefined ? undefined : inNotation(after, valueAt(file.data, path), notation),
      });
    else
      file.warn(
        'duplicate-entry',
        `\`${twin}\` is a second \`${key}\`, and stays as it is.`,
        'Merge the two keys.',
        path,
      );
  }
}
