import { projectRoot } from '../../drafts/store.js';
import { disk } from '../../files/disk.js';
import { unifiedDiff } from '../../sync/diff.js';
import type { SyncPlan } from '../../sync/plan.js';
import type { Call } from '../command.js';
import { colorsFor, lines, printable } from './style.js';

/** Prints a plan as a diff. As in git, its paths are relative to the top of the work tree. */
export function writeDiff({ cwd, terminal: { out } }: Call, { contents }: SyncPlan): void {
  const diff = unifiedDiff(contents, projectRoot(disk, cwd));
  if (!out.isTerminal) {
    out.write(diff);
    return;
  }
  const colors = colorsFor(out);
  const paint = (line: string): string => {
    if (/^(?:diff|new file|--- |\+\+\+ )/.test(line)) return colors.bold(line);
    return ({ '+': colors.green, '-': colors.red, '@': colors.cyan }[line.charAt(0)] ?? String)(line);
  };
  out.write(lines(diff.toString().split('\n').slice(0, -1).map(printable).map(paint)));
}
