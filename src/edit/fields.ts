import { type Diagnostic, error, Failure } from '../diagnostics/diagnostic.js';
import { toml } from '../documents/toml/syntax.js';
import { Literal, type Table, textAt, type Value, valueAt } from '../documents/value.js';
import type { InputFile } from '../input/discover.js';
import { invalidIn } from '../input/issues.js';
import type { LoadContext } from '../input/packages.js';
import { keyAsTyped } from '../input/places.js';
import { PROJECT } from '../input/project-schema.js';
import { moveBetween } from '../model/addresses.js';
import { FUNDING_KEYS, PAPER_KEYS } from '../model/credit.js';
import { hyphenated, type Project, TEXT_FIELDS } from '../model/project.js';
import { isDate } from '../model/text.js';
import { inFormOf } from '../rows/slot.js';
import { moveAddresses } from './addresses.js';
import { claimInInput, statedAt } from './claim.js';

/** The fields that are one text. */
export const SETTABLE = [...TEXT_FIELDS, 'type'] as const;

/** The fields that `get` prints. `set` also takes the paper. */
export const SIMPLE_FIELDS = [...SETTABLE, 'keywords'] as const;

type Settable = (typeof SETTABLE)[number];

/** The order of the keys of `project` in a tidy input. */
export const PROJECT_ORDER = [
  ...SETTABLE.map(hyphenated),
  ...['keywords', 'identifiers', 'paper', 'funding', 'people', 'entities'],
];

/** The comment with which `init` marks a guess. One that somebody has added words to is theirs, and stays. */
const GUESS_COMMENT = /[ \t]+# guessed from (?:the tag )?[^\s"']+$/m;

/** Why `value` cannot be the value of `field`. Empty if it can. */
export function checkField(field: Settable, value: string): Diagnostic[] {
  return checkValues({ [field]: value });
}

/** Fails if some keys of `project` are invalid. They come from the command line, and so have no place in a file. */
export function requireValid(values: object): void {
  const problems = checkValues(values);
  if (problems.length > 0) throw new Failure(problems);
}

function checkValues(values: object): Diagnostic[] {
  return (PROJECT.safeParse(values).error?.issues ?? []).flatMap((issue) => {
    const invalid = invalidIn(issue);
    const key = hyphenated(issue.path.findLast((step) => typeof step === 'string') ?? '');
    return invalid ? error(invalid.code, `\`${key}\` ${invalid.complaint}.`, invalid.remedy) : [];
  });
}

/** Claims a new text for a field of the input. Whatever is planned afterwards sees that value. */
export function setField(file: InputFile, field: Settable, typed: string): void {
  const text = typed.trim();
  requireValid({ [field]: text });

  const old = statedAt(file, ['project', field]);
  const isNewDate = old === undefined && field === 'date_released' && file.draft.syntax === toml && isDate(text);
  claimField(file, field, isNewDate ? new Literal(text) : inFormOf(old, text));
}

/** Like `setField`, but a new repository takes the other addresses under the old one along. */
export function changeField(context: LoadContext, file: InputFile, field: Settable, typed: string): void {
  const old = textAt(statedAt(file, ['project', field])) ?? '';
  setField(file, field, typed);
  const move = field === 'repository' && moveBetween(old, typed.trim());
  if (move) moveAddresses(context, file, move);
}

/** Claims those of `keywords`, `identifiers`, `paper` and `funding` that `values` has. They must be valid. */
export function setLists(file: InputFile, { keywords, identifiers, paper, funding }: Project): void {
  const tables = (field: string, records: readonly object[], keys: readonly string[]): Value =>
    records.map((record, index) => tableOf(record, keys, statedAt(file, ['project', field, index])));
  if (keywords) claimField(file, 'keywords', keywords);
  if (identifiers)
    claimField(file, 'identifiers', tables('identifiers', identifiers, ['type', 'value', 'description']));
  if (paper) claimField(file, 'paper', tableOf(paper, PAPER_KEYS, statedAt(file, ['project', 'paper'])));
  if (funding) claimField(file, 'funding', tables('funding', funding, FUNDING_KEYS));
}

function claimField(file: InputFile, field: string, value: Value): void {
  const path = ['project', field];
  claimInInput(file, { path, value, keyOrder: PROJECT_ORDER, field: hyphenated(field), staleComment: GUESS_COMMENT });
}

/** A record as a table of the input. Where the `old` table says the same, as `year = 2026` does, its form stays. */
function tableOf(record: object, keys: readonly string[], old: Value | undefined): Table {
  const values = new Map<string, Value | undefined>(Object.entries(record));
  return Object.fromEntries(
    keys.flatMap((key) => {
      const value = values.get(key);
      const typed = keyAsTyped(key, old);
      const found = valueAt(old, [typed]);
      if (value === undefined) return [];
      if (found !== undefined && textAt(found) === value) return [[typed, found]];
      const isNumber = found instanceof Literal && typeof value === 'string' && /^[1-9]\d{0,8}$/.test(value);
      return [[typed, isNumber ? new Literal(value) : value]];
    }),
  );
}
