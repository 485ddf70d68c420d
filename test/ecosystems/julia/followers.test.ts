import { expect, test } from 'vitest';
import { JULIA_RANGES } from '../../../src/ecosystems/julia/compat.js';
import { syncedProject } from '../../sync/followers/sync.js';

const UUID = '11111111-2222-3333-4444-555555555555';
const TOOL = { 'Project.toml': `name = "Tool"\nuuid = "${UUID}"\nversion = "0.1.0"\n` };
const docs = (compat) => `[deps]\nTool = "${UUID}"\n\n[compat]\nTool = "${compat}"\njulia = "1"\n`;
const entry = (version, source = 'path = ".."') =>
  `\n[[deps.Tool]]\n${source}\nuuid = "${UUID}"\nversion = "${version}"\n`;
const FORMAT = 'manifest_format = "2.0"\n';

test.each([
  ['1.2', '1.9.0', '2.0.0', '1.2, 2.0.0'],
  ['0.2.3', '0.2.9', '0.3.1', '0.2.3, 0.3.1'],
  ['0.0.3', '0.0.3', '0.0.4', '0.0.3, 0.0.4'],
  ['0', '0.9.0', '1.0.0-DEV', '0, 1.0.0'],
  ['~1.2.3', '1.2.9', '1.3.0', '~1.2.3, ~1.3.0'],
  ['~0.0.3', '0.0.3', '0.0.4', '~0.0.3, ~0.0.4'],
  ['=1.2.3', '1.2.3-rc.1', '1.2.4', '=1.2.4'],
  ['0.2 - 1.4', '1.4.9', '1.5.0', '0.2 - 1.4, 1.5.0'],
  ['< 2', '1.9.0', '2.0.0', '< 2, 2.0.0'],
  ['≥ 1.2', '3.0.0', '0.5.0', '≥ 1.2, 0.5.0'],
])('%s takes %s, and for %s becomes %s', (range, taken, version, moved) => {
  expect([taken, version].map((one) => JULIA_RANGES.accepts(range, one))).toEqual([true, false]);
  expect(JULIA_RANGES.moved(range, version)).toBe(moved);
  expect(JULIA_RANGES.accepts(moved, version)).toBe(true);
});

test.each([
  ['Manifest.toml', (version) => FORMAT + entry(version)],
  ['Manifest-v1.11.toml', (version) => FORMAT + entry(version)],
  ['Manifest.toml', (version) => entry(version).replace('deps.', '')],
])('a dependent and its %s follow (%#)', async (name, manifest) => {
  const { text, codes } = await syncedProject({
    ...TOOL,
    'docs/Project.toml': docs('0.1'),
    [`docs/${name}`]: manifest('0.1.0'),
  });
  expect([text('docs/Project.toml'), text(`docs/${name}`), codes]).toEqual([docs('0.1, 1.0.0'), manifest('1.0.0'), []]);
});

test('a dependent that has the registered package stays', async () => {
  const others = {
    'docs/Project.toml': docs('0.1'),
    'docs/Manifest.toml': FORMAT + entry('0.1.0', 'git-tree-sha1 = "abc"'),
  };
  expect((await syncedProject({ ...TOOL, ...others })).files()).toMatchObject(others);
});

test.each([
  ['0.1', ['stale-follower']],
  ['0.1, 1', []],
])('the hash of a project with the bound %s gives %j', async (compat, warnings) => {
  const manifest = `${FORMAT}project_hash = "abc"\n${entry('0.1.0')}`;
  const { codes } = await syncedProject({ ...TOOL, 'docs/Project.toml': docs(compat), 'docs/Manifest.toml': manifest });
  expect(codes).toEqual(warnings);
});

test('a rename is a warning for a dependent', async () => {
  const { text, codes } = await syncedProject(
    { ...TOOL, 'docs/Project.toml': docs('0.1') },
    { name: 'Kit', version: '0.1.0' },
  );
  expect([text('docs/Project.toml'), codes]).toEqual([docs('0.1'), ['renamed', 'stale-follower']]);
});

test('a manifest for one release of Julia also shows that the package is the registered one', async () => {
  const others = {
    'docs/Project.toml': docs('0.1'),
    'docs/Manifest-v1.11.toml': FORMAT + entry('0.1.0', 'git-tree-sha1 = "abc"'),
  };
  expect((await syncedProject({ ...TOOL, ...others })).files()).toMatchObject(others);
});

test.each([
  ['docs', {}, '=1.0.0', []],
  ['paper', {}, '=0.1.0', ['stale-follower']],
  ['paper', { 'paper/Manifest.toml': FORMAT + entry('0.1.0') }, '=1.0.0', []],
])('a pin in %s follows only if it means the local package (%#)', async (folder, more, pin, warnings) => {
  const { text, codes } = await syncedProject({ ...TOOL, [`${folder}/Project.toml`]: docs('=0.1.0'), ...more });
  expect([text(`${folder}/Project.toml`), codes]).toEqual([docs(pin), warnings]);
});

test.each(['Manifest.toml', 'Manifest-v1.12.toml'])('%s follows a version that was raised by hand', async (name) => {
  const manifest = (version) => FORMAT + entry(version, 'path = "."');
  const { text } = await syncedProject({
    'Project.toml': TOOL['Project.toml'].replace('0.1.0', '1.0.0'),
    [name]: manifest('0.1.0'),
  });
  expect(text(name)).toBe(manifest('1.0.0'));
});
