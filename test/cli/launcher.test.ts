import { execFile, spawnSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { executable } from '../executable.js';
import { input, project } from '../project.js';

const built = dirname(await executable());
const FILES = { 'somesy.toml': input(), 'package.json': '{ "name": "tool" }\n' };

/** A copy of the built package that has never been run. */
function installation() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'somesy-launcher-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const name of ['bin', 'dist']) cpSync(join(built, name), join(root, name), { recursive: true });
  const dist = join(root, 'dist');
  const launcher = join(root, 'bin/somesy.js');
  /** `before` is code that Node runs first. */
  function run(args, { before = '', cwd = project(FILES).root, ...options } = {}) {
    writeFileSync(join(root, 'before.cjs'), before);
    const command = ['--require', join(root, 'before.cjs'), launcher, ...args];
    return spawnSync(process.execPath, command, { cwd, encoding: 'utf8', ...options });
  }
  return { root, dist, launcher, run, caches: () => readdirSync(dist).filter((name) => name.endsWith('.cache')) };
}

const TELL_OF_CACHE = `const vm = require('node:vm');
  vm.Script = class extends vm.Script {
    constructor(...args) { super(...args); console.log(this.cachedDataRejected === false ? 'cached' : 'compiled'); }
  };`;

test('it says in one sentence that Node is too old', () => {
  const result = installation().run(['sync'], { before: 'delete process.getBuiltinModule;' });
  const stderr = `somesy needs Node 20.19, or 22.3 and later, but this is Node ${process.versions.node}.\n`;
  expect(result).toMatchObject({ status: 2, stdout: '', stderr });
});

test('it says in one sentence that the package was not built', () => {
  const { dist, run } = installation();
  rmSync(dist, { recursive: true });
  const stderr =
    'This copy of somesy was not built: run `npm ci` in its clone, or install it again and allow its scripts.\n';
  expect(run(['sync'])).toMatchObject({ status: 2, stdout: '', stderr });
});

test('the first run in sync leaves one code cache, even if several run at once', async () => {
  const { launcher, run, caches } = installation();
  const cwd = project(FILES).root;
  expect([run(['--version']), run(['sync', '--unknown']), run(['sync'], { cwd })].map(({ status }) => status)).toEqual([
    0, 2, 0,
  ]);
  expect(caches()).toEqual([]);
  const sync = () => promisify(execFile)(process.execPath, [launcher, 'sync'], { cwd });
  await Promise.all([sync(), sync(), sync()]);
  expect(caches()).toHaveLength(1);
  expect(run(['sync', '-q'], { before: TELL_OF_CACHE })).toMatchObject({ status: 0, stdout: 'cached\n' });
});

test('a cache that V8 refuses is replaced, and that of another build is not read', () => {
  const { dist, run, caches } = installation();
  const cwd = project(FILES).root;
  const start = () => run(['sync', '-q'], { cwd, before: TELL_OF_CACHE }).stdout.trim();
  expect([start(), start(), start()]).toEqual(['compiled', 'compiled', 'cached']);
  writeFileSync(join(dist, caches()[0]), 'not a cache');
  expect([start(), start()]).toEqual(['compiled', 'cached']);
  const bundle = join(dist, 'somesy.cjs');
  writeFileSync(bundle, readFileSync(bundle, 'utf8').replace(/[\da-f]{16}$/, '0'.repeat(16)));
  expect(start()).toBe('compiled');
});

test('the cache grows with a project that has more kinds of file, and otherwise stays as it is', async () => {
  const { dist, run, caches } = installation();
  const [small, large] = [project(FILES), project({ ...FILES, 'Cargo.toml': '[package]\nname = "tool"\n' })];
  for (const folder of [small, large]) await folder.ok('sync');
  const cacheAfter = ({ root }) => {
    run(['check'], { cwd: root });
    return statSync(join(dist, caches()[0]));
  };
  const [first, second, third] = [small, large, small].map(cacheAfter);
  expect(second.size).toBeGreaterThan(first.size);
  expect(third.mtimeMs).toBe(second.mtimeMs);
});

test.skipIf(process.platform === 'win32')('an installation that cannot be written to syncs all the same', () => {
  const { root, dist, run, caches } = installation();
  const folder = project(FILES);
  // Permissions do not bind root, so the test then runs as nobody.
  const account = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  spawnSync('chmod', ['-R', 'a+rwX', dirname(folder.root), root]);
  const { mode } = statSync(dist);
  chmodSync(dist, 0o555);
  const results = ['sync', 'check'].map((command) => run([command], { cwd: folder.root, ...account }));
  chmodSync(dist, mode);
  for (const result of results) expect(result).toMatchObject({ status: 0, stderr: '' });
  expect([folder.json('package.json').version, caches()]).toEqual(['1.0.0', []]);
});

test('a run in sync loads none of the modules of Node that are slow to load', () => {
  const { run } = installation();
  const cwd = project(FILES).root;
  const before = `const already = new Set(process.moduleLoadList);
    process.on('exit', () => require('node:fs').writeSync(1, process.moduleLoadList.filter((name) => !already.has(name)).join()));`;
  const slowOnesIn = ({ stdout }) => stdout.match(/(?<=NativeModule )(?:child_process|crypto|net|zlib)\b/g);
  expect(slowOnesIn(run(['sync', '-q'], { cwd, before }))).toContain('crypto');
  expect(slowOnesIn(run(['sync', '-q'], { cwd, before }))).toBeNull();
});

test('a stack trace names the source files and their functions, and no folder of this machine', () => {
  const { root, run } = installation();
  const before = `JSON.stringify = (() => { const { stringify } = JSON;
    return (value, ...rest) => { if (value?.title === 'somesy input') null.fault; return stringify(value, ...rest); }; })();`;
  const { status, stderr } = run(['schema', '-vvv'], { before });
  const [, line] = /^ {4}at runSchema \(src\/cli\/commands\/schema\.ts:(\d+):\d+\)$/m.exec(stderr) ?? [];
  expect(status).toBe(2);
  expect(readFileSync('src/cli/commands/schema.ts', 'utf8').split('\n')[line - 1], stderr).toContain('JSON.stringify');
  expect(stderr).toMatch(/ main \(src\/cli\/main\.ts:/);
  expect(stderr).not.toContain(join(root, 'dist'));
  expect(stderr).not.toContain(process.cwd());
});

// Node reads a file four times as fast if all of it is ASCII. esbuild escapes strings, but not regular expressions.
test('the bundle is ASCII, so a regular expression in src writes other characters as \\u2019 and the like', () => {
  expect(readFileSync(join(built, 'dist/somesy.cjs'), 'utf8').match(/.{0,20}\P{ASCII}.{0,20}/gu)).toBeNull();
});
