import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/commands/all.js';
import { GLOBAL_FLAGS } from '../../src/cli/flags.js';
import { ERROR_CODES, WARNING_CODES } from '../../src/diagnostics/codes.js';
import { input, JANE, project } from '../project.js';

const printed = async (...args) => (await project().ok(...args)).stdout;
const PAGES = ['', 'targets', 'flags', ...COMMANDS.map(({ name }) => name)];
const helpOn = (topic) => printed('help', ...topic.split(' ').filter(Boolean));

describe('the help', () => {
  test('a bare somesy shows it, and still fails', async () => {
    const overview = await printed('help');
    expect(overview).toMatch(/\n {2}bump +Set a new version/);
    expect(await project().run()).toMatchObject({ status: 2, stdout: '', stderr: overview });
    expect(await printed('--help')).toBe(overview);
    expect(await printed('people', 'add', '-h')).toBe(await helpOn('people add'));
    expect(await printed('--version')).toMatch(/^somesy \d+\.\d+\.\d+\n$/);
  });

  test.each(PAGES)('the page %j fits a screen, and ends with examples', async (topic) => {
    const text = await helpOn(topic);
    const lines = text.trimEnd().split('\n');
    expect(lines.length).toBeLessThanOrEqual(32);
    expect(lines.filter((line) => line.length > 80)).toEqual([]);
    expect(text).toMatch(/\nExamples:\n( {2}# .+\n {2}.*somesy .+\n)+$/);
  });

  test.each(COMMANDS)('every flag of $name is on its page, or on one that this names', async ({ name, flags }) => {
    const own = await helpOn(name);
    const named = [.../^More flags: (.*)/m.exec(own)[1].matchAll(/`somesy help (\w+)`/g)];
    const text = own + (await Promise.all(named.map(([, topic]) => helpOn(topic)))).join('');
    const listed = text.match(/(?<= )--[\w-]+/g);
    expect([...flags, ...GLOBAL_FLAGS].filter((flag) => !listed.includes(`--${flag.name}`))).toEqual([]);
  });

  // `init config` needs a terminal, and the examples of `completion` need a shell.
  test.each(PAGES.filter((topic) => !['init config', 'completion'].includes(topic)))(
    'the examples of the page %j work',
    async (topic) => {
      const ann = { 'given-names': 'Ann', 'family-names': 'Lee', email: 'ann@example.org', maintainer: true };
      const folder = project({
        'package.json': '{ "name": "tool", "description": "A tool.", "license": "MIT", "author": "Jane Doe" }\n',
        'web/package.json': '{ "name": "tool" }\n',
        'paper.bib': '@article{tides, title = {Tides}, author = {Doe, Jane}, year = {2020}}\n',
      });
      if (!['', 'init'].includes(topic)) {
        folder.write({ 'somesy.toml': input({ keywords: ['tides'], people: [JANE, { ...ann, author: true }] }) });
        await folder.ok('sync');
      }
      if (['check', 'bump'].includes(topic)) {
        folder.commit();
        folder.tool('git', 'config', 'user.name', 'Jane Doe');
        folder.tool('git', 'config', 'user.email', 'jane@example.org');
      }
      for (const [, line] of (await helpOn(topic)).matchAll(/^ {2}somesy (.*)/gm)) {
        await folder.ok(...line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', '')));
      }
    },
  );

  test('a mistyped page is suggested', async () => {
    expect(await project().refuses('help', 'snyc')).toContain('Did you mean `somesy help sync`?');
  });
});

describe('explain', () => {
  test('prints what the manual says, and how to silence a warning', async () => {
    expect(await printed('explain', '[git-unavailable]')).toBe(`warning [git-unavailable]

\`check --git\` cannot list the commits.

Example: The project was downloaded as a zip file.

Remedy: Install git and use a clone, or leave out \`--git\`.

A warning changes the exit status only in \`somesy check --strict\`. To silence
one, write \`ignore = ["git-unavailable"]\` under \`[config]\` in somesy.toml.
`);
  });

  test('knows every code, and lists them', async () => {
    const folder = project();
    const list = await printed('explain');
    for (const code of [...ERROR_CODES, ...WARNING_CODES]) {
      const { stdout } = await folder.ok('explain', code);
      expect(stdout).toMatch(/\nExample: .*\nRemedy: /s);
      expect(stdout.includes('To silence'), code).toBe(WARNING_CODES.includes(code));
      expect(list).toContain(code);
    }
    expect(await folder.refuses('explain', 'stale-dat')).toContain('Did you mean `stale-date`?');
  });
});
