import { attempt } from '../../diagnostics/diagnostic.js';
import type { Value } from '../../documents/value.js';
import { editsOf, wantedData } from '../../drafts/claims.js';
import { type Draft, detailsOfClaim } from '../../drafts/draft.js';
import { nameKey } from '../../model/names.js';
import { isPeopleField, underscored } from '../../model/project.js';

/** One thing that a run changes in a file. */
export interface ClaimedChange {
  /** The field as reports name it, such as `date-released` or `authors`. */
  readonly field: string;
  /** In a list of people, the key of the name whose entry changes. */
  readonly person?: string | undefined;
  readonly isRemoval?: boolean;
  /** What the file has in that place, if anything. */
  readonly from?: Value | undefined;
}

/** What the claims made so far change in a file. If they contradict each other, that is reported elsewhere. */
export function claimedChanges(draft: Draft): ClaimedChange[] {
  const { data } = draft.document;
  const edits = attempt([], () => (wantedData(draft) === data ? [] : editsOf(draft))) ?? [];
  return edits.flatMap((claim) =>
    detailsOfClaim(claim, data).map(({ field = claim.field, person, from, to }) => ({
      field,
      person: person && nameKey(person),
      isRemoval: to === undefined,
      from,
    })),
  );
}

/** What two changes have in common if they are one change in two files. Files have a person in different lists. */
export function subjectOfChange({ field, person }: ClaimedChange): string {
  return person ?? keyOfInput(field);
}

/** The key of `project` that a field comes from. */
export function keyOfInput(field: string): string {
  return isPeopleField(field) ? 'people' : underscored(field);
}
