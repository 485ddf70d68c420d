import { type Diagnostic, error, Failure, fail } from '../diagnostics/diagnostic.js';
import { toml } from '../documents/toml/syntax.js';
import { isTable, Literal, valueAt } from '../documents/value.js';
import type { InputFile } from '../input/discover.js';
import { invalidIn } from '../input/faults.js';
import { pathInFile, placeIn } from '../input/places.js';
import { PROJECT } from '../input/project-schema.js';
import { hyphenated, TEXT_FIELDS } from '../model/project.js';
import { isDate } from '../model/text.js';
import { inFormOf } from '../rows/slot.js';

export const SETTABLE = [...TEXT_FIELDS, 'type'] as const;

type Settable = (typeof SETTABLE)[number];

const keyOrder = [...SETTABLE.map(hyphenated), 'keywords', 'people', 'entities'];

/** Why `value` cannot be the value of `field`. Empty if it can. */
export function checkField(field: Settable, value: string): Diagnostic[] {
  const issues = PROJECT.safeParse({ [field]: value }).error?.issues ?? [];
  return issues
    .flatMap((issue) => invalidIn(issue) ?? [])
    .map(({ code, complaint, remedy }) => error(code, `\`${hyphenated(field)}\` ${complaint}.`, remedy));
}

/** Claims a new value for a field of the input. Whatever is planned afterwards sees that value. */
export function setField(file: InputFile, field: Settable, typed: string): void {
  const { draft } = file;
  const text = typed.trim();
  const problems = checkField(field, text);
  if (problems.length > 0) throw new Failure(problems);

  const path = pathInFile(file, ['project', field]);
  const parent = valueAt(draft.document.data, path.slice(0, -1));
  if (parent !== undefined && !isTable(parent)) {
    fail('invalid-value', '`project` must be a table.', 'Correct the input.', placeIn(file, ['project']));
  }
  const old = valueAt(draft.document.data, path);
  const isNewDate = old === undefined && field === 'date_released' && draft.syntax === toml && isDate(text);
  const value = isNewDate ? new Literal(text) : inFormOf(old, text);
  draft.claims.push({ path, value, keyOrder, field: hyphenated(field), source: 'the command line' });
}
