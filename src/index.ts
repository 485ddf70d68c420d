// This is the library. Every export is promised for all later releases, so there are only a few.

import { resolve } from 'node:path';
import { type CustomTarget, withCustomTargets } from './custom-targets.js';
import { attempt, type Diagnostic, errorsIn, hasErrors } from './diagnostics/diagnostic.js';
import { disk } from './files/disk.js';
import { startAfterOtherRuns } from './files/interruption.js';
import { listedDisk } from './files/listed.js';
import type { FileTree } from './files/tree.js';
import { loadRoot } from './input/packages.js';
import type { Project } from './model/project.js';
import { apply as applyPlan } from './sync/apply.js';
import type { PlannedFile } from './sync/changes.js';
import { failedPlan, type SyncPlan } from './sync/plan.js';
import { type Run, startRun } from './sync/run.js';
import { notIgnored } from './sync/sync.js';
import { remember } from './twoway/memory.js';
import { planWithEdits } from './twoway/plan.js';

export type { CustomTarget } from './custom-targets.js';
export type { Diagnostic } from './diagnostics/diagnostic.js';
export { type MemoryTree, memoryTree } from './files/memory.js';
export type { Party } from './model/people.js';
export type { Project } from './model/project.js';
export type { Change, PlannedFile } from './sync/changes.js';

export interface Options {
  /** The folder in which the input is looked for, and that paths are relative to. Default: the working folder. */
  readonly cwd?: string;
  /** The input file. Default: the first that the command line would find. */
  readonly input?: string;
  /** The result of `memoryTree`. Default: the disk. */
  readonly tree?: FileTree;
  /** Targets to sync besides the built-in ones. */
  readonly targets?: readonly CustomTarget[];
}

export interface Loaded {
  /** It is `undefined` if there is an error among the diagnostics. */
  readonly project: Project | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Plan {
  /** The list is empty if there is an error among the diagnostics. */
  readonly files: readonly PlannedFile[];
  readonly diagnostics: readonly Diagnostic[];
}

const writes = new WeakMap<Plan, { options: Options; whole: SyncPlan }>();

function start(
  { cwd = '.', input, tree, targets = [] }: Options,
  isWriting = false,
): { run: Run; warnings: Diagnostic[] } {
  const all = withCustomTargets(targets);
  const begin = (): Run => startRun({ tree: tree ?? listedDisk(), cwd, input, targets: all });
  return tree ? { run: begin(), warnings: [] } : startAfterOtherRuns(begin, isWriting);
}

/** Reads and validates the root input. */
export function load(options: Options = {}): Loaded {
  const failures: Diagnostic[] = [];
  const root = attempt(failures, () => {
    const { run, warnings } = start(options);
    const loaded = loadRoot(run, run.file);
    return { ...loaded, diagnostics: [...warnings, ...loaded.diagnostics] };
  });
  const diagnostics = root ? notIgnored(root.diagnostics, root.config.ignore) : failures;
  return { project: hasErrors(diagnostics) ? undefined : root?.project, diagnostics };
}

/** Works out what a sync would change, in every package. Writes nothing. */
export function plan(options: Options = {}): Plan {
  // The folder is resolved now, because the process may change its working folder before `apply`.
  const fixed = { ...options, cwd: resolve(options.cwd ?? '.') };
  const whole = planWhole(fixed);
  const result = { files: whole.files, diagnostics: whole.diagnostics };
  writes.set(result, { options: fixed, whole });
  return result;
}

function planWhole(options: Options): SyncPlan {
  const failures: Diagnostic[] = [];
  const whole = attempt(failures, () => {
    const { run, warnings } = start(options);
    const planned = planWithEdits(run).plan;
    return { ...planned, diagnostics: [...warnings, ...planned.diagnostics] };
  });
  return whole ?? failedPlan(failures);
}

/** Writes all files of a plan, or none of them. Returns the errors, or an empty list on success. */
export function apply(planned: Plan): Diagnostic[] {
  const work = writes.get(planned);
  if (!work) throw new TypeError('apply() takes the very object that plan() has returned.');
  const { options } = work;
  let { whole } = work;
  const errors: Diagnostic[] = [];
  if (whole.diagnostics.some(({ code }) => code === 'interrupted-run')) {
    // The plan was made from half-written files and might undo that write. So the write is finished, and the plan made
    // again.
    attempt(errors, () => start(options, true));
    whole = planWhole(options);
  }
  errors.push(...errorsIn(whole.diagnostics));
  if (errors.length === 0) errors.push(...applyPlan(options.tree ?? disk, whole));
  if (errors.length === 0 && !options.tree) remember(whole);
  return errors;
}
