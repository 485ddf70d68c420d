import { git } from '../files/git.js';
import type { SyncPlan } from '../sync/plan.js';
import type { Call } from './command.js';

// pre-commit stops a commit if a hook changes a tracked file. It does not see the others, so somesy must.

/** A command line has a limit. */
const MOST_PATHS = 200;

export function asStaged(call: Call): Call {
  return { ...call, flags: new Map([...call.flags, ['staged', ['']]]) };
}

/** pre-commit sets this for its hooks. */
export function isUnderPreCommit({ env }: Call): boolean {
  return env.PRE_COMMIT === '1';
}

/**
 * Whether a plan is in sync only thanks to a file that git neither tracks nor ignores, such as one that an earlier
 * try at this commit has created. Then what is staged decides.
 */
export function commitLacksFiles(call: Call, { files, packages }: SyncPlan): boolean {
  // git sets this for the hooks of a commit. `pre-commit run` by hand commits nothing.
  if (!isUnderPreCommit(call) || !call.env.GIT_INDEX_FILE) return false;
  if (files.some(({ status }) => status !== 'unchanged')) return false;
  const tracked = new Set(git(call.cwd, 'ls-files', '-z')?.split('\0'));
  const untracked = files
    .map(({ path }) => path)
    .filter((path) => !tracked.has(path))
    .slice(0, MOST_PATHS);
  if (untracked.length === 0 || !tracked.has(packages?.[0]?.source ?? '')) return false;
  return Boolean(
    git(call.cwd, '--literal-pathspecs', 'ls-files', '--others', '--exclude-standard', '--', ...untracked),
  );
}
