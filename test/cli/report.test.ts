import { describe, expect, test } from 'vitest';
import { describeChange } from '../../src/cli/report/values.js';
import { wrap } from '../../src/cli/report/wrap.js';
import { input, ORCID, project } from '../project.js';

const ANN = { 'given-names': 'Ann', 'family-names': 'Lee' };
const BO = { 'given-names': 'Bo', 'family-names': 'Chen' };
const lab = (name) => ({ '@type': 'Organization', name });

test.each([
  [null, { ...ANN, orcid: ORCID, author: true }, `authors: add Ann Lee (${ORCID}, author)`],
  [null, { '@type': 'Person', givenName: 'Ann', affiliation: [lab('A'), lab('B')] }, 'authors: add Ann Lee (A, B)'],
  [{ text: 'Ann Lee', email: 'a@example.org' }, null, 'authors: remove Ann Lee (a@example.org)'],
  [{ name: 'Lee, Ann' }, null, 'authors: remove Ann Lee'],
  ['Ann Lee <ann@example.org>', null, 'authors: remove Ann Lee <ann@example.org>'],
  [null, 'ann@example.org', 'authors: add Ann Lee (ann@example.org)'],
  [
    { ...ANN, affiliation: lab('A') },
    { ...ANN, affiliation: lab('B') },
    'authors (Ann Lee): affiliation found A, wanted B',
  ],
  [
    'Ann Lee',
    { name: 'Ann Lee', email: 'a@example.org' },
    'authors (Ann Lee): found "Ann Lee", wanted Ann Lee (a@example.org)',
  ],
])('a person is shown by name and details: %j to %j', (from, to, text) => {
  expect(describeChange({ field: 'authors', person: 'Ann Lee', from, to })).toBe(text);
});

test.each([
  [[ANN, BO], [BO, ANN], 'found [Ann Lee, Bo Chen], wanted [Bo Chen, Ann Lee]'],
  [['a'], ['a', 'b'], 'found ["a"], wanted ["a", "b"]'],
  [null, { title: 'Tides', year: '2020' }, 'found nothing, wanted Tides (2020)'],
  [[{ name: 'A' }], [{ name: 'A', url: 'b' }], 'found [{"name":"A"}], wanted [{"name":"A","url":"b"}]'],
  [`${'a'.repeat(200)}b`, `${'a'.repeat(200)}c`, `found "...${'a'.repeat(16)}b", wanted "...${'a'.repeat(16)}c"`],
])('a change never hides its difference: case %#', (from, to, text) => {
  expect(describeChange({ field: 'field', from, to })).toBe(`field: ${text}`);
});

test.each([
  ['one two three four', ['one two', '  three', '  four']],
  ['run `somesy sync --dry-run`, then go', ['run', '  `somesy sync --dry-run`,', '  then go']],
  ['a ` alone is a word', ['a ` alone', '  is a', '  word']],
  ['\x1b[31mone\x1b[39m two x', ['\x1b[31mone\x1b[39m two x']],
  ['山田 太郎 様', ['山田 太郎', '  様']],
  ['', ['']],
])('%j is wrapped at words', (text, parts) => {
  expect(wrap(text, 9, '  ')).toEqual(parts);
});

describe('on a terminal', () => {
  test('an error is wrapped, and its mark still points to the place', async () => {
    const folder = project({ 'somesy.toml': input({ license: 'Apache 2.0' }) });
    expect(await folder.refuses('sync', { columns: 40 })).toBe(`somesy.toml:5:11: error
  [unknown-license] \`license\` is "Apache
  2.0", which is not an SPDX licence id.
  5 | license = "Apache 2.0"
    |           ^
  Did you mean "Apache-2.0"? The ids are
  listed at https://spdx.org/licenses.
`);
  });

  test('a block to paste stays whole, and only a person is pointed to the explanation', async () => {
    const folder = project({ 'somesy.toml': input() });
    await folder.sync();
    folder.commit();
    const affiliation = 'The Institute With a Name That Is Longer Than a Line';
    const entry = `authors:\n  - given-names: Ann\n    family-names: Lee\n    affiliation: ${affiliation}\n`;
    folder.write({ 'CITATION.cff': folder.text('CITATION.cff').replace('authors:\n', entry) });

    const { stdout, stderr } = await folder.run('check', { columns: 40 });
    expect(stderr).toContain(`\n  affiliation = "${affiliation}"\n`);
    expect(stderr).toMatch(/\nTo learn more, run `somesy explain edit-replaced`.\n$/);
    expect(stdout).toMatch(/\n {2}edit, run\n {2}`somesy sync --from CITATION.cff`.\n$/);
    const piped = await folder.run('check');
    expect(piped.stdout).toContain(`: authors: remove Ann Lee (${affiliation})\n`);
    expect(piped.stderr).not.toContain('explain');
  });
});

test('a bump ends with the new version', async () => {
  const folder = project({ 'somesy.toml': input() });
  expect((await folder.ok('bump', 'minor')).stdout).toMatch(/ written.\nThe version is now 1.1.0.\n$/);
  expect((await folder.ok('bump', 'minor', '--dry-run')).stdout).not.toContain('is now');
});
