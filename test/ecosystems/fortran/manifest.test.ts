import { expect, test } from 'vitest';
import { input, JANE, project, SAM, synced } from '../../project.js';

const manifest = (version, people) =>
  `name = "tool"\nversion = "${version}"\nlicense = "MIT"\n${people}description = "A tool."\n`;
const AUTHOR = 'author = "Jane Doe <jane@example.org>"\n';

test('a list of authors stays a list', async () => {
  expect((await synced('fpm.toml', manifest('1.0.0', 'author = ["Sam Roe"]\n'), { people: [SAM, JANE] })).text).toBe(
    manifest('1.0.0', 'author = ["Sam Roe", "Jane Doe <jane@example.org>"]\n'),
  );
});

test.each([
  ['VERSION', '2.0.0', []],
  ['0.1.0', '2.0.0-rc.1', ['left-out']],
])('the version %s stays for %s', async (found, version, codes) => {
  expect(await synced('fpm.toml', manifest(found, AUTHOR), { version })).toMatchObject({
    text: manifest(found, AUTHOR),
    codes,
  });
});

test.each([
  ['extra.somesy.', []],
  ['tool.somesy.', ['invalid-target']],
])('an input under %s is synced, and fpm takes only the first', async (prefix, codes) => {
  const text = (version) => `${manifest(version, AUTHOR)}\n${input({ prefix })}`;
  const folder = project({ 'fpm.toml': text('0.1.0') });
  expect((await folder.sync()).codes).toEqual(codes);
  expect(folder.text('fpm.toml')).toBe(text('1.0.0'));
});
