import { basename, dirname, join } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Syntax } from '../../documents/document.js';
import type { Path, Value } from '../../documents/value.js';
import { type Draft, placeOf } from '../../drafts/draft.js';
import { nameOf } from '../../drafts/store.js';
import type { Packaging } from '../../ecosystems/ecosystem.js';
import { groupBy } from '../../group-by.js';
import { type LocalPackage, reachable, type Update } from '../../packaging/graph.js';
import { isCalled, isEdit, type Lock, type LockFile, lockNamesIn } from '../../packaging/lock-file.js';
import { manifestAt, searchableText } from '../../packaging/project-files.js';
import type { Graph } from './graph.js';
import { staleFollower, warnOfBrokenFile } from './warnings.js';

interface Changes {
  readonly graph: Graph;
  /** The packages that change, each with the old version that its dependents name. */
  readonly formerVersions: ReadonlyMap<LocalPackage, string | undefined>;
  readonly updates: readonly Update[];
  readonly diagnostics: Diagnostic[];
}

export function lockFileCalled({ locks }: Packaging, name: string): LockFile | undefined {
  return locks.find((kind) => isCalled(kind, name));
}

/** Updates each lock file that a change affects. It looks among `paths`, and beside each affected package. */
export function followLocks(changes: Changes, packaging: Packaging, paths: readonly string[]): void {
  const { graph, formerVersions, updates } = changes;
  const { packages } = graph;
  const dependents = groupBy(graph.dependencies, ({ target }) => target);
  const reached = reachable(formerVersions.keys(), (target) => dependents.get(target)?.map(({ owner }) => owner) ?? []);
  // The lock file of a member may repeat what the root of its workspace says.
  const editedRoots = new Set(updates.filter(isEdit).map(({ dependency }) => dependency.owner.folder));
  const affected = new Set([...reached, ...[...editedRoots].flatMap(packages.membersOf)]);
  const updatesByOwner = groupBy(updates, ({ dependency }) => dependency.owner);

  const beside = [...affected].flatMap(({ folder }) =>
    packaging.locks.flatMap((kind) => lockNamesIn(packages.files, folder, kind)).map((name) => join(folder, name)),
  );
  for (const path of new Set([...paths, ...beside])) {
    const kind = lockFileCalled(packaging, basename(path));
    const text = kind && searchableText(packages.files, path);
    if (!kind || text === undefined) continue;
    const folder = dirname(path);
    const listed = (): LocalPackage[] =>
      (kind.entries?.(text) ?? []).flatMap(
        (entry) => ('folder' in entry && packages.inFolder(folder, entry.folder)) || [],
      );
    const isAffected = (local: LocalPackage): boolean => affected.has(local);
    if (graph.installedIn(folder).some(isAffected) || listed().some(isAffected)) {
      followLock(changes, { kind, path, text }, updatesByOwner);
    }
  }
}

function followLock(
  { graph, formerVersions, diagnostics }: Changes,
  { kind, path, text }: { kind: LockFile; path: string; text: string },
  updatesByOwner: ReadonlyMap<LocalPackage | undefined, readonly Update[]>,
): void {
  const { packages } = graph;
  const folder = dirname(path);
  let draft: Draft | undefined;
  const lock: Lock = {
    folder,
    text,
    packages,
    read(syntax: Syntax): Value {
      draft = manifestAt(packages.files, path, syntax)?.draft;
      warnOfBrokenFile(packages.files, path, diagnostics);
      return draft?.document.data ?? {};
    },
    covered: (): ReadonlySet<LocalPackage> => graph.coveredBy(folder),
    changedAt(relative: string): LocalPackage | undefined {
      const local = packages.inFolder(folder, relative);
      return local && formerVersions.has(local) ? local : undefined;
    },
    isChanged: (local: LocalPackage): boolean => formerVersions.has(local),
    formerVersionOf: (local: LocalPackage): string | undefined => formerVersions.get(local),
    updatesOf: (owner: LocalPackage | undefined): readonly Update[] => updatesByOwner.get(owner) ?? [],
    warn(message: string, at?: Path, command = kind.command): void {
      const { store } = packages.files;
      const where = folder === store.cwd ? '' : ` in ${nameOf(store, folder)}`;
      const place = draft && at ? placeOf(draft, at) : { file: nameOf(store, path) };
      diagnostics.push(staleFollower(message, `Run \`${command}\`${where}.`, place));
    },
  };
  const claims = kind.follow(lock);
  for (const claim of claims) draft?.claims.push(claim);
}
