import { channel } from 'node:diagnostics_channel';
import { basename } from 'node:path';
import { attempt, type Diagnostic, hasErrors } from '../../diagnostics/diagnostic.js';
import type { Package } from '../../input/package.js';
import { count } from '../../model/text.js';
import type { SyncPlan } from '../../sync/plan.js';
import { type Call, flagValue } from '../command.js';
import { driftLines, inSyncLine, writtenLines } from './changes.js';
import { diagnosticLines } from './diagnostics.js';
import { annotatedPaths, changeAnnotations, diagnosticAnnotations } from './github.js';
import { LEVEL, levelOf } from './level.js';
import { colorsFor, lines, messageLines, printable } from './style.js';

/** What was done with a plan. For a previewed plan, the diff replaces the list of files. */
export type Outcome = 'written' | 'checked' | 'previewed';

/**
 * Prints the report. The work is already done, so a failure to print is mentioned but does not change the exit status.
 * `summary` takes the place of the last line, which counts the written files.
 */
export function report(call: Call, plan: SyncPlan, outcome: Outcome, summary?: string): void {
  const diagnostics = [...call.runWarnings.splice(0), ...plan.diagnostics];
  const failures: Diagnostic[] = [];
  attempt(failures, () => print(call, { ...plan, diagnostics }, outcome, summary));
  if (failures.length > 0 && (flagValue(call, 'format') ?? 'text') !== 'text') printDiagnostics(call, diagnostics);
  noteFailures(call, failures, outcome === 'written' && !hasErrors(diagnostics));
  if (plan.files.every(({ status }) => status === 'unchanged')) announceInSync(plan);
}

/** The launcher, bin/somesy.js, saves its code cache after such a run. */
function announceInSync({ files }: SyncPlan): void {
  channel('somesy:in-sync').publish({ kindsOfFile: new Set(files.map(({ path }) => basename(path))).size });
}

/** Prints a text after files have been written. A failure to print does not change the exit status. */
export function printAfterWriting(call: Call, text: string): void {
  const failures: Diagnostic[] = [];
  attempt(failures, () => call.terminal.out.write(text));
  noteFailures(call, failures, true);
}

function noteFailures({ terminal }: Call, failures: readonly Diagnostic[], isWritten: boolean): void {
  terminal.err.write(
    lines(failures.map(({ message }) => `somesy: ${message}${isWritten ? ' The files are written.' : ''}`)),
  );
}

function print(call: Call, plan: SyncPlan, outcome: Outcome, summary: string | undefined): void {
  const { out, err } = call.terminal;
  const format = flagValue(call, 'format');
  const { notes = [] } = plan;
  if (format === 'json') {
    const diagnostics = plan.diagnostics.map(withoutExcerpt);
    out.write(`${JSON.stringify({ files: plan.files, diagnostics, ...(notes.length > 0 && { notes }) }, null, 2)}\n`);
    return;
  }
  if (format === 'github') {
    const pathOf = annotatedPaths(call);
    const changes = changeAnnotations(plan.files, outcome === 'checked' ? 'error' : 'notice', pathOf);
    out.write(lines([...diagnosticAnnotations(plan.diagnostics, pathOf), ...changes]));
    return;
  }

  const level = levelOf(call, plan.packages?.[0]?.config);
  if (level >= LEVEL.verbose) err.write(lines((plan.packages ?? []).map((owner) => describePackage(owner, level))));
  printDiagnostics(call, plan.diagnostics, level);
  if (level === LEVEL.quiet || outcome === 'previewed' || hasErrors(plan.diagnostics)) return;
  const colors = colorsFor(out);
  const body =
    outcome === 'written'
      ? writtenLines(plan, colors, level)
      : [...driftLines(plan.files, colors, level), verdict(call, plan)];
  const shown = summary === undefined ? body : body.with(-1, printable(summary));
  out.write(messageLines(out, [...notes.map(({ message }) => printable(message)), ...shown]));
}

/** A diagnostic as the JSON output has it. */
export function withoutExcerpt({ excerpt: _, ...diagnostic }: Diagnostic): Diagnostic {
  return diagnostic;
}

function verdict({ flags }: Call, { files, diagnostics }: SyncPlan): string {
  const drifted = files.filter(({ status }) => status !== 'unchanged').length;
  if (drifted === 0) {
    const isInterrupted = diagnostics.some(({ code }) => code === 'interrupted-run');
    return isInterrupted ? 'An earlier run is unfinished. Run `somesy sync`.' : inSyncLine(files);
  }
  return `${drifted} of ${count(files.length, 'file')} out of sync. ${adviceFor(diagnostics)}${stepAfterSync(flags)}.`;
}

function stepAfterSync(flags: Call['flags']): string {
  if (flags.has('archive')) return ', and build again';
  return flags.has('staged') ? ', and stage these files' : '';
}

/** A plain sync would undo an edit that is newer than an input without `two_way`. */
function adviceFor(diagnostics: readonly Diagnostic[]): string {
  const edited = new Set(diagnostics.flatMap(({ code, file }) => (code === 'edit-replaced' && file) || []));
  const flags = [...edited].map((file) => ` --from ${printable(file)}`).join('');
  return edited.size > 0 ? `To keep the edit, run \`somesy sync${flags}\`` : 'Run `somesy sync`';
}

export function printDiagnostics(call: Call, diagnostics: readonly Diagnostic[], level: number = levelOf(call)): void {
  const { err } = call.terminal;
  const shown = diagnostics.filter(({ severity }) => severity === 'error' || level > LEVEL.quiet);
  if (shown.length > 0) err.write(lines(diagnosticLines(shown, err, level >= LEVEL.info)));
}

function describePackage({ folder, input, source, project, config }: Package, level: number): string {
  const head = printable(input ? `input ${source}` : `package ${folder} inherits from ${source}`);
  return level >= LEVEL.debug ? `${head}: ${JSON.stringify({ project, config }, null, 2)}` : head;
}
