import { fail } from '../../diagnostics/diagnostic.js';
import { planWithMerge } from '../../twoway/merge.js';
import type { Call } from '../command.js';
import { CHECK_FLAGS } from '../flags.js';
import { asStaged, commitLacksFiles } from '../pre-commit.js';
import { carryOut, withRun } from '../run.js';
import { runCheck } from './check.js';

export function runSync(call: Call): number | Promise<number> {
  if (call.flags.has('check')) return runCheck(call);
  const stray = CHECK_FLAGS.find(({ name }) => call.flags.has(name));
  if (stray) fail('usage', `--${stray.name} is a flag for checking.`, `Write \`somesy check --${stray.name}\`.`);
  const plan = withRun(call, planWithMerge);
  if (commitLacksFiles(call, plan)) return runCheck(asStaged(call));
  return carryOut(call, plan);
}
