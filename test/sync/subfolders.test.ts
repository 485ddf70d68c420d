import { expect, test } from 'vitest';
import { input, project } from '../project.js';

const manifest = (name, version, more = {}) => JSON.stringify({ name, version, ...more });
const own = (name, version) => input({ name, version, license: undefined, people: [] });

function monorepo(inherit, files = {}) {
  return project({
    '.git/HEAD': '',
    'src/main.txt': '',
    'somesy.toml': input({
      config: `packages = "auto"\ninherit = ${JSON.stringify(['license', 'people', ...inherit])}`,
    }),
    'package.json': manifest('tool', '1.0.0', { workspaces: ['a', 'b'] }),
    'a/package.json': manifest('a', '1.0.0'),
    'b/package.json': manifest('b', '1.0.0', { dependencies: { a: '^1.0.0' } }),
    ...files,
  });
}

const versions = (folder) => ['.', 'a', 'b'].map((name) => folder.json(`${name}/package.json`).version).join(' ');

test('a command in a subfolder finds the input above it, but not above the work tree', async () => {
  const folder = monorepo([], { 'nested/.git/HEAD': '' });
  expect((await folder.ok('sync', { cwd: 'src' })).stdout).toContain('created ../CITATION.cff');
  expect(await folder.refuses('sync', { cwd: 'nested' })).toContain('[no-input]');
});

test.each([
  [['sync', { cwd: 'a' }], true],
  [['sync', '-i', 'a/somesy.toml'], true],
  [['sync', '-i', 'a/somesy.toml'], false],
])('a package gets what it inherits, and is synced alone: %j', async (args, hasGit) => {
  const folder = monorepo([], { 'a/somesy.toml': own('a', '1.0.0') });
  const { '.git/HEAD': _, ...files } = folder.files();
  const tried = hasGit ? folder : project(files);
  await tried.ok(...args);
  expect(tried.json('a/package.json')).toMatchObject({ license: 'MIT', author: { name: 'Jane Doe' } });
  expect(tried.text('package.json')).toBe(files['package.json']);
});

test('a project in a subfolder that no input above names inherits nothing, whatever is broken there', async () => {
  const folder = monorepo([], { 'src/pyproject.toml': '{{ broken', 'src/other/somesy.toml': own('other', '1.0.0') });
  expect(await folder.refuses('sync', { cwd: 'src/other' })).toContain('The project has no `license`');
});

test.each([
  [[], {}, ['--in', 'a'], '1.0.0 2.0.0 1.0.0'],
  [[], {}, [{ cwd: 'a' }], '1.0.0 2.0.0 1.0.0'],
  [[], { 'a/somesy.toml': own('a', '1.0.0') }, ['--in', 'a'], '1.0.0 2.0.0 1.0.0'],
  [[], { 'a/somesy.toml': own('a', '1.0.0') }, [{ cwd: 'a' }], '1.0.0 2.0.0 1.0.0'],
  [[], { 'a/somesy.toml': own('a', undefined) }, ['--in', 'a'], '1.0.0 2.0.0 1.0.0'],
  [['version'], {}, [{ cwd: 'a' }], '2.0.0 2.0.0 2.0.0'],
])('with %j inherited and %j, bump major %j gives %s', async (inherit, files, args, expected) => {
  const folder = monorepo(inherit, files);
  await folder.sync();
  await folder.ok('bump', 'major', ...args);
  expect([versions(folder), folder.json('b/package.json').dependencies]).toEqual([expected, { a: '^2.0.0' }]);
  await folder.ok('check', '--strict');
});

test('--in raises a manifest that the input of a package without a version names', async () => {
  const folder = monorepo([], {
    'a/somesy.toml': input({ name: 'a', version: undefined, config: 'cmake_file = "CMakeLists.txt"' }),
    'a/CMakeLists.txt': 'project(a VERSION 1.0.0)\n',
  });
  await folder.ok('bump', 'minor', '--in', 'a');
  expect([folder.text('a/CMakeLists.txt'), versions(folder)]).toEqual([
    'project(a VERSION 1.1.0)\n',
    '1.0.0 1.1.0 1.0.0',
  ]);
});

test('a version that a sync would put back is not raised', async () => {
  const folder = monorepo(['version'], { 'b/somesy.toml': own('b', undefined) });
  expect(await folder.refuses('bump', 'major', '--in', 'a')).toContain('a inherits its version from somesy.toml');
  expect(await folder.refuses('bump', 'major', { cwd: 'b' })).toContain('inherits its version from the project in ..');
  expect(await folder.refuses('bump', 'major', '--in', 'src')).toContain('No manifest in src has a version');
  expect(await folder.refuses('bump', 'major', '--in', 'nowhere')).toContain('There is no folder nowhere');
});
