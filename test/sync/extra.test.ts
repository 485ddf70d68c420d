import { expect, test } from 'vitest';
import { input, project, synced } from '../project.js';

const extra = (file, rest) => `[[config.extra]]\nfile = "${file}"\n${rest}`;

test.each([
  [
    'Chart.yaml',
    'keys = { version = "appVersion", license = "annotations.artifacthub.io/license" }',
    'version: 0.1.0\nappVersion: "0.1.0" # tag\nannotations:\n  artifacthub.io/license: ISC\n',
    'version: 0.1.0\nappVersion: "1.0.0" # tag\nannotations:\n  artifacthub.io/license: MIT\n',
  ],
  [
    'deno.jsonc',
    'keys.version = ["version", "builds.1"]',
    '{ // mine\n  "version": "0.1.0", "builds": ["a", "b"],\n}',
    '{ // mine\n  "version": "1.0.0", "builds": ["a", "1.0.0"],\n}',
  ],
  [
    'a.toml',
    'keys = { keywords = "a.tags", homepage = "a.url", doi = "a.doi" }',
    '[a]\ntags = []\nurl = "https://example.org"\ndoi = "mine"\n',
    '[a]\ntags = ["x"]\nurl = ""\ndoi = "mine"\n',
  ],
  [
    'a.csproj',
    'keys = { version = "PropertyGroup.Version", title = "Project.PropertyGroup.Title" }',
    '<Project><PropertyGroup><Version>0</Version><Title/></PropertyGroup></Project>',
    '<Project><PropertyGroup><Version>1.0.0</Version><Title>tool</Title></PropertyGroup></Project>',
  ],
  [
    'a.py',
    `pattern = 'version = "{version}"'`,
    'python_version = "3.12"\nversion = "0.1" # "a"\n  version = ""\n',
    'python_version = "3.12"\nversion = "1.0.0" # "a"\n  version = "1.0.0"\n',
  ],
  ['a.py', `pattern = 'DOC = "{description}"'`, 'DOC = "a \\" b"\r\n', 'DOC = "A tool."\r\n'],
  [
    'a.md',
    'pattern = ["tool-{version}.zip", "[tool-{version}]"]',
    'x/tool-cli/tool-0.1.zip [tool-0.1](tool-0.1.zip) tool-<version>.zip',
    'x/tool-cli/tool-1.0.0.zip [tool-1.0.0](tool-1.0.0.zip) tool-<version>.zip',
  ],
  ['a.md', 'pattern = "v{version}.zip"', 'example.org/vendor/v0.1.zip', 'example.org/vendor/v1.0.0.zip'],
  ['a.md', 'pattern = "tool {major}.{minor}"', 'tool 0.1. tool 0.12.5', 'tool 1.0. tool 0.12.5'],
  ['VERSION', 'pattern = "{version}"', '\r\n 0.1.0\r\n', '\r\n 1.0.0\r\n'],
  ['VERSION', 'pattern = "{version}"', '\n', '1.0.0\n'],
  ['a.mk', 'pattern = "VERSION := {version}"', 'VERSION := 0.1 # mine\n', 'VERSION := 1.0.0 # mine\n'],
  ['a.md', 'pattern = "tool=={version}"', '`tool==0.1`, or tool==0.1rc1.\n', '`tool==1.0.0`, or tool==1.0.0.\n'],
  ['a.md', 'pattern = "Version {version} "', 'Version 0.1 has Version control ', 'Version 1.0.0 has Version control '],
  ['a.md', 'pattern = "V={version}"', 'V=dev\n', 'V=1.0.0\n'],
  ['a.md', 'pattern = "[code]({repository}"', '[code](https://example.org/a_(b)).', '[code](https://example.org/c).'],
  ['VERSION', 'pattern = "{version}"', '0.1\nnotes\n', '1.0.0\nnotes\n'],
  ['a.tex', `pattern = '\\def\\v{{version}}'`, '\\def\\v{0.1}\n', '\\def\\v{1.0.0}\n'],
  ['a.h', 'pattern = ["A {major}", "C {patch}"]', 'A 0\nB 7\nC 12\n', 'A 1\nB 7\nC 0\n'],
  ['a.h', `pattern = '"{name} {major}.{minor}"'`, 'f("x", "old 0.9");', 'f("x", "tool 1.0");'],
  ['a.md', 'pattern = "tag: {version}"', 'tag: v0.1\n', 'tag: v1.0.0\n'],
  ['a.yaml', 'keys.version = "v"\nscheme = "semver"', 'v: 0.1.0+41\n', 'v: 1.0.0+41\n'],
  ['a.txt', 'pattern = "=={version}"\nscheme = "pep440"', 'a==1.0\nb==0.1\n', 'a==1.0\nb==1.0.0\n'],
])('%s with %s', async (file, rest, before, after) => {
  const options = { keywords: ['x'], homepage: '', repository: 'https://example.org/c', config: extra(file, rest) };
  expect((await synced(file, before, options)).text).toBe(after);
});

