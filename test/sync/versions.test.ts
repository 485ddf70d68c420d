import { describe, expect, test } from 'vitest';
import { input, project, synced } from '../project.js';
import { symlink } from '../tools.js';

const packageJson = (version) => `{\n  "name": "tool",\n  "version": "${version}"\n}\n`;
const cff = (lines) => `cff-version: 1.2.0\nmessage: Cite it.\ntitle: tool\nauthors:\n  - name: Team\n${lines}`;
const ONLY_VERSION = ['name', 'description', 'license', 'people'];
const skipping = (...ids) => ids.map((id) => `skip.${id} = ${JSON.stringify(ONLY_VERSION)}\n`).join('');

test.each([
  ['1.0.0-pre.1', '1.0.0-rc.1', '1.0.0-rc.1', []],
  ['1.0.0-beta', '1.0.0-beta.0', '1.0.0-beta.0', []],
  ['1.0.0-rc1', '1.0.0rc1', '1.0.0-rc1', []],
  ['v1.0.0', '1.1', 'v1.1.0', []],
  ['1.0.0', '2026-03-01', '1.0.0', ['left-out']],
  ['1.1.0', '1.1.0-rc.1', '1.1.0-rc.1', ['version-lowered']],
])('package.json with %s gets %s as %s', async (before, version, after, codes) => {
  const result = await synced('package.json', packageJson(before), { version, config: skipping('package_json') });
  expect(result).toMatchObject({ text: packageJson(after), codes });
});

test('a version that goes down in citation files alone is a warning, and stops no step', async () => {
  const folder = project({ 'somesy.toml': input() });
  await folder.sync();
  expect((await folder.ok('bump', '0.5.0')).stderr).toMatch(
    /^CITATION\.cff.*\[version-lowered\].*"1\.0\.0" to "0\.5\.0"/m,
  );
  folder.write({ 'CITATION.cff': cff('version: 2024.1.0\n') });
  expect((await folder.ok('bump', 'minor')).stderr).toContain('warning [version-lowered]');
  expect(folder.text('CITATION.cff')).toContain('version: 0.6.0\n');
});

test("the input's own v stays too", async () => {
  const folder = project({ 'somesy.toml': input({ version: 'v1.0.0' }) });
  await folder.ok('bump', '1.1.0');
  expect(folder.text('somesy.toml')).toBe(input({ version: 'v1.1.0' }));
});

test('an alias that hides another version is a warning', async () => {
  const before = cff('abstract: &v 0.9.0\nversion: *v\n');
  expect(await synced('CITATION.cff', before, { config: skipping('cff') })).toMatchObject({
    text: before,
    codes: ['unreached-version'],
  });
});

