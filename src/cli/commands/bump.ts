import { Failure, fail, hasErrors } from '../../diagnostics/diagnostic.js';
import { loadRoot } from '../../input/packages.js';
import { placeIn } from '../../input/read.js';
import { isDate, quote } from '../../model/text.js';
import { BUMPS, bumpVersion } from '../../model/versions/bump.js';
import type { Plan } from '../../sync/plan.js';
import type { Run } from '../../sync/run.js';
import { setField } from '../../sync/set-field.js';
import { planSync } from '../../sync/sync.js';
import { type Call, flagValue } from '../command.js';
import { carryOut, withRun } from '../run.js';

export function run(call: Call): Promise<number> {
  const [wanted = ''] = call.operands;
  const date = flagValue(call, 'date');
  if (!BUMPS.some((part) => part === wanted) && !/^v?\d[\w.+!-]*$/i.test(wanted)) {
    fail('usage', `${quote(wanted)} is no version.`, 'Write major, minor, patch, or a version such as 1.2.0.');
  }
  if (date !== undefined && !isDate(date)) fail('usage', `${quote(date)} is no date.`, 'Write it like 2026-03-01.');
  return carryOut(
    call,
    withRun(call, (started) => planBump(started, wanted, date)),
  );
}

function planBump(started: Run, wanted: string, date: string | undefined): Plan {
  const { file } = started;
  const { project, diagnostics } = loadRoot(started, file);
  const part = BUMPS.find((name) => name === wanted);
  const version = part ? bumpVersion(project.version ?? '', part) : wanted;
  if (version === undefined) {
    if (hasErrors(diagnostics)) throw new Failure(diagnostics);
    const message = project.version
      ? `The version ${quote(project.version)} has no ${part} number to raise.`
      : 'The input has no version to raise.';
    fail(
      'invalid-value',
      message,
      'Give the whole new version: `somesy bump 1.0.0`.',
      placeIn(file, ['project', 'version']),
    );
  }
  setField(file, 'version', version);
  if (date ?? project.date_released) setField(file, 'date_released', date ?? today());
  return planSync(started);
}

/** The day on the user's own calendar. */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
