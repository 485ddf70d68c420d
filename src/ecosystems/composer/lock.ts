// https://github.com/composer/composer/blob/main/src/Composer/Package/Locker.php

import { json } from '../../documents/json/syntax.js';
import { Literal, listAt, type Path, tableAt, textAt, type Value } from '../../documents/value.js';
import type { Claim } from '../../drafts/draft.js';
import { finish } from '../../drafts/finish.js';
import { COMPOSER_VERSION } from '../../model/versions/composer.js';
import type { LocalPackage } from '../../packaging/graph.js';
import { isEdit, type Lock, type LockEntry, type LockFile, nameAndVersion } from '../../packaging/lock-file.js';
import { differs } from '../../packaging/project-files.js';
import { followerClaim } from '../../packaging/sorted-claims.js';
import { composerRanges, stabilityOf } from './constraints.js';
import { contentHash } from './content-hash.js';

const HASH: Path = ['content-hash'];
const FLAGS: Path = ['stability-flags'];

export const COMPOSER_LOCK: LockFile = {
  names: ['composer.lock'],
  command: 'composer update',
  entries: (text: string): LockEntry[] =>
    Array.from(
      text.matchAll(/"version": "([^"]*)",\s*"dist": \{\s*"type": "path",\s*"url": "([^"]*)"/g),
      ([, version, folder = '']) => ({ folder, version }),
    ),
  sameVersion: (locked: string, version: string): boolean =>
    COMPOSER_VERSION.accepts(locked) && COMPOSER_VERSION.means(locked, version),
  hashedVersion: (text: string, { draft, version }: LocalPackage, candidates: readonly string[]): string | undefined =>
    candidates
      .flatMap((candidate) => [candidate, `v${candidate}`])
      .find((tried) => tried !== version.before && text.includes(`"${contentHash(draft.document, tried)}"`)),
  follow(lock: Lock): Claim[] {
    const data = lock.read(json);
    const root = lock.packages.inFolder(lock.folder);
    if (!root || Object.keys(tableAt(data)).length === 0) return [];
    const entries = ['packages', 'packages-dev'].flatMap((list) =>
      listAt(data, [list]).map((_, index) => [list, index]),
    );
    const changed = new Map([...lock.covered()].filter(lock.isChanged).map((local) => [local.name.before, local]));
    const flags = flagsOf(lock, data, root);
    return [
      ...hashClaims(lock, data, root),
      ...entries.flatMap((entry) => entryClaims(lock, data, entry, changed, flags.values)),
      ...flags.claims,
    ];
  },
};

/** The hash covers the version and the requirements of the project, and `composer validate` fails if it is stale. */
function hashClaims(lock: Lock, data: Value, root: LocalPackage): Claim[] {
  const leader = lock.updatesOf(root).find(isEdit)?.dependency.target ?? (lock.isChanged(root) ? root : undefined);
  if (!leader) return [];
  const { document } = root.draft;
  // The hash is updated only if it was correct before. Otherwise it would hide that the lock file is out of date.
  if (
    [undefined, lock.formerVersionOf(root)].some((version) => contentHash(document, version) === textAt(data, HASH))
  ) {
    return [followerClaim(leader, 'version', HASH, contentHash(finish(root.draft).document ?? document))];
  }
  lock.warn(
    'composer.json changes, and this hash cannot follow: it is not that of the file as it was.',
    HASH,
    'composer update --lock',
  );
  return [];
}

/** The lock file lists the packages for which the constraints of the root allow an unstable version. */
function flagsOf(lock: Lock, data: Value, root: LocalPackage): { values: Value; claims: Claim[] } {
  const values: Record<string, Value> = { ...tableAt(data, FLAGS) };
  const minimum = stabilityOf(textAt(data, ['minimum-stability']) ?? '');
  const updates = lock
    .updatesOf(root)
    .filter(({ text }) => stabilityOf(text.before ?? '') !== stabilityOf(text.after ?? ''));
  for (const { range = '', dependency } of updates) {
    const name = String(dependency.path.at(-1)).toLowerCase();
    const level = stabilityOf(range);
    if (level > 0 && (level >= minimum || range.includes('@'))) values[name] = new Literal(String(level));
    else delete values[name];
  }
  const leader = updates[0]?.dependency.target;
  return { values, claims: leader ? [followerClaim(leader, 'version', FLAGS, values)] : [] };
}

function entryClaims(
  lock: Lock,
  data: Value,
  entry: Path,
  changed: ReadonlyMap<string | undefined, LocalPackage>,
  flags: Value,
): Claim[] {
  const folder =
    textAt(data, [...entry, 'dist', 'type']) === 'path' ? textAt(data, [...entry, 'dist', 'url']) : undefined;
  const local = folder === undefined ? undefined : lock.packages.inFolder(lock.folder, folder);
  if (!local) {
    warnOfPublishedDependent(lock, data, entry, changed);
    return [];
  }
  const copies = lock
    .updatesOf(local)
    .flatMap(({ dependency: { target, path }, text }) =>
      textAt(data, [...entry, ...path]) === undefined
        ? []
        : followerClaim(target, 'version', [...entry, ...path], text.after),
    );
  const { name, version } = local;
  if (changed.get(name.before) !== local || version.after === undefined) return copies;
  if (differs(name)) lock.warn(`${name.before} is now called ${name.after}.`, entry);
  const allowed = Math.max(
    stabilityOf(textAt(data, ['minimum-stability']) ?? ''),
    Number(textAt(flags, [name.before ?? '']) ?? 0),
  );
  if (stabilityOf(version.after) > allowed) {
    lock.warn(
      `${nameAndVersion(local)} is less stable than \`minimum-stability\` allows.`,
      entry,
      `composer require ${name.after}:${version.after}`,
    );
  }
  return [followerClaim(local, 'version', [...entry, 'version'], version.after), ...copies];
}

function warnOfPublishedDependent(
  lock: Lock,
  data: Value,
  entry: Path,
  changed: ReadonlyMap<string | undefined, LocalPackage>,
): void {
  const { accepts } = composerRanges(stabilityOf('dev'));
  for (const [name, constraint] of Object.entries(tableAt(data, [...entry, 'require']))) {
    const [local, range] = [changed.get(name), textAt(constraint) ?? ''];
    if (local && accepts(range, local.version.before) && !accepts(range, local.version.after)) {
      lock.warn(`A published package requires ${name} ${range}, and the local one is now ${nameAndVersion(local)}.`, [
        ...entry,
        'require',
        name,
      ]);
    }
  }
}
