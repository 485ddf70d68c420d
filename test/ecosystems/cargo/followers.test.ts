import { expect, test } from 'vitest';
import { input, project } from '../../project.js';
import { BUMPS, bumpedProject, START } from '../../sync/followers/bumps.js';
import { syncedProject } from '../../sync/followers/sync.js';
import { runTool, testWith } from '../../tools.js';

const crate = (name, rest = '', version = 'version = "0.1.0"') =>
  `[package]\nname = "${name}"\n${version}\nedition = "2021"\n${rest}`;
const INHERITED = 'version.workspace = true';
const REGISTRY = 'registry+https://example.org/index';

function entry(name, version, dependencies = [], source = undefined) {
  const list =
    dependencies.length > 0 ? `dependencies = [\n${dependencies.map((one) => ` "${one}",\n`).join('')}]\n` : '';
  return `\n[[package]]\nname = "${name}"\nversion = "${version}"\n${source ? `source = "${source}"\n` : ''}${list}`;
}
const lock = (...entries) => `# Generated.\nversion = 4\n${entries.join('')}`;

/** A workspace whose member `tool` is synced, and whose member `app` has these dependencies. */
const workspace = (dependencies, more = {}) => ({
  'Cargo.toml': '[workspace]\nmembers = ["app", "tool"]\nresolver = "2"\n',
  'app/Cargo.toml': crate('app', dependencies),
  'tool/Cargo.toml': crate('tool'),
  ...more,
});

test('the entry of the crate follows, and its namesake from a registry does not', async () => {
  const locked = (...entries) => lock(entry('other', '1.0.0', ['tool 0.5.0'], REGISTRY), ...entries);
  const released = entry('tool', '0.5.0', [], REGISTRY);
  const { text } = await syncedProject({
    'Cargo.toml': crate('tool'),
    'Cargo.lock': locked(entry('tool', '0.1.0', ['other']), released),
  });
  expect(text('Cargo.lock')).toBe(locked(entry('tool', '1.0.0', ['other']), released));
});

test.each([
  ['a new version', { version: '0.2.0' }, ['tool 0.2.0', 'tool 0.5.0'], ['tool', '0.2.0']],
  ['the version of a namesake', { version: '0.5.0' }, ['tool 0.5.0', `tool 0.5.0 (${REGISTRY})`], ['tool', '0.5.0']],
  ['a name of its own', { name: 'kit' }, ['kit 1.0.0', 'tool 0.5.0'], ['kit', '1.0.0']],
])('references are respelt for %s', async (_, options, references, own) => {
  const locked = (list, [name, version]) =>
    lock(entry('app', '0.1.0', list), entry(name, version), entry('tool', '0.5.0', [], REGISTRY));
  const files = workspace('', { 'Cargo.lock': locked(['tool 0.1.0', 'tool 0.5.0'], ['tool', '0.1.0']) });
  const { text } = await syncedProject(files, { at: 'tool', ...options });
  expect(text('Cargo.lock')).toBe(locked(references, own));
});

test('a new version changes no line but its own, where a namesake had the old one', async () => {
  const locked = (version) =>
    lock(
      entry('app', '0.1.0', [`tool ${version}`, `tool 0.1.0 (${REGISTRY})`]),
      entry('tool', version),
      entry('tool', '0.1.0', [], REGISTRY),
    );
  const { text } = await syncedProject(workspace('', { 'Cargo.lock': locked('0.1.0') }), { at: 'tool' });
  expect(text('Cargo.lock')).toBe(locked('1.0.0'));
});

test('the first lock format keeps its full references', async () => {
  const locked = (version) => entry('app', '0.1.0', [`tool ${version}`]) + entry('tool', version);
  const { text } = await syncedProject(workspace('', { 'Cargo.lock': locked('0.1.0') }), { at: 'tool' });
  expect(text('Cargo.lock')).toBe(locked('1.0.0'));
});

test('only requirements that would stop matching change, in every table', async () => {
  const dependencies = (version, exact) => `
[dependencies]
tool = { path = "../tool", version = "${version}" } # ours
wide = { path = "../tool", package = "tool", version = ">=0.1" }
released = { package = "tool", version = "0.1" }

[dev-dependencies.tool]
path = "../tool"
version = '=${exact}'

[target.'cfg(unix)'.build-dependencies]
kit = { package = "tool", path = "../tool/", version = "~${version}" }
`;
  const { text, codes } = await syncedProject(workspace(dependencies('0.1', '0.1.0')), { at: 'tool' });
  expect(text('app/Cargo.toml')).toBe(crate('app', dependencies('1.0.0', '1.0.0')));
  expect(codes).toEqual([]);
});

