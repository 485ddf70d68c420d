// The lock files of all these installers have copies of the tables of dependencies, catalogs or overrides.

import { isTable, type Path, tableAt, textAt, type Value, valueAt } from '../../../documents/value.js';
import type { Claim } from '../../../drafts/draft.js';
import { groupBy } from '../../../group-by.js';
import type { LocalPackage, Update } from '../../../packaging/graph.js';
import { isEdit, type Lock, nameAndVersion } from '../../../packaging/lock-file.js';
import { differs } from '../../../packaging/project-files.js';
import { type Compare, followerClaim, type Rename, renameKeys } from '../../../packaging/sorted-claims.js';
import { DEPENDENCY_TABLES, NPM_RANGES, readSelector, readSpecifier } from '../specifiers.js';

/** How a lock file holds a copy. */
interface CopyLayout {
  readonly compare: Compare<string>;
  /** The path from the name of a dependency to its specifier. */
  readonly inner?: Path;
  /**
   * The copy always has the text of the table with the same name. So it can be corrected even if it was stale before.
   */
  readonly isExact?: boolean;
  /** A prefix that a specifier may have in the copy, such as `npm:`. */
  readonly prefix?: string;
}

export function keyOf({ dependency: { path } }: Update): string {
  return String(path.at(-1));
}

export function renameOf(update: Update): Rename | undefined {
  const { target, nameKeys } = update.dependency;
  return update.isRenamed && nameKeys
    ? { leader: target, from: keyOf(update), to: target.name.after ?? '' }
    : undefined;
}

export function isOverride({ dependency: { path } }: Update): boolean {
  return ['overrides', 'resolutions', 'pnpm'].includes(String(path[0]));
}

/** The name of the package that an entry asks for. The key of an override may have more than that name in it. */
export function askedNameOf(update: Update): string {
  return readSelector(keyOf(update)).at(-1)?.name ?? '';
}

/** The claims that apply `updates` to the copy at `table`. */
export function copyClaims(
  data: Value,
  table: Path,
  updates: readonly Update[],
  layout: CopyLayout,
  nameOf = keyOf,
): Claim[] {
  const { compare, inner = [], prefix = '' } = layout;
  const claims: Claim[] = [];
  const renames: Rename[] = [];
  for (const [key, own] of groupBy(updates, nameOf)) {
    const path = [...table, key, ...inner];
    const copy = textAt(data, path);
    const update = originalOf(copy, table, own, layout);
    if (copy === undefined || update?.text.after === undefined) continue;

    const {
      text,
      dependency: { target },
    } = update;
    const wanted = (copy === prefix + text.before ? prefix : '') + text.after;
    if (wanted !== copy)
      claims.push(followerClaim(target, update.isRenamed && !renameOf(update) ? 'name' : 'version', path, wanted));
    renames.push(...own.filter((one) => keyOf(one) === key).flatMap((one) => renameOf(one) ?? []));
  }
  return renameKeys(data, table, renames, claims, compare);
}

/**
 * Finds the entry of the manifest that was copied. A name may be in several tables there, and a lock file may merge
 * them.
 */
function originalOf(
  copy: string | undefined,
  table: Path,
  updates: readonly Update[],
  { isExact, prefix = '' }: CopyLayout,
): Update | undefined {
  const hasSameText = ({ text }: Update): boolean => text.before === copy || prefix + text.before === copy;
  const sameTable = updates.filter(({ dependency }) => dependency.path[0] === table.at(-1));
  const bestFirst = [sameTable.filter(hasSameText), updates.filter(hasSameText), isExact ? sameTable : []];
  const candidates = bestFirst.find(({ length }) => length > 0) ?? [];
  return candidates.find(({ text }) => differs(text)) ?? candidates[0];
}

/** Applies `copyClaims` to all tables in the entry of one package, and also renames the keys of its `…Meta` tables. */
export function entryCopyClaims(
  data: Value,
  entry: Path,
  updates: readonly Update[],
  layout: CopyLayout,
  nameOf = keyOf,
): Claim[] {
  if (updates.length === 0 || !isTable(valueAt(data, entry))) return [];
  const renames = updates.flatMap((update) => renameOf(update) ?? []);
  return [
    ...DEPENDENCY_TABLES.flatMap((table) => copyClaims(data, [...entry, table], updates, layout, nameOf)),
    ...['dependenciesMeta', 'peerDependenciesMeta'].flatMap((table) =>
      renameKeys(data, [...entry, table], renames, [], layout.compare),
    ),
  ];
}

/** The updates of a package's own tables of dependencies, without its overrides. */
export function ownUpdates(lock: Lock, owner: LocalPackage | undefined): Update[] {
  return lock.updatesOf(owner).filter((update) => !isOverride(update));
}

/** Warns if the published package at `path` depends on a local one, and will not accept its new name or version. */
export function warnOfPublishedDependent(
  lock: Lock,
  data: Value,
  path: Path,
  linked: ReadonlyMap<string | undefined, LocalPackage>,
  tables = ['dependencies'],
): void {
  for (const table of tables) {
    for (const [name, specifier] of Object.entries(tableAt(data, [...path, table]))) {
      const local = linked.get(name);
      const range = local && readSpecifier(textAt(specifier) ?? '').range;
      if (!local || range === undefined || !NPM_RANGES.accepts(range, local.version.before)) continue;
      if (differs(local.name) || !NPM_RANGES.accepts(range, local.version.after)) {
        lock.warn(`A published package asks for ${name}@${range}, and the local one is now ${nameAndVersion(local)}.`, [
          ...path,
          table,
          name,
        ]);
      }
    }
  }
}

/** Whether anything changes that an installed copy of the package would contain. */
export function isCopyStale(lock: Lock, local: LocalPackage): boolean {
  return lock.isChanged(local) || lock.updatesOf(local).some(isEdit);
}
