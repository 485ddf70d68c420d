import { expect, test } from 'vitest';
import { input, project } from '../../../project.js';
import { syncedProject } from '../../../sync/followers/sync.js';

const pyproject = (name) => `[project]\nname = "${name}"\nversion = "0.1.0"\n`;
const entry = (name, version, source, rest = '') =>
  `\n[[package]]\nname = "${name}"\n${version ? `version = "${version}"\n` : ''}source = { ${source} }\n${rest}`;
const lock = (...parts) => `version = 1\n${parts.join('')}`;
const DEPENDENCY = entry('dep', '0.1.0', 'registry = "https://example.org/simple"');

test.each(['editable', 'virtual'])('an %s entry gets the version in its normal form', async (kind) => {
  const locked = (version) => lock(DEPENDENCY, entry('my-tool', version, `${kind} = "."`));
  const files = { 'pyproject.toml': pyproject('My_Tool'), 'uv.lock': locked('0.1.0') };
  const { text } = await syncedProject(files, { name: 'My_Tool', version: '1.0.0-rc.1' });
  expect(text('uv.lock')).toBe(locked('1.0.0rc1'));
});

test('a renamed member moves to its place in the lock of the workspace, and gains no version', async () => {
  const members = (...names) => `\n[manifest]\nmembers = [\n${names.map((name) => `    "${name}",\n`).join('')}]\n`;
  const own = (name) => entry(name, undefined, 'editable = "libs/tool"', '\n[package.metadata]\nrequires-dist = []\n');
  const root = entry('root', '0.1.0', 'virtual = "."');
  const files = {
    'libs/tool/pyproject.toml': '[project]\nname = "tool"\ndynamic = ["version"]\n',
    'uv.lock': lock(members('root', 'tool'), DEPENDENCY, root, own('tool')),
  };
  const { text } = await syncedProject(files, { at: 'libs/tool', name: 'A.Tool' });
  expect(text('uv.lock')).toBe(lock(members('a-tool', 'root'), own('a-tool'), DEPENDENCY, root));
});

test('a renamed member that another requires is a warning, and its version still follows', async () => {
  const root = entry('root', '0.1.0', 'virtual = "."', 'dependencies = [\n    { name = "tool" },\n]\n');
  const locked = (version) => lock(root, entry('tool', version, 'editable = "tool"'));
  const files = { 'tool/pyproject.toml': pyproject('tool'), 'uv.lock': locked('0.1.0') };
  const { text, codes } = await syncedProject(files, { at: 'tool', name: 'kit' });
  expect(text('uv.lock')).toBe(locked('1.0.0'));
  expect(codes).toContain('stale-follower');
});

test('a lock file that does not name the folder is not parsed', async () => {
  const files = {
    'tool/pyproject.toml': pyproject('tool'),
    'uv.lock': `${entry('tool', '0.1.0', 'editable = "."')}[[`,
  };
  expect((await syncedProject(files, { at: 'tool' })).codes).toEqual([]);
});

test.each([
  'conflicts = [[\n    { package = "tool", extra = "a" },\n    { package = "tool", extra = "b" },\n]]\n',
  '\n[manifest.dependency-groups]\ndev = [{ name = "tool", editable = "." }]\n',
  '\n[manifest]\noverrides = [{ name = "tool", editable = "." }]\n',
])('a rename is left to uv where the lock has %j', async (setting) => {
  const locked = (version) => lock(setting, entry('tool', version, 'editable = "."'));
  const files = { 'pyproject.toml': pyproject('tool'), 'uv.lock': locked('0.1.0') };
  const { text, codes } = await syncedProject(files, { name: 'kit' });
  expect(text('uv.lock')).toBe(locked('1.0.0'));
  expect(codes).toContain('stale-follower');
});

const SOURCE = '\n[tool.uv.sources]\ntool = { path = "..", editable = true }\n';
const dependent = (requirement, rest = SOURCE) => `${pyproject('app')}dependencies = ["${requirement}"]\n${rest}`;

test('requirements follow in every list, and keep their spelling, extras and markers', async () => {
  const app = (version) => `[build-system]\nrequires = ["tool==${version}"]\n
${pyproject('app')}dependencies = ["Tool[fast] == ${version} ; os_name == 'nt'", "other==0.1.0", "tool>=0.1"]
optional-dependencies.all = ["tool (==${version})"]\n
[dependency-groups]\ndev = [{ include-group = "test" }, "tool~=${version}"]\n
[tool.poetry.group.dev.dependencies]\ntool = { version = "^${version}" }\n${SOURCE}`;
  const { text, codes } = await syncedProject({
    'pyproject.toml': pyproject('tool'),
    'app/pyproject.toml': app('0.1.0'),
  });
  expect([text('app/pyproject.toml'), codes]).toEqual([app('1.0.0'), []]);
});

