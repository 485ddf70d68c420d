import { fail } from '../../diagnostics/diagnostic.js';
import { exportPaper, exportProject } from '../../export/formats/all.js';
import { FORMAT_NAMES } from '../../export/formats/names.js';
import { quote } from '../../model/text.js';
import type { Call } from '../command.js';
import { writeOutput } from '../output.js';
import { rootProject, withRun } from '../run.js';

export function runExport(call: Call): Promise<number> {
  const [name = ''] = call.operands;
  const format = FORMAT_NAMES.find((known) => known === name);
  if (!format) fail('usage', `There is no format ${quote(name)}.`, `Choose from ${FORMAT_NAMES.join(', ')}.`);
  const { store, project } = withRun(call, (started) => ({ ...started, project: rootProject(call, started) }));
  return writeOutput(call, store, (call.flags.has('paper') ? exportPaper : exportProject)(project, format));
}
