import { basename, dirname } from 'node:path';
import { OTHER_ECOSYSTEMS } from '../../ecosystems/all.js';
import type { Manifests, Packaging } from '../../ecosystems/ecosystem.js';
import { pathFrom } from '../../files/paths.js';
import { groupBy } from '../../group-by.js';
import { type Dependency, type LocalPackage, type Packages, reachable } from '../../packaging/graph.js';
import { type Manifest, manifestAt, type ProjectFiles } from '../../packaging/project-files.js';

/** The dependencies between the local packages of one ecosystem. */
export interface Graph {
  readonly packages: Packages;
  readonly dependencies: readonly Dependency[];
  /** The package in a folder, and the members of the workspace there. */
  installedIn(folder: string): LocalPackage[];
  /** The packages from `installedIn`, and all that they depend on. */
  coveredBy(folder: string): ReadonlySet<LocalPackage>;
}

/** Starts from the manifests that were found, and adds those that they refer to in ignored folders or submodules. */
export function buildGraph(files: ProjectFiles, manifests: Manifests, packaging: Packaging): Graph {
  const packages = packagesOf(files, manifests, packaging);
  for (const path of files.found) packages.inFolder(dirname(path));
  for (const { folder } of packages.all) packages.membersOf(folder);

  const dependencies = packaging.dependencies(packages);
  const byOwner = groupBy(dependencies, ({ owner }) => owner);
  const installedIn = (folder: string): LocalPackage[] =>
    [packages.inFolder(folder) ?? [], packages.membersOf(folder)].flat();
  const targetsOf = (owner: LocalPackage): LocalPackage[] => byOwner.get(owner)?.map(({ target }) => target) ?? [];
  const covered = new Map<string, ReadonlySet<LocalPackage>>();
  const coveredBy = (folder: string): ReadonlySet<LocalPackage> => {
    const own = covered.get(folder) ?? reachable(installedIn(folder), targetsOf);
    covered.set(folder, own);
    return own;
  };
  return { packages, dependencies, installedIn, coveredBy };
}

function packagesOf(files: ProjectFiles, manifests: Manifests, packaging: Packaging): Packages {
  const all = new Set<LocalPackage>();
  const byManifest = new Map<Manifest, LocalPackage>();
  const members = new Map<string, LocalPackage[]>();
  const kinds = Object.entries(manifests);

  const at = (path: string): LocalPackage | undefined => {
    // A workspace may list a manifest under an unusual name. That is read as the first kind of manifest.
    const [, target] = kinds.find(([name]) => name === basename(path)) ?? kinds[0] ?? [];
    const manifest = target && manifestAt(files, path, target.format.syntax);
    if (!manifest) return undefined;
    const local = byManifest.get(manifest) ?? { ...manifest, ...packaging.identify(manifest, files, OTHER_ECOSYSTEMS) };
    byManifest.set(manifest, local);
    all.add(local);
    return local;
  };
  return {
    files,
    all,
    at,
    inFolder: (folder: string, relative = '.'): LocalPackage | undefined =>
      kinds.reduce<LocalPackage | undefined>(
        (found, [name]) => found ?? at(pathFrom(folder, relative, name)),
        undefined,
      ),
    membersOf(folder: string): LocalPackage[] {
      const own = members.get(folder) ?? (packaging.members?.(folder, files) ?? []).flatMap((path) => at(path) ?? []);
      members.set(folder, own);
      return own;
    },
  };
}
