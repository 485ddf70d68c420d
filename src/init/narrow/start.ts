import { hasErrors } from '../../diagnostics/diagnostic.js';
import { PEOPLE_LISTS } from '../../interpret/mentions.js';
import { hasRole, type Party } from '../../model/people.js';
import { DEFAULTS, hyphenated, isPeopleField } from '../../model/project.js';
import { isCitation } from '../harvest.js';
import type { FieldSkip, Proposal, ProposedFile } from '../proposal.js';
import type { InitRun } from '../run.js';
import { type Trial, trySync } from './trial.js';

// Narrowing starts from a proposal with so many skips that a sync changes nothing.

function withSkips(proposal: Proposal, fieldsOf: (file: ProposedFile) => readonly string[]): Proposal {
  const given = new Set(proposal.skips.map(({ file, field }) => `${field} ${file}`));
  const isOpen = ({ file, field }: FieldSkip): boolean =>
    !given.has(`${field} ${file}`) && (field !== 'version' || file !== proposal.versionFrom);
  const skips = proposal.files.flatMap((synced) =>
    fieldsOf(synced).map((field): FieldSkip => ({ file: synced.file, field, reason: 'different' })),
  );
  return { ...proposal, skips: [...proposal.skips, ...skips.filter(isOpen)] };
}

/**
 * Skips only the fields that a first trial changes, which saves a trial for each other field. Returns `undefined` if
 * that is not enough.
 */
export function withSuspectsSkipped(
  init: InitRun,
  proposal: Proposal,
  values: readonly string[],
  fields: readonly string[],
): Proposal | undefined {
  // Merging a long list is most of a trial's work, and is not needed to see that a citation file lacks an author.
  const lacking = proposal.files.filter((synced) => isCitation(synced) && lacksAuthor(proposal, synced));
  const others = proposal.files.filter((synced) => !lacking.includes(synced));
  const first = trySync(init, proposal, others);
  if (first.hasFailed) return undefined;
  const skipping = withSkips(proposal, (synced) => {
    if (first.diagnosticsOf(synced.file).some(({ code }) => code === 'left-out')) return fields;
    const changed = first.unwanted(synced).map(({ field }) => field);
    const isChanged = (field: string): boolean =>
      changed.some((name) => name === hyphenated(field) || name === DEFAULTS[field]);
    const changesPeople = lacking.includes(synced) || changed.some((name) => isPeopleField(name));
    const isSuspect = (field: string): boolean =>
      isChanged(field) || (changesPeople && !values.includes(field) && !isEmptyList(proposal, synced, field));
    return fields.filter(isSuspect);
  });
  // Each file now either skips its people, or has kept them in the first trial.
  const trial = trySync(init, skipping, []);
  return trial.hasFailed || withoutTroubledFiles(skipping, trial) ? undefined : skipping;
}

function lacksAuthor({ people }: Proposal, { file }: ProposedFile): boolean {
  return people.some(
    ({ party, mentions }) => hasRole(party, 'publication_author') && !mentions.some((mention) => mention.file === file),
  );
}

/** Whether a field is a list of people in which neither the input nor the file has anyone. It then needs no trial. */
function isEmptyList({ people }: Proposal, synced: ProposedFile, field: string): boolean {
  const isIn = PEOPLE_LISTS[field];
  // A manifest with a place for one author has the others among its contributors.
  if (!isIn || (field === 'contributors' && !isCitation(synced))) return false;
  const isContributor = (party: Party): boolean => !party.author || party.publication_author === false;
  return !people.some(
    ({ party, mentions }) =>
      (field === 'contributors' ? isContributor(party) : isIn(party)) ||
      mentions.some(({ file, record }) => file === synced.file && isIn(record)),
  );
}

/**
 * Skips all fields. A file that still changes or fails is not synced at all. Returns `undefined` if the sync fails
 * anyway.
 */
export function withAllSkipped(init: InitRun, proposal: Proposal, fields: readonly string[]): Proposal | undefined {
  const skipping = withSkips(proposal, () => fields);
  const trial = trySync(init, skipping);
  const reduced = withoutTroubledFiles(proposal, trial);
  if (reduced) return withAllSkipped(init, reduced, fields);
  return trial.hasFailed ? undefined : skipping;
}

/** Takes out what makes the trial fail or change a file. Returns `undefined` if there is no file to blame. */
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
