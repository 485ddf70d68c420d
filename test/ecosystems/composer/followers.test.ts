import { expect, test } from 'vitest';
import { BUMPS, bumpedProject, START } from '../../sync/followers/bumps.js';
import { syncedProject } from '../../sync/followers/sync.js';
import { runTool, testWith } from '../../tools.js';

const MANIFEST = `{
  "name": "example/tool",
  "version": "0.1.0",
  "repositories": [{ "packagist": false }],
  "extra": { "z": {}, "a": 1.0, "text": "é/😀" },
  "config": { "sort-packages": true, "platform": { "php": "8.2" } }
}
`;
const lock = (hash) => `{\n    "content-hash": "${hash}",\n    "packages": []\n}\n`;

// Composer 2.5 gives these hashes for the versions 0.1.0 and 1.0.0.
const [OLD, NEW] = ['aeffb2e0494b1303f3c5b2db32fb0a7a', '8c11162d9b76ff8d1d0a45e30e2e3fef'];

test('the hash follows the version', async () => {
  const { text, codes } = await syncedProject({ 'composer.json': MANIFEST, 'composer.lock': lock(OLD) });
  expect(text('composer.lock')).toBe(lock(NEW));
  expect(codes).toEqual([]);
});

test('a lock that was stale stays so, with a warning', async () => {
  const { text, codes } = await syncedProject({ 'composer.json': MANIFEST, 'composer.lock': lock('0') });
  expect(text('composer.lock')).toBe(lock('0'));
  expect(codes).toEqual(['stale-follower']);
});

test('the lock is not read while the version stays', async () => {
  const files = { 'composer.json': MANIFEST, 'composer.lock': '{' };
  expect((await syncedProject(files, { version: '0.1.0' })).codes).toEqual([]);
});

const print = (value) => `${JSON.stringify(value, null, 4)}\n`;
const repositories = (...urls) => [{ packagist: false }, ...urls.map((url) => ({ type: 'path', url }))];
const bumps = BUMPS.filter(({ name }) => !name);
const forAll = (constraint) => Object.fromEntries(bumps.map(({ folder }) => [`example/${folder}`, constraint]));

testWith('composer')('Composer takes every kind of constraint after every kind of change', async () => {
  const constraints = [
    '1.2.3',
    '^1.2',
    '~1.2',
    '~1.2.3',
    '1.*',
    '1.2.*',
    '*',
    '>=1.2 <1.3',
    '^0.1|^1.0',
    '1.0 - 1.2',
    '^1.2@dev',
  ];
  const library = (name, rest = {}) => print({ name: `example/${name}`, version: START, ...rest });
  const application = (require) => print({ repositories: repositories('../libs/*', '../apps/*'), require });
  const apps = Object.fromEntries(constraints.map((_, at) => [`example/app-${at}`, '*']));
  const folder = bumpedProject(
    {
      ...Object.fromEntries(bumps.map(({ folder: name }) => [`libs/${name}/composer.json`, library(name)])),
      ...Object.fromEntries(
        constraints.map((one, at) => [`apps/${at}/composer.json`, library(`app-${at}`, { require: forAll(one) })]),
      ),
      'site/composer.json': application({ ...apps, ...forAll('^1.0') }),
      'pinned/composer.json': application(forAll(START)),
    },
    { bumps, config: 'skip.composer = ["description", "license", "authors"]' },
  );
  const composer = (...args) =>
    ['site', 'pinned'].map((at) =>
      runTool(['composer', '-n', ...args], { cwd: folder.path(at), env: { COMPOSER_DISABLE_NETWORK: '1' } }),
    );
  // A reference is a hash of the package's composer.json, which no install checks.
  const locks = () =>
    ['site', 'pinned'].map((at) => folder.text(`${at}/composer.lock`).replace(/"reference": .*/g, ''));
  composer('update', '--no-install');
  expect((await folder.sync()).stderr).toBe('');
  const synced = locks();
  composer('install', '--dry-run');
  composer('update', '--no-install');
  expect(synced).toEqual(locks());
});

testWith('composer')('the hash is that of Composer for numeric keys and unusual numbers', async () => {
  const extra =
    '{ "b": 1, "10": "x", "2": { "0": "a", "1": "b" }, "c": { "1": 1e25, "0": 0.00001 }, "big": 9007199254740993 }';
  const manifest = `{ "name": "example/tool", "version": "0.1.0", "repositories": [{ "packagist": false }], "extra": ${extra} }`;
  const update = ({ tool }) => tool('composer', '-n', 'update', '--no-install');
  const folder = await syncedProject({ 'composer.json': manifest }, { prepare: update });
  const synced = folder.text('composer.lock');
  update(folder);
  expect([synced, folder.codes]).toEqual([folder.text('composer.lock'), []]);
});

test.each([
  [
    'a pre-release that only a dependency asks for',
    { require: { 'example/app': '*' } },
    '1.0.0-rc.1',
    'composer require example/tool:',
  ],
  ['`self.version`', { version: '0.1.0', require: { 'example/tool': 'self.version' } }, '1.0.0', 'self.version'],
])('%s is a warning', async (_, root, version, hint) => {
  const dist = { type: 'path', url: 'libs/tool' };
  const files = {
    'composer.json': print({ repositories: repositories('libs/*'), ...root }),
    'composer.lock': print({ 'content-hash': '0', packages: [{ name: 'example/tool', version: '0.1.0', dist }] }),
    'libs/app/composer.json': print({ name: 'example/app', version: '1.0.0', require: { 'example/tool': '*' } }),
    'libs/tool/composer.json': print({ name: 'example/tool', version: '0.1.0' }),
  };
  const { codes, stderr } = await syncedProject(files, { at: 'libs/tool', version });
  expect(codes).toEqual(['stale-follower']);
  expect(stderr).toContain(hint);
});

test.each([
  ['a package that the local one replaces follows', 'example/part', '^0.1', '^1.0.0', []],
  ['an inline alias is a warning', 'example/tool', '0.1.0 as 0.2.0', '0.1.0 as 0.2.0', ['stale-follower']],
])('%s', async (_, name, before, after, warnings) => {
  const demo = (constraint) => print({ repositories: repositories('..'), require: { [name]: constraint } });
  const { text, codes } = await syncedProject({
    'composer.json': print({ name: 'example/tool', version: '0.1.0', replace: { 'example/part': 'self.version' } }),
    'demo/composer.json': demo(before),
  });
  expect([text('demo/composer.json'), codes]).toEqual([demo(after), warnings]);
});
