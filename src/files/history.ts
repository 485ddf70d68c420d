import { blobsIn, git, runGit } from './git.js';
import { relativePath } from './paths.js';

/** Some files as a commit has them. */
export interface Revision {
  /** A name for the commit that git understands. */
  readonly commit: string;
  /**
   * The contents of the files, by their real paths. The value is `undefined` for a file that the commit does not have.
   */
  readonly files: ReadonlyMap<string, Uint8Array | undefined>;
  /** Names the branch that was merged in the step from this revision to the next newer one. It may not exist. */
  readonly merged: string;
}

/** In a partial clone, git would otherwise fetch the files that it lacks. */
const OFFLINE = ['-c', 'protocol.allow=never', '--literal-pathspecs'];

/** One question to git is about at most this many files. */
const MOST_FILES = 20_000;

/** The id of a commit such as `HEAD`, if there is one of that name. */
export function commitNamed(top: string, name: string): string | undefined {
  return git(top, 'rev-parse', '--quiet', '--verify', `${name}^{commit}`);
}

/**
 * Goes back through the history of some files: first as `head` has them, and then as they were before each commit that
 * changed one. It follows first parents, so the commits of a merged branch count as one. It ends early where git cannot
 * tell, and gives nothing if there is no such commit. git is asked only as far as the caller reads. With `since`, it
 * goes back no further than to that commit.
 */
export function* revisionsOf(top: string, head: string, paths: readonly string[], since?: string): Generator<Revision> {
  const commit = commitNamed(top, head);
  // git reads one name from each line.
  const known = paths.filter((path) => !path.includes('\n') && !relativePath(top, path).startsWith('../'));
  if (commit === undefined) return;
  yield* read(top, [{ commit, merged: head === 'HEAD' ? 'MERGE_HEAD' : '' }], known);

  const names = `${since ? `^${since}\n` : ''}--\n${known.map((path) => `${relativePath(top, path)}\n`).join('')}`;
  const largest = Math.ceil(MOST_FILES / known.length);
  // Most questions are answered by the last few commits, so the steps start small.
  for (let start = commit, size = 2; ; size = Math.min(size * 8, largest)) {
    const listing = runGit(top, [...OFFLINE, 'rev-list', '--first-parent', `-${size}`, start, '--stdin'], names);
    const commits = listing.failure === undefined ? (listing.output.toString().match(/\w+/g) ?? []) : [];
    const steps = commits.map((id) => ({ commit: `${id}^`, merged: `${id}^2` }));
    const revisions = read(top, steps, known);
    yield* revisions;
    if (revisions.length < size) return;
    start = `${commits.at(-1)}^`;
  }
}

function read(top: string, steps: readonly Omit<Revision, 'files'>[], paths: readonly string[]): Revision[] {
  if (steps.length === 0) return [];
  const questions = steps.flatMap(({ commit }) => paths.map((path) => `${commit}:${relativePath(top, path)}\n`));
  const { output, failure } = runGit(top, [...OFFLINE, 'cat-file', '--batch'], questions.join(''));
  if (failure !== undefined) return [];
  const blobs = blobsIn(output);
  return steps.map((step, row) => ({
    ...step,
    files: new Map(paths.map((path, column) => [path, blobs[row * paths.length + column]])),
  }));
}

/** The paths, from `top`, of the files that are new or changed since a commit. Untracked files count as new. */
export function filesChangedSince(top: string, commit: string): { added: string[]; changed: string[] } {
  const list = (...args: string[]): string[] => git(top, ...OFFLINE, ...args)?.match(/[^\0]+/g) ?? [];
  const since = (kind: string): string[] => list('diff-index', '-z', '--name-only', `--diff-filter=${kind}`, commit);
  return { added: [...since('A'), ...list('ls-files', '-z', '--others', '--exclude-standard')], changed: since('M') };
}

/** The texts of files at revisions, if git has them. The paths start at `cwd`. */
export function readAt(cwd: string, wanted: readonly { revision: string; file: string }[]): (string | undefined)[] {
  if (wanted.length === 0) return [];
  const questions = wanted.map(({ revision, file }) => `${revision}:./${file.replaceAll('\n', ' ')}\n`).join('');
  const blobs = blobsIn(runGit(cwd, [...OFFLINE, 'cat-file', '--batch'], questions).output);
  return wanted.map((_, index) => blobs[index]?.toString());
}
