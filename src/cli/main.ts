import { version } from '../../package.json';
import { error, Failure, fail, messageOf } from '../diagnostics/diagnostic.js';
import { failedPlan } from '../sync/plan.js';
import { type Call, EXIT } from './command.js';
import { helpText } from './help.js';
import { type Parsed, parse } from './parse.js';
import { isStageWithoutEdits, isUnderPreCommit } from './pre-commit.js';
import { LEVEL, levelOf } from './report/level.js';
import { printDiagnostics, report } from './report/report.js';
import { processTerminal, type Terminal } from './terminal.js';

/** Runs the command line and returns the exit status. */
export async function main(
  args: readonly string[],
  cwd: string = process.cwd(),
  terminal: Terminal = processTerminal(),
  env: Call['env'] = process.env,
): Promise<number> {
  const parsed = parse(args, { ignoresFiles: isUnderPreCommit({ env }) });
  const { operands, flags, writes } = parsed;
  const call: Call = { cwd, terminal, env, operands, flags, writes, runWarnings: [] };
  if (isStageWithoutEdits(call, args)) return EXIT.done;
  try {
    parsed.validate();
    const status = await dispatch(parsed, call);
    printDiagnostics(call, call.runWarnings);
    return status;
  } catch (cause) {
    const remedy = 'This is a fault in somesy. Please report it, with the output of -vvv.';
    report(
      call,
      failedPlan(cause instanceof Failure ? cause.diagnostics : [error('internal', messageOf(cause), remedy)]),
      'written',
    );
    if (levelOf(call) >= LEVEL.debug && cause instanceof Error && !(cause instanceof Failure)) {
      const { stackTraceOf } = await import('./stack-trace.js');
      terminal.err.write(`${stackTraceOf(cause)}\n`);
    }
    return EXIT.error;
  }
}

function dispatch({ command }: Parsed, call: Call): number | Promise<number> {
  if (call.flags.has('help') || call.flags.has('version')) {
    call.terminal.out.write(call.flags.has('help') ? helpText(command) : `somesy ${version}\n`);
    return EXIT.done;
  }
  if (!command) fail('usage', 'A command is missing.', 'Try `somesy init`, `somesy sync` or `somesy --help`.');
  return command.run(call);
}
