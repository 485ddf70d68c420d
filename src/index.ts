// The library. Every export here is promised for all later releases, so there are few.

import { attempt, type Diagnostic, hasErrors } from './diagnostics/diagnostic.js';
import { type CustomTarget, withCustomTargets } from './ecosystems/custom.js';
import { disk } from './files/disk.js';
import type { FileTree } from './files/tree.js';
import { loadRoot } from './input/packages.js';
import type { Project } from './model/project.js';
import { apply as applyContents } from './sync/apply.js';
import type { PlannedFile } from './sync/changes.js';
import { type Content, failedPlan } from './sync/plan.js';
import { type Run, startRun } from './sync/run.js';
import { notIgnored, planSync } from './sync/sync.js';

export type { Diagnostic } from './diagnostics/diagnostic.js';
export type { CustomTarget } from './ecosystems/custom.js';
export { type MemoryTree, memoryTree } from './files/memory.js';
export type { Party } from './model/people.js';
export type { Project } from './model/project.js';
export type { Change, PlannedFile } from './sync/changes.js';

export interface Options {
  /** Where the input is looked for, and paths start. Default: the working folder of the process. */
  readonly cwd?: string;
  /** The input file. Default: the first that the command line would find. */
  readonly input?: string;
  /** The result of `memoryTree`. Default: the disk. */
  readonly tree?: FileTree;
  /** Targets to sync besides the built-in ones. */
  readonly targets?: readonly CustomTarget[];
}

export interface Loaded {
  /** Nothing if there is an error among the diagnostics. */
  readonly project: Project | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

export interface Plan {
  /** Empty if there is an error among the diagnostics. */
  readonly files: readonly PlannedFile[];
  readonly diagnostics: readonly Diagnostic[];
}

const writes = new WeakMap<Plan, { tree: FileTree; contents: readonly Content[] }>();

function start({ cwd = '.', input, tree = disk, targets = [] }: Options): Run {
  return startRun({ tree, cwd, input, targets: withCustomTargets(targets) });
}

/** Reads and validates the root input. */
export function load(options: Options = {}): Loaded {
  const failures: Diagnostic[] = [];
  const root = attempt(failures, () => {
    const run = start(options);
    return loadRoot(run, run.file);
  });
  const diagnostics = root ? notIgnored(root.diagnostics, root.config.ignore) : failures;
  return { project: hasErrors(diagnostics) ? undefined : root?.project, diagnostics };
}

/** Works out what a sync would change, in every package. Writes nothing. */
export function plan(options: Options = {}): Plan {
  const failures: Diagnostic[] = [];
  const { files, diagnostics, contents } = attempt(failures, () => planSync(start(options))) ?? failedPlan(failures);
  const result = { files, diagnostics };
  writes.set(result, { tree: options.tree ?? disk, contents });
  return result;
}

/** Writes all files of a plan, or none. The result is empty if it did, and otherwise holds the errors. */
export function apply(planned: Plan): Diagnostic[] {
  const work = writes.get(planned);
  if (!work) throw new TypeError('apply() takes the very object that plan() has returned.');
  const errors = planned.diagnostics.filter(({ severity }) => severity === 'error');
  return errors.length > 0 ? errors : applyContents(work.tree, work.contents);
}
