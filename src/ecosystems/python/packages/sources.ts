// These functions decide which local project a name in a requirement means.

import { join } from 'node:path';
import { listAt, type Path, tableAt, textAt, type Value } from '../../../documents/value.js';
import { groupBy } from '../../../group-by.js';
import type { Dependency, LocalPackage, Packages } from '../../../packaging/graph.js';
import { isSynced, searchableText } from '../../../packaging/project-files.js';
import { packageKey } from '../../../rows/rules.js';
import { PDM_LOCK, POETRY_LOCK, UV_LOCK } from './locks.js';

/** In these tables, each key is the name of a package, and its value gives the version or the source. */
const TABLES = [
  ...[
    'tool.uv.sources',
    'tool.poetry.dependencies',
    'tool.poetry.dev-dependencies',
    'tool.poetry.group.*.dependencies',
  ],
  ...['tool.pixi.pypi-dependencies', 'tool.pixi.feature.*.pypi-dependencies'],
];

/** The local project that a name means in one manifest. */
type Meaning = Pick<Dependency, 'target' | 'isAlwaysLocal' | 'versionObstacle' | 'nameObstacle'>;

export interface ProjectIndex {
  readonly packages: Packages;
  readonly byName: ReadonlyMap<string, readonly LocalPackage[]>;
  /** For each member of a workspace, the root of that workspace. */
  readonly roots: ReadonlyMap<LocalPackage, LocalPackage>;
}

export function indexProjects(packages: Packages): ProjectIndex {
  const roots = new Map(
    [...packages.all].flatMap((root) => packages.membersOf(root.folder).map((member) => [member, root] as const)),
  );
  return { packages, roots, byName: groupBy(packages.all, ({ name }) => packageKey(name.before)) };
}

export function pathsIn(data: Value, dotted: string): Path[] {
  const descend = (paths: Path[], step: string): Path[] =>
    paths.flatMap((path) => (step === '*' ? Object.keys(tableAt(data, path)) : [step]).map((key) => [...path, key]));
  return dotted.split('.').reduce(descend, [[]]);
}

export function keyedEntries({ after }: LocalPackage): Path[] {
  return TABLES.flatMap((table) => pathsIn(after, `${table}.*`));
}

export function meaningOf(
  index: ProjectIndex,
  owner: LocalPackage,
  name: string,
  url: string | undefined,
): Meaning | undefined {
  const { packages, byName, roots } = index;
  const key = packageKey(name);
  const linked = (target: LocalPackage | undefined): Meaning | undefined => target && { target, isAlwaysLocal: true };
  if (url !== undefined) {
    // Hatch and PDM have a placeholder for the project's folder.
    const folder = /^(?:\{root:uri\}\/|file:\/+\$\{PROJECT_ROOT\}\/|file:(?=\.)|(?=\.))(.*)/.exec(url)?.[1];
    return folder === undefined ? undefined : linked(packages.inFolder(owner.folder, folder));
  }
  const candidates = byName.get(key);
  if (!candidates) return undefined;
  if (candidates.includes(owner)) return linked(owner);

  // In uv, the name of a workspace member means that member. Members also inherit the sources of the root.
  const root = roots.get(owner) ?? owner;
  const member = candidates.find((other) => (roots.get(other) ?? other) === root);
  if (member) return linked(member);
  for (const holder of new Set([owner, root])) {
    const sources = keyedEntries(holder)
      .filter((path) => packageKey(String(path.at(-1))) === key)
      .flatMap((path) => listAt(holder.after, path));
    const folder = sources.map((source) => textAt(source, ['path'])).find(Boolean);
    if (folder) return linked(packages.inFolder(holder.folder, folder));
    if (sources.some((source) => ['git', 'url', 'index', 'source'].some((kind) => textAt(source, [kind]))))
      return undefined;
  }
  return siblingOf(index, owner, key, candidates);
}

/** Decides about a name whose manifest does not say where the package comes from, as with `pip install -e a -e b`. */
function siblingOf(
  { packages, roots }: ProjectIndex,
  owner: LocalPackage,
  key: string,
  candidates: readonly LocalPackage[],
): Meaning | undefined {
  const target = candidates.find((one) => isSynced(one.versionHolder ?? one)) ?? candidates[0];
  const { folder } = roots.get(owner) ?? owner;
  if (!target) return undefined;
  // A lock file shows whether the name means the local project or a published release.
  for (const { names, entries } of [UV_LOCK, POETRY_LOCK, PDM_LOCK]) {
    const text = searchableText(packages.files, join(folder, ...names.slice(0, 1)));
    if (!text?.includes(`\nname = "${key}"`)) continue;
    const isLocal = entries?.(text).some(
      (entry) => 'folder' in entry && packages.inFolder(folder, entry.folder) === target,
    );
    return isLocal ? { target, isAlwaysLocal: true } : undefined;
  }
  const obstacle = isSynced(owner)
    ? undefined
    : 'it may mean a published release, since this project is not in `packages` and names no source';
  return { target, isAlwaysLocal: false, versionObstacle: obstacle, nameObstacle: obstacle };
}
