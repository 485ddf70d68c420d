import { dirname, resolve } from 'node:path';
import { allow, createStore, isInGit, type Store } from '../drafts/store.js';
import { TARGETS } from '../ecosystems/all.js';
import { isInside } from '../files/paths.js';
import type { FileTree } from '../files/tree.js';
import { type InputFile, inputsAbove, requireInput } from '../input/discover.js';
import type { LoadContext } from '../input/packages.js';
import type { Overrides } from '../input/settings.js';
import type { Target } from '../rows/target.js';

export interface RunOptions {
  readonly tree: FileTree;
  readonly cwd: string;
  /** The input file, relative to `cwd`. */
  readonly input?: string | undefined;
  readonly overrides?: Overrides;
  readonly targets?: readonly Target[];
  onProgress?(step: string): void;
}

/** One run on one repository, with its root input found but not yet read. */
export interface Run extends LoadContext {
  readonly store: Store;
  readonly file: InputFile;
}

/**
 * Without git, the root is the folder of the input. If the working folder is above that and has an input too, it is the
 * root.
 */
function storeFor(tree: FileTree, cwd: string, folder: string): Store {
  const store = createStore(tree, cwd, folder);
  if (store.root === cwd || !isInside(cwd, store.root) || isInGit(store)) return store;
  const wider = createStore(tree, cwd);
  return inputsAbove(wider, store.root).length > 0 ? wider : store;
}

export function startRun({ tree, cwd, input, overrides = {}, targets = TARGETS, onProgress }: RunOptions): Run {
  const realCwd = tree.realPath(resolve(cwd));
  const path = input === undefined ? undefined : resolve(realCwd, input);
  const store = storeFor(tree, realCwd, path === undefined ? realCwd : dirname(path));
  for (const named of Object.values(overrides.files ?? {}).flat()) allow(store, resolve(realCwd, named));
  return { store, targets, overrides, onProgress, file: requireInput(store, path) };
}
