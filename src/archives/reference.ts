import { join, resolve } from 'node:path';
import { type Package, versionFileOf } from '../input/package.js';
import { jobsOf } from '../sync/jobs.js';
import type { SyncPlan } from '../sync/plan.js';
import type { Run } from '../sync/run.js';
import type { SourcePackage } from './declared.js';

/** The project that archives are compared with. */
export interface Reference {
  readonly run: Run;
  readonly sources: readonly [SourcePackage, ...SourcePackage[]];
  /** The files that a sync reads, and those that it would read if they existed. */
  readonly paths: readonly string[];
  /** The files that a build ships unchanged. Manifests and locks are left out, because a build rewrites them. */
  readonly shippedPaths: readonly string[];
}

export function referenceOf(
  run: Run,
  [root, ...rest]: readonly [Package, ...Package[]],
  { files }: SyncPlan,
): Reference {
  const { store, targets } = run;
  const sourceOf = (owner: Package): SourcePackage => ({
    owner,
    jobs: jobsOf(run, { ...owner, diagnostics: [] }, owner === root),
  });
  const sources: Reference['sources'] = [sourceOf(root), ...rest.map(sourceOf)];
  const usual = sources.flatMap(({ owner }) =>
    targets.flatMap(({ file, kind }) => (file ? { path: join(owner.folder, file), kind } : [])),
  );
  const synced = sources.flatMap(({ jobs }) =>
    jobs.map(({ draft, target }) => ({ path: draft.path, kind: target.kind })),
  );
  const manifests = new Set([...usual, ...synced].filter(({ kind }) => kind === 'manifest').map(({ path }) => path));
  const paths = (...more: { path: string }[]): string[] => [...new Set([...usual, ...more].map(({ path }) => path))];
  const listed = [
    ...files.map(({ path }) => resolve(store.cwd, path)),
    ...sources.flatMap(({ owner }) => versionFileOf(owner) ?? []),
  ].map((path) => ({ path }));
  return {
    run,
    sources,
    paths: paths(...store.drafts.values()),
    shippedPaths: paths(...listed).filter((path) => !manifests.has(path)),
  };
}
