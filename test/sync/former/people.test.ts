import { expect, test } from 'vitest';
import { input, JANE, OTHER_ORCID, project, SAM } from '../../project.js';

const SAM_BY_MAIL = { ...SAM, email: 'sam@example.org' };

/** A project in sync with Jane and Sam, whose input then has the people `after`. */
async function changed(files, after, { sam = SAM_BY_MAIL, config } = {}) {
  const folder = project({ 'somesy.toml': input({ people: [JANE, sam], config }), ...files });
  await folder.sync();
  folder.write({ 'somesy.toml': input({ people: after, config }) });
  return { folder, ...(await folder.sync()) };
}

test("an author who leaves leaves npm's contributors, and a contributor whom only that file has stays", async () => {
  const { folder, codes } = await changed({ 'package.json': '{"name": "tool", "contributors": ["Kim Poe"]}' }, [JANE]);
  expect(folder.json('package.json').contributors).toEqual(['Kim Poe']);
  expect(codes).toEqual([]);
});

test('they leave the packages that inherit the people too', async () => {
  const config = 'packages = ["a"]\ninherit = ["people"]';
  const { folder } = await changed({ 'a/package.json': '{"name": "a"}' }, [JANE], { config });
  expect(folder.json('a/package.json').contributors).toBeUndefined();
});

test('the last maintainer who leaves is no longer the contact', async () => {
  const { folder } = await changed({}, [JANE], { sam: { ...SAM, maintainer: true } });
  expect(folder.text('CITATION.cff') + folder.text('codemeta.json')).not.toContain('Roe');
});

test('a list that has them for another reason keeps them, and is named', async () => {
  const zenodo = '{"contributors": [{"name": "Roe, Sam", "type": "Sponsor"}]}';
  const { folder, stderr } = await changed({ '.zenodo.json': zenodo }, [JANE]);
  expect(folder.json('.zenodo.json').creators).toEqual([{ name: 'Doe, Jane' }]);
  expect(folder.json('.zenodo.json').contributors).toEqual([{ name: 'Roe, Sam', type: 'Sponsor' }]);
  expect(stderr).toMatch(/^\.zenodo\.json:\d+:\d+: warning \[old-value\] "Sam Roe" has left the project/);
});

test('a file that skips the authors has a line in the report', async () => {
  const files = { 'pyproject.toml': '[project]\nname = "tool"\nauthors = [{ name = "Sam Roe" }]\n' };
  const { stdout, codes } = await changed(files, [JANE], { config: 'skip.pyproject = ["authors"]' });
  expect(stdout).toContain('skipped pyproject.toml: authors\n2 files written, 1 held back by `skip`.\n');
  expect(codes).toEqual([]);
});

test('someone with a new name keeps the place and the details that a file without their email has', async () => {
  const orcid = OTHER_ORCID.slice(18);
  const zenodo = JSON.stringify({ creators: [{ name: 'Doe, Jane' }, { name: 'Roe, Sam', orcid }] });
  const after = [JANE, { ...SAM_BY_MAIL, 'family-names': 'Park' }];
  const { folder, stdout, codes } = await changed({ '.zenodo.json': zenodo }, after);
  expect(folder.json('.zenodo.json').creators).toEqual([{ name: 'Doe, Jane' }, { name: 'Park, Sam', orcid }]);
  expect(stdout).not.toContain('removed');
  expect(codes).toEqual([]);
});

test('a package with people of its own is named if it lists them, unless its input does', async () => {
  const manifest = (name) => `{"name": "${name}", "author": "Sam Roe"}`;
  const files = {
    'a/package.json': manifest('a'),
    'b/package.json': manifest('b'),
    'b/somesy.toml': input({ name: 'b', people: [SAM] }),
  };
  const { stderr } = await changed(files, [JANE], { config: 'packages = ["a", "b"]\ninherit = ["license"]' });
  expect(stderr.match(/\S+package.json/g)).toEqual(['a/package.json']);
});

test('their email goes too where it stands without their name', async () => {
  const files = { 'pyproject.toml': '[project]\nname = "tool"\nmaintainers = [{ email = "sam@example.org" }]\n' };
  const { folder } = await changed(files, [JANE]);
  expect(folder.text('pyproject.toml')).not.toContain('sam@');
});

test('an entry that is only an email follows a new email', async () => {
  const sam = { ...SAM_BY_MAIL, maintainer: true };
  const cabal = (email) => `name: tool\nmaintainer: ${email}\n`;
  const after = [JANE, { ...sam, email: 'roe@example.org' }];
  const options = { sam, config: 'cabal_file = "tool.cabal"' };
  const { folder, codes } = await changed({ 'tool.cabal': cabal(sam.email) }, after, options);
  expect(folder.text('tool.cabal')).toBe(cabal('roe@example.org'));
  expect(codes).toEqual([]);
});
