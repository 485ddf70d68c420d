import { basename } from 'node:path';
import { attempt, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Draft } from '../../drafts/draft.js';
import { orUnreadable, type Store } from '../../drafts/store.js';
import type { Manifests, Packaging } from '../../ecosystems/ecosystem.js';
import { isChanging, type LocalPackage } from '../../packaging/graph.js';
import { differs, isSynced, projectFiles } from '../../packaging/project-files.js';
import { followDependencies } from './dependencies.js';
import { buildGraph, type Graph } from './graph.js';
import { followLocks, lockFileCalled } from './locks.js';
import { raisedElsewhere } from './raised-elsewhere.js';
import { staleInLocks } from './stale-locks.js';
import { warnOfBrokenFiles } from './warnings.js';
import { findFiles } from './work-tree.js';

/** An ecosystem in which followers may have to change, with its manifests that the run has opened. */
export interface EcosystemToSearch {
  readonly manifests: Manifests;
  readonly packaging: Packaging;
  readonly own: readonly Draft[];
}

/** Finds the other manifests and the lock files in the work tree, and claims what follows in them. */
export function searchAndFollow(
  store: Store,
  due: readonly EcosystemToSearch[],
  replaced: readonly string[],
  diagnostics: Diagnostic[],
): void {
  const isWanted = (name: string): boolean =>
    due.some(({ manifests, packaging }) => isManifest(manifests, name) || lockFileCalled(packaging, name));
  const search = (): string[] => orUnreadable(store, store.root, () => findFiles(store.tree, store.root, isWanted));
  const paths = attempt(diagnostics, search) ?? [];
  for (const ecosystem of due) {
    const all = [...ecosystem.own.map(({ realPath }) => realPath), ...paths];
    attempt(diagnostics, () => follow(store, ecosystem, all, replaced, diagnostics));
  }
}

function isManifest(manifests: Manifests, path: string): boolean {
  return Object.hasOwn(manifests, basename(path));
}

function follow(
  store: Store,
  { manifests, packaging }: EcosystemToSearch,
  paths: readonly string[],
  replaced: readonly string[],
  diagnostics: Diagnostic[],
): void {
  const found = [...new Set(paths.filter((path) => isManifest(manifests, path)))];
  const files = projectFiles(store, { found, broken: new Map() });
  const graph = buildGraph(files, manifests, packaging);
  const formerVersions = formerVersionsIn(graph, packaging, paths, replaced);
  const updates = followDependencies(graph, formerVersions, diagnostics);
  followLocks({ graph, formerVersions, updates, diagnostics }, packaging, paths);
  warnOfBrokenFiles(files, [...formerVersions.keys()], diagnostics);
}

/** The packages that change now or changed before the run, each with the old version that its dependents name. */
function formerVersionsIn(
  graph: Graph,
  packaging: Packaging,
  paths: readonly string[],
  replaced: readonly string[],
): Map<LocalPackage, string | undefined> {
  const all = [...graph.packages.all];
  const withSameVersion = new Set(
    all.filter((local) => !differs(local.version) && isSynced(local.versionHolder ?? local)),
  );
  // If a package is listed twice, the later entry counts.
  return new Map([
    ...all.filter(isChanging).map((local) => [local, local.version.before] as const),
    ...staleInLocks(graph, packaging, withSameVersion),
    ...raisedElsewhere(graph, packaging, paths, withSameVersion, replaced),
  ]);
}
