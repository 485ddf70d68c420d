import type * as z from 'zod/mini';
import { type Diagnostic, error, type Place, warning } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggest.js';
import { isList, type Path, tableAt, valueAt } from '../documents/value.js';
import { wantedData } from '../drafts/claims.js';
import { CREDIT_FIELDS, type Project, spellKey } from '../model/project.js';
import type { Target } from '../rows/target.js';
import type { ConfigTable } from './config-schema.js';
import type { InputFile } from './discover.js';
import { toParty } from './people-schema.js';
import { toPlain } from './plain.js';
import { type InputTable, inputSchema, knownKeys } from './schema.js';
import { Invalid } from './values.js';

/** What is valid of an input. */
export interface Input extends InputFile {
  readonly project: Project;
  readonly config: ConfigTable;
  /** The paths of the values that were refused. They are reported already, and must not be reported as missing. */
  readonly refused: readonly Path[];
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: 'a text',
  boolean: 'true or false',
  array: 'a list',
  object: 'a table',
};

/** Reads an input as this run's edits would leave it, and adds all its problems to `diagnostics`. */
export function readInput(file: InputFile, targets: readonly Target[], diagnostics: Diagnostic[]): Input {
  const schema = inputSchema(targets);
  const plain = toPlain(valueAt(wantedData(file.draft), file.prefix) ?? null, targets, (path, key) => {
    const place = file.draft.locate(file.draft.document.keyOffsetOf([...pathInFile(file, path), key]));
    diagnostics.push(
      error('invalid-value', `\`${key}\` is given twice, with - and with _.`, 'Remove one of them.', place),
    );
  });

  const refused: Path[] = [];
  let result = schema.safeParse(plain);
  const issues = result.error?.issues ?? [];
  for (const issue of issues) diagnostics.push(...explain(issue, file, schema));
  // Without its faults the rest is still worth checking. Dropping a required key makes its table a fault in turn.
  for (let round = 0; round < 3 && !result.success; round++) {
    for (const issue of result.error.issues) refused.push(...drop(plain, issue));
    result = schema.safeParse(plain);
  }
  const table: InputTable = result.data ?? {};
  return {
    project: toProject(table),
    config: table.config ?? {},
    refused: result.success ? refused : [[]],
    draft: file.draft,
    prefix: file.prefix,
  };
}

function toProject({ project = {} }: InputTable): Project {
  const { keywords, people, entities, ...texts } = project;
  return Object.assign(
    texts,
    keywords && { keywords: [...new Set(keywords)].filter(Boolean) },
    people && { people: people.map(toParty) },
    entities && { entities: entities.map(toParty) },
  );
}

/** The path in the document of a path in the input, with each key as the file spells it. */
export function pathInFile({ draft, prefix }: InputFile, path: Path): Path {
  const steps = [...prefix];
  for (const step of path) {
    const parent = valueAt(draft.document.data, steps);
    const keys = Object.keys(tableAt(parent));
    if (typeof step === 'string')
      steps.push(keys.find((key) => key === step || key.replaceAll('-', '_') === step) ?? spellKey(step));
    // A single text may stand for a list of one.
    else if (isList(parent)) steps.push(step);
  }
  return steps;
}

export function placeIn(file: InputFile, path: Path): Place {
  return file.draft.locate(file.draft.document.offsetOf(pathInFile(file, path)));
}

function pathOf(issue: z.core.$ZodIssue): Path {
  return issue.path.filter((step) => typeof step !== 'symbol');
}

function explain(issue: z.core.$ZodIssue, file: InputFile, schema: z.core.$ZodType): Diagnostic[] {
  const path = pathOf(issue);
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => unknownKey(file, path, key, knownKeys(schema, path)));
  }

  const key = pathInFile(file, path).findLast((step) => typeof step === 'string') ?? 'somesy';
  const subject =
    typeof path.at(-1) === 'number' && issue.code === 'invalid_type' ? `Each entry of \`${key}\`` : `\`${key}\``;
  const place = placeIn(file, path);
  const invalid: unknown = issue.code === 'custom' && issue.params?.invalid;
  if (invalid instanceof Invalid) {
    return [error(invalid.code, `${subject} ${invalid.complaint}.`, invalid.remedy, place)];
  }
  if (valueAt(file.draft.document.data, pathInFile(file, path)) === undefined) {
    return [error('missing-value', `${subject} is missing.`, 'Add it.', place)];
  }

  let demand = 'must not be empty';
  if (issue.code === 'invalid_type') demand = `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
  if (issue.code === 'invalid_value') {
    demand = `must be ${issue.values.map((value) => JSON.stringify(value)).join(' or ')}`;
  }
  const remedy = 'Correct the value. `somesy schema` describes every key.';
  // These keys were once unknown, and an input that has its own use for one must go on working.
  const isOwnUse =
    issue.code === 'invalid_type' && path.length === 2 && CREDIT_FIELDS.some((field) => field === path[1]);
  return isOwnUse
    ? [warning('unknown-project-key', `${subject} ${demand}, and is ignored.`, remedy, place)]
    : [error('invalid-value', `${subject} ${demand}.`, remedy, place)];
}

function unknownKey(file: InputFile, parent: Path, key: string, known: readonly string[]): Diagnostic {
  const path = pathInFile(file, [...parent, key]);
  const place = file.draft.locate(file.draft.document.keyOffsetOf(path));
  const remedy = suggest(key, known.map(spellKey), 'Remove it. `somesy schema` describes every key.');
  return parent.join() === 'project'
    ? warning('unknown-project-key', `The key \`${path.at(-1)}\` is unknown, and is ignored.`, remedy, place)
    : error('unknown-key', `The key \`${path.at(-1)}\` is unknown.`, remedy, place);
}

/** Deletes the keys that an issue is about, and returns their paths. List entries stay, so that indexes hold. */
function drop(plain: unknown, issue: z.core.$ZodIssue): Path[] {
  const path = pathOf(issue);
  const childOf = (parent: unknown, step: string | number): unknown =>
    typeof parent === 'object' && parent ? Reflect.get(parent, step) : undefined;
  const exists = (depth: number): boolean => path.slice(0, depth + 1).reduce(childOf, plain) !== undefined;
  const depth = path.findLastIndex((step, index) => typeof step === 'string' && exists(index));
  const paths =
    issue.code === 'unrecognized_keys' ? issue.keys.map((key) => [...path, key]) : [path.slice(0, depth + 1)];
  for (const doomed of paths) {
    const parent = doomed.slice(0, -1).reduce(childOf, plain);
    if (typeof parent === 'object' && parent) Reflect.deleteProperty(parent, doomed.at(-1) ?? '');
  }
  return paths;
}
