// A person or a release tool may have raised the version of a manifest before the run. The sync then replaces the old
// version in other files, such as CITATION.cff. From that, it learns which version the dependents may still name.

import { basename, dirname } from 'node:path';
import { textAt } from '../../documents/value.js';
import { isParsed, type TextDraft } from '../../drafts/draft.js';
import type { Packaging } from '../../ecosystems/ecosystem.js';
import { sameVersion } from '../../model/versions/label.js';
import { withoutV } from '../../model/versions/parts.js';
import type { LocalPackage } from '../../packaging/graph.js';
import { searchableText } from '../../packaging/project-files.js';
import type { Graph } from './graph.js';
import { lockFileCalled } from './locks.js';
import { lockedVersionsAt, otherVersionIn } from './stale-locks.js';

/** A package, and an old version of it that some file still has. */
type OldVersionUse = [LocalPackage, string];

/** The versions that the claims on these files replace. */
export function replacedVersions(drafts: readonly TextDraft[]): string[] {
  const readings = drafts.flatMap((draft) => [...(isParsed(draft) ? [draft] : []), ...draft.overlays.values()]);
  const replaced = readings
    .filter(({ bytes }) => bytes !== undefined)
    .flatMap(({ claims, document }) =>
      claims.flatMap(({ field, path, value }) => {
        const found = field === 'version' ? textAt(document.data, path) : undefined;
        return found && found !== textAt(value) ? withoutV(found) : [];
      }),
    );
  return [...new Set(replaced)];
}

/**
 * Finds those of `packages` that still have one of the `replaced` versions in a lock file among `paths`, or in a
 * dependency that can only be local. Any other mention of an old version may mean a published release.
 */
export function raisedElsewhere(
  graph: Graph,
  packaging: Packaging,
  paths: readonly string[],
  packages: ReadonlySet<LocalPackage>,
  replaced: readonly string[],
): Map<LocalPackage, string> {
  if (packages.size === 0 || replaced.length === 0) return new Map();
  const traces = [
    ...tracesInDependencies(graph, replaced),
    ...paths.flatMap((path) => tracesInLock(graph, packaging, path, replaced)),
  ];
  return new Map(traces.filter(([local]) => packages.has(local)));
}

function tracesInDependencies({ dependencies }: Graph, replaced: readonly string[]): OldVersionUse[] {
  return dependencies.flatMap(({ target, range, rules, isAlwaysLocal }): OldVersionUse[] => {
    if (!isAlwaysLocal || range === undefined || rules.accepts(range, target.version.before)) return [];
    const former = replaced.find((version) => rules.accepts(range, version));
    return former === undefined ? [] : [[target, former]];
  });
}

function tracesInLock(graph: Graph, packaging: Packaging, path: string, replaced: readonly string[]): OldVersionUse[] {
  const { files, inFolder } = graph.packages;
  const kind = lockFileCalled(packaging, basename(path));
  if (!kind) return [];
  const traces: OldVersionUse[] = [];

  const lock = lockedVersionsAt(files, kind, path);
  const listed = lock?.isByName
    ? graph.coveredBy(lock.folder)
    : [...(lock?.byKey.keys() ?? [])].flatMap((folder) => inFolder(folder) ?? []);
  for (const local of listed) {
    const locked = lock && otherVersionIn(lock, local.folder, local);
    if (locked && replaced.some((version) => sameVersion(version, locked))) traces.push([local, locked]);
  }

  const root = kind.hashedVersion && inFolder(dirname(path));
  const hashed = root && kind.hashedVersion?.(searchableText(files, path) ?? '', root, replaced);
  return root && hashed ? [...traces, [root, hashed]] : traces;
}
