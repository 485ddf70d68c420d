import { Failure, fail } from '../../diagnostics/diagnostic.js';
import { nameOf } from '../../drafts/store.js';
import { requireValid } from '../../edit/fields.js';
import { entryOf, type PartyEdit, setParties, unchangedParties } from '../../edit/people.js';
import { withoutParty, withParty } from '../../edit/roster.js';
import { loadPackages, loadRoot } from '../../input/packages.js';
import type { Input } from '../../input/read.js';
import { classify } from '../../interpret/names.js';
import { readNameAndEmail } from '../../model/names.js';
import { GIVEN_ROLES, type GivenRole, orcidUrl, type Party } from '../../model/people.js';
import { count, quote } from '../../model/text.js';
import { uncreditedAuthors } from '../../sync/credit.js';
import type { Run } from '../../sync/run.js';
import { planSync } from '../../sync/sync.js';
import { takeEdits } from '../../twoway/plan.js';
import { type Call, flagValue } from '../command.js';
import { carryOut, withRun } from '../run.js';

/** More committers than these would not fit on a screen. */
const MOST_OFFERED = 15;

export async function runPeopleAdd(call: Call): Promise<number> {
  const [typed] = call.operands;
  const answers = typed === undefined ? await askForPerson(call) : { typed, orcid: flagValue(call, 'orcid') };
  const record = recordOf(call, answers.typed, answers.orcid);
  return editPeople(call, (edits) => withParty(edits, record, rolesOf(call)));
}

export function runPeopleRemove(call: Call): number {
  const [text = ''] = call.operands;
  return editPeople(call, (edits) => withoutParty(edits, text.trim(), rolesOf(call)));
}

function rolesOf({ flags }: Call): GivenRole[] {
  return GIVEN_ROLES.filter((role) => flags.get('role')?.includes(role));
}

function editPeople(call: Call, change: (edits: readonly PartyEdit[]) => PartyEdit[]): number {
  const plan = withRun(call, (started) => {
    const { run, complete } = takeEdits(started);
    const input = editableInput(run);
    setParties(input, change(unchangedParties(input)));
    return complete(planSync(run));
  });
  return carryOut(call, plan);
}

/**
 * The input must have no errors: an entry with an error is missing from the list that was read, so an edit would lose
 * it. It may lack an author, because the command may be about to add one.
 */
function editableInput(run: Run): Input {
  const { input, diagnostics, inheritedFrom, source } = loadRoot(run, run.file);
  const errors = diagnostics.filter(({ severity, code }) => severity === 'error' && code !== 'no-author');
  if (!input || errors.length > 0) throw new Failure(errors);
  const giver = inheritedFrom.get('people');
  if (giver === undefined) return input;
  const message = `This package inherits its people from the project in \`${nameOf(run.store, giver)}\`.`;
  return fail('usage', message, 'Run the command there, or list all its people in this file.', { file: source });
}

function recordOf(call: Call, typed: string, orcid: string | undefined): Party {
  const { name, email } = readNameAndEmail(typed);
  if (!name || /[<>]/.test(name)) {
    fail('usage', `${quote(typed)} is not a name.`, 'Write it like "Ann Lee" or "Ann Lee <ann@example.org>".');
  }
  const affiliation = flagValue(call, 'affiliation')?.trim();
  const isPerson = Boolean(orcid || affiliation);
  if (isPerson && call.flags.has('organization')) {
    fail('usage', 'An organisation has no ORCID and no affiliation.', 'Leave out those flags, or --organization.');
  }
  const impliedKind = isPerson ? 'person' : undefined;
  const kind = call.flags.has('organization') ? 'entity' : impliedKind;
  const record = classify({ kind, name, email, orcid: orcidUrl(orcid?.trim()) ?? orcid, affiliation });
  requireValid({ people: [entryOf(record)] });
  return record;
}

async function askForPerson(call: Call): Promise<{ typed: string; orcid: string | undefined }> {
  if (!call.terminal.isInteractive()) {
    fail('usage', 'NAME is missing.', 'Write `somesy people add "Ann Lee <ann@example.org>"`.');
  }
  const { askOne, askText } = await import('../ask.js');
  const committers = withRun(call, (started) => uncreditedAuthors(loadPackages(started, started.file))) ?? [];
  const options = committers.slice(0, MOST_OFFERED).map(({ name, email, commits }) => {
    // No mail arrives at the address that a forge has made up for someone.
    const value = email && !email.includes('noreply') ? `${name} <${email}>` : name;
    return { value, label: `${value}, ${count(commits, 'commit')}` };
  });
  const question = 'These people have made commits, and are not listed yet. Whom do you want to add?';
  const chosen = options.length > 0 ? await askOne(question, [...options, { value: '', label: 'Someone else' }]) : '';
  const typed = await askText(
    'Their name and email? Write it like Ann Lee <ann@example.org>.',
    () => undefined,
    chosen,
  );
  if (!typed) fail('cancelled', 'No name was given.', 'Nothing was written.');
  if (call.flags.has('orcid') || call.flags.has('organization')) return { typed, orcid: flagValue(call, 'orcid') };
  const objection = (answer: string): string | undefined => (orcidUrl(answer) ? undefined : 'That is no ORCID.');
  return { typed, orcid: (await askText('Their ORCID? Leave it empty for none.', objection)) || undefined };
}
