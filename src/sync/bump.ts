import { type Diagnostic, fail } from '../diagnostics/diagnostic.js';
import { nameOf } from '../drafts/store.js';
import { setField } from '../edit/fields.js';
import { withoutGit } from '../files/git.js';
import { inputsAbove } from '../input/discover.js';
import { homeOf, type Package } from '../input/package.js';
import { loadPackages, loadRoot } from '../input/packages.js';
import type { Bump } from '../model/versions/bump.js';
import { isDevelopment, keepingV } from '../model/versions/parts.js';
import { claimReleaseDate } from './dates.js';
import { quietJobsOf } from './jobs.js';
import { failedPlan, type SyncPlan } from './plan.js';
import { raisedVersion } from './raised-version.js';
import type { Run } from './run.js';
import { setVersionIn } from './set-version.js';
import { planPackages } from './sync.js';
import { lastRelease, namesPackage, type ReleaseTag, tagsOfProject, versionTags, withUsualPrefix } from './tags.js';
import { type VersionHome, versionHome } from './version-home.js';

export interface BumpRequest {
  /** A step, a version, or `from-git`. */
  readonly wanted: Bump | string;
  /** The absolute path of the folder that `--in` names. */
  readonly folder: string | undefined;
  /** The value of `--date`. */
  readonly date: string | undefined;
  readonly today: string;
}

export interface PlannedBump {
  readonly plan: SyncPlan;
  readonly version: string;
  /** The name of the package. It is `undefined` if the whole project is released. */
  readonly name: string | undefined;
  /** The tags of its earlier releases, with the newest first. */
  tags(): ReleaseTag[];
}

/** Plans a new version, and the sync that follows. */
export function planBump(run: Run, { wanted, folder, date, today }: BumpRequest): PlannedBump {
  const root = loadRoot(run, run.file);
  // A plain bump at the top needs to load the other packages only if they inherit the version.
  const isAlone = folder === undefined && root.folder === run.store.cwd && !root.config.inherit?.includes('version');
  const before: readonly [Package, ...Package[]] = isAlone ? [root] : loadPackages(run, run.file);
  const home = versionHome(run, before, folder);
  const moving = before.filter((owner) => owner.folder === home.folder || homeOf(owner, 'version') === home.folder);
  if (typeof wanted !== 'string' && folder === undefined) refuseInherited(run, home);

  const isWhole = home.folder === root.folder && inputsAbove(run.store, root.folder).length === 0;
  const name = isWhole ? undefined : home.names[0];
  const tags = (): ReleaseTag[] =>
    withUsualPrefix(
      isWhole ? tagsOfProject(versionTags(home.folder), root, loadPackages(run, run.file)) : tagsOfPackage(home),
      home.current,
    );
  const given = wanted === 'from-git' ? tagged(tags(), home.folder) : wanted;
  const version = typeof given === 'string' ? given : raisedVersion(run, home, moving, given, tags);

  const day = date ?? today;
  const isRelease = date !== undefined || home.owner.config.citation_version !== 'release' || !isDevelopment(version);
  const warnings = writeVersion(run, home, version, isRelease ? day : undefined);
  for (const { input, folder: own } of isRelease ? moving : []) {
    if (input && (input.project.date_released || (date && own === home.folder))) setField(input, 'date_released', day);
  }

  const packages = loadPackages(run, run.file);
  for (const warning of warnings) packages[0].diagnostics.push(warning);
  const plan = planPackages(run, packages, { folder: home.folder, date: day });
  const lowered = typeof wanted === 'string' ? [] : packages.flatMap((owner) => loweringErrors(run, owner, moving));
  return { plan: lowered.length > 0 ? failedPlan(lowered) : plan, version, name, tags };
}

/** Claims the version in its home, and returns the warnings. A file that no sync reaches also gets the `day` here. */
function writeVersion(
  { store }: Run,
  { owner, files, current }: VersionHome,
  version: string,
  day: string | undefined,
): Diagnostic[] {
  if (files.length === 0 && owner.input) setField(owner.input, 'version', keepingV(current, version));
  return files.flatMap(({ source, unsynced }) => {
    const warnings = setVersionIn(store, owner, source, version);
    if (unsynced && day) claimReleaseDate(unsynced.target, unsynced.draft, day);
    return warnings;
  });
}

function refuseInherited({ store }: Run, { owner }: VersionHome): void {
  const giver = owner.inheritedFrom.get('version');
  if (giver === undefined) return;
  const message = `This package inherits its version from the project in ${nameOf(store, giver)}.`;
  const remedy = 'Run `somesy bump` there to raise all that do, or add `--in .` to give this one its own.';
  fail('invalid-value', message, remedy, { file: owner.source });
}

/**
 * A step may only raise a version, so it is an error if a manifest is ahead of the project. A citation file that is
 * ahead is no error.
 */
function loweringErrors(run: Run, owner: Package, moving: readonly Package[]): Diagnostic[] {
  const { folder, diagnostics } = owner;
  const lowered = diagnostics.filter(({ code }) => code === 'version-lowered');
  if (lowered.length === 0 || !moving.some((other) => other.folder === folder)) return [];
  const citations = quietJobsOf(run, owner).flatMap(({ target, draft }) =>
    target.kind === 'citation' ? draft.name : [],
  );
  return lowered
    .filter(({ file = '' }) => !citations.includes(file))
    .map((warning) => ({ ...warning, code: 'invalid-value', severity: 'error' }));
}

function tagsOfPackage({ folder, names }: VersionHome): ReleaseTag[] {
  return versionTags(folder).filter(({ prefix }) => namesPackage(prefix, names));
}

function tagged(tags: readonly ReleaseTag[], folder: string): string {
  const remedy = 'Tag a release like v1.2.0. In a shallow clone, run `git fetch --tags --unshallow`.';
  return (
    lastRelease(folder, tags)?.version ??
    fail('git-failed', ...(withoutGit(folder) ?? ['HEAD reaches no release tag.', remedy]))
  );
}
