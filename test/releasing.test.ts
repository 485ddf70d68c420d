// The recipes of docs/guides/release.md, run by a shell, with a hook that lets only what is in sync through.

import { chmodSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { expect } from 'vitest';
import { codeBlocks, page, section } from './markdown.js';
import { input, project } from './project.js';
import { NPM_TOOLS, runTool, testWith } from './tools.js';

const GUIDE = page('guides/release');
const [CHANGESETS, TAG_LEADS] = codeBlocks(GUIDE, 'sh');
const FROM_NPM = `${input({ version: undefined, 'date-released': '2020-01-05' })}\n${codeBlocks(GUIDE, 'toml')[0]}`;
const MANIFEST = { name: 'tool', version: '1.0.0' };

/** Runs a recipe in a released project, and gives what git has of the citation afterwards. */
async function release(recipe, files) {
  const folder = project({ 'package.json': JSON.stringify(MANIFEST), ...files });
  await folder.sync();
  folder.commit();
  const scripts = {
    '.git/bin/somesy': `exec node '${resolve('bin/somesy.js')}' "$@"`,
    '.git/bin/changeset': `exec node '${NPM_TOOLS.changesets[1]}' "$@"`,
    '.git/hooks/pre-commit': 'exec somesy check --staged --strict',
  };
  for (const [name, script] of Object.entries(scripts)) {
    folder.write({ [name]: `#!/bin/sh\n${script}\n` });
    chmodSync(folder.path(name), 0o755);
  }
  const setUp = 'git config user.name "Jane Doe"; git config user.email jane@example.org; git tag v1.0.0';
  const env = { PATH: folder.path('.git/bin') + delimiter + process.env.PATH };
  runTool(['sh', '-ec', `${setUp}\n${recipe}`], { cwd: folder.root, env });
  expect(folder.tool('git', 'status', '--porcelain')).toBe('');
  return {
    ...JSON.parse(folder.tool('git', 'show', 'HEAD:codemeta.json')),
    tag: folder.tool('git', 'tag', '--points-at').trim(),
  };
}

const today = () => new Date().toLocaleDateString('sv');

testWith('git')('somesy leads', async () => {
  expect(await release('somesy bump minor --tag', { 'somesy.toml': input() })).toMatchObject({
    version: '1.1.0',
    tag: 'v1.1.0',
  });
});

testWith('npm')('npm version leads', async () => {
  const manifest = JSON.stringify({ ...MANIFEST, ...JSON.parse(codeBlocks(GUIDE, 'json')[0]) });
  const result = await release('npm version minor', { 'somesy.toml': FROM_NPM, 'package.json': manifest });
  expect(result).toMatchObject({ version: '1.1.0', datePublished: today(), tag: 'v1.1.0' });
});

testWith('changesets')('changesets lead', async () => {
  const result = await release(CHANGESETS, {
    'somesy.toml': FROM_NPM,
    '.changeset/config.json': '{ "changelog": false }',
    '.changeset/new.md': '---\n"tool": minor\n---\n\nSomething new.\n',
  });
  expect(result).toMatchObject({ version: '1.1.0', datePublished: today() });
});

testWith('git')('a bot has raised the version', async () => {
  const [sync, ...commit] = codeBlocks(section('guides/hooks', 'Bots'), 'sh')[0].split('\n');
  const recipe = [
    'git clone -q --bare . ../origin; git remote add origin ../origin; git push -qu origin HEAD',
    `echo '${JSON.stringify({ ...MANIFEST, version: '1.1.0' })}' > package.json; git commit -qam Bot --no-verify`,
    ...[sync, 'somesy bump "$(somesy get version)"', ...commit],
  ];
  const files = { 'somesy.toml': input({ 'date-released': '2020-01-05', config: 'two_way = true' }) };
  expect(await release(recipe.join('\n'), files)).toMatchObject({ version: '1.1.0', datePublished: today() });
});

testWith('git')('the tag leads', async () => {
  expect(await release(TAG_LEADS, { 'somesy.toml': input() })).toMatchObject({ version: '1.1.0' });
});
