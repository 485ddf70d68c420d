// Followers: what repeats the name, version or licence of a local package. Each follows a change, or is a warning.

import { basename } from 'node:path';
import { attempt, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { sameValue, valueAt } from '../../documents/value.js';
import { type Draft, isParsed } from '../../drafts/draft.js';
import { orUnreadable, type Store } from '../../drafts/store.js';
import { ECOSYSTEMS } from '../../ecosystems/all.js';
import type { Packaging } from '../../ecosystems/ecosystem.js';
import type { Identity, LocalPackage } from '../../ecosystems/graph.js';
import {
  differs,
  isEdited,
  isSynced,
  type Manifest,
  manifestOf,
  projectFiles,
} from '../../ecosystems/project-files.js';
import { followDependencies } from './dependencies.js';
import type { Graph } from './graph.js';
import { buildGraph } from './graph.js';
import { followLocks, lockFileCalled } from './locks.js';
import { raisedElsewhere, replacedVersions } from './raised-elsewhere.js';
import { mayHaveStaleLock, staleInLocks } from './stale-locks.js';
import { warnOfBrokenFiles } from './warnings.js';
import { findFiles } from './work-tree.js';

/** Claims what follows from the claims made so far, and from lock files that were stale before. */
export function claimFollowers(store: Store, diagnostics: Diagnostic[]): void {
  const drafts = [...store.drafts.values()];
  // A conflict among claims is reported when the drafts are finished.
  const isAnyEdited = attempt([], () => drafts.some(isEdited));
  if (isAnyEdited === undefined) return;
  const replaced = isAnyEdited ? replacedVersions(drafts) : [];

  const due = ECOSYSTEMS.flatMap(({ packaging }) => {
    if (!packaging) return [];
    const own = drafts.filter(isParsed).filter(({ realPath }) => isManifest(packaging, realPath));
    // A package that is not synced may take its version from a file that is, even one of another ecosystem.
    const needsSearch = replaced.length > 0 || attempt(diagnostics, () => isDue(store, packaging, own, isAnyEdited));
    return needsSearch ? { packaging, own } : [];
  });
  if (due.length === 0) return;

  const isWanted = (name: string): boolean =>
    due.some(({ packaging }) => isManifest(packaging, name) || lockFileCalled(packaging, name));
  const search = (): string[] => orUnreadable(store, store.root, () => findFiles(store.tree, store.root, isWanted));
  const paths = attempt(diagnostics, search) ?? [];
  for (const { packaging, own } of due) {
    const all = [...own.map(({ realPath }) => realPath), ...paths];
    attempt(diagnostics, () => follow(store, packaging, all, replaced, diagnostics));
  }
}

function isManifest({ manifests }: Packaging, path: string): boolean {
  return Object.hasOwn(manifests, basename(path));
}

function changes({ name, version, license }: Identity): boolean {
  return differs(name) || differs(version) || (license !== undefined && differs(license));
}

/** Whether the synced manifests give cause to search the work tree. This runs on every commit. */
function isDue(store: Store, packaging: Packaging, own: readonly Draft[], isAnyEdited: boolean): boolean {
  const files = projectFiles(store, { faults: new Map() });
  const manifests = own.map((draft) => manifestOf(files, draft));
  const { handedDown } = packaging;
  const leads = (manifest: Manifest): boolean =>
    changes(packaging.identify(manifest, files)) ||
    (handedDown !== undefined && !sameValue(valueAt(manifest.before, handedDown), valueAt(manifest.after, handedDown)));
  return (isAnyEdited && manifests.some(leads)) || mayHaveStaleLock(files, packaging, manifests);
}

function follow(
  store: Store,
  packaging: Packaging,
  paths: readonly string[],
  replaced: readonly string[],
  diagnostics: Diagnostic[],
): void {
  const found = [...new Set(paths.filter((path) => isManifest(packaging, path)))];
  const files = projectFiles(store, { found, faults: new Map() });
  const graph = buildGraph(files, packaging);
  const formerVersions = formerVersionsIn(graph, packaging, paths, replaced);
  const updates = followDependencies(graph, formerVersions, diagnostics);
  followLocks({ graph, formerVersions, updates, diagnostics }, packaging, paths);
  warnOfBrokenFiles(files, [...formerVersions.keys()], diagnostics);
}

/** The packages that change, or have changed before the run, with the version that their dependents know. */
function formerVersionsIn(
  graph: Graph,
  packaging: Packaging,
  paths: readonly string[],
  replaced: readonly string[],
): Map<LocalPackage, string | undefined> {
  const all = [...graph.packages.all];
  const steady = new Set(all.filter((local) => !differs(local.version) && isSynced(local.versionHolder ?? local)));
  // Of two entries for a package, the later one counts.
  return new Map([
    ...all.filter(changes).map((local) => [local, local.version.before] as const),
    ...staleInLocks(graph, packaging, steady),
    ...raisedElsewhere(graph, packaging, paths, steady, replaced),
  ]);
}
