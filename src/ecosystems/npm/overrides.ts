// https://docs.npmjs.com/cli/configuring-npm/package-json#overrides, https://pnpm.io/settings#overrides

import { isTable, type Path, tableAt } from '../../documents/value.js';
import type { Dependency } from '../../packaging/graph.js';
import type { Manifest } from '../../packaging/project-files.js';
import { dependenciesAt, type Owner, type SpecifierEntry } from './resolve.js';
import { NPM_RANGES, readSelector } from './specifiers.js';

export function overrideDependencies(owner: Owner): Dependency[] {
  const { local, workspaces } = owner;
  const settings = workspaces.find(({ root }) => root === local)?.settings;
  return [
    ...[['overrides'], ['resolutions'], ['pnpm', 'overrides']].flatMap((table) => overridesIn(owner, local, table)),
    ...(settings ? overridesIn(owner, settings, ['overrides']) : []),
  ];
}

function overridesIn(owner: Owner, manifest: Manifest, table: Path): Dependency[] {
  return Object.entries(tableAt(manifest.after, table)).flatMap(([key, value]) => {
    const path = [...table, key];
    const selector = readSelector(key === '.' ? String(table.at(-1)) : key);
    const name = selector.at(-1)?.name ?? '';
    const own = isTable(value) ? overridesIn(owner, manifest, path) : dependenciesAt(owner, { manifest, path, name });
    // The key is handled separately from the value, because it may name several packages.
    const values = own.map((one) => (one.path === path ? { ...one, nameKeys: undefined } : one));
    return key === '.'
      ? values
      : [...values, ...selector.flatMap((part) => selectedBy(owner, { manifest, path, ...part }))];
  });
}

function selectedBy(
  { local, workspaces }: Owner,
  { manifest, path, name, range }: SpecifierEntry & { range: string | undefined },
): Dependency[] {
  const target = workspaces.map(({ byName }) => byName.get(name)).find((one) => one && one !== local);
  if (!target) return [];
  const obstacle = 'it is a part of the key of an override';
  const naming = path.at(-1) === name ? { nameKeys: [path] } : { nameObstacle: obstacle };
  return [
    {
      owner: local,
      target,
      draft: manifest.draft,
      path,
      range,
      rules: NPM_RANGES,
      isAlwaysLocal: false,
      versionObstacle: obstacle,
      ...naming,
    },
  ];
}
