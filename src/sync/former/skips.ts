import { attempt } from '../../diagnostics/diagnostic.js';
import { PERSON_DETAILS } from '../../input/field-names.js';
import { partiesOf } from '../../model/project.js';
import { claimRows, isNew, type Job, reportedName, scratchCopy } from '../jobs.js';
import { projectFor, withoutPersonSkips } from '../project-view.js';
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
  const project = withHistory(withoutPersonSkips(projectFor(owner, target, details)), former);
  const trial = scratchCopy({ ...job, project, skipped: [] });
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
