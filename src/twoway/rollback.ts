// Tells whether a disagreement was there already at an earlier time. If it is still there when only the file is rolled
// back, the file's value has not changed since. If it is still there when only the input is rolled back, the input's
// has not. So a removed `skip`, a new role or a target that is switched on count as edits of the input by themselves.

import { dirname, join } from 'node:path';
import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import { kindOf, realPathOf } from '../drafts/store.js';
import { findInput, INPUT_FILES, inputIn, inputsAbove } from '../input/discover.js';
import { type Package, versionFileOf } from '../input/package.js';
import { loadPackages } from '../input/packages.js';
import { memoized } from '../memoized.js';
import type { Run } from '../sync/run.js';
import { type Disagreement, disagreementsIn } from './disagreements.js';
import { type Files, freshStore } from './pending.js';
import { readFiles, type SyncedFile } from './read.js';

/** The project as it is now, with its disagreements. */
export interface Present {
  readonly run: Run;
  readonly packages: readonly [Package, ...Package[]];
  readonly files: readonly SyncedFile[];
  readonly disagreements: readonly Disagreement[];
  /** The real paths of the inputs, and of the files that `version_from` names. */
  readonly inputPaths: readonly string[];
  readonly relocated: Relocated;
}

/** The files that have been moved or reworded, which an older input does not find. */
export interface Relocated {
  /** For the real path of each, the paths that it or its lines had before. */
  readonly origins: ReadonlyMap<string, readonly string[]>;
  /** By folder, the inputs as they were before they followed. */
  readonly inputs: ReadonlyMap<string, Package['input']>;
}

/** `absent` means that the file or the input did not exist. `unsynced` means that the input did not name the file. */
export type Comparison = 'same' | 'different' | 'absent' | 'unsynced';

/** How an earlier time compares with the present. */
export interface Past {
  file(disagreement: Disagreement): Comparison;
  input(disagreement: Disagreement): Comparison;
  /** The disagreements between the files as they were then and the input of today. */
  disagreementsOf(owner: Package): readonly Disagreement[];
}

export function survey(run: Run, relocated: Relocated = { origins: new Map(), inputs: new Map() }): Present {
  const packages = loadPackages(run, run.file);
  const read = packages.flatMap((owner) => readFiles(run, owner, owner === packages[0]));
  // A package without an input gets no new files, so only the root shows whether there has been a sync.
  const files = read
    .flatMap((each) => each.files)
    .map((file) => (file.owner.input || !read[0]?.createsFile ? file : { ...file, isBeforeFirstSync: true }));
  const inputs = [...inputsAbove(run.store, packages[0].folder), ...packages.flatMap(({ input }) => input ?? [])];
  const versionFiles = packages.flatMap((owner) => versionFileOf(owner) ?? []);
  const inputPaths = [
    ...inputs.map(({ draft }) => draft.realPath),
    ...versionFiles.map((path) => realPathOf(run.store, path)),
  ];
  return { run, packages, files, disagreements: files.flatMap(disagreementsIn), inputPaths, relocated };
}

/** The real path of a file, and those that it had before. */
export function pathsOfFile({ relocated }: Present, { draft }: SyncedFile): string[] {
  return [draft.realPath, ...(relocated.origins.get(draft.realPath) ?? [])];
}

/** All files whose history matters for these disagreements. */
export function pathsFor(present: Present, disagreements: readonly Disagreement[]): string[] {
  const files = disagreements.flatMap(({ file }) => [...pathsOfFile(present, file), ...file.manifests]);
  return [...new Set([...present.inputPaths, ...files])];
}

/** The same present, in which an input may have had another name, or have been inside a manifest. */
export function withOtherInputNames(present: Present, owners: readonly Package[]): Present {
  const folders = new Set([present.packages[0], ...owners].map(({ folder }) => folder));
  const paths = [...folders].flatMap((folder) => [...INPUT_FILES.keys()].map((name) => join(folder, name)));
  return { ...present, inputPaths: [...new Set([...present.inputPaths, ...paths])] };
}

