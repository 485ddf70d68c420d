// These functions use the `packages` of a package-lock.json to find which package is installed for a name.

import { join } from 'node:path';
import { json } from '../../../documents/json/syntax.js';
import { textAt, type Value, valueAt } from '../../../documents/value.js';
import { ancestors, relativePath } from '../../../files/paths.js';
import type { LocalPackage, Packages } from '../../../packaging/graph.js';
import { foldersUpFrom, manifestAt } from '../../../packaging/project-files.js';
import { NPM_LOCK_NAMES } from '../lock-search.js';

/** A package of the work tree, or one from anywhere else. */
export type Installed = LocalPackage | 'published';

/** The source folder of an entry that is a link or, with `install-links`, a copy. */
export function sourceFolderOf(entry: Value | undefined): string | undefined {
  const resolved = textAt(entry, ['resolved']) ?? '';
  return valueAt(entry, ['link']) === true ? resolved : /^file:(.*)/.exec(resolved)?.[1];
}

/**
 * Looks in the nearest node_modules first, as Node does. Returns `undefined` if the lock file lacks the owner or the
 * name.
 */
export function installedFor(
  packages: Packages,
  { folder, data }: { readonly folder: string; readonly data: Value },
  owner: LocalPackage,
  name: string,
): Installed | undefined {
  const entryAt = (path: string): Value | undefined =>
    valueAt(data, ['packages', path === folder ? '' : relativePath(folder, path)]);
  const localAt = (entry: Value | undefined): LocalPackage | undefined => {
    const source = sourceFolderOf(entry);
    return source === undefined ? undefined : packages.inFolder(folder, source);
  };
  // A package that is copied has no entry under its own folder.
  const copy = join(folder, 'node_modules', owner.name.before ?? '');
  const start = entryAt(owner.folder) ? owner.folder : localAt(entryAt(copy)) === owner && copy;
  const entry =
    start &&
    ancestors(start)
      .map((above) => entryAt(join(above, 'node_modules', name)))
      .find(Boolean);
  return entry ? (localAt(entry) ?? 'published') : undefined;
}

/**
 * Like `installedFor`, with all lock files in and above the folder of the owner. A local package in any of them wins.
 */
export function installedByNpm(packages: Packages, owner: LocalPackage, name: string): Installed | undefined {
  const all = foldersUpFrom(packages.files, owner.folder).flatMap((folder) =>
    NPM_LOCK_NAMES.flatMap((file) => {
      const data = manifestAt(packages.files, join(folder, file), json)?.before;
      return (data && installedFor(packages, { folder, data }, owner, name)) || [];
    }),
  );
  return all.find((installed) => installed !== 'published') ?? all[0];
}
