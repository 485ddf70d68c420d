import { git } from '../files/git.js';
import type { SyncPlan } from '../sync/plan.js';
import type { Call } from './command.js';

// pre-commit stops a commit if a hook changes a tracked file. It does not see the others, so somesy must.

export function asStaged(call: Call): Call {
  return { ...call, flags: new Map([...call.flags, ['staged', ['']]]) };
}

/** pre-commit sets this for its hooks. */
export function isUnderPreCommit({ env }: Pick<Call, 'env'>): boolean {
  return env.PRE_COMMIT === '1';
}

/** pre-commit sets one of these for post-checkout, post-merge, post-rewrite, pre-rebase and prepare-commit-msg. */
const OTHER_STAGES = [
  'CHECKOUT_TYPE',
  'IS_SQUASH_MERGE',
  'REWRITE_COMMAND',
  'PRE_REBASE_UPSTREAM',
  'COMMIT_MSG_SOURCE',
];

/** pre-commit runs a hook in every stage that is installed, but a checkout or a commit's message is no time to edit. */
export function isIdleStage(call: Call, args: readonly string[]): boolean {
  if (!isUnderPreCommit(call)) return false;
  // Our .pre-commit-hooks.yaml asks for the file with the message, which only commit-msg and prepare-commit-msg have.
  if (/(?:COMMIT_EDITMSG|MERGE_MSG)$/.test(args.at(-1) ?? '')) return true;
  return call.writes && OTHER_STAGES.some((name) => call.env[`PRE_COMMIT_${name}`]);
}

/**
 * Whether a plan is in sync only thanks to a file that git neither tracks nor ignores, such as one that an earlier
 * try at this commit has created. Then what is staged decides.
 */
export function commitLacksFiles(call: Call, { files, packages }: SyncPlan): boolean {
  // git sets this for the hooks of a commit. `pre-commit run` by hand commits nothing.
  if (!isUnderPreCommit(call) || !call.env.GIT_INDEX_FILE) return false;
  if (files.some(({ status }) => status !== 'unchanged')) return false;
  const listed = (...flags: string[]): Set<string> => new Set(git(call.cwd, 'ls-files', '-z', ...flags)?.split('\0'));
  const tracked = listed();
  const untracked = files.filter(({ path }) => !tracked.has(path));
  if (untracked.length === 0 || !tracked.has(packages?.[0]?.source ?? '')) return false;
  const stageable = listed('--others', '--exclude-standard');
  return untracked.some(({ path }) => stageable.has(path));
}
