// The key of an entry lists its descriptors, `name@specifier`: https://yarnpkg.com/advanced/lexicon#descriptor

import { tableAt, textAt, type Value } from '../../../documents/value.js';
import type { Claim } from '../../../drafts/draft.js';
import { groupBy } from '../../../group-by.js';
import { compareTexts } from '../../../model/versions/scheme.js';
import type { LocalPackage, Update } from '../../../packaging/graph.js';
import { isEdit, type Lock, nameAndVersion } from '../../../packaging/lock-file.js';
import { differs } from '../../../packaging/project-files.js';
import { followerClaim, type Rename, renameKeys } from '../../../packaging/sorted-claims.js';
import { askedNameOf, entryCopyClaims, isCopyStale, ownUpdates, warnOfPublishedDependent } from './copies.js';
import { yarnLock } from './yarn-syntax.js';

/** Yarn 4 writes a plain range with this protocol. Yarn 2 and 3 usually write it without. */
const REGISTRY = 'npm:';

/** The entry of a member of the workspace. */
interface Member {
  readonly key: string;
  readonly folder: string;
  readonly local: LocalPackage;
}

export function followYarnLock(lock: Lock): Claim[] {
  const covered = [...lock.covered()];
  warnOfCopies(lock, covered);
  // Yarn 1 does not lock the members of a workspace.
  if (!lock.text.includes('@workspace:')) return [];

  const data = lock.read(yarnLock);
  const members = membersIn(lock, data);
  const updatesByTarget = groupBy(
    members.flatMap(({ local }) => lock.updatesOf(local)),
    ({ dependency }) => dependency.target,
  );
  warnOfPublished(lock, data, members, [...updatesByTarget.values()].flat());

  const layout = { compare: compareTexts, prefix: REGISTRY };
  const claims = members.flatMap(({ key, folder, local }) => [
    ...entryCopyClaims(data, [key], ownUpdates(lock, local), layout),
    ...(differs(local.name)
      ? [followerClaim(local, 'name', [key, 'resolution'], `${local.name.after}@workspace:${folder}`)]
      : []),
  ]);
  const renames = members.map((member) => newKeyOf(member, updatesByTarget.get(member.local) ?? []));
  return renameKeys(data, [], renames, claims, compareTexts);
}

function membersIn({ packages, folder: root }: Lock, data: Value): Member[] {
  return Object.entries(tableAt(data)).flatMap(([key, entry]) => {
    const folder = /^@?[^@]+@workspace:(.*)/.exec(textAt(entry, ['resolution']) ?? '')?.[1];
    const local = folder === undefined ? undefined : packages.inFolder(root, folder);
    return folder !== undefined && local ? { key, folder, local } : [];
  });
}

function newKeyOf({ key, local }: Member, updates: readonly Update[]): Rename {
  const newRanges = new Map<string, string>(
    updates
      .filter(({ text }) => differs(text))
      .flatMap((update) =>
        ['', REGISTRY].map(
          (prefix) => [`${askedNameOf(update)}@${prefix}${update.text.before}`, prefix + update.text.after] as const,
        ),
      ),
  );
  const descriptors = key.split(', ').map((descriptor) => {
    const at = descriptor.indexOf('@', 1);
    const name = descriptor.slice(0, at);
    return `${name === local.name.before ? local.name.after : name}@${newRanges.get(descriptor) ?? descriptor.slice(at + 1)}`;
  });
  const to = descriptors.join(', ') === key ? key : [...new Set(descriptors)].sort(compareTexts).join(', ');
  return { leader: local, from: key, to, field: differs(local.name) ? 'name' : 'version' };
}

/** Yarn resolves a range to a member whenever its version fits. So a new version may replace a published package. */
function warnOfPublished(lock: Lock, data: Value, members: readonly Member[], updates: readonly Update[]): void {
  const own = new Set(members.map(({ key }) => key));
  const linked = new Map(
    members.filter(({ local }) => lock.isChanged(local)).map(({ local }) => [local.name.before, local]),
  );
  const asked = new Map(
    updates.map((update) => [`${askedNameOf(update)}@${REGISTRY}${update.text.after}`, update.dependency.target]),
  );
  for (const key of Object.keys(tableAt(data)).filter((other) => !own.has(other))) {
    warnOfPublishedDependent(lock, data, [key], linked);
    const target = key
      .split(', ')
      .map((descriptor) => asked.get(descriptor))
      .find(Boolean);
    if (target) lock.warn(`The local ${nameAndVersion(target)} now takes the place of a published one.`, [key]);
  }
}

/** A `file:` folder is locked with its version and a checksum, and a `portal:` with its dependencies. */
function warnOfCopies(lock: Lock, covered: readonly LocalPackage[]): void {
  const copied = new Set(Array.from(lock.text.matchAll(/[\n ]"?(@?[^@\s"]+@(?:file|portal)):/g), ([, start]) => start));
  const keysByTarget = groupBy(covered.flatMap(lock.updatesOf), ({ dependency }) => dependency.target);
  for (const local of covered) {
    const names = [local.name.before, ...(keysByTarget.get(local) ?? []).map(askedNameOf)];
    const isLockedAs = (protocol: string): boolean => names.some((name) => copied.has(`${name}@${protocol}`));
    const isPortalStale = isLockedAs('portal') && (differs(local.name) || lock.updatesOf(local).some(isEdit));
    // Such entries also have the name of the package that depends on them.
    const isLocatorStale =
      differs(local.name) && lock.text.includes(`locator=${encodeURIComponent(`${local.name.before}@`)}`);
    if ((isLockedAs('file') && isCopyStale(lock, local)) || isPortalStale || isLocatorStale) {
      // `yarn install` of Yarn 1 keeps what it has locked, so another command is needed.
      const command = lock.text.includes('__metadata:') ? undefined : `yarn upgrade ${names.at(-1)}`;
      lock.warn(
        `The entry for a folder depends on ${nameAndVersion(local)}, and only Yarn can compute it.`,
        undefined,
        command,
      );
    }
  }
}
