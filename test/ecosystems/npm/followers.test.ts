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
  const lock = `${pnpmLock('tool', 'workspace:*', `file:${at}`)}\npackages:\n\n  tool@file:${at}:\n    resolution: {directory: ${at}}\n`;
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

const YARN_LOCK = '__metadata:\n  version: 6\n\n';
const yarnMember = (key, name, rest = '') =>
  `"${key}":\n  version: 0.0.0-use.local\n  resolution: "${name}@workspace:packages/${name}"\n${rest}`;

test('the lock of Yarn 3 gets no protocol, and keeps its line endings', async () => {
  const lock = (range) =>
    `${YARN_LOCK}${yarnMember('app@workspace:packages/app', 'app', `  dependencies:\n    tool: ${range}\n`)}\n${yarnMember(`tool@${range}, tool@workspace:packages/tool`, 'tool')}`.replaceAll(
      '\n',
      '\r\n',
    );
  const { text } = await syncedProject(
    workspace({ dependencies: { tool: '^0.1.0' } }, { 'yarn.lock': lock('^0.1.0') }),
    { at },
  );
  expect(text('yarn.lock')).toBe(lock('^1.0.0'));
});

test.each([
  ['yarn.lock', `${YARN_LOCK}"tool@file:..::locator=app%40workspace%3A.":\n  checksum: abc\n`, '`yarn install` in app'],
  ['yarn.lock', '# yarn lockfile v1\n\n"tool@file:..":\n  version "0.1.0"\n', '`yarn upgrade tool` in app'],
  ['bun.lockb', Buffer.from([0, 255, 254]), '`bun install` in app'],
])('%s of a dependent by path is a warning (%#)', async (name, lock, command) => {
  const app = { 'app/package.json': manifest('app', { dependencies: { tool: 'file:..' } }), [`app/${name}`]: lock };
  const { codes, stderr } = await syncedProject({ 'package.json': manifest('tool'), ...app });
  expect([codes, stderr]).toEqual([['stale-follower'], expect.stringContaining(command)]);
});

test("bun.lock links a renamed root under its dependent's new key", async () => {
  const filesFor = (name) => ({
    'packages/app/package.json': manifest('app', { dependencies: { [name]: 'workspace:*' } }),
    'bun.lock': print({
      workspaces: { '': { name }, 'packages/app': { name: 'app', dependencies: { [name]: 'workspace:*' } } },
      packages: { app: ['app@workspace:packages/app'], [name]: [`${name}@root:`, {}] },
    }),
  });
  expect((await syncedProject(workspace({}, filesFor('root')), { name: 'kit' })).files()).toMatchObject(
    filesFor('kit'),
  );
});

test('a member keeps its own key for the folder of a renamed root', async () => {
  const files = workspace({ dependencies: { root: 'file:../..' } });
  expect((await syncedProject(files, { name: 'kit' })).text('packages/app/package.json')).toBe(
    files['packages/app/package.json'],
  );
});

test('a published package that no longer gets the member is a warning', async () => {
  const packages = {
    'node_modules/plugin': { version: '1.0.0', peerDependencies: { tool: '^0.1.0' } },
    'node_modules/tool': { resolved: at, link: true },
    [at]: { version: '0.1.0' },
  };
  const codesAt = async (version) =>
    (await syncedProject(workspace({}, { 'package-lock.json': print({ packages }) }), { at, version })).codes;
  expect([await codesAt('0.1.1'), await codesAt('1.0.0')]).toEqual([[], ['stale-follower']]);
});

test.each([
  ['an alias under npm', { other: 'npm:tool@^0.1.0' }, { 'package-lock.json': '{}' }],
  [
    'a range under Yarn without transparent workspaces',
    { tool: '^0.1.0' },
    { '.yarnrc.yml': 'enableTransparentWorkspaces: false\n' },
  ],
])('%s means a published release', async (_, dependencies, more) => {
  const files = workspace({ dependencies }, more);
  expect((await syncedProject(files, { at })).text('packages/app/package.json')).toBe(
    files['packages/app/package.json'],
  );
});

test('a range in the key of an override is a warning', async () => {
  const root = manifest('root', { workspaces: ['packages/*'], overrides: { 'tool@^0.1.0': { other: '1.0.0' } } });
  const { text, codes } = await syncedProject(workspace({}, { 'package.json': root }), { at });
  expect([text('package.json'), codes]).toEqual([root, ['stale-follower']]);
});

test('a catalog entry that is an alias is a warning', async () => {
  const settings = `${PNPM['pnpm-workspace.yaml']}catalog:\n  other: &shared ^0.1.0\n  tool: *shared\n`;
  const files = workspace({ dependencies: { tool: 'catalog:' } }, { ...PNPM, 'pnpm-workspace.yaml': settings });
  const { text, codes } = await syncedProject(files, { at });
  expect([text('pnpm-workspace.yaml'), codes]).toEqual([settings, ['stale-follower']]);
});

const uses = (range) => ({ dependencies: { tool: range } });

test.each([[{ packages: ['packages/*'] }], [{}]])('the members of lerna.json with %j follow', async (lerna) => {
  const files = workspace(uses('^0.1.0'), { 'package.json': manifest('root'), 'lerna.json': print(lerna) });
  const { text } = await syncedProject(files, { at });
  expect(text('packages/app/package.json')).toBe(manifest('app', uses('^1.0.0')));
});

test.each([
  ['stays', {}, '^0.1.0', []],
  [
    'is a warning if its workspace links the package',
    {
      'package-lock.json': print({
        packages: { 'packages/app': uses('^0.1.0'), 'node_modules/tool': { resolved: at, link: true } },
      }),
    },
    '^1.0.0',
    ['stale-follower'],
  ],
])("a member's own lock with a published release %s", async (_, more, range, warnings) => {
  const own = print({ packages: { '': uses('^0.1.0'), 'node_modules/tool': { version: '0.1.0' } } });
  const files = workspace(uses('^0.1.0'), { 'packages/app/package-lock.json': own, ...more });
  const { text, codes } = await syncedProject(files, { at });
  expect(text('packages/app/package.json')).toBe(manifest('app', uses(range)));
  expect([text('packages/app/package-lock.json'), codes]).toEqual([own, warnings]);
});
