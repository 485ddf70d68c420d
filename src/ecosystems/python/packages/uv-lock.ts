// https://github.com/astral-sh/uv/blob/main/crates/uv-resolver/src/lock/mod.rs
// Names and versions are in their normal form. A requirement with a local source is locked without its range.

import { toml } from '../../../documents/toml/syntax.js';
import { listAt, type Path, tableAt, textAt, textsAt, type Value, valueAt } from '../../../documents/value.js';
import type { Claim } from '../../../drafts/draft.js';
import { groupBy } from '../../../group-by.js';
import { toPep440 } from '../../../model/versions/pep440.js';
import { compareTexts } from '../../../model/versions/scheme.js';
import type { LocalPackage, Update } from '../../../packaging/graph.js';
import type { Lock } from '../../../packaging/lock-file.js';
import { followerClaim, keepSorted } from '../../../packaging/sorted-claims.js';
import { packageKey } from '../../../rows/rules.js';
import { samePythonVersion } from './identity.js';

const PACKAGES: Path = ['package'];
const MEMBERS: Path = ['manifest', 'members'];

export function followUvLock(lock: Lock): Claim[] {
  const data = lock.read(toml);
  const renamed = renamedIn(lock, data);
  const listClaims = (list: Path, updates: readonly Update[]): Claim[] => {
    const claims = listAt(data, list).flatMap((mention, index) => [
      ...mentionClaims(lock, mention, [...list, index], renamed),
      ...specifierClaims(mention, [...list, index], updates),
    ]);
    return keepSorted(data, list, claims, compareNames);
  };

  const entries = listAt(data, PACKAGES).flatMap((entry, index) => {
    const path = [...PACKAGES, index];
    const updates = updatesAt(lock, folderOf(entry));
    return [
      ...mentionClaims(lock, entry, path, renamed),
      ...listsIn(data, path).flatMap((list) => listClaims(list, updates)),
    ];
  });
  const members = textsAt(data, MEMBERS).flatMap((name, index) => {
    const local = renamed.get(name);
    return local ? followerClaim(local, 'name', [...MEMBERS, index], packageKey(local.name.after)) : [];
  });
  const rootUpdates = updatesAt(lock, '.');
  return [
    ...keepSorted(data, MEMBERS, members, compareNames),
    ...listsIn(data, ['manifest']).flatMap((list) => listClaims(list, rootUpdates)),
    ...keepSorted(data, PACKAGES, entries, compareNames),
  ];
}

function folderOf(value: Value): string | undefined {
  return ['editable', 'virtual', 'directory']
    .map((kind) => textAt(value, ['source', kind]))
    .find((path) => path !== undefined);
}

function compareNames(a: Value, b: Value): number {
  return compareTexts(textAt(a) ?? textAt(a, ['name']) ?? '', textAt(b) ?? textAt(b, ['name']) ?? '');
}

/** The lists of requirements and dependencies in a package's entry, or in the workspace's `manifest`. */
function listsIn(data: Value, entry: Path): Path[] {
  const groups = [
    ['optional-dependencies'],
    ['dev-dependencies'],
    ['metadata', 'requires-dev'],
    ['dependency-groups'],
  ].flatMap((table) => Object.keys(tableAt(data, [...entry, ...table])).map((group) => [...table, group]));
  const lists = [
    ['dependencies'],
    ['metadata', 'requires-dist'],
    ['requirements'],
    ['constraints'],
    ['overrides'],
    ['build-constraints'],
  ];
  return [...lists, ...groups].map((list) => [...entry, ...list]).filter((list) => valueAt(data, list) !== undefined);
}

/** The renamed packages whose new name can safely be written to the lock file, by their old name. */
function renamedIn(lock: Lock, data: Value): Map<string, LocalPackage> {
  const entries = listAt(data, PACKAGES);
  const counts = groupBy(entries, (entry) => textAt(entry, ['name']));
  // A package in a conflict cannot be renamed here, because its name is also a part of markers.
  const pinned = new Set([
    ...listAt(data, ['conflicts']).flatMap((conflict) => listAt(conflict).map((side) => textAt(side, ['package']))),
    ...namesStillAsked(lock, data, ['manifest'], '.'),
    ...entries.flatMap((entry, index) => namesStillAsked(lock, data, [...PACKAGES, index], folderOf(entry))),
  ]);
  const renamed = new Map<string, LocalPackage>();
  for (const [index, entry] of entries.entries()) {
    const folder = folderOf(entry);
    const local = folder === undefined ? undefined : lock.changedAt(folder);
    const [before, after] = [packageKey(local?.name.before), packageKey(local?.name.after)];
    if (!local || before === after) continue;
    if (pinned.has(before) || counts.has(after) || counts.get(before)?.length !== 1) {
      lock.warn(`${before} is now called ${after}, and more than its own entries depend on the name.`, [
        ...PACKAGES,
        index,
      ]);
    } else renamed.set(before, local);
  }
  return renamed;
}

/** The names that an entry requires, except for those that are renamed in its manifest. */
function namesStillAsked(lock: Lock, data: Value, entry: Path, folder: string | undefined): string[] {
  const renames = updatesAt(lock, folder).filter(({ isRenamed }) => isRenamed);
  const leaving = renames.map(({ dependency }) => packageKey(dependency.target.name.before));
  return listsIn(data, entry)
    .flatMap((list) => listAt(data, list).flatMap((mention) => textAt(mention, ['name']) ?? []))
    .filter((name) => !leaving.includes(name));
}

function updatesAt(lock: Lock, folder: string | undefined): readonly Update[] {
  return folder === undefined ? [] : lock.updatesOf(lock.packages.inFolder(lock.folder, folder));
}

/** The claims on the name and version in an entry, or in a reference to an entry. */
function mentionClaims(lock: Lock, mention: Value, path: Path, renamed: ReadonlyMap<string, LocalPackage>): Claim[] {
  const folder = folderOf(mention);
  const local = folder === undefined ? undefined : lock.changedAt(folder);
  const named = renamed.get(textAt(mention, ['name']) ?? '');
  // A dynamic version is not locked. A dependency has a version only if its name alone is ambiguous.
  const [locked, version] = [textAt(mention, ['version']), local?.version.after];
  const isStale = locked !== undefined && version !== undefined && !samePythonVersion(locked, version);
  return [
    ...(named ? [followerClaim(named, 'name', [...path, 'name'], packageKey(named.name.after))] : []),
    ...(local && isStale ? [followerClaim(local, 'version', [...path, 'version'], toPep440(version) ?? version)] : []),
  ];
}

/** A range is locked if the requirement has no source. That happens when an extra requires the project itself. */
function specifierClaims(mention: Value, path: Path, updates: readonly Update[]): Claim[] {
  const clausesOf = (range = ''): string[] => range.replace(/\s/g, '').split(',');
  const locked = textAt(mention, ['specifier']);
  const update = updates.find(
    ({ dependency: { target, range } }) =>
      packageKey(target.name.before) === textAt(mention, ['name']) &&
      clausesOf(range).sort().join() === clausesOf(locked).sort().join(),
  );
  if (locked === undefined || !update || update.range === update.dependency.range) return [];
  return [followerClaim(update.dependency.target, 'version', [...path, 'specifier'], clausesOf(update.range).join())];
}
