import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, renameSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { apply, plan } from '../../src/index.js';
import { executable } from '../executable.js';
import { input, project } from '../project.js';

const somesy = await executable();
const MANIFESTS = ['a', 'b', 'c'].map((name) => `${name}/package.json`);
const CONFIG = 'packages = ["a", "b", "c"]\ninherit = ["version"]\nno_sync_cff = true\nno_sync_codemeta = true';

const monorepo = (options = {}) =>
  project({
    'somesy.toml': input({ config: CONFIG, ...options }),
    ...Object.fromEntries(MANIFESTS.map((path) => [path, `{ "name": "${path[0]}", "version": "1.0.0" }\n`])),
  });
const versions = (folder) => MANIFESTS.map((path) => folder.json(path).version).join();
const leftovers = (folder) => readdirSync(folder.root, { recursive: true }).filter((name) => name.includes('.somesy-'));

/** Node's arguments for a bump that sends itself a signal before its nth call of a function of `fs`. */
function bumpWith(folder, signal, name, nth) {
  const preload = folder.path('../preload.cjs');
  writeFileSync(
    preload,
    `const fs = require('node:fs'); const real = fs.${name}; let calls = 0;
    fs.${name} = (...args) => {
      if (++calls === ${nth}) { fs.writeSync(1, 'now'); process.kill(process.pid, '${signal}'); }
      return real(...args);
    };`,
  );
  return ['--require', preload, somesy, 'bump', 'major'];
}

function killBump(folder, name, nth) {
  expect(spawnSync('node', bumpWith(folder, 'SIGKILL', name, nth), { cwd: folder.root }).signal).toBe('SIGKILL');
  return folder;
}

test.each([
  ['renameSync', 1],
  ['renameSync', 2],
  ['renameSync', 4],
  ['rmSync', 1],
])('a bump that is killed at %s %i is completed by the next sync', async (name, nth) => {
  const folder = killBump(monorepo(), name, nth);
  expect((await folder.ok('sync')).stderr).toContain(
    '[interrupted-run] An earlier run was killed while it wrote. Its changes are now complete.',
  );
  expect([versions(folder), leftovers(folder)]).toEqual(['2.0.0,2.0.0,2.0.0', []]);
  expect(await folder.ok('check')).toMatchObject({ stderr: '' });
});

test('a killed bump that is repeated raises the version once', async () => {
  const folder = killBump(monorepo(), 'renameSync', 2);
  expect((await folder.ok('bump', 'major')).stderr).toMatch(/now complete\.\s+This bump stops/);
  expect([versions(folder), leftovers(folder)]).toEqual(['2.0.0,2.0.0,2.0.0', []]);
  await folder.ok('bump', 'major');
  expect(versions(folder)).toBe('3.0.0,3.0.0,3.0.0');
});

test('a repeated bump that should tag says that it has not', async () => {
  const folder = killBump(monorepo(), 'renameSync', 2);
  const stderr = expect.stringContaining('nothing is committed or tagged');
  expect(await folder.run('bump', 'major', '--tag')).toMatchObject({ status: 2, stderr });
  expect(versions(folder)).toBe('2.0.0,2.0.0,2.0.0');
});

test('a bump that is killed before it has changed a file can be repeated', async () => {
  const folder = killBump(monorepo(), 'chmodSync', 3);
  await folder.ok('bump', 'major');
  expect(versions(folder)).toBe('2.0.0,2.0.0,2.0.0');
});

test('a bump that is killed while it stages has changed nothing, and leaves nothing', async () => {
  const before = monorepo().files();
  const folder = killBump(monorepo(), 'chmodSync', 3);
  expect(leftovers(folder).filter((name) => name.endsWith('.tmp'))).toHaveLength(3);
  expect((await folder.ok('sync')).stderr).toContain('its changes are not made');
  expect([folder.files(), leftovers(folder)]).toEqual([before, []]);
});

