// These functions find lock files that disagree with a synced package, although the run does not change its version.

import { dirname } from 'node:path';
import { textAt } from '../../documents/value.js';
import { OTHER_ECOSYSTEMS } from '../../ecosystems/all.js';
import type { Packaging } from '../../ecosystems/ecosystem.js';
import { childPath, pathFrom } from '../../files/paths.js';
import { groupBy } from '../../group-by.js';
import type { Identity, LocalPackage } from '../../packaging/graph.js';
import { type LockEntry, type LockFile, lockNamesIn } from '../../packaging/lock-file.js';
import {
  foldersUpFrom,
  isEdited,
  isSynced,
  type Manifest,
  type ProjectFiles,
  searchableText,
} from '../../packaging/project-files.js';
import type { Graph } from './graph.js';

/** The entries of one lock file for local packages. */
interface LockedVersions {
  /** The key is the absolute folder of a package, or its name if the lock file has no folders. */
  readonly byKey: ReadonlyMap<string, readonly LockEntry[]>;
  readonly isByName: boolean;
  readonly kind: LockFile;
  readonly folder: string;
}

/** Returns `undefined` if the file is missing or has no local package. */
export function lockedVersionsAt(files: ProjectFiles, kind: LockFile, path: string): LockedVersions | undefined {
  const text = kind.entries && searchableText(files, path);
  if (!text) return undefined;
  const folder = dirname(path);
  const entries = kind.entries?.(text) ?? [];
  const byKey = groupBy(entries, (entry) => ('name' in entry ? entry.name : pathFrom(folder, entry.folder)));
  return entries[0] && { byKey, isByName: 'name' in entries[0], kind, folder };
}

/** Makes a function that gives the lock files in and above a folder. Each file is searched only once. */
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

/** The version that a lock file has for the package in `folder`, if it differs from that of the package. */
export function otherVersionIn(lock: LockedVersions, folder: string, { name, version }: Identity): string | undefined {
  const { before } = version;
  const entries = lock.byKey.get(lock.isByName ? (name.before ?? '') : folder) ?? [];
  const others = entries.flatMap(({ version: locked }) =>
    !locked || !before || locked === before || lock.kind.sameVersion?.(locked, before) ? [] : locked,
  );
  // If several entries have one name, only one is this package. So it is enough that one of them matches.
  return lock.isByName && others.length < entries.length ? undefined : others[0];
}

function hashesEdit({ byKey }: LockedVersions, manifest: Manifest): boolean {
  return (
    (byKey.get(manifest.folder)?.some(({ hashesManifest }) => hashesManifest) ?? false) && isEdited(manifest.draft)
  );
}

/** A quick test for a stale lock file. It parses no lock file, and reads no other package. */
export function mayHaveStaleLock(files: ProjectFiles, packaging: Packaging, manifests: readonly Manifest[]): boolean {
  const locksFor = lockFinder(files, packaging);
  return manifests.filter(isSynced).some((manifest) => {
    const { folder, before } = manifest;
    // All members that inherit a version become stale together. So it is enough to look for that version in the lock
    // file.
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

/** Those of `packages` that disagree with a lock file in or above their folder, each with the locked version. */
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
      // An entry with only a name may be another package, so the lock file must also cover this one.
      if (locked !== undefined && (!lock.isByName || graph.coveredBy(lock.folder).has(local))) stale.set(local, locked);
      else if (!stale.has(local) && hashesEdit(lock, local)) stale.set(local, local.version.before);
    }
  }
  return stale;
}
