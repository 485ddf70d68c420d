import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findPlacesByIdiom } from '../../../src/init/version/index.js';
import { project } from '../../project.js';
import { packageJson, patternsOf, pyproject, queryOf, setupOf } from './setup.js';

const patternsIn = (files, version = '2.3.4') =>
  patternsOf(project({ 'pyproject.toml': pyproject(version), ...files }));

test.each([
  ['tool/__init__.py', '__version__ = "2.3.4"\n', ['__version__ = "{version}"']],
  ['tool/_version.py', 'version_info = (2, 3, 4)\n', ['version_info = ({major}, {minor}, {patch})']],
  [
    'docs/conf.py',
    "version = '2.3'\r\nrelease = u'2.3.4'\r\n",
    ["version = '{major}.{minor}'", "release = u'{version}'"],
  ],
  ['Doxyfile', 'PROJECT_NUMBER  = v2.3.4\n', ['PROJECT_NUMBER  = v{version}']],
  ['VERSION', '2.3.4\n', ['{version}']],
  ['version.txt', 'v2.3.4', ['v{version}']],
  [
    'src/main.c',
    '#define TOOL_VERSION_STRING "2.3.4"\n#define ZLIB_VERSION "2.3.4"\n',
    ['TOOL_VERSION_STRING "{version}"'],
  ],
  [
    'include/tool.h',
    '#define TOOL_VERSION_MAJOR 2\n#define TOOL_VERSION_MINOR 3\n#define TOOL_VERSION_PATCH 4\n#define TOOL_ABI_MAJOR 2\n',
    ['TOOL_VERSION_MAJOR {major}', 'TOOL_VERSION_MINOR {minor}', 'TOOL_VERSION_PATCH {patch}'],
  ],
  ['src/lib.rs', 'pub const VERSION: &str = "2.3.4";\n', ['VERSION: &str = "{version}"']],
  ['const.go', 'const (\n\tVersion = "2.3.4"\n)\n', ['Version = "{version}"']],
  ['.bumpversion.cfg', '[bumpversion]\ncurrent_version = 2.3.4\n', ['current_version = {version}']],
  ['.release-please-manifest.json', '{ ".": "2.3.4" }\n', ['".": "{version}"']],
  ['recipe/meta.yaml', 'package:\n  name: tool\n  version: 2.3.4\n', ['version: {version}']],
])('finds the version in %s', (file, text, patterns) => {
  expect(patternsIn({ [file]: text })).toEqual({ [file]: patterns });
});

test.each([
  ['a changelog', 'CHANGELOG.md', 'TOOL_VERSION = "2.3.4"\n'],
  ['a test', 'tests/version.py', '__version__ = "2.3.4"\n'],
  ['a vendored package', 'tool/_vendor/six/__init__.py', '__version__ = "2.3.4"\n'],
  ['an example', 'examples/app/__init__.py', '__version__ = "2.3.4"\n'],
  ['a comment', 'tool/__init__.py', '# __version__ = "2.3.4"\n'],
  ['a note', 'tool/version.py', 'deprecated(since_version="2.3.4")\n'],
  ['the version of something else', 'tool/version.py', 'SCHEMA_VERSION = "2.3.4"\nMIN_VERSION = "2.3.4"\n'],
  ['a dependency', 'deps.yaml', '- name: tool\n- name: other\n  version: 2.3.4\n'],
  ['a longer version', 'tool/__init__.py', '__version__ = "2.3.4.1"\nVERSION = "2.3.4rc1"\n'],
  [
    'parts of which one differs',
    'version.h',
    '#define VERSION_MAJOR 2\n#define VERSION_MINOR 3\n#define VERSION_PATCH 9\n',
  ],
  ['a binary file', 'tool/version.bin', '\0\nVERSION = "2.3.4"\n'],
])('takes %s for no place', (_, file, text) => {
  expect(patternsIn({ [file]: text })).toEqual({});
});

test('asks for more where many packages have the same version', () => {
  const files = (version) => ({
    'tool/format.py': `VERSION = "${version}"\n`,
    'tool/__init__.py': `__version__ = "${version}"\n`,
  });
  expect(Object.keys(patternsIn(files('1.0.0'), '1.0.0'))).toEqual(['tool/__init__.py']);
});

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
  symlinkSync('VERSION', folder.path('version.txt'));
  folder.commit();
  expect(Object.keys(patternsOf(folder))).toEqual(['VERSION']);
});

test('lists the lines in the quick form', () => {
  const folder = project({
    'pyproject.toml': pyproject('2.3.4'),
    'tool/__init__.py': '"""Tool."""\n__version__ = "2.3.4"  # here\n',
  });
  expect(findPlacesByIdiom(queryOf(folder), '2.3.4')).toEqual([
    { file: 'tool/__init__.py', line: 2, text: '__version__ = "2.3.4"  # here', pattern: '__version__ = "{version}"' },
  ]);
});

test('finds instructions that name this very release', () => {
  const text =
    'Run `pip install tool==2.3.4 other==2.3.4`, or unpack tool-2.3.4.zip.\nTool 2.3.4 is the last for Python 2.\n';
  expect(patternsIn({ 'README.md': text })).toEqual({ 'README.md': ['tool=={version}', 'tool-{version}.zip'] });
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
