import { realpathSync, rmSync } from 'node:fs';
import { expect } from 'vitest';
import { BUMPS, bumpedProject, START } from '../../sync/followers/bumps.js';
import { NPM_TOOLS, runTool, testWith } from '../../tools.js';

const print = (value) => `${JSON.stringify(value, null, 2)}\n`;
const RANGES = ['1.2.3', '^1.2.0', '~1.2.3', '1.x', '1.2.*', '*', '>=1.0.0', '>=1.2 <2', '^0.1 || ^1', '1.0.0 - 1.2.9'];
const WORKSPACE = ['workspace:*', 'workspace:^', 'workspace:^1.2.3', 'workspace:1.2.3'];
const CATALOGS = ['catalog:', 'catalog:exact'];

/** A table with an entry for each library. `NAME` stands for its name. */
const forAll = (specifier, key = 'NAME') =>
  Object.fromEntries(BUMPS.map(({ folder }) => [key.replace('NAME', folder), specifier.replace('NAME', folder)]));
const catalogs = { catalog: forAll('^1.2.0'), catalogs: { exact: forAll(START) } };

/** The libraries, and a member for each specifier that depends on all of them. */
function workspace(specifiers, root = {}) {
  const tables = ['dependencies', 'devDependencies', 'optionalDependencies'];
  const app = (specifier, index) => ({
    name: `app-${index}`,
    version: '1.0.0',
    [tables[index % 3]]: forAll(specifier, specifier.includes('NAME@') ? 'as-NAME' : 'NAME'),
    ...(index === 1 && { peerDependencies: forAll('^1.0.0'), peerDependenciesMeta: { renamed: { optional: true } } }),
  });
  return {
    'package.json': print({ name: 'root', private: true, workspaces: ['libs/*', 'apps/*'], ...root }),
    ...Object.fromEntries([
      ...BUMPS.map(({ folder }) => [`libs/${folder}/package.json`, print({ name: folder, version: START })]),
      ...specifiers.map((specifier, index) => [`apps/${index}/package.json`, print(app(specifier, index))]),
    ]),
  };
}

/** Installs, syncs, installs with the lock file frozen, and expects the lock file that the tool itself would write. */
async function survives(files, { lock, install, frozen, env = {} }) {
  const folder = bumpedProject(files);
  const run = (command) => runTool(command, { cwd: folder.root, env: { CI: '', ...env } });
  const clean = () => {
    for (const manifest of Object.keys(files).filter((name) => name.endsWith('package.json'))) {
      rmSync(folder.path(manifest.replace('package.json', 'node_modules')), { recursive: true, force: true });
    }
  };
  run(install);
  clean();
  const { stderr } = await folder.ok('sync');
  expect(stderr).toBe('');
  await folder.ok('check', '--strict');
  const synced = folder.text(lock);
  run(frozen);
  clean();
  if (lock === 'yarn.lock') folder.write({ [lock]: '' });
  else rmSync(folder.path(lock));
  run(install);
  expect(synced).toBe(folder.text(lock));
  return folder;
}

const npm = (...flags) => ({
  lock: 'package-lock.json',
  install: ['npm', 'install', '--offline', '--package-lock-only', ...flags],
  frozen: ['npm', 'ci', '--offline', '--dry-run', ...flags],
});

testWith('npm')('npm', async () => {
  await survives(workspace([...RANGES, 'file:../../libs/NAME'], { overrides: { 'app-0': forAll(START) } }), npm());
});

testWith('npm')('npm with format 2, and a root that is a member', async () => {
  const files = workspace(['^1.2.0'], { workspaces: ['.', 'libs/*', 'apps/*'] });
  await survives(files, npm('--lockfile-version', '2'));
});

testWith('npm').each(['--no-install-links', '--install-links'])('npm without a workspace, and %s', async (flag) => {
  const dependencies = { ...forAll('file:libs/NAME'), 'app-0': 'file:apps/0' };
  await survives(workspace(['^1.2.0'], { workspaces: undefined, dependencies }), npm(flag));
});

