import { expect, test } from 'vitest';
import { JANE, ORCID, SAM, synced } from '../../project.js';

const REPO = 'https://github.com/example/tool';
const BASE = {
  name: 'tool',
  version: '1.0.0',
  description: 'A tool.',
  license: 'MIT',
  author: 'Jane Doe <jane@example.org>',
};
const print = (data) => `${JSON.stringify(data, null, '\t')}\n`;

test.each([
  [{ name: '@example/tool' }, {}],
  [{ name: 'tool' }, { name: 'My Tool' }],
  [{ name: 'tool' }, { name: 'http' }],
  [{ version: undefined, private: true }, {}],
  [{ version: '0.0.0-development' }, {}],
  [{ version: '0.0.0-semantic' }, {}],
  [{ version: '0.0.0-PLACEHOLDER' }, {}],
  [{ license: 'SEE LICENSE IN COPYING' }, {}],
  [{ license: '(Apache-2.0 OR MIT)' }, { license: ['MIT', 'Apache-2.0'] }],
  [{ repository: 'example/tool' }, { repository: REPO }],
  [{ repository: { type: 'git', url: `git+${REPO}.git`, directory: 'a' } }, { repository: `${REPO}/tree/main/a` }],
  [{ keywords: ['b', 'a'] }, { keywords: ['a', 'b'] }],
  [{ author: 'Jane Doe <jane@example.org> (https://example.org/jane)' }, { people: [{ ...JANE, orcid: ORCID }] }],
  [{ author: 'Example Lab (EL)' }, { people: [], entities: [{ name: 'Example Lab (EL)', author: true }] }],
  [{ contributors: ['Kim Abbot', BASE.author] }, {}],
])('%j stays for %j', async (fields, options) => {
  const before = print({ ...BASE, ...fields });
  expect((await synced('package.json', before, options)).text).toBe(before);
});

test.each([
  [{ name: '@example/old' }, {}, { name: '@example/tool' }],
  [{ license: { type: 'ISC' } }, {}, { license: { type: 'MIT' } }],
  [{ keywords: ['c', 'b', 'a'] }, { keywords: ['a', 'b', 'd'] }, { keywords: ['b', 'a', 'd'] }],
  [{ keywords: ['a', 'c'] }, { keywords: ['a', 'b', 'c'] }, { keywords: ['a', 'b', 'c'] }],
  [{ bugs: { url: REPO, email: 'bugs@example.org' } }, { issues: '' }, { bugs: { email: 'bugs@example.org' } }],
  [
    { bugs: { url: REPO }, repository: { type: 'git', url: REPO }, keywords: ['a'] },
    { issues: '', repository: '', keywords: [] },
    {},
  ],
  [{}, { people: [{ ...JANE, orcid: ORCID }] }, { author: `${BASE.author} (${ORCID})` }],
  [
    { contributors: ['Kim Abbot', BASE.author] },
    { people: [JANE, { ...SAM, author: false }] },
    { contributors: [BASE.author, { name: 'Sam Roe' }] },
  ],
  [
    { author: 'Sam Roe (https://example.org/sam)' },
    { people: [JANE, SAM] },
    { author: { name: 'Jane Doe', email: JANE.email }, contributors: ['Sam Roe (https://example.org/sam)'] },
  ],
])('%j for %j becomes %j', async (before, options, after) => {
  expect((await synced('package.json', print({ ...BASE, ...before }), options)).text).toBe(
    print({ ...BASE, ...after }),
  );
});

test('a file with content but no name is no package, and an empty one is filled', async () => {
  const tooling = print({ devDependencies: {} });
  expect((await synced('package.json', tooling)).text).toBe(tooling);
  expect(JSON.parse((await synced('package.json', '')).text)).toEqual({
    ...BASE,
    author: { name: 'Jane Doe', email: JANE.email },
  });
});

test('a version with a `v` stays', async () => {
  const before = '{"name": "tool", "version": "v1.0.0"}';
  const config = 'skip.package_json = ["description", "license", "authors"]';
  expect((await synced('package.json', before, { config })).text).toBe(before);
});

test('an organisation stays the author when a person is added', async () => {
  const before = { ...BASE, author: 'Tide Lab' };
  const { text } = await synced('package.json', print(before), { entities: [{ name: 'Tide Lab', author: true }] });
  expect(text).toBe(print({ ...before, contributors: [{ name: 'Jane Doe', email: JANE.email }] }));
});
