// https://getcomposer.org/doc/05-repositories.md#path

import { fingerprint, isList, tableAt, textAt, textsAt, type Value, valueAt } from '../../documents/value.js';
import { pathFrom } from '../../files/paths.js';
import { type Dependency, type LocalPackage, type Packages, reachable } from '../../packaging/graph.js';
import { filesMatching } from '../../packaging/project-files.js';
import { composerRanges, stabilityOf } from './constraints.js';

const COMPOSER_JSON = 'composer.json';

const SELF_VERSION = 'self.version';

function pathRepositoriesOf({ after }: LocalPackage): Value[] {
  const repositories = valueAt(after, ['repositories']);
  const all = isList(repositories) ? repositories : Object.values(tableAt(repositories));
  return all.filter((repository) => textAt(repository, ['type']) === 'path');
}

/**
 * The packages that one list of repositories offers, and those whose requirements have already been looked up in it.
 */
interface Offer {
  readonly byName: ReadonlyMap<string | undefined, LocalPackage>;
  readonly visited: Set<LocalPackage>;
}

/**
 * Composer uses only the repositories of the project that is installed, even for the requirements of its dependencies.
 */
export function composerDependencies(packages: Packages): Dependency[] {
  const offers = new Map<string, Offer>();
  const dependencies = new Map<string, Dependency>();
  for (const root of packages.all) {
    const repositories = pathRepositoriesOf(root);
    if (repositories.length === 0) continue;
    // The packages of a monorepo usually have the same list, so each distinct list is read only once.
    const key = repositories
      .map((one) => pathFrom(root.folder, textAt(one, ['url']) ?? '') + fingerprint(tableAt(one, ['options'])))
      .join('\n');
    const offer = offers.get(key) ?? offerOf(packages, root, repositories);
    offers.set(key, offer);

    reachable([root], (owner) => {
      if (owner !== root && offer.visited.has(owner)) return [];
      offer.visited.add(owner);
      const own = requirementsOf(owner, root, offer);
      for (const dependency of own) {
        const place = [owner.folder, dependency.target.folder, ...dependency.path].join('\n');
        if (owner === root || !dependencies.has(place)) dependencies.set(place, dependency);
      }
      return own.map(({ target }) => target);
    });
  }
  return [...dependencies.values()];
}

function offerOf(packages: Packages, root: LocalPackage, repositories: readonly Value[]): Offer {
  const offered = repositories.flatMap((repository) =>
    filesMatching(packages.files, root.folder, textsAt(repository, ['url']), COMPOSER_JSON)
      .flatMap((path) => packages.at(path) ?? [])
      // A repository may override the version of a package. A change to that package then does not matter.
      .filter(({ name }) => valueAt(repository, ['options', 'versions', name.before ?? '']) === undefined),
  );
  // The first repository has priority. A package also has priority over another that only replaces or provides it.
  const firstLast = offered.toReversed();
  const standIns = firstLast.flatMap((local) => namesReplacedBy(local).map((name) => [name, local] as const));
  const byName = new Map([...standIns, ...firstLast.map((local) => [local.name.before, local] as const)]);
  return { byName, visited: new Set() };
}

/**
 * The packages that this one replaces or provides with its own version:
 * https://getcomposer.org/doc/04-schema.md#replace
 */
function namesReplacedBy({ after }: LocalPackage): string[] {
  return ['replace', 'provide'].flatMap((table) =>
    Object.entries(tableAt(after, [table])).flatMap(([name, version]) => (version === SELF_VERSION ? name : [])),
  );
}

function requirementsOf(owner: LocalPackage, root: LocalPackage, { byName }: Offer): Dependency[] {
  // Only the root package can restrict the stability.
  const rules = composerRanges(stabilityOf(owner === root ? (textAt(root.after, ['minimum-stability']) ?? '') : 'dev'));
  return ['require', 'require-dev'].flatMap((table) =>
    Object.entries(tableAt(owner.after, [table])).flatMap(([name, constraint]): Dependency[] => {
      const target = name === root.name.before ? root : byName.get(name.toLowerCase());
      if (!target) return [];
      const path = [table, name];
      const nameKeys = name.toLowerCase() === target.name.before ? [path] : undefined;
      const shared = { owner, target, draft: owner.draft, path, rules, isAlwaysLocal: false, nameKeys };
      if (constraint !== SELF_VERSION) {
        const range = textAt(constraint);
        // https://getcomposer.org/doc/articles/aliases.md#require-inline-alias
        const hasAlias = range?.includes(' as ');
        return [{ ...shared, range, versionObstacle: hasAlias ? 'the constraint has an alias' : undefined }];
      }
      const versionObstacle = "`self.version` is this package's own version";
      return [{ ...shared, range: owner.version.after, formerRange: owner.version.before, versionObstacle }];
    }),
  );
}
