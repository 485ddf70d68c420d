import { PERSON_DETAILS } from '../../input/field-names.js';
import { isAuthor, PEOPLE_LISTS } from '../../interpret/mentions.js';
import { DEFAULTS, FIELDS, isPeopleField, OTHER_FIELDS, type Project } from '../../model/project.js';
import { isCitation } from '../harvest.js';
import type { Proposal, ProposedFile } from '../proposal.js';
import type { InitRun } from '../run.js';
import { filesSkipping, liftSkips, withoutSkips } from './fields.js';
import { withoutNeedlessParts } from './needless.js';
import { filesWithOtherNames, narrowToPeople } from './people.js';
import { withEvidentLines } from './person-lines.js';
import { withAllSkipped, withSuspectsSkipped } from './start.js';
import { leavesAll, trySync, tryWholeSync } from './trial.js';

/**
 * Adds the fewest lines to the input with which the first sync changes nothing. It first skips all fields that may
 * cause a change. Then it lifts one skip at a time, wherever the planner still finds nothing to change. So it does not
 * need to know any format.
 */
export function narrow(init: InitRun, proposal: Proposal): Proposal {
  const values = valueFields(proposal.project);
  const details = PERSON_DETAILS.filter((detail) => proposal.people.some(({ party }) => Reflect.get(party, detail)));
  const fields = [...values, ...Object.keys(PEOPLE_LISTS), ...details];
  let result = withSuspectsSkipped(init, proposal, values, fields) ?? withAllSkipped(init, proposal, fields);
  // The sync fails for a reason that no skip prevents. The report shows it.
  if (!result) return proposal;

  for (const [index, field] of fields.entries()) {
    init.onProgress?.(`Trying a sync, step ${index + 1} of ${fields.length}`);
    const isValue = values.includes(field);
    if (field === 'authors') result = withEvidentAuthors(init, result);
    // The version is not skipped just because today's does not fit, since the next one may.
    result = liftSkips(init, result, field, isValue && field !== 'version');
    if (!isValue) result = narrowToPeople(init, result, field);
  }
  return withPeopleOrder(init, withoutNeedlessParts(init, result));
}

/**
 * The fields other than people. `title` comes after `name`, which it defaults to, so that only the narrower stays
 * skipped.
 */
function valueFields(project: Project): string[] {
  const isStated = (field: (typeof FIELDS)[number]): boolean =>
    Reflect.get(project, field) !== undefined || field in DEFAULTS;
  return [...FIELDS.filter((field) => !isPeopleField(field) && isStated(field)), ...OTHER_FIELDS];
}

/** Most citation files need only the evident lines, and then one trial confirms them all. Otherwise nothing is added. */
function withEvidentAuthors(init: InitRun, proposal: Proposal): Proposal {
  const listsAuthors = ({ file }: ProposedFile): boolean =>
    proposal.people.some(({ mentions }) =>
      mentions.some((mention) => mention.file === file && isAuthor(mention.record)),
    );
  const files = filesSkipping(proposal, 'authors').filter(
    (file) => isCitation(file) && !file.isPart && listsAuthors(file),
  );
  if (files.length === 0 || init.unify) return proposal;
  const result = {
    ...withoutSkips(proposal, 'authors', files),
    people: files.reduce(withEvidentLines, proposal.people),
  };
  return leavesAll(trySync(init, result, [...files, ...filesWithOtherNames(result)]), result) ? result : proposal;
}

/** A later change of order in the input should reach the files, unless they have their own orders today. */
function withPeopleOrder(init: InitRun, proposal: Proposal): Proposal {
  const ordered: Proposal = { ...proposal, peopleOrder: 'input' };
  if (leavesAll(tryWholeSync(init, ordered), ordered)) return ordered;
  return {
    ...proposal,
    ignoresOrder: trySync(init, proposal).diagnostics.some(({ code }) => code === 'people-order'),
  };
}
