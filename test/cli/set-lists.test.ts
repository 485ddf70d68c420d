import { expect, test } from 'vitest';
import { input, project } from '../project.js';

const ENTRY = String.raw`@article{k, title = {{T}ides \& more}, year = 2024, author = {M{\"u}ller, J{\"o}rg and {A and B}}}`;

test('set keywords replaces the list, and keeps the comments of those that stay', async () => {
  const text = (list) => `[project]\nkeywords = [\n${list}]\n`;
  const folder = project({ 'somesy.toml': text('  "old",\n  "tides", # Ours.\n') });
  await folder.ok('set', 'keywords', ' tides,sea level, tides,');
  expect(folder.text('somesy.toml')).toBe(text('  "tides", # Ours.\n  "sea level",\n'));
});

test.each([
  ['paper.bib', {}],
  ['-', { stdin: ENTRY }],
])('set paper %s replaces the paper', async (source, options) => {
  const text = (paper) => `[project.paper] # Ours.\n${paper}`;
  const folder = project({ 'somesy.toml': text('title = "Old"\nyear = 2024\nvolume = 3\n'), 'paper.bib': ENTRY });
  await folder.ok('set', 'paper', source, options);
  expect(folder.text('somesy.toml')).toBe(
    text('title = "Tides & more"\nauthors = ["Müller, Jörg", "{A and B}"]\nyear = 2024\n'),
  );
});

test.each([
  ['Cite us.', 'paper.bib: error [invalid-value] There is no BibTeX entry here.'],
  [`${ENTRY}\n@misc{b, title = {B}}`, 'paper.bib:2: error [invalid-value] There are 2 entries'],
  ['\n@misc{b, title = {B', 'paper.bib:2: error [syntax]'],
  ['@misc{b, year = 2024}', 'paper.bib:1: error [missing-value] The entry names no paper.'],
])('set paper refuses %j', async (text, message) => {
  const folder = project({ 'somesy.toml': input(), 'paper.bib': text });
  expect(await folder.refuses('set', 'paper', 'paper.bib')).toContain(message);
});
