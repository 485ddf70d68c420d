import { attempt } from '../../diagnostics/diagnostic.js';
import { PERSON_DETAILS } from '../../input/field-names.js';
import type { Party } from '../../model/people.js';
import { partiesOf } from '../../model/project.js';
import { claimRows, isNew, type Job, reportedName } from '../jobs.js';
import { projectFor } from '../project-view.js';
import { claimedChanges, keyOfInput, subjectOfChange } from './changes.js';
import { withHistory } from './people.js';
import type { Former } from './values.js';

/** The fields of which a `skip` keeps a file from getting the new value. The file's own claims must be complete. */
export function fieldsHeldBackBySkip(job: Job, former: Former, siblings: readonly Job[]): string[] {
  const { owner, target, draft, rows, skipped } = job;
  if (isNew(draft) || !skipsAnyOf(job, former)) return [];

  // A detail that the file always lacks does not count. An email that it keeps although it has changed does.
  const details = skipped.filter(
    (key) => PERSON_DETAILS.includes(key) && !(key === 'email' && former.emails.length > 0),
  );
  const whole = projectFor(owner, target, details);
  const [people, entities] = [whole.people, whole.entities].map((parties) =>
    parties?.map((party): Party => ({ ...party, skip: undefined })),
  );
  const trial = {
    ...job,
    owner: { ...owner, diagnostics: [] },
    draft: { ...draft, claims: [] },
    project: withHistory({ ...whole, people, entities }, former),
    skipped: [],
  };
  attempt([], () => claimRows(trial, rows, siblings));

  const made = new Set(claimedChanges(draft).map(({ field, person }) => `${field} ${person}`));
  const missed = claimedChanges(trial.draft).filter(
    (change) => former.subjects.has(subjectOfChange(change)) && !made.has(`${change.field} ${change.person}`),
  );
  return [...new Set(missed.map(({ field }) => field))];
}

/** A quick test, which spares most files the trial. */
function skipsAnyOf({ skipped, project }: Job, { keys }: Former): boolean {
  const skipsPeople = (): boolean => skipped.includes('email') || partiesOf(project).some(({ skip }) => skip);
  const sources = skipped.map((field) => keyOfInput(reportedName(project, field)));
  return sources.some((key) => keys.includes(key)) || (keys.includes('people') && skipsPeople());
}
