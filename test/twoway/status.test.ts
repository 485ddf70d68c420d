import { expect, test } from 'vitest';
import { team } from './team.js';

test('status says that an edit will be taken, and does not warn that the version goes down', async () => {
  const folder = await team();
  folder.edit('pyproject.toml', '1.0.0', '1.1.0');
  const { stdout, stderr } = await folder.ok('status');
  expect(stdout).toContain('At the next sync\n  somesy.toml takes from pyproject.toml: the version 1.1.0.\n');
  expect(stderr).toBe('');
});

test('status does not call a project in sync whose input lacks a new value', async () => {
  const folder = await team();
  expect((await folder.ok('status')).stdout).toMatch(/\n3 files in sync.\n$/);
  folder.edit('CITATION.cff', 'license:', 'doi: 10.5281/zenodo.123\nlicense:');
  expect((await folder.ok('status')).stdout).toContain('somesy.toml is behind the files.');
});

test('status shows a conflict, and still succeeds', async () => {
  const folder = await team();
  folder.edit('pyproject.toml', 'A tool.', 'Theirs.');
  folder.edit('somesy.toml', 'A tool.', 'Ours.');
  const { stdout, stderr } = await folder.ok('status');
  expect(stderr).toContain('[conflicting-edits]');
  expect(stdout).toMatch(/\nChoose between the edits above first.\n$/);
});
