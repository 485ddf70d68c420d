import { fail } from '../diagnostics/diagnostic.js';

export interface GitResult {
  /** What git has printed, even if it failed. */
  readonly output: Buffer;
  /** Why it failed. Nothing if it did not. */
  readonly failure: string | undefined;
}

export function runGit(cwd: string, args: readonly string[], input = ''): GitResult {
  // Most runs start no process, and an import would load this module for all of them.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status, stdout, stderr, error } = spawnSync('git', args, { cwd, input, maxBuffer: 1 << 30 });
  // Without a process there are no streams, whatever the types say.
  const output = stdout ?? Buffer.alloc(0);
  if (status === 0 && !error) return { output, failure: undefined };
  return { output, failure: stderr?.toString().trim() || (error?.message ?? `exit status ${status}`) };
}

/** What git prints. Nothing if git is missing or refuses, as it does outside a repository or without commits. */
export function git(cwd: string, ...args: string[]): string | undefined {
  const { output, failure } = runGit(cwd, args);
  return failure === undefined ? output.toString().trim() : undefined;
}

/** What git prints, for work that cannot do without it. */
export function requireGit(cwd: string, args: readonly string[], input?: string): Buffer {
  const { output, failure } = runGit(cwd, args, input);
  if (failure === undefined) return output;
  return fail(
    'git-failed',
    `\`git ${args[0]}\` failed: ${failure}`,
    'This needs git, and a repository that it accepts.',
  );
}

/**
 * The files in what `git cat-file --batch` prints, in the order of the questions, with a gap for anything else:
 * https://git-scm.com/docs/git-cat-file#_batch_output
 */
export function blobsIn(output: Buffer): (Buffer | undefined)[] {
  const blobs: (Buffer | undefined)[] = [];
  for (let at = 0, end = output.indexOf('\n'); end >= 0; end = output.indexOf('\n', at)) {
    const [, kind, size] = /^[\da-f]+ (\w+) (\d+)$/.exec(output.toString('latin1', at, end)) ?? [];
    at = size === undefined ? end + 1 : end + Number(size) + 2;
    blobs.push(kind === 'blob' ? output.subarray(end + 1, at - 1) : undefined);
  }
  return blobs;
}

export interface Committer {
  readonly name: string;
  readonly email: string;
  readonly commits: number;
}

const BOT =
  /\[bot\]|(?:^|[\s._-])bot(?:$|[\s@._-])|^(?:dependabot|renovate|github[- ]actions?|pre-commit-ci|greenkeeper|imgbot|weblate)\b|^actions?@github\.com$/i;

/** The people who wrote the commits under `cwd`, as `.mailmap` names them, the most active first. */
export function commitAuthors(cwd: string): Committer[] | undefined {
  const format = '--format=%aN%x09%aE';
  // In a package's folder only its own history counts. At the top, commits that change no file count as well.
  const scope = git(cwd, 'rev-parse', '--show-prefix') ? ['--', '.'] : [];
  const log = git(cwd, 'log', '--no-show-signature', '--reverse', format, ...scope);
  if (log === undefined) return undefined;
  const counts = new Map<string, number>();
  for (const line of log.split('\n')) counts.set(line, (counts.get(line) ?? 0) + 1);
  return [...counts]
    .map(([line, commits]) => ({ name: line.split('\t')[0] ?? '', email: line.split('\t')[1] ?? '', commits }))
    .filter(({ name, email }) => name !== '' && !BOT.test(name) && !BOT.test(email))
    .sort((a, b) => b.commits - a.commits);
}
