// Follows the manual as a reader would, in a copy of example/. A page passes if it shows what its commands print.
// After a change of wording, `npx vitest run test/guides.test.ts --update` writes the new output into the pages.
//
// These code blocks are steps:
//   console                 Each line that starts with `$ ` is run. The output of git is not shown.
//   diff file=PATH          The lines are changed in that file.
//   LANGUAGE file=PATH      The file is written.
//   LANGUAGE excerpt=PATH   The file must have these lines, in this order.

import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { expect } from 'vitest';
import { executable } from './executable.js';
import { project } from './project.js';
import { runTool, testWith } from './tools.js';

const somesy = await executable();
const GUIDES = readdirSync('docs/guides').map((name) => `docs/guides/${name}`);
const BLOCK = /^```(\w+)(?: (file|excerpt)=(\S+))?\n(.*?)^```$/gms;

/** These keep the settings of the machine from changing what git does. */
const GIT_SETTINGS = `
[user]
name = Josiah Carberry
email = carberry@example.org
[commit]
gpgSign = false
[tag]
gpgSign = false
[merge]
conflictStyle = merge
[core]
autocrlf = false
`;

async function example({ isAdopted }) {
  const folder = project();
  // On Windows, Node 22's cpSync garbles a folder name that is not ASCII.
  await cp('example', folder.root, { recursive: true });
  folder.tool('git', 'init', '-q', '-b', 'main');
  folder.write({ '.git/config': folder.text('.git/config') + GIT_SETTINGS });
  folder.commit();
  if (isAdopted) {
    await folder.ok('init');
    await folder.ok('sync');
    folder.commit();
  }
  return folder;
}

/** Runs one line of a console block, and returns what the page must show below it. */
async function outputOf(folder, line) {
  const [program, ...args] = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
  if (program === 'somesy') {
    const { status, stdout, stderr } = await folder.run(...args);
    expect(status, `${line}\n${stderr}`).toBeLessThan(args[0] === 'check' ? 2 : 1);
    return stderr + stdout;
  }
  expect(program).toBe('git');
  // The only merge in the manual is there to end in a conflict.
  if (args[0] === 'merge') expect(spawnSync('git', args, { cwd: folder.root }).status).toBe(1);
  else folder.tool('git', ...args);
  return '';
}

function applyDiff(folder, path, diff) {
  const [before, after] = [/^\+.*\n|^./gm, /^-.*\n|^./gm].map((dropped) => diff.replace(dropped, ''));
  const parts = folder.text(path).split(before);
  expect(parts, `${path} must have this once:\n${before}`).toHaveLength(2);
  folder.write({ [path]: parts.join(after) });
}

function expectExcerpt(folder, path, excerpt) {
  const lines = excerpt.split('\n').filter(Boolean);
  const found = folder.text(path).split('\n');
  expect(found.filter((line) => lines.includes(line))).toEqual(lines);
}

/** Takes the steps of a page, and returns the page with the real output of its commands. */
async function follow(folder, text) {
  let [result, end] = ['', 0];
  for (const { 0: block, 1: language, 2: use, 3: path, 4: body, index } of text.matchAll(BLOCK)) {
    if (use === 'excerpt') expectExcerpt(folder, path, body);
    else if (use === 'file' && language === 'diff') applyDiff(folder, path, body);
    else if (use === 'file') folder.write({ [path]: body });
    else if (language === 'console') {
      result += `${text.slice(end, index)}\`\`\`console\n`;
      for (const [line, command] of body.matchAll(/^\$ (.*)\n/gm)) result += line + (await outputOf(folder, command));
      result += '```';
      end = index + block.length;
    }
  }
  return result + text.slice(end);
}

testWith('git').each([
  ['docs/getting-started.md', false],
  ...['README.md', ...GUIDES, 'docs/reference/export.md'].map((path) => [path, true]),
])('%s shows what its commands print', async (path, isAdopted) => {
  const text = readFileSync(path, 'utf8');
  expect(text).toContain('```console\n$ ');
  await expect(await follow(await example({ isAdopted }), text)).toMatchFileSnapshot(resolve(path));
});

testWith('git')('the demo tells the story of the README', async () => {
  const [, story] = /```console\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));
  const clone = dirname(somesy);
  await cp('example', join(clone, 'example'), { recursive: true });
  // The demo leaves its copy for the user to look at, so its temporary folder is one that the test removes.
  const env = { TMPDIR: clone, TEMP: clone, NO_COLOR: '1' };
  expect(runTool([process.execPath, resolve('scripts/demo.js')], { cwd: clone, env })).toContain(story);
});