test('a rename reaches the requirement, the source and the lock file of a dependent in a subfolder', async () => {
  const app = (name, version) =>
    entry(
      'app',
      '0.1.0',
      'virtual = "."',
      `dependencies = [\n    { name = "${name}" },\n]\n\n[package.metadata]\nrequires-dist = [{ name = "${name}", editable = "../" }]\n`,
    ) + entry(name, version, 'editable = "../"');
  const files = {
    'pyproject.toml': pyproject('tool'),
    'app/pyproject.toml': dependent('tool==0.1.0'),
    'app/uv.lock': lock(app('tool', '0.1.0')),
  };
  const { text, codes } = await syncedProject(files, { name: 'kit' });
  expect(text('app/pyproject.toml')).toBe(dependent('kit==1.0.0').replace('tool =', 'kit ='));
  expect([text('app/uv.lock'), codes]).toEqual([lock(app('kit', '1.0.0')), ['renamed']]);
});

test('an extra that pins the project itself follows in the lock file too', async () => {
  const filesAt = (version) => ({
    'pyproject.toml': `[project]\nname = "tool"\nversion = "${version}"\noptional-dependencies.all = ["tool[a] == ${version}"]\n`,
    'uv.lock': lock(
      entry(
        'tool',
        version,
        'editable = "."',
        `\n[package.metadata]\nrequires-dist = [{ name = "tool", extras = ["a"], specifier = "==${version}" }]\n`,
      ),
    ),
  });
  const config = 'skip.pyproject = ["description", "license", "authors"]';
  expect((await syncedProject(filesAt('0.1.0'), { config })).files()).toMatchObject(filesAt('1.0.0'));
});

test('a build constraint follows, in the lock file too', async () => {
  const filesAt = (version) => ({
    'pyproject.toml': `[project]\nname = "tool"\nversion = "${version}"\n\n[tool.uv]\nbuild-constraint-dependencies = ["tool==${version}"]\n`,
    'uv.lock': lock(
      `\n[manifest]\nbuild-constraints = [{ name = "tool", specifier = "==${version}" }]\n`,
      entry('tool', version, 'editable = "."'),
    ),
  });
  const config = 'skip.pyproject = ["description", "license", "authors"]';
  expect((await syncedProject(filesAt('0.1.0'), { config })).files()).toMatchObject(filesAt('1.0.0'));
});

test.each([
  ['is a synced package', {}, 'packages = ["app"]\ninherit = ["license"]', '1.0.0', []],
  ['has locked the folder', { 'app/uv.lock': lock(entry('tool', '0.1.0', 'directory = ".."')) }, '', '1.0.0', []],
  ['is not synced', {}, '', '0.1.0', ['stale-follower']],
  [
    'has locked a release',
    { 'app/uv.lock': lock(entry('tool', '0.1.0', 'registry = "https://example.org/simple"')) },
    '',
    '0.1.0',
    [],
  ],
])('a dependent that names no source and %s', async (_, more, config, version, warnings) => {
  const files = { 'pyproject.toml': pyproject('tool'), 'app/pyproject.toml': dependent('tool==0.1.0', ''), ...more };
  const { text, codes } = await syncedProject(files, { config });
  expect(text('app/pyproject.toml')).toContain(`"tool==${version}"`);
  expect(codes).toEqual(warnings);
});

test('a version that is ruled out on purpose is a warning', async () => {
  const files = { 'pyproject.toml': pyproject('tool'), 'app/pyproject.toml': dependent('tool!=1.0.0') };
  const { text, codes } = await syncedProject(files);
  expect([text('app/pyproject.toml'), codes]).toEqual([files['app/pyproject.toml'], ['stale-follower']]);
});

test('a requirement follows a dynamic version', async () => {
  const folder = project({
    'somesy.toml': input({ version: undefined, config: 'version_from = "tool.py"' }),
    'pyproject.toml': '[project]\nname = "tool"\ndynamic = ["version"]\n\n[tool.hatch.version]\npath = "tool.py"\n',
    'tool.py': '__version__ = "0.1.0"\n',
    'app/pyproject.toml': dependent('tool==0.1.0'),
  });
  await folder.ok('bump', 'minor');
  expect(folder.text('app/pyproject.toml')).toBe(dependent('tool==0.2.0'));
});

