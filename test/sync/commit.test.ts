import { chmodSync } from 'node:fs';
import { expect, onTestFinished, vi } from 'vitest';
import { input, project } from '../project.js';
import { runTool, testWith } from '../tools.js';

const test = testWith('git');

async function released(tags, files = {}) {
  const folder = project({ 'somesy.toml': input(), 'notes.txt': 'old\n', ...files });
  await folder.sync();
  folder.commit();
  const git = (...args) => folder.tool('git', ...args).trimEnd();
  git('config', 'user.name', 'Jane Doe');
  git('config', 'user.email', 'jane@example.org');
  for (const tag of tags) git('tag', tag);
  return { ...folder, git };
}

test('the commit has the changed files and nothing else, and the tag has the last prefix', async () => {
  const lock = '{"name": "tool", "version": "1.0.0", "lockfileVersion": 3}';
  const files = { 'package.json': '{"name": "tool"}', 'package-lock.json': lock, '.gitignore': 'package-lock.json\n' };
  const folder = await released(['release-1.0.0', 'v6.3-docs'], files);
  folder.write({ 'notes.txt': 'staged\n' });
  folder.git('add', 'notes.txt');
  expect((await folder.ok('bump', 'minor', '--tag')).stdout).toContain(
    'Committed "Release 1.1.0". Tagged release-1.1.0.',
  );
  expect(folder.git('show', '--name-only', '--format=%s', 'release-1.1.0^{commit}').split(/\n+/)).toEqual([
    ...['Release 1.1.0', 'CITATION.cff', 'codemeta.json', 'package.json', 'somesy.toml'],
  ]);
  expect([folder.git('status', '--porcelain'), folder.json('package-lock.json').version]).toEqual([
    'M  notes.txt',
    '1.1.0',
  ]);
});

test('a first tag gets a v, --commit makes none, and --dry-run does nothing', async () => {
  const folder = await released([]);
  await folder.ok('bump', 'patch', '--commit');
  await folder.ok('bump', 'patch', '--tag');
  await folder.ok('bump', 'patch', '--tag', '--dry-run');
  expect([folder.git('tag'), folder.git('log', '--format=%s')]).toEqual([
    'v1.0.2',
    'Release 1.0.2\nRelease 1.0.1\nChange',
  ]);
});

test('a package is tagged under its own name', async () => {
  const config = 'packages = ["a"]\ninherit = ["license"]';
  const folder = await released(['v1.0.0', 'a@3.0.0'], {
    'somesy.toml': input({ config }),
    'a/package.json': '{"name": "a", "version": "3.0.0"}',
  });
  await folder.ok('bump', 'major', '--in', 'a', '--tag');
  expect(folder.git('tag', '--points-at', 'HEAD')).toBe('a@4.0.0');
});

test('other work in a file, a tag that exists, and no repository are refused beforehand', async () => {
  const folder = await released(['v1.0.0', 'v2.0.0']);
  expect(await folder.refuses('bump', 'major', '--tag')).toContain('The tag v2.0.0 exists already');
  folder.write({ 'CITATION.cff': `# mine\n${folder.text('CITATION.cff')}` });
  expect(await folder.refuses('bump', 'minor', '--commit')).toContain(
    'CITATION.cff: error [git-failed] The file has uncommitted',
  );
  expect(await project({ 'somesy.toml': input() }).refuses('bump', 'minor', '--commit')).toContain('no git work tree');
});

test('a hook that refuses the commit is quoted, and no tag is made', async () => {
  const folder = await released([]);
  folder.write({ '.git/hooks/pre-commit': '#!/bin/sh\necho Not today >&2\nexit 1\n' });
  chmodSync(folder.path('.git/hooks/pre-commit'), 0o755);
  const { status, stderr } = await folder.run('bump', 'minor', '--tag');
  expect([status, folder.git('tag')]).toEqual([2, '']);
  expect(stderr).toContain('The files are written, but git could not commit: Not today');
});

test('a higher release tag is a warning, which from-git mends', async () => {
  const folder = await released(['v1.0.0', 'v6.3-docs', 'docs-7.0', 'v2.0.0.dev1']);
  await folder.ok('check', '--git', '--strict');
  folder.git('tag', 'v1.10.0');
  folder.git('tag', 'v1.9.0');
  expect((await folder.ok('check', '--git')).stderr).toContain(
    '[version-behind-tag] The version is "1.0.0", but v1.10.0',
  );
  await folder.ok('bump', 'from-git');
  expect(folder.json('codemeta.json').version).toBe('1.10.0');
  await folder.ok('check', '--git', '--strict');
  expect(await (await released([])).refuses('bump', 'from-git')).toContain('HEAD reaches no release tag');
});

