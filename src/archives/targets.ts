import { join, resolve } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { createStore, nameOf, realPathOf } from '../drafts/store.js';
import { memoryTree } from '../files/memory.js';
import { relativePath } from '../files/paths.js';
import type { FileTree } from '../files/tree.js';
import type { Package } from '../input/packages.js';
import type { PlannedFile } from '../sync/changes.js';
import { jobsOf } from '../sync/jobs.js';
import type { Plan } from '../sync/plan.js';
import type { Run } from '../sync/run.js';
import { planPackages } from '../sync/sync.js';
import type { Build, Source } from './declared.js';
import type { Archive } from './open.js';

/** The project that archives are compared with. */
export interface Reference {
  readonly run: Run;
  readonly sources: readonly [Source, ...Source[]];
  /** The files that a sync reads, and those that it would read if they were there. */
  readonly paths: readonly string[];
  /** Those that a build ships as they are. It rewrites manifests and locks, and its declaration speaks for them. */
  readonly shippedPaths: readonly string[];
}

export function referenceOf(run: Run, [root, ...rest]: readonly [Package, ...Package[]], { files }: Plan): Reference {
  const { store, targets } = run;
  const sourceOf = (owner: Package): Source => ({
    owner,
    jobs: jobsOf(run, { ...owner, diagnostics: [] }, owner === root),
  });
  const sources: Reference['sources'] = [sourceOf(root), ...rest.map(sourceOf)];
  const usual = sources.flatMap(({ owner }) =>
    targets.flatMap(({ file, kind }) => (file ? { path: join(owner.folder, file), kind } : [])),
  );
  const synced = sources.flatMap(({ jobs }) =>
    jobs.map(({ draft, target }) => ({ path: draft.path, kind: target.kind })),
  );
  const manifests = new Set([...usual, ...synced].filter(({ kind }) => kind === 'manifest').map(({ path }) => path));
  const paths = (...more: { path: string }[]): string[] => [...new Set([...usual, ...more].map(({ path }) => path))];
  const listed = files.map(({ path }) => ({ path: resolve(store.cwd, path) }));
  return {
    run,
    sources,
    paths: paths(...store.drafts.values()),
    shippedPaths: paths(...listed).filter((path) => !manifests.has(path)),
  };
}

/**
 * Lays an archive's files over the project's, plans a sync of that from the project's own inputs, and reports on the
 * archive's files alone. So a file that the archive leaves out is no fault.
 */
export function checkTargets(
  { run, sources, paths, shippedPaths }: Reference,
  archive: Archive,
  build: Build | undefined,
  diagnostics: Diagnostic[],
): PlannedFile[] {
  const { store } = run;
  const folders = build ? [build.source.owner.folder] : [sources[0].owner.folder, store.root];
  const members = bestMatch(archive, folders, build ? shippedPaths : paths);
  if (members.size === 0) return [];

  const contents = [...members].map(([path, member]) => [realPathOf(store, path), archive.read(member)]);
  const tree = layered(memoryTree(Object.fromEntries(contents)), store.tree);
  const over = { ...createStore(tree, store.cwd, store.root), named: store.named };
  const [root, ...rest] = sources;
  const afresh = ({ owner }: Source): Package => ({ ...owner, diagnostics: [] });
  const plan = planPackages({ ...run, store: over }, [afresh(root), ...rest.map(afresh)]);

  const names = new Map([...members].map(([path, member]) => [nameOf(store, path), `${archive.name}/${member}`]));
  for (const diagnostic of plan.diagnostics) {
    const file = names.get(diagnostic.file ?? '');
    if (file || diagnostic.severity === 'error') diagnostics.push({ ...diagnostic, file: file ?? diagnostic.file });
  }
  return plan.files.flatMap((planned) => {
    const path = names.get(planned.path);
    return path ? { ...planned, path } : [];
  });
}

/** By path in the project, its member in the archive. An archive may have all its files in one folder of any name. */
function bestMatch({ paths: all }: Archive, folders: readonly string[], paths: readonly string[]): Map<string, string> {
  const members = new Set(all);
  const tops = new Set(
    all.map((member) => member.slice(0, member.indexOf('/') + 1)).filter((top) => top !== '__MACOSX/'),
  );
  const prefixes = tops.size === 1 ? [...tops, ''] : [''];
  const matches = folders.flatMap((folder) =>
    prefixes.map((prefix) =>
      paths
        .map((path): [string, string] => [path, prefix + relativePath(folder, path)])
        .filter(([, member]) => members.has(member)),
    ),
  );
  return new Map(matches.sort((a, b) => b.length - a.length)[0]);
}

function layered(upper: FileTree, lower: FileTree): FileTree {
  const treeOf = (path: string): FileTree => (upper.stat(path)?.kind === 'file' ? upper : lower);
  return {
    ...lower,
    stat: (path: string): ReturnType<FileTree['stat']> => treeOf(path).stat(path),
    read: (path: string): Uint8Array => treeOf(path).read(path),
    list: (folder: string): string[] => [...new Set([...lower.list(folder), ...upper.list(folder)])],
  };
}
