import { attempt } from '../diagnostics/diagnostic.js';
import { type Path, sameValue, valueAt } from '../documents/value.js';
import { type Detail, detailsOfClaim } from '../drafts/draft.js';
import type { Row } from '../rows/target.js';
import { claimRows, type Job, type RowContext, reportedName, scratchCopy } from '../sync/jobs.js';

/** What a sync would do about one field of one file. */
export interface FieldOutcome {
  /** The paths that the sync claims, whether or not they have the value already. */
  readonly paths: Path[];
  readonly changes: Detail[];
  /** The file cannot hold the value, or the sync cannot reach its place. */
  isLeftOut: boolean;
}

/** Runs the rows as a sync does, but on a copy of the draft, so that the run's own claims stay as they are. */
export function outcomesOf(
  context: RowContext,
  rows: readonly Row[],
  siblings: readonly Job[],
): Map<string, FieldOutcome> {
  const trial = scratchCopy(context);
  const { claims } = trial.draft;
  const { diagnostics } = trial.owner;
  const outcomes = new Map<string, FieldOutcome>();
  const outcomeOf = (field: string): FieldOutcome => {
    const label = reportedName(context.project, field);
    const outcome = outcomes.get(label) ?? { paths: [], changes: [], isLeftOut: false };
    outcomes.set(label, outcome);
    return outcome;
  };

  for (const row of rows) {
    const [claimed, warned] = [claims.length, diagnostics.length];
    attempt(diagnostics, () => claimRows(trial, [row], siblings));
    if (diagnostics.slice(warned).some(({ code }) => code === 'left-out' || code === 'unreached-version')) {
      outcomeOf(row.field).isLeftOut = true;
    }
    const { data } = context.draft.document;
    for (const claim of claims.slice(claimed)) {
      const { field, path, value } = claim;
      outcomeOf(field).paths.push(path);
      if (sameValue(valueAt(data, path), value)) continue;
      for (const change of detailsOfClaim(claim, data)) outcomeOf(change.field ?? field).changes.push(change);
    }
  }
  return outcomes;
}
