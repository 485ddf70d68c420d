// Lock files that do not fit a synced package, although the run leaves its version as it is.

import { dirname } from 'node:path';
import { textAt } from '../../documents/value.js';
import { OTHER_ECOSYSTEMS } from '../../ecosystems/all.js';
import type { Packaging } from '../../ecosystems/ecosystem.js';
import { childPath } from '../../files/paths.js';
import { groupBy } from '../../group-by.js';
import type { Identity, LocalPackage } from '../../packaging/graph.js';
import { type LockEntry, type LockFile, lockNamesIn } from '../../packaging/lock-file.js';
import {
  foldersUpFrom,
  isEdited,
  isSynced,
  type Manifest,
  type ProjectFiles,
  pathFrom,
  searchableText,
} from '../../packaging/project-files.js';
import type { Graph } from './graph.js';

/** What one lock file has for local packages. */
interface LockedVersions {
  /** By a package's absolute folder or, where the lock file has no folders, by name. */
  readonly byKey: ReadonlyMap<string, readonly LockEntry[]>;
  readonly isByName: boolean;
  readonly kind: LockFile;
  readonly folder: string;
}

/** Nothing for a file that is missing or has no local package. */
export function lockedVersionsAt(files: ProjectFiles, kind: LockFile, path: string): LockedVersions | undefined {
  const text = kind.entries && searchableText(files, path);
  if (!text) return undefined;
  const folder = dirname(path);
  const entries = kind.entries?.(text) ?? [];
  const byKey = groupBy(entries, (entry) => ('name' in entry ? entry.name : pathFrom(folder, entry.folder)));
  return entries[0] && { byKey, isByName: 'name' in entries[0], kind, folder };
}

/** Gives the lock files in and above a folder. Each is searched once. */
function lockFinder(files: ProjectFiles, { locks }: Packaging): (folder: string) => LockedVersions[] {
  const known = new Map<string, LockedVersions[]>();
  const search = (folder: string): LockedVersions[] =>
    locks.flatMap((kind) =>
      lockNamesIn(files, folder, kind).flatMap((name) => lockedVersionsAt(files, kind, childPath(folder, name)) ?? []),
    );
  return (start: string): LockedVersions[] =>
    foldersUpFrom(files, start).flatMap((folder) => {
      const own = known.get(folder) ?? search(folder);
      known.set(folder, own);
      return own;
    });
}

/** The version that a lock file has for the package in `folder`, if that is not the package's. */
export function otherVersionIn(lock: LockedVersions, folder: string, { name, version }: Identity): string | undefined {
  const { before } = version;
  const entries = lock.byKey.get(lock.isByName ? (name.before ?? '') : folder) ?? [];
  const others = entries.flatMap(({ version: locked }) =>
    !locked || !before || locked === before || lock.kind.sameVersion?.(locked, before) ? [] : locked,
  );
  // Of several entries with one name, only one is this package's.
  return lock.isByName && others.length < entries.length ? undefined : others[0];
}

function hashesEdit({ byKey }: LockedVersions, manifest: Manifest): boolean {
  return (
    (byKey.get(manifest.folder)?.some(({ hashesManifest }) => hashesManifest) ?? false) && isEdited(manifest.draft)
  );
}

/** The quick test, which parses no lock file and reads no other package. */
export function mayHaveStaleLock(files: ProjectFiles, packaging: Packaging, manifests: readonly Manifest[]): boolean {
  const locksFor = lockFinder(files, packaging);
  return manifests.filter(isSynced).some((manifest) => {
    const { folder, before } = manifest;
    // All that inherit a version go stale together, so none of them need be read to notice it.
    const shared = packaging.inheritedValues && textAt(before, packaging.inheritedValues);
    const lacksShared = (lock: LockedVersions): boolean =>
      shared !== undefined &&
      lock.folder === folder &&
      ![...lock.byKey.values()].flat().some(({ version }) => version === shared);
    return locksFor(folder).some(
      (lock) =>
        lacksShared(lock) ||
        hashesEdit(lock, manifest) ||
        otherVersionIn(lock, folder, packaging.identify(manifest, files, OTHER_ECOSYSTEMS)) !== undefined,
    );
  });
}

/** Those of `packages` that a lock file in or above their folder does not fit, with the version that it has. */
export function staleInLocks(
  graph: Graph,
  packaging: Packaging,
  packages: ReadonlySet<LocalPackage>,
): Map<LocalPackage, string | undefined> {
  const locksFor = lockFinder(graph.packages.files, packaging);
  const stale = new Map<LocalPackage, string | undefined>();
  for (const local of packages) {
    for (const lock of locksFor(local.folder)) {
      const locked = otherVersionIn(lock, local.folder, local);
      // A name alone may be that of another package.
      if (locked !== undefined && (!lock.isByName || graph.coveredBy(lock.folder).has(local))) stale.set(local, locked);
      else if (!stale.has(local) && hashesEdit(lock, local)) stale.set(local, local.version.before);
    }
  }
  return stale;
}
