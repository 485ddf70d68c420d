import { expect, test } from 'vitest';
import { project } from '../project.js';

test.each([
  ['c', ['check', 'completion']],
  ['people ', ['add', 'remove']],
  ['-v init ', ['config']],
  ['sync ', []],
  ['sync --dry', ['--dry-run']],
  ['people add Ann --role m', ['maintainer']],
  ['status --format ', ['text', 'json']],
  ['check --format=g', ['--format=github']],
  ['check --format = g', ['github']],
  ['bump --date ', []],
  ['bump --tag m', ['major', 'minor']],
  ['bump minor ', []],
  ['set d', ['description', 'documentation', 'doi', 'date-released']],
  ['get pa', []],
  ['explain edit-r', ['edit-replaced']],
  ['help people a', ['add']],
  ['help t', ['targets']],
  ['nonsense ', []],
  ['set paper ', [':files']],
  ['sync -i a', [':files']],
  ['sync --from=a', [':files']],
  ['check --archive a.whl ', [':files']],
])('%j is completed', async (line, words) => {
  const { stdout } = await project().ok('__complete', ...line.split(' '));
  expect(stdout.match(/^[^\t\n]+/gm) ?? []).toEqual(words);
});

// In these scripts, a function stands in for somesy. It answers with the words that it gets.
test.skipIf(process.platform === 'win32').each([
  [
    'bash',
    `somesy() { printf '%s\\thelp\\n' "$*"; }; source ./script; complete -p somesy >/dev/null &&
     COMP_WORDS=(somesy people a later) COMP_CWORD=2 && _somesy somesy a; echo "\${COMPREPLY[@]}"`,
    '__complete people a\n',
  ],
  [
    'zsh',
    `somesy() { printf '%s\\thelp\\n' "$*" }; compdef() {}; _describe() { print -l \${(P)2} }; source ./script
     words=(somesy people a later) CURRENT=3 PREFIX=a; _somesy`,
    '__complete people a:help\n',
  ],
  [
    'fish',
    `function somesy; printf 'a\\t%s\\n' "$argv"; end; source ./script; complete -C 'somesy people a'`,
    'a\t__complete people a\n',
  ],
])('the script for %s passes the words on, and offers the answers', async (shell, commands, offered) => {
  const folder = project();
  folder.write({ script: (await folder.ok('completion', shell)).stdout });
  expect(folder.tool(shell, '-c', commands)).toBe(offered);
});

test('an unknown shell is refused', async () => {
  expect(await project().refuses('completion', 'csh')).toContain('Choose from bash, zsh, fish, powershell.');
});
