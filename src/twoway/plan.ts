// Puts the steps of a two-way sync together: follow moved files, find the disagreements, decide which side is newer,
// take the files' edits into the inputs, and see to it that the edited files stay as they are. The command's own plan
// is then made on top of that, as for any other input.

import { resolve } from 'node:path';
import { type Diagnostic, Failure, fail, hasErrors } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggest.js';
import { isInGit, realPathOf } from '../drafts/store.js';
import { groupBy } from '../group-by.js';
import { homeOf } from '../input/package.js';
import { isUsable, loadRoot, type Package } from '../input/packages.js';
import type { Note, SyncPlan } from '../sync/plan.js';
import type { Run } from '../sync/run.js';
import { notIgnored, type Purpose, planSync } from '../sync/sync.js';
import { type Decision, decide, decideFrom, type FileEdit } from './decide.js';
import type { Disagreement } from './disagreements.js';
import { judge, type Verdict } from './judge.js';
import { type KeptEdits, keep } from './keep.js';
import { isRemembered } from './memory.js';
import {
  conflictOfVersions,
  conflictWithInput,
  notTaken,
  replacedEdit,
  restoredNotes,
  skippedNotes,
  takenNotes,
} from './messages.js';
import {
  freshStore,
  nothingPending,
  type Pending,
  restart,
  runAfter,
  withClaims,
  withPendingEdits,
} from './pending.js';
import { relocate } from './relocate.js';
import { type Present, survey } from './rollback.js';
import { type TakenEdits, take } from './take.js';

export interface TakeOptions {
  /** A field that the command itself sets, which makes that the newest edit. */
  readonly settled?: string | undefined;
  /** The commit that the files have come from, if that is not `HEAD`. */
  readonly head?: string;
}

/** A run with the files' edits in its inputs. */
export interface Taken {
  /** If no edit is taken, this is the original run. */
  readonly run: Run;
  /** Adds the edits of the inputs, and what is to be said of them, to a plan that was made in `run`. */
  complete(plan: SyncPlan): SyncPlan;
}

function isTwoWay({ config }: Package): boolean {
  return config.two_way === true;
}

/** Plans a sync. If everything is in sync, no further step is needed. */
export function planWithEdits(run: Run, options: TakeOptions & Purpose = {}): { run: Run; plan: SyncPlan } {
  const { purpose } = options;
  const plan = planSync({ ...run, purpose });
  if (!mayHaveEdits(run, plan)) return { run, plan };
  const taken = takeEdits(run, options);
  return { run: taken.run, plan: taken.complete(taken.run === run ? plan : planSync({ ...taken.run, purpose })) };
}

function mayHaveEdits({ overrides }: Run, plan: SyncPlan): boolean {
  const { files, diagnostics, packages = [] } = plan;
  if (overrides.from) return true;
  if (!packages.some(isTwoWay)) return files.some(({ status }) => status === 'changed');
  const isAmiss = hasErrors(diagnostics) || diagnostics.some(({ code }) => code === 'missing-target');
  // A file that is in sync may still have gained a value that the input does not state.
  return isAmiss || files.some(({ status }) => status !== 'unchanged') || !isRemembered(plan);
}

/** Takes the newer edits of the files, before a command makes its own. It claims nothing in `run`. */
export function takeEdits(run: Run, { settled, head = 'HEAD' }: TakeOptions = {}): Taken {
  const { store, overrides } = run;
  const untouched: Taken = { run, complete: (plan: SyncPlan): SyncPlan => plan };
  const fresh = restart({ ...run, onProgress: undefined });
  const hasGit = isInGit(store);
  if (!hasGit && !overrides.from && !isTwoWay(loadRoot(fresh, fresh.file))) return untouched;

  const moved = hasGit
    ? relocate(nothingPending(fresh), head)
    : { pending: nothingPending(fresh), notes: [], files: new Set<string>() };
  const present = survey(runAfter(moved.pending), moved.files);
  // The command's own plan reports what is wrong with an input.
  if (!present.packages.every(isUsable)) return untouched;

  const open = present.disagreements.filter(({ subject, field }) => subject !== settled && field !== settled);
  const { edits, diagnostics, notes } = editsToTake(present, open, head);
  const result = edits.length > 0 ? carryOver(moved.pending, present, edits) : undefined;
  const pending = result?.pending ?? moved.pending;
  const pinned = groupBy(result?.left ?? [], ({ file }) => file.draft.realPath);
  const editedFiles = new Map(
    edits.map(({ disagreement: { file } }) => [
      file.draft.realPath,
      pinned.get(file.draft.realPath)?.map(({ field }) => field) ?? [],
    ]),
  );
  const pinnedFields = new Map([...pinned.values()].map((left) => [left[0].file.draft.path, left.map(pinnedAs)]));
  const isChanged = pending.contents.length > 0 || pinned.size > 0;
  const { ignore } = present.packages[0].config;
  return {
    run: isChanged
      ? {
          ...runAfter(pending),
          unedited: freshStore(store),
          onProgress: run.onProgress,
          overrides: { ...overrides, pinned: pinnedFields, formerNames: result?.formerNames },
        }
      : run,
    complete: (plan: SyncPlan): SyncPlan =>
      hasErrors(plan.diagnostics)
        ? plan
        : {
            ...withPendingEdits(pending, plan),
            diagnostics: [...notIgnored([...diagnostics, ...(result?.diagnostics ?? [])], ignore), ...plan.diagnostics],
            notes: [...moved.notes, ...(result?.notes ?? []), ...notes, ...(plan.notes ?? [])],
            editedFiles,
          },
  };
}

