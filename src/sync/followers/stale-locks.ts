// Lock files that had another version than a synced package before the run.

import { join } from 'node:path';
import { textAt } from '../../documents/value.js';
import type { Packaging } from '../../ecosystems/ecosystem.js';
import type { Identity, LocalPackage } from '../../ecosystems/graph.js';
import type { LockFile } from '../../ecosystems/lock-file.js';
import {
  differs,
  foldersUpFrom,
  isSynced,
  type Manifest,
  type ProjectFiles,
  pathFrom,
  searchableText,
} from '../../ecosystems/project-files.js';
import { groupBy } from '../../group-by.js';
import type { Graph } from './graph.js';

/** What one lock file has for local packages. */
interface LockedVersions {
  /** By a package's absolute folder or, where the lock file has no folders, by name. */
  readonly byKey: ReadonlyMap<string, readonly { readonly version: string | undefined }[]>;
  readonly isByName: boolean;
  readonly kind: LockFile;
  readonly folder: string;
}

/** Gives the lock files in and above a folder. Each is searched once. */
function lockFinder(files: ProjectFiles, { locks }: Packaging): (folder: string) => LockedVersions[] {
  const known = new Map<string, LockedVersions[]>();
  const search = (folder: string): LockedVersions[] =>
    locks.flatMap((kind) =>
      (kind.entries ? kind.names : []).flatMap((name) => {
        const text = searchableText(files, join(folder, name));
        const entries = (text && kind.entries?.(text)) || [];
        const byKey = groupBy(entries, (entry) => ('name' in entry ? entry.name : pathFrom(folder, entry.folder)));
        return entries[0] ? { byKey, isByName: 'name' in entries[0], kind, folder } : [];
      }),
    );
  return (start: string): LockedVersions[] =>
    foldersUpFrom(files, start).flatMap((folder) => {
      const own = known.get(folder) ?? search(folder);
      known.set(folder, own);
      return own;
    });
}

function otherVersionIn(lock: LockedVersions, folder: string, { name, version }: Identity): string | undefined {
  const { before } = version;
  const entries = lock.byKey.get(lock.isByName ? (name.before ?? '') : folder) ?? [];
  const others = entries.flatMap(({ version: locked }) =>
    !locked || !before || locked === before || lock.kind.sameVersion?.(locked, before) ? [] : locked,
  );
  // Of several entries with one name, only one is this package's.
  return lock.isByName && others.length < entries.length ? undefined : others[0];
}

/** The quick test, which parses no lock file and reads no other package. */
export function mayHaveStaleLock(files: ProjectFiles, packaging: Packaging, manifests: readonly Manifest[]): boolean {
  const locksFor = lockFinder(files, packaging);
  return manifests.filter(isSynced).some((manifest) => {
    const { folder, before } = manifest;
    // All that inherit a version go stale together, so none of them need be read to notice it.
    const shared = packaging.handedDown && textAt(before, packaging.handedDown);
    const lacksShared = (lock: LockedVersions): boolean =>
      shared !== undefined &&
      lock.folder === folder &&
      ![...lock.byKey.values()].flat().some(({ version }) => version === shared);
    return locksFor(folder).some(
      (lock) => lacksShared(lock) || otherVersionIn(lock, folder, packaging.identify(manifest, files)) !== undefined,
    );
  });
}

/** The synced packages that a lock file in or above their folder has with another version, and that version. */
export function staleVersions(graph: Graph, packaging: Packaging): Map<LocalPackage, string> {
  const locksFor = lockFinder(graph.packages.files, packaging);
  const covered = new Map<string, ReadonlySet<LocalPackage>>();
  const covers = ({ folder }: LockedVersions, local: LocalPackage): boolean => {
    const own = covered.get(folder) ?? graph.coveredBy(folder);
    covered.set(folder, own);
    return own.has(local);
  };

  const stale = new Map<LocalPackage, string>();
  for (const local of graph.packages.all) {
    if (differs(local.version) || !isSynced(local.versionHolder ?? local)) continue;
    for (const lock of locksFor(local.folder)) {
      const locked = otherVersionIn(lock, local.folder, local);
      // A name alone may be that of another package.
      if (locked !== undefined && (!lock.isByName || covers(lock, local))) stale.set(local, locked);
    }
  }
  return stale;
}
