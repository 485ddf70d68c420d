import { expect, test } from 'vitest';
import { example } from '../../examples.js';
import { JANE, SAM } from '../../project.js';
import { testWith } from '../../tools.js';
import { AWKWARD, raised, syncedAs } from '../opt-in.js';

const octave = (text, fields?) => syncedAs('octave', { DESCRIPTION: text }, fields);

test.each([
  '\ufeffname: a\r\nVERSION:§\r\nDepends: b (>= 0.1.0)',
  'Name: a\nDescription: See\n Version: 0.1.0\nVersion: §\nVersion: 0.1.0\n',
])('changes only the version of %j', async (text) => {
  const [found, wanted] = await raised('octave', 'DESCRIPTION', text);
  expect(found).toEqual(wanted);
});

test("R's DESCRIPTION is not taken for Octave's", async () => {
  const { codes } = await octave('Package: tool\nName: tool\n', { config: 'no_sync_r = true' });
  expect(codes).toEqual(['missing-target']);
});

test('a bump moves the date', async () => {
  const { folder } = await octave('Name: a\nVersion: 1.0.0\nDate: 2020-01-01\n');
  await folder.ok('bump', 'patch', '--date', '2026-03-01');
  expect(folder.text('DESCRIPTION')).toBe('Name: a\nVersion: 1.0.1\nDate: 2026-03-01\n');
});

test.each([
  ['Version: 0.1.0', { version: '1.0.0_1' }],
  ['Url: https://example.org', { homepage: '' }],
])('%j stays, with a warning, since Octave would refuse %j', async (line, fields) => {
  const text = `Name: a\n${line}\n`;
  expect(await octave(text, fields)).toMatchObject({ text, codes: ['left-out'] });
});

testWith('octave-cli')('Octave reads the example, and any text as text', async () => {
  const { folder } = await octave(example('octave').before.DESCRIPTION, { description: AWKWARD, people: [SAM, JANE] });
  // The reader of `pkg` is private, and can be called only from its own folder.
  const script = `file = fullfile(pwd, "DESCRIPTION"); cd(fullfile(fileparts(which("pkg")), "private"));
    d = get_description(file); printf("%s\\n", d.version, d.title, regexprep(d.author, " +", " "), d.license);`;
  expect(folder.tool('octave-cli', '--norc', '--eval', script)).toBe(`1.0.0\n${AWKWARD}\nJane Doe and Sam Roe\nMIT\n`);
});
