import { hasErrors } from '../../diagnostics/diagnostic.js';
import { PERSON_DETAILS } from '../../input/config-schema.js';
import { DEFAULTS, FIELDS, OTHER_FIELDS, type Project, spellKey } from '../../model/project.js';
import type { FieldSkip, Proposal, SyncedFile } from '../proposal.js';
import type { InitRun } from '../run.js';
import { release } from './fields.js';
import { withoutIdleParts } from './idle.js';
import { LISTS, narrowToPeople } from './people.js';
import { type Trial, tryOut } from './trial.js';

/**
 * Adds the fewest lines with which the first sync changes nothing. It starts with the fields skipped that may be to
 * blame, and releases one at a time wherever the planner then finds nothing to change. So it needs to know no format.
 */
export function narrow(init: InitRun, proposal: Proposal): Proposal {
  const values = valueFields(proposal.project);
  const details = PERSON_DETAILS.filter((detail) => proposal.people.some(({ party }) => Reflect.get(party, detail)));
  const fields = [...values, ...Object.keys(LISTS), ...details];
  let result = withSuspectsSkipped(init, proposal, values, fields) ?? withAllSkipped(init, proposal, fields);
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

function withSkips(proposal: Proposal, fieldsOf: (file: SyncedFile) => readonly string[]): Proposal {
  const given = new Set(proposal.skips.map(({ file, field }) => `${field} ${file}`));
  const isOpen = ({ file, field }: FieldSkip): boolean =>
    !given.has(`${field} ${file}`) && (field !== 'version' || file !== proposal.versionFrom);
  const skips = proposal.files.flatMap((synced) =>
    fieldsOf(synced).map((field): FieldSkip => ({ file: synced.file, field, reason: 'different' })),
  );
  return { ...proposal, skips: [...proposal.skips, ...skips.filter(isOpen)] };
}

/** Saves a trial for each field that a sync without skips leaves alone. Nothing if the others do not explain all. */
function withSuspectsSkipped(
  init: InitRun,
  proposal: Proposal,
  values: readonly string[],
  fields: readonly string[],
): Proposal | undefined {
  const first = tryOut(init, proposal);
  if (first.hasFailed) return undefined;
  const skipping = withSkips(proposal, (synced) => {
    if (first.diagnosticsOf(synced.file).some(({ code }) => code === 'left-out')) return fields;
    const changed = first.unwanted(synced).map(({ field }) => field);
    const isChanged = (field: string): boolean =>
      changed.some((name) => name === spellKey(field) || name === Reflect.get(DEFAULTS, field));
    return fields.filter((field) =>
      values.includes(field) ? isChanged(field) : changed.some((name) => name in LISTS),
    );
  });
  const trial = tryOut(init, skipping);
  return trial.hasFailed || withoutTroubledFiles(skipping, trial) ? undefined : skipping;
}

/** A file that changes or fails even so is not synced at all. Nothing if the sync fails for another reason. */
function withAllSkipped(init: InitRun, proposal: Proposal, fields: readonly string[]): Proposal | undefined {
  const skipping = withSkips(proposal, () => fields);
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