test('commands that only read write nothing, and do not call it in sync', async () => {
  const folder = killBump(monorepo(), 'renameSync', 1);
  const before = folder.files();
  expect(await folder.run('check')).toMatchObject({
    status: 1,
    stdout: 'An earlier run is unfinished. Run `somesy sync`.\n',
  });
  expect(JSON.parse((await folder.run('check', '--format', 'json')).stdout).diagnostics).toMatchObject([
    { code: 'interrupted-run' },
  ]);
  expect((await folder.ok('sync', '--dry-run')).stderr).toContain('[interrupted-run]');
  expect((await folder.ok('status')).stdout).toContain('An earlier run is unfinished');
  expect((await folder.ok('get', 'version')).stderr).toContain('[interrupted-run]');
  expect(folder.files()).toEqual(before);
});

test('the library completes a bump that its plan would undo', () => {
  const folder = monorepo({
    version: undefined,
    config: `${CONFIG}\nversion_from = "package.json"\nskip.package_json = ["description", "license", "people"]`,
  });
  folder.write({ 'package.json': '{ "name": "tool", "version": "1.0.0" }\n' });
  killBump(folder, 'renameSync', 1);
  const planned = plan({ cwd: folder.root });
  expect(planned.diagnostics).toMatchObject([{ code: 'interrupted-run' }]);
  expect(apply(planned)).toEqual([]);
  expect([versions(folder), leftovers(folder)]).toEqual(['2.0.0,2.0.0,2.0.0', []]);
});

test('an edit made since the kill is kept', async () => {
  const folder = killBump(monorepo(), 'renameSync', 2);
  folder.write({ 'c/package.json': '{ "name": "c", "version": "1.0.0", "private": true }\n' });
  await folder.ok('sync');
  expect(folder.text('c/package.json')).toBe('{ "name": "c", "version": "2.0.0", "private": true }\n');
});

test('a bump that someone has taken back stays so', async () => {
  const before = monorepo().files();
  const folder = killBump(monorepo(), 'renameSync', 3);
  folder.write(before);
  await folder.ok('sync');
  expect(folder.files()).toEqual(before);
});

test('a completed write does not follow a link out of the project', async () => {
  const folder = killBump(monorepo(), 'renameSync', 2);
  renameSync(folder.path('c'), folder.path('../outside'));
  symlinkSync('../outside', folder.path('c'));
  expect((await folder.run('sync')).stderr).toContain('[outside-project]');
  expect(versions(folder)).toBe('2.0.0,2.0.0,1.0.0');
});

test('while one run writes, another does not', async () => {
  const folder = monorepo();
  folder.write({ 'somesy.toml': input({ config: CONFIG, version: '1.5.0' }) });
  const planned = plan({ cwd: folder.root });
  const first = spawn('node', bumpWith(folder, 'SIGSTOP', 'renameSync', 1), { cwd: folder.root });
  onTestFinished(() => void first.kill('SIGKILL'));
  await once(first.stdout, 'data');
  expect(await folder.refuses('bump', '7.0.0')).toContain('[locked]');
  expect(apply(planned)).toMatchObject([{ code: 'locked' }]);
  first.kill('SIGCONT');
  expect(await once(first, 'exit')).toEqual([0, null]);
  expect(apply(planned)).toContainEqual(expect.objectContaining({ code: 'changed-meanwhile' }));
  expect([versions(folder), leftovers(folder)]).toEqual(['2.0.0,2.0.0,2.0.0', []]);
});

test('the lock of another machine holds for two minutes', async () => {
  const folder = monorepo();
  const journal = '.somesy-lock/1-1-abc-elsewhere.1';
  folder.write({ [journal]: '' });
  expect(await folder.refuses('check')).toContain('[locked]');
  utimesSync(folder.path(journal), 0, Date.now() / 1000 - 121);
  await folder.ok('bump', 'major');
  expect([versions(folder), leftovers(folder)]).toEqual(['2.0.0,2.0.0,2.0.0', []]);
});

test('a file in the place of the lock is named, and stays', async () => {
  const folder = monorepo();
  folder.write({ '.somesy-lock': 'mine' });
  expect(await folder.refuses('bump', 'major')).toMatch(/\[write-failed\].*\.somesy-lock/);
});
