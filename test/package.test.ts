import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { codeBlocks, page } from './markdown.js';
import { input, project } from './project.js';
import { NPM_TOOLS, runTool, testWith } from './tools.js';

// The package as users get it: packed, and installed outside this checkout.

const scratch = mkdtempSync(join(tmpdir(), 'somesy-package-'));
const user = join(scratch, 'user');
const installed = join(user, 'node_modules/somesy-ts');
const somesy = join(user, 'node_modules/.bin/somesy');
const FILES = { 'somesy.toml': input(), 'package.json': '{ "name": "tool" }\n' };
const SLOW = 400_000;

let tarball = '';

beforeAll(() => {
  tarball = join(scratch, runTool(['npm', 'pack', '--pack-destination', scratch]).trim());
  mkdirSync(user);
  writeFileSync(join(user, 'package.json'), '{ "type": "module" }');
  runTool(['npm', 'install', '--offline', tarball], { cwd: user });
}, SLOW);
afterAll(() => rmSync(scratch, { recursive: true }));

/** A repository with this checkout's files as they are now, committed or not. */
function snapshot() {
  const repository = project();
  const names = runTool(['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
  for (const name of names.filter((path) => path && existsSync(path))) cpSync(name, repository.path(name));
  repository.commit();
  const plain = mkdtempSync(join(scratch, 'repository-'));
  runTool(['git', 'clone', '-q', repository.root, plain]);
  return plain;
}

test('the package holds only what runs, its manual, and the notices of what it bundles', () => {
  expect(readdirSync(installed).sort().join(' ')).toBe('LICENSE README.md bin dist docs package.json templates');
  expect(readdirSync(join(user, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['somesy-ts']);
  const notices = readFileSync(join(installed, 'dist/NOTICES.md'), 'utf8');
  for (const name of ['yaml', 'toml-eslint-parser', 'spdx-exceptions', 'semver'])
    expect(notices).toContain(`\n## ${name} `);
});

test('the installed command syncs, and ends with the right status', () => {
  const folder = project(FILES);
  const status = (...args) => spawnSync(somesy, args, { cwd: folder.root }).status;
  expect([status('check'), status('sync'), status('check'), status('nope')]).toEqual([1, 0, 0, 2]);
  expect(folder.json('package.json').version).toBe('1.0.0');
});

for (const [tool, install, run] of [
  ['pnpm', ['add', '--ignore-scripts', '--store-dir', '../store'], ['exec']],
  ['yarn1', ['add', '--ignore-scripts', '--cache-folder', '../cache'], ['--silent', 'run']],
  // Yarn 4 leaves the package in a zip file, where nothing can be written.
  ['yarn4', ['add', '--mode=skip-build'], ['run']],
  ['bun', ['add', '--ignore-scripts'], ['run', '--silent', '--bun']],
]) {
  testWith(tool)(`${tool} installs the tarball without scripts, and runs it`, () => {
    const folder = project({ ...FILES, 'yarn.lock': '' });
    const env = { YARN_GLOBAL_FOLDER: folder.path('../global'), BUN_INSTALL_CACHE_DIR: folder.path('../cache') };
    const call = (...args) => runTool([...NPM_TOOLS[tool], ...args], { cwd: folder.root, env });
    call(...install, `somesy-ts@file:${tarball}`);
    call(...run, 'somesy', 'sync');
    expect(call(...run, 'somesy', 'check')).toBe('3 files in sync.\n');
    expect(call(...run, 'somesy', 'fill', '--template', 'authors')).toContain('Jane Doe');
  });
}

test('no link in the installed manual leads to a file that the package lacks', () => {
  const names = readdirSync(join(installed, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
  const pages = ['README.md', ...names.map((name) => join('docs', name))];
  const targets = pages.flatMap((name) =>
    Array.from(readFileSync(join(installed, name), 'utf8').matchAll(/\]\((?![a-z]+:)([^)#]+)/g), ([, link]) =>
      join(dirname(name), link),
    ),
  );
  expect(targets).toContain(join('docs', 'reference', 'input.md'));
  expect(targets.filter((path) => !existsSync(join(installed, path)))).toEqual([]);
});

test('every command finds the code that loads on use', () => {
  const folder = project({ 'package.json': '{ "name": "tool", "version": "1.0.0", "description": "A tool." }\n' });
  folder.write({ LICENSE: readFileSync('LICENSE') });
  folder.commit();
  const run = (...args) => folder.tool(somesy, ...args);
  run('init', '--non-interactive');
  expect(run('get', 'license')).toBe('MIT\n');
  expect(run('bump', 'minor', '--dry-run')).toContain('+{ "name": "tool", "version": "1.1.0"');
  run('set', 'description', 'Another tool.');
  expect(run('status')).toContain('package.json');
  expect(run('export', 'bibtex')).toContain('Doe, Jane');
  expect(run('fill', '--template', 'authors')).toContain('Jane Doe');
  expect(JSON.parse(run('schema')).title).toBe('somesy input');
  run('sync');
  run('check', '--archive', folder.tool('npm', 'pack').trim());
});

/** Runs a command on a pseudo-terminal, presses a key at its first question, and ends with its status. */
const PRESS_KEY = `
import os, pty, sys
keys = [sys.argv[1].encode()]
def show(terminal):
    output = os.read(terminal, 4096)
    if b"?" in output and keys: os.write(terminal, keys.pop())
    return output
sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[2:], show)))
`;

testWith('python').each([
  ['Ctrl-C', '\x03'],
  ['Ctrl-D', '\x04'],
])('%s on a real terminal cancels init, and leaves nothing behind', (_, key) => {
  const folder = project();
  const result = spawnSync('python3', ['-c', PRESS_KEY, key, somesy, 'init'], { cwd: folder.root, encoding: 'utf8' });
  expect(result).toMatchObject({ status: 2, stdout: expect.stringContaining('Cancelled. Nothing was written.') });
  expect(folder.files()).toEqual({});
});

test('a closed pipe is no crash', () => {
  const people = Array.from({ length: 2000 }, (_, index) => ({ 'given-names': `Sam${index}`, author: true }));
  const folder = project({ 'somesy.toml': input({ people }) });
  const result = spawnSync('bash', ['-o', 'pipefail', '-c', '"$0" sync --dry-run | head -c 4', somesy], {
    cwd: folder.root,
    encoding: 'utf8',
  });
  expect(result).toMatchObject({ status: 0, stdout: 'diff', stderr: '' });
});

test("the manual's library example compiles against the types, and prints what the manual says", () => {
  const [example] = codeBlocks(page('reference/library'), 'ts');
  writeFileSync(
    join(user, 'example.ts'),
    `${example}\n// @ts-expect-error The types are real.\n() => plan({ cwd: 1 });\n`,
  );
  runTool([resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', '--target', 'es2022', 'example.ts'], {
    cwd: user,
  });
  expect(runTool(['node', 'example.js'], { cwd: user }).trim()).toBe(
    codeBlocks(page('reference/library'), 'text')[0].trim(),
  );
});

testWith('git')('a global install from git syncs, and has the types', { timeout: SLOW }, () => {
  const prefix = join(scratch, 'global');
  runTool(
    [
      'npm',
      'install',
      '--global',
      '--install-links',
      '--allow-git=root',
      '--prefix',
      prefix,
      `git+file://${snapshot()}`,
    ],
    {
      cwd: scratch,
    },
  );
  const folder = project(FILES);
  folder.tool(join(prefix, 'bin/somesy'), 'sync');
  expect(existsSync(join(prefix, 'lib/node_modules/somesy-ts/dist/types/index.d.ts'))).toBe(true);
  expect(folder.json('package.json').version).toBe('1.0.0');
});

testWith('pre-commit')('the hooks work under pre-commit', { timeout: SLOW }, () => {
  const repo = snapshot();
  const rev = runTool(['git', 'rev-parse', 'HEAD'], { cwd: repo }).trim();
  const hooks = ['somesy', 'somesy-check', 'somesy-fill'].map((id) => ({ id }));
  const folder = project({ ...FILES, '.pre-commit-config.yaml': JSON.stringify({ repos: [{ repo, rev, hooks }] }) });
  folder.commit();
  const env = { ...process.env, PRE_COMMIT_HOME: join(scratch, 'pre-commit') };
  const hook = (id) =>
    spawnSync('pre-commit', ['run', id, '--all-files'], { cwd: folder.root, env, encoding: 'utf8' }).stdout;
  expect(hook('somesy-check')).toContain('3 of 3 files out of sync.');
  expect(hook('somesy')).toContain('files were modified by this hook');
  expect(hook('somesy-check')).toContain('Passed');
  expect(hook('somesy-fill')).toContain('created AUTHORS.md');
  expect(hook('somesy-fill')).toContain('Passed');
  expect(folder.text('AUTHORS.md')).toContain('Jane Doe');
});
