import { attempt, type Diagnostic, error, messageOf } from '../diagnostics/diagnostic.js';
import { FileInUseError } from '../files/in-use.js';
import { orLockFailure } from '../files/lock.js';
import type { FileTree, StagedWrite, WriteLock } from '../files/tree.js';
import type { Content, SyncPlan } from './plan.js';

/** After another run, every file may have changed. Naming a few of them is enough. */
const MOST_NAMED = 10;

/**
 * Writes all changed files of a plan, or none of them. This is the only code that writes. Returns the errors, if any.
 */
export function apply(tree: FileTree, { contents, root, packages = [] }: SyncPlan): Diagnostic[] {
  if (contents.every(({ after }) => after === undefined)) return [];
  // Inputs are written first. If the write is then interrupted, a later sync completes it instead of undoing it.
  const inputs = new Set(packages.map(({ source }) => source));
  const ordered = contents.toSorted((a, b) => Number(inputs.has(b.name)) - Number(inputs.has(a.name)));
  const problems: Diagnostic[] = [];
  return attempt(problems, () => withLock(tree, root, (lock) => writeAll(tree, ordered, lock))) ?? problems;
}

/** Does `work` while no other run may write below `root`. */
function withLock<Result>(
  tree: FileTree,
  root: string | undefined,
  work: (lock: WriteLock | undefined) => Result,
): Result {
  const lock = root === undefined ? undefined : orLockFailure(() => tree.lock?.(root));
  try {
    return work(lock);
  } finally {
    orLockFailure(() => lock?.release());
  }
}

function writeAll(tree: FileTree, contents: readonly Content[], lock: WriteLock | undefined): Diagnostic[] {
  const changing = contents.filter(({ after }) => after);
  orLockFailure(() => lock?.announce(changing.map(({ realPath, before }) => ({ path: realPath, before }))));
  const problems: Diagnostic[] = [];
  const succeeds = (content: Content, failure: string, usualRemedy: string, step: () => void): boolean => {
    try {
      step();
      return true;
    } catch (cause) {
      const remedy = cause instanceof FileInUseError ? cause.remedy : usualRemedy;
      problems.push(error('write-failed', `${failure}: ${messageOf(cause)}`, remedy, { file: content.name }));
      return false;
    }
  };
  const writes = (content: Content, step: () => void): boolean =>
    succeeds(
      content,
      'It cannot be written',
      'Check the path, its permissions and the free space, and run somesy again.',
      step,
    );

  // Staging comes first, so that a likely failure such as a full disk happens before any file has changed.
  const staged: { content: Content; write: StagedWrite }[] = [];
  for (const content of changing) {
    const { realPath, after } = content;
    if (after && !writes(content, () => staged.push({ content, write: tree.stage(realPath, after) }))) break;
  }

  const check = (content: Content): void => {
    if (isAsRead(tree, content)) return;
    problems.push(
      error('changed-meanwhile', 'The file changed after somesy read it.', 'Run somesy again.', { file: content.name }),
    );
  };
  if (problems.length === 0) {
    for (const content of contents) if (problems.length < MOST_NAMED) writes(content, () => check(content));
  }
  if (problems.length === 0) attempt(problems, () => orLockFailure(() => lock?.markStaged()));

  const touched: Content[] = [];
  for (const { content, write } of staged) {
    if (problems.length > 0) break;
    touched.push(content);
    writes(content, () => write.commit());
  }
  if (problems.length === 0) return problems;

  for (const content of touched.reverse()) {
    succeeds(content, 'Its old content cannot be restored', 'Restore it from version control.', () =>
      restore(tree, content),
    );
  }
  for (const { content, write } of staged.reverse()) {
    succeeds(content, 'A temporary file beside it cannot be removed', 'Remove the file .somesy-*.tmp.', () =>
      write.discard(),
    );
  }
  return problems;
}

function isAsRead(tree: FileTree, { realPath, before }: Content): boolean {
  if (!tree.stat(realPath)) return before === undefined;
  return before !== undefined && Buffer.compare(tree.read(realPath), before) === 0;
}

function restore(tree: FileTree, content: Content): void {
  if (isAsRead(tree, content)) return;
  if (!content.before) {
    tree.remove(content.realPath);
    return;
  }
  const write = tree.stage(content.realPath, content.before);
  try {
    write.commit();
  } finally {
    write.discard();
  }
}
