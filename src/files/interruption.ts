import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { hasLockFolder, isInterrupted, orLockFailure, takeLock } from './lock.js';
import type { Recovery } from './tree.js';

const RECOVERIES: Readonly<Record<Recovery, [message: string, remedy: string]>> = {
  completed: [
    'An earlier run was killed while it wrote. Its changes are now complete.',
    'If it was a bump, it has counted: each further bump raises the version again.',
  ],
  discarded: [
    'An earlier run was killed. Its temporary files are now removed, and its changes are not made.',
    'Repeat it if you still want them.',
  ],
};

/**
 * Starts a run after waiting for any other run that is writing. If an earlier run was killed while it wrote, this
 * warns, and if `writes` is true it also finishes that work.
 */
export function startAfterOtherRuns<Run extends { readonly store: { readonly root: string } }>(
  start: () => Run,
  writes: boolean,
): { run: Run; warnings: Diagnostic[] } {
  const first = start();
  const { root } = first.store;
  if (!hasLockFolder(root)) return { run: first, warnings: [] };
  const warnings = orLockFailure(() => (writes ? finishInterrupted(root) : noteInterrupted(root)));
  // The run is started again, because the input may have changed in the meantime.
  return { run: start(), warnings };
}

/** Whether a warning says that the changes of a killed run have been completed. */
export function isCompletion({ code, message }: Diagnostic): boolean {
  return code === 'interrupted-run' && message === RECOVERIES.completed[0];
}

function finishInterrupted(root: string): Diagnostic[] {
  const lock = takeLock(root);
  lock?.release();
  return lock?.recovery ? [warning('interrupted-run', ...RECOVERIES[lock.recovery])] : [];
}

function noteInterrupted(root: string): Diagnostic[] {
  if (!isInterrupted(root)) return [];
  const message = 'An earlier run was killed while it wrote, so its changes may be half made.';
  return [
    warning('interrupted-run', message, 'Run `somesy sync`, which finishes them and removes its temporary files.'),
  ];
}
