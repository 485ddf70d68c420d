import { spawnSync } from 'node:child_process';
import { fail } from '../diagnostics/diagnostic.js';

/** What git prints. Nothing if git is missing or refuses, as it does outside a repository or without commits. */
export function git(cwd: string, ...args: string[]): string | undefined {
  const result = spawnSync('git', args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/** What git prints, for work that cannot do without it. */
export function requireGit(cwd: string, args: readonly string[], input = ''): Buffer {
  const { status, stdout, stderr, error } = spawnSync('git', args, { cwd, input, maxBuffer: 1 << 30 });
  if (status === 0 && !error) return stdout;
  const reason = (stderr?.toString().trim() || error?.message) ?? `exit status ${status}`;
  return fail(
    'git-failed',
    `\`git ${args[0]}\` failed: ${reason}`,
    'This needs git, and a repository that it accepts.',
  );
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
