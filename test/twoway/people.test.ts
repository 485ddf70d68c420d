import { expect, test } from 'vitest';
import { growthOf, MAX_GROWTH } from '../growth.js';
import { input, JANE, ORCID, OTHER_ORCID, project, SAM } from '../project.js';
import { ANN, EVERYWHERE, FILES, ROE, repository, team } from './team.js';

const SAM_BLOCK = '[[project.people]]\ngiven-names = "Sam"\nfamily-names = "Roe"\nauthor = true\n';

const peopleOf = async (folder) => JSON.parse((await folder.ok('export', 'json')).stdout).people;
const namesIn = async (folder) => (await peopleOf(folder)).map(({ family_names }) => family_names);

test('a contributor who adds herself gets her place, her details and the usual roles', async () => {
  const folder = await team();
  const before = folder.text('somesy.toml');
  const edited = folder.edit('CITATION.cff', ROE, ANN + ROE);
  const { stdout, codes } = await folder.sync();
  expect(stdout).toContain('somesy.toml takes from CITATION.cff: Ann Lee joins the authors.');
  expect([codes, folder.json('codemeta.json').author.map(({ givenName }) => givenName)]).toEqual([
    [],
    ['Jane', 'Ann', 'Sam'],
  ]);
  const block = `given-names = "Ann"\nfamily-names = "Lee"\norcid = "${ORCID}"\naffiliation = "Example Lab"\nauthor = true\n`;
  expect(folder.text('somesy.toml')).toBe(before.replace(SAM_BLOCK, `[[project.people]]\n${block}\n${SAM_BLOCK}`));
  expect([folder.text('CITATION.cff'), folder.filesWith('Lee')]).toEqual([edited, EVERYWHERE]);
});

test('where most of a citation are in no manifest, a newcomer is only cited', async () => {
  const cited = (given, family) => ({ 'given-names': given, 'family-names': family, publication_author: true });
  const folder = await team({ people: [JANE, cited('Sam', 'Roe'), cited('Bo', 'Kim')] });
  folder.edit('CITATION.cff', ROE, ROE + ANN);
  await folder.sync();
  expect(folder.filesWith('Lee')).toEqual(['CITATION.cff', 'codemeta.json', 'somesy.toml']);
});

test('one person added to two files is one person, with the details of both', async () => {
  const folder = await team();
  folder.edit('CITATION.cff', ROE, ROE + ANN);
  folder.edit('pyproject.toml', '"Sam Roe" }', '"Sam Roe" }, { name = "Ann Lee", email = "ann@example.org" }');
  await folder.sync();
  expect((await peopleOf(folder)).slice(2)).toMatchObject([{ email: 'ann@example.org', orcid: ORCID, author: true }]);
  expect(folder.text('somesy.toml')).not.toContain('skip');
});

test('someone whom the input has gains the role', async () => {
  const folder = await team();
  const edited = folder.edit('pyproject.toml', 'authors =', 'maintainers = [{ name = "Sam Roe" }]\nauthors =');
  await folder.sync();
  expect(folder.text('somesy.toml')).toContain(`${SAM_BLOCK}maintainer = true\n`);
  expect(folder.text('CITATION.cff')).toContain(`contact:\n${ROE}`);
  expect(folder.text('pyproject.toml')).toBe(edited);
});

test('a detail that is new or changed reaches the other files', async () => {
  const folder = await team();
  folder.edit('CITATION.cff', ROE, `${ROE}    email: sam@example.org\n`);
  folder.edit('pyproject.toml', 'jane@example.org', 'doe@example.org');
  await folder.sync();
  expect([folder.filesWith('sam@example.org'), folder.filesWith('doe@example.org')]).toEqual([EVERYWHERE, EVERYWHERE]);
});

test('a detail that is removed from one file stays in the others, through the narrowest skip', async () => {
  const folder = await team({ people: [JANE, { ...SAM, email: 'sam@example.org' }] });
  folder.edit('CITATION.cff', '    email: sam@example.org\n', '');
  folder.edit('pyproject.toml', ', email = "jane@example.org"', '');
  folder.edit('pyproject.toml', ', email = "sam@example.org"', '');
  await folder.sync();
  expect(folder.text('somesy.toml')).toMatch(
    /sam@example.org"\nskip = \["cff"\]\n[\s\S]*\nskip.pyproject = \["email"\]\n/,
  );
  expect(folder.filesWith('sam@example.org')).toEqual(['codemeta.json', 'somesy.toml']);
});

