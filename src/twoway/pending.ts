// A two-way sync works in steps, and each step needs the files as the steps before it would leave them. So the edits
// so far are laid over the file tree, and at the end they become part of the command's one plan.

import { Failure, hasErrors } from '../diagnostics/diagnostic.js';
import type { Store } from '../drafts/store.js';
import type { FileTree } from '../files/tree.js';
import { requireInput } from '../input/discover.js';
import type { PlannedFile } from '../sync/changes.js';
import { type Content, planClaims, type SyncPlan } from '../sync/plan.js';
import type { Run } from '../sync/run.js';

/** Other contents for some files, by real path. `undefined` makes a file absent. */
export type Files = ReadonlyMap<string, Uint8Array | undefined>;

export function isSameIn(some: Files, others: Files, path: string): boolean {
  const [a, b] = [some.get(path), others.get(path)];
  return a && b ? Buffer.compare(a, b) === 0 : a === b;
}

/** A run as it was started, and the edits that are planned for it so far. */
export interface Pending {
  readonly start: Run;
  readonly files: readonly PlannedFile[];
  readonly contents: readonly Content[];
}

export function nothingPending(start: Run): Pending {
  return { start, files: [], contents: [] };
}

/** A store that has read nothing yet, in which `files` take the place of those in the tree. */
export function freshStore(store: Store, files: Files = new Map()): Store {
  const { tree } = store;
  const replaced: FileTree = {
    ...tree,
    stat(path: string): ReturnType<FileTree['stat']> {
      const real = tree.realPath(path);
      const bytes = files.get(real);
      return files.has(real) ? bytes && { kind: 'file', size: bytes.length } : tree.stat(path);
    },
    read: (path: string, limit?: number): Uint8Array => files.get(tree.realPath(path)) ?? tree.read(path, limit),
  };
  return { ...store, tree: files.size > 0 ? replaced : tree, named: [...store.named], drafts: new Map() };
}

/** The same run from its start, with `files` in place of those in the tree. It fails if they leave no input. */
export function restart(run: Run, files?: Files): Run {
  const store = freshStore(run.store, files);
  return { ...run, store, file: requireInput(store, run.file.draft.path) };
}

/** A fresh run that sees the pending edits as if they were written. */
export function runAfter({ start, contents }: Pending): Run {
  return restart(start, new Map(contents.map(({ realPath, after }) => [realPath, after])));
}

/** Adds the edits that are claimed in `run`, which comes from `runAfter(pending)`. */
export function withClaims(pending: Pending, run: Run): Pending {
  const plan = planClaims(run.store, []);
  if (hasErrors(plan.diagnostics)) throw new Failure(plan.diagnostics);
  const { files, contents } = withPendingEdits(pending, plan);
  return { ...pending, files, contents: contents.filter(({ after }) => after) };
}

/** One plan for the pending edits and for `plan`, which was made on top of them. */
export function withPendingEdits(pending: Pending, plan: SyncPlan): SyncPlan {
  if (pending.contents.length === 0 || hasErrors(plan.diagnostics)) return plan;
  const contents = new Map(pending.contents.map((content) => [content.realPath, content]));
  for (const content of plan.contents) {
    const earlier = contents.get(content.realPath);
    const joined = earlier && { ...content, before: earlier.before, after: content.after ?? earlier.after };
    contents.set(content.realPath, joined ?? content);
  }
  const files = new Map(pending.files.map((file) => [file.path, file]));
  for (const file of plan.files) {
    const earlier = files.get(file.path);
    files.set(file.path, earlier ? { ...earlier, changes: [...earlier.changes, ...file.changes] } : file);
  }
  return { ...plan, files: [...files.values()], contents: [...contents.values()] };
}
