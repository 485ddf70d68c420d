import { expect, test } from 'vitest';
import { MKDOCS_FORMAT } from '../../../src/ecosystems/mkdocs/site.js';
import { input, project, synced } from '../../project.js';
import { testWith } from '../../tools.js';
import { readFrom } from '../citation/credit-sample.js';

const HEAD = 'site_name: tool\nsite_description: A tool.\nsite_author: Jane Doe\n';
const URLS = { homepage: 'https://example.org', documentation: 'https://example.org/docs' };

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

const REPOSITORY = 'https://git.example.org/example/tool';
const LINK = `repo_url: ${REPOSITORY}\n`;
const OLD_SITE = 'site_url: https://example.org/old\n';

test.each([
  [{ homepage: REPOSITORY, documentation: URLS.documentation }, `site_url: ${URLS.documentation}\n`],
  [{ homepage: `${REPOSITORY}#readme` }, OLD_SITE],
  [{ homepage: 'https://github.com/example/mirror', documentation: `${REPOSITORY}/wiki` }, OLD_SITE],
  [{ homepage: REPOSITORY, documentation: URLS.documentation, config: 'skip.mkdocs = ["homepage"]' }, OLD_SITE],
  [{ homepage: `${REPOSITORY}-site` }, `site_url: ${REPOSITORY}-site\n`],
])('the site is never a page of the repository: %j', async (options, line) => {
  const { text } = await synced('mkdocs.yml', HEAD + OLD_SITE + LINK, { repository: REPOSITORY, ...options });
  expect(text).toBe(HEAD + line + LINK);
});

test.each([
  ['Someone/old', 'example/tool'],
  ['old', 'tool'],
  ['example.org/someone/old', 'git.example.org/example/tool'],
  ['Source code', 'Source code'],
])('repo_name %j becomes %j', async (before, after) => {
  const old = `${HEAD}repo_url: https://example.org/someone/old\nrepo_name: ${before}\n`;
  expect((await synced('mkdocs.yml', old, { repository: REPOSITORY })).text).toBe(
    `${HEAD}${LINK}repo_name: ${after}\n`,
  );
});

test('the name of a site is no title', () => {
  expect(readFrom(MKDOCS_FORMAT, 'site_name: Tool documentation\n').title).toBeUndefined();
});

testWith('mkdocs')('MkDocs builds the site, with its own address in each page', async () => {
  const folder = project({
    'somesy.toml': input({
      title: 'Tool: "yes"',
      homepage: REPOSITORY,
      repository: `git+${REPOSITORY}.git`,
      documentation: URLS.documentation,
    }),
    'mkdocs.yml': 'site_name: old\nrepo_url: https://example.org/someone/old\nrepo_name: someone/old\n',
    'docs/index.md': '# Start\n',
  });
  await folder.sync();
  folder.tool('mkdocs', 'build', '--strict', '--quiet');
  const page = folder.text('site/index.html');
  expect(page).toContain('<link rel="canonical" href="https://example.org/docs/">');
  expect(page).toMatch(/href="https:\/\/git\.example\.org\/example\/tool"[^>]*>\s*example\/tool/);
});
