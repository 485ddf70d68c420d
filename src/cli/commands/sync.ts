import { fail } from '../../diagnostics/diagnostic.js';
import { planSync } from '../../sync/sync.js';
import type { Call } from '../command.js';
import { CHECK_FLAGS } from '../flags.js';
import { asStaged, commitLacksFiles } from '../pre-commit.js';
import { carryOut, withRun } from '../run.js';

export async function run(call: Call): Promise<number> {
  if (call.flags.has('check')) return check(call);
  const stray = CHECK_FLAGS.find(({ name }) => call.flags.has(name));
  if (stray) fail('usage', `--${stray.name} is a flag for checking.`, `Write \`somesy check --${stray.name}\`.`);
  const plan = withRun(call, planSync);
  if (commitLacksFiles(call, plan)) return check(asStaged(call));
  return carryOut(call, plan);
}

async function check(call: Call): Promise<number> {
  return (await import('./check.js')).run(call);
}
