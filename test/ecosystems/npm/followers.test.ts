import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { syncedProject } from '../../sync/followers/sync.js';
import { testWith } from '../../tools.js';

const print = (value) => `${JSON.stringify(value, null, 2)}\n`;
const manifest = (name, rest = {}) => print({ name, version: '0.1.0', ...rest });
const at = 'packages/tool';

/** A workspace whose member `tool` is synced, and whose member `app` has these keys. */
const workspace = (app, more = {}) => ({
  'package.json': manifest('root', { workspaces: ['packages/*'] }),
  'packages/app/package.json': manifest('app', app),
  'packages/tool/package.json': manifest('tool'),
  ...more,
});

test.each(['package-lock.json', 'npm-shrinkwrap.json'])('%s gets name, version and licence', async (file) => {
  const lock = (name, version, license) =>
    print({
      name,
      version,
      lockfileVersion: 3,
      packages: {
        '': { name, version, license, dependencies: { old: '0.1.0' } },
        'node_modules/old': { version: '0.1.0' },
      },
    });
  const { text } = await syncedProject({ 'package.json': manifest('old'), [file]: lock('old', '0.1.0') });
  expect(text(file)).toBe(lock('tool', '1.0.0', 'MIT'));
});

test.each([
  ['^0.1.0', '^1.0.0'],
  ['0.1.0', '1.0.0'],
  ['workspace:~0.1', 'workspace:~1.0.0'],
  ...['*', '>=0.1.0', 'workspace:^', 'file:../tool', '^0.0.1', 'latest', 'npm:other@0.1.0'].map((same) => [same, same]),
])('the dependency %s becomes %s', async (before, after) => {
  const app = (tool) => ({ dependencies: { tool }, peerDependencies: { tool } });
  const { text, codes } = await syncedProject(workspace(app(before)), { at });
  expect(text('packages/app/package.json')).toBe(manifest('app', app(after)));
  expect(codes).toEqual([]);
});

test('a range with alternatives gets one more', async () => {
  const { text } = await syncedProject(workspace({ dependencies: { tool: '^0.0.1 || ^0.1.0' } }), { at });
  expect(text('packages/app/package.json')).toBe(
    manifest('app', { dependencies: { tool: '^0.0.1 || ^0.1.0 || ^1.0.0' } }),
  );
});

test('a lock file is not read when only a package outside it changes', async () => {
  const files = workspace({}, { 'package-lock.json': '{', 'docs/package.json': manifest('tool') });
  expect((await syncedProject(files, { at: 'docs' })).codes).toEqual([]);
});

const PNPM = { 'package.json': manifest('root'), 'pnpm-workspace.yaml': 'packages:\n  - packages/*\n' };
const pnpmLock = (name, specifier, version) => `lockfileVersion: '9.0'

importers:

  packages/app:
    devDependencies:
      ${name}:
        specifier: ${specifier}
        version: ${version}

  packages/tool: {}
`;
const oldPnpmLock = (name, specifier, version) => `lockfileVersion: 5.4
importers:
  packages/app:
    specifiers:
      ${name}: ${specifier}
    devDependencies:
      ${name}: ${version}
`;

test.each([
  ['tool', pnpmLock],
  ['kit', pnpmLock],
  ['tool', oldPnpmLock],
  ['kit', oldPnpmLock],
])('pnpm-lock.yaml follows a dependency on %s (%#)', async (name, lock) => {
  const app = (key, range) => ({
    devDependencies: { [key]: `workspace:${range}` },
    peerDependencies: { [key]: range },
  });
  const files = { ...PNPM, 'pnpm-lock.yaml': lock('tool', 'workspace:^0.1.0', 'link:../tool') };
  const { text } = await syncedProject(workspace(app('tool', '^0.1.0'), files), { at, name });
  expect(text('packages/app/package.json')).toBe(manifest('app', app(name, '^1.0.0')));
  expect(text('pnpm-lock.yaml')).toBe(lock(name, 'workspace:^1.0.0', 'link:../tool'));
});

test('a dependency that pnpm takes from the registry stays', async () => {
  const files = workspace(
    { devDependencies: { tool: '^0.1.0' } },
    { ...PNPM, 'pnpm-lock.yaml': pnpmLock('tool', '^0.1.0', '0.1.0') },
  );
  const { text } = await syncedProject(files, { at });
  for (const name of ['pnpm-lock.yaml', 'packages/app/package.json']) expect(text(name)).toBe(files[name]);
});

test.each([
  ['tool', 'workspace:tool@^0.1.0', 'workspace:tool@^1.0.0'],
  ['@example/kit', 'workspace:tool@*', 'workspace:@example/kit@*'],
])("pnpm's alias for %s follows", async (name, before, after) => {
  const app = (other) => ({ devDependencies: { other } });
  const files = { ...PNPM, 'pnpm-lock.yaml': pnpmLock('other', before, 'link:../tool') };
  const { text } = await syncedProject(workspace(app(before), files), { at, name });
  expect(text('packages/app/package.json')).toBe(manifest('app', app(after)));
  expect(text('pnpm-lock.yaml')).toBe(pnpmLock('other', after, 'link:../tool'));
});

test('a renamed member stays injected, and its locked copy is a warning', async () => {
  const app = (name) => ({
    dependencies: { [name]: 'workspace:*' },
    devDependencies: { [name]: 'workspace:*' },
    dependenciesMeta: { [name]: { injected: true } },
  });
  const lock = `${pnpmLock('tool', 'workspace:*', `file:${at}`)}\npackages:\n\n  tool@file:${at}: {}\n`;
  const files = workspace(app('tool'), { ...PNPM, 'pnpm-lock.yaml': lock });
  const { text, codes } = await syncedProject(files, { at, name: 'kit' });
  expect(text('packages/app/package.json')).toBe(manifest('app', app('kit')));
  expect(codes).toContain('stale-follower');
});

const LINKED = workspace(
  {
    dependencies: { base: '*', tool: '^0.1.0' },
    peerDependencies: { tool: '0.1.0' },
    peerDependenciesMeta: { tool: { optional: true } },
  },
  {
    'package.json': manifest('root', { workspaces: ['packages/*'], devDependencies: { tool: '~0.1.0' } }),
    'packages/base/package.json': manifest('base'),
  },
);
const BY_PATH = {
  'package.json': manifest('root', { dependencies: { tool: `file:${at}` } }),
  [`${at}/package.json`]: manifest('tool'),
};

testWith('npm').each([
  ['a new version', 3, LINKED, {}],
  ['a rename', 3, LINKED, { name: 'a-tool' }],
  ['a rename', 2, LINKED, { name: '@example/tool' }],
  ['a dependency by path', 3, BY_PATH, {}],
  ['a single package', 1, { 'package.json': manifest('old') }, { at: '.' }],
])('npm would write the same lock for %s, in format %i', async (_, format, files, options) => {
  const install = ({ tool }) =>
    tool('npm', 'install', '--package-lock-only', '--offline', `--lockfile-version=${format}`);
  const folder = await syncedProject(files, { at, ...options, prepare: install });
  const synced = folder.text('package-lock.json');
  expect(synced).not.toBe(folder.before['package-lock.json']);
  folder.tool('npm', 'ci', '--offline', '--dry-run');
  rmSync(folder.path('package-lock.json'));
  install(folder);
  expect(synced).toBe(folder.text('package-lock.json'));
});