test('each pattern must match in one of the files, which may be globs', async () => {
  const entry = (patterns) =>
    `[[config.extra]]\nfile = ["inc/*", "!inc/old.h", "a.c"]\npattern = ${patterns}\nscheme = "pep440"`;
  const files = (version) => ({
    'inc/a.h': `A ${version}\n`,
    'inc/old.h': 'A 0.1\n',
    'inc/logo.png': '\0',
    'a.c': `B ${version} \n`,
  });
  const folder = project({
    ...files('0.1'),
    'somesy.toml': input({ config: entry('["A {version}", "C {version}"]') }),
  });
  expect(await folder.refuses('sync')).toContain('has no text like "C {version}"');
  folder.write({ 'somesy.toml': input({ version: '2.0.0-rc.1', config: entry('["A {version}", "B {version} "]') }) });
  await folder.sync();
  expect(folder.files()).toMatchObject(files('2.0.0rc1'));
});

test('followers see what a pattern changes', async () => {
  const crate = (version) => `[package]\nname = "tool"\nversion = "${version}"\n`;
  const lock = (version) => crate(version).replace('[package]', 'version = 4\n\n[[package]]');
  const config = `no_sync_rust = true\n${extra('Cargo.toml', `pattern = 'version = "{version}"'`)}`;
  const folder = project({
    'somesy.toml': input({ config }),
    'Cargo.toml': crate('0.1.0'),
    'Cargo.lock': lock('0.1.0'),
  });
  await folder.sync();
  expect(folder.files()).toMatchObject({ 'Cargo.toml': crate('1.0.0'), 'Cargo.lock': lock('1.0.0') });
});

test('two patterns may share a place only if they agree', async () => {
  const config = (second) => extra('a.txt', `pattern = ["v{version};", "${second}"]`);
  expect((await synced('a.txt', 'v0.9.1;', { config: config('v{major}.{minor}.') })).text).toBe('v1.0.0;');
  const folder = project({ 'a.txt': 'v0.9.1;', 'somesy.toml': input({ config: config('v{name};') }) });
  expect(await folder.refuses('sync')).toContain('[conflicting-values]');
});

test('a pattern and a target may share a file, but not a place', async () => {
  const config = (pattern) =>
    `skip.fortran = ["authors", "license", "description"]\n${extra('fpm.toml', `pattern = '${pattern}'`)}`;
  const before = 'name = "tool"\nversion = "0.1.0"\n# release 0.1.0\n';
  expect((await synced('fpm.toml', before, { config: config('# release {version}') })).text).toBe(
    before.replaceAll('0.1.0', '1.0.0'),
  );
  const folder = project({ 'fpm.toml': before, 'somesy.toml': input({ config: config('name = "{version}"') }) });
  expect(await folder.refuses('sync')).toContain('[conflicting-values]');
});

test.each([
  ['a.py', `pattern = 'D = "{description}"'`, 'say "hi"', 'extra-unsafe'],
  ['a.py', `pattern = 'D = "{description}"'`, 'one\ntwo', 'extra-unsafe'],
  ['a.py', `pattern = 'D = "{description}"'`, 'ends in \\', 'extra-unsafe'],
  ['a.py', `pattern = '({description})'`, 'a (b) c', 'extra-unsafe'],
  ['a.py', 'pattern = "tool-{version}"', 'x', 'extra-unsafe'],
  ['a.py', `pattern = 'E = "{description}"'`, 'x', 'extra-not-found'],
  ['a.py', `pattern = '{name}{version}'`, 'x', 'invalid-value'],
  ['a.py', 'keys.version = "v"', 'x', 'invalid-value'],
  ['a.py', '', 'x', 'invalid-value'],
  ['a.json', 'keys.version = "v.w"', 'x', 'extra-not-found'],
  ['b.json', 'keys.version = "v"', 'x', 'extra-not-found'],
])('%s with %s and the text %j is refused', async (file, rest, description, code) => {
  const folder = project({
    'somesy.toml': input({ description, config: extra(file, rest) }),
    'a.py': 'D = "old" (old) tool-0.1.tar.gz\n',
    'a.json': '{"v": "1"}',
  });
  expect(await folder.refuses('sync')).toContain(`error [${code}]`);
});

test('a pattern of only the version puts none in front of a comment', async () => {
  const folder = project({
    VERSION: '# Ours\n0.1.0\n',
    'somesy.toml': input({ config: extra('VERSION', 'pattern = "{version}"') }),
  });
  expect(await folder.refuses('sync')).toContain('[extra-not-found]');
});

test.each([
  ['set(V {version})', 'set(V 1.0.0)', []],
  ['set(W {version})', 'set(V 0.1.0)', ['unreached-version']],
])('a variable that is set twice, with the pattern %s', async (pattern, line, codes) => {
  const before = 'set(W 0.1.0)\nset(V 0.1.0)\nif(X)\n  set(V 0.1.0)\nendif()\nproject(tool VERSION ${V})\n';
  const config = `cmake_file = "CMakeLists.txt"\n${extra('CMakeLists.txt', `pattern = "${pattern}"`)}`;
  expect(await synced('CMakeLists.txt', before, { config })).toMatchObject({
    text: expect.stringContaining(`  ${line}`),
    codes,
  });
});

test.each([
  [2, 0, ['version-lowered']],
  [1, 1, ['version-lowered']],
  [0, 9, []],
])('the numbers %i and %i, which become 1 and 0, give the warnings %j', async (major, minor, codes) => {
  const folder = project({
    'somesy.toml': input({ config: extra('tool.h', 'pattern = ["MAJOR {major}", "MINOR {minor}"]') }),
    'tool.h': `#define MAJOR ${major}\n#define MINOR ${minor}\n`,
  });
  expect((await folder.sync()).codes).toEqual(codes);
  expect(folder.text('tool.h')).toBe('#define MAJOR 1\n#define MINOR 0\n');
});
