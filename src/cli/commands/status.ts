import { findStatus } from '../../status/status.js';
import { statusLines } from '../../status/text/page.js';
import type { Status } from '../../status/types.js';
import { type Call, EXIT, flagValue } from '../command.js';
import { LEVEL, levelOf } from '../report/level.js';
import { withProgress } from '../report/progress.js';
import { printDiagnostics, withoutExcerpt } from '../report/report.js';
import { colorsFor, lines, printable } from '../report/style.js';

/** Shows the state of the files. It only informs, so the exit status is 0 even with differences or broken files. */
export function runStatus(call: Call): number {
  const { out } = call.terminal;
  const input = flagValue(call, 'input-file');
  const status = withProgress(call, (onProgress) => findStatus({ cwd: call.cwd, input, onProgress }));
  if (flagValue(call, 'format') === 'json') {
    const diagnostics = status.diagnostics.map(withoutExcerpt);
    out.write(`${JSON.stringify({ ...status, diagnostics, edits: undefined, brokenInput: undefined }, null, 2)}\n`);
    return EXIT.done;
  }
  const level = levelOf(call);
  printDiagnostics(call, status.diagnostics, level);
  const style = { paint: colorsFor(out), showsAll: level >= LEVEL.info };
  if (level > LEVEL.quiet) out.write(lines(statusLines(withPrintableTexts(status), style)));
  return EXIT.done;
}

function withPrintableTexts(status: Status): Status {
  return JSON.parse(JSON.stringify(status), (_, value: unknown) =>
    typeof value === 'string' ? printable(value) : value,
  );
}
