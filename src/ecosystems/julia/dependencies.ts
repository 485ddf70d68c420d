// https://pkgdocs.julialang.org/v1/toml-files/

import { basename, join } from 'node:path';
import { type Path, tableAt, textAt } from '../../documents/value.js';
import { groupBy } from '../../group-by.js';
import type { Dependency, LocalPackage, Packages } from '../../packaging/graph.js';
import { isCalled } from '../../packaging/lock-file.js';
import { isSynced, namesIn, searchableText } from '../../packaging/project-files.js';
import { JULIA_RANGES } from './compat.js';
import { JULIA_LOCK } from './lock.js';

/** Where a dependent gets a package from. */
type Origin = 'local' | 'fetched' | 'unknown';

/** By convention, these environments get the path of the package when they run. */
const COMPANIONS = ['docs', 'test', 'benchmark'];

/** A dependent names a package by its UUID, and may also give its path. */
export function juliaDependencies(packages: Packages): Dependency[] {
  const byUuid = groupBy(packages.all, ({ before }) => textAt(before, ['uuid'])?.toLowerCase());
  return [...packages.all].flatMap((owner) =>
    ['deps', 'weakdeps', 'extras'].flatMap((table) =>
      Object.keys(tableAt(owner.after, [table])).flatMap((name) => {
        const uuid = textAt(owner.after, [table, name])?.toLowerCase() ?? '';
        const folder = textAt(owner.after, ['sources', name, 'path']);
        const candidates = byUuid.get(uuid);
        const target =
          folder === undefined
            ? (candidates?.find(isSynced) ?? candidates?.[0])
            : packages.inFolder(owner.folder, folder);
        if (!target) return [];
        const origin = folder === undefined ? originOf(packages, owner, name, uuid) : 'local';
        return origin === 'fetched' ? [] : dependencyOf(owner, target, [table, name], origin);
      }),
    ),
  );
}

function dependencyOf(owner: LocalPackage, target: LocalPackage, entry: Path, origin: Origin): Dependency {
  const bound = ['compat', ...entry.slice(-1)];
  const range = textAt(owner.after, bound);
  const isPackage = textAt(owner.before, ['uuid']) !== undefined;
  const mayBePublished = origin === 'unknown' && !isPackage && !COMPANIONS.includes(basename(owner.folder));
  // Any bound other than a pin keeps accepting the old versions. So it can be updated even if it means a published
  // release.
  const isPin = range?.trimStart().startsWith('=');
  return {
    owner,
    target,
    draft: owner.draft,
    path: range === undefined ? entry : bound,
    range,
    rules: JULIA_RANGES,
    isAlwaysLocal: origin === 'local',
    versionObstacle: mayBePublished && isPin ? 'it may pin a published release, since it names no source' : undefined,
    nameObstacle: 'the name is also that of a module in the code',
  };
}

/**
 * The origin of a package for which no path is given. In Manifest.toml, a package that was downloaded has a tree hash.
 */
function originOf({ files }: Packages, owner: LocalPackage, name: string, uuid: string): Origin {
  if (textAt(owner.after, ['sources', name, 'url']) !== undefined) return 'fetched';
  const entries = namesIn(files, owner.folder)
    .filter((file) => isCalled(JULIA_LOCK, file))
    .flatMap((file) => {
      const text = searchableText(files, join(owner.folder, file)) ?? '';
      const at = text.indexOf(`\nuuid = "${uuid}"`);
      return at < 0 ? [] : text.slice(text.lastIndexOf('[[', at), at);
    });
  if (entries.length === 0) return 'unknown';
  return entries.every((entry) => entry.includes('\ngit-tree-sha1')) ? 'fetched' : 'local';
}
