import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { executable } from '../executable.js';
import { codeBlocks, section } from '../markdown.js';
import { input, project } from '../project.js';
import { NPM_TOOLS, runTool, testWith } from '../tools.js';

// The manual's recipes, with real commits.

const somesy = await executable();
const HOOKS = parse(readFileSync('.pre-commit-hooks.yaml', 'utf8'));
const RECIPES = section('guides/hooks', 'husky and lefthook');
const CONFIG = `no_sync_codemeta = true\nextra = [{ file = "tool.py", pattern = '__version__ = "{version}"' }]`;

/** test/package.test.ts installs the hooks. Here they have the same definition, and run the command that is there. */
const preCommit =
  (id, settings = {}) =>
  (folder) => {
    const hooks = HOOKS.filter((hook) => hook.id === id).map((hook) => ({ ...hook, language: 'system', ...settings }));
    folder.write({ '.pre-commit-config.yaml': JSON.stringify({ repos: [{ repo: 'local', hooks }] }) });
    folder.commit();
    folder.tool('pre-commit', 'install');
  };

function husky(folder) {
  folder.write({ '.husky/pre-commit': codeBlocks(RECIPES, 'sh')[0] });
  folder.commit();
  folder.tool(...NPM_TOOLS.husky);
}

function lefthook(folder) {
  folder.write({ 'lefthook.yml': codeBlocks(RECIPES, 'yaml')[0] });
  folder.commit();
  folder.tool(...NPM_TOOLS.lefthook, 'install');
}

async function guarded(install, config = CONFIG) {
  const folder = project({
    'somesy.toml': input({ config }),
    'tool.py': '__version__ = "1.0.0"\n',
    '.gitignore': 'node_modules\n',
  });
  mkdirSync(folder.path('node_modules/.bin'), { recursive: true });
  symlinkSync(somesy, folder.path('node_modules/.bin/somesy'));
  await folder.ok('sync');
  install(folder);
  const env = {
    ...process.env,
    PATH: `${dirname(somesy)}:${process.env.PATH}`,
    PRE_COMMIT_HOME: folder.path('../cache'),
  };
  const settings = ['user.name=Jane Doe', 'user.email=jane@example.org', 'commit.gpgsign=false'].flatMap((line) => [
    '-c',
    line,
  ]);
  /** Nothing if the commit is made, and else what was said. */
  const objection = (...args) => {
    const { status, stdout, stderr } = spawnSync('git', [...settings, 'commit', '-m', 'Change', ...args], {
      cwd: folder.root,
      env,
      encoding: 'utf8',
    });
    return status === 0 ? undefined : stdout + stderr;
  };
  return { folder, objection, env };
}

for (const [name, tool, install] of [
  ['the hook somesy', 'pre-commit', preCommit('somesy')],
  ['the hook somesy-check', 'pre-commit', preCommit('somesy-check')],
  ['husky', 'husky', husky],
  ['lefthook', 'lefthook', lefthook],
]) {
  testWith(tool)(`${name} lets no commit through that is out of sync`, async () => {
    const { folder, objection } = await guarded(install);

    // The fix is made, but not staged.
    await folder.ok('bump', 'minor');
    folder.tool('git', 'add', 'somesy.toml');
    expect(objection()).toContain('CITATION.cff');
    expect(objection('-a')).toBeUndefined();

    // Only the version in the code changes.
    folder.write({ 'tool.py': '__version__ = "9.0.0"\n' });
    expect(objection('tool.py')).toContain('tool.py');
    folder.tool('git', 'checkout', 'tool.py');

    // A file is only created, and a second try does not stage it either.
    folder.write({ 'somesy.toml': input({ version: '1.1.0', config: CONFIG.replace('true', 'false') }) });
    expect(objection('-a')).toContain('codemeta.json');
    await folder.ok('sync');
    expect(objection('-a')).toContain('codemeta.json: the file is missing');
    folder.tool('git', 'add', '-A');
    expect(objection()).toBeUndefined();
  });
}

