// Each issue that zod finds in an input becomes a diagnostic, and the value that it is about is left out.

import type * as z from 'zod/mini';
import { type Diagnostic, error, warning } from '../diagnostics/diagnostic.js';
import { nearest } from '../diagnostics/suggest.js';
import { type Path, textAt, valueAt } from '../documents/value.js';
import { CREDIT_FIELDS } from '../model/project.js';
import { quote } from '../model/text.js';
import type { Target } from '../rows/target.js';
import type { InputFile } from './discover.js';
import { remedyForKey } from './key-remedies.js';
import { pairIn } from './notation.js';
import { pathInFile, placeIn } from './places.js';
import { remedyForValue } from './value-remedies.js';
import { InvalidValue } from './values.js';

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'a text',
  boolean: 'true or false',
  array: 'a list',
  object: 'a table',
};

/** The complaint of one of our readers, if the issue comes from one and not from zod itself. */
export function invalidIn(issue: Issue): InvalidValue | undefined {
  const invalid: unknown = issue.code === 'custom' && issue.params?.invalid;
  return invalid instanceof InvalidValue ? invalid : undefined;
}

/** What the value must be, as the end of a sentence that starts with its key. */
function requirementOf(issue: Issue): string {
  if (issue.code === 'invalid_type') return `must be ${TYPE_NAMES[issue.expected]}`;
  if (issue.code === 'invalid_value') return `must be ${issue.values.map(String).map(quote).join(' or ')}`;
  return issue.message;
}

/** zod's paths may hold symbols, but those of an input never do. */
function pathOf(issue: Issue): Path {
  return issue.path.filter((step) => typeof step !== 'symbol');
}

export function diagnosticsFor(issue: Issue, file: InputFile, targets: readonly Target[]): Diagnostic[] {
  const path = pathOf(issue);
  return issue.code === 'unrecognized_keys'
    ? issue.keys.map((key) => unknownKey(file, targets, path, key))
    : [wrongValue(issue, file, targets, path)];
}

function wrongValue(issue: Issue, file: InputFile, targets: readonly Target[], path: Path): Diagnostic {
  const key = pathInFile(file, path).findLast((step) => typeof step === 'string') ?? 'somesy';
  const isWrongType = issue.code === 'invalid_type';
  const subject = isWrongType && typeof path.at(-1) === 'number' ? `Each entry of \`${key}\`` : `\`${key}\``;
  const place = placeIn(file, path);
  const invalid = invalidIn(issue);
  if (invalid) return error(invalid.code, `${subject} ${invalid.complaint}.`, invalid.remedy, place);
  const typed = valueAt(file.draft.document.data, pathInFile(file, path));
  if (typed === undefined) {
    return error('missing-value', `${subject} is missing.`, remedyForValue(file, targets, path), place);
  }

  const choices = issue.code === 'invalid_value' ? issue.values.map(String) : [];
  const choice = nearest(textAt(typed) ?? '', choices);
  const pairs = (choice ? [choice] : choices).map((word) => pairIn(file, key, word));
  const remedy = pairs.length > 0 ? `Write ${pairs.join(' or ')}.` : remedyForValue(file, targets, path);
  // An input may have a use of its own for `paper` or `funding`, which earlier releases ignored. It must still work.
  const isOwnUse = isWrongType && path.length === 2 && CREDIT_FIELDS.some((field) => field === path[1]);
  return isOwnUse
    ? warning('unknown-project-key', `${subject} ${requirementOf(issue)}, and is ignored.`, remedy, place)
    : error('invalid-value', `${subject} ${requirementOf(issue)}.`, remedy, place);
}

function unknownKey(file: InputFile, targets: readonly Target[], table: Path, key: string): Diagnostic {
  const typed = pathInFile(file, [...table, key]);
  const place = file.draft.locate(file.draft.document.keyOffsetOf(typed));
  const remedy = remedyForKey(file, targets, table, key);
  return table.join() === 'project'
    ? warning('unknown-project-key', `The key \`${typed.at(-1)}\` is unknown, and is ignored.`, remedy, place)
    : error('unknown-key', `The key \`${typed.at(-1)}\` is unknown.`, remedy, place);
}

/** Deletes the keys that an issue is about, and returns their paths. List entries stay, so that indexes hold. */
export function dropInvalid(plain: unknown, issue: Issue): Path[] {
  const childOf = (parent: unknown, step: string | number): unknown =>
    typeof parent === 'object' && parent ? Reflect.get(parent, step) : undefined;
  const path = pathOf(issue);
  const exists = (depth: number): boolean => path.slice(0, depth + 1).reduce(childOf, plain) !== undefined;
  const depth = path.findLastIndex((step, index) => typeof step === 'string' && exists(index));
  const paths =
    issue.code === 'unrecognized_keys' ? issue.keys.map((key) => [...path, key]) : [path.slice(0, depth + 1)];
  for (const keyPath of paths) {
    const parent = keyPath.slice(0, -1).reduce(childOf, plain);
    if (typeof parent === 'object' && parent) Reflect.deleteProperty(parent, keyPath.at(-1) ?? '');
  }
  return paths;
}
