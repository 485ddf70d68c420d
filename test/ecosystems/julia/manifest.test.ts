import { expect, test } from 'vitest';
import { JANE, SAM, synced } from '../../project.js';

test('a new name loses its .jl', async () => {
  expect((await synced('Project.toml', 'name = "Old"\n', { name: 'New.jl' })).text).toMatch(/^name = "New"\n/);
});

test('an environment is left alone', async () => {
  expect((await synced('Project.toml', '[deps]\n')).text).toBe('[deps]\n');
});

test('a new author is a table where all others are', async () => {
  const author = (given, family) => `\n[[authors]]\ngiven-names = "${given}"\nfamily-names = "${family}"\n`;
  const before = `name = "Tool"\nversion = "1.0.0"\n${author('Jane', 'Doe')}email = "${JANE.email}"\n`;
  expect((await synced('Project.toml', before, { people: [JANE, SAM] })).text).toBe(before + author('Sam', 'Roe'));
});
