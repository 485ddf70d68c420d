// One rule for every change of a value: whatever still has the old one follows, or is named.

import { attempt, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { TextDraft } from '../../drafts/draft.js';
import type { Finished } from '../../drafts/finish.js';
import type { Package } from '../../input/package.js';
import type { LoadContext } from '../../input/packages.js';
import { isAddressOf } from '../../model/addresses.js';
import { partyFinder } from '../../model/identity.js';
import type { Job } from '../jobs.js';
import { followMove } from './addresses.js';
import { nameOldValues } from './old-values.js';
import { withHistory } from './people.js';
import { fieldsHeldBackBySkip } from './skips.js';
import { type Former, findFormer } from './values.js';

export type Formers = ReadonlyMap<Package, Former>;

/** The files to sync, package by package. */
type Jobs = readonly (readonly Job[])[];

/**
 * Lets `claim` state the rows' claims, and finds out from them what changes. If the repository or the licence
 * changes, or someone leaves or has a new name, the rows of other files need to know that. So the claims are then
 * withdrawn, and stated again.
 */
export function claimKnowingFormer(
  run: LoadContext & { readonly purpose?: string },
  owners: readonly Package[],
  jobs: Jobs,
  claim: (ofPackage: readonly Job[], index: number) => void,
): { jobs: Jobs; formers: Formers } {
  const claimed = new Map([...run.store.drafts.values()].map((draft) => [draft, draft.claims.length]));
  const reported = owners.map(({ diagnostics }) => diagnostics.length);
  jobs.forEach(claim);
  const formers: Formers = run.purpose === 'trial' ? new Map() : findFormer(run, owners, jobs.flat());
  if (![...formers.values()].some(concernsRows)) return { jobs, formers };

  for (const draft of run.store.drafts.values()) draft.claims.splice(claimed.get(draft) ?? 0);
  for (const [index, { diagnostics }] of owners.entries()) diagnostics.splice(reported[index] ?? 0);
  const informed = jobs.map((ofPackage) => ofPackage.map((job) => withFormer(job, formers.get(job.owner))));
  informed.forEach(claim);
  return { jobs: informed, formers };
}

function concernsRows({ moves, licenses, leavers, names, resigned }: Former): boolean {
  return moves.length + licenses.length + leavers.length + names.size + resigned.size > 0;
}

function withFormer(job: Job, former: Former | undefined): Job {
  if (!former) return job;
  const project = withHistory(job.project, former);
  const wasRepository = (address: string): boolean => former.moves.some(({ from }) => isAddressOf(address, from));
  return { ...job, project, former: { wasRepository, licenses: former.licenses, leaver: partyFinder(former.leavers) } };
}

/**
 * Moves the addresses in files whose rows have stated all their claims. If the root's repository moves, that holds for
 * the files of every package, whether or not it inherits the repository.
 */
export function followMoves(jobs: readonly Job[], root: Package, formers: Formers): void {
  if (formers.size === 0) return;
  for (const job of jobs) {
    const moves = new Set([job.owner, root].flatMap((owner) => formers.get(owner)?.moves ?? []));
    for (const move of moves) attempt(job.owner.diagnostics, () => followMove(job, move));
  }
}

/** What has not followed: the fields that a `skip` holds back in each file, and warnings of all other old values. */
export function remainingOldValues(
  { store }: LoadContext,
  owners: readonly Package[],
  jobs: Jobs,
  results: ReadonlyMap<TextDraft, Finished>,
  formers: Formers,
): { held: Map<TextDraft, string[]>; warnings: Diagnostic[] } {
  const held = new Map<TextDraft, string[]>();
  if (formers.size === 0) return { held, warnings: [] };
  for (const siblings of jobs) {
    for (const job of siblings) {
      const former = formers.get(job.owner);
      const fields = former ? fieldsHeldBackBySkip(job, former, siblings) : [];
      if (fields.length > 0) held.set(job.draft, fields);
    }
  }
  return { held, warnings: nameOldValues({ store, owners, jobs: jobs.flat(), results, held }, formers) };
}
