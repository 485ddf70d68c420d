import { expect, test } from 'vitest';
import { example } from '../../examples.js';
import { project, synced } from '../../project.js';
import { testWith } from '../../tools.js';

const SYNCED = 'version = "1.0.0"\nauthors = ["Jane Doe <jane@example.org>"]\ndescription = "A tool."\n';
const HEAD = `[package]\nname = "tool"\n${SYNCED}`;

test('keywords that crates.io rejects are left out', async () => {
  const before = `${HEAD}license = "MIT"\n`;
  const { text, stderr } = await synced('Cargo.toml', before, { keywords: ['linked data', ...'abcdef'] });
  expect(text).toBe(`${before}keywords = ["a", "b", "c", "d", "e"]\n`);
  expect(stderr).toContain('Left out the keywords "linked data", "f": crates.io takes five keywords');
});

testWith('cargo')('cargo accepts the synced example', () => {
  const folder = project({ ...example('rust').after, 'tool.rs': '' });
  const { packages } = JSON.parse(folder.tool('cargo', 'metadata', '--offline', '--no-deps', '--format-version', '1'));
  expect(packages).toMatchObject([{ version: '1.0.0-rc.1', license: 'MIT OR ISC' }]);
});

test.each([
  [`${HEAD}license-file = "LICENSE"\n`, {}, []],
  [`${HEAD}license = "ISC/MIT"\n`, { license: ['MIT', 'ISC'] }, []],
  [`${HEAD}license.workspace = true\n`, {}, []],
  ['[workspace]\nmembers = []\n', {}, []],
  [
    `${HEAD}license = "MIT"\n`,
    { name: '2d.tool', version: '1.0.0.post1', description: 'é'.repeat(501), homepage: 'ftp://example.org' },
    Array(4).fill('left-out'),
  ],
])('%j stays', async (before, options, codes) => {
  expect(await synced('Cargo.toml', before, options)).toMatchObject({ text: before, codes });
});

test('an inherited value is updated where this file defines it', async () => {
  const manifest = (version, license) => `[workspace.package]
version = "${version}"
license = "${license}"
description = "For the members."

[package]
name = "tool"
version.workspace = true
authors = ["Jane Doe <jane@example.org>"]
description = "A tool."
license = { workspace = true }
`;
  expect((await synced('Cargo.toml', manifest('0.1.0', 'ISC'))).text).toBe(manifest('1.0.0', 'MIT'));
});

test('a virtual manifest has only its existing keys updated, and none removed', async () => {
  const manifest = (version) => `[workspace.package]\nversion = "${version}"\nhomepage = "https://example.org"\n`;
  expect(await synced('Cargo.toml', manifest('0.1.0'), { homepage: '' })).toMatchObject({
    text: manifest('1.0.0'),
    codes: ['left-out'],
  });
});

test.each([
  ['', 'tool'],
  ['[[bin]]\nname = "old"\n', 'old'],
])('after a rename, with %j, `default-run` is %s', async (bin, wanted) => {
  const manifest = (name, run) =>
    `[package]\nname = "${name}"\n${SYNCED}license = "MIT"\ndefault-run = "${run}"\n${bin}`;
  expect((await synced('Cargo.toml', manifest('old', 'old'))).text).toBe(manifest('tool', wanted));
});
