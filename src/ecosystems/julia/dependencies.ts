// https://pkgdocs.julialang.org/v1/toml-files/

import { join } from 'node:path';
import { tableAt, textAt } from '../../documents/value.js';
import { groupBy } from '../../group-by.js';
import type { Dependency, Identity, LocalPackage, Packages } from '../graph.js';
import { isSynced, type Manifest, searchableText, sidesOf } from '../project-files.js';
import { JULIA_RANGES } from './compat.js';

export function identifyJuliaPackage(manifest: Manifest): Identity {
  return {
    name: sidesOf((side) => textAt(manifest[side], ['name'])),
    version: sidesOf((side) => textAt(manifest[side], ['version'])),
  };
}

/** A dependent gives the package's UUID. docs/ and test/ often name no path, and are told it when they run. */
export function juliaDependencies(packages: Packages): Dependency[] {
  const byUuid = groupBy(packages.all, ({ before }) => textAt(before, ['uuid'])?.toLowerCase());
  return [...packages.all].flatMap((owner) => {
    const named = ['deps', 'weakdeps', 'extras'].flatMap((table) =>
      Object.keys(tableAt(owner.after, [table])).map((name) => ({ table, name })),
    );
    return named.flatMap(({ table, name }): Dependency[] => {
      const uuid = textAt(owner.after, [table, name])?.toLowerCase() ?? '';
      const folder = textAt(owner.after, ['sources', name, 'path']);
      const namesakes = byUuid.get(uuid);
      const target =
        folder === undefined ? (namesakes?.find(isSynced) ?? namesakes?.[0]) : packages.inFolder(owner.folder, folder);
      if (!target || (folder === undefined && isFetched(packages, owner, name, uuid))) return [];
      const range = textAt(owner.after, ['compat', name]);
      return [
        {
          owner,
          target,
          draft: owner.draft,
          path: range === undefined ? [table, name] : ['compat', name],
          range,
          rules: JULIA_RANGES,
          isAlwaysLocal: folder !== undefined,
          nameObstacle: 'the name is also that of a module in the code',
        },
      ];
    });
  });
}

/** Whether the dependent takes the package from a registry or a repository. Such an entry has a tree hash. */
function isFetched({ files }: Packages, owner: LocalPackage, name: string, uuid: string): boolean {
  if (textAt(owner.after, ['sources', name, 'url']) !== undefined) return true;
  const text = searchableText(files, join(owner.folder, 'Manifest.toml')) ?? '';
  const at = text.indexOf(`\nuuid = "${uuid}"`);
  return at >= 0 && text.slice(text.lastIndexOf('[[', at), at).includes('\ngit-tree-sha1');
}
