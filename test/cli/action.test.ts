import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { column, section } from '../markdown.js';
import { input, project } from '../project.js';
import { runTool } from '../tools.js';

const ACTION = parse(readFileSync('action.yml', 'utf8'));

// GitHub unpacks the repository, which has no dist/. The first test builds it, with the packages that are here.
const actionPath = mkdtempSync(join(tmpdir(), 'somesy-action-'));
afterAll(() => rmSync(actionPath, { recursive: true }));
const sources = runTool(['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
for (const path of sources.filter((name) => name !== 'node_modules' && existsSync(name)))
  cpSync(path, join(actionPath, path));
symlinkSync(resolve('node_modules'), join(actionPath, 'node_modules'));

/** Runs the steps as a runner does, up to the first that fails. */
function runAction(folder, inputs = {}) {
  const expand = (text) =>
    text.replace(/\$\{\{ inputs\.(\S+) \}\}/g, (_, name) => inputs[name] ?? ACTION.inputs[name].default);
  let result = {};
  for (const { run, env = {} } of ACTION.runs.steps) {
    const own = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, expand(value)]));
    result = spawnSync('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', expand(run)], {
      cwd: folder.root,
      env: { ...process.env, GITHUB_ACTIONS: 'true', GITHUB_ACTION_PATH: actionPath, ...own },
      encoding: 'utf8',
    });
    if (result.status !== 0) break;
  }
  return result;
}

test('it annotates a difference by its path in the repository', async () => {
  const folder = project({ '.git/HEAD': '', 'my tool/somesy.toml': input() });
  await folder.ok('sync', { cwd: 'my tool' });
  expect(runAction(folder, { 'working-directory': 'my tool' })).toMatchObject({ status: 0, stdout: '' });
  await folder.ok('set', 'version', '1.1.0', { cwd: 'my tool' });
  for (const inputs of [{ 'working-directory': 'my tool' }, { 'input-file': 'my tool/somesy.toml' }]) {
    expect(runAction(folder, inputs)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^::error file=my tool\/CITATION.cff,line=\d+,.*wanted "1.1.0"$/m),
    });
  }
});

test('its switches and archives reach somesy', async () => {
  const folder = project({ 'somesy.toml': input(), 'dist/.keep': '' });
  await folder.ok('sync');
  expect(runAction(folder, { git: 'true' })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('git-unavailable'),
  });
  expect(runAction(folder, { git: 'true', strict: 'true' }).status).toBe(1);
  expect(runAction(folder, { strict: 'yes' })).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('true or false'),
  });
  folder.tool('tar', 'czf', 'dist/old one.tar.gz', 'CITATION.cff');
  await folder.ok('bump', 'minor');
  folder.tool('tar', 'czf', 'new one.tar.gz', 'CITATION.cff');
  const { status, stdout } = runAction(folder, { archives: 'new one.tar.gz\ndist/*.gz\n' });
  expect([status, stdout.match(/file=[^,]+/g)]).toEqual([1, ['file=dist/old one.tar.gz/CITATION.cff']]);
  folder.write({ 'dist/new/.keep': '' });
  folder.tool('tar', 'czf', 'dist/new/one.tar.gz', 'CITATION.cff');
  expect(runAction(folder, { archives: 'dist/**/*.gz' }).stdout).toContain('file=dist/old one.tar.gz/');
});

test.each(Object.keys(ACTION.inputs))('the input %s is never run as code', (name) => {
  const folder = project({ 'somesy.toml': input() });
  expect(runAction(folder, { [name]: '$(touch made)"; touch made; "' }).status).not.toBe(0);
  expect(Object.keys(folder.files())).toEqual(['somesy.toml']);
});

test('the manual lists its inputs', () => {
  expect(column(section('guides/hooks', 'GitHub Actions'), 0)).toEqual(Object.keys(ACTION.inputs));
});
