import { basename, extname } from 'node:path';
import { fail } from '../diagnostics/diagnostic.js';
import { json } from '../documents/json/syntax.js';
import { toml } from '../documents/toml/syntax.js';
import { type Path, tableAt, valueAt } from '../documents/value.js';
import type { Draft } from '../drafts/draft.js';
import { allow, isAllowed, kindOf, nameOf, open, rawTextPasses, realPathOf, type Store } from '../drafts/store.js';
import { TARGETS } from '../ecosystems/all.js';
import { ancestors, childPath, isInside } from '../files/paths.js';

/** A file that holds an input. `prefix` is the path of its table, such as `tool.somesy` in pyproject.toml. */
export interface InputFile {
  readonly draft: Draft;
  readonly prefix: Path;
}

const TOOL = ['tool', 'somesy'];
const EMBEDDING = TARGETS.flatMap(({ file, input }) => (file && input ? { file, ...input } : [])).sort(
  (a, b) => a.rank - b.rank,
);
const ANYWHERE: readonly Path[] = [TOOL, ...EMBEDDING.toReversed().flatMap(({ tables }) => tables), []];

/** The files that are tried, in this order, and where each may hold somesy data. */
export const INPUT_FILES: ReadonlyMap<string, readonly Path[]> = new Map<string, readonly Path[]>([
  ['.somesy.toml', [TOOL, []]],
  ['somesy.toml', [TOOL, []]],
  ...EMBEDDING.map(({ file, tables }) => [file, tables] as const),
]);

export function inputIn(store: Store, path: string): InputFile | undefined {
  const draft = open(store, path, path.endsWith('.toml') || extname(path) !== '.json' ? toml : json);
  const { data } = draft.document;
  const holdsData = (prefix: Path): boolean =>
    prefix.length > 0 ? valueAt(data, prefix) !== undefined : Object.keys(tableAt(data)).length > 0;
  const prefix = (INPUT_FILES.get(basename(path)) ?? ANYWHERE).find(holdsData);
  return prefix && { draft, prefix };
}

export function findInput(store: Store, folder: string, accepts?: (path: string) => boolean): InputFile | undefined {
  for (const name of INPUT_FILES.keys()) {
    const path = childPath(folder, name);
    const input = kindOf(store, path) === 'file' && accepts?.(path) !== false ? inputIn(store, path) : undefined;
    if (input) return input;
  }
  return undefined;
}

/** Finds the inputs in the folders above `folder`, up to the top of the project. The nearest comes first. */
export function inputsAbove(store: Store, folder: string): InputFile[] {
  if (folder === store.root) return [];
  // A manifest that never mentions somesy is not parsed, so that a broken one cannot stop this run.
  const mayBeInput = (path: string): boolean =>
    basename(path).includes('somesy') ||
    (isAllowed(store, realPathOf(store, path)) && rawTextPasses(store, path, (text) => text.includes('somesy')));
  const above = ancestors(folder).filter((other) => other !== folder && isInside(store.root, other));
  return above.flatMap((other) => findInput(store, other, mayBeInput) ?? []);
}

/** Opens the input at `path`. Without a path, it takes the nearest input from the working folder upward. */
export function requireInput(store: Store, path: string | undefined): InputFile {
  const remedy = 'Run `somesy init` to make one, or name one with --input-file.';
  if (path === undefined) {
    const where = store.cwd === store.root ? 'in this folder' : 'in this folder or above it';
    const message = `There is no somesy.toml ${where}, or it is empty. No other file has a somesy table either.`;
    return findInput(store, store.cwd) ?? inputsAbove(store, store.cwd)[0] ?? fail('no-input', message, remedy);
  }
  const place = { file: nameOf(store, path) };
  if (!kindOf(store, path)) fail('no-input', 'The file does not exist.', 'Check the path.', place);
  allow(store, path);
  return inputIn(store, path) ?? fail('no-input', 'The file holds no somesy data.', remedy, place);
}
