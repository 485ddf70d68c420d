import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { type Path, textAt, valueAt } from '../../documents/value.js';
import { wantedData } from '../../drafts/claims.js';
import { type Claim, type Draft, placeOf } from '../../drafts/draft.js';
import { groupBy } from '../../group-by.js';
import type { Dependency, LocalPackage, Update } from '../../packaging/graph.js';
import { differs } from '../../packaging/project-files.js';
import { compareInEnglish, followerClaim, type Rename, renameKeys } from '../../packaging/sorted-claims.js';
import type { Graph } from './graph.js';
import { staleFollower } from './warnings.js';

/**
 * Updates each dependency so that it still means its local package, or warns. `formerVersions` has the packages that
 * change, each with the old version that its dependents name.
 */
export function followDependencies(
  { dependencies }: Graph,
  formerVersions: ReadonlyMap<LocalPackage, string | undefined>,
  diagnostics: Diagnostic[],
): Update[] {
  const updates = dependencies.flatMap((dependency) => {
    const { target, range, formerRange = range, draft, path } = dependency;
    if (!formerVersions.has(target) && formerRange === range) return [];
    const warn = (reason: string): void => {
      const message = `${describeChange(target)}, and this cannot follow: ${reason}.`;
      diagnostics.push(staleFollower(message, 'Change this dependency by hand.', placeOf(draft, path)));
    };
    return updateOf(dependency, formerVersions.get(target) ?? target.version.before, warn) ?? [];
  });
  for (const [draft, own] of groupBy(updates, ({ dependency }) => dependency.draft)) {
    for (const claim of claimsFor(draft, own)) draft.claims.push(claim);
  }
  return updates;
}

function describeChange({ name, version }: LocalPackage): string {
  return differs(name) ? `${name.before} is now called ${name.after}` : `${name.after} has version ${version.after}`;
}

function updateOf(
  dependency: Dependency,
  former: string | undefined,
  warn: (reason: string) => void,
): Update | undefined {
  const { target, draft, path, rules, range, formerRange = range } = dependency;
  const version = target.version.after;
  const takes = (tried: string | undefined, wanted: string | undefined): boolean =>
    tried === undefined || rules.accepts(tried, wanted);
  const wasLocal = dependency.isAlwaysLocal || takes(formerRange, former);
  if (!wasLocal && !takes(range, version)) return undefined;

  let wanted = range;
  if (range !== undefined && !takes(range, version) && (former !== version || formerRange !== range)) {
    const moved = version === undefined ? range : rules.moved(range, version);
    const obstacle = dependency.versionObstacle ?? (takes(moved, version) ? undefined : `"${range}" leaves it out`);
    if (obstacle) warn(obstacle);
    else wanted = moved;
  }

  const isNewName = wasLocal && differs(target.name) && target.name.after !== undefined;
  const obstacle = isNewName ? (dependency.nameObstacle ?? clashOf(dependency)) : undefined;
  if (obstacle) {
    warn(obstacle);
    return undefined;
  }
  const needsNewText = wanted !== range || (isNewName && dependency.format !== undefined);
  const after = needsNewText ? (dependency.format?.(wanted) ?? wanted) : textAt(wantedData(draft), path);
  return {
    dependency,
    text: { before: textAt(draft.document.data, path), after },
    range: wanted,
    isRenamed: isNewName,
  };
}

function clashOf({ draft, target, nameKeys = [] }: Dependency): string | undefined {
  const name = target.name.after ?? '';
  const isTaken = (key: Path): boolean =>
    key.at(-1) !== name && valueAt(draft.document.data, key.with(-1, name)) !== undefined;
  return nameKeys.some(isTaken) ? 'another dependency has that name' : undefined;
}

function claimsFor({ document: { data } }: Draft, updates: readonly Update[]): Claim[] {
  const values = updates.flatMap(({ dependency: { target, path, range, nameValues = [] }, ...update }) => [
    ...(differs(update.text)
      ? [
          followerClaim(
            target,
            update.range === range && update.isRenamed ? 'name' : 'version',
            path,
            update.text.after,
          ),
        ]
      : []),
    ...(update.isRenamed ? nameValues.map((at) => followerClaim(target, 'name', at, target.name.after)) : []),
  ]);
  const renames = updates
    .filter(({ isRenamed }) => isRenamed)
    .flatMap(({ dependency: { target, nameKeys = [] } }) =>
      nameKeys.map((key): Rename & { table: Path } => ({
        table: key.slice(0, -1),
        leader: target,
        from: String(key.at(-1)),
        to: target.name.after ?? '',
      })),
    )
    // Inner tables come first, so that their new keys move along when the key above them is renamed.
    .sort((a, b) => b.table.length - a.table.length);
  return [...groupBy(renames, ({ table }) => table.join('\n')).values()].reduce(
    (claims, own) => renameKeys(data, own[0].table, own, claims, compareInEnglish),
    values,
  );
}
