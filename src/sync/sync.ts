import { attempt, type Diagnostic, error } from '../diagnostics/diagnostic.js';
import { isParsed, type TextDraft } from '../drafts/draft.js';
import type { Finished } from '../drafts/finish.js';
import { targetByName } from '../ecosystems/all.js';
import type { Package } from '../input/package.js';
import { isUsable, type LoadContext, loadPackages } from '../input/packages.js';
import { isOff } from '../input/settings.js';
import { ignoreCreatedFiles } from './build-ignore.js';
import { followDate, type Release } from './dates.js';
import { claimExtras, liftPatterns } from './extra.js';
import { claimFollowers } from './followers/index.js';
import { claimKnowingFormer, followMoves, remainingOldValues } from './former/index.js';
import { checkLicenseTexts } from './former/license-text.js';
import { claimRows, type Job, jobsOf } from './jobs.js';
import { claimLockedVersion } from './locked-version.js';
import { finishDrafts, type SyncPlan, toPlan } from './plan.js';
import type { Run } from './run.js';
import { checkPointer } from './unreached.js';
import { addedProblems, validateResult } from './validate.js';

/**
 * Why a plan is made, if not to sync. A `check` also reads the licence files. A `trial` only compares the files with
 * an input, so a difference is no change of the project, and nothing follows from it.
 */
export interface Purpose {
  readonly purpose?: 'check' | 'trial' | undefined;
}

/** Plans the sync of every package, in addition to what the run has claimed already. Nothing is written. */
export function planSync(run: Run & Purpose): SyncPlan {
  return planPackages(run, loadPackages(run, run.file));
}

/** Like `planSync`, for packages that are already loaded. */
export function planPackages(
  run: LoadContext & Purpose,
  packages: readonly [Package, ...Package[]],
  release?: Release,
): SyncPlan {
  const { store, onProgress } = run;
  const [root] = packages;
  const usable = packages.filter(isUsable);
  const listed = new Set<TextDraft>();

  // Each step runs for all packages before the next starts. That is faster, since its code stays in the processor's
  // cache.
  const opened = usable.map((owner, index) => {
    onProgress?.(`Opening package ${index + 1} of ${usable.length}`);
    return jobsOf(run, owner, owner === root);
  });
  const { jobs: jobsByPackage, formers } = claimKnowingFormer(run, usable, opened, (jobs, index) => {
    onProgress?.(`Planning package ${index + 1} of ${usable.length}`);
    claim(jobs, false);
  });
  usable.forEach((owner, index) => {
    const jobs = jobsByPackage[index] ?? [];
    for (const { draft } of jobs) listed.add(draft);
    for (const draft of claimExtras(run, owner, jobs)) listed.add(draft);
    for (const job of jobs) followDate(job, release);
    for (const job of jobs) attempt(owner.diagnostics, () => claimLockedVersion(job));
    attempt(owner.diagnostics, () => ignoreCreatedFiles(jobs));
    if (run.purpose === 'check' || formers.get(owner)?.licenses.length) {
      owner.diagnostics.push(...checkLicenseTexts(store, owner, jobs));
    }
  });
  if (usable.includes(root) && packages.length === 1 && listed.size === 0) {
    root.diagnostics.push(...checkSwitches(run, root));
  }

  const shared: Diagnostic[] = [];
  liftPatterns(run, shared);
  claimFollowers(store, shared);
  for (const jobs of jobsByPackage) {
    const withoutLateRows = jobs.filter((job) => !hasLateRows(job));
    followMoves(withoutLateRows, root, formers);
    // Late rows repeat what the manifests say, which followers and moves may just have changed.
    claim(jobs, true);
    followMoves(jobs.filter(hasLateRows), root, formers);
  }

  const results = finishDrafts(store, shared, onProgress);
  validateResults(run, jobsByPackage.flat(), results, shared);
  const { held, warnings } = remainingOldValues(run, usable, jobsByPackage, results, formers);

  const own = packages.flatMap(({ diagnostics, config }) => notIgnored(diagnostics, config.ignore));
  return {
    ...toPlan(results, listed, notIgnored([...own, ...shared, ...warnings], root.config.ignore), held),
    packages,
    root: store.root,
  };
}

/** Checks the finished files, and removes from `results` those that must not be created. */
function validateResults(
  { targets }: LoadContext,
  jobs: readonly Job[],
  results: Map<TextDraft, Finished>,
  shared: Diagnostic[],
): void {
  for (const job of jobs) {
    const { diagnostics } = job.owner;
    const document = results.get(job.draft)?.document;
    const verdict = document && validateResult(job, document);
    for (const diagnostic of verdict?.diagnostics ?? []) diagnostics.push(diagnostic);
    if (verdict?.isWithheld) results.delete(job.draft);
    if (job.target.format.versionPointer) attempt(diagnostics, () => diagnostics.push(...checkPointer(job, results)));
  }
  const synced = new Set<TextDraft>(jobs.map(({ draft }) => draft));
  for (const [draft, { document }] of results) {
    if (synced.has(draft) || !isParsed(draft) || !document || document === draft.document) continue;
    const target = targetByName(targets, draft.path);
    if (target) shared.push(...addedProblems(target.format, draft, document));
  }
}

function hasLateRows({ rows }: Job): boolean {
  return rows.some(({ isLate }) => isLate);
}

function claim(jobs: readonly Job[], isLate: boolean): void {
  for (const job of jobs) {
    const rows = job.rows.filter((row) => Boolean(row.isLate) === isLate);
    if (rows.length > 0) attempt(job.owner.diagnostics, () => claimRows(job, rows, jobs));
  }
}

/**
 * If a run finds no file to sync, this reports whether every target is off. Only targets with a short flag are
 * considered.
 */
function checkSwitches({ targets }: LoadContext, { config }: Package): Diagnostic[] {
  const areAllOff = targets.every((target) => !target.letter || isOff(config, target));
  return areAllOff ? [error('no-targets', 'Every target is switched off.', 'Leave at least one of them on.')] : [];
}

export function notIgnored(diagnostics: readonly Diagnostic[], ignore: readonly string[] = []): Diagnostic[] {
  return diagnostics.filter(({ code, severity }) => severity === 'error' || !ignore.includes(code));
}
