import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { apply, plan } from '../../src/index.js';
import { EXAMPLES, example } from '../examples.js';
import { input, project } from '../project.js';
import { ANN, EVERYWHERE, FILES, ROE, repository, team, withGit } from './team.js';

test.each([
  ['pyproject.toml', 'A tool.', 'Reads tides.', 'description = "Reads tides."'],
  ['CITATION.cff', 'A tool.', 'Reads tides.', 'description = "Reads tides."'],
  ['codemeta.json', '1.0.0', '1.1.0', 'version = "1.1.0"'],
  ['pyproject.toml', 'MIT', 'ISC', 'license = "ISC"'],
  ['CITATION.cff', 'tides, sea', 'tides, moon, sea', 'keywords = ["tides","moon","sea"]'],
])('an edit of %s from %s goes into the input and the other files', async (name, old, text, line) => {
  const folder = await team();
  const before = folder.text('somesy.toml');
  const edited = folder.edit(name, old, text);
  expect((await folder.run('check')).status).toBe(1);
  const { stdout } = await folder.sync();
  expect(stdout).toContain(`somesy.toml takes from ${name}: `);
  expect(folder.text(name)).toBe(edited);
  expect(folder.text('somesy.toml')).toBe(before.replace(new RegExp(`^${line.split(' ')[0]} = .*`, 'm'), line));
  expect(folder.filesWith(text.replace('tides, moon, sea', 'moon'))).toEqual(EVERYWHERE);
});

test.each(readdirSync(EXAMPLES))('the files of the example %s keep every edit', async (name) => {
  const { before, after } = example(name);
  const folder = withGit(project({ ...before, ...after }));
  folder.git('init', '-q');
  folder.commit();
  const { 'somesy.toml': _, ...edited } = before;
  folder.write(edited);
  await folder.sync('--two-way');
  for (const [file, text] of Object.entries(edited)) expect(folder.text(file)).toBe(text);
});

test('a new title renames no package, and a long abstract is no description', async () => {
  const folder = await team();
  const long = 'Tides rise. '.repeat(20).trim();
  folder.edit('CITATION.cff', 'title: tool', 'title: The Tool');
  folder.edit('CITATION.cff', 'A tool.', long);
  await folder.sync();
  expect(folder.text('pyproject.toml')).toBe(FILES['pyproject.toml']);
  expect(folder.text('somesy.toml')).toContain(
    `name = "tool"\ntitle = "The Tool"\nversion = "1.0.0"\ndescription = "A tool."\nabstract = "${long}"\n`,
  );
});

test('keywords merge entry by entry', async () => {
  const folder = await team();
  folder.edit('pyproject.toml', '"tides", ', '');
  folder.edit('CITATION.cff', 'sea]', 'sea, moon]');
  folder.edit('somesy.toml', '"sea"]', '"sea","wind"]');
  await folder.sync();
  expect(folder.json('codemeta.json').keywords).toEqual(['sea', 'wind', 'moon']);
});

test('a value that the input does not state is taken when it is new, and only then', async () => {
  const folder = await team({}, { 'CITATION.cff': `${FILES['CITATION.cff']}url: https://example.org/old\n` });
  folder.write({ 'CITATION.cff': `${folder.text('CITATION.cff')}doi: 10.1234/tool\n` });
  await folder.sync();
  expect(folder.filesWith('10.1234/tool')).toEqual(['CITATION.cff', 'codemeta.json', 'somesy.toml']);
  expect(folder.filesWith('example.org/old')).toEqual(['CITATION.cff']);
});

test('a corrected paper keeps the keys that the file does not have', async () => {
  const paper = '\n[project.paper]\ntitle = "Tides"  # As printed.\nyear = 2024\nauthors = ["Doe, Jane"]\n';
  const folder = await repository({ 'somesy.toml': input({ config: 'two_way = true' }) + paper });
  folder.edit('CITATION.cff', 'title: Tides', 'title: Tides\n  doi: 10.1234/tides');
  await folder.sync();
  folder.edit('CITATION.cff', '2024', '2025');
  await folder.sync();
  expect(folder.text('somesy.toml')).toContain(
    'title = "Tides"  # As printed.\ndoi = "10.1234/tides"\nyear = 2025\nauthors = ["Doe, Jane"]\n',
  );
});

