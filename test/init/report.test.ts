import { expect, test } from 'vitest';
import { input, JANE, ORCID, project, SAM } from '../project.js';
import { testWith } from '../tools.js';
import { addAuthor, adopt, cff, init, pyproject } from './adopt.js';

test('the report is on stdout, unless --dry-run prints the input there', async () => {
  const folder = project({ 'pyproject.toml': pyproject() });
  const dry = await folder.ok('init', '--dry-run');
  const { stdout, stderr, text } = await init(folder);
  expect([dry.stdout, stderr]).toEqual([text, '']);
  expect(dry.stderr).toContain('Sync     will create');
  expect(stdout.startsWith(dry.stderr)).toBe(true);
});

testWith('git')('a warning names the input and each new file that git ignores', async () => {
  const folder = project({ 'pyproject.toml': pyproject(), '.gitignore': '*.json\nsomesy.*\n' });
  folder.commit();
  const { stderr } = await init(folder);
  expect(stderr.match(/(?<=\[ignored-file\] git ignores )\S+(?=,)/g)).toEqual(['somesy.toml', 'codemeta.json']);
});

test('a date that is not understood is named with its line', async () => {
  const { stderr } = await init({ 'CITATION.cff': cff(undefined, 'date-released: 01.03.2026\n') });
  expect(stderr).toContain(
    'CITATION.cff:9:16: warning [invalid-target] The date-released "01.03.2026" is not understood',
  );
});

test.each(['"tool"', 'tool  # on PyPI too'])(
  'name = %s in setup.cfg is a warning, and no part of the name',
  async (name) => {
    const { project: fields, stderr } = await init({ 'setup.cfg': `[metadata]\nname = ${name}\n` });
    expect(fields.name).toBe('tool');
    expect(stderr).toContain('setup.cfg:2:8: warning [invalid-target] The name reads as');
  },
);

test('a CITATION.cff that has a key twice with one value is synced, with a warning', async () => {
  const paper =
    'preferred-citation:\n  type: article\n  title: Tides\n  year: 2020\n  authors: [{ name: Lab }]\n  year: 2020\n';
  const { folder, codes } = await adopt({ 'CITATION.cff': cff(undefined, paper) });
  expect(codes).toEqual(['invalid-target']);
  await addAuthor(folder);
  expect(folder.text('CITATION.cff')).toContain('Newman');
  expect(folder.text('CITATION.cff').endsWith(paper)).toBe(true);
  expect((await folder.sync()).stderr).toContain(
    'CITATION.cff:15:3: warning [invalid-target] The key `year` is there twice',
  );
});

test('--overwrite names the people and keys that only the old input had', async () => {
  const people = [{ ...JANE, email: undefined, orcid: ORCID }, SAM];
  const old = input({
    version: '2.1.0',
    description: 'Mine.',
    keywords: ['tides'],
    people,
    config: 'no_sync_cff = true',
  });
  const { stdout } = await init({ 'pyproject.toml': pyproject(), 'somesy.toml': old }, '--overwrite');
  expect(stdout).toContain(
    'Dropped  Sam Roe\n         description (replaced), keywords and no_sync_cff\n         orcid of Jane Doe\n',
  );
  expect(stdout).not.toMatch(/will .* in somesy\.toml/);
});