/** The packages that the inputs in `files` describe, by folder. It is `undefined` if the root input was broken. */
export function packagesDescribedBy(run: Run, files: Files): Map<string, Package> | undefined {
  const store = freshStore(run.store, files);
  const { path } = run.file.draft;
  const packages = attempt([], () => {
    const file = (kindOf(store, path) && inputIn(store, path)) || findInput(store, dirname(path));
    return file ? loadPackages({ ...run, store, onProgress: undefined }, file) : [];
  });
  return packages && new Map(packages.map((owner) => [owner.folder, owner]));
}

/** A file that could not be read says nothing about its values, so mending it is no edit of them. */
function wasBroken(problems: readonly Diagnostic[], name: string): boolean {
  return problems.some(({ code, file }) => file === name && ['syntax', 'merge-conflict', 'encoding'].includes(code));
}

/** `files` has the contents of that time. A file that it does not mention is taken as it is now. */
export function pastOf(present: Present, files: Files): Past {
  const { run, packages, inputPaths, relocated } = present;
  const only = new Set(files.keys());
  const some = (paths: readonly string[]): Files =>
    new Map(paths.filter((path) => files.has(path)).map((path) => [path, files.get(path)]));
  const isAbsent = (path: string | undefined): boolean => path !== undefined && files.has(path) && !files.get(path);
  const read = (owner: Package, replaced: Files): ReturnType<typeof readFiles> =>
    readFiles({ ...run, store: freshStore(run.store, replaced) }, owner, owner.folder === packages[0].folder, only);

  const withOldFiles = memoized((owner: Package) => {
    const { files: synced, problems } = read(owner, files);
    const disagreements = synced.flatMap(disagreementsIn);
    // A manifest that described no package, such as one with only the settings of tools, is as good as none.
    const empty = new Set(synced.filter(({ rowCount }) => rowCount === 0).map(({ id }) => id));
    return {
      problems,
      disagreements,
      empty,
      marks: new Set(disagreements.map(({ file, fileMark }) => file.id + fileMark)),
    };
  });

  // Only the input's old paths and patterns find a value where it stood before it moved.
  const inOldPlaces = memoized((owner: Package) => {
    const { files: synced } = read({ ...owner, input: relocated.inputs.get(owner.folder) }, files);
    return new Set(synced.flatMap(disagreementsIn).map(({ file, fileMark }) => file.draft.realPath + fileMark));
  });

  let owners: ReturnType<typeof packagesDescribedBy>;
  const withOldInput = memoized(({ owner, id, manifests, draft }: SyncedFile): Set<string> | Comparison => {
    owners ??= packagesDescribedBy(run, some(inputPaths));
    const then = owners?.get(owner.folder);
    const isBroken = (other: Package): boolean => wasBroken(other.diagnostics, owner.source);
    if (!owners || (!then && [...owners.values()].some(isBroken))) return 'same';
    if (owners.size === 0 || (!then?.input && isAbsent(owner.input?.draft.realPath))) return 'absent';
    if (!then) return 'unsynced';
    const { files: synced } = read(
      relocated.origins.has(draft.realPath) ? { ...then, input: owner.input } : then,
      some(manifests),
    );
    const file = synced.find((other) => other.id === id);
    return file ? new Set(disagreementsIn(file).map(({ inputMark }) => inputMark)) : 'unsynced';
  });

  return {
    file({ file, fileMark }: Disagreement): Comparison {
      const path = file.draft.realPath;
      const origins = relocated.origins.get(path);
      if (origins?.some((origin) => inOldPlaces(file.owner).has(origin + fileMark))) return 'same';
      if (isAbsent(path)) return origins ? 'different' : 'absent';
      const bytes = files.get(path);
      if (bytes && file.draft.bytes && Buffer.compare(bytes, file.draft.bytes) === 0) return 'same';
      const { marks, problems, empty } = withOldFiles(file.owner);
      if (empty.has(file.id)) return 'absent';
      return marks.has(file.id + fileMark) || wasBroken(problems, file.draft.name) ? 'same' : 'different';
    },
    input({ file, inputMark }: Disagreement): Comparison {
      const marks = withOldInput(file);
      if (typeof marks === 'string') return marks;
      return marks.has(inputMark) ? 'same' : 'different';
    },
    disagreementsOf: (owner: Package): readonly Disagreement[] => withOldFiles(owner).disagreements,
  };
}
