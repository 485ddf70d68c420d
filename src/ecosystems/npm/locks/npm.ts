// https://docs.npmjs.com/cli/configuring-npm/package-lock-json
// Format 1 lists packages by name in `dependencies`, format 3 by folder in `packages`, and format 2 has both.

import { json } from '../../../documents/json/syntax.js';
import { isTable, type Path, tableAt, textAt, type Value, valueAt } from '../../../documents/value.js';
import type { Claim } from '../../../drafts/draft.js';
import type { LocalPackage, Update } from '../../../packaging/graph.js';
import { isEdit, type Lock } from '../../../packaging/lock-file.js';
import { differs } from '../../../packaging/project-files.js';
import {
  compareInEnglish,
  type FollowedField,
  followerClaim,
  type Rename,
  renameKeys,
} from '../../../packaging/sorted-claims.js';
import { sameWithoutV } from '../lock-search.js';
import { entryCopyClaims, keyOf, ownUpdates, warnOfPublishedDependent } from './copies.js';
import { installedFor, sourceFolderOf } from './npm-installed.js';
import { legacyClaims } from './npm-legacy.js';

/** The order in which npm writes the keys of an entry, as far as it matters for inserting a new key. */
const keyOrder = [
  ...[
    'name',
    'version',
    'lockfileVersion',
    'resolved',
    'bundleDependencies',
    'cpu',
    'deprecated',
    'dev',
    'devOptional',
  ],
  ...['extraneous', 'hasInstallScript', 'libc', 'license', 'optional', 'os', 'peer', 'workspaces', 'dependencies'],
  ...['bin', 'devDependencies', 'engines', 'funding', 'optionalDependencies', 'peerDependencies'],
];
const LAYOUT = { compare: compareInEnglish, isExact: true };

export function followNpmLock(lock: Lock): Claim[] {
  const data = lock.read(json);
  const root = lock.changedAt('.');
  const linked = linkedIn(lock, data);
  const claims = [
    ...(root ? ownClaims(data, [], root, ['name', 'version']) : []),
    ...Object.keys(tableAt(data, ['packages'])).flatMap((key) => entryClaims(lock, data, key, linked)),
  ];
  const renames = renamedMembers(lock, data, linked);
  const links = renames.map(({ leader, from, to }) => ({
    leader,
    from: `node_modules/${from}`,
    to: `node_modules/${to}`,
  }));
  return [...renameKeys(data, ['packages'], links, claims, compareInEnglish), ...legacyClaims(lock, data, renames)];
}

/** The changed packages that are linked into the outermost node_modules, by their name there. */
function linkedIn(lock: Lock, data: Value): Map<string, LocalPackage> {
  return new Map(
    Object.entries(tableAt(data, ['packages'])).flatMap(([key, entry]) => {
      const local = valueAt(entry, ['link']) === true && lock.changedAt(textAt(entry, ['resolved']) ?? '');
      return local && key.startsWith('node_modules/') ? [[key.slice('node_modules/'.length), local]] : [];
    }),
  );
}

function entryClaims(lock: Lock, data: Value, key: string, linked: ReadonlyMap<string, LocalPackage>): Claim[] {
  const path = ['packages', key];
  const entry = valueAt(data, path);
  // The entry of a link has no name or version.
  if (valueAt(entry, ['link']) === true) return [];
  const folder = /(?:^|\/)node_modules\//.test(key) ? sourceFolderOf(entry) : key;
  const local = folder === undefined ? undefined : lock.packages.inFolder(lock.folder, folder);
  if (!local) {
    warnOfPublishedDependent(lock, data, path, linked, ['dependencies', 'optionalDependencies', 'peerDependencies']);
    return [];
  }
  return [
    ...(lock.isChanged(local) ? ownClaims(data, path, local, ['name', 'version', 'license']) : []),
    ...entryCopyClaims(data, path, followableUpdates(lock, data, path, local), LAYOUT),
  ];
}

/**
 * A member may be installed on its own, with a published release instead of a local package. That entry cannot be
 * updated.
 */
function followableUpdates(lock: Lock, data: Value, entry: Path, owner: LocalPackage): Update[] {
  return ownUpdates(lock, owner).filter((update) => {
    const isPublished =
      installedFor(lock.packages, { folder: lock.folder, data }, owner, keyOf(update)) === 'published';
    if (isPublished && isEdit(update)) {
      lock.warn(`The dependency on ${keyOf(update)} changes, and a published release of it is locked.`, entry);
    }
    return !isPublished;
  });
}

function ownClaims(data: Value, entry: Path, local: LocalPackage, fields: readonly FollowedField[]): Claim[] {
  // npm leaves out a name that equals the name of the folder.
  const implied = /(?:^|\/)((?:@[^/]+\/)?[^/]+)$/.exec(String(entry.at(-1) ?? ''))?.[1];
  return fields.flatMap((field) => {
    const [sides, path] = [local[field], [...entry, field]];
    const isStale = field === 'version' && !sameWithoutV(textAt(data, path) ?? sides?.after ?? '', sides?.after ?? '');
    if (!sides || !(differs(sides) || (isStale && sides.after !== undefined)) || !isTable(valueAt(data, entry)))
      return [];
    const value = field === 'name' && sides.after === implied ? undefined : sides.after;
    return { ...followerClaim(local, field, path, value), keyOrder };
  });
}

/** Each member is linked into node_modules under its name. */
function renamedMembers(lock: Lock, data: Value, linked: ReadonlyMap<string, LocalPackage>): Rename[] {
  return lock.packages.membersOf(lock.folder).flatMap((leader) => {
    const { before: from, after: to } = leader.name;
    if (!from || !to || from === to || !linked.has(from)) return [];
    const taken = ['packages', `node_modules/${to}`];
    if (valueAt(data, taken) === undefined) return { leader, from, to };
    lock.warn(`${from} is now called ${to}, and another package of that name is locked.`, taken);
    return [];
  });
}
