import { expect, test } from 'vitest';
import { JANE, SAM, synced } from '../../project.js';

test('new keys go before the first table, and an equivalent name stays', async () => {
  const head = 'name = "MyTool"\nuuid = "00000000-0000-4000-8000-000000000001"\n';
  expect(await synced('Project.toml', `${head}\n[deps]\n`, { name: 'my-tool.jl', version: '1.2' })).toMatchObject({
    text: `${head}authors = ["Jane Doe <jane@example.org>"]\nversion = "1.2.0"\n\n[deps]\n`,
    codes: [],
  });
});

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