test('a requirement with two bounds moves both', async () => {
  const filesWith = (range) => workspace(`[dependencies]\ntool = { path = "../tool", version = "${range}" }\n`);
  const { text } = await syncedProject(filesWith('>=0.1, <0.2'), { at: 'tool' });
  expect(text('app/Cargo.toml')).toBe(filesWith('>=1.0.0, <1.1')['app/Cargo.toml']);
});

test.each([
  ['is not read while name and version stay', '0.1.0', []],
  ['is a warning once it would have to change', '1.0.0', ['stale-follower']],
])('a broken lock file %s', async (_, version, warnings) => {
  const { codes } = await syncedProject({ 'Cargo.toml': crate('tool'), 'Cargo.lock': '[[' }, { version });
  expect(codes).toEqual(warnings);
});

test('an excluded crate does not change its namesake in the lock of the workspace', async () => {
  const locked = lock(entry('app', '0.1.0'), entry('tool', '0.1.0'));
  const files = workspace('', { 'Cargo.lock': locked, 'old/Cargo.toml': crate('tool') });
  files['Cargo.toml'] += 'exclude = ["old"]\n';
  expect((await syncedProject(files, { at: 'old' })).text('Cargo.lock')).toBe(locked);
});

const INHERITING = {
  'Cargo.toml': `[workspace]\nmembers = ["crates/*"]\n\n[workspace.package]\nversion = "0.1.0"\n
[workspace.dependencies]\ncore-lib = { path = "core", version = "=0.1.0" }\n
${crate('tool', '\n[dependencies]\ncore-lib.workspace = true\n', INHERITED)}`,
  'core/Cargo.toml': crate('core-lib', '', INHERITED),
  'crates/own/Cargo.toml': crate('own', '[dependencies]\ntool = { path = "../..", version = "0.1" }\n'),
};
const PATCHED = workspace('[dependencies]\ntool = "0.1"\n');
PATCHED['Cargo.toml'] += '\n[patch.crates-io]\ntool = { path = "tool" }\n';
const RENAMED = workspace('[dependencies]\nbase.path = "../base"\ntool = { path = "../tool", version = "0.1" }\n', {
  'base/Cargo.toml': crate('base'),
  'app/src/lib.rs': 'pub use tool;\n',
});

testWith('cargo').each([
  ['members that inherit', INHERITING, { version: '2.0.0-rc.1' }],
  ['a patched dependency', PATCHED, { at: 'tool' }],
  ['a rename', RENAMED, { at: 'tool', name: 'a-tool' }],
])('cargo would write the same lock for %s', async (_, files, options) => {
  const sources = Object.keys(files).map((name) => [name.replace('Cargo.toml', 'src/lib.rs'), '']);
  const prepare = ({ tool }) => tool('cargo', 'generate-lockfile', '--offline');
  const { text, tool, before } = await syncedProject(
    { ...Object.fromEntries(sources), ...files },
    { ...options, prepare },
  );
  const synced = text('Cargo.lock');
  expect(synced).not.toBe(before['Cargo.lock']);
  tool('cargo', 'check', '--workspace', '--locked', '--offline');
  tool('cargo', 'generate-lockfile', '--offline');
  expect(text('Cargo.lock')).toBe(synced);
});

test('the workspace follows a root crate that had its version, and keeps a version of its own', async () => {
  const root = (own, shared) => crate('tool', `\n[workspace.package]\nversion = "${shared}"\n`, `version = "${own}"`);
  const config = 'skip.rust = ["description", "license", "authors"]';
  const synced = async (text) => (await syncedProject({ 'Cargo.toml': text }, { config })).text('Cargo.toml');
  expect(await synced(root('0.1.0', '0.1.0'))).toBe(root('1.0.0', '1.0.0'));
  expect(await synced(root('0.1.0', '0.5.0'))).toBe(root('1.0.0', '0.5.0'));
});

const SHARING = {
  'Cargo.toml': '[workspace]\nmembers = ["tool"]\n\n[workspace.package]\nversion = "0.1.0"\n',
  'tool/Cargo.toml': crate('tool', '', INHERITED),
};
const LOCKSTEP = 'packages = "auto"\ninherit = ["version"]';

test('members in step with the root crate bring the version of the workspace along', async () => {
  const files = { ...SHARING, 'Cargo.toml': crate('root', SHARING['Cargo.toml'], 'version = "1.0.0"') };
  const { text, codes } = await syncedProject(files, { name: 'root', config: LOCKSTEP });
  expect(text('Cargo.toml')).toContain('[workspace.package]\nversion = "1.0.0"');
  expect(codes).toEqual([]);
});

