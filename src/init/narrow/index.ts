import { hasErrors } from '../../diagnostics/diagnostic.js';
import { PERSON_DETAILS } from '../../input/config-schema.js';
import { DEFAULTS, FIELDS, OTHER_FIELDS, type Project } from '../../model/project.js';
import type { FieldSkip, Proposal } from '../proposal.js';
import type { InitRun } from '../run.js';
import { release } from './fields.js';
import { withoutIdleParts } from './idle.js';
import { LISTS, narrowToPeople } from './people.js';
import { type Trial, tryOut } from './trial.js';

/**
 * Adds the fewest lines with which the first sync changes nothing. It starts with every field skipped in every file,
 * and releases one at a time wherever the planner then finds nothing to change. So it needs to know no format.
 */
export function narrow(init: InitRun, proposal: Proposal): Proposal {
  const values = valueFields(proposal.project);
  const details = PERSON_DETAILS.filter((detail) => proposal.people.some(({ party }) => Reflect.get(party, detail)));
  const fields = [...values, ...Object.keys(LISTS), ...details];
  let result = withAllSkipped(init, proposal, fields);
  // The failure is none that a skip prevents. The report shows it.
  if (!result) return proposal;

  for (const [index, field] of fields.entries()) {
    init.onProgress?.(`Trying a sync, step ${index + 1} of ${fields.length}`);
    const isValue = values.includes(field);
    // A version that does not fit today must not keep the next one out.
    result = release(init, result, field, isValue && field !== 'version');
    if (!isValue) result = narrowToPeople(init, result, field);
  }
  return withPeopleOrder(init, withoutIdleParts(init, result));
}

/** A field comes before the one that it stands in for, so that of the two the narrower stays skipped. */
function valueFields(project: Project): string[] {
  const isStated = (field: (typeof FIELDS)[number]): boolean =>
    Reflect.get(project, field) !== undefined || field in DEFAULTS;
  return [...FIELDS.filter((field) => !(field in LISTS) && isStated(field)), ...OTHER_FIELDS];
}

/** A file that changes or fails even so is not synced at all. Nothing if the sync fails for another reason. */
function withAllSkipped(init: InitRun, proposal: Proposal, fields: readonly string[]): Proposal | undefined {
  const skips = proposal.files.flatMap(({ file }) =>
    fields
      .filter((field) => !proposal.skips.some((skip) => skip.file === file && skip.field === field))
      .filter((field) => field !== 'version' || file !== proposal.versionFrom)
      .map((field): FieldSkip => ({ file, field, reason: 'different' })),
  );
  const skipping = { ...proposal, skips: [...proposal.skips, ...skips] };
  const trial = tryOut(init, skipping);
  const reduced = withoutTroubledFiles(proposal, trial);
  if (reduced) return withAllSkipped(init, reduced, fields);
  return trial.hasFailed ? undefined : skipping;
}

/** Nothing if there is no file to blame. */
function withoutTroubledFiles(proposal: Proposal, trial: Trial): Proposal | undefined {
  const fails = (file: string): boolean => hasErrors(trial.diagnosticsOf(file));
  const troubled = proposal.files.filter((synced) => fails(synced.file) || trial.unwanted(synced).length > 0);
  const changed = new Set(trial.files.filter(({ status }) => status === 'changed').map(({ path }) => path));
  const extra = proposal.extra.filter(({ files }) => !files.some((file) => fails(file) || changed.has(file)));
  if (extra.length < proposal.extra.length) return { ...proposal, extra };
  if (troubled.length > 0) {
    return {
      ...proposal,
      files: proposal.files.filter((synced) => !troubled.includes(synced)),
      unsynced: [...proposal.unsynced, ...troubled.map((synced) => ({ ...synced, reason: 'different' as const }))],
    };
  }
  return trial.hasFailed && proposal.versionFrom ? { ...proposal, versionFrom: undefined } : undefined;
}

/** A new order in the input should reach the files, unless they have orders of their own today. */
function withPeopleOrder(init: InitRun, proposal: Proposal): Proposal {
  const ordered: Proposal = { ...proposal, peopleOrder: 'input' };
  const trial = tryOut(init, ordered);
  if (!trial.hasFailed && proposal.files.every((file) => trial.unwanted(file).length === 0)) return ordered;
  return {
    ...proposal,
    ignoresOrder: tryOut(init, proposal).diagnostics.some(({ code }) => code === 'people-order'),
  };
}
