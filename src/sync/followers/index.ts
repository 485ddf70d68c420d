// Followers: what repeats the name, version or licence of a local package. Each follows a change, or is a warning.

import { basename } from 'node:path';
import { attempt, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { sameValue, valueAt } from '../../documents/value.js';
import { wantedData } from '../../drafts/claims.js';
import { type Draft, isParsed, type TextDraft } from '../../drafts/draft.js';
import { overlayEdits } from '../../drafts/overlay.js';
import { orUnreadable, type Store } from '../../drafts/store.js';
import { ECOSYSTEMS } from '../../ecosystems/all.js';
import type { Packaging } from '../../ecosystems/ecosystem.js';
import type { Identity, LocalPackage } from '../../ecosystems/graph.js';
import { differs, type Manifest, manifestOf, projectFiles } from '../../ecosystems/project-files.js';
import { followDependencies } from './dependencies.js';
import { buildGraph } from './graph.js';
import { followLocks, lockFileCalled } from './locks.js';
import { mayHaveStaleLock, staleVersions } from './stale-locks.js';
import { warnOfBrokenFiles } from './warnings.js';
import { findFiles } from './work-tree.js';

/** Claims what follows from the claims made so far, and from lock files that were stale before. */
export function claimFollowers(store: Store, diagnostics: Diagnostic[]): void {
  const drafts = [...store.drafts.values()];
  // A conflict among claims is reported when the drafts are finished.
  const isAnyEdited = attempt([], () => drafts.some(isEdited));
  if (isAnyEdited === undefined) return;

  const due = ECOSYSTEMS.flatMap(({ packaging }) => {
    if (!packaging) return [];
    const own = drafts.filter(isParsed).filter(({ realPath }) => isManifest(packaging, realPath));
    return attempt(diagnostics, () => isDue(store, packaging, own, isAnyEdited)) ? { packaging, own } : [];
  });
  if (due.length === 0) return;

  const isWanted = (name: string): boolean =>
    due.some(({ packaging }) => isManifest(packaging, name) || lockFileCalled(packaging, name));
  const search = (): string[] => orUnreadable(store, store.root, () => findFiles(store.tree, store.root, isWanted));
  const paths = attempt(diagnostics, search) ?? [];
  for (const { packaging, own } of due) {
    const all = [...own.map(({ realPath }) => realPath), ...paths];
    attempt(diagnostics, () => follow(store, packaging, all, diagnostics));
  }
}

function isManifest({ manifests }: Packaging, path: string): boolean {
  return Object.hasOwn(manifests, basename(path));
}

function isEdited(draft: TextDraft): boolean {
  return (isParsed(draft) && wantedData(draft) !== draft.document.data) || overlayEdits(draft).length > 0;
}

function changes({ name, version, license }: Identity): boolean {
  return differs(name) || differs(version) || (license !== undefined && differs(license));
}

/** Whether the work tree must be searched. This runs on every commit. */
function isDue(store: Store, packaging: Packaging, own: readonly Draft[], isAnyEdited: boolean): boolean {
  const files = projectFiles(store, { faults: new Map() });
  const manifests = own.map((draft) => manifestOf(files, draft));
  const { handedDown } = packaging;
  const leads = (manifest: Manifest): boolean =>
    changes(packaging.identify(manifest, files)) ||
    (handedDown !== undefined && !sameValue(valueAt(manifest.before, handedDown), valueAt(manifest.after, handedDown)));
  return (isAnyEdited && manifests.some(leads)) || mayHaveStaleLock(files, packaging, manifests);
}

function follow(store: Store, packaging: Packaging, paths: readonly string[], diagnostics: Diagnostic[]): void {
  const found = [...new Set(paths.filter((path) => isManifest(packaging, path)))];
  const files = projectFiles(store, { found, faults: new Map() });
  const graph = buildGraph(files, packaging);

  // A package that was raised by hand counts as changed from the version that its lock file still has.
  const formerVersions = new Map<LocalPackage, string | undefined>(staleVersions(graph, packaging));
  for (const local of graph.packages.all) {
    if (differs(local.version) || (changes(local) && !formerVersions.has(local))) {
      formerVersions.set(local, local.version.before);
    }
  }
  const updates = followDependencies(graph, formerVersions, diagnostics);
  const changed = new Set(formerVersions.keys());
  followLocks({ graph, changed, updates, diagnostics }, packaging, paths);
  warnOfBrokenFiles(files, changed, diagnostics);
}
