import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { disk } from '../../../src/files/disk.js';
import { memoryTree } from '../../../src/files/memory.js';
import { relativePath } from '../../../src/files/paths.js';
import { findFiles } from '../../../src/sync/followers/work-tree.js';
import { project } from '../../project.js';
import { symlink, testWith } from '../../tools.js';

const marks = (...folders) => Object.fromEntries(folders.map((folder) => [`${folder}/mark`, '']));
const found = (tree, root) => findFiles(tree, root, (name) => name === 'mark').map((path) => relativePath(root, path));

testWith('git')('it skips the folders that git ignores', () => {
  const folder = project({
    '.gitignore': '# build\nbuild/\r\n/top\n*.egg-info\ndocs/out \n**/gen/*\n!**/gen/kept\ncache/**\n[ab]x\n',
    'sub/.gitignore': '!build\n/own\n',
    ...marks(
      '# build',
      'build',
      'a/build',
      'top',
      'a/top',
      'a/b.egg-info',
      'docs/out',
      'a/docs/out',
      'a/gen/x',
      'a/gen/kept',
    ),
    ...marks('cache/x', 'ax', 'cx', 'sub/build', 'sub/own', 'own', '.github/action', 'private'),
  });
  folder.tool('git', 'init', '-q');
  folder.write({ '.git/info/exclude': 'private\n' });
  const listed = folder.tool('git', 'ls-files', '-o', '--exclude-standard').match(/.*mark$/gm);
  expect(found(disk, folder.root).sort()).toEqual(listed.sort());
});

test('it skips what is installed, cached or another repository, and finds an ignored file', () => {
  const tree = memoryTree({
    '.gitignore': 'mark\n',
    ...marks('a', 'node_modules/x', 'target/x', 'env/x', 'other'),
    ...{ 'target/CACHEDIR.TAG': '', 'env/pyvenv.cfg': '', 'other/.git': '' },
  });
  expect(found(tree, resolve('.'))).toEqual(['a/mark']);
});

test('it follows no link to a folder, and passes a circle of links', () => {
  const { root, path } = project(marks('a'));
  symlink('..', path('a/up'));
  symlink('loop', path('loop'));
  expect(found(disk, root)).toEqual(['a/mark']);
});
