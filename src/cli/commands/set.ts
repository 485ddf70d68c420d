import { fail } from '../../diagnostics/diagnostic.js';
import { suggest } from '../../diagnostics/suggest.js';
import type { TextDraft } from '../../drafts/draft.js';
import { changeField, requireValid, SIMPLE_FIELDS, setLists } from '../../edit/fields.js';
import { FIELDS, hyphenated, PEOPLE_FIELDS, type Project, underscored } from '../../model/project.js';
import { quote } from '../../model/text.js';
import { planClaims } from '../../sync/plan.js';
import type { Run } from '../../sync/run.js';
import { setVersionFrom } from '../../sync/set-version.js';
import { planSync } from '../../sync/sync.js';
import { takeEdits } from '../../twoway/plan.js';
import type { Call } from '../command.js';
import { carryOut, carryOutWithoutSync, withRun } from '../run.js';
import { readPaper } from './set-paper.js';

const NAMES = [...SIMPLE_FIELDS, 'paper'] as const;

/** Claims the new value. It returns the file that holds the value, if that is not the input. */
type Setter = (run: Run) => TextDraft | undefined;

export async function runSet(call: Call): Promise<number> {
  const [name = '', value = ''] = call.operands;
  const field = NAMES.find((known) => known === underscored(name));
  if (!field) fail('usage', `${quote(name)} is not a field that \`set\` can set.`, remedyFor(name));
  const set = await setterFor(call, field, value);
  // Without --sync, the rest of the input is not validated, so that missing values can be set one at a time.
  const plan = withRun(call, (started) => {
    const taken = call.flags.has('sync') ? takeEdits(started, { settled: field }) : undefined;
    const run = taken?.run ?? started;
    const elsewhere = set(run);
    return taken ? taken.complete(planSync(run)) : planClaims(run.store, [elsewhere ?? run.file.draft]);
  });
  return call.flags.has('sync') ? carryOut(call, plan) : carryOutWithoutSync(call, plan);
}

function remedyFor(name: string): string {
  if ([...PEOPLE_FIELDS, 'people', 'entities'].some((field) => field === name || field === `${name}s`))
    return 'Use `somesy people add` or `somesy people remove`.';
  if (FIELDS.some((field) => field === name)) return 'Edit this list by hand.';
  const names = NAMES.map(hyphenated);
  return suggest(name, names, `Choose from ${names.join(', ')}.`);
}

async function setterFor(call: Call, field: (typeof NAMES)[number], value: string): Promise<Setter> {
  if (field === 'paper') return listSetter({ paper: await readPaper(call, value) });
  if (field === 'keywords') return listSetter({ keywords: keywordsIn(value) });
  return (run: Run): TextDraft | undefined => {
    const elsewhere = field === 'version' ? setVersionFrom(run, value.trim()) : undefined;
    if (!elsewhere) changeField(run, run.file, field, value);
    return elsewhere;
  };
}

function listSetter(values: Project): Setter {
  requireValid(values);
  return ({ file }: Run): undefined => {
    setLists(file, values);
  };
}

function keywordsIn(text: string): string[] {
  return [...new Set(text.split(',').map((keyword) => keyword.trim()))].filter(Boolean);
}
