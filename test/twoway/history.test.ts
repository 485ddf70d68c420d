import { renameSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { input, ORCID, project } from '../project.js';
import { ANN, EVERYWHERE, FILES, ROE, team, withGit } from './team.js';

const describeAs = (folder, name, text) =>
  folder.write({ [name]: folder.text(name).replace(/(description = "|abstract: )[^"\n]*/, `$1${text}`) });

/** Syncs, and expects one description in all files. */
async function expectWinner(folder, text, ...flags) {
  const result = await folder.sync(...flags);
  expect(folder.filesWith(text)).toEqual(EVERYWHERE);
  return result;
}

test.each([
  ['somesy.toml', 'pyproject.toml'],
  ['pyproject.toml', 'somesy.toml'],
  ['pyproject.toml', 'CITATION.cff'],
])('an edit of %s is older than a later one of %s, committed or not', async (first, last) => {
  const folder = await team();
  describeAs(folder, first, 'Earlier.');
  folder.commit();
  describeAs(folder, last, 'Later.');
  expect((await folder.run('check', '--format', 'json')).stdout).not.toContain('"to": "Earlier."');
  folder.commit();
  folder.edit(first, 'MIT', 'ISC');
  folder.commit();
  await expectWinner(folder, 'Later.');
});

test.each([
  [['--from', 'pyproject.toml'], 'Theirs.'],
  [['--one-way'], 'Ours.'],
])('two edits at once stop a sync until %s chooses', async (flags, winner) => {
  const folder = await team();
  describeAs(folder, 'somesy.toml', 'Ours.');
  describeAs(folder, 'pyproject.toml', 'Theirs.');
  expect(await folder.refuses('sync')).toBe(
    [
      'pyproject.toml:4:15: error [conflicting-edits] Two files disagree about the description: pyproject.toml:4 has "Theirs.", and somesy.toml:5 has "Ours.". Both were changed at once.',
      '  4 | description = "Theirs."',
      '    |               ^',
      '  Run `somesy sync --from pyproject.toml` if pyproject.toml is right, or `somesy sync --one-way` if somesy.toml is.\n',
    ].join('\n'),
  );
  await expectWinner(folder, winner, ...flags);
});

test('edits take turns without a commit, and what somesy wrote is no edit', async () => {
  const folder = await team();
  for (const [index, name] of [
    'somesy.toml',
    'somesy.toml',
    'CITATION.cff',
    'pyproject.toml',
    'somesy.toml',
  ].entries()) {
    describeAs(folder, name, `Text ${index}.`);
    await expectWinner(folder, `Text ${index}.`);
  }
  folder.git('checkout', 'somesy.toml');
  await expectWinner(folder, 'A tool.');
  expect(folder.git('status', '--short', '--ignored')).toBe('');
});

test.each(['somesy.toml', 'CITATION.cff'])(
  'after a sync from %s is thrown away, the same edit counts again',
  async (name) => {
    const folder = await team();
    describeAs(folder, name, 'Again.');
    await folder.sync();
    folder.git('checkout', '.');
    describeAs(folder, 'CITATION.cff', 'Again.');
    await expectWinner(folder, 'Again.');
  },
);

test('an edit is taken again if only what somesy did about it is thrown away', async () => {
  const folder = await team();
  folder.edit('CITATION.cff', ROE, ROE + ANN);
  await folder.sync();
  folder.git('checkout', 'somesy.toml', 'pyproject.toml', 'codemeta.json');
  await expectWinner(folder, 'Lee');
});

test('a restored file is no edit, and the report says so', async () => {
  const folder = await team();
  await folder.ok('bump', 'minor');
  folder.git('checkout', 'CITATION.cff');
  const { stdout } = await expectWinner(folder, '1.1.0');
  expect(stdout).toContain('CITATION.cff is back at its last commit, which does not count as an edit: the version.');
});

test('what somesy wrote is no edit even if it is committed after a newer input', async () => {
  const folder = await team();
  describeAs(folder, 'somesy.toml', 'Earlier.');
  await folder.sync();
  describeAs(folder, 'somesy.toml', 'Later.');
  folder.git('commit', '-qm', 'Change', 'somesy.toml');
  folder.commit();
  await expectWinner(folder, 'Later.');
});

test.each(['somesy.toml', 'pyproject.toml'])(
  'a commit of a file is newer than an uncommitted sync from %s',
  async (name) => {
    const folder = await team();
    describeAs(folder, name, 'Earlier.');
    await folder.sync();
    describeAs(folder, 'pyproject.toml', 'Later.');
    folder.git('commit', '-qm', 'Change', 'pyproject.toml');
    await expectWinner(folder, 'Later.');
  },
);

test('an edit that is reverted before its sync is committed is gone', async () => {
  const folder = await team();
  describeAs(folder, 'CITATION.cff', 'Reverted.');
  folder.commit();
  await folder.sync();
  folder.git('revert', '--no-edit', 'HEAD');
  await expectWinner(folder, 'A tool.');
});

test.each([true, false])(
  'all files may be edited back to what a run once wrote (committed: %s)',
  async (isCommitted) => {
    const folder = await team();
    for (const text of ['Earlier.', 'Later.']) {
      describeAs(folder, 'somesy.toml', text);
      await folder.sync();
      folder.commit();
    }
    folder.git('checkout', 'HEAD~', 'pyproject.toml', 'CITATION.cff', 'codemeta.json');
    if (isCommitted) folder.commit();
    await expectWinner(folder, 'Earlier.');
  },
);

test('an input that is put back undoes a taken edit, and the report gives that edit', async () => {
  const folder = await team();
  describeAs(folder, 'pyproject.toml', 'Taken.');
  await folder.sync();
  folder.git('checkout', 'somesy.toml');
  const { stdout } = await expectWinner(folder, 'A tool.');
  expect(stdout.match(/.* is back .*/g)).toEqual([
    'somesy.toml is back at its last commit, which undoes the edit of pyproject.toml: the description, "Taken.".',
  ]);
});

test('a new keyword that a file corrects before both are committed is replaced', async () => {
  const folder = await team();
  folder.edit('somesy.toml', '"sea"', '"sea", "mooon"');
  await folder.sync();
  folder.edit('pyproject.toml', 'mooon', 'moon');
  folder.commit();
  await expectWinner(folder, 'moon');
  expect(folder.filesWith('mooon')).toEqual([]);
});

test('a stash brings back what an earlier run wrote', async () => {
  const folder = await team();
  describeAs(folder, 'somesy.toml', 'Stashed.');
  await folder.sync();
  folder.git('stash', '-q');
  await folder.sync();
  folder.git('stash', 'pop', '-q');
  describeAs(folder, 'somesy.toml', 'Later.');
  await expectWinner(folder, 'Later.');
});

test.each([true, false])('a removed skip is an edit of the input (committed: %s)', async (isCommitted) => {
  const folder = await team();
  const before = folder.text('somesy.toml');
  folder.edit('CITATION.cff', 'license: MIT\n', '');
  await folder.sync();
  if (isCommitted) folder.commit();
  folder.write({ 'somesy.toml': before });
  await expectWinner(folder, 'MIT');
});

test('a merged branch counts from its merge, and within it the later commit wins', async () => {
  const folder = await team();
  folder.git('checkout', '-qb', 'other');
  describeAs(folder, 'somesy.toml', 'Earlier.');
  folder.commit();
  describeAs(folder, 'CITATION.cff', 'Later.');
  folder.commit();
  folder.git('checkout', '-q', 'main');
  describeAs(folder, 'pyproject.toml', 'Meanwhile.');
  folder.commit();
  folder.git('merge', '-q', '--no-edit', 'other');
  await expectWinner(folder, 'Later.');
});

test('mending a broken file does not make its old values new', async () => {
  const folder = await team();
  folder.edit('pyproject.toml', '[project]', '[project');
  folder.commit();
  describeAs(folder, 'somesy.toml', 'Later.');
  folder.commit();
  folder.edit('pyproject.toml', '[project', '[project]');
  await expectWinner(folder, 'Later.');
});

test('an edit is found behind many commits', async () => {
  const folder = await team();
  describeAs(folder, 'CITATION.cff', 'Long ago.');
  for (let count = 0; count < 20; count++) {
    folder.commit();
    folder.edit('somesy.toml', '# Ask', '## Ask');
  }
  await expectWinner(folder, 'Long ago.');
});

test('a linked work tree has a memory of its own', async () => {
  const folder = await team();
  folder.git('worktree', 'add', '-q', 'linked');
  for (const text of ['First.', 'Second.']) {
    describeAs(folder, 'linked/somesy.toml', text);
    await folder.ok('sync', { cwd: 'linked' });
  }
  expect(folder.json('linked/codemeta.json').description).toBe('Second.');
  expect(folder.json('codemeta.json').description).toBe('A tool.');
});

test('the memory survives a new name of the work tree', async () => {
  const folder = await team();
  folder.git('clone', '-q', '.', 'old');
  describeAs(folder, 'old/somesy.toml', 'First.');
  await folder.ok('sync', { cwd: 'old' });
  renameSync(folder.path('old'), folder.path('new'));
  describeAs(folder, 'new/somesy.toml', 'Second.');
  await folder.ok('sync', { cwd: 'new' });
  expect(folder.json('new/codemeta.json').description).toBe('Second.');
});

test('a shallow clone, and a folder without a repository, do not guess', async () => {
  const folder = await team();
  folder.edit('CITATION.cff', ROE, '');
  folder.commit();
  folder.git('clone', '-q', '--depth=1', pathToFileURL(folder.root).href, 'shallow');
  expect(await folder.refuses('sync', { cwd: 'shallow' })).toMatch(/git cannot tell which is newer.*--unshallow/s);
  folder.git('-C', 'shallow', 'fetch', '-q', '--unshallow');
  expect((await folder.ok('sync', { cwd: 'shallow' })).stdout).toContain('Sam Roe leaves the authors');
  rmSync(folder.path('.git'), { recursive: true });
  expect(await folder.refuses('sync')).toContain('git cannot tell which is newer');
});

test('a first sync without git fills in and raises, but replaces nothing', async () => {
  const manifest = '[project]\nname = "tool"\nversion = "0.1.0"\n';
  const folder = project({
    'somesy.toml': input({ config: 'two_way = true' }),
    'pyproject.toml': `${manifest}license = "ISC"\n`,
  });
  expect(await folder.refuses('sync')).toContain('disagree about the license');
  folder.write({ 'pyproject.toml': manifest });
  await folder.sync();
  expect(folder.text('pyproject.toml')).toContain('version = "1.0.0"\ndescription = "A tool."\n');
});

test('a first sync without git also fills in a package that has no input', async () => {
  const folder = project({
    'somesy.toml': input({ config: 'two_way = true\npackages = ["a"]\ninherit = ["license"]' }),
    'a/package.json': '{"name": "a"}',
  });
  await folder.sync();
  expect(folder.json('a/package.json').license).toBe('MIT');
  folder.write({ 'a/package.json': '{"name": "a"}' });
  expect(await folder.refuses('sync')).toContain('disagree about the license');
});

test('init switches it on in a work tree, and what it saw is no edit', async () => {
  const folder = withGit(project({ ...FILES, 'CITATION.cff': FILES['CITATION.cff'].replace('1.0.0', '0.9.0') }));
  expect((await folder.ok('init', '--dry-run')).stdout).not.toContain('two_way');
  folder.git('init', '-q');
  await folder.ok('init');
  expect(folder.text('somesy.toml')).toContain('\ntwo_way = true\n');
  folder.edit('somesy.toml', 'A tool.', 'Corrected.');
  await expectWinner(folder, 'Corrected.');
  expect(folder.filesWith('0.9.0')).toEqual([]);
});

test('a run in sync needs no git, also where a file says more than the input', async () => {
  const folder = await team({}, { 'CITATION.cff': `${FILES['CITATION.cff']}url: https://example.org/tool\n` });
  await folder.sync();
  folder.edit('CITATION.cff', 'Cite me.', 'Please cite me.');
  vi.stubEnv('GIT_TRACE', folder.path('trace'));
  await folder.sync();
  await folder.ok('check');
  expect(Object.keys(folder.files())).toEqual(EVERYWHERE);
});

test('check --staged judges the staged edit', async () => {
  const folder = await team();
  folder.edit('CITATION.cff', ROE, ROE + ANN);
  folder.git('add', 'CITATION.cff');
  await folder.sync();
  expect((await folder.run('check', '--staged')).stdout).toMatch(/^somesy.toml takes from CITATION.cff: Ann Lee joins/);
  folder.git('add', '-A');
  await folder.ok('check', '--staged');
});

test('without two_way, a replaced edit is given whole, and check advises to keep it', async () => {
  const folder = await team({ config: '' });
  folder.edit('CITATION.cff', ROE, ROE + ANN);
  expect((await folder.run('check')).stdout).toContain('To keep the edit, run `somesy sync --from CITATION.cff`.');
  const { stderr, codes } = await folder.sync();
  expect(codes).toEqual(['edit-replaced']);
  expect(stderr).toContain('set `two_way = true`');
  expect(stderr).toContain(
    `  [[project.people]]\n  given-names = "Ann"\n  family-names = "Lee"\n  orcid = "${ORCID}"\n`,
  );
  expect(folder.filesWith('Lee')).toEqual([]);
});

test('under --one-way, the warning does not advise a key that is already set', async () => {
  const folder = await team();
  describeAs(folder, 'pyproject.toml', 'Theirs.');
  const { stderr } = await folder.ok('sync', '--one-way');
  expect(stderr).toContain('in somesy.toml. `--one-way` has switched `two_way` off for this run.\n');
});

test('without two_way, edits of the input give no warning', async () => {
  const folder = await team({ config: '' });
  for (const text of ['First.', 'Second.', 'A tool.']) {
    describeAs(folder, 'somesy.toml', text);
    expect((await expectWinner(folder, text)).codes).toEqual([]);
  }
});

test('--from needs neither the key nor git, and fills in what the file never had', async () => {
  const citation = `cff-version: 1.2.0\nmessage: Cite me.\ntitle: tool\nabstract: Its own.\nauthors:\n${ANN}`;
  const folder = project({ 'somesy.toml': input(), 'CITATION.cff': citation });
  await folder.sync('--from', 'CITATION.cff');
  expect(folder.json('codemeta.json')).toMatchObject({ description: 'Its own.', author: [{ familyName: 'Lee' }] });
  expect(folder.text('CITATION.cff')).toContain('license: MIT');
  expect(await folder.refuses('sync', '--from', 'CITATION.cf')).toContain('CITATION.cff');
});

test('an input that gets another name is not new, so a waiting edit is still taken', async () => {
  const folder = await team();
  describeAs(folder, 'CITATION.cff', 'Waiting.');
  folder.commit();
  folder.git('mv', 'somesy.toml', '.somesy.toml');
  await folder.sync();
  expect(folder.filesWith('Waiting.')).toEqual(['.somesy.toml', 'CITATION.cff', 'codemeta.json', 'pyproject.toml']);
});

test('an input that is added to a manifest is newer than all that the files had', async () => {
  const folder = withGit(project(FILES));
  folder.git('init', '-q');
  folder.commit();
  describeAs(folder, 'CITATION.cff', 'Earlier.');
  folder.commit();
  const embedded = input({ prefix: 'tool.somesy.', description: 'Later.', config: 'two_way = true' });
  folder.write({ 'pyproject.toml': `${FILES['pyproject.toml']}\n${embedded}` });
  await folder.sync();
  expect(folder.filesWith('Later.')).toEqual(['CITATION.cff', 'codemeta.json', 'pyproject.toml']);
});