const pnpm = (...flags) => [...NPM_TOOLS.pnpm, 'install', '--offline', '--store-dir', '../store', ...flags];
const PNPM = { install: pnpm('--no-frozen-lockfile'), frozen: pnpm('--frozen-lockfile') };
const PNPM_SETTINGS = { packages: ['libs/*', 'apps/*'], linkWorkspacePackages: true, ...catalogs };
const PNPM_SPECIFIERS = [
  ...RANGES,
  ...WORKSPACE,
  ...CATALOGS,
  'npm:NAME@^1.2.0',
  'workspace:NAME@~1.2.0',
  'link:../../libs/NAME',
];

testWith('pnpm')('pnpm', async () => {
  const files = { ...workspace(PNPM_SPECIFIERS), 'pnpm-workspace.yaml': print(PNPM_SETTINGS) };
  await survives(files, { ...PNPM, lock: 'pnpm-lock.yaml' });
});

testWith('pnpm')('pnpm with overrides, and a lock file for each package', async () => {
  const overrides = {
    major: 'workspace:^1.2.0',
    'app-0>minor': 'workspace:1.2.3',
    lowered: 'catalog:',
    renamed: 'workspace:^1',
    candidate: '$candidate',
  };
  const settings = { ...PNPM_SETTINGS, overrides, sharedWorkspaceLockfile: false };
  const files = {
    ...workspace(['^1.0.0', 'workspace:~1.2.3'], { devDependencies: { candidate: 'workspace:~1.2.0' } }),
    'pnpm-workspace.yaml': print(settings),
  };
  await survives(files, { ...PNPM, lock: 'apps/0/pnpm-lock.yaml' });
});

testWith('yarn1')('Yarn 1', async () => {
  const yarn = [...NPM_TOOLS.yarn1, 'install', '--offline', '--cache-folder', '../cache'];
  const files = workspace(RANGES, { resolutions: { '**/major': '^1.0.0' } });
  const folder = await survives(files, { lock: 'yarn.lock', install: yarn, frozen: [...yarn, '--frozen-lockfile'] });
  expect(realpathSync(folder.path('node_modules/candidate'))).toBe(folder.path('libs/candidate'));
});

testWith('yarn4')('Yarn 4, with a nested workspace', async () => {
  const specifiers = [...RANGES, ...WORKSPACE, ...CATALOGS, 'npm:NAME@^1.2.0', 'npm:~1.2.0', 'workspace:libs/NAME'];
  const files = {
    ...workspace(specifiers, { resolutions: { 'app-0/major': '1.2.x' } }),
    'apps/outer/package.json': print({ name: 'outer', workspaces: ['inner'] }),
    'apps/outer/inner/package.json': print({ name: 'inner', dependencies: forAll('~1.2.1') }),
    '.yarnrc.yml': print(catalogs),
    'yarn.lock': '',
  };
  const yarn = [...NPM_TOOLS.yarn4, 'install'];
  const off = ['NETWORK', 'TELEMETRY', 'GLOBAL_CACHE', 'IMMUTABLE_INSTALLS', 'HARDENED_MODE'];
  const env = Object.fromEntries(off.map((name) => [`YARN_ENABLE_${name}`, '0']));
  await survives(files, { lock: 'yarn.lock', install: yarn, frozen: [...yarn, '--immutable'], env });
});

testWith('bun')('Bun', async () => {
  const specifiers = [...RANGES, ...WORKSPACE, ...CATALOGS, 'npm:NAME@^1.2.0', 'workspace:NAME@~1.2.0'];
  const files = workspace(specifiers, {
    workspaces: { packages: ['libs/*', 'apps/*'], ...catalogs },
    overrides: { major: '^1.0.0' },
  });
  const bun = [...NPM_TOOLS.bun, 'install', '--offline'];
  await survives(files, { lock: 'bun.lock', install: bun, frozen: [...bun, '--frozen-lockfile'] });
});
