import { expect, test } from 'vitest';
import { synced } from '../../project.js';
import { syncedAs } from '../opt-in.js';

const BSD = 'License :: OSI Approved :: BSD License';
const MIT = 'License :: OSI Approved :: MIT License';

test.each([
  ["setup(license='MIT', classifiers=[\n'Topic :: Utilities',\n'§',\n])\n", 'setup.py:3:1'],
  ["ALL = ['§']\nsetup(classifiers=ALL)\n", 'setup.py:1:8'],
  ["setup(classifiers=['§', status()] + PYTHONS)\n", 'setup.py:1:19'],
  ['ALL = """\nTopic :: Utilities\n§\n"""\nsetup(classifiers=ALL.splitlines())\n', 'setup.py:5:19'],
])('a classifier for another licence in %j is a warning', async (page, place) => {
  const text = page.replace('§', BSD);
  const result = await syncedAs('setup_py', { 'setup.py': text });
  expect(result).toMatchObject({ text, codes: ['license-classifier'] });
  expect(result.stderr).toContain(`${place}: warning [license-classifier] The classifier "${BSD}"`);
  expect((await syncedAs('setup_py', { 'setup.py': page.replace('§', MIT) })).codes).toEqual([]);
});

test('a classifier for another licence in setup.cfg is a warning', async () => {
  const codesWith = async (classifier) =>
    (await synced('setup.cfg', `[metadata]\nname = tool\nclassifiers =\n  Topic :: Utilities\n  ${classifier}\n`))
      .codes;
  expect([await codesWith(BSD), await codesWith(MIT)]).toEqual([['license-classifier'], []]);
});
