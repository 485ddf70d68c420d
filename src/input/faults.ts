// What becomes of a fault in an input: a diagnostic, and a value that is left out.

import { type Diagnostic, error, warning } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggest.js';
import { type Path, valueAt } from '../documents/value.js';
import { CREDIT_FIELDS, hyphenated } from '../model/project.js';
import type { InputFile } from './discover.js';
import { pathInFile, placeIn } from './places.js';
import type { Fault } from './shapes.js';

export function explain(fault: Fault, file: InputFile): Diagnostic {
  const { path } = fault;
  if (fault.kind === 'unknown-key') return unknownKey(file, path, fault.known);

  const key = pathInFile(file, path).findLast((step) => typeof step === 'string') ?? 'somesy';
  const isEntry = typeof path.at(-1) === 'number' && fault.kind === 'wrong-type';
  const subject = isEntry ? `Each entry of \`${key}\`` : `\`${key}\``;
  const place = placeIn(file, path);
  if (fault.kind === 'invalid') {
    const { code, complaint, remedy } = fault.invalid;
    return error(code, `${subject} ${complaint}.`, remedy, place);
  }
  if (valueAt(file.draft.document.data, pathInFile(file, path)) === undefined) {
    return error('missing-value', `${subject} is missing.`, 'Add it.', place);
  }

  const remedy = 'Correct the value. `somesy schema` describes every key.';
  // These keys were once unknown, and an input that has its own use for one must go on working.
  const isOwnUse = fault.kind === 'wrong-type' && path.length === 2 && CREDIT_FIELDS.some((field) => field === path[1]);
  return isOwnUse
    ? warning('unknown-project-key', `${subject} ${fault.demand}, and is ignored.`, remedy, place)
    : error('invalid-value', `${subject} ${fault.demand}.`, remedy, place);
}

function unknownKey(file: InputFile, path: Path, known: readonly string[]): Diagnostic {
  const typed = pathInFile(file, path);
  const place = file.draft.locate(file.draft.document.keyOffsetOf(typed));
  const remedy = suggest(String(path.at(-1)), known.map(hyphenated), 'Remove it. `somesy schema` describes every key.');
  return path.slice(0, -1).join() === 'project'
    ? warning('unknown-project-key', `The key \`${typed.at(-1)}\` is unknown, and is ignored.`, remedy, place)
    : error('unknown-key', `The key \`${typed.at(-1)}\` is unknown.`, remedy, place);
}

/** Deletes the key that a fault is about, and returns its path. List entries stay, so that indexes hold. */
export function drop(plain: unknown, { kind, path }: Fault): Path {
  const childOf = (parent: unknown, step: string | number): unknown =>
    typeof parent === 'object' && parent ? Reflect.get(parent, step) : undefined;
  const exists = (depth: number): boolean => path.slice(0, depth + 1).reduce(childOf, plain) !== undefined;
  const depth = path.findLastIndex((step, index) => typeof step === 'string' && exists(index));
  const doomed = kind === 'unknown-key' ? path : path.slice(0, depth + 1);
  const parent = doomed.slice(0, -1).reduce(childOf, plain);
  if (typeof parent === 'object' && parent) Reflect.deleteProperty(parent, doomed.at(-1) ?? '');
  return doomed;
}
