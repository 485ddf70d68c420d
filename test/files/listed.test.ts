import fs, { mkdirSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { expect, onTestFinished, test, vi } from 'vitest';
import { disk } from '../../src/files/disk.js';
import { listedDisk } from '../../src/files/listed.js';
import { input, project } from '../project.js';
import { symlink } from '../tools.js';

function spyOnDisk(name) {
  const spy = vi.spyOn(fs, name);
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  return spy;
}

test('it answers as the disk does', () => {
  const folder = project({ 'a/file': 'text', 'a/b/Ünï': '', 'a/b/deep': 'x' });
  mkdirSync(folder.path('empty'));
  const links = { toFile: 'a/file', toFolder: 'a/b', dangling: 'a/new', circle: 'circle', 'a/b/up': '../..' };
  for (const [name, target] of Object.entries(links)) symlink(target, folder.path(name));
  const names = ['a', 'file', 'FILE', 'b', 'Ünï', 'deep', 'up', 'empty', 'missing', ...Object.keys(links)];
  const paths = [
    ...names,
    ...names.flatMap((first) => names.map((second) => `${first}/${second}`)),
    'toFolder/up/a/file',
  ];
  const answers = (tree) =>
    paths.map(folder.path).flatMap((path) =>
      [
        () => tree.stat(path)?.kind,
        () => tree.stat(path)?.size,
        () => tree.realPath(path),
        () => tree.list(path).sort(),
      ].map((ask) => {
        try {
          return [path, ask()];
        } catch ({ code }) {
          return [path, code];
        }
      }),
    );
  expect(answers(listedDisk())).toEqual(answers(disk));
});

test.each([0, 65_535, 65_536, 65_537, 200_000])(
  'a file of %i bytes is read whole, or until it is over a limit',
  (length) => {
    const bytes = Buffer.from(Array.from({ length }, (_, index) => index % 251));
    const path = project({ file: bytes }).path('file');
    expect(Buffer.compare(disk.read(path), bytes)).toBe(0);
    expect(disk.read(path, 100_000)).toHaveLength(Math.min(length, 100_001));
  },
);

test('a name in another case is left to the file system', () => {
  const folder = project({ 'citation.cff': '' });
  const tree = listedDisk();
  tree.list(folder.root);
  const stat = spyOnDisk('statSync');
  for (const name of ['CITATION.cff', 'codemeta.json', 'citation.cff']) tree.stat(folder.path(name));
  expect(stat.mock.calls.map(([path]) => path)).toEqual([folder.path('CITATION.cff')]);
});

test('the files of a folder that cannot be listed are found', () => {
  const folder = project({ file: '' });
  spyOnDisk('readdirSync').mockImplementation(() => {
    throw Object.assign(new Error('permission denied'), { code: 'EACCES' });
  });
  const tree = listedDisk();
  expect([1, 2, 3, 4].map(() => tree.stat(folder.path('file'))?.kind)).toEqual(['file', 'file', 'file', 'file']);
  expect(() => tree.list(folder.root)).toThrow('permission denied');
});

test('a package costs one listing and a few other calls', async () => {
  const manifests = Array.from({ length: 100 }, (_, index) => [
    `p/${index}/package.json`,
    `{ "name": "p${index}", "version": "1.0.0" }`,
  ]);
  const folder = project({
    'somesy.toml': input({ config: 'packages = "p/*"\ninherit = ["version"]' }),
    ...Object.fromEntries(manifests),
  });
  await folder.ok('sync');
  const [list, stat] = ['readdirSync', 'statSync'].map(spyOnDisk);
  const real = vi.spyOn(fs.realpathSync, 'native');
  onTestFinished(() => real.mockRestore());
  await folder.ok('sync');
  const [lists, stats, reals] = [list, stat, real].map(({ mock }) => Math.floor(mock.calls.length / 100));
  expect([lists, reals]).toEqual([1, 0]);
  expect(stats).toBeLessThanOrEqual(3);
});
