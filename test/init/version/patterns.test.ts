import { expect, test } from 'vitest';
import { project } from '../../project.js';
import { symlink } from '../../tools.js';
import { packageJson, patternsOf, pyproject, setupOf } from './setup.js';

const patternsIn = (files, version = '2.3.4') =>
  patternsOf(project({ 'pyproject.toml': pyproject(version), ...files }));

test('lengthens a pattern until it matches nothing else', () => {
  const text = '<name>other</name>\n<version>9.0</version>\n<name>tool</name>\n<version>2.3.4</version>\n';
  expect(patternsIn({ 'plugin.xml': text })).toEqual({ 'plugin.xml': ['tool</name>\n<version>{version}</version>'] });
});

test('gives a pattern only to what its target does not reach', () => {
  const folder = project({ 'pyproject.toml': pyproject('2.3.4', '[tool.bumpversion]\ncurrent_version = "2.3.4"\n') });
  expect(setupOf(folder).extra).toEqual([{ files: ['pyproject.toml'], patterns: ['current_version = "{version}"'] }]);
});

test('names the scheme of another spelling, and joins files with the same pattern', () => {
  const python = '__version__ = "2.0.0rc1"\n';
  const folder = project({
    'package.json': packageJson('tool', '2.0.0-rc.1'),
    'a/__init__.py': python,
    'b/__init__.py': python,
  });
  expect(setupOf(folder).extra).toEqual([
    { files: ['a/__init__.py', 'b/__init__.py'], patterns: ['__version__ = "{version}"'], scheme: 'pep440' },
  ]);
});

test('leaves out links, and what git ignores', () => {
  const folder = project({
    'pyproject.toml': pyproject('2.3.4'),
    VERSION: '2.3.4\n',
    '.gitignore': 'out\n',
    'out/VERSION': '2.3.4\n',
  });
  symlink('VERSION', folder.path('version.txt'));
  folder.commit();
  expect(Object.keys(patternsOf(folder))).toEqual(['VERSION']);
});

test('leaves out the pages that a tool has made', () => {
  expect(patternsIn({ 'docs/pkgdown.yml': '', 'docs/version.js': 'const VERSION = "2.3.4";\n' })).toEqual({});
});

test('names many files by a glob, unless that would reach another', () => {
  const files = [...'abcdefghi'].map((name) => `tool/${name}/__init__.py`);
  const folder = project({
    'pyproject.toml': pyproject('2.3.4'),
    ...Object.fromEntries(files.map((file) => [file, '__version__ = "2.3.4"\n'])),
  });
  expect(Object.keys(patternsOf(folder))).toEqual(['tool/**/*.py']);
  folder.write({ 'tool/six.py': '__version__ = "1.16.0"\n' });
  expect(Object.keys(patternsOf(folder))).toEqual(files);
});

test('leaves out a folder with an input of its own', () => {
  expect(patternsIn({ 'plugin/somesy.toml': '', 'plugin/__init__.py': '__version__ = "2.3.4"\n' })).toEqual({});
});
