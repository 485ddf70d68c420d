// https://getcomposer.org/doc/05-repositories.md#path

import { isList, tableAt, textAt, type Value, valueAt } from '../../documents/value.js';
import { type Dependency, type Identity, type LocalPackage, type Packages, reachable } from '../graph.js';
import { filesMatching, type Manifest, pathFrom, sidesOf } from '../project-files.js';
import { composerRanges, stabilityOf } from './constraints.js';

export const COMPOSER_JSON = 'composer.json';

export function identifyComposerPackage(manifest: Manifest): Identity {
  return {
    name: sidesOf((side) => textAt(manifest[side], ['name'])),
    version: sidesOf((side) => textAt(manifest[side], ['version'])),
  };
}

function pathRepositoriesOf({ after }: LocalPackage): Value[] {
  const repositories = valueAt(after, ['repositories']);
  const all = isList(repositories) ? repositories : Object.values(tableAt(repositories));
  return all.filter((repository) => textAt(repository, ['type']) === 'path');
}

/** Only the repositories of the project that is installed count, also for what its dependencies require. */
export function composerDependencies(packages: Packages): Dependency[] {
  const byPattern = new Map<string, LocalPackage[]>();
  const offeredBy = (root: LocalPackage, repository: Value): LocalPackage[] => {
    const url = textAt(repository, ['url']) ?? '';
    const key = pathFrom(root.folder, url);
    const found =
      byPattern.get(key) ??
      filesMatching(packages.files, root.folder, [url], COMPOSER_JSON).flatMap((path) => packages.at(path) ?? []);
    byPattern.set(key, found);
    // A repository may state a version in the package's place.
    return found.filter(({ name }) => valueAt(repository, ['options', 'versions', name.before ?? '']) === undefined);
  };

  const dependencies = new Map<string, Dependency>();
  for (const root of packages.all) {
    const offered = pathRepositoriesOf(root).flatMap((repository) => offeredBy(root, repository));
    const byName = new Map([root, ...offered].toReversed().map((local) => [local.name.before?.toLowerCase(), local]));
    reachable(offered.length > 0 ? [root] : [], (owner) =>
      requirementsOf(owner, root, byName).flatMap((dependency) => {
        const key = [owner.folder, dependency.target.folder, ...dependency.path].join('\n');
        const isNew = !dependencies.has(key);
        if (isNew || owner === root) dependencies.set(key, dependency);
        return isNew ? dependency.target : [];
      }),
    );
  }
  return [...dependencies.values()];
}

function requirementsOf(
  owner: LocalPackage,
  root: LocalPackage,
  byName: ReadonlyMap<string | undefined, LocalPackage>,
): Dependency[] {
  // Stability is asked for by the root alone.
  const rules = composerRanges(stabilityOf(owner === root ? (textAt(root.after, ['minimum-stability']) ?? '') : 'dev'));
  return ['require', 'require-dev'].flatMap((table) =>
    Object.entries(tableAt(owner.after, [table])).flatMap(([name, constraint]): Dependency[] => {
      const target = byName.get(name.toLowerCase());
      if (!target) return [];
      const path = [table, name];
      const shared = { owner, target, draft: owner.draft, path, rules, isAlwaysLocal: false, nameKeys: [path] };
      if (constraint !== 'self.version') return [{ ...shared, range: textAt(constraint) }];
      const versionObstacle = "`self.version` is this package's own version";
      return [{ ...shared, range: owner.version.after, formerRange: owner.version.before, versionObstacle }];
    }),
  );
}
