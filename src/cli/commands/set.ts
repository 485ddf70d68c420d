import { fail } from '../../diagnostics/diagnostic.js';
import { suggest } from '../../diagnostics/suggest.js';
import { SETTABLE, setField } from '../../edit/fields.js';
import { FIELDS, hyphenated } from '../../model/project.js';
import { quote } from '../../model/text.js';
import { planClaims } from '../../sync/plan.js';
import { setVersionFrom } from '../../sync/set-version.js';
import { planSync } from '../../sync/sync.js';
import { takeEdits } from '../../twoway/plan.js';
import type { Call } from '../command.js';
import { carryOut, withRun } from '../run.js';

export function runSet(call: Call): number {
  const [name = '', value = ''] = call.operands;
  const field = SETTABLE.find((known) => known === name.replaceAll('-', '_'));
  if (!field) {
    const names = SETTABLE.map(hyphenated);
    const remedy = [...FIELDS, 'people', 'entities'].includes(name)
      ? 'Edit lists and tables in the input itself.'
      : suggest(name, names, `Choose from ${names.join(', ')}.`);
    fail('usage', `${quote(name)} is not a field that \`set\` can set.`, remedy);
  }
  // Without --sync, the rest of the input is not validated, so that missing values can be set one at a time.
  const plan = withRun(call, (started) => {
    const taken = call.flags.has('sync') ? takeEdits(started, { settled: field }) : undefined;
    const run = taken?.run ?? started;
    const elsewhere = field === 'version' ? setVersionFrom(run, value.trim()) : undefined;
    if (!elsewhere) setField(run.file, field, value);
    return taken ? taken.complete(planSync(run)) : planClaims(run.store, [elsewhere ?? run.file.draft]);
  });
  return carryOut(call, plan);
}