test('a new name keeps its place and what only one file says of the person', async () => {
  const zenodo = `{"creators": [{"name": "Roe, Sam", "gnd": "123"}, {"name": "Doe, Jane"}]}\n`;
  const folder = await team({}, { '.zenodo.json': zenodo });
  folder.edit('pyproject.toml', 'Sam Roe', 'Sam Park');
  await folder.sync();
  expect(folder.json('.zenodo.json').creators).toEqual([{ name: 'Park, Sam', gnd: '123' }, { name: 'Doe, Jane' }]);
  expect(folder.json('codemeta.json').author.map(({ familyName }) => familyName)).toEqual(['Doe', 'Park']);
  expect(folder.filesWith('Roe')).toEqual([]);
});

test('initials are a spelling of one file', async () => {
  const folder = await team();
  const edited = folder.edit('pyproject.toml', 'Sam Roe', 'S. Roe');
  await folder.sync();
  expect(folder.text('somesy.toml')).toContain(`${SAM_BLOCK}other-names = ["S. Roe"]\n`);
  expect([folder.text('pyproject.toml'), folder.text('CITATION.cff')]).toEqual([edited, FILES['CITATION.cff']]);
});

test('a successor who keeps the mailbox is not the same person under a new name', async () => {
  const folder = await team({ people: [{ ...JANE, orcid: OTHER_ORCID }, SAM] });
  const edited = folder.edit('pyproject.toml', 'Jane Doe', 'Bo Kim');
  await folder.sync();
  expect(await peopleOf(folder)).toMatchObject([
    { family_names: 'Doe', orcid: OTHER_ORCID },
    { family_names: 'Kim' },
    {},
  ]);
  expect(folder.text('pyproject.toml')).toBe(edited);
  expect(folder.text('CITATION.cff')).toContain('family-names: Doe');
});

test('leaving a manifest costs no citation, and who has left every file leaves the input', async () => {
  const folder = await team();
  folder.edit('pyproject.toml', ', { name = "Sam Roe" }', '');
  await folder.sync();
  expect(folder.text('somesy.toml')).toContain('family-names = "Roe"\npublication_author = true\n');
  expect(folder.text('CITATION.cff')).toBe(FILES['CITATION.cff']);
  folder.edit('CITATION.cff', ROE, '');
  await folder.sync();
  expect(folder.filesWith('Roe')).toEqual([]);
});

test('a whole list that is removed from one file costs nobody a role', async () => {
  const folder = await team();
  const edited = folder.edit('pyproject.toml', FILES['pyproject.toml'].split('\n').at(-2), '');
  await folder.sync();
  expect(folder.text('somesy.toml')).toMatch(/"Roe"\nauthor = true\n/);
  expect(folder.text('somesy.toml')).toContain('two_way = true\nskip.pyproject = ["authors"]\n');
  expect(folder.text('pyproject.toml')).toBe(edited);
});

test('a new order is taken where the files follow that of the input', async () => {
  const folder = await team({ config: 'two_way = true\npeople_order = "input"' });
  folder.edit('CITATION.cff', ROE, '');
  const edited = folder.edit('CITATION.cff', 'authors:\n', `authors:\n${ROE}`);
  await folder.sync();
  expect([await namesIn(folder), folder.text('CITATION.cff')]).toEqual([['Roe', 'Doe'], edited]);
  expect(folder.text('pyproject.toml')).toContain('authors = [{ name = "Sam Roe" }, { name = "Jane Doe"');
});

test('someone who is removed from the input while a file edits them is a conflict', async () => {
  const folder = await team();
  folder.edit('somesy.toml', SAM_BLOCK, '');
  folder.edit('CITATION.cff', ROE, `${ROE}    affiliation: Example Lab\n`);
  expect(await folder.refuses('sync')).toContain('disagree about Sam Roe in the authors');
});

test('an organisation, and an entry with a mailbox that is taken, keep the input valid', async () => {
  const folder = await team();
  const added = '  - name: The Tide Group\n  - given-names: Bo\n    family-names: Kim\n    email: jane@example.org\n';
  const edited = folder.edit('CITATION.cff', ROE, ROE + added);
  await folder.sync();
  expect((await peopleOf(folder)).slice(2)).toMatchObject([{ name: 'The Tide Group' }, { family_names: 'Kim' }]);
  expect(folder.text('CITATION.cff')).toBe(edited);
});

