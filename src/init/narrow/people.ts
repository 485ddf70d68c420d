import { isAuthor } from '../../interpret/mentions.js';
import type { Party } from '../../model/people.js';
import { isSite } from '../harvest.js';
import type { Proposal, SyncedFile } from '../proposal.js';
import type { InitRun } from '../run.js';
import { filesSkipping, withoutSkips } from './fields.js';
import { withLinesAgainst } from './person-lines.js';
import { leavesAll, trySync } from './trial.js';

/** Whether an entry that was read from a file belongs to the list of that name. */
export const PEOPLE_LISTS: Readonly<Record<string, (record: Party) => boolean>> = {
  authors: isAuthor,
  maintainers: ({ maintainer }: Party): boolean => Boolean(maintainer),
  contributors: (record: Party): boolean => !isAuthor(record) && !record.maintainer && !record.copyright_holder,
  copyright_holders: ({ copyright_holder }: Party): boolean => Boolean(copyright_holder),
};

/** A place for one person offers itself to the next in line, so that a few rounds may be needed, but not many. */
const MOST_ROUNDS = 5;

/**
 * Replaces the skip of a list, or of a detail such as `email`, by lines on the few people whom it is about. Authors are
 * worth any number of those, since a new one must reach the file.
 */
export function narrowToPeople(init: InitRun, proposal: Proposal, field: string): Proposal {
  const hasField = PEOPLE_LISTS[field] ?? ((record: Party): boolean => Boolean(Reflect.get(record, field)));
  let result = proposal;
  for (const synced of filesSkipping(proposal, field).filter((file) => !file.isPart && !isSite(file))) {
    const listed = result.people.filter(({ mentions }) =>
      mentions.some(({ file, record }) => file === synced.file && hasField(record)),
    );
    const narrowed =
      listed.length > 0 ? withPersonLines(init, withoutSkips(result, field, [synced]), synced, field) : undefined;
    if (!narrowed) continue;
    if (field === 'authors' || isNarrower(result, narrowed, listed.length / (field in PEOPLE_LISTS ? 2 : 3)))
      result = narrowed;
  }
  return result;
}

/** A person's skip holds for all of a file, so only a few are worth it, or a single one that freezes no entry. */
function isNarrower(before: Proposal, after: Proposal, mostSkips: number): boolean {
  const added = after.people.flatMap(({ skips }, index) => skips.slice(before.people[index]?.skips.length));
  return added.length <= mostSkips || (added.length === 1 && added[0]?.reason === 'absent');
}

/** Adds lines to people until the file stays as it is. Nothing if that cannot be done. */
function withPersonLines(init: InitRun, proposal: Proposal, synced: SyncedFile, field: string): Proposal | undefined {
  let result = proposal;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const trial = trySync(init, result);
    if (trial.hasFailed) return undefined;
    const changes = trial.unwanted(synced);
    // A line on a person holds for every file.
    if (changes.length === 0) return leavesAll(trial, result) ? result : undefined;
    const people = withLinesAgainst(result.people, changes, synced.file, field in PEOPLE_LISTS);
    if (!people) return undefined;
    result = { ...result, people };
  }
  return undefined;
}
