import { version } from '../../package.json';
import { error, Failure, fail, messageOf } from '../diagnostics/diagnostic.js';
import { failedPlan } from '../sync/plan.js';
import { type Call, EXIT } from './command.js';
import { COMMANDS } from './commands/all.js';
import { type Parsed, parse } from './parse.js';
import { isStageWithoutEdits, isUnderPreCommit } from './pre-commit.js';
import { LEVEL, levelOf } from './report/level.js';
import { printDiagnostics, report } from './report/report.js';
import { lines } from './report/style.js';
import { processTerminal, type Terminal } from './terminal.js';

/** Runs the command line and returns the exit status. */
export async function main(
  args: readonly string[],
  cwd: string = process.cwd(),
  terminal: Terminal = processTerminal(),
  env: Call['env'] = process.env,
): Promise<number> {
  // The words of a line that is still being typed must not be parsed as a command.
  if (args[0] === '__complete') return complete(args.slice(1), terminal);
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

async function complete(words: readonly string[], { out }: Terminal): Promise<number> {
  const { candidatesFor } = await import('./completion/candidates.js');
  out.write(lines(candidatesFor(words)));
  return EXIT.done;
}

async function dispatch({ command }: Parsed, call: Call): Promise<number> {
  const { flags, terminal } = call;
  const help = async (): Promise<string> =>
    (await import('./help.js')).helpFor(command ? [command.name] : [], COMMANDS);
  if (flags.has('help') || flags.has('version')) {
    terminal.out.write(flags.has('help') ? await help() : `somesy ${version}\n`);
    return EXIT.done;
  }
  if (command) return command.run(call);
  if (flags.size > 0) fail('usage', 'A command is missing.', 'Try `somesy init`, `somesy sync` or `somesy help`.');
  // A bare `somesy` is still an error, so that a hook or script that has lost its command does not pass.
  terminal.err.write(await help());
  return EXIT.error;
}