test.each([
  ['pixi.lock', 'version: 6\npackages:\n- pypi: ./\n  name: tool\n  version: 0.1.0\n', '`pixi lock`.'],
  ['pixi.lock', 'version: 5\npackages:\n- kind: pypi\n  name: tool\n  version: 0.1.0\n  path: .\n', '`pixi lock`.'],
  [
    'app/poetry.lock',
    '[[package]]\nname = "tool"\nversion = "0.1.0"\n\n[package.source]\ntype = "directory"\nurl = ".."\n',
    '`poetry lock` in app.',
  ],
  ['app/pdm.lock', '[[package]]\nname = "tool"\nversion = "0.1.0"\npath = ".."\n', '`pdm lock --update-reuse` in app.'],
])('%s stays, and the warning names the command (%#)', async (name, locked, command) => {
  const files = { 'pyproject.toml': pyproject('tool'), [name]: locked };
  const { text, codes, stderr } = await syncedProject(files);
  expect([text(name), codes]).toEqual([locked, ['stale-follower']]);
  expect(stderr).toContain(command);
  expect((await syncedProject(files, { version: '0.1.0' })).codes).toEqual([]);
});

test("a project's own poetry.lock does not depend on its version", async () => {
  const files = {
    'pyproject.toml': pyproject('tool'),
    'poetry.lock': '[[package]]\nname = "dep"\nversion = "0.1.0"\n',
  };
  expect((await syncedProject(files)).codes).toEqual([]);
});

test.each([
  ['setup.cfg', { 'setup.cfg': '[metadata]\nname = tool\nversion = 0.1.0\n' }],
  [
    'the crate, under maturin',
    {
      'pyproject.toml':
        '[build-system]\nbuild-backend = "maturin"\n\n[project]\nname = "tool"\ndynamic = ["version"]\n',
      'Cargo.toml': '[package]\nname = "tool"\nversion = "0.1.0"\n',
    },
  ],
])('a requirement follows a version in %s', async (_, files) => {
  const { text } = await syncedProject(
    { ...files, 'app/pyproject.toml': dependent('tool==0.1.0') },
    { version: '1.0.0-rc.1' },
  );
  expect(text('app/pyproject.toml')).toBe(dependent('tool==1.0.0rc1'));
});

test('a range in a file that pyproject.toml points to is a warning at its line', async () => {
  const app = `${pyproject('app')}\n[tool.setuptools.dynamic]\ndependencies.file = "needs.in"\n`;
  const needs = '# tool==0.1.0\nother==0.1.0\ntool==0.1.0\n';
  const { codes, stderr } = await syncedProject({
    'pyproject.toml': pyproject('tool'),
    'app/pyproject.toml': app,
    'app/needs.in': needs,
  });
  expect([codes, stderr]).toEqual([['stale-follower'], expect.stringContaining('app/needs.in:3:1:')]);
});

test.each([
  ['setup.cfg', (range) => `[options]\ninstall_requires =\n    other\n    tool[a] ${range}\n`],
  ['setup.py', (range) => `from setuptools import setup\nsetup(install_requires=["tool${range}"])\n`],
])('a range in %s is a warning once it stops matching', async (name, manifest) => {
  const codesFor = async (range) =>
    (await syncedProject({ 'pyproject.toml': pyproject('tool'), [`app/${name}`]: manifest(range) })).codes;
  expect([await codesFor('>=0.1, <2'), await codesFor('>=0.1, <1')]).toEqual([[], ['stale-follower']]);
});

test.each([
  ['  sha256: abc\n', ['stale-follower']],
  ['', []],
])('any edit of a manifest is a warning if pixi.lock has a hash of it (%#)', async (hash, warnings) => {
  const locked = `version: 6\npackages:\n- pypi: ./\n  name: tool\n  version: 0.1.0\n${hash}- pypi: ./other\n  sha256: def\n`;
  const folder = await syncedProject(
    { 'pyproject.toml': pyproject('tool'), 'pixi.lock': locked },
    { version: '0.1.0' },
  );
  expect(folder.codes).toEqual(warnings);
  expect((await folder.sync('-C', '-M')).codes).toEqual([]);
});

test("a script's lock file follows", async () => {
  const locked = (version) => `[[package]]\nname = "tool"\nversion = "${version}"\nsource = { editable = "../" }\n`;
  const { text } = await syncedProject({ 'pyproject.toml': pyproject('tool'), 'bin/run.py.lock': locked('0.1.0') });
  expect(text('bin/run.py.lock')).toBe(locked('1.0.0'));
});

test('a project that is not synced follows the crate that gives it its version', async () => {
  const app = (version) =>
    `[project]\nname = "app"\ndependencies = ["tool==${version}"]\n[tool.uv.sources]\ntool = { path = "../python" }\n`;
  const { text } = await syncedProject({
    'Cargo.toml': '[package]\nname = "tool"\nversion = "0.1.0"\n',
    'python/pyproject.toml':
      '[build-system]\nbuild-backend = "maturin"\n[project]\nname = "tool"\ndynamic = ["version"]\n' +
      '[tool.maturin]\nmanifest-path = "../Cargo.toml"\n',
    'app/pyproject.toml': app('0.1.0'),
  });
  expect(text('app/pyproject.toml')).toBe(app('1.0.0'));
});
