import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { executable } from '../executable.js';
import { input, project } from '../project.js';
import { testWith } from '../tools.js';

const somesy = await executable();
const shell = (folder, script) =>
  spawnSync('bash', ['-o', 'pipefail', '-c', script, somesy], { cwd: folder.root, encoding: 'utf8' });

test('get prints a value as it is', async () => {
  const folder = project({
    'somesy.toml': input({ version: '1.10', keywords: ['a b', 'c'], 'date-released': '2026-03-01' }),
  });
  const printed = [];
  for (const field of ['version', 'title', 'keywords', 'date-released', 'date_released'])
    printed.push((await folder.ok('get', field)).stdout);
  expect(printed).toEqual(['1.10\n', 'tool\n', 'a b\nc\n', '2026-03-01\n', '2026-03-01\n']);
  expect(await folder.refuses('get', 'doi')).toContain('[missing-value] The project has no `doi`.');
  expect(await folder.refuses('get', 'verison')).toContain('Did you mean `version`?');
  expect(await folder.refuses('get', 'colour')).toContain('Choose from name, title,');
});

test('text after two dashes is taken as it is', async () => {
  const folder = project({ 'somesy.toml': input() });
  await folder.ok('set', '--input_file', 'somesy.toml', 'description', '--', '--dry_run for all');
  expect((await folder.ok('get', 'description')).stdout).toBe('--dry_run for all\n');
});

test.each([
  ['"$0" fill -t name -o /dev/stdout | cat', 'tool'],
  ['echo first > log; "$0" fill -t name -o /dev/stdout >> log; cat log', 'first\ntool'],
  ['"$0" fill -t name -o >(cat); wait $!', 'tool'],
  ['mkfifo pipe; cat pipe & "$0" fill -t name -o pipe; wait; test -p pipe', 'tool'],
])('-o writes through: %s', (script, stdout) => {
  expect(shell(project({ 'somesy.toml': input(), name: '{{ project.name }}' }), script)).toMatchObject({
    status: 0,
    stdout,
    stderr: '',
  });
});

test.skipIf(!existsSync('/dev/full'))('a failure to print is no failure to sync', () => {
  const folder = project({ 'somesy.toml': input() });
  expect(shell(folder, '"$0" check > /dev/full').status).toBe(1);
  expect(shell(folder, '"$0" sync > /dev/full')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/cannot be printed: ENOSPC.* The files are written.\n$/),
  });
  expect(shell(folder, '"$0" bump minor -vv > /dev/full 2>&1').status).toBe(0);
  expect(folder.json('codemeta.json').version).toBe('1.1.0');
  // Here the output is the work.
  expect(shell(folder, '"$0" get version > /dev/full')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('[write-failed]'),
  });
});

testWith('git')('check --git warns of a higher release tag', async () => {
  const folder = project({ 'somesy.toml': input() });
  await folder.ok('sync');
  folder.commit();
  folder.tool('git', 'tag', 'v1.2.0');
  expect((await folder.ok('check', '--git')).stderr).toContain('[version-behind-tag]');
});