test('a key that is removed from one file stays in the others', async () => {
  const folder = await team();
  const edited = folder.edit('CITATION.cff', 'license: MIT\nkeywords: [tides, sea]\n', '');
  const { stdout } = await folder.sync();
  expect(folder.text('CITATION.cff')).toBe(edited);
  expect(folder.text('pyproject.toml')).toBe(FILES['pyproject.toml']);
  expect(folder.text('somesy.toml')).toMatch(/cff = \["license", ?"keywords"\]\n$/);
  expect(stdout).toContain(
    'CITATION.cff keeps its own edit, and somesy.toml gets a `skip` for it: the removal of the license',
  );
});

test('an invalid edit stays in its file, is reported, and is taken once it is corrected', async () => {
  const folder = await team();
  folder.edit('pyproject.toml', 'MIT', 'Bogus');
  const edited = folder.edit('pyproject.toml', 'A tool.', 'Reads tides.');
  expect((await folder.sync()).codes).toEqual(['edit-not-taken']);
  expect(folder.text('pyproject.toml')).toBe(edited);
  expect(folder.filesWith('Reads tides.')).toEqual(EVERYWHERE);
  folder.commit();
  expect((await folder.ok('check')).stderr).toContain('The license is now "Bogus" here.');
  folder.edit('pyproject.toml', 'Bogus', 'ISC');
  expect((await folder.sync()).codes).toEqual([]);
  expect(folder.filesWith('ISC')).toEqual(EVERYWHERE);
});

test('of two texts at once the input gets that of the manifest, and two versions are a conflict', async () => {
  const folder = await team();
  folder.edit('pyproject.toml', 'A tool.', 'Short.');
  const edited = folder.edit('CITATION.cff', 'A tool.', 'Another.');
  await folder.sync();
  expect(folder.filesWith('Short.')).toEqual(['codemeta.json', 'pyproject.toml', 'somesy.toml']);
  expect(folder.text('CITATION.cff')).toBe(edited);

  folder.edit('pyproject.toml', '1.0.0', '1.1.0');
  folder.edit('CITATION.cff', '1.0.0', '2.0.0');
  expect(await folder.refuses('sync')).toContain('pyproject.toml:3 has "1.1.0", and CITATION.cff:4 has "2.0.0"');
  await folder.sync('--from', 'CITATION.cff');
  expect(folder.filesWith('2.0.0')).toEqual(EVERYWHERE);
});

test('one version in two spellings is no conflict', async () => {
  const folder = await team();
  folder.edit('pyproject.toml', '1.0.0', '1.1.0rc1');
  folder.edit('CITATION.cff', '1.0.0', '1.1.0-rc.1');
  await folder.sync();
  expect((await folder.ok('get', 'version')).stdout).toBe('1.1.0rc1\n');
});

test('a line of code raises the version, and a sentence about an old release does not lower it', async () => {
  const config = `two_way = true\nextra = [{ file = "README.md", pattern = "tool {version} " }]`;
  const folder = await team({ config }, { 'README.md': 'Get tool 1.0.0 here.\n' });
  folder.edit('README.md', '1.0.0', '1.1.0');
  await folder.sync();
  const text = folder.edit('README.md', 'here.', 'here. In tool 0.9.0 it was slow.');
  expect((await folder.sync()).codes).toEqual(['edit-not-taken']);
  expect([folder.text('README.md'), folder.json('codemeta.json').version]).toEqual([text, '1.1.0']);
});

test('a version goes to the file of version_from', async () => {
  const folder = await team({ version: undefined, config: 'two_way = true\nversion_from = "pyproject.toml"' });
  folder.edit('CITATION.cff', '1.0.0', '1.1.0');
  await folder.sync();
  folder.edit('pyproject.toml', '1.1.0', '1.2.0');
  await folder.sync();
  expect(folder.filesWith('"1.2.0"')).toEqual(['codemeta.json', 'pyproject.toml']);
  expect(folder.text('CITATION.cff')).toContain('\nversion: 1.2.0\n');
});

