import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { input, project } from '../project.js';
import { EVERYWHERE, team, withGit } from './team.js';

const ENTRY = `[[config.extra]]\nfile = "tool/__init__.py"  # Read at run time.\npattern = '__version__ = "{version}"'\n`;
const MODULE = '"""A tool."""\n\nfrom .core import run\n\n__version__ = "1.0.0"\n';

const withModule = (options = {}, keys = '') =>
  team({ config: `two_way = true\n${keys}\n${ENTRY}`, ...options }, { 'tool/__init__.py': MODULE });

test.each([false, true])('a file that moves takes its entry along (committed: %s)', async (isCommitted) => {
  const folder = await withModule();
  const before = folder.text('somesy.toml');
  mkdirSync(folder.path('src'));
  renameSync(folder.path('tool'), folder.path('src/tool'));
  folder.edit('src/tool/__init__.py', '1.0.0', '1.1.0');
  if (isCommitted) folder.commit();
  expect((await folder.sync()).stdout).toContain('tool/__init__.py has moved to src/tool/__init__.py');
  expect(folder.text('somesy.toml')).toBe(before.replace('"tool/', '"src/tool/').replace('1.0.0', '1.1.0'));
});

test('a line that moves to another file takes its entry and version_from along', async () => {
  const folder = await withModule({ version: undefined }, 'version_from = "tool/__init__.py"');
  folder.edit('tool/__init__.py', '__version__ = "1.0.0"', 'from .version import __version__');
  folder.write({ 'tool/version.py': '__version__ = "1.1.0"\n' });
  await folder.sync();
  expect(folder.text('somesy.toml').match(/"tool\/.*?"/g)).toEqual(['"tool/version.py"', '"tool/version.py"']);
  expect(folder.json('codemeta.json').version).toBe('1.1.0');
});

test('a reworded line gets a new pattern', async () => {
  const folder = await withModule();
  const text = folder.edit('tool/__init__.py', '__version__ = "1.0.0"', "__version__: str = '1.0.0'  # Set by somesy.");
  await folder.sync();
  await folder.ok('bump', 'minor');
  expect(folder.text('tool/__init__.py')).toBe(text.replace('1.0.0', '1.1.0'));
});

test.each([false, true])('a value that only moves is no edit of it (committed: %s)', async (isCommitted) => {
  const folder = await withModule();
  folder.edit('somesy.toml', '1.0.0', '1.1.0');
  if (isCommitted) folder.commit();
  mkdirSync(folder.path('docs'));
  folder.git('mv', 'CITATION.cff', 'docs/');
  folder.edit('tool/__init__.py', '__version__ =', '__version__: str =');
  if (isCommitted) folder.commit();
  await folder.sync();
  expect(folder.filesWith('1.0.0')).toEqual([]);
  expect(folder.text('tool/__init__.py')).toContain('__version__: str = "1.1.0"');
});

test('a line or a file that is gone takes its entry away, and the version returns to the input', async () => {
  const folder = await withModule({ version: undefined }, 'version_from = "tool/__init__.py"');
  folder.edit('tool/__init__.py', '"1.0.0"', 'version("tool")');
  expect((await folder.sync()).stdout).toContain('tool/__init__.py no longer has a text like');
  expect(folder.text('somesy.toml')).not.toContain('__init__');
  expect(folder.text('somesy.toml')).toContain('name = "tool"\nversion = "1.0.0"\n');
});

test('a mistake in a new entry is still an error', async () => {
  const folder = await withModule();
  folder.edit('somesy.toml', 'tool/__init__.py', 'tool/__innit__.py');
  expect(await folder.refuses('sync')).toContain('[extra-not-found]');
});

test('a citation file that moves gets its key, and is not created again', async () => {
  const folder = await team();
  mkdirSync(folder.path('docs'));
  folder.git('mv', 'CITATION.cff', 'docs/');
  await folder.sync();
  expect(folder.text('somesy.toml')).toMatch(/two_way = true\ncff_file = "docs\/CITATION.cff"\n$/);
  folder.commit();
  folder.git('mv', 'docs/CITATION.cff', '.');
  await folder.sync();
  expect(folder.text('somesy.toml')).toMatch(/two_way = true\n$/);
});

test('a created file that is deleted is switched off, until the key is removed again', async () => {
  const folder = await team();
  const before = folder.text('somesy.toml');
  rmSync(folder.path('codemeta.json'));
  expect((await folder.sync()).stdout).toContain('codemeta.json is gone, so somesy.toml no longer asks for it.');
  expect(folder.text('somesy.toml')).toBe(`${before}no_sync_codemeta = true\n`);
  folder.write({ 'somesy.toml': before });
  await folder.sync();
  expect(Object.keys(folder.files())).toEqual(EVERYWHERE);
});

test('a created file is switched off even if it was never committed', async () => {
  const folder = withGit(project({ 'somesy.toml': input({ config: 'two_way = true' }) }));
  folder.git('init', '-q');
  await folder.sync();
  rmSync(folder.path('codemeta.json'));
  await folder.sync();
  expect(Object.keys(folder.files())).toEqual(['CITATION.cff', 'somesy.toml']);
});

test('a package that moves keeps its own version', async () => {
  const config =
    'two_way = true\npackages = ["libs/*"]\ninherit = ["version"]\nskip."libs/a/package.json" = ["version"]';
  const manifest = '{\n  "name": "a",\n  "version": "0.3.0"\n}\n';
  const folder = await team({ config }, { 'libs/a/package.json': manifest });
  const before = folder.text('somesy.toml');
  folder.git('mv', 'libs/a', 'libs/b');
  expect((await folder.sync()).codes).toEqual([]);
  expect(folder.text('libs/b/package.json')).toBe(manifest);
  expect(folder.text('somesy.toml')).toBe(before.replace('libs/a/', 'libs/b/'));
});

test('after a new start with init, a deleted file is created again', async () => {
  const folder = await team();
  rmSync(folder.path('codemeta.json'));
  await folder.ok('init', '--overwrite');
  await folder.sync();
  expect(Object.keys(folder.files())).toEqual(EVERYWHERE);
});
