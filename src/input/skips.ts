import { dirname } from 'node:path';
import { type Diagnostic, error, warning } from '../diagnostics/diagnostic.js';
import { kindOf, type Store } from '../drafts/store.js';
import { ignoresCase } from '../files/letter-case.js';
import { pathFrom } from '../files/paths.js';
import { DEFAULTS, PEOPLE_FIELDS } from '../model/project.js';
import type { Target } from '../rows/target.js';
import { remedyForTargetId } from './key-remedies.js';
import { pathInFile } from './places.js';
import type { Input } from './read.js';

/** The fields to leave alone, by target id and by absolute path. Read it with `skippedIn`. */
export type Skips = ReadonlyMap<string, readonly string[]>;

/**
 * The fields that are skipped along with another. For example, skipping `name` also skips `title`, whose default it is.
 */
const COVERED: Readonly<Record<string, readonly string[]>> = {
  ...Object.fromEntries(Object.entries(DEFAULTS).map(([field, standIn]) => [standIn, [field]])),
  people: PEOPLE_FIELDS,
};

/**
 * Reads an input's own `skip`, and adds the paths that the inputs above it skip. Their target ids do not carry over.
 */
export function readSkips(
  store: Store,
  targets: readonly Target[],
  input: Input,
  above: Skips,
  diagnostics: Diagnostic[],
): Skips {
  if (above.size === 0 && !input.config.skip) return above;
  const isId = (key: string): boolean => targets.some(({ id }) => id === key);
  const skips = new Map([...above].filter(([key]) => !isId(key)));
  for (const [key, fields = []] of Object.entries(input.config.skip ?? {})) {
    const path = isId(key) ? undefined : pathFrom(dirname(input.draft.path), key);
    const exists = path !== undefined && kindOf(store, path) !== undefined;
    const name = exists && ignoresCase(store.tree, path) ? inAnyCase(path) : (path ?? key);
    const isKnown = isId(key) || exists || targets.some(({ file, template }) => template && file === key);
    if (!isKnown) diagnostics.push(unknownSkip(targets, input, key));
    skips.set(name, [...(skips.get(name) ?? []), ...fields, ...fields.flatMap((field) => COVERED[field] ?? [])]);
  }
  return skips;
}

/** The key for a file that the disk finds in any letter case. */
function inAnyCase(path: string): string {
  return `any case: ${path.toLowerCase()}`;
}

function unknownSkip(targets: readonly Target[], input: Input, key: string): Diagnostic {
  const place = input.draft.locate(input.draft.document.keyOffsetOf(pathInFile(input, ['config', 'skip', key])));
  if (/[./\\]/.test(key)) {
    return warning('missing-target', `${key} does not exist, so nothing is skipped there.`, 'Correct the path.', place);
  }
  const remedy = remedyForTargetId(targets, key);
  return error('unknown-key', `The key \`${key}\` is unknown.`, remedy, place);
}

/** The fields to leave alone in one file. */
export function skippedIn(skips: Skips, path: string, target?: Target): string[] {
  if (skips.size === 0) return [];
  return [path, inAnyCase(path), ...(target ? [target.id] : [])].flatMap((key) => skips.get(key) ?? []);
}
