import { basename, dirname, join, resolve } from 'node:path';
import type { Place } from '../diagnostics/diagnostic.js';
import { globIn, type Store } from '../drafts/store.js';
import { isGlob } from '../files/glob.js';
import { childPath, withForwardSlashes } from '../files/paths.js';
import { memoized } from '../memoized.js';
import type { Target } from '../rows/target.js';
import type { ConfigTable } from './config-schema.js';
import { placeIn } from './places.js';
import type { Input } from './read.js';

/** The settings from the command line. They override `config`. */
export interface Overrides {
  /** The files of the root package, by target id. The paths start at the working folder. */
  readonly files?: Readonly<Record<string, readonly string[]>>;
  /** The folders or globs of the root package's `packages`. They start at the working folder. */
  readonly packages?: readonly string[];
  /** Keys of `config` that apply to every package. */
  readonly switches?: ConfigTable;
  /** The files whose values are taken into the input, whichever side is newer. Paths start at the working folder. */
  readonly from?: readonly string[] | undefined;
  /** The run sees the files as they would be committed, without the changes that are not staged. */
  readonly seesOnlyStaged?: boolean;
  /** The names that people had before this run took a new one from a file, by the key of the new name. */
  readonly formerNames?: ReadonlyMap<string, readonly string[]> | undefined;
  /** Fields to leave alone in this run only, by absolute path. They have an edit that the input cannot take. */
  readonly pinned?: ReadonlyMap<string, readonly string[]>;
}

export interface TargetPath {
  readonly path: string;
  /** Gives the place where the user names this file. It is absent for a file that is found by its usual name. */
  readonly askedAt?: () => Place;
}

/** A target's keys in `config`. Reusing the strings is much faster than building them again for each package. */
const keysOf = memoized((id: string) => ({ file: `${id}_file`, off: `no_sync_${id}` }) as const);

export function isOff(config: ConfigTable, { id, olderKeys }: Target): boolean {
  return config[keysOf(id).off] ?? (olderKeys?.isOn !== undefined && config[olderKeys.isOn] === false);
}

/** The files of one target in one package, whether or not they exist. */
export function pathsOf(
  store: Store,
  target: Target,
  folder: string,
  input: Input | undefined,
  given: readonly string[] | undefined,
): TargetPath[] {
  const paths =
    given?.flatMap((path) => expand(store, store.cwd, [path], () => ({}))) ?? configuredPaths(store, target, input);
  const { file } = target;
  if (!paths)
    return file === undefined ? [] : [{ path: file.includes('/') ? join(folder, file) : childPath(folder, file) }];
  const own = input?.draft.path;
  const isEmbedded = own !== undefined && input?.prefix.length !== 0 && basename(own) === target.file;

  return isEmbedded && !paths.some(({ path }) => path === own) ? [{ path: own }, ...paths] : paths;
}

/** The key of `config` that holds a target's paths. It is the older name if the input uses only that one. */
export function pathKey(config: ConfigTable, { id, olderKeys }: Target): `${string}_file` {
  const { file } = keysOf(id);
  return olderKeys?.file && config[olderKeys.file] && !config[file] ? olderKeys.file : file;
}

function configuredPaths(store: Store, target: Target, input: Input | undefined): TargetPath[] | undefined {
  const key = pathKey(input?.config ?? {}, target);
  const paths = input?.config[key];
  if (!input || paths === undefined) return undefined;
  return expand(store, dirname(input.draft.path), [paths].flat().map(withForwardSlashes), () =>
    placeIn(input, ['config', key]),
  );
}

/** A glob that matches nothing is kept as a path, so that it is reported as a missing file. */
function expand(store: Store, folder: string, patterns: readonly string[], askedAt: () => Place): TargetPath[] {
  const exclusions = patterns.filter((pattern) => pattern.startsWith('!'));
  const paths = patterns
    .filter((pattern) => !exclusions.includes(pattern))
    .flatMap((pattern) => {
      const matches = isGlob(pattern) ? globIn(store, folder, [pattern, ...exclusions]) : [];
      return matches.length > 0 ? matches : [resolve(folder, pattern)];
    });
  return [...new Set(paths)].map((path) => ({ path, askedAt }));
}
