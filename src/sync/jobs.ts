import { dirname, join } from 'node:path';
import type { WarningCode } from '../diagnostics/codes.js';
import { attempt, warning } from '../diagnostics/diagnostic.js';
import type { Edit } from '../documents/document.js';
import { type Path, tableAt, type Value } from '../documents/value.js';
import { wantedData } from '../drafts/claims.js';
import { type Detail, type Draft, placeOf } from '../drafts/draft.js';
import { kindOf, listFolder, nameOf, open, rawTextPasses, type Store } from '../drafts/store.js';
import { isGlob } from '../files/glob.js';
import { isSamePath } from '../files/letter-case.js';
import { pathFrom } from '../files/paths.js';
import { homeOf, type Package } from '../input/package.js';
import type { LoadContext } from '../input/packages.js';
import { isOff, pathsOf, type TargetPath } from '../input/settings.js';
import { skippedIn } from '../input/skips.js';
import { memoized } from '../memoized.js';
import type { Party } from '../model/people.js';
import { hyphenated, type Project, sourceOf, underscored } from '../model/project.js';
import { isDevelopment } from '../model/versions/parts.js';
import { isProjectFile } from '../packaging/project-files.js';
import type { FormerValues, ManifestSummary, Row, Target, TargetFile } from '../rows/target.js';
import { citesLastRelease, projectFor } from './project-view.js';
import type { Run } from './run.js';

/** What rows need in order to make their claims on a file. */
export interface RowContext {
  readonly store: Store;
  readonly owner: Package;
  readonly target?: Target;
  readonly draft: Draft;
  /** The metadata that this file should have. */
  readonly project: Project;
  readonly former?: FormerValues;
  readonly skipped: readonly string[];
  readonly isFirst: boolean;
}

/** One target file to sync for one package. */
export interface Job extends RowContext {
  readonly target: Target;

  readonly rows: readonly Row[];
}

/** Opens every file of a package that is to be synced. */
export function jobsOf(context: LoadContext, owner: Package, isRoot: boolean): Job[] {
  const { store, targets } = context;
  const namesFiles = isRoot || Object.keys(owner.config).some((key) => key.endsWith('_file'));
  const jobs: Job[] = [];
  // The folder is listed first, because a monorepo has many packages and each has only a few of the targets.
  for (const target of namesFiles ? targets : usualTargetsIn(store, targets, owner)) {
    for (const [index, draft] of draftsOf(context, owner, target, isRoot).entries()) {
      const skipped = [
        ...skippedIn(owner.skips, draft.path, target),
        ...(context.overrides.pinned?.get(draft.path) ?? []),
      ];
      const project = projectFor(owner, target, skipped);
      const option = target.optionKey && owner.config[target.optionKey];
      const rows = target.format.rows(draft.document.data, project, option);
      jobs.push({ store, owner, target, draft, project, skipped, rows, isFirst: index === 0 });
    }
  }
  return citesLastRelease(owner) ? withLastRelease(jobs) : jobs;
}

/** The jobs of a package, for a look at its files. The sync itself reports what is wrong with them. */
export function quietJobsOf(run: Run, owner: Package): Job[] {
  return jobsOf(run, { ...owner, diagnostics: [] }, owner.input?.draft === run.file.draft);
}

function draftsOf({ store, overrides }: LoadContext, owner: Package, target: Target, isRoot: boolean): Draft[] {
  const given = isRoot ? overrides.files?.[target.id] : undefined;
  // A file that is named on the command line is synced, even if `config` switches its target off.
  if (isOff(given ? (overrides.switches ?? {}) : owner.config, target)) return [];
  const paths = attempt(owner.diagnostics, () => pathsOf(store, target, owner.folder, owner.input, given)) ?? [];
  const drafts = paths
    .map((path) => attempt(owner.diagnostics, () => openTarget(store, owner, target, path)))
    .filter((draft) => draft !== undefined);
  // Two paths may lead to one file.
  return drafts.length > 1 ? [...new Set(drafts)] : drafts;
}

/**
 * During development, a new citation file gets the last release as its version, taken from an existing citation file.
 */
function withLastRelease(jobs: readonly Job[]): Job[] {
  const isCitation = ({ target }: Job): boolean => target.kind === 'citation';
  const version = jobs
    .filter(isCitation)
    .flatMap(({ rows, draft }) => rows.map((row) => (row.scheme ? row.read(draft.document.data).version : undefined)))
    .find((found) => found && !isDevelopment(found));
  return jobs.map((job) =>
    isCitation(job) && isNew(job.draft) ? { ...job, project: { ...job.project, version } } : job,
  );
}

/** The targets that may have a file in a package without configured paths. Case is ignored, as some file systems do. */
function usualTargetsIn(store: Store, targets: readonly Target[], { folder }: Package): readonly Target[] {
  // A folder that cannot be listed may still have files that can be read.
  const listed = listFolder(store, folder);
  if (!listed) return targets;
  const names = new Set(listed.map((name) => name.toLowerCase()));
  return targets.filter(({ file, template }) => template ?? (file && names.has(firstNameIn(file))));
}

