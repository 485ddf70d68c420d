import { expect, test } from 'vitest';
import { syncedProject } from '../../../sync/followers/sync.js';

const pyproject = (name) => `[project]\nname = "${name}"\nversion = "0.1.0"\n`;
const entry = (name, version, source, rest = '') =>
  `\n[[package]]\nname = "${name}"\n${version ? `version = "${version}"\n` : ''}source = { ${source} }\n${rest}`;
const lock = (...parts) => `version = 1\n${parts.join('')}`;
const DEPENDENCY = entry('dep', '0.1.0', 'registry = "https://example.org/simple"');

test.each(['editable', 'virtual'])('an %s entry gets the version in its normal form', async (kind) => {
  const locked = (version) => lock(DEPENDENCY, entry('my-tool', version, `${kind} = "."`));
  const files = { 'pyproject.toml': pyproject('My_Tool'), 'uv.lock': locked('0.1.0') };
  const { text } = await syncedProject(files, { name: 'My_Tool', version: '1.0.0-rc.1' });
  expect(text('uv.lock')).toBe(locked('1.0.0rc1'));
});

test('a renamed member moves to its place in the lock of the workspace, and gains no version', async () => {
  const members = (...names) => `\n[manifest]\nmembers = [\n${names.map((name) => `    "${name}",\n`).join('')}]\n`;
  const own = (name) => entry(name, undefined, 'editable = "libs/tool"', '\n[package.metadata]\nrequires-dist = []\n');
  const root = entry('root', '0.1.0', 'virtual = "."');
  const files = {
    'libs/tool/pyproject.toml': '[project]\nname = "tool"\ndynamic = ["version"]\n',
    'uv.lock': lock(members('root', 'tool'), DEPENDENCY, root, own('tool')),
  };
  const { text } = await syncedProject(files, { at: 'libs/tool', name: 'A.Tool' });
  expect(text('uv.lock')).toBe(lock(members('a-tool', 'root'), own('a-tool'), DEPENDENCY, root));
});

test('a renamed member that another requires is a warning, and its version still follows', async () => {
  const root = entry('root', '0.1.0', 'virtual = "."', 'dependencies = [\n    { name = "tool" },\n]\n');
  const locked = (version) => lock(root, entry('tool', version, 'editable = "tool"'));
  const files = { 'tool/pyproject.toml': pyproject('tool'), 'uv.lock': locked('0.1.0') };
  const { text, codes } = await syncedProject(files, { at: 'tool', name: 'kit' });
  expect(text('uv.lock')).toBe(locked('1.0.0'));
  expect(codes).toContain('stale-follower');
});

test('a lock file that does not name the folder is not parsed', async () => {
  const files = {
    'tool/pyproject.toml': pyproject('tool'),
    'uv.lock': `${entry('tool', '0.1.0', 'editable = "."')}[[`,
  };
  expect((await syncedProject(files, { at: 'tool' })).codes).toEqual([]);
});

test.each([
  'conflicts = [[\n    { package = "tool", extra = "a" },\n    { package = "tool", extra = "b" },\n]]\n',
  '\n[manifest.dependency-groups]\ndev = [{ name = "tool", editable = "." }]\n',
  '\n[manifest]\noverrides = [{ name = "tool", editable = "." }]\n',
])('a rename is left to uv where the lock has %j', async (setting) => {
  const locked = (version) => lock(setting, entry('tool', version, 'editable = "."'));
  const files = { 'pyproject.toml': pyproject('tool'), 'uv.lock': locked('0.1.0') };
  const { text, codes } = await syncedProject(files, { name: 'kit' });
  expect(text('uv.lock')).toBe(locked('1.0.0'));
  expect(codes).toContain('stale-follower');
});
