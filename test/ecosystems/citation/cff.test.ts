import { expect, test } from 'vitest';
import { input, project, SAM, synced } from '../../project.js';
import { runTool, testWith } from '../../tools.js';

const file = (license, rest = '') =>
  `cff-version: 1.2.0\nmessage: Cite.\ntitle: tool\nversion: 1.0.0\nabstract: A tool.\n${license}authors:\n  - given-names: Sam\n    family-names: Roe\n${rest}`;

test.each([
  ['license: [MIT]\n', 'MIT', 'license: MIT\n', []],
  ['license: GPL-3.0\n', 'GPL-3.0-only', 'license: GPL-3.0\n', []],
  ['license: MIT\n', 'MIT OR ISC', 'license:\n  - MIT\n  - ISC\n', ['license-list']],
  ['license: [ISC, MIT]\n', 'MIT OR ISC', 'license: [ISC, MIT]\n', ['license-list']],
  ['license: MIT\n', 'Unicode-3.0', 'license-url: https://spdx.org/licenses/Unicode-3.0\n', ['left-out']],
  ['license-url: https://spdx.org/licenses/Unicode-3.0\n', 'MIT', 'license: MIT\n', []],
  [
    'license: MIT\nlicense-url: https://example.org/terms\n',
    'MIT',
    'license: MIT\nlicense-url: https://example.org/terms\n',
    [],
  ],
  ['license: MIT\n', 'MIT AND LicenseRef-Data', 'license: MIT\n', ['left-out']],
  ['license: ISC\n', 'MIT AND LicenseRef-Data', '', ['left-out']],
])('%j for %s becomes %j', async (before, license, after, codes) => {
  expect(await synced('CITATION.cff', file(before), { license, people: [SAM] })).toMatchObject({
    text: file(after),
    codes,
  });
});

test('a number or date without quotes stays where every reader gets it right', async () => {
  const typed = (version, date) => file('license: MIT\n', `date-released: ${date}\n`).replace('1.0.0', version);
  const sync = async (before, version) =>
    (await synced('CITATION.cff', before, { people: [SAM], version, 'date-released': '2026-03-01' })).text;
  expect(await sync(typed('1.2', '2020-01-01'), '1.2')).toBe(typed('1.2', '2026-03-01'));
  expect(await sync(typed('1.10', '2026-03-01'), '1.10')).toBe(typed('"1.10"', '2026-03-01'));
});

test('an older or empty file becomes valid, and keeps its comments', async () => {
  const valid = file('license: MIT\n');
  expect((await synced('CITATION.cff', valid.replace('1.2.0', '1.1.0'), { people: [SAM] })).text).toBe(valid);
  expect((await synced('CITATION.cff', '# to do\n', { people: [SAM] })).text).toBe(
    `# to do\n${valid.replace('Cite.', 'If you use this software, please cite it as described here.')}`,
  );
});

test('what is invalid and not ours is a warning', async () => {
  const before = file(
    'license: MIT\n',
    'extra: 1\nreferences:\n  - { title: A, authors: [{ name: B }], type: novel }\n',
  );
  const { text, stderr } = await synced('CITATION.cff', before, { people: [SAM] });
  expect(text).toBe(before);
  expect(stderr.match(/^CITATION.*/gm)).toEqual([
    'CITATION.cff:10:8: warning [invalid-target] `extra` is not allowed here.',
    'CITATION.cff:12:47: warning [invalid-target] `references.type` cannot be "novel".',
  ]);
});

test('a file that could not be valid is not created', async () => {
  const folder = project({ 'somesy.toml': input({ people: [] }) });
  expect((await folder.sync('-V', '-M')).stderr).toContain(
    '[not-created] The file is not created, because it would not be valid: `authors` is missing.',
  );
  expect(Object.keys(folder.files())).toEqual(['somesy.toml']);
});

testWith('pyyaml')('PyYAML reads every text as it was meant', async () => {
  const texts = [
    'no',
    '1.10',
    '2024-01-05',
    'a: b # c',
    '*x',
    '=',
    '1_000',
    '0o7',
    '~',
    'say "hi" \\ \'there\'',
    'a\tb',
    '日本語 😀',
    'a\u2028b',
  ];
  const { text } = await synced('CITATION.cff', undefined, { keywords: texts });
  const script = 'import json, sys, yaml; print(json.dumps(yaml.safe_load(sys.stdin.buffer)["keywords"]))';
  expect(JSON.parse(runTool(['python3', '-c', script], { input: text }))).toEqual(texts);
});

test.each([
  ['"1.0"', '"1.0.0"'],
  ['v1.0.0', 'v1.0.0'],
])('the version %s becomes %s', async (before, after) => {
  const file = (version) => `cff-version: 1.2.0\nmessage: m\ntitle: tool\nversion: ${version}\nauthors: [{name: A}]\n`;
  const config = 'skip.cff = ["description", "license", "authors"]';
  expect((await synced('CITATION.cff', file(before), { config })).text).toBe(file(after));
});
