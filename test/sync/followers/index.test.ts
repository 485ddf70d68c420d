import { expect, test, vi } from 'vitest';
import { disk } from '../../../src/files/disk.js';
import { input, project } from '../../project.js';
import { syncedProject } from './sync.js';

const print = (value) => `${JSON.stringify(value, null, 2)}\n`;
const crate = (name, version, rest = '') => `[package]\nname = "${name}"\nversion = "${version}"\n${rest}`;
const user = (range, up = '..') =>
  crate('user', '0.0.1', `[dependencies]\ntool = { path = "${up}", version = "${range}" }\n`);

/** For each kind of lock file: a manifest at 1.0.0, and the lock with a given version. */
const LOCKS = [
  [
    'Cargo.lock',
    { 'Cargo.toml': crate('tool', '1.0.0') },
    (version) => `version = 4\n\n[[package]]\nname = "tool"\nversion = "${version}"\n`,
  ],
  [
    'uv.lock',
    { 'pyproject.toml': '[project]\nname = "tool"\nversion = "1.0.0"\n' },
    (version) => `[[package]]\nname = "tool"\nversion = "${version}"\nsource = { editable = "." }\n`,
  ],
  [
    'package-lock.json',
    { 'package.json': print({ name: 'tool', version: '1.0.0' }) },
    (version) =>
      print({ name: 'tool', version, lockfileVersion: 3, packages: { '': { name: 'tool', version, license: 'MIT' } } }),
  ],
];

test.each(LOCKS)('a stale %s is out of sync, and is mended', async (name, manifest, lock) => {
  const folder = project({ 'somesy.toml': input(), ...manifest });
  await folder.sync();
  folder.write({ [name]: lock('0.9.0') });
  const { status, stdout, stderr } = await folder.run('check');
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining(name)]);
  await folder.sync();
  expect(folder.text(name)).toBe(lock('1.0.0'));
});

test.each(LOCKS)(
  'beside a fresh %s, no folder is searched and the lock is not parsed',
  async (name, manifest, lock) => {
    const folder = project({ 'somesy.toml': input(), ...manifest, 'deep/file': '' });
    await folder.sync();
    folder.write({ [name]: `${lock('1.0.0')}[[` });
    const list = vi.spyOn(disk, 'list');
    const { stderr } = await folder.ok('check');
    const listed = list.mock.calls.flat();
    list.mockRestore();
    expect(stderr).toBe('');
    expect(listed).not.toContain(folder.path('deep'));
  },
);

test('the stale lock of a package that is not synced stays', async () => {
  const [name, manifest, lock] = LOCKS[0];
  const { text } = await syncedProject({ ...manifest, [name]: lock('0.9.0') }, { config: 'no_sync_rust = true' });
  expect(text(name)).toBe(lock('0.9.0'));
});

test('dependents follow a version that was raised by hand, as its lock file shows', async () => {
  const app = (range) => ({ version: '1.0.0', dependencies: { tool: range } });
  const filesAt = (version) => ({
    'package.json': print({ workspaces: ['app', 'tool'] }),
    'app/package.json': print({ name: 'app', ...app(`^${version}`) }),
    'package-lock.json': print({ packages: { app: app(`^${version}`), tool: { version, license: 'MIT' } } }),
  });
  const raised = { 'tool/package.json': print({ name: 'tool', version: '1.0.0', license: 'MIT' }) };
  expect((await syncedProject({ ...filesAt('0.1.0'), ...raised }, { at: 'tool' })).files()).toMatchObject(
    filesAt('1.0.0'),
  );
});

test('a dependent is found anywhere but in an ignored folder', async () => {
  const { text } = await syncedProject({
    'Cargo.toml': crate('tool', '0.1.0'),
    '.gitignore': 'scratch\n',
    'scratch/Cargo.toml': user('0.1'),
    'docs/demo/Cargo.toml': user('0.1', '../..'),
  });
  expect([text('scratch/Cargo.toml'), text('docs/demo/Cargo.toml')]).toEqual([user('0.1'), user('1.0.0', '../..')]);
});

test.each([
  ['name = {{ name }}', []],
  ['name = {{ name }}\ntool = { path = ".." }', ['stale-follower']],
])('a broken manifest with %j gives %j', async (broken, warnings) => {
  const { codes } = await syncedProject({ 'Cargo.toml': crate('tool', '0.1.0'), 'template/Cargo.toml': broken });
  expect(codes).toEqual(warnings);
});

test('a requirement that a pattern writes is left to the pattern', async () => {
  const config = '[[config.extra]]\nfile = "user/Cargo.toml"\npattern = \'version = "={version}" }\'';
  const { text, codes } = await syncedProject(
    { 'Cargo.toml': crate('tool', '0.1.0'), 'user/Cargo.toml': user('=0.1.0') },
    { config },
  );
  expect([text('user/Cargo.toml'), codes]).toEqual([user('=1.0.0'), []]);
});