describe('version_from', () => {
  const from = (file, more = '') => input({ version: undefined, config: `version_from = "${file}"\n${more}` });

  test('an unreadable manifest that cannot point to the version is not in the way', async () => {
    const extra = 'extra = [{ file = "V.txt", pattern = "v={version}" }]\nno_sync_rust = true';
    const folder = project({ 'somesy.toml': from('V.txt', extra), 'V.txt': 'v=1.2.3\n' });
    symlink('Cargo.toml', folder.path('Cargo.toml'));
    expect((await folder.ok('get', 'version')).stdout).toBe('1.2.3\n');
  });
  const extra = (file, rest) => `[[config.extra]]\nfile = "${file}"\n${rest}\n`;
  const HATCH = '[project]\nname = "tool"\ndynamic = ["version"]\n\n[tool.hatch.version]\npath = "tool.py"\n';

  test.each([
    ['package.json', '', packageJson],
    ['tool.py', '', (version) => `OTHER = "9.9"\n__version__ = '${version}'\n`],
    ['VERSION', extra('VERSION', 'pattern = "{version}"'), (version) => `v${version}\n`],
    ['app.yaml', extra('app.yaml', 'keys.version = "app.release"'), (version) => `app:\n  release: ${version}\n`],
    [
      'v.h',
      extra('v.h', 'pattern = ["A {major}", "B {minor}", "C {patch}"]'),
      (version) => version.replace(/(\d+)\.(\d+)\.(\d+)/, 'A $1\nB $2\nC $3\n'),
    ],
  ])('%s leads, and takes bump and set', async (file, more, content) => {
    const text = from(file, `${skipping('package_json')}${more}`);
    const folder = project({ 'somesy.toml': text, 'pyproject.toml': HATCH, [file]: content('3.1.0') });
    expect((await folder.sync()).codes).toEqual([]);
    expect(folder.json('codemeta.json').version).toBe('3.1.0');
    await folder.ok('bump', 'minor');
    expect([folder.text(file), folder.json('codemeta.json').version]).toEqual([content('3.2.0'), '3.2.0']);
    await folder.ok('set', 'version', '4.0.0');
    expect([folder.text(file), folder.json('codemeta.json').version]).toEqual([content('4.0.0'), '3.2.0']);
    expect(JSON.parse((await folder.ok('export', 'json')).stdout).version).toBe('4.0.0');
    expect(folder.text('somesy.toml')).toBe(text);
  });

  test('packages inherit it', async () => {
    const folder = project({
      'somesy.toml': from('a/package.json', 'packages = ["a", "b"]\ninherit = ["version"]'),
      'a/package.json': packageJson('2.0.0'),
      'b/package.json': packageJson('1.0.0'),
    });
    await folder.ok('bump', 'patch');
    expect([folder.text('a/package.json'), folder.text('b/package.json')]).toEqual([
      packageJson('2.0.1'),
      packageJson('2.0.1'),
    ]);
  });

  test.each([
    [input({ config: 'version_from = "package.json"' }), ['sync'], 'somesy.toml:3:11: error [invalid-value]'],
    [from('missing.txt'), ['sync'], 'missing.txt does not exist'],
    [from('notes.txt'), ['sync'], 'notes.txt gives no version'],
    [from('notes.txt', extra('notes.txt', 'pattern = "v={version}"')), ['check'], 'both "1.0" and "2.0"'],
    [from('package.json'), ['bump', '1.0.0.post1'], 'cannot hold "1.0.0.post1"'],
    [from('notes.txt', extra('notes.txt', 'pattern = "n={major}.{minor}"')), ['bump', '1.2.3'], 'cannot hold "1.2.3"'],
  ])('case %# is refused', async (text, args, message) => {
    const folder = project({
      'somesy.toml': text,
      'package.json': packageJson('1.0.0'),
      'notes.txt': 'v=1.0\nv=2.0\nn=1.1\n',
    });
    expect(await folder.refuses(...args)).toContain(message);
  });

  test('each remedy for an unreached version mends it', async () => {
    const folder = project({
      'somesy.toml': input(),
      'pyproject.toml': HATCH,
      'tool.py': '\n__version__ = "0.9.0"  # ours\n',
    });
    const { stderr, codes } = await folder.sync();
    expect([codes, stderr.split(' ')[0]]).toEqual([['unreached-version'], 'tool.py:2:16:']);
    const [leading, entry] = [/`(version_from.*?)`/, /`(\{.*\})`/].map((part) => part.exec(stderr)[1]);
    folder.write({ 'somesy.toml': input({ version: undefined, config: leading }) });
    // The two citation files go back to the version of that file.
    expect((await folder.sync()).codes).toEqual(['version-lowered', 'version-lowered']);
    folder.write({ 'somesy.toml': input({ config: `extra = [${entry}]` }) });
    expect((await folder.sync()).codes).toEqual([]);
    expect(folder.text('tool.py')).toBe('\n__version__ = "1.0.0"  # ours\n');
  });
});

