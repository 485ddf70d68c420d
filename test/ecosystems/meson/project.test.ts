import { expect, test } from 'vitest';
import { testWith } from '../../tools.js';
import { raised, syncedAs } from '../opt-in.js';

const meson = (text, fields?, others = {}) => syncedAs('meson', { 'meson.build': text, ...others }, fields);

test.each([
  "# project('a', version: '0.1.0')\nproject('a', 'c',\n  meson_version: '>=0.1.0',\n  version : '§', # ours\n)\n",
  "project('a', version: '''§''', license: 'MIT License')\ndependency('b', version: '0.1.0')\n",
  "project('a', default_options: {'version': '0.1.0'}, version: '§')\nbroken(",
  "project('a', kwargs: {'meson_version': '>=0.1.0', 'version': '§'})\n",
  "project('a', version: run_command('git', 'describe', check: true).stdout().strip())\n",
])('changes only the version of %j', async (text) => {
  const [found, wanted] = await raised('meson', 'meson.build', text);
  expect(found).toEqual(wanted);
});

test.each([
  ["'ISC'", 'MIT OR Apache-2.0', "'MIT OR Apache-2.0'"],
  ["['ISC']", 'MIT OR Apache-2.0', "['MIT', 'Apache-2.0']"],
  ["[\n    'MIT', # code\n    'ISC',\n  ]", 'MIT', "[\n    'MIT', # code\n  ]"],
  ["['MIT', 'ISC']", 'ISC AND MIT', "['MIT', 'ISC']"],
])('the licence %j becomes %s', async (before, license, after) => {
  expect((await meson(`project('a', license: ${before})`, { license })).text).toBe(`project('a', license: ${after})`);
});

test.each([
  "files('VERSION')",
  "run_command('cat', files('VERSION')).stdout().strip()",
  "import('fs').read('VERSION').strip()",
])('points to its version with %s', async (expression) => {
  const { folder } = await meson(
    `project('a', version: ${expression})`,
    { version: undefined, config: 'version_from = "VERSION"' },
    { VERSION: '0.9.0\n' },
  );
  await folder.ok('bump', 'minor');
  expect(folder.text('VERSION')).toBe('0.10.0\n');
});

test.each([
  ["'@0@.@1@.@2@'.format(0, 2, 3)", "'@0@.@1@.@2@'.format(1, 0, 0)"],
  ["'@2@.@1@.@0@'.format(3, '2', 0)", "'@2@.@1@.@0@'.format(0, '0', 1)"],
  ["'.'.join(['0', '2', '3'])", "'.'.join(['1', '0', '0'])"],
])('sets the numbers of %s', async (before, after) => {
  const text = `project('a', version: ${after})`;
  expect(await meson(`project('a', version: ${before})`)).toMatchObject({ text, codes: [] });
});

test.each(["'@0@.@1@'.format(0, 9)", "'0.' + '9'", "'0.@0@'.format(9)"])(
  'warns of the version that %s hides',
  async (expression) => {
    const text = `project('a', version: ${expression})`;
    expect(await meson(text, { version: '1.0.1' })).toMatchObject({ text, codes: ['unreached-version'] });
    expect(await meson(text, { version: '0.9' })).toMatchObject({ text, codes: [] });
  },
);

testWith('meson')('meson reads back what is written', async () => {
  const version = "1.0.0-it's\\@0@é";
  const { folder } = await meson("project('a', version: '0.1.0')\n", { version });
  expect(JSON.parse(folder.tool('meson', 'introspect', '--projectinfo', 'meson.build')).version).toBe(version);
});
