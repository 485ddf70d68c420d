import { expect, test } from 'vitest';
import { input, project } from '../project.js';

const OLD = '{"name": "tool", "version": "0.1.0", "description": "Old."}';

test('a skip names a target or a path, and a field or a detail of people', async () => {
  const config = `package_json_file = ["package.json", "my-web/package.json"]
    skip.package-json = ["license", "email"]
    skip."my-web/package.json" = ["description", "people"]`;
  const folder = project({ 'somesy.toml': input({ config }), 'package.json': OLD, 'my-web/package.json': OLD });
  expect((await folder.sync()).codes).toEqual([]);
  expect(folder.json('package.json')).toEqual({
    name: 'tool',
    version: '1.0.0',
    description: 'A tool.',
    author: { name: 'Jane Doe' },
  });
  expect(folder.text('my-web/package.json')).toBe(OLD.replace('0.1.0', '1.0.0'));
});

test("the root's skip holds for a package without an input, and its paths for all", async () => {
  const config = `packages = ["a", "b"]\ninherit = ["version", "authors"]
    skip.package_json = ["version"]\nskip."b/package.json" = ["description"]`;
  const folder = project({
    'somesy.toml': input({ config }),
    'a/package.json': OLD,
    'b/package.json': OLD,
    'b/somesy.toml': input(),
  });
  await folder.sync();
  expect(folder.json('a/package.json')).toMatchObject({ version: '0.1.0', author: { name: 'Jane Doe' } });
  expect(folder.json('b/package.json')).toMatchObject({ version: '1.0.0', description: 'Old.' });
});

test('a mistyped id is an error, and a missing file a warning', async () => {
  const folder = project({ 'somesy.toml': input({ config: 'skip.pyprojct = ["name"]' }) });
  expect(await folder.refuses('sync')).toMatch(/\[unknown-key\][\s\S]*Did you mean `pyproject`/);
  folder.write({
    'somesy.toml': input({ config: 'skip."web/package.json" = ["name"]\nskip."CITATION.cff" = ["version"]' }),
  });
  expect((await folder.sync()).codes).toEqual(['missing-target']);
});
