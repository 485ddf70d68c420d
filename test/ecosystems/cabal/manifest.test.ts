import { expect, test } from 'vitest';
import { ALWAYS_KNOWN } from '../../../src/ecosystems/cabal/license.js';
import { LICENSE_IDS } from '../../../src/model/license.js';
import { example } from '../../examples.js';
import { JANE, project, SAM } from '../../project.js';
import { testWith } from '../../tools.js';
import { AWKWARD, raised, syncedAs } from '../opt-in.js';

const cabal = (text, fields?, others = {}) => syncedAs('cabal', { 'tool.cabal': text, ...others }, fields);

test.each([
  '\ufeffname:a\r\nVERSION :\t§  \r\n-- version: 0.1.0',
  '  name: a\n  version:\n    -- The next line has it.\n    §\n',
  'version: §\ndescription:\n  version: 0.1.0\n\n  version: 0.1.0\nflag a\n  version: 0.1.0\n',
])('changes only the version of %j', async (text) => {
  const [found, wanted] = await raised('cabal', 'tool.cabal', text);
  expect(found).toEqual(wanted);
});

test.each([
  ['1.0', '1.0.0', '1.0.0', []],
  ['1', '2026.03.1.0.5', '2026.3.1.0.5', []],
  ['1', '2.0.0-rc.1', '1', ['left-out']],
  ['1', '1.20260301120000', '1', ['left-out']],
])('the version %s, for %s, becomes %s', async (found, version, wanted, codes) => {
  expect(await cabal(`version: ${found}\n`, { version })).toMatchObject({ text: `version: ${wanted}\n`, codes });
});

test('a bump keeps the count of numbers', async () => {
  const { folder } = await cabal('version: 1.2.3.4\n', { version: '1.2.3.4' });
  await folder.ok('bump', 'minor');
  expect(folder.text('tool.cabal')).toBe('version: 1.3.0.0\n');
});

test.each([
  ['>=1.10', 'MIT', 'BSD-3-Clause', 'BSD3', []],
  ['2.0', 'GPL-3', 'GPL-3.0-or-later', 'GPL-3', []],
  ['2.0', 'OtherLicense', 'EUPL-1.2', 'OtherLicense', []],
  ['2.0', 'MIT', 'EUPL-1.2', 'MIT', ['left-out']],
  ['2.2', 'MIT', 'GPL-3.0 OR ISC', 'GPL-3.0-only OR ISC', []],
  ['2.2', 'MIT', 'BlueOak-1.0.0', 'MIT', ['left-out']],
  ['3.0', 'BlueOak-1.0.0', 'BlueOak-1.0.0', 'BlueOak-1.0.0', []],
])('with cabal-version %s, the licence %s, for %s, becomes %s', async (edition, found, license, wanted, codes) => {
  const file = (name) => `cabal-version: ${edition}\nlicense: ${name}\n`;
  expect(await cabal(file(found), { license })).toMatchObject({ text: file(wanted), codes });
});

test.each([
  ['Jane Doe\r\n  Old Hand', 'Jane Doe\r\n  Sam Roe'],
  ['Old Hand, Jane\r\n  Doe', 'Jane\r\n  Doe, Sam Roe'],
  ['Jane Doe and others', 'Jane Doe, Sam Roe and others'],
])('the authors %j keep their layout', async (before, after) => {
  expect((await cabal(`author: ${before}\r\n`, { people: [JANE, SAM] })).text).toBe(`author: ${after}\r\n`);
});

test.each(['{ a } b', '-- a'])(
  'leaves out the synopsis %j, which Cabal would not read as text',
  async (description) => {
    expect(await cabal('synopsis: Old\n', { description })).toMatchObject({
      text: 'synopsis: Old\n',
      codes: ['left-out'],
    });
  },
);

test('of a file that hpack makes, only the version changes, and package.yaml must have it too', async () => {
  const file = (version) =>
    `-- This file has been generated from package.yaml by hpack version 0.36.0.\nname: a\nversion: ${version}\nsynopsis: Old\n`;
  const { text, codes } = await cabal(file('0.1.0'), {}, { 'package.yaml': 'version: 0.1.0\n' });
  expect([text, codes.toSorted()]).toEqual([file('1.0.0'), ['left-out', 'unreached-version']]);
});

/** `cabal format` parses the file, and prints what it has understood. */
function formatted(text) {
  const folder = project({ 'tool.cabal': text });
  folder.tool('cabal', 'format', 'tool.cabal');
  return folder.text('tool.cabal');
}

testWith('cabal')('Cabal reads the example, and any text as text', async () => {
  const { text } = await cabal(example('cabal').after['tool.cabal'], { description: AWKWARD, people: [JANE, SAM] });
  expect(formatted(text)).toContain(`synopsis:\n    ${AWKWARD}\n`);
  expect(formatted(text)).toMatch(/^version: +1\.0\.0$/m);
});

testWith('cabal')('the oldest edition with SPDX knows every licence that is written', () => {
  const ids = LICENSE_IDS.filter((id) => ALWAYS_KNOWN.test(id));
  const text = formatted(`cabal-version: 2.2\nname: a\nversion: 1\nlicense: ${ids.join(' OR ')}\n`);
  expect(text.split(/\bOR\b/)).toHaveLength(ids.length);
  expect(ids).toContain('AGPL-3.0-or-later');
});