test('a mistyped tag does not count once a later release is tagged', async () => {
  const folder = await released(['v1.0.0', 'v14.1']);
  folder.commit();
  folder.git('tag', 'v1.4.5');
  await folder.ok('bump', 'from-git');
  expect(folder.json('codemeta.json').version).toBe('1.4.5');
  await folder.ok('check', '--git', '--strict');
});

test("a package's tags are found by its manifest's name, and are not the project's", async () => {
  const folder = await released(['@example/tool-core@2.0.0'], {
    'somesy.toml': input({ config: 'packages = ["core"]\ninherit = ["license"]' }),
    'core/package.json': '{"name": "@example/tool-core", "version": "2.0.0"}',
  });
  expect((await folder.ok('bump', 'minor', '--in', 'core', '--tag')).stdout).toContain(
    'Tagged @example/tool-core@2.1.0.',
  );
  expect(await folder.refuses('bump', 'from-git')).toContain('HEAD reaches no release tag');
  expect((await folder.ok('check', '--git')).stderr).not.toContain('version-behind-tag');
  expect((await folder.ok('bump', 'minor', '--tag')).stdout).toContain('Tagged v1.1.0.');
});

test.each(['core/package.json', 'core\\package.json'])(
  'with the version from %s, the tags of core count',
  async (file) => {
    const folder = await released(['core-v2.0.0'], {
      'somesy.toml': input({
        version: undefined,
        config: `packages = ["core", "cli"]\ninherit = ["license"]\nversion_from = '${file}'`,
      }),
      'core/package.json': '{"name": "core", "version": "1.0.0"}',
      'cli/package.json': '{"name": "cli", "version": "5.0.0"}',
    });
    expect((await folder.ok('check', '--git')).stderr).toContain('but core-v2.0.0 is tagged already');
  },
);

test('no tag is made during a rebase', async () => {
  const folder = await released(['v1.0.0']);
  folder.commit();
  folder.git('-c', 'sequence.editor=echo break >', 'rebase', '--interactive', 'v1.0.0');
  expect(await folder.refuses('bump', 'minor', '--tag')).toContain('A rebase is under way');
  folder.git('rebase', '--abort');
  await folder.ok('bump', 'minor', '--tag');
});

test('a backport is not behind the main line, but it is behind a later backport', async () => {
  const folder = await released(['v1.0.0']);
  await folder.ok('bump', 'minor', '--tag');
  folder.git('checkout', '-b', 'backports', 'v1.0.0');
  expect((await folder.ok('check', '--git')).stderr).toContain('v1.1.0 is tagged already');
  await folder.ok('bump', 'patch', '--tag');
  await folder.ok('check', '--git', '--strict');
  await folder.ok('bump', 'patch', '--tag');
  folder.git('checkout', 'v1.0.1');
  expect((await folder.ok('check', '--git')).stderr).toContain('v1.0.2 is tagged already');
});

test('a date from before the previous release is a warning, which a bump to the same version mends', async () => {
  const folder = await released([]);
  const env = { GIT_COMMITTER_DATE: '2025-06-01T12:00:00Z' };
  runTool(['git', 'commit', '--allow-empty', '-m', 'Release'], { cwd: folder.root, env });
  folder.git('tag', 'v0.9.0');
  folder.write({ 'CITATION.cff': `${folder.text('CITATION.cff')}date-released: 2025-05-31\n` });
  expect((await folder.ok('check', '--git')).stderr).toContain(
    '[stale-date] The date of 1.0.0 is 2025-05-31, but the release before it, v0.9.0, is from 2025-06-01.',
  );
  await folder.ok('bump', '1.0.0', '--date', '2025-06-01');
  await folder.ok('check', '--git', '--strict');
});

test('a step without a version names the last release', async () => {
  const folder = await released(['v1.3.0', 'v1.4.0'], { 'somesy.toml': input({ version: undefined }) });
  expect(await folder.refuses('bump', 'minor')).toContain(
    'The last release is tagged v1.4.0. Give the whole new version, as in `somesy bump 1.5.0`.',
  );
});

test('without git, that is what the commands say', async () => {
  const folder = await released(['v1.0.0']);
  vi.stubEnv('PATH', folder.root);
  onTestFinished(() => vi.unstubAllEnvs());
  for (const command of ['bump minor --tag', 'bump from-git', 'check --git', 'check --staged']) {
    expect((await folder.run(...command.split(' '))).stderr).toContain('git is not installed');
  }
});
