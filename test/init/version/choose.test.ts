import { expect, test } from 'vitest';
import { project } from '../../project.js';
import { cff, packageJson, pyproject, released, setupOf } from './setup.js';

const DYNAMIC = { 'pyproject.toml': pyproject() };
const tagged = (files) => setupOf(released(['1.10.2'], () => files));

test.each([
  ['the manifest', { 'pyproject.toml': pyproject('1.9.0'), 'CITATION.cff': cff('0.3.0') }, '1.9.0', 'pyproject.toml'],
  ['the tag before a citation', { ...DYNAMIC, 'CITATION.cff': cff('0.3.0') }, '1.10.2', 'the tag v1.10.2'],
  [
    'the tag before a placeholder',
    { 'package.json': packageJson('tool', '0.0.0-development'), 'CITATION.cff': cff('0.3.0') },
    '1.10.2',
    'the tag v1.10.2',
  ],
  [
    'the tag before a manifest for tools',
    { ...DYNAMIC, 'package.json': packageJson('lint', '3.0.0'), 'CITATION.cff': cff('0.3.0') },
    '1.10.2',
    'the tag v1.10.2',
  ],
  [
    'a declaration that is ahead of the tag',
    { ...DYNAMIC, 'tool/_version.py': '__version__ = "1.11.0"\n' },
    '1.11.0',
    'tool/_version.py',
  ],
  [
    'the package in a subfolder',
    { ...DYNAMIC, 'js/package.json': packageJson('tool', '1.11.0') },
    '1.11.0',
    'js/package.json',
  ],
  [
    'the tag before a second manifest that releases left behind',
    { ...DYNAMIC, 'package.json': packageJson('tool', '0.0.1'), 'CITATION.cff': cff('0.3.0') },
    '1.10.2',
    'the tag v1.10.2',
  ],
  ['the tag where there is no manifest', {}, '1.10.2', 'the tag v1.10.2'],
  ['none that only git has', DYNAMIC, undefined, undefined],
  ['none from a declaration that a release left behind', { ...DYNAMIC, VERSION: '0.1.0\n' }, undefined, undefined],
])('takes %s', (_, files, version, source) => {
  expect(tagged(files)).toMatchObject({ version, source, versionFrom: undefined });
});

test('takes that of a citation file as a last resort', () => {
  const files = { ...DYNAMIC, 'package.json': packageJson('lint', '3.0.0'), 'CITATION.cff': cff('v0.3.0') };
  expect(setupOf(project(files))).toMatchObject({
    version: '0.3.0',
    source: 'CITATION.cff',
  });
});

test.each([
  ['0.0.1', undefined],
  ['2.4.1', '2.4.1'],
])('without tags, takes %s beside a placeholder for %s', (second, version) => {
  const folder = project({ 'pyproject.toml': pyproject('0.0.0'), 'package.json': packageJson('tool', second) });
  expect(setupOf(folder).version).toBe(version);
});

test('reads the version from where a manifest points, which then needs no pattern', () => {
  const folder = project({
    'pyproject.toml': pyproject(undefined, '[tool.hatch.version]\npath = "tool/about.py"\n'),
    'tool/about.py': '__version__ = "3.1.0"\n',
  });
  expect(setupOf(folder)).toMatchObject({ version: '3.1.0', versionFrom: 'tool/about.py', extra: [] });
});

test('leaves the version to a release tool', () => {
  const folder = project({ 'package.json': packageJson('tool', '3.1.0'), '.changeset/config.json': '{}' });
  expect(setupOf(folder).versionFrom).toBe('package.json');
});

test.each([
  ['1.0.0', 'release'],
  ['1.1.0.dev0', undefined],
])('keeps development versions out of a citation unless it has one: %s', (cited, citationVersion) => {
  const folder = project({ 'pyproject.toml': pyproject('1.1.0.dev0'), 'CITATION.cff': cff(cited) });
  expect(setupOf(folder).citationVersion).toBe(citationVersion);
});

function workspace(versions) {
  const names = Object.keys(versions);
  const folder = project({
    'package.json': packageJson('tool', undefined, { workspaces: names }),
    ...Object.fromEntries(names.map((name) => [`${name}/package.json`, packageJson(name, versions[name])])),
  });
  return { folder, names };
}

test('takes the version that the members share, and nothing in the folder of one with its own', () => {
  const { folder, names } = workspace({ a: '2.3.4', b: '2.3.4', c: '2.3.4', d: '0.7.0' });
  folder.write({
    'a/version.ts': 'export const VERSION = "2.3.4";\n',
    'd/version.ts': 'export const VERSION = "2.3.4";\n',
  });
  expect(setupOf(folder, names)).toMatchObject({
    version: '2.3.4',
    lockstepMembers: ['a', 'b', 'c'].map(folder.path),
    targetFiles: [],
    extra: [{ files: ['a/version.ts'] }],
  });
});

test('has no version for members that are released one by one', () => {
  const { folder, names } = workspace({ a: '2.3.4', b: '0.7.0' });
  expect(setupOf(folder, names).version).toBeUndefined();
});

test('takes the version that packages share without a workspace', () => {
  const folder = project({
    'a/package.json': packageJson('a', '2.3.4'),
    'b/pyproject.toml': pyproject('2.3.4', '', 'b'),
  });
  expect(setupOf(folder)).toMatchObject({
    version: '2.3.4',
    targetFiles: [{ file: 'a/package.json' }, { file: 'b/pyproject.toml' }],
  });
});

test('takes no tag of a part that is released by itself', () => {
  const folder = released(['1.10.2'], () => ({ ...DYNAMIC, 'CITATION.cff': cff('0.3.0') }));
  for (const name of ['schema-3.0.0', 'schema-3.1.0']) folder.tool('git', 'tag', name);
  expect(setupOf(folder).version).toBe('1.10.2');
});

