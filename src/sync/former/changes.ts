import { attempt } from '../../diagnostics/diagnostic.js';
import { type Value, valueAt } from '../../documents/value.js';
import { editsOf, wantedData } from '../../drafts/claims.js';
import type { Detail, Draft } from '../../drafts/draft.js';
import { nameKey } from '../../model/names.js';
import { PEOPLE_FIELDS } from '../../model/project.js';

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

export function isPeopleField(field: string): boolean {
  return PEOPLE_FIELDS.some((known) => known === field);
}

/** What the claims made so far change in a file. If they contradict each other, that is reported elsewhere. */
export function claimedChanges(draft: Draft): ClaimedChange[] {
  const edits = attempt([], () => (wantedData(draft) === draft.document.data ? [] : editsOf(draft))) ?? [];
  return edits.flatMap(({ field, path, value, details }) => {
    const all: readonly Detail[] = details ?? [{ path, from: valueAt(draft.document.data, path), to: value }];
    return all.map(({ field: own = field, person, from, to }) => ({
      field: own,
      person: person && nameKey(person),
      isRemoval: to === undefined,
      from,
    }));
  });
}

/** What two changes have in common if they are one change in two files. Files have a person in different lists. */
export function subjectOf({ field, person }: ClaimedChange): string {
  return person ?? keyOfInput(field);
}

/** The key of `project` that a field comes from. */
export function keyOfInput(field: string): string {
  return isPeopleField(field) ? 'people' : field.replace('-', '_');
}
