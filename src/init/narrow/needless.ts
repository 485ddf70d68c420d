import { groupBy } from '../../group-by.js';
import { PERSON_DETAILS } from '../../input/field-names.js';
import { isPeopleField } from '../../model/project.js';
import type { FieldSkip, Proposal } from '../proposal.js';
import type { InitRun } from '../run.js';
import { isOutdatedVersion } from './changes.js';
import { trySync } from './trial.js';

/** Leaves out the parts of the input that would need more `skip` lines than they are worth. */
export function withoutNeedlessParts(init: InitRun, proposal: Proposal): Proposal {
  return withoutEmptyMembers(withoutRareFields(withoutCostlyDate(init, proposal)));
}

function without(proposal: Proposal, isNeedless: (skip: FieldSkip) => boolean): Proposal {
  return { ...proposal, skips: proposal.skips.filter((skip) => !isNeedless(skip)) };
}

/**
 * Drops the date if a file would have to skip it, since `bump` updates dates anyway. It stays to update an outdated
 * file.
 */
function withoutCostlyDate(init: InitRun, proposal: Proposal): Proposal {
  const isDate = ({ field }: FieldSkip): boolean => field === 'date_released';
  if (!proposal.skips.some(isDate)) return proposal;
  if (trySync(init, proposal).files.some(({ changes }) => changes.some(isOutdatedVersion))) return proposal;
  return without({ ...proposal, project: { ...proposal.project, date_released: undefined } }, isDate);
}

/** The name in `inherit` that covers a field. For `authors` or `email`, for example, that is `people`. */
function inheritedAs(field: string): string {
  return isPeopleField(field) || PERSON_DETAILS.includes(field) ? 'people' : field;
}

/** For each member, the names in `inherit` that it skips. */
function skippedByMember({ files, skips }: Proposal): Map<string, Set<string>> {
  const byFile = groupBy(skips, ({ file }) => file);
  const skipped = new Map<string, Set<string>>();
  for (const { file, member } of files) {
    const fields = (byFile.get(file) ?? []).map(({ field }) => inheritedAs(field));
    if (member) skipped.set(member, new Set([...(skipped.get(member) ?? []), ...fields]));
  }
  return skipped;
}

/** Removes a field from `inherit` if most members skip it. The version always stays, because a release needs it. */
function withoutRareFields(proposal: Proposal): Proposal {
  const members = [...skippedByMember(proposal).values()].filter((skipped) => !skipsEverything(proposal, skipped));
  const isRare = (field: string): boolean =>
    field !== 'version' && members.filter((skipped) => skipped.has(field)).length * 2 > members.length;
  const inherit = proposal.inherit.filter((field) => !isRare(field));
  const ofMembers = new Set(proposal.files.filter(({ member }) => member).map(({ file }) => file));
  return without({ ...proposal, inherit }, ({ file, field }) => ofMembers.has(file) && isRare(inheritedAs(field)));
}

function skipsEverything({ inherit }: Proposal, skipped: ReadonlySet<string>): boolean {
  return inherit.every((field) => skipped.has(field));
}

/** Drops the members that skip all that they would inherit, such as examples and fixtures. */
function withoutEmptyMembers(proposal: Proposal): Proposal {
  const skipped = skippedByMember(proposal);
  const files = proposal.files.filter(
    ({ member }) => !member || !skipsEverything(proposal, skipped.get(member) ?? new Set()),
  );
  const names = new Set(files.map(({ file }) => file));
  return without({ ...proposal, files }, ({ file }) => !names.has(file));
}
