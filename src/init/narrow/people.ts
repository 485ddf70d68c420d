import { PEOPLE_LISTS } from '../../interpret/mentions.js';
import { nameKey } from '../../model/names.js';
import type { Party } from '../../model/people.js';
import { isPeopleField } from '../../model/project.js';
import { isSite } from '../harvest.js';
import type { Proposal, ProposedFile } from '../proposal.js';
import type { InitRun } from '../run.js';
import { filesSkipping, withoutSkips } from './fields.js';
import { withLinesAgainst } from './person-lines.js';
import { leavesAll, trySync } from './trial.js';

/** If a person skips a place for one, the next person would take it. So a few rounds may be needed, but not many. */
const MOST_ROUNDS = 5;

/**
 * Replaces the skip of a whole list, or of a detail such as `email`, by lines for the few people who differ. For
 * authors, any number of such lines is accepted, because a new author must reach the file.
 */
export function narrowToPeople(init: InitRun, proposal: Proposal, field: string): Proposal {
  const hasField = PEOPLE_LISTS[field] ?? ((record: Party): boolean => Boolean(Reflect.get(record, field)));
  let result = proposal;
  for (const synced of filesSkipping(proposal, field).filter((file) => !file.isPart && !isSite(file))) {
    const listed = result.people.filter(({ mentions }) =>
      mentions.some(({ file, record }) => file === synced.file && hasField(record)),
    );
    if (listed.length === 0) continue;
    const narrowed = withPersonLines(init, withoutSkips(result, field, [synced]), synced, field);
    const mostSkips = listed.length / (isPeopleField(field) ? 2 : 3);
    if (narrowed && (field === 'authors' || isNarrower(result, narrowed, mostSkips))) result = narrowed;
  }
  return result;
}

/**
 * A person's skip applies to the whole file. So only a few are accepted, or a single one for someone who has no entry
 * there.
 */
function isNarrower(before: Proposal, after: Proposal, mostSkips: number): boolean {
  const added = after.people.flatMap(({ skips }, index) => skips.slice(before.people[index]?.skips.length));
  return added.length <= mostSkips || (added.length === 1 && added[0]?.reason === 'absent');
}

/** Adds lines to people until a sync leaves the file unchanged. Returns `undefined` if that is not possible. */
function withPersonLines(init: InitRun, proposal: Proposal, synced: ProposedFile, field: string): Proposal | undefined {
  let result = proposal;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const trial = trySync(init, result, [synced, ...filesWithOtherNames(result)]);
    if (trial.hasFailed) return undefined;
    const changes = trial.unwanted(synced);
    if (changes.length === 0) return leavesAll(trial, result) ? result : undefined;
    const people = withLinesAgainst(result.people, changes, synced, isPeopleField(field));
    if (!people) return undefined;
    result = { ...result, people };
  }
  return undefined;
}

/** A line with `other-names` affects every file that has one of those names. */
export function filesWithOtherNames({ people, files }: Proposal): ProposedFile[] {
  const names = new Set(people.flatMap(({ otherNames }) => otherNames.map(({ name }) => nameKey(name))));
  if (names.size === 0) return [];
  const mentions = people.flatMap((person) => person.mentions).filter(({ spelling }) => names.has(nameKey(spelling)));
  const affected = new Set(mentions.map(({ file }) => file));
  return files.filter(({ file }) => affected.has(file));
}