test('an input inside a manifest takes an edit of that very manifest', async () => {
  const embedded = input({ prefix: 'tool.somesy.', config: 'two_way = true' });
  const folder = await repository({ 'pyproject.toml': `[project]\nname = "tool"\n\n${embedded}` });
  const edited = folder.edit('pyproject.toml', 'A tool.', 'Reads tides.');
  await folder.sync();
  expect(folder.text('pyproject.toml')).toBe(edited.replace('A tool.', 'Reads tides.'));
  expect(folder.json('codemeta.json').description).toBe('Reads tides.');
});

test('a new file keeps what differs, and gets what it lacks', async () => {
  const folder = await team();
  folder.write({ 'package.json': '{\n  "name": "tool",\n  "version": "0.0.0",\n  "license": "ISC"\n}\n' });
  await folder.sync();
  expect(folder.json('package.json')).toMatchObject({ version: '1.0.0', license: 'ISC', description: 'A tool.' });
  expect(folder.filesWith('ISC')).toEqual(['package.json']);
});

test('a new dependency reaches codemeta.json, and is no edit of it', async () => {
  const folder = await team({}, { 'pyproject.toml': `${FILES['pyproject.toml']}dependencies = ["moon"]\n` });
  const before = folder.text('somesy.toml');
  for (const [old, text] of [
    ['"moon"', '"moon", "sun"'],
    ['"moon", "sun"', '"moon"'],
  ]) {
    folder.edit('pyproject.toml', old, text);
    folder.commit();
    await folder.sync();
    folder.commit();
    expect(
      folder
        .json('codemeta.json')
        .softwareRequirements.map(({ name }) => `"${name}"`)
        .join(', '),
    ).toBe(text);
  }
  expect(folder.text('somesy.toml')).toBe(before);
});

test('in a monorepo, an inherited version goes to the root and another inherited value becomes a skip', async () => {
  const manifest = (name) => `{\n  "name": "${name}"\n}\n`;
  const folder = await repository({
    'somesy.toml': input({ config: 'two_way = true\npackages = ["a", "b"]\ninherit = ["version", "license"]' }),
    'a/package.json': manifest('a'),
    'b/package.json': manifest('b'),
    'b/somesy.toml': input({ name: 'b', version: undefined, license: undefined }),
  });
  folder.edit('a/package.json', 'MIT', 'ISC');
  folder.edit('b/package.json', 'A tool.', 'Charts.');
  folder.edit('b/package.json', '1.0.0', '1.1.0');
  await folder.sync();
  expect(folder.filesWith('ISC')).toEqual(['a/package.json']);
  expect(folder.text('somesy.toml')).toContain('"a/package.json" = ["license"]');
  expect(folder.filesWith('Charts.')).toEqual(['b/CITATION.cff', 'b/codemeta.json', 'b/package.json', 'b/somesy.toml']);
  expect(folder.filesWith('1.0.0')).toEqual([]);
});

test('bump and set take a waiting edit, and what they set themselves is the newest', async () => {
  const folder = await team();
  folder.edit('CITATION.cff', ROE, ROE + ANN);
  folder.edit('pyproject.toml', '1.0.0', '1.1.0');
  await folder.ok('bump', 'minor');
  expect([folder.filesWith('Lee'), folder.filesWith('1.2.0')]).toEqual([EVERYWHERE, EVERYWHERE]);
  folder.edit('somesy.toml', 'A tool.', 'Ours.');
  folder.edit('pyproject.toml', 'A tool.', 'Theirs.');
  await folder.ok('set', 'description', 'Settled.', '--sync');
  expect(folder.filesWith('Settled.')).toEqual(EVERYWHERE);
});

test('the library and the JSON output have the edit of the input', async () => {
  const folder = await team();
  folder.edit('pyproject.toml', 'A tool.', 'Reads tides.');
  const { files, notes } = JSON.parse((await folder.run('check', '--format', 'json')).stdout);
  expect(files[0]).toMatchObject({ path: 'somesy.toml', changes: [{ field: 'description', to: 'Reads tides.' }] });
  expect(notes).toEqual([
    { file: 'pyproject.toml', message: 'somesy.toml takes from pyproject.toml: the description.' },
  ]);
  expect(apply(plan({ cwd: folder.root }))).toEqual([]);
  expect(folder.filesWith('Reads tides.')).toEqual(EVERYWHERE);
});