test("R's roles become those of the input", async () => {
  const jane = 'person("Jane", "Doe", email = "jane@example.org", role = c("aut", "cre"))';
  const folder = await repository({
    'somesy.toml': input({ people: [{ ...JANE, maintainer: true }], config: 'two_way = true' }),
    DESCRIPTION: `Package: tool\nTitle: A Tool\nVersion: 1.0.0\nAuthors@R: c(${jane})\nDescription: Reads tides.\nLicense: MIT + file LICENSE\n`,
  });
  const added = 'person("Ann", "Lee", role = "aut"), person("Bo", "Kim", role = "ctb")';
  const edited = folder.edit('DESCRIPTION', jane, `${jane}, ${added}`);
  await folder.sync();
  expect(folder.text('somesy.toml')).toContain(
    '"Lee"\nauthor = true\n\n[[project.people]]\ngiven-names = "Bo"\nfamily-names = "Kim"\n\n',
  );
  expect(folder.text('DESCRIPTION')).toBe(edited);
});

const PACKAGE_JSON =
  '{"name": "tool", "author": "Jane Doe <jane@example.org>", "contributors": ["Sam Roe"], "private": true}\n';

test.each([
  ['the last contributor', '"Sam Roe"', ''],
  ['the author', 'Jane Doe <jane@example.org>', 'Bo Kim'],
])('npm does not get %s back as a contributor, and only that person skips the file', async (_, old, text) => {
  const folder = await team({}, { 'package.json': PACKAGE_JSON });
  const edited = folder.edit('package.json', old, text);
  await folder.sync();
  expect(folder.text('package.json')).toBe(edited);
  expect(folder.text('somesy.toml')).toContain('skip = ["package_json"]');
  expect(folder.text('somesy.toml')).not.toContain('skip.');
});

test('a skip for one person is taken back if the whole list needs one', async () => {
  const setup = '[metadata]\nname = tool\n';
  const folder = await repository({
    'somesy.toml': input({ people: [{ ...JANE, maintainer: true }, SAM], config: 'two_way = true' }),
    'setup.cfg': setup,
  });
  const edited = folder.edit('setup.cfg', 'maintainer = Jane Doe', 'maintainer = Sam Roe');
  await folder.sync();
  expect(folder.text('somesy.toml').match(/^skip.*/gm)).toEqual(['skip.setup_cfg = ["maintainers"]']);
  expect(folder.text('setup.cfg')).toBe(edited);
});

test.each([true, false])('a last maintainer whom the input drops is named once (remembered: %s)', async (isKnown) => {
  const folder = await team({ people: [{ ...JANE, maintainer: true }, SAM] });
  if (isKnown) await folder.sync();
  folder.edit('somesy.toml', 'maintainer = true\n', '');
  expect((await folder.sync()).stdout).toContain(
    'pyproject.toml keeps what somesy.toml no longer states: Jane Doe in the maintainers.',
  );
  expect((await folder.sync()).stdout).not.toContain('keeps');
});

test('taking many people takes linear work', async () => {
  const word = (number) =>
    `${number}`.replace(/\d/g, (digit) => ['ba', 'ce', 'di', 'fo', 'gu', 'ha', 'je', 'ki', 'lo', 'mu'][digit]);
  const names = (from, count) => Array.from({ length: count }, (_, at) => word(1000 + (from + at) * 37));
  const growth = await growthOf(25, (size) => {
    const people = names(0, size).map((name) => ({
      'given-names': `A${name}`,
      'family-names': `O${name}`,
      author: true,
    }));
    const entries = names(0, size * 2).map(
      (name) => `  - given-names: A${name}\n    family-names: O${name}\n    email: ${name}@example.org\n`,
    );
    const folder = project({
      'somesy.toml': input({ people, config: 'no_sync_codemeta = true' }),
      'CITATION.cff': FILES['CITATION.cff'].replace(/(?<=authors:\n)[\s\S]*/, entries.join('')),
    });
    return () => folder.ok('sync', '--from', 'CITATION.cff');
  });
  expect(growth).toBeLessThan(MAX_GROWTH);
});

test.each([
  ['has other details', [{ ...SAM, orcid: ORCID }], `${ROE}    orcid: ${ORCID}\n`, ROE.replace('Roe', 'Kim')],
  [
    'is one of several',
    [SAM, { ...SAM, 'given-names': 'Eve' }],
    ROE + ROE.replace('Sam', 'Eve'),
    ROE.replace('Roe', 'Kim') + ANN,
  ],
])('a newcomer with the given name of someone who leaves is another person if he %s', async (_, people, old, text) => {
  const folder = await team({ people: [JANE, ...people] });
  folder.edit('CITATION.cff', old, text);
  expect((await folder.sync()).stdout).toMatch(/Sam Kim joins the authors;.* Sam Roe leaves the authors/);
  expect(folder.text('pyproject.toml')).toContain('Sam Roe');
});
