import { basename } from 'node:path';
import { type Diagnostic, Failure, fail, hasErrors, type Place } from '../diagnostics/diagnostic.js';
import { nameOf } from '../drafts/store.js';
import { inputsAbove } from '../input/discover.js';
import { homeOf, type Package } from '../input/package.js';
import { loadPackages, loadRoot } from '../input/packages.js';
import { placeIn } from '../input/read.js';
import { pointerOf } from '../input/version-source.js';
import { quote } from '../model/text.js';
import { type Bump, bumpVersion } from '../model/versions/bump.js';
import { isDevelopment, keepingV } from '../model/versions/parts.js';
import type { Scheme } from '../model/versions/scheme.js';
import { claimReleaseDate } from './dates.js';
import { jobsOf } from './jobs.js';
import { failedPlan, type Plan } from './plan.js';
import type { Run } from './run.js';
import { setField } from './set-field.js';
import { setVersionIn } from './set-version.js';
import { planPackages } from './sync.js';
import { lastRelease, type ReleaseTag, versionTags, withUsualPrefix } from './tags.js';
import { type VersionHome, versionHome } from './version-home.js';

export interface BumpRequest {
  /** A step, a version, or `from-git`. */
  readonly wanted: Bump | string;
  /** The absolute folder of `--in`. */
  readonly folder: string | undefined;
  /** The day of `--date`. */
  readonly date: string | undefined;
  readonly today: string;
}

export interface PlannedBump {
  readonly plan: Plan;
  readonly version: string;
  /** The package's name, unless it is the project as a whole that is released. */
  readonly name: string | undefined;
  /** The tags of its earlier releases, the newest first. */
  tags(): ReleaseTag[];
}

/** Plans a new version, and the sync that follows. */
export function planBump(run: Run, { wanted, folder, date, today }: BumpRequest): PlannedBump {
  const root = loadRoot(run, run.file);
  // A plain bump at the top needs the other packages only if the root hands its version down.
  const isAlone = folder === undefined && root.folder === run.store.cwd && !root.config.inherit?.includes('version');
  const before: readonly [Package, ...Package[]] = isAlone ? [root] : loadPackages(run, run.file);
  const home = versionHome(run, before, folder);
  const moving = before.filter((owner) => owner.folder === home.folder || homeOf(owner, 'version') === home.folder);
  if (typeof wanted !== 'string' && folder === undefined) refuseInherited(run, home);

  const isWhole = home.folder === root.folder && inputsAbove(run.store, root.folder).length === 0;
  const name = isWhole ? undefined : home.name;
  const tags = (): ReleaseTag[] => tagsOf(home, name);
  const version =
    typeof wanted !== 'string' ? raised(run, home, moving, wanted) : wanted === 'from-git' ? tagged(tags()) : wanted;

  const day = date ?? today;
  const isRelease = date !== undefined || home.owner.config.citation_version !== 'release' || !isDevelopment(version);
  const warnings = home.files.flatMap(({ source, unsynced }) => {
    const found = setVersionIn(run.store, home.owner, source, version);
    if (unsynced && isRelease) claimReleaseDate(unsynced.target, unsynced.draft, day);
    return found;
  });
  if (home.files.length === 0 && home.owner.input)
    setField(home.owner.input, 'version', keepingV(home.current, version));
  for (const { input, folder: own } of isRelease ? moving : []) {
    if (input && (input.project.date_released || (date && own === home.folder))) setField(input, 'date_released', day);
  }

  const packages = loadPackages(run, run.file);
  for (const warning of warnings) packages[0].diagnostics.push(warning);
  const plan = planPackages(run, packages, { folder: home.folder, date: day });
  const lowered = typeof wanted === 'string' ? [] : packages.flatMap((owner) => loweringErrors(owner, moving));
  return { plan: lowered.length > 0 ? failedPlan(lowered) : plan, version, name, tags };
}

function refuseInherited({ store }: Run, { owner }: VersionHome): void {
  const giver = owner.inheritedFrom.get('version');
  if (giver === undefined) return;
  const message = `This package inherits its version from the input in ${nameOf(store, giver)}.`;
  const remedy = 'Run `somesy bump` there to raise all that do, or add `--in .` to give this one its own.';
  fail('invalid-value', message, remedy, { file: owner.source });
}

/** A step only ever raises, so a manifest that is ahead of the project stops it. */
function loweringErrors({ folder, diagnostics }: Package, moving: readonly Package[]): Diagnostic[] {
  const lowered = diagnostics.filter(({ code }) => code === 'version-lowered');
  if (lowered.length === 0 || !moving.some((other) => other.folder === folder)) return [];
  return lowered.map((warning) => ({ ...warning, code: 'invalid-value', severity: 'error' }));
}

function raised(run: Run, home: VersionHome, moving: readonly Package[], bump: Bump): string {
  const { owner, current, files } = home;
  const next = current && bumpVersion(current, bump, schemesOf(run, home, moving));
  if (next) return next;
  if (!current && hasErrors(owner.diagnostics)) throw new Failure(owner.diagnostics);
  const step = [bump.step, bump.stage && `--pre ${bump.stage}`].filter(Boolean).join(' ');
  const message = current
    ? `It is not certain that \`bump ${step}\` raises ${quote(current)} in every manifest, or to what.`
    : 'The input has no version to raise.';
  const place: Place =
    files.length === 0 && owner.input
      ? placeIn(owner.input, ['project', 'version'])
      : { file: files[0]?.source[0]?.draft.name };
  return fail('invalid-value', message, 'Give the whole new version, as in `somesy bump 1.0.0`.', place);
}

/** Those of the manifests that get the version, the most trusted first. */
function schemesOf(run: Run, { files }: VersionHome, moving: readonly Package[]): Scheme[] {
  const manifests = moving
    // The sync will report what is wrong with a file.
    .flatMap((owner) => jobsOf(run, { ...owner, diagnostics: [] }, owner.input?.draft === run.file.draft))
    .filter(({ target, skipped }) => target.kind === 'manifest' && !skipped.includes('version'))
    .flatMap(({ store, target, draft, rows }) => [
      ...rows.flatMap((row) => (row.scheme && row.read(draft.document.data).version ? row.scheme : [])),
      ...[pointerOf(store, target, draft)?.scheme ?? []].flat(),
    ]);
  const own = files.flatMap(({ source }) => source.flatMap(({ rows }) => rows.flatMap(({ scheme }) => scheme ?? [])));
  return [...new Set([...own, ...manifests])].filter(({ takesAnyText }) => !takesAnyText);
}

function tagsOf({ folder, current }: VersionHome, name: string | undefined): ReleaseTag[] {
  const all = versionTags(folder);
  return withUsualPrefix(
    name === undefined ? all : all.filter(({ prefix }) => namesPackage(prefix, name, folder)),
    current,
  );
}

/** `core-v`, `@example/core@` and `crates/core/` are prefixes for the package `core`. */
function namesPackage(prefix: string, name: string, folder: string): boolean {
  const stem = prefix.replace(/[-_@/]v?$/, '');
  return [name, basename(folder)].some((own) => stem === own || stem.endsWith(`/${own}`));
}

function tagged(tags: readonly ReleaseTag[]): string {
  const remedy = 'Tag a release like v1.2.0. In a shallow clone, run `git fetch --tags --unshallow`.';
  return lastRelease(tags)?.version ?? fail('git-failed', 'HEAD reaches no release tag.', remedy);
}
