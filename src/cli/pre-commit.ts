import { git } from '../files/git.js';
import type { SyncPlan } from '../sync/plan.js';
import type { Call } from './command.js';

// pre-commit stops a commit if a hook changes a tracked file. It does not notice untracked files, so somesy must.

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

/**
 * Whether the hook should do nothing. pre-commit runs it in every installed stage, but files must not be edited during
 * a checkout or while the commit message is written.
 */
export function isStageWithoutEdits(call: Call, args: readonly string[]): boolean {
  if (!isUnderPreCommit(call)) return false;
  // Our .pre-commit-hooks.yaml asks for the file with the commit message, which only the two message stages pass.
  if (/(?:COMMIT_EDITMSG|MERGE_MSG)$/.test(args.at(-1) ?? '')) return true;
  return call.writes && OTHER_STAGES.some((name) => call.env[`PRE_COMMIT_${name}`]);
}

/**
 * Whether the project is in sync only because of a file that git neither tracks nor ignores. An earlier attempt at this
 * commit may have created it. In that case the staged files are checked instead.
 */
export function commitLacksFiles(call: Call, { files, packages }: SyncPlan): boolean {
  // git sets this variable for the hooks of a commit. It is missing if someone calls `pre-commit run` by hand.
  if (!isUnderPreCommit(call) || !call.env.GIT_INDEX_FILE) return false;
  if (files.some(({ status }) => status !== 'unchanged')) return false;
  const listed = (...flags: string[]): Set<string> => new Set(git(call.cwd, 'ls-files', '-z', ...flags)?.split('\0'));
  const tracked = listed();
  const untracked = files.filter(({ path }) => !tracked.has(path));
  if (untracked.length === 0 || !tracked.has(packages?.[0]?.source ?? '')) return false;
  const stageable = listed('--others', '--exclude-standard');
  return untracked.some(({ path }) => stageable.has(path));
}
