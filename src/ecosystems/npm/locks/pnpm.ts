// https://github.com/pnpm/spec/tree/master/lockfile

import { join } from 'node:path';
import { type Path, tableAt, textAt, type Value, valueAt } from '../../../documents/value.js';
import { yaml } from '../../../documents/yaml/syntax.js';
import type { Claim } from '../../../drafts/draft.js';
import { relativePath } from '../../../files/paths.js';
import { groupBy } from '../../../group-by.js';
import { compareTexts } from '../../../model/versions/scheme.js';
import type { LocalPackage, Update } from '../../../packaging/graph.js';
import { isEdit, type Lock } from '../../../packaging/lock-file.js';
import { differs, foldersUpFrom, manifestAt, type ProjectFiles } from '../../../packaging/project-files.js';
import { followerClaim, renameKeys } from '../../../packaging/sorted-claims.js';
import { PNPM_LOCK_NAME } from '../lock-search.js';
import { DEPENDENCY_TABLES } from '../specifiers.js';
import type { Workspace } from '../workspace.js';
import { askedNameOf, copyClaims, entryCopyClaims, isOverride, keyOf, ownUpdates, renameOf } from './copies.js';

const PLAIN = { compare: compareTexts };
const DETAILED = { compare: compareTexts, inner: ['specifier'] };

/** Before format 9, the lock file of a single package has no `importers`. */
function importerAt(data: Value, folder: string): Path {
  return folder === '.' && valueAt(data, ['importers']) === undefined ? [] : ['importers', folder];
}

/** A setting of pnpm decides whether a plain range means the member or the registry. A lock file shows which it was. */
export function isLinkedByPnpm(
  files: ProjectFiles,
  workspace: Workspace,
  owner: LocalPackage,
  name: string,
): boolean | undefined {
  const lock =
    manifestAt(files, join(owner.folder, PNPM_LOCK_NAME), yaml) ??
    manifestAt(files, join(workspace.folder, PNPM_LOCK_NAME), yaml);
  if (!lock) return undefined;
  const importer = importerAt(lock.before, relativePath(lock.folder, owner.folder));
  const entry = DEPENDENCY_TABLES.map((table) => valueAt(lock.before, [...importer, table, name])).find(Boolean);
  const resolved = textAt(entry) ?? textAt(entry, ['version']);
  return resolved === undefined ? undefined : /^link:|(?:^|@)file:/.test(resolved);
}

export function followPnpmLock(lock: Lock): Claim[] {
  const overrides = overridesFor(lock);
  const updates = [...lock.covered()].flatMap(lock.updatesOf);
  // The version of a member appears only in a catalog. So without one, only an edited dependency matters.
  if (![...updates, ...overrides].some((update) => isEdit(update) || catalogOf(update))) return [];

  const data = lock.read(yaml);
  const folders = valueAt(data, ['importers']) === undefined ? ['.'] : Object.keys(tableAt(data, ['importers']));
  return [
    ...folders.flatMap((folder) => {
      const own = ownUpdates(lock, lock.packages.inFolder(lock.folder, folder));
      return importerClaims(data, importerAt(data, folder), [...own, ...overrides]);
    }),
    ...Object.keys(tableAt(data, ['packages'])).flatMap((key) => copiedPackageClaims(lock, data, ['packages', key])),
    ...catalogClaims(data, updates),
    ...copyClaims(data, ['overrides'], overrides, PLAIN),
  ];
}

/** Every lock file of a workspace repeats the overrides of the root, with `catalog:` and `$name` resolved. */
function overridesFor(lock: Lock): Update[] {
  const { packages, folder } = lock;
  const updates = foldersUpFrom(packages.files, folder).flatMap((above) => lock.updatesOf(packages.inFolder(above)));
  const referred = new Set(
    updates.filter(isOverride).flatMap(({ text }) => text.before?.match(/(?<=^\$).*/)?.[0] ?? []),
  );
  return updates
    .filter((update) => isOverride(update) || referred.has(keyOf(update)))
    .map((update) => {
      const resolved = { before: update.dependency.range, after: update.range };
      return update.text.before?.startsWith('catalog:') ? { ...update, text: resolved } : update;
    });
}

/** Since format 6, each dependency has its own `specifier`. Before that, an importer has one table of `specifiers`. */
function importerClaims(data: Value, importer: Path, updates: readonly Update[]): Claim[] {
  const specifiers = [...importer, 'specifiers'];
  if (valueAt(data, specifiers) === undefined) return entryCopyClaims(data, importer, updates, DETAILED, askedNameOf);
  const renames = updates.flatMap((update) => renameOf(update) ?? []);
  return [
    ...copyClaims(data, specifiers, updates, PLAIN, askedNameOf),
    ...[...DEPENDENCY_TABLES, 'dependenciesMeta'].flatMap((table) =>
      renameKeys(data, [...importer, table], renames, [], compareTexts),
    ),
  ];
}

function catalogOf({ dependency: { path } }: Update): string | undefined {
  if (path[0] === 'catalog') return 'default';
  return path[0] === 'catalogs' ? String(path[1]) : undefined;
}

function catalogClaims(data: Value, updates: readonly Update[]): Claim[] {
  return [...groupBy(updates, catalogOf)].flatMap(([catalog, own]) => {
    if (catalog === undefined) return [];
    const table = ['catalogs', catalog];
    const claims = own.flatMap((update) => {
      const { target } = update.dependency;
      const entry = [...table, keyOf(update)];
      if (textAt(data, [...entry, 'specifier']) !== update.text.before) return [];
      return [
        followerClaim(target, 'version', [...entry, 'specifier'], update.text.after),
        followerClaim(target, 'version', [...entry, 'version'], target.version.after),
      ];
    });
    return renameKeys(
      data,
      table,
      own.flatMap((update) => renameOf(update) ?? []),
      claims,
      compareTexts,
    );
  });
}

/** An injected member or a `file:` folder is copied instead of linked, and is then locked under its name. */
function copiedPackageClaims(lock: Lock, data: Value, entry: Path): Claim[] {
  const folder = textAt(data, [...entry, 'resolution', 'directory']);
  const local = folder === undefined ? undefined : lock.packages.inFolder(lock.folder, folder);
  if (!local) return [];
  const updates = ownUpdates(lock, local);
  const { name } =
    [local, ...updates.map(({ dependency }) => dependency.target)].find((one) => differs(one.name)) ?? {};
  if (name) lock.warn(`${name.before} is now called ${name.after}, and a copy is locked with the old name.`, entry);
  return name ? [] : copyClaims(data, [...entry, 'peerDependencies'], updates, PLAIN);
}
