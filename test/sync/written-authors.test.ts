import { expect, test } from 'vitest';
import { creditInput, GRANT } from '../ecosystems/citation/credit-sample.js';
import { JANE, project, SAM } from '../project.js';

test('who joins after the paper was first written is not cited for it', async () => {
  const paper = { title: 'Tides', year: 2024 };
  const folder = project({ 'somesy.toml': creditInput({ paper }) });
  await folder.sync();
  folder.write({ 'somesy.toml': creditInput({ paper, people: [SAM, JANE] }) });
  expect((await folder.ok('export', 'apa', '--paper')).stdout).toBe('Roe, S. (2024). Tides.\n');
  expect((await folder.ok('fill', { stdin: '{{ project.paper.authors }}' })).stdout).toBe("['Roe, Sam']\n");
});

test('a whole list of BibTeX is not taken for one author', async () => {
  const folder = project({
    'somesy.toml': creditInput({ paper: { title: 'Tides', authors: ['Doe, J. and Roe, S.'] } }),
  });
  expect(await folder.refuses('export', 'apa', '--paper')).toContain('names several authors');
});

test('an empty title is removed from a grant', async () => {
  const folder = project({ 'somesy.toml': creditInput({ funding: [GRANT] }) });
  await folder.sync();
  folder.write({ 'somesy.toml': creditInput({ funding: [{ ...GRANT, title: '' }] }) });
  await folder.sync();
  expect(folder.json('codemeta.json').funding).toBe(GRANT.award);
});
