import { type Diagnostic, error } from '../diagnostics/diagnostic.js';
import { isTable, type Path, type Value, valueAt } from '../documents/value.js';
import { wantedData } from '../drafts/claims.js';
import type { Draft } from '../drafts/draft.js';
import type { Project } from '../model/project.js';
import type { Target } from '../rows/target.js';
import type { ConfigTable } from './config-schema.js';
import type { InputFile } from './discover.js';
import { diagnosticsFor, dropInvalid } from './issues.js';
import { toParty } from './people-schema.js';
import { pathInFile } from './places.js';
import { normaliseInput } from './plain.js';
import { type InputTable, inputSchema, SCHEMA_WITHOUT_CONFIG } from './schema.js';

/** An input without its invalid values. */
export interface Input extends InputFile {
  readonly project: Project;
  readonly config: ConfigTable;
  /** The paths of the invalid values. They have an error already, and must not also be reported as missing. */
  readonly invalidPaths: readonly Path[];
}

/** `bump` loads all packages before and after it has set the version, and most of their inputs stay the same. */
const validated = new WeakMap<Draft, { data: Value; input: Input; problems: readonly Diagnostic[] }>();

/** Reads an input as this run's edits would leave it, and adds all its problems to `diagnostics`. */
export function readInput(file: InputFile, targets: readonly Target[], diagnostics: Diagnostic[]): Input {
  const data = wantedData(file.draft);
  let known = validated.get(file.draft);
  if (known?.data !== data) {
    const problems: Diagnostic[] = [];
    known = { data, input: validate(file, targets, problems), problems };
    validated.set(file.draft, known);
  }
  for (const problem of known.problems) diagnostics.push(problem);
  return known.input;
}

function validate(file: InputFile, targets: readonly Target[], diagnostics: Diagnostic[]): Input {
  const plain = normaliseInput(valueAt(wantedData(file.draft), file.prefix) ?? null, targets, (path, key) => {
    const place = file.draft.locate(file.draft.document.keyOffsetOf([...pathInFile(file, path), key]));
    diagnostics.push(
      error('invalid-value', `\`${key}\` is given twice, with - and with _.`, 'Remove one of them.', place),
    );
  });

  const invalidPaths: Path[] = [];
  const schema = isTable(plain) && 'config' in plain ? inputSchema(targets) : SCHEMA_WITHOUT_CONFIG;
  let result = schema.safeParse(plain);
  for (const issue of result.error?.issues ?? []) diagnostics.push(...diagnosticsFor(issue, file, targets));
  // The rest is still worth checking. Dropping a required key makes its table invalid in turn, so it takes rounds.
  for (let round = 0; round < 3 && !result.success; round++) {
    for (const issue of result.error.issues) invalidPaths.push(...dropInvalid(plain, issue));
    result = schema.safeParse(plain);
  }
  const valid = result.data;
  return {
    project: toProject(valid ?? {}),
    config: valid?.config ?? {},
    invalidPaths: valid ? invalidPaths : [[]],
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
