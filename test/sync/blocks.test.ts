import { expect, test } from 'vitest';
import { FORMAT_NAMES } from '../../src/export/formats/names.js';
import { input, JANE, project, SAM } from '../project.js';

const APA = 'Doe, J. (n.d.). tool (Version 1.0.0) [Computer software].';
const PAPER = '[project.paper]\ntitle = "Tides"\n';

function withBlock(block, page, fields = {}) {
  const config = `[[config.extra]]\nfile = "README.md"\nblock = "${block}"\n${fields.config ?? ''}`;
  return project({ 'somesy.toml': input({ ...fields, config }), 'README.md': page });
}

test.each([
  ...FORMAT_NAMES.map((name) => [name, ['export', name]]),
  ['paper', ['export', 'bibtex', '--paper']],
  ['authors', ['fill', '-t', 'authors']],
])('the block %s is what %j prints', async (name, command) => {
  const page = (text) => `# tool\n\n<!-- somesy:${name} -->\n${text}<!-- /somesy -->\n\nMore.\n`;
  const folder = withBlock(name, page('Old.\n'), { config: PAPER });
  await folder.sync();
  expect(folder.text('README.md')).toBe(page(`${(await folder.ok(...command)).stdout.trimEnd()}\n`));
});

test.each([
  ['a fence', '<!-- somesy:apa -->\n\n```text\n§\n```\n\n<!-- /somesy -->\n'],
  ['blank lines', '.. somesy:apa\n\n§\n\n.. /somesy\n'],
  ['a directive', '.. somesy:apa\n\n.. code-block:: text\n   :caption: Cite\n\n    §\n\n.. /somesy'],
  ['indentation', '- Cite:\n  <!-- somesy:apa -->\n  §\n  <!-- /somesy -->\n'],
  ['CRLF', '# somesy:apa\r\n§\r\n# /somesy\r\n'],
  ['another block', '% somesy:ris\nOld.\n% /somesy\n`<!-- somesy:apa -->`\n% somesy:apa\n§\n% /somesy\n'],
])('what stands around the text stays: %s', async (_, page) => {
  const folder = withBlock('apa', page.replace('§', 'Old.'));
  await folder.sync();
  expect(folder.text('README.md')).toBe(page.replace('§', APA));
});

test.each([
  ['<!-- somesy:apa -->\n§<!-- /somesy -->\n'],
  ['<!-- somesy:apa -->\n~~~\n§~~~\n<!-- /somesy -->\n'],
  ['.. somesy:apa\n\n§\n.. /somesy\n'],
])('the empty block %j is filled', async (page) => {
  const folder = withBlock('apa', page.replace('§', ''));
  await folder.sync();
  expect(folder.text('README.md')).toBe(page.replace('§', `${APA}\n`));
});

test.each([
  ['# tool\n<!-- somesy:apa -->\nText.\n', {}, 'README.md:2:1: error [extra-unsafe] The block apa is not closed.'],
  [
    '# somesy:apa\nText.\n# somesy:ris\n# /somesy\n',
    {},
    'README.md:1:1: error [extra-unsafe] The block apa is not closed.',
  ],
  ['# tool\n', {}, 'error [extra-not-found] README.md has no block apa.'],
  ['<!-- somesy:apa -->\n<!-- /somesy -->\n', { title: 'a <!-- /somesy --> b' }, 'which would end this block.'],
])('%j is refused', async (page, fields, message) => {
  expect(await withBlock('apa', page, fields).refuses('sync')).toContain(message);
});

test('the block of a paper needs one, and keeps its authors when someone joins the project', async () => {
  const page = '% somesy:paper\n% /somesy\n';
  expect(await withBlock('paper', page).refuses('sync')).toContain('The block `paper` has no paper to cite.');
  const folder = withBlock('paper', page, { config: PAPER });
  await folder.sync();
  await folder.ok('people', 'add', 'Sam Roe');
  expect(folder.text('README.md')).toContain('author = {Doe, Jane},');
});

test('status does not take the version in a block for one that nothing syncs', async () => {
  const folder = withBlock('bibtex', '<!-- somesy:bibtex -->\n<!-- /somesy -->\n');
  await folder.sync();
  expect(JSON.parse((await folder.ok('status', '--format', 'json')).stdout).unsynced).toEqual([]);
});

test.each([
  ['copyright = "{year}, {authors}"', 'copyright = "2020, Old"', 'copyright = "2026, Jane Doe, Sam Roe"'],
  ['(c) {year}', '(c) 2020, and (c) 2019-2020', '(c) 2026, and (c) 2019-2020'],
  ['2019-{year}', '(c) 2019-2020', '(c) 2019-2026'],
  ['"{year} v{version}"', 'f"{year} v0.1.0"', 'f"{year} v1.0.0"'],
])('the pattern %s', async (pattern, before, after) => {
  const config = `[[config.extra]]\nfile = "conf.py"\npattern = '${pattern}'`;
  const text = input({ people: [JANE, SAM], 'date-released': '2026-03-01', config });
  const folder = project({ 'somesy.toml': text, 'conf.py': before });
  await folder.sync();
  expect(folder.text('conf.py')).toBe(after);
});

test('two-way sync takes no edit from a block, and drops the entry of one that is gone', async () => {
  const page = (text) => `# somesy:apa\n${text}\n# /somesy\n`;
  const folder = withBlock('apa', page('Old.'));
  await folder.sync();
  folder.commit();
  const before = folder.files();
  folder.write({ 'README.md': page('Mine.') });
  expect((await folder.sync('--two-way')).codes).toEqual([]);
  expect(folder.files()).toEqual(before);
  folder.write({ 'README.md': 'No block.\n' });
  await folder.sync('--two-way');
  expect(folder.text('somesy.toml')).not.toContain('block');
});

test.each([
  ['notes.txt', '# somesy:authors\n§# /somesy\n', '# Old.\n', '# '],
  ['lib.rs', '//! somesy:authors\n//! ```text\n§//! ```\n//! /somesy\n', '//! Old.\n', '//! '],
  ['tool.R', "#' somesy:authors\n§#' /somesy\n", "#' Old.\n#'\n#' Older.\n", "#' "],
  ['tool.py', 'def cite():\n    # somesy:authors\n§    # /somesy\n', '', '    # '],
  ['notes.txt', '# somesy:authors\n§# /somesy\n', '', ''],
])('in %s, the block %j is made of comments only if it needs to be', async (file, page, old, margin) => {
  const config = `[[config.extra]]\nfile = "${file}"\nblock = "authors"`;
  const folder = project({ 'somesy.toml': input({ config }), [file]: page.replace('§', old) });
  await folder.sync();
  const lines = (await folder.ok('fill', '-t', 'authors')).stdout.trimEnd().split('\n');
  expect(folder.text(file)).toBe(page.replace('§', lines.map((line) => `${(margin + line).trimEnd()}\n`).join('')));
});