/** The entry of a package's folder that leads to a target's file, in lower case: `docs` for `docs/conf.py`. */
const firstNameIn = memoized((file: string): string => file.toLowerCase().replace(/\/.*/, ''));

function openTarget(store: Store, owner: Package, target: Target, { path, askedAt }: TargetPath): Draft | undefined {
  const kind = kindOf(store, path);
  // No file is created for a package that only inherits, because it has too little metadata of its own.
  if (target.template !== undefined && owner.input && (kind || !(askedAt && isGlob(nameOf(store, path))))) {
    const always = target.mergeKey !== undefined && owner.config[target.mergeKey] === false;
    return open(store, path, target.format.syntax, { text: target.template, always });
  }
  if (kind === 'file' && !rawTextPasses(store, path, target.recognises)) {
    // Another kind of file may have the usual name, and is passed over. But an opt-in target was asked for, so it gets
    // a warning.
    if (!target.isOptIn) return undefined;
    const message = `${nameOf(store, path)} is not of the kind that \`${target.id}_file\` is for, so it is not synced.`;
    owner.diagnostics.push(warning('missing-target', message, 'Correct the path.', askedAt?.()));
    return undefined;
  }
  // A folder with the usual name of a target is ignored, unless it was asked for.
  if (kind === 'file' || (kind && askedAt)) return open(store, path, target.format.syntax);
  if (askedAt) {
    const message = `${nameOf(store, path)} does not exist, so it is not synced.`;
    owner.diagnostics.push(warning('missing-target', message, 'Correct the path, or create the file.', askedAt()));
  }
  return undefined;
}

export function isNew({ bytes, discarded, document }: Draft): boolean {
  return bytes === undefined || discarded !== undefined || Object.keys(tableAt(document.data)).length === 0;
}

/** Whether someone's own `skip` names a file, by the id of its target or by its path. */
export function skipsFile(
  { skip }: Party,
  { store, owner, target, draft }: Pick<RowContext, 'store' | 'owner' | 'target' | 'draft'>,
): boolean {
  const namesFile = (name: string): boolean =>
    underscored(name) === target?.id || isSamePath(store.tree, pathFrom(homeOf(owner, 'people'), name), draft.path);
  return skip?.some(namesFile) ?? false;
}

/** A copy on which rows can be tried. Their claims and warnings stay in it, and do not reach the run. */
export function scratchCopy<Context extends RowContext>(context: Context): Context {
  return { ...context, owner: { ...context.owner, diagnostics: [] }, draft: { ...context.draft, claims: [] } };
}

/** Lets rows make their claims on a file. `siblings` are all jobs of the same package. */
export function claimRows(context: RowContext, rows: readonly Row[], siblings: readonly Job[] = []): void {
  const { store, owner, draft, project, skipped, isFirst } = context;
  const skips = (asked: string): boolean => skipped.includes(asked);
  let current: Row | undefined;
  const file: TargetFile = {
    project,
    former: context.former,
    inputName: owner.source,
    data: draft.document.data,
    isNew: isNew(draft),
    isFirst,
    peopleOrder: owner.config.people_order ?? 'keep',
    placesNewcomers: owner.config.two_way === true,
    manifests: (): ManifestSummary[] => siblings.flatMap(manifestOf),
    neighbourHas(name: string, pattern: RegExp): boolean {
      const path = join(dirname(draft.path), name);
      return isProjectFile(store, path) && rawTextPasses(store, path, (text) => pattern.test(text));
    },
    neighbourData: (name: string): Value | undefined =>
      store.drafts.get(join(dirname(draft.realPath), name))?.document?.data,
    skips,
    claimed: (): readonly Edit[] => draft.claims,
    skipsParty: (party: Party): boolean => skipsFile(party, context),
    isReferenced: (path: Path): boolean => draft.document.isReferenced(path),
    write({ path, value, origins, keyOrder }: Edit, details?: readonly Detail[]): void {
      const field = reportedName(project, current?.field ?? '');
      draft.claims.push({ path, value, origins, keyOrder, field, source: owner.source, details });
    },
    warn(code: WarningCode, message: string, remedy: string, path: Path): void {
      owner.diagnostics.push(warning(code, message, remedy, placeOf(draft, path)));
    },
  };
  for (const row of rows) {
    if (skips(row.field)) continue;
    current = row;
    if (row.syncInWorkspace) row.syncInWorkspace(file, { store, draft, source: owner.source });
    else row.sync(file);
  }
}

/** The key of the input that a row's value comes from. */
export function reportedName(project: Project, field: string): string {
  return hyphenated(sourceOf(project, field));
}

function manifestOf({ target: { format }, draft, rows }: Job): ManifestSummary[] {
  if (!format.platform || rows.length === 0) return [];
  const data = wantedData(draft);
  const issues = rows.map((row) => (row.field === 'issues' ? row.read(data).issues : undefined)).find(Boolean);
  const platform = format.platform(data);
  return platform ? [{ issues, ...platform }] : [];
}