test('set settles only the value that it sets', async () => {
  const folder = await team(
    { abstract: 'Long.', config: 'two_way = true\npackages = ["a"]' },
    { 'a/somesy.toml': input({ name: 'a' }) },
  );
  folder.edit('CITATION.cff', 'Long.', 'Longer.');
  folder.edit('a/CITATION.cff', 'A tool.', 'Charts.');
  await folder.ok('set', 'description', 'Settled.', '--sync');
  expect(folder.filesWith('Longer.')).toContain('somesy.toml');
  expect(folder.filesWith('Charts.')).toEqual(['a/CITATION.cff', 'a/codemeta.json', 'a/somesy.toml']);
});

test('a release is not committed without the file that an edit has come from', async () => {
  const folder = await team({}, { '.zenodo.json': '{"creators": [{"name": "Doe, Jane"}, {"name": "Roe, Sam"}]}\n' });
  folder.git('config', 'user.name', 'Jane Doe');
  folder.git('config', 'user.email', 'jane@example.org');
  folder.edit('.zenodo.json', 'A tool.', 'Reads tides.');
  expect(await folder.refuses('bump', 'minor', '--commit')).toMatch(/^.zenodo.json: .*uncommitted changes/);
});

test('an address that replaces another in a list is taken', async () => {
  const folder = await repository({
    'somesy.toml': input({ homepage: 'https://example.org/old', config: 'two_way = true' }),
    DESCRIPTION:
      'Package: tool\nTitle: A Tool\nVersion: 1.0.0\nDescription: Reads tides.\nLicense: MIT + file LICENSE\n',
  });
  folder.edit('DESCRIPTION', 'example.org/old', 'example.org/new');
  await folder.sync();
  expect(folder.filesWith('example.org/new')).toEqual(['CITATION.cff', 'DESCRIPTION', 'codemeta.json', 'somesy.toml']);
});

test('a citation keeps its spelling of a version that was raised along with the manifest', async () => {
  const folder = await team();
  folder.edit('pyproject.toml', '1.0.0', '1.1.0');
  folder.edit('codemeta.json', '1.0.0', '1.1');
  expect((await folder.sync()).codes).toEqual(['edit-not-taken']);
  folder.commit();
  await folder.ok('check');
  await folder.ok('bump', 'minor');
  expect(folder.json('codemeta.json').version).toBe('1.2.0');
});

test('the report names the input that takes an edit, which for an inherited version is that of the root', async () => {
  const folder = await team(
    { config: 'two_way = true\npackages = ["part"]\ninherit = ["version"]' },
    {
      'part/somesy.toml': input({ name: 'part', version: undefined }),
      'part/pyproject.toml': '[project]\nname = "part"\nversion = "1.0.0"\ndescription = "A tool."\n',
    },
  );
  folder.edit('part/pyproject.toml', '1.0.0', '1.1.0');
  folder.edit('part/pyproject.toml', 'A tool.', 'A part.');
  expect((await folder.sync()).stdout.match(/.* takes .*/g).sort()).toEqual([
    'part/somesy.toml takes from part/pyproject.toml: the description.',
    'somesy.toml takes from part/pyproject.toml: the version 1.1.0.',
  ]);
  expect(await folder.refuses('sync', '--from', 'somesy.toml')).toContain('To let it win, use --one-way.');
});

test('a manifest that had only the settings of tools is new once it describes a package', async () => {
  const folder = await team({}, { 'package.json': '{\n  "private": true\n}\n' });
  await folder.sync();
  folder.edit('package.json', '{', '{\n  "name": "tool",\n  "description": "Scripts.",');
  await folder.sync();
  expect(folder.json('package.json')).toMatchObject({ description: 'Scripts.', license: 'MIT' });
  expect(folder.filesWith('Scripts.')).toEqual(['package.json']);
});

test('a conflict about an inherited value names the line of the input that states it', async () => {
  const config = 'two_way = true\npackages = ["a"]\ninherit = ["version"]';
  const folder = await team({ config }, { 'a/package.json': '{\n  "name": "a"\n}\n' });
  folder.edit('somesy.toml', '1.0.0', '1.2.0');
  folder.edit('a/package.json', '1.0.0', '1.1.0');
  expect(await folder.refuses('sync')).toContain('a/package.json:3 has "1.1.0", and somesy.toml:4 has "1.2.0"');
});
