// https://bun.com/docs/install/lockfile

import { jsonc } from '../../../documents/json/syntax.js';
import { listAt, type Path, tableAt, textAt, textsAt, type Value } from '../../../documents/value.js';
import type { Claim } from '../../../drafts/draft.js';
import { groupBy } from '../../../group-by.js';
import { withoutV } from '../../../model/versions/parts.js';
import { compareTexts } from '../../../model/versions/scheme.js';
import type { LocalPackage, Update } from '../../../packaging/graph.js';
import { isEdit, type Lock } from '../../../packaging/lock-file.js';
import { differs } from '../../../packaging/project-files.js';
import { followerClaim, keepSorted, type Rename, renameKeys } from '../../../packaging/sorted-claims.js';
import {
  copyClaims,
  entryCopyClaims,
  isCopyStale,
  isOverride,
  keyOf,
  ownUpdates,
  renameOf,
  warnOfPublishedDependent,
} from './copies.js';

const LAYOUT = { compare: compareTexts, isExact: true };

export function followBunBinaryLock(lock: Lock): Claim[] {
  const root = lock.packages.inFolder(lock.folder);
  // Bun locks neither the version of the root nor any licence.
  const isStale = (local: LocalPackage): boolean =>
    lock.updatesOf(local).some(isEdit) || differs(local.name) || (local !== root && differs(local.version));
  if ([...lock.covered()].some(isStale)) lock.warn('The workspace changes, and this lock file is binary.');
  return [];
}

export function followBunLock(lock: Lock): Claim[] {
  const data = lock.read(jsonc);
  const updates = [...lock.covered()].flatMap(lock.updatesOf);
  return [
    ...Object.keys(tableAt(data, ['workspaces'])).flatMap((folder) => memberClaims(lock, data, folder)),
    ...[...groupBy(updates, (update) => settingOf(update).join('\n')).values()].flatMap((own) =>
      settingOf(own[0]).length > 0 ? copyClaims(data, settingOf(own[0]), own, { compare: compareTexts }) : [],
    ),
    ...packageClaims(lock, data),
  ];
}

/**
 * The path of the table in the lock file that repeats an override or a catalog. It is empty for any other dependency.
 */
function settingOf(update: Update): Path {
  if (isOverride(update)) return ['overrides'];
  const table = update.dependency.path.slice(update.dependency.path[0] === 'workspaces' ? 1 : 0, -1);
  return String(table[0]).startsWith('catalog') ? table : [];
}

function memberClaims(lock: Lock, data: Value, folder: string): Claim[] {
  const entry = ['workspaces', folder];
  const local = lock.packages.inFolder(lock.folder, folder);
  if (!local) return [];
  const updates = ownUpdates(lock, local);
  const fields = (['name', 'version'] as const).filter(
    (field) => lock.isChanged(local) && textAt(data, [...entry, field]) && (field === 'version' || differs(local.name)),
  );
  const peers = [...entry, 'optionalPeers'];
  const renames = updates.flatMap((update) => renameOf(update) ?? []);
  const renamedPeers = textsAt(data, peers).flatMap((name, index) => {
    const rename = renames.find(({ from }) => from === name);
    return rename ? followerClaim(rename.leader, 'name', [...peers, index], rename.to) : [];
  });
  return [
    ...fields.map((field) =>
      followerClaim(
        local,
        field,
        [...entry, field],
        field === 'version' ? local.version.after && withoutV(local.version.after) : local.name.after,
      ),
    ),
    ...entryCopyClaims(data, entry, updates, LAYOUT),
    ...keepSorted(data, peers, renamedPeers, (a, b) => compareTexts(textAt(a) ?? '', textAt(b) ?? '')),
  ];
}

/** A member is linked under its own name. Any other folder is linked under the key that its dependents use for it. */
function isLinkRenamed(lock: Lock, local: LocalPackage): boolean {
  if (!differs(local.name)) return false;
  if (lock.packages.membersOf(lock.folder).includes(local)) return true;
  const uses = [...lock.covered()]
    .flatMap(lock.updatesOf)
    .filter((update) => update.dependency.target === local && keyOf(update) === local.name.before);
  const renames = uses.filter(renameOf).length;
  if (renames > 0 && renames < uses.length) lock.warn(`${local.name.after} is now installed under its old name too.`);
  return renames > 0;
}

/** Each key of `packages` is a path in node_modules. Its value is a list that starts with `name@source`. */
function packageClaims(lock: Lock, data: Value): Claim[] {
  const entries = Object.entries(tableAt(data, ['packages'])).map(([key, entry]) => {
    const [, protocol, folder] = /^.+?@(workspace|root|file):(.*)/.exec(textAt(listAt(entry)[0]) ?? '') ?? [];
    return {
      key,
      protocol,
      folder,
      local: folder === undefined ? undefined : lock.packages.inFolder(lock.folder, folder),
    };
  });
  const linked = new Map(entries.flatMap(({ key, local }) => (local && lock.isChanged(local) ? [[key, local]] : [])));
  const renamed = new Map(
    [...linked].filter(([key, local]) => key === local.name.before && isLinkRenamed(lock, local)),
  );

  const renames: Rename[] = [];
  const claims = entries.flatMap(({ key, protocol, folder, local }) => {
    const path = ['packages', key];
    const leader = renamed.get(/^(?:@[^/]+\/)?[^/]+/.exec(key)?.[0] ?? '');
    if (leader) {
      renames.push({ leader, from: key, to: leader.name.after + key.slice(leader.name.before?.length) });
    }
    if (!local) warnOfPublishedDependent(lock, data, [...path, 2], linked);
    if (!local || !isCopyStale(lock, local)) return [];
    return [
      ...(differs(local.name)
        ? [followerClaim(local, 'name', [...path, 0], `${local.name.after}@${protocol}:${folder}`)]
        : []),
      ...entryCopyClaims(data, [...path, 1], ownUpdates(lock, local), LAYOUT),
    ];
  });
  return renameKeys(data, ['packages'], renames, claims, compareTexts);
}