describe('dates', () => {
  const files = (version, date) => ({
    'CITATION.cff': cff(`version: ${version}\ndate-released: ${date}\n`),
    '.zenodo.json': `{"publication_date": "${date}"}`,
    'codemeta.json': `{"@context": "https://w3id.org/codemeta/3.0", "version": "${version}", "datePublished": "2019-01-01", "dateModified": "${date}"}`,
    DESCRIPTION: `Package: tool\nTitle: A\nDescription: A.\nLicense: GPL-3\nVersion: ${version}\nDate: ${date}\n`,
  });
  const config = skipping('cff', 'zenodo', 'codemeta', 'r');

  test('bump moves those that only a file has, and sync warns of them', async () => {
    const folder = project({ 'somesy.toml': input({ config }), ...files('1.0.0', '2020-01-05') });
    await folder.ok('bump', 'minor');
    const today = new Date().toLocaleDateString('sv');
    expect(folder.files()).toMatchObject(files('1.1.0', today));
    folder.write({ 'somesy.toml': input({ config, version: '2.0.0' }) });
    expect((await folder.sync()).codes).toEqual(['stale-date', 'stale-date', 'stale-date']);
    expect(folder.files()).toMatchObject(files('2.0.0', today));
  });

  test('a citation file that is created during development names the release that another one names', async () => {
    const { 'CITATION.cff': cff } = files('1.0.0', '2020-01-05');
    const folder = project({
      'somesy.toml': input({ version: '1.1.0.dev0', config: 'citation_version = "release"' }),
      'CITATION.cff': cff,
    });
    await folder.sync();
    expect(folder.json('codemeta.json').version).toBe('1.0.0');
  });

  test('citations go on naming the last release during development', async () => {
    const before = files('1.0.0', '2020-01-05');
    const folder = project({ 'somesy.toml': input({ config: `citation_version = "release"\n${config}` }), ...before });
    expect((await folder.ok('bump', 'dev')).stderr).toBe('');
    expect(folder.files()).toMatchObject({ ...before, DESCRIPTION: files('1.0.0.9000', '2020-01-05').DESCRIPTION });
    await folder.ok('check', '--strict');
    await folder.ok('bump', 'patch', '--date', '2026-05-06');
    expect(folder.text('CITATION.cff')).toBe(files('1.0.1', '2026-05-06')['CITATION.cff']);
  });
});

test('a step never lowers a manifest that is ahead, whatever is ignored', async () => {
  const folder = project({
    'somesy.toml': input({ config: 'ignore = ["version-lowered"]' }),
    'package.json': packageJson('1.5.0'),
  });
  expect(await folder.refuses('bump', 'minor')).toContain('goes down, from "1.5.0" to "1.1.0"');
  await folder.ok('bump', 'major');
  expect(folder.json('package.json').version).toBe('2.0.0');
});

test.each([
  ['1.5.0-SNAPSHOT', 'minor --pre rc', 'run `somesy bump 1.5.0-rc-1`'],
  ['1.5.0-SNAPSHOT', 'dev', 'is a development version already'],
  ['1.5.0-rc-1', 'minor --pre rc', 'run `somesy bump pre`'],
  ['1.5.0', 'pre', '"1.5.0" is no pre-release'],
  ['1.5.0-jre', 'patch', 'It is not certain that `bump patch` raises "1.5.0-jre"'],
])('Maven at %s refuses bump %s, and says what to do', async (version, step, advice) => {
  const pom = `<project><artifactId>tool</artifactId><version>${version}</version></project>`;
  const folder = project({ 'somesy.toml': input({ version }), 'pom.xml': pom });
  expect(await folder.refuses('bump', ...step.split(' '))).toContain(advice);
});

test('a file that cannot hold the new version keeps the date of its old one', async () => {
  const folder = project({ 'somesy.toml': input(), DESCRIPTION: 'Package: tool\nVersion: 1.0.0\nDate: 2020-01-01\n' });
  await folder.ok('bump', '1.1.0-rc.1');
  expect(folder.text('DESCRIPTION')).toMatch(/^Version: 1\.0\.0$.*^Date: 2020-01-01$/ms);
});

test('version_from with a plain file of the version names the entry that reads it', async () => {
  const folder = project({
    'somesy.toml': input({ version: undefined, config: 'version_from = "VERSION"' }),
    VERSION: '1.0.0\n',
  });
  expect(await folder.refuses('sync')).toContain('Add `{ file = "VERSION", pattern = "{version}" }` to `extra`.');
});