testWith('pre-commit')('under two-way sync, half of a change can be committed and the other half stays', async () => {
  const { folder, objection } = await guarded(preCommit('somesy'), `two_way = true\n${CONFIG}`);
  const edit = (name, old, text) => folder.write({ [name]: folder.text(name).replace(old, text) });
  const committed = (name) => folder.tool('git', 'show', `HEAD:${name}`);

  // The hook takes the staged edit, while pre-commit has put the other one aside.
  edit('CITATION.cff', 'license: MIT', 'license: ISC');
  folder.tool('git', 'add', 'CITATION.cff');
  edit('tool.py', '1.0.0', '1.1.0');
  expect(objection()).toContain('somesy.toml takes from CITATION.cff: the license.');
  // What the hook wrote is not staged, so it is put aside too, and the edit is taken once more.
  expect(objection()).toContain('somesy.toml takes from CITATION.cff: the license.');
  folder.tool('git', 'add', 'somesy.toml');
  expect(objection()).toBeUndefined();
  expect(committed('somesy.toml')).toMatch(/"1.0.0"[\s\S]*"ISC"/);

  // A sync has carried the other half everywhere, but only the input is staged.
  await folder.ok('sync');
  folder.tool('git', 'add', 'somesy.toml');
  expect(objection()).toContain('updated tool.py');
  expect(objection('-a')).toBeUndefined();
  for (const name of ['somesy.toml', 'CITATION.cff', 'tool.py']) expect(committed(name)).toContain('1.1.0');
});

testWith('pre-commit')('the hook somesy-fill stops the commit that lacks its file', async () => {
  const { folder, objection } = await guarded(preCommit('somesy-fill'));
  expect(objection('--allow-empty')).toContain('created AUTHORS.md');
  folder.tool('git', 'add', '-A');
  expect(objection()).toBeUndefined();
});

testWith('pre-commit')('the hook somesy edits nothing for a checkout or for the message of a commit', async () => {
  const { folder, objection, env } = await guarded(preCommit('somesy'));
  folder.tool('pre-commit', 'uninstall');
  folder.tool('pre-commit', 'install', '-t', 'post-checkout', '-t', 'commit-msg');
  folder.write({ 'tool.py': '__version__ = "9.0.0"\n' });
  const before = folder.files();
  expect(objection('-a')).toBeUndefined();
  runTool(['git', 'checkout', '-b', 'other'], { cwd: folder.root, env });
  expect(folder.files()).toEqual(before);
});

testWith('pre-commit')("the hook somesy syncs with a `files` of the user's own", async () => {
  const { folder, objection } = await guarded(preCommit('somesy', { files: 'py$' }));
  folder.write({ 'tool.py': '__version__ = "9.0.0"\n' });
  expect(objection('-a')).toContain('files were modified');
  expect(folder.text('tool.py')).toBe('__version__ = "1.0.0"\n');
});

testWith('git')('a file that the commit lacks is found behind any number of ignored ones', async () => {
  const manifests = Array.from({ length: 250 }, (_, index) => [`ignored/${index}/package.json`, '{}']);
  const folder = project({
    'somesy.toml': input({
      config: 'no_sync_cff = true\nno_sync_codemeta = true\npackages = ["ignored/*", "last"]\ninherit = ["license"]',
    }),
    '.gitignore': 'ignored\n',
    'last/somesy.toml': input({ config: 'no_sync_codemeta = true' }),
    ...Object.fromEntries(manifests),
  });
  folder.commit();
  await folder.ok('sync');
  const env = { ...process.env, PRE_COMMIT: '1', GIT_INDEX_FILE: folder.path('.git/index') };
  const { status, stdout } = spawnSync(somesy, ['check'], { cwd: folder.root, env, encoding: 'utf8' });
  expect([status, stdout]).toEqual([1, expect.stringContaining('last/CITATION.cff: the file is missing')]);
});