test('an inherited version that nothing syncs is a warning', async () => {
  const { text, stderr } = await syncedProject(SHARING, { at: 'tool' });
  expect(text('Cargo.toml')).toBe(SHARING['Cargo.toml']);
  expect(stderr).toMatch(/Cargo.toml:3:\d+: warning \[unreached-version\].*"0.1.0"/);
});

test('a member cannot have another version than its synced workspace', async () => {
  const inputs = {
    'somesy.toml': input({ config: 'packages = "auto"' }),
    'tool/somesy.toml': input({ version: '2.0.0' }),
  };
  expect(await project({ ...SHARING, ...inputs }).refuses('sync')).toContain('[conflicting-values]');
});

test('the stale entry of a member that inherits is mended without an input of its own', async () => {
  const files = { ...SHARING, 'Cargo.lock': lock(entry('tool', '0.0.9')) };
  expect((await syncedProject(files, { version: '0.1.0' })).text('Cargo.lock')).toBe(lock(entry('tool', '0.1.0')));
});

test('a published crate that uses the patch is a warning once the patch may not suit it', async () => {
  const locked = lock(
    entry('app', '0.1.0', ['other']),
    entry('other', '1.0.0', ['tool'], REGISTRY),
    entry('tool', '0.1.0'),
  );
  const codesAt = async (version) =>
    (await syncedProject({ ...PATCHED, 'Cargo.lock': locked }, { at: 'tool', version })).codes;
  expect([await codesAt('0.1.1'), await codesAt('0.2.0')]).toEqual([[], ['stale-follower']]);
});

test('`[replace]` is a warning', async () => {
  const files = workspace('');
  files['Cargo.toml'] += '\n[replace]\n"tool:0.1.0" = { path = "tool" }\n';
  const { text, codes } = await syncedProject(files, { at: 'tool' });
  expect([text('Cargo.toml'), codes]).toEqual([files['Cargo.toml'], ['stale-follower']]);
});

testWith('cargo')(
  'cargo takes every kind of requirement after every kind of change, outside the workspace too',
  async () => {
    const table = (header, spell) =>
      `[${header}]\n${BUMPS.map(({ folder }) => `${folder} = ${spell(folder)}\n`).join('')}`;
    const byPath = (header, up, range = '1') =>
      table(header, (name) => `{ path = "${up}libs/${name}", version = "${range}" }`);
    const ranges = ['1.2', '=1.2.3', '~1.2.1', '^1', '1.*', '1.2.*', '*', '>=1.2, <1.3', '<=1.2.3', '>1.0.0', '<2'];
    const crates = {
      ...Object.fromEntries(BUMPS.map(({ folder }) => [`libs/${folder}`, crate(folder, '', `version = "${START}"`)])),
      ...Object.fromEntries(
        ranges.map((range, at) => [`apps/${at}`, crate(`app-${at}`, byPath('dependencies', '../../', range))]),
      ),
      'apps/heir': crate(
        'heir',
        table('dependencies', () => '{ workspace = true }'),
      ),
      fuzz: crate('fuzz', '[dependencies]\nheir.path = "../apps/heir"\n[workspace]\n'),
      excluded: crate('excluded', byPath('dev-dependencies', '../')),
      patched: crate('patched', `[workspace]\n[dependencies]\nmajor = "1.2"\n${byPath('patch.crates-io', '../')}`),
      configured: crate('configured', '[workspace]\n[dependencies]\nmajor = "1.2"\n'),
    };
    const folder = bumpedProject({
      'Cargo.toml': `[workspace]\nmembers = ["libs/*", "apps/*"]\nexclude = ["excluded"]\nresolver = "2"\n${byPath('workspace.dependencies', '')}`,
      'configured/.cargo/config.toml': '[patch.crates-io]\nmajor.path = "../libs/major"\n',
      ...Object.fromEntries(
        Object.entries(crates).flatMap(([at, text]) => [
          [`${at}/Cargo.toml`, text],
          [`${at}/src/lib.rs`, ''],
        ]),
      ),
    });
    const roots = ['.', 'fuzz', 'excluded', 'patched', 'configured'];
    const cargo = (...args) => roots.map((at) => runTool(['cargo', ...args, '--offline'], { cwd: folder.path(at) }));
    cargo('generate-lockfile');
    expect(folder.text('patched/Cargo.lock')).toContain('[[patch.unused]]');
    expect((await folder.sync()).stderr).toBe('');
    const synced = folder.text('Cargo.lock');
    cargo('metadata', '--locked', '--format-version', '1');
    folder.tool('cargo', 'generate-lockfile', '--offline');
    expect(synced).toBe(folder.text('Cargo.lock'));
  },
);
