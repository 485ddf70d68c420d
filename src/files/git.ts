import { fail } from '../diagnostics/diagnostic.js';

export interface GitResult {
  /** What git has printed, even if it failed. */
  readonly output: Buffer;
  /** The reason why git failed, or `undefined` if it succeeded. */
  readonly failure: string | undefined;
}

const NO_GIT = 'git is not installed, or not on the PATH.';

export function runGit(cwd: string, args: readonly string[], input = ''): GitResult {
  // Most runs start no process, and an import would load this module for all of them.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status, stdout, stderr, error } = spawnSync('git', args, { cwd, input, maxBuffer: 1 << 30 });
  // If git could not be started, `stdout` and `stderr` are null, although their types do not say so.
  const output = stdout ?? Buffer.alloc(0);
  if (status === 0 && !error) return { output, failure: undefined };
  if (error && 'code' in error && error.code === 'ENOENT') return { output, failure: NO_GIT };
  return { output, failure: stderr?.toString().trim() || (error?.message ?? `exit status ${status}`) };
}

/** The output of git. It is `undefined` if git is missing or fails, as it does outside a repository. */
export function git(cwd: string, ...args: string[]): string | undefined {
  const { output, failure } = runGit(cwd, args);
  return failure === undefined ? output.toString().trim() : undefined;
}

/** The message and remedy for a machine without git. Call this once git has failed, to tell that cause from others. */
export function withoutGit(cwd: string): [message: string, remedy: string] | undefined {
  return runGit(cwd, ['--version']).failure === NO_GIT ? [NO_GIT, 'Install git.'] : undefined;
}

/** The output of git. If git is missing or fails, the work ends with an error. */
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
 * Splits the output of `git cat-file --batch` into files, in the order in which they were requested. Anything that is
 * not a file gives `undefined`. https://git-scm.com/docs/git-cat-file#_batch_output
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

/** Signs of a program in the name or the email of a commit's author. Talbot and Travis are people. */
const BOT_SIGNS = [
  /\[bot\]|(?:^|[\s._-])bot(?:$|[\s@._-])/i,
  /[a-z]Bot\b/,
  /^auto(?:mat(?:ed|ic|ion)|[ -]?(?:commit|update|deploy))\b|^(?:\S+ )?CI(?: user| runner)?$/i,
  /^(?:dependabot|renovate|git(?:hub|lab)[- ](?:action|ci|runner)s?|pre-commit-ci|greenkeeper|imgbot|weblate)\b/i,
  /^(?:compathelper\b|(?:github|copilot|documenter\.jl|semantic-release|root|runner)$)/i,
  /^(?:actions?@(?:users\.noreply\.)?github\.com|noreply@anthropic\.com|badger@.*)$/i,
];

function isBot({ name, email }: Committer): boolean {
  return BOT_SIGNS.some((sign) => sign.test(name) || sign.test(email));
}

/** The authors of the commits under `cwd`, with their names from `.mailmap`. The most active author comes first. */
export function commitAuthors(cwd: string): Committer[] | undefined {
  const format = '--format=%aN%x09%aE';
  // In a subfolder, only the commits that change it count. At the top, all commits count, including empty ones.
  const scope = git(cwd, 'rev-parse', '--show-prefix') ? ['--', '.'] : [];
  const log = git(cwd, 'log', '--no-show-signature', '--reverse', format, ...scope);
  if (log === undefined) return undefined;
  const counts = new Map<string, number>();
  for (const line of log.split('\n')) counts.set(line, (counts.get(line) ?? 0) + 1);
  return [...counts]
    .map(([line, commits]) => ({ name: line.split('\t')[0] ?? '', email: line.split('\t')[1] ?? '', commits }))
    .filter((committer) => committer.name !== '' && !isBot(committer))
    .sort((a, b) => b.commits - a.commits);
}

/** Those of `paths` that git ignores. Outside a work tree there are none. */
export function ignoredAmong(cwd: string, paths: readonly string[]): string[] {
  // The exit status is not checked, because it is 1 if no file is ignored.
  const { output } = runGit(cwd, ['check-ignore', '--stdin', '-z'], paths.join('\0'));
  return output.toString().split('\0').filter(Boolean);
}
