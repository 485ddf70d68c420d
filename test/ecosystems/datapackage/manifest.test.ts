import { expect, test } from 'vitest';
import { JANE, SAM } from '../../project.js';
import { syncedAs } from '../opt-in.js';

const KIM = { 'given-names': 'Kim', 'family-names': 'Poe' };

async function synced(keys, fields?) {
  const before = JSON.stringify({ name: 'tool', ...keys });
  const { text, codes } = await syncedAs('datapackage', { 'datapackage.json': before }, fields);
  const { name: _, ...after } = JSON.parse(text);
  return { after, codes };
}

test('adds no key', async () => {
  expect(await synced({}, { keywords: ['a'], homepage: 'https://example.org' })).toEqual({ after: {}, codes: [] });
});

test('version 2 gets a list of roles, and keeps those that somesy does not know', async () => {
  const jane = { givenName: 'Jane', familyName: 'Doe' };
  const people = [{ ...JANE, maintainer: true }, SAM, KIM];
  const { after } = await synced({ contributors: [{ ...jane, roles: ['contact', 'creator'] }] }, { people });
  expect(after.contributors).toEqual([
    { ...jane, roles: ['contact', 'creator', 'maintainer'] },
    { title: 'Sam Roe', roles: ['creator'] },
    { title: 'Kim Poe', roles: ['contributor'] },
  ]);
});

test('a stranger stays until the input has someone in that role', async () => {
  const jane = { title: 'Jane Doe', role: 'author' };
  const contributors = [jane, { title: 'Old Hand', role: 'wrangler' }];
  expect((await synced({ contributors })).after).toEqual({ contributors });
  const { after } = await synced({ contributors }, { people: [JANE, KIM] });
  expect(after.contributors).toEqual([jane, { title: 'Kim Poe', role: 'contributor' }]);
});

test('the last contributor goes when they leave the project', async () => {
  const contributors = [
    { title: 'Jane Doe', role: 'author' },
    { title: 'Kim Poe', role: 'contributor' },
  ];
  const files = { 'datapackage.json': JSON.stringify({ name: 'tool', contributors }) };
  const { folder } = await syncedAs('datapackage', files, { people: [JANE, KIM] });
  await folder.ok('people', 'remove', 'Kim Poe');
  expect(folder.json('datapackage.json').contributors).toEqual(contributors.slice(0, 1));
});

test('`skip` keeps the contributors out', async () => {
  const contributors = [{ title: 'Jane Doe', role: 'author' }];
  const fields = { people: [JANE, KIM], config: 'skip.datapackage = ["contributors"]' };
  expect((await synced({ contributors }, fields)).after).toEqual({ contributors });
});

test.each([
  ['PDDL-1.0', [{ name: 'ODC-PDDL-1.0' }], []],
  ['CC0-1.0 AND MIT', [{ name: 'CC0-1.0' }, { name: 'MIT', path: 'https://spdx.org/licenses/MIT' }], []],
  ['Apache-2.0 WITH LLVM-exception', [{ name: 'ODC-PDDL-1.0' }], ['left-out']],
])('the licence %s', async (license, licenses, codes) => {
  expect(await synced({ licenses: [{ name: 'ODC-PDDL-1.0' }] }, { license })).toEqual({ after: { licenses }, codes });
});
