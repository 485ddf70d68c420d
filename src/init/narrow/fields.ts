import { hasErrors } from '../../diagnostics/diagnostic.js';
import { PERSON_DETAILS } from '../../input/field-names.js';
import { isPeopleField } from '../../model/project.js';
import type { FieldSkip, Proposal, ProposedFile } from '../proposal.js';
import type { InitRun } from '../run.js';
import { isAbsent } from './changes.js';
import { reasonFor, type Trial, trySync } from './trial.js';

/** A trial of the first sync cannot show the need for some skips, such as those that protect later releases. */
function mayBeLifted(skip: FieldSkip, field: string): boolean {
  return skip.field === field && !['versioned', 'separate', 'released'].includes(skip.reason);
}

export function withoutSkips(proposal: Proposal, field: string, files: readonly ProposedFile[]): Proposal {
  const names = new Set(files.map(({ file }) => file));
  return { ...proposal, skips: proposal.skips.filter((skip) => !mayBeLifted(skip, field) || !names.has(skip.file)) };
}

export function filesSkipping({ files, skips }: Proposal, field: string): ProposedFile[] {
  const names = new Set(skips.filter((skip) => mayBeLifted(skip, field)).map(({ file }) => file));
  return files.filter(({ file }) => names.has(file));
}

/**
 * Removes the skip of a field from every file that a sync would then leave unchanged. With `avoidsWarning`, the field
 * stays skipped in a file that cannot hold it, because every sync would warn about that.
 */
export function liftSkips(init: InitRun, proposal: Proposal, field: string, avoidsWarning: boolean): Proposal {
  let open = filesSkipping(proposal, field);
  let result = withoutSkips(proposal, field, open);
  while (open.length > 0) {
    const trial = trySync(init, result, isPeopleField(field) || PERSON_DETAILS.includes(field) ? open : []);
    const needed = open.flatMap((file) => skipNeeded(trial, file, field, avoidsWarning) ?? []);
    // An error elsewhere, as in a lock file, cannot be blamed on one file.
    if (trial.hasFailed && needed.length === 0) return proposal;
    result = { ...result, skips: [...result.skips, ...needed] };
    // A failed plan says nothing about the other files, so they are tried again.
    open = trial.hasFailed ? open.filter(({ file }) => !needed.some((skip) => skip.file === file)) : [];
  }
  return result;
}

function skipNeeded(trial: Trial, synced: ProposedFile, field: string, avoidsWarning: boolean): FieldSkip | undefined {
  const { file } = synced;
  const changes = trial.unwanted(synced);
  const diagnostics = trial.diagnosticsOf(file);
  const isLeftOut = avoidsWarning && diagnostics.some(({ code }) => code === 'left-out');
  if (changes.length === 0 && !isLeftOut && !hasErrors(diagnostics)) return undefined;
  return { file, field, reason: reasonFor(changes), change: changes.find(({ from }) => !isAbsent(from)) ?? changes[0] };
}
