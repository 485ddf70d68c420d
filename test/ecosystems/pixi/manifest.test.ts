import { expect, test } from 'vitest';
import { syncedAs } from '../opt-in.js';

test('the older table [project] is synced too', async () => {
  const page = (version) => `[project]\nname = "tool"\nversion = "${version}"\n`;
  const config = 'skip.pixi = ["description", "authors", "license"]';
  expect((await syncedAs('pixi', { 'pixi.toml': page('0.1.0') }, { config })).text).toBe(page('1.0.0'));
});

test('a file without such a table stays', async () => {
  expect((await syncedAs('pixi', { 'pixi.toml': '[tasks]\n' })).text).toBe('[tasks]\n');
});

test.each([
  ['', '0.1.0', ['unreached-version']],
  ['extra = [{ file = "pixi.toml", keys.version = "package.version" }]', '1.0.0', []],
])("the version of the project's own [package], with %j", async (config, version, expected) => {
  const before = '[workspace]\nname = "tool"\n\n[package]\nname = "tool"\nversion = "0.1.0"\n';
  const { text, codes } = await syncedAs('pixi', { 'pixi.toml': before }, { config });
  expect([text.split('[package]')[1], codes]).toEqual([`\nname = "tool"\nversion = "${version}"\n`, expected]);
});

test.each([
  ['MIT', 'GPL-2.0+', 'GPL-2.0-or-later'],
  ['GPL-2.0+', 'GPL-2.0+', 'GPL-2.0-or-later'],
  ['GPL-3.0', 'GPL-3.0', 'GPL-3.0'],
])('the licence %s becomes, for %s, %s', async (found, license, written) => {
  const { text, codes } = await syncedAs('pixi', { 'pixi.toml': `[workspace]\nlicense = "${found}"\n` }, { license });
  expect([text.match(/^license = .*/m)[0], codes]).toEqual([`license = "${written}"`, []]);
});
