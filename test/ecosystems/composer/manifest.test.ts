import { expect, test } from 'vitest';
import { JANE, project, synced } from '../../project.js';

const AUTHOR = { name: 'Jane Doe', email: 'jane@example.org' };
const IN_SYNC = {
  name: 'example/other',
  description: 'A tool.',
  keywords: undefined,
  license: 'MIT',
  authors: [AUTHOR],
};
const manifest = (fields = {}) => `${JSON.stringify({ ...IN_SYNC, ...fields }, null, 4)}\n`;

async function expectSync(before, options, after, codes = []) {
  const result = await synced('composer.json', manifest(before), options);
  expect(result.text).toBe(manifest(after));
  expect(result.codes).toEqual(codes);
}

test('the name is never written, and the version only where there is one', async () => {
  await expectSync({}, {}, {});
  await expectSync({ version: '0.1.0' }, { version: '1.0.0rc1' }, { version: '1.0.0-rc.1' });
  await expectSync({ version: '20250101' }, { version: '20260301' }, { version: '20260301' });
  await expectSync({ version: 'dev-main' }, {}, { version: 'dev-main' });
  await expectSync({ version: '0.1.0' }, { version: '1.0.0-next.1' }, { version: '0.1.0' }, ['left-out']);
});

test.each([
  ['MIT OR ISC', ['MIT', 'ISC']],
  ['MIT AND ISC', '(MIT AND ISC)'],
])('the licence %s', (license, written) => expectSync({}, { license }, { license: written }));

test('a keyword that Packagist rejects is left out', () =>
  expectSync({}, { keywords: ['fair', 'c++'] }, { keywords: ['fair'] }, ['left-out']));

test('support comes with its first address and goes with its last', async () => {
  const support = { source: 'https://example.org/git' };
  await expectSync({}, { repository: support.source }, { support });
  await expectSync({ support }, { repository: '' }, {});
});

test('a file that only lists requirements is left alone', async () => {
  expect((await synced('composer.json', '{ "require": {} }\n')).text).toBe('{ "require": {} }\n');
});

test('init takes the name without its vendor, and a sync after it changes nothing', async () => {
  const text = manifest({ license: ['MIT', 'ISC'] });
  const folder = project({ 'composer.json': text });
  await folder.ok('init');
  expect(folder.text('somesy.toml')).toContain('name = "other"');
  await folder.sync('-C', '-M');
  expect(folder.text('composer.json')).toBe(text);
});

test.each(['https://example.org/café', 'https://my_docs.example.org', 'https://example.org/a[1]'])(
  'the address %s would stop every command, and is left out',
  async (url) => {
    for (const field of ['homepage', 'repository', 'documentation', 'issues'])
      await expectSync({}, { [field]: url }, {}, ['left-out']);
    await expectSync({}, { people: [{ ...JANE, website: url }] }, {}, ['left-out']);
  },
);

test.each(['1+tool[bot]@example.org', 'jane.@example.org', 'jane@my_lab.example.org'])(
  'the email %s would stop every command, and is left out',
  (email) => expectSync({}, { people: [{ ...JANE, email }] }, {}, ['left-out']),
);

test('an address with a port, an escape and a query is written', () => {
  const source = 'https://example.org:8080/caf%C3%A9?a[]=1#top';
  return expectSync({}, { repository: source }, { support: { source } });
});
