import { expect, test } from 'vitest';
import { synced } from '../../project.js';

const HEAD = 'site_name: tool\nsite_description: A tool.\nsite_author: Jane Doe\n';
const URLS = { homepage: 'https://example.org', documentation: 'https://example.org/docs' };

test('a bare file gets every field', async () => {
  const options = { ...URLS, title: 'The Tool: yes', repository: 'https://example.org/tool.git' };
  expect(
    (await synced('mkdocs.yml', 'site_name: old\nnav:\n  - index.md\n', options)).text,
  ).toBe(`site_name: "The Tool: yes"
site_description: A tool.
site_author: Jane Doe
site_url: https://example.org
repo_url: https://example.org/tool
nav:
  - index.md
`);
});

test.each([
  `${HEAD}site_url: https://example.org/docs/\n`,
  `${HEAD}site_url: !ENV [SITE_URL, "https://example.org/old"]\n`,
  'INHERIT: base.yml\nsite_name: tool\n',
])('%j stays', async (before) => {
  expect(await synced('mkdocs.yml', before, URLS)).toMatchObject({ text: before, codes: [] });
});

test('an email that is there is kept fresh', async () => {
  const withEmail = (email) => HEAD.replace('Jane Doe', `Jane Doe <${email}>`);
  expect((await synced('mkdocs.yml', withEmail('old@example.org'))).text).toBe(withEmail('jane@example.org'));
});
