import { expect, test } from 'vitest';
import { creditInput } from '../ecosystems/citation/credit-sample.js';
import { project } from '../project.js';

test('APA marks an article number, and leaves the name of a group whole', async () => {
  const paper = { title: 'Tides', authors: ['The Tide Consortium'], journal: 'Seas', volume: 7, pages: 'e123' };
  const { stdout } = await project({ 'somesy.toml': creditInput({ paper }) }).ok('export', 'apa', '--paper');
  expect(stdout).toBe('The Tide Consortium. (n.d.). Tides. Seas, 7, Article e123.\n');
});

test('BibTeX keeps `and others`, which stands for more authors', async () => {
  const paper = { title: 'Tides', authors: ['Lee, Ann', 'others'] };
  const { stdout } = await project({ 'somesy.toml': creditInput({ paper }) }).ok('export', 'bibtex', '--paper');
  expect(stdout).toContain('author = {Lee, Ann and others},');
});
