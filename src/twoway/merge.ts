// Two branches that each add an author get a conflict in every synced file. Once the input is resolved, the others need
// no thought: it does not matter which side is synced if both come to the same.

import { attempt, type Diagnostic, hasErrors } from '../diagnostics/diagnostic.js';
import { fingerprint, isList, isTable, type Value } from '../documents/value.js';
import type { TextDraft } from '../drafts/draft.js';
import { hasConflictMarkers } from '../drafts/parse.js';
import { decode } from '../files/encoding.js';
import { commitNamed } from '../files/history.js';
import type { Change, PlannedFile } from '../sync/changes.js';
import type { SyncPlan } from '../sync/plan.js';
import { failedPlan } from '../sync/plan.js';
import type { Run } from '../sync/run.js';
import { type Pending, runAfter, withPendingEdits } from './pending.js';
import { planWithEdits } from './plan.js';

/** Matches a conflict. It has our side, then the common ancestor if git uses the `diff3` style, and then their side. */
const CONFLICT = /^<{7}(?: .*)?\r?\n([\s\S]*?)(?:^\|{7}.*\r?\n[\s\S]*?)?^={7}\r?\n([\s\S]*?)^>{7}.*(?:\r?\n)?/gm;

/** The commit that is being brought in, for each command of git that can stop at a conflict. */
const THEIR_COMMITS = ['MERGE_HEAD', 'CHERRY_PICK_HEAD', 'REVERT_HEAD^', 'REBASE_HEAD', 'refs/stash'];

interface Side {
  readonly run: Run;
  readonly plan: SyncPlan;
}

/** Plans a sync that also resolves the merge conflicts in synced files, where that loses nothing. */
export function planWithMerge(run: Run): SyncPlan {
  const failures: Diagnostic[] = [];
  const first = attempt(failures, () => planWithEdits(run).plan);
  const conflicted = [...run.store.drafts.values()].filter(({ text }) => hasConflictMarkers(text));
  const unresolved = first ?? failedPlan(failures);
  if (conflicted.length === 0) return unresolved;

  const exists = (name: string): boolean => commitNamed(run.store.root, name) !== undefined;
  const ours = planSide(run, conflicted, '$1', 'HEAD');
  const theirs = ours && planSide(run, conflicted, '$2', THEIR_COMMITS.find(exists) ?? 'HEAD');
  if (!ours || !theirs) return unresolved;
  const differing = ours.plan.contents.filter(({ realPath }) => !agree(ours, theirs, realPath)).map(({ name }) => name);
  if (differing.length > 0) {
    // The files that would come out right are resolved by the next sync, so only the others need attention.
    const diagnostics = unresolved.diagnostics.filter(
      ({ code, file = '' }) => code !== 'merge-conflict' || differing.includes(file),
    );
    return hasErrors(diagnostics) ? { ...unresolved, diagnostics } : unresolved;
  }
  const notes = conflicted.map(({ name }) => ({
    file: name,
    message: `The merge conflict in ${name} is resolved, because a sync makes both sides the same. Stage it with \`git add\`.`,
  }));
  const { plan } = ours;
  const diagnostics = [...plan.diagnostics, ...theirs.plan.diagnostics.filter(({ code }) => code === 'edit-replaced')];
  // Whoever only their side had, and the input lacks, is gone without any change to our side.
  const leaversOf = ({ path, changes }: PlannedFile): Change[] =>
    (theirs.plan.files.find((file) => file.path === path)?.changes ?? []).filter(
      ({ person, to }) => person && to === null && !changes.some((change) => change.person === person),
    );
  const files = plan.files.map((file) => ({ ...file, changes: [...file.changes, ...leaversOf(file)] }));
  return { ...plan, files, diagnostics, notes: [...notes, ...(plan.notes ?? [])] };
}

function planSide(start: Run, conflicted: readonly TextDraft[], group: string, head: string): Side | undefined {
  const pending: Pending = {
    start,
    files: conflicted.map(({ name }) => ({ path: name, status: 'changed', changes: [] })),
    contents: conflicted.map(({ name, realPath, bytes, text, encode }) => {
      const after = encode(text.replace(CONFLICT, group));
      return { name, realPath, before: bytes, after, isSynced: true };
    }),
  };
  // If a side cannot be synced, the conflict stays an error.
  const side = attempt([], () => planWithEdits(runAfter(pending), { side: head }));
  return side && !hasErrors(side.plan.diagnostics)
    ? { ...side, plan: withPendingEdits(pending, side.plan) }
    : undefined;
}

/** Whether both sides of a file have the same data after a sync, and our side has all the comments of their side. */
function agree(ours: Side, theirs: Side, path: string): boolean {
  const [our = '', their = ''] = [ours, theirs].map(({ plan }) => {
    const content = plan.contents.find(({ realPath }) => realPath === path);
    return content && decode(content.after ?? content.before ?? new Uint8Array(), content.name).text;
  });
  const syntax = ours.run.store.drafts.get(path)?.syntax;
  if (our === their || !syntax) return our === their;
  const comments = their.match(/(?:^|\s)(?:#|\/\/ |<!--).*/gm) ?? [];
  const dataOf = (text: string): string => fingerprint(inAnyOrder(syntax.parse(text).data));
  return comments.every((comment) => our.includes(comment.trim())) && dataOf(our) === dataOf(their);
}

function inAnyOrder(value: Value): Value {
  if (isList(value)) return value.map((entry) => fingerprint(inAnyOrder(entry))).sort();
  if (!isTable(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, inAnyOrder(part)]));
}
