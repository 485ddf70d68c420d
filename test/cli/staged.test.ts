import { rmSync } from 'node:fs';
import { expect, onTestFinished, vi } from 'vitest';
import { input, project } from '../project.js';
import { symlink, testWith } from '../tools.js';

const test = testWith('git');
const manifest = (version) => `{ "name": "a", "version": "${version}" }\n`;
const source = (version) =>
  input({ version, config: 'packages = "p/*"\ninherit = ["version"]\nno_sync_cff = true\nno_sync_codemeta = true' });
const stale = (advice) =>
  `p/a/package.json:1: version: found "0.9.0", wanted "1.0.0"\n1 of 1 file out of sync. ${advice}, and stage these files.\n`;
const STALE = stale('To keep the edit, run `somesy sync --from p/a/package.json`');

function committed(files = {}) {
  const folder = project({ 'somesy.toml': source('1.0.0'), 'p/a/package.json': manifest('1.0.0'), ...files });
  folder.commit();
  return folder;
}

test('unstaged and untracked changes do not count, in either direction', async () => {
  const folder = committed();
  folder.write({
    'somesy.toml': source('2.0.0'),
    'p/b/package.json': manifest('0.1.0'),
    'p/c/package.json': manifest('0.1.0'),
  });
  folder.tool('git', 'add', '--intent-to-add', 'p/c');
  rmSync(folder.path('p/a'), { recursive: true });
  expect((await folder.ok('check', '--staged')).stdout).toBe('1 file in sync.\n');

  folder.write({ 'p/a/package.json': manifest('0.9.0') });
  folder.tool('git', 'add', 'p/a');
  folder.write({ 'p/a/package.json': manifest('1.0.0') });
  expect(await folder.run('check', '--staged')).toMatchObject({ status: 1, stdout: STALE });
  expect((await folder.run('check', '--staged', { cwd: 'p' })).stdout).toBe(STALE.replaceAll('p/a/', 'a/'));
});

test.each(['--assume-unchanged', '--skip-worktree'])('a file marked %s is read from git', async (mark) => {
  const folder = committed({ 'p/a/package.json': manifest('0.9.0') });
  folder.tool('git', 'update-index', mark, 'p/a/package.json');
  await folder.ok('sync');
  expect((await folder.run('check', '--staged')).stdout).toBe(STALE);
});

test('a link leads where the staged link does', async () => {
  const folder = committed({ 'old/package.json': manifest('0.9.0'), 'new/package.json': manifest('1.0.0') });
  const link = (target) => {
    rmSync(folder.path('p/a'), { recursive: true });
    symlink(target, folder.path('p/a'));
  };
  link('../old');
  folder.tool('git', 'add', '-A');
  link('../new');
  expect((await folder.run('check', '--staged')).stdout).toBe(stale('Run `somesy sync`'));
});

test('GIT_INDEX_FILE names the index', async () => {
  const folder = committed();
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('GIT_INDEX_FILE', folder.path('.git/other-index'));
  folder.write({ 'p/a/package.json': manifest('0.9.0') });
  folder.tool('git', 'add', '-A');
  expect((await folder.run('check', '--staged')).stdout).toBe(STALE);
  vi.unstubAllEnvs();
  await folder.ok('check', '--staged');
});

test('before the first commit, and before there is a repository', async () => {
  const folder = project({ 'somesy.toml': input() });
  expect(await folder.refuses('check', '--staged')).toContain(
    '[git-failed] `git rev-parse` failed: fatal: not a git repository',
  );
  folder.tool('git', 'init', '-q');
  expect(await folder.refuses('check', '--staged')).toContain('Stage it with `git add`');
  folder.tool('git', 'add', '-A');
  await folder.ok('sync');
  expect((await folder.run('check', '--staged')).stdout).toContain('CITATION.cff: the file is missing');
  folder.tool('git', 'add', '-A');
  await folder.ok('check', '--staged');
});

test('an unresolved conflict is an error', async () => {
  const folder = committed({ 'p/a/package.json': manifest('0.1.0') });
  folder.write({ 'p/a/package.json': manifest('0.2.0') });
  folder.commit();
  folder.write({ 'p/a/package.json': manifest('0.3.0') });
  folder.commit();
  expect(() => folder.tool('git', '-c', 'user.name=J', '-c', 'user.email=j@example.org', 'revert', 'HEAD~')).toThrow(
    'CONFLICT',
  );
  folder.write({ 'p/a/package.json': manifest('1.0.0') });
  expect(await folder.refuses('check', '--staged')).toContain('[merge-conflict]');
});
