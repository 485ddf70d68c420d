import { expect, test } from 'vitest';
import { input, project } from '../../project.js';
import { testWith } from '../../tools.js';

const crate = (name, version, rest = '') => `[package]\nname = "${name}"\nversion = "${version}"\n${rest}`;
const fuzzer = (range) => crate('fuzz', '0.0.0', `[dependencies]\ntool = { path = ".."${range} }\n`);
const lock = (version) => `version = 4\n\n[[package]]\nname = "tool"\nversion = "${version}"\n`;

/** Syncs a project at 1.0.0 whose version lives in `manifest`, raises it there by hand, and syncs again. */
async function raisedByHand(manifest, files, prepare = () => undefined) {
  const config = `version_from = "${manifest}"`;
  const folder = project({ '.git/HEAD': '', 'somesy.toml': input({ version: undefined, config }), ...files });
  await folder.ok('sync');
  prepare(folder);
  folder.write({ [manifest]: folder.text(manifest).replace('1.0.0', '2.0.0') });
  return { ...folder, ...(await folder.sync()) };
}

test.each([
  ['a dependency by path', (version) => ({ 'fuzz/Cargo.toml': fuzzer(`, version = "${version}"`) })],
  ['a lock file in a subfolder', (version) => ({ 'fuzz/Cargo.toml': fuzzer(''), 'fuzz/Cargo.lock': lock(version) })],
])('%s follows a version that was raised by hand', async (_, filesAt) => {
  const { files, codes } = await raisedByHand('Cargo.toml', {
    'Cargo.toml': crate('tool', '1.0.0'),
    ...filesAt('1.0.0'),
  });
  expect(files()).toMatchObject(filesAt('2.0.0'));
  expect(codes).toEqual([]);
});

test('what may mean a published release stays', async () => {
  const pyproject = (name, rest) => `[project]\nname = "${name}"\n${rest}\n`;
  const example = { 'example/pyproject.toml': pyproject('example', 'dependencies = ["tool==1.0.0"]') };
  const { files, codes } = await raisedByHand('pyproject.toml', {
    'pyproject.toml': pyproject('tool', 'version = "1.0.0"'),
    ...example,
  });
  expect(files()).toMatchObject(example);
  expect(codes).toEqual([]);
});

testWith('composer')("Composer's hash follows a version that was raised by hand", async () => {
  const manifest = '{ "name": "example/tool", "version": "1.0.0", "repositories": [{ "packagist": false }] }';
  const update = ({ tool }) => tool('composer', '-n', 'update', '--no-install');
  const folder = await raisedByHand('composer.json', { 'composer.json': manifest }, update);
  const synced = folder.text('composer.lock');
  update(folder);
  expect([synced, folder.codes]).toEqual([folder.text('composer.lock'), []]);
});
