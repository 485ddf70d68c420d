// This implements `bump --commit` and `--tag`. Nothing is ever pushed.

import { resolve } from 'node:path';
import { fail } from '../diagnostics/diagnostic.js';
import { disk } from '../files/disk.js';
import { git, ignoredAmong, runGit, withoutGit } from '../files/git.js';
import { commitNamed } from '../files/history.js';
import { isInside, relativePath } from '../files/paths.js';
import type { SyncPlan } from './plan.js';

export interface ReleaseCommit {
  /** The top of the work tree. */
  readonly root: string;
  /** The paths are relative to `root`. */
  readonly paths: readonly string[];
  readonly message: string;
  readonly tag: string | undefined;
}

function refuse(message: string, remedy: string, file?: string): never {
  return fail('git-failed', message, `${remedy} Nothing was written.`, { file });
}

/** Fails if anything would stop the commit or add other work to it. This runs before any file is written. */
export function prepareCommit(
  root: string,
  { contents, editedFiles }: SyncPlan,
  message: string,
  tag: string | undefined,
): ReleaseCommit {
  if (git(root, 'rev-parse', '--is-inside-work-tree') !== 'true') {
    const [message, remedy] = withoutGit(root) ?? ['This is no git work tree.', 'Leave out --commit and --tag.'];
    refuse(message, remedy);
  }
  if (git(root, 'var', 'GIT_COMMITTER_IDENT') === undefined) {
    refuse('git does not know who you are.', 'Set user.name and user.email with `git config`.');
  }
  if (['MERGE_HEAD', 'CHERRY_PICK_HEAD'].some((name) => commitNamed(root, name))) {
    refuse('A merge is under way.', 'Finish it first.');
  }
  if (tag !== undefined) checkTag(root, tag);

  const changed = contents.filter(({ after }) => after);
  const outside = changed.find(({ realPath }) => !isInside(root, realPath));
  if (outside) refuse('This file is outside the work tree.', 'Leave out --commit and --tag.', outside.name);
  const all = changed.map(({ realPath }) => relativePath(root, realPath));
  // A lock file may be ignored by git.
  const ignored = new Set(ignoredAmong(root, all));
  const status = runGit(root, ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all']);
  if (status.failure !== undefined) refuse(`git cannot list the changes: ${status.failure}`, 'Mend the repository.');
  const dirty = new Set(
    status.output
      .toString()
      .split('\0')
      .map((line) => line.slice('XY '.length)),
  );
  // A file whose edit the input takes belongs into the commit too, even if the release does not change it.
  const unsaved = contents.find(
    ({ after, realPath }) => (after ?? editedFiles?.has(realPath)) && dirty.has(relativePath(root, realPath)),
  );
  if (unsaved) refuse('The file has uncommitted changes.', 'Commit or stash them first.', unsaved.name);
  return { root, paths: all.filter((path) => !ignored.has(path)), message, tag };
}

/** git has no command that tells this, and keeps the state of a rebase in one of two folders. */
function isRebasing(root: string): boolean {
  const folders = git(root, 'rev-parse', '--git-path', 'rebase-merge', '--git-path', 'rebase-apply')?.split('\n') ?? [];
  return folders.some((folder) => disk.stat(resolve(root, folder)));
}

function checkTag(root: string, tag: string): void {
  if (isRebasing(root)) refuse('A rebase is under way, which may yet throw this commit away.', 'Finish it first.');
  if (git(root, 'check-ref-format', `refs/tags/${tag}`) === undefined) {
    refuse(`git takes no tag called ${tag}.`, 'Use --commit, and tag by hand.');
  }
  if (git(root, 'rev-parse', '--quiet', '--verify', `refs/tags/${tag}`)) {
    refuse(`The tag ${tag} exists already.`, 'Choose another version, or delete that tag.');
  }
}

/** Commits the files, which are already written. Anything else that is staged stays staged. */
export function makeCommit({ root, paths, message, tag }: ReleaseCommit): void {
  const step = (what: string, args: readonly string[], input?: string): void => {
    const { output, failure } = runGit(root, args, input);
    if (failure === undefined) return;
    // git prints some of its reasons, such as that there is nothing to commit, as ordinary output.
    const reason = `${failure}\n${output}`.trim();
    fail(
      'git-failed',
      `The files are written, but git could not ${what}: ${reason}`,
      `Mend that, and ${what} by hand.`,
    );
  };
  // Each path is marked as literal by itself, because GIT_LITERAL_PATHSPECS would also affect the user's hooks.
  const pathspecs = paths.map((path) => `:(top,literal)${path}\0`).join('');
  const fromInput = ['--pathspec-from-file=-', '--pathspec-file-nul'];
  if (paths.length > 0) {
    step('commit', ['add', ...fromInput], pathspecs);
    step('commit', ['commit', '--quiet', '--only', '--message', message, ...fromInput], pathspecs);
  }
  if (tag !== undefined) step('tag', ['tag', '--annotate', '--message', message, '--', tag]);
}
