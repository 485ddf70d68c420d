// Puts the steps of a two-way sync together: follow moved files, find the disagreements, decide which side is newer,
// take the files' edits into the inputs, and see to it that the edited files stay as they are. The command's own plan
// is then made on top of that, as for any other input.

import { hasErrors } from '../diagnostics/diagnostic.js';
import { isInGit } from '../drafts/store.js';
import { isUsable, loadRoot } from '../input/packages.js';
import type { SyncPlan } from '../sync/plan.js';
import type { Run } from '../sync/run.js';
import { notIgnored, type Purpose, planSync } from '../sync/sync.js';
import { carryOver } from './carry-over.js';
import { type CommandEdit, chooseEdits, isTwoWay } from './choose.js';
import { isRemembered } from './memory.js';
import { freshStore, nothingPending, restart, runAfter, withPendingEdits } from './pending.js';
import { relocate } from './relocate.js';
import { survey } from './rollback.js';

export interface TakeOptions extends CommandEdit {
  /** The commit that the files have come from, if they are one side of a merge conflict. */
  readonly side?: string;
}

/** A run with the files' edits in its inputs. */
export interface Taken {
  /** If no edit is taken, this is the original run. */
  readonly run: Run;
  /** Adds the edits of the inputs, and what is to be said of them, to a plan that was made in `run`. */
  complete(plan: SyncPlan): SyncPlan;
}

/** Plans a sync. If everything is in sync, no further step is needed. */
export function planWithEdits(run: Run, options: TakeOptions & Purpose = {}): { run: Run; plan: SyncPlan } {
  const { purpose } = options;
  const plan = planSync({ ...run, purpose });
  if (!mayHaveEdits(run, plan)) return { run, plan };
  const taken = takeEdits(run, options);
  return { run: taken.run, plan: taken.complete(taken.run === run ? plan : planSync({ ...taken.run, purpose })) };
}

/** Whether a plan that lets the input win gives any reason to look for edits. */
export function mayHaveEdits({ overrides }: Run, plan: SyncPlan): boolean {
  const { files, diagnostics, packages = [] } = plan;
  if (overrides.from) return true;
  if (!packages.some(isTwoWay)) return files.some(({ status }) => status === 'changed');
  const isAmiss = hasErrors(diagnostics) || diagnostics.some(({ code }) => code === 'missing-target');
  // A file that is in sync may still have gained a value that the input does not state.
  return isAmiss || files.some(({ status }) => status !== 'unchanged') || !isRemembered(plan);
}

/** Takes the newer edits of the files, before a command makes its own. It claims nothing in `run`. */
export function takeEdits(run: Run, { side, ...command }: TakeOptions = {}): Taken {
  const { store, overrides } = run;
  const head = side ?? 'HEAD';
  const untouched: Taken = { run, complete: (plan: SyncPlan): SyncPlan => plan };
  const fresh = restart({ ...run, onProgress: undefined });
  if (!isInGit(store) && !overrides.from && !isTwoWay(loadRoot(fresh, fresh.file))) return untouched;

  const moved = relocate(nothingPending(fresh), head);
  const present = survey(runAfter(moved.pending), moved.relocated);
  // The command's own plan reports what is wrong with an input.
  if (!present.packages.every(isUsable)) return untouched;

  const chosen = chooseEdits(present, head, command);
  const { pending, pinned, formerNames, editedFiles, ...said } = carryOver(moved.pending, present, chosen.edits);
  const diagnostics = notIgnored([...chosen.diagnostics, ...said.diagnostics], present.packages[0].config.ignore);
  // One side of a conflict is always as its commit has it, and nobody has put it back.
  const notes = [...moved.notes, ...said.notes, ...(side ? [] : chosen.notes)];
  const complete = (plan: SyncPlan): SyncPlan => {
    if (hasErrors(plan.diagnostics)) return plan;
    // A plan that changes a file learns from that who has left, and removes or names them itself.
    const leftovers = plan.contents.some(({ after }) => after) ? [] : chosen.leftovers;
    return {
      ...withPendingEdits(pending, plan),
      diagnostics: [...diagnostics, ...plan.diagnostics],
      notes: [...notes, ...leftovers],
      editedFiles,
    };
  };
  if (pending.contents.length === 0 && pinned.size === 0) return { run, complete };
  const { onProgress } = run;
  return {
    run: {
      ...runAfter(pending),
      unedited: freshStore(store),
      onProgress,
      overrides: { ...overrides, pinned, formerNames },
    },
    complete,
  };
}
