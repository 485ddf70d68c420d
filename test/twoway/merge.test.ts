import { expect, test } from 'vitest';
import { ANN, EVERYWHERE, ROE, team } from './team.js';

const block = (given, family) =>
  `\n[[project.people]]\ngiven-names = "${given}"\nfamily-names = "${family}"\nauthor = true\n`;

/** Two branches that each add an author, in the middle of their merge. The input is resolved. */
async function merging(config, style, onOtherBranch = () => undefined) {
  const folder = await team({ config });
  const base = folder.text('somesy.toml');
  const add = async (text) => {
    folder.write({ 'somesy.toml': base + text });
    await folder.sync();
  };
  folder.git('checkout', '-qb', 'other');
  await add(block('Eve', 'Orr'));
  onOtherBranch(folder);
  folder.commit();
  folder.git('checkout', '-q', 'main');
  await add(block('Bo', 'Kim'));
  folder.commit();
  expect(() => folder.git('-c', `merge.conflictStyle=${style}`, 'merge', 'other')).toThrow('CONFLICT');
  expect(await folder.refuses('sync')).toContain('somesy.toml:');
  folder.write({ 'somesy.toml': base + block('Bo', 'Kim') + block('Eve', 'Orr') });
  return folder;
}

test.each([
  ['two_way = true', 'merge'],
  ['two_way = false', 'diff3'],
])('with %s, resolving the input resolves the other files', async (config, style) => {
  const folder = await merging(config, style);
  const { stdout, codes } = await folder.sync();
  expect(stdout).toContain('The merge conflict in CITATION.cff is resolved');
  expect([folder.filesWith('Kim'), folder.filesWith('Orr'), folder.filesWith('<<<'), codes]).toEqual([
    EVERYWHERE,
    EVERYWHERE,
    [],
    [],
  ]);
});

test.each([
  [
    'a person',
    (folder) => folder.edit('CITATION.cff', `${ROE}  - given-names: Eve`, `${ROE}${ANN}  - given-names: Eve`),
  ],
  ['a comment', (folder) => folder.edit('CITATION.cff', 'Eve', 'Eve  # Ask her first.')],
])('a side with %s of its own is left to its owner', async (_, edit) => {
  const folder = await merging('two_way = true', 'merge', edit);
  expect(await folder.refuses('sync')).toMatch(/^CITATION.cff:\d+:1: error \[merge-conflict\]/m);
});

test('whoever the resolved input has dropped is named', async () => {
  const folder = await merging('two_way = true', 'merge');
  folder.git('checkout', '--ours', 'somesy.toml');
  expect((await folder.sync()).stdout).toContain('updated CITATION.cff: authors\n  removed from authors: Eve Orr\n');
});

test('the conflicts of a rebase are resolved, and no file is said to be restored', async () => {
  const folder = await merging('two_way = true', 'merge');
  const resolved = folder.text('somesy.toml');
  folder.git('reset', '-q', '--hard');
  expect(() => folder.git('rebase', 'other')).toThrow('CONFLICT');
  folder.write({ 'somesy.toml': resolved });
  expect((await folder.sync()).stdout).not.toContain('is back at');
  expect([folder.filesWith('Kim'), folder.filesWith('Orr')]).toEqual([EVERYWHERE, EVERYWHERE]);
});