/** What a run must skip so that a file keeps an edit. */
function pinnedAs(each: Disagreement): string {
  return each.kind === 'person' && !['name', 'entry'].includes(each.part) ? each.part : each.field;
}

/** The real paths of the files that `--from` names. */
function namedFiles({ run: { store, overrides }, files }: Present): Set<string> {
  const names = files.map(({ draft }) => draft.name);
  return new Set(
    overrides.from?.map((name) => {
      const path = realPathOf(store, resolve(store.cwd, name));
      if (files.some(({ draft }) => draft.realPath === path)) return path;
      const remedy = suggest(name, names, 'Name one of those that `somesy check -v` lists.');
      return fail('usage', `--from names ${name}, which is missing, broken or not synced.`, remedy);
    }),
  );
}

/** Finds the edits to take. It fails if two edits are in conflict. */
function editsToTake(
  present: Present,
  disagreements: readonly Disagreement[],
  head: string,
): { edits: FileEdit[]; diagnostics: Diagnostic[]; notes: Note[] } {
  const named = namedFiles(present);
  const isNamed = ({ file }: Disagreement): boolean => named.has(file.draft.realPath);
  const relevant = disagreements.filter((each) => !each.isUnstated || isTwoWay(each.file.owner) || isNamed(each));
  const verdicts = judge(present, relevant, head);
  const all = relevant.map((each): { each: Disagreement; verdict: Verdict; decision: Decision } => {
    const verdict = verdicts.get(each) ?? { newer: 'input', age: 0 };
    return { each, verdict, decision: (isNamed(each) ? decideFrom : decide)(each, verdict) };
  });

  const topicOf = ({ file, subject }: Disagreement): string => `${homeOf(file.owner, subject)} ${subject}`;
  const chosen = all.filter(({ each, decision }) => isNamed(each) && decision === 'take');
  const settled = new Set(chosen.map(({ each }) => topicOf(each)));
  const rest = all.filter(({ each, decision }) => !isNamed(each) && decision !== 'sync');
  const twoWay = rest.filter(({ each }) => isTwoWay(each.file.owner));
  const conflicts = twoWay.filter(({ each, decision }) => decision === 'conflict' && !settled.has(topicOf(each)));
  if (conflicts.length > 0) {
    throw new Failure(conflicts.map(({ each, verdict }) => conflictWithInput(each, verdict.newer !== 'unknown')));
  }

  // Without `two_way`, only what is certainly an edit is worth a warning.
  const replaced = rest.filter(
    ({ each, verdict: { newer, age }, decision }) =>
      !isTwoWay(each.file.owner) &&
      (decision !== 'conflict' || (newer === 'both' && age === 0)) &&
      !chosen.some((other) => topicOf(other.each) === topicOf(each) && other.each.fileMark === each.fileMark),
  );
  const restored = all.filter(({ each, verdict }) => verdict.isRestored && isTwoWay(each.file.owner) && !isNamed(each));
  return {
    edits: [
      ...chosen.map(({ each }) => ({ disagreement: each, age: -1 })),
      ...twoWay
        .filter(({ decision }) => decision !== 'conflict')
        .map(({ each, verdict, decision }) => ({
          disagreement: each,
          age: verdict.age,
          staysInFile: decision === 'keep',
        })),
    ],
    diagnostics: replaced.map(({ each }) => replacedEdit(each)),
    notes: restoredNotes(restored.map(({ each }) => each)),
  };
}

function carryOver(
  start: Pending,
  present: Present,
  edits: readonly FileEdit[],
): KeptEdits & Pick<TakenEdits, 'formerNames'> & { diagnostics: Diagnostic[]; notes: Note[] } {
  const run = runAfter(start);
  const taking = take(run, edits, present.files);
  const keeping = keep(withClaims(start, run), present, taking);
  refuseSecondVersion(taking, keeping.left);
  const isSame = (a: Disagreement, b: Disagreement): boolean => a.file.id === b.file.id && a.key === b.key;
  const isLeft = (each: Disagreement): boolean => keeping.left.some((other) => isSame(each, other));
  // A sync leaves a value alone that the input does not state, so such a refusal is in no one's way.
  const refused = [...taking.refused].filter(([each]) => isLeft(each) || each.wanted === undefined || each.isUnstated);
  const unexplained = keeping.left.filter((each) => !refused.some(([other]) => isSame(each, other)));
  return {
    ...keeping,
    formerNames: taking.formerNames,
    diagnostics: [
      ...refused.map(([each, reason]) => notTaken(each, reason)),
      ...unexplained.map((each) => notTaken(each, 'The input cannot say it in this form.')),
    ],
    notes: [...takenNotes(taking.taken), ...skippedNotes(keeping.skipped)],
  };
}

/** A project has one version, so a file cannot keep a second one that it got at the same time. */
function refuseSecondVersion({ taken, refused }: TakenEdits, left: readonly Disagreement[]): void {
  const isVersion = ({ field, found }: Disagreement): boolean => field === 'version' && found !== undefined;
  const isRefused = (each: Disagreement): boolean =>
    [...refused.keys()].some((other) => other.file.id === each.file.id && other.key === each.key);
  const conflicts = left
    .filter((each) => isVersion(each) && !isRefused(each))
    .flatMap((each) => {
      const home = homeOf(each.file.owner, 'version');
      const rivals = taken.filter((other) => isVersion(other) && homeOf(other.file.owner, 'version') === home);
      const [rival] = rivals;
      const isRival = ({ found, file }: Disagreement): boolean =>
        found !== each.found && file.draft.path !== each.file.draft.path;
      return rival && rivals.every(isRival) ? conflictOfVersions(rival, each) : [];
    });
  if (conflicts.length > 0) throw new Failure(conflicts);
}