test('takes a cited release that was tagged on another branch', () => {
  const folder = released(['1.0.0', '1.0.1'], () => ({ ...DYNAMIC, 'CITATION.cff': cff('1.0.1') }));
  folder.tool('git', 'checkout', '-q', 'v1.0.0');
  expect(setupOf(folder).source).toBe('the tag v1.0.1');
});

test('reads a version that the pointed file computes from the parts there', () => {
  const folder = project({
    'pyproject.toml': pyproject(undefined, '[tool.setuptools.dynamic]\nversion = { attr = "tool.__version__" }\n'),
    'tool/__init__.py': 'version_info = (3, 1, 4)\n__version__ = ".".join(map(str, version_info))\n',
  });
  expect(setupOf(folder)).toMatchObject({
    version: '3.1.4',
    versionFrom: 'tool/__init__.py',
    extra: [{ files: ['tool/__init__.py'], patterns: ['version_info = ({major}, {minor}, {patch})'] }],
  });
});

test.each([[['1.4.0', '.14.1-beta.1', '1.4.5']], [['0.1.1', '2025-12-12']], [['0.32', '0.320', '0.52']]])(
  'of the tags %s, takes the one nearest to HEAD',
  (versions) => {
    expect(setupOf(released(versions, () => ({})))).toMatchObject({ version: versions.at(-1), isFromTag: true });
  },
);

test('takes no fix to an old release whose branch was merged', () => {
  const folder = released(['1.14.0', '1.15.0'], () => ({}));
  folder.tool('git', 'checkout', '-q', 'v1.14.0');
  folder.commit('Sam Roe <sam@example.org>');
  folder.tool('git', 'tag', 'v1.14.1');
  folder.tool('git', '-c', 'user.name=Sam', '-c', 'user.email=sam@example.org', 'merge', '-q', '--no-edit', 'v1.15.0');
  expect(setupOf(folder).version).toBe('1.15.0');
});

const macros = (version) =>
  version
    .split('.')
    .map((number, index) => `#define VERSION_${['MAJOR', 'MINOR', 'PATCH'][index]} ${number}\n`)
    .reverse()
    .join('');

test.each([
  ['a constant', 'app/main.go', (version) => `const VERSION = "${version}"\n`, ['0.20.0']],
  ['a list', 'app/about.py', (version) => `version_info = (${version.replaceAll('.', ', ')})\n`, ['0.20.0']],
  ['a set of parts', 'app/version.h', macros, ['0.20.0']],
  ['a line that only history vouches for', 'main.nf', (version) => `release '${version}'\n`, ['0.19.0', '0.20.0']],
])('takes %s that was raised after the tag, and links it', (_, file, textAt, versions) => {
  const folder = released(versions, (version) => ({ [file]: textAt(version) }));
  folder.write({ [file]: textAt('0.23.0') });
  expect(setupOf(folder)).toMatchObject({ version: '0.23.0', source: file, extra: [{ files: [file] }] });
});

test.each([
  ["a dependency that had the tag's version", 'needs.txt', 'other==0.20.0\n', 'other==0.21.0\n'],
  [
    'a version that was there at the tag',
    'docs/conf.py',
    'release = "1.0.0"\n',
    'release = "1.0.0"\nlanguage = "en"\n',
  ],
  ['a constant that was lowered', 'app/main.go', 'const VERSION = "0.20.0"\n', 'const VERSION = "0.19.0"\n'],
])('takes the tag before %s', (_, file, before, after) => {
  const folder = released(['0.20.0'], () => ({ [file]: before }));
  folder.write({ [file]: after });
  expect(setupOf(folder).source).toBe('the tag v0.20.0');
});

test.each([
  ['CITATION.cff', cff('1.11.0')],
  ['cmd/version.go', 'const Version = "1.11.0"\n'],
])("takes the newer version of %s, which never had the tag's", (file, text) => {
  expect(tagged({ [file]: text })).toMatchObject({ version: '1.11.0', source: file, isFromTag: false });
});

test('takes the next version from a constant that is newer than the tag', () => {
  const folder = released(['0.20.0'], () => ({}));
  folder.write({ 'app/Main.cs': 'public const string Version = "0.21.0";\n' });
  folder.commit();
  expect(setupOf(folder)).toMatchObject({ version: '0.21.0', extra: [{ files: ['app/Main.cs'] }] });
});

test.each([
  ['.bumpversion.cfg', '[bumpversion]\n', 'Cargo.toml'],
  ['pyproject.toml', '[tool.semantic_release]\n', 'Cargo.toml'],
  ['release.toml', '', 'Cargo.toml'],
  ['package.json', '{ "scripts": { "release": "npm version minor" } }', 'Cargo.toml'],
  ['pyproject.toml', '[tool.ruff]\n', undefined],
])("knows each ecosystem's release tools: %s with %j", (file, text, versionFrom) => {
  const folder = project({ 'Cargo.toml': '[package]\nname = "tool"\nversion = "3.1.0"\n', [file]: text });
  expect(setupOf(folder).versionFrom).toBe(versionFrom);
});

test.each([
  ['a rare version', { a: '2.3.4', b: '0.7.0', c: '0.8.0' }, ['a']],
  ['a common version that most have', { a: '1.0.0', b: '1.0.0', c: '0.8.0' }, ['a', 'b']],
  ['a common version that few have', { a: '1.0.0', b: '0.7.0', c: '0.8.0' }, []],
])('tells the members that are released with the root by %s', (_, versions, members) => {
  const { folder, names } = workspace(versions);
  folder.write({ 'package.json': packageJson('tool', versions.a, { workspaces: names }) });
  expect(setupOf(folder, names).lockstepMembers).toEqual(members.map(folder.path));
});
