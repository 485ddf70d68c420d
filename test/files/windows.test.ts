// What Windows does differently, tried on every system. .ci/try-executable.js tries the real thing.

import { resolve } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { FileInUseError, retryWhileInUse } from '../../src/files/in-use.js';
import { memoryTree } from '../../src/files/memory.js';
import { isWindowsNull } from '../../src/files/streams.js';
import { apply, plan } from '../../src/index.js';
import { input, JANE, project, SAM } from '../project.js';

describe('a file that another program has open', () => {
  const refusal = Object.assign(new Error('operation not permitted'), { code: 'EPERM' });
  const refusing = (times) =>
    vi.fn(() => {
      if (times-- > 0) throw refusal;
    });

  test('is replaced as soon as that program lets go', () => {
    const replace = refusing(2);
    retryWhileInUse(replace, 'win32');
    expect(replace).toHaveBeenCalledTimes(3);
  });

  test('is named as the cause after a while', () => {
    vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
    const tree = memoryTree({ 'somesy.toml': input() });
    const stage = () => ({ commit: () => retryWhileInUse(refusing(1000), 'win32'), discard: () => undefined });
    expect(() => stage().commit()).toThrow(FileInUseError);
    expect(apply(plan({ tree: { ...tree, stage } }))).toMatchObject([
      {
        message: 'It cannot be written: another program has it open.',
        remedy: 'Close the file in that program, and run somesy again.',
      },
    ]);
  });

  test('is not what the same error means on other systems', () => {
    expect(() => retryWhileInUse(refusing(1), 'linux')).toThrow(refusal);
  });
});

describe.each([
  ['ignores', true],
  ['respects', false],
])('on a disk that %s letter case', (_, isIgnored) => {
  const MANIFEST = '{ "name": "tool", "version": "0.1.0" }';
  const CONFIG = 'no_sync_cff = true\nno_sync_codemeta = true\n';

  function changed(files) {
    const tree = memoryTree(files);
    const paths = Object.keys(files).flatMap((name) => [resolve(name), resolve(name, '..')]);
    const onDisk = (path) => (isIgnored && paths.find((own) => own.toLowerCase() === path.toLowerCase())) || path;
    const disk = { ...tree, realPath: onDisk };
    for (const method of ['stat', 'read', 'list']) disk[method] = (path) => tree[method](onDisk(path));
    return plan({ tree: disk }).files.filter(({ status }) => status !== 'unchanged');
  }

  test('a path in `skip`', () => {
    const config = `${CONFIG}skip."Package.JSON" = ["version"]`;
    const [{ changes }] = changed({ 'somesy.toml': input({ config }), 'package.json': MANIFEST });
    expect(changes.some(({ field }) => field === 'version')).toBe(!isIgnored);
  });

  test("a path in a person's `skip`", () => {
    const people = [JANE, { ...SAM, skip: ['Package.json'] }];
    const files = changed({ 'somesy.toml': input({ config: CONFIG, people }), 'package.json': MANIFEST });
    expect(JSON.stringify(files).includes('Sam Roe')).toBe(!isIgnored);
  });

  test.each([
    'package_json_file = ["*/package.json", "!OLD/package.json"]',
    'package_json_file = ["*/package.json", "!O*/*"]',
    'packages = ["*", "!Old"]\ninherit = ["version"]',
  ])('an exclusion in %j', (line) => {
    const files = {
      'somesy.toml': input({ config: CONFIG + line }),
      'new/package.json': MANIFEST,
      'old/package.json': MANIFEST,
    };
    expect(changed(files).map(({ path }) => path)).toEqual([
      'new/package.json',
      ...(isIgnored ? [] : ['old/package.json']),
    ]);
  });
});

test('NUL is a device on Windows alone', () => {
  expect(
    ['NUL', 'nul', '\\\\.\\NUL', '/dev/null', 'nul.txt', 'annul'].filter((path) => !isWindowsNull(path, 'win32')),
  ).toEqual(['nul.txt', 'annul']);
  expect(isWindowsNull('NUL', 'linux')).toBe(false);
});

describe('a new file', () => {
  const withCrlf = (text) => text.replaceAll('\n', '\r\n');
  const endingsIn = (text) => [...new Set(text.match(/\r?\n/g))];
  const MANIFEST =
    '{\n  "name": "tool",\n  "version": "1.0.0",\n  "description": "A tool.",\n  "license": "MIT",\n  "author": "Jane Doe"\n}\n';

  test('gets CRLF in a project that has it throughout', async () => {
    const folder = project({ 'package.json': withCrlf(MANIFEST) });
    await folder.ok('init', '--non-interactive');
    await folder.sync();
    await folder.ok('fill', '-t', 'authors', '-o', 'AUTHORS.md');
    for (const name of ['somesy.toml', 'CITATION.cff', 'codemeta.json', 'AUTHORS.md']) {
      expect(endingsIn(folder.text(name)), name).toEqual(['\r\n']);
    }
    await folder.ok('fill', '-o', 'run.sh', { stdin: '#!/bin/sh\necho {{ project.name }}\n' });
    expect(endingsIn(folder.text('run.sh'))).toEqual(['\n']);
  });

  test('gets LF if one file has that', async () => {
    const folder = project({ 'somesy.toml': withCrlf(input()), 'package.json': MANIFEST });
    await folder.sync();
    expect(endingsIn(folder.text('CITATION.cff'))).toEqual(['\n']);
  });
});
