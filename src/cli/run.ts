import { Failure, hasErrors } from '../diagnostics/diagnostic.js';
import { disk } from '../files/disk.js';
import { startAfterOtherRuns } from '../files/interruption.js';
import { listedDisk } from '../files/listed.js';
import type { FileTree } from '../files/tree.js';
import { loadRoot } from '../input/packages.js';
import type { Project } from '../model/project.js';
import { apply } from '../sync/apply.js';
import type { SyncPlan } from '../sync/plan.js';
import { type Run, startRun } from '../sync/run.js';
import { notIgnored } from '../sync/sync.js';
import { withWrittenAuthors } from '../sync/written-authors.js';
import { remember } from '../twoway/memory.js';
import { type Call, EXIT, flagValue } from './command.js';
import { overridesOf } from './flags.js';
import { isUnderPreCommit } from './pre-commit.js';
import { writeDiff } from './report/diff.js';
import { withProgress } from './report/progress.js';
import { printDiagnostics, report } from './report/report.js';

// These are the steps that the commands share.

/** Finds the input and calls `work` with it. A progress line is shown if that takes long. */
export function withRun<Result>(call: Call, work: (run: Run) => Result, newTree: () => FileTree = listedDisk): Result {
  const options = { cwd: call.cwd, input: flagValue(call, 'input-file'), overrides: overridesOf(call) };
  return withProgress(call, (onProgress) => {
    const start = (): Run => startRun({ ...options, onProgress, tree: newTree() });
    const { run, warnings } = startAfterOtherRuns(start, call.writes);
    call.runWarnings.push(...warnings);
    return work(run);
  });
}

/**
 * The metadata of the root input, for a command that only reads it. Warnings are printed, and errors end the command.
 */
export function rootProject(call: Call, run: Run): Project {
  const root = loadRoot(run, run.file);
  const shown = notIgnored(root.diagnostics, root.config.ignore);
  if (hasErrors(shown)) throw new Failure(shown);
  printDiagnostics(call, shown);
  return withWrittenAuthors(run, root);
}

/** Writes a plan, or fails with nothing written. */
export function write(plan: SyncPlan): void {
  if (plan.contents.some(({ after }) => after)) writeFiles(plan);
  remember(plan);
}

function writeFiles(plan: SyncPlan): void {
  // Writing is synchronous. So with these listeners, a signal cannot stop it before all files are written or rolled
  // back.
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  const postpone = (): void => undefined;
  for (const signal of signals) process.on(signal, postpone);
  const problems = apply(disk, plan);
  for (const signal of signals) process.off(signal, postpone);
  if (problems.length > 0) throw new Failure([...plan.diagnostics, ...problems]);
}

/** Writes and reports a plan or, with --dry-run, prints its diff. `summary` replaces the report's last line. */
export function carryOut(call: Call, plan: SyncPlan, summary?: string): number {
  if (hasErrors(plan.diagnostics)) {
    report(call, plan, 'written');
    return EXIT.error;
  }
  if (call.flags.has('dry-run')) {
    report(call, plan, 'previewed');
    printDiff(call, plan);
    return EXIT.done;
  }
  write(plan);
  report(call, plan, 'written', summary);
  if (!isUnderPreCommit(call) || plan.files.every(({ status }) => status !== 'created')) return EXIT.done;
  call.terminal.err.write('Stage the created files with `git add`, and commit again.\n');
  return EXIT.outOfSync;
}

/** Like `carryOut`, for a plan that changes only the input. It ends by saying that the other files need a sync. */
export function carryOutWithoutSync(call: Call, plan: SyncPlan): number {
  const isChanged = plan.files.some(({ status }) => status !== 'unchanged');
  const sync = syncCommandFor(flagValue(call, 'input-file'));
  const next = `Run \`${sync}\` to update the other files.`;
  return carryOut(call, plan, isChanged ? next : `${plan.files[0]?.path} says that already. ${next}`);
}

/** The command that syncs from this input, which is `undefined` if somesy finds it by itself. */
export function syncCommandFor(input: string | undefined): string {
  if (input === undefined) return 'somesy sync';
  return `somesy sync -i ${/\s/.test(input) ? `"${input}"` : input}`;
}

export function printDiff(call: Call, plan: SyncPlan): void {
  if (flagValue(call, 'format') !== 'json') writeDiff(call, plan);
}
