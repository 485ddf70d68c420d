// Tells the story of the README in a copy of the example: someone edits one file, and the rest follow.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const cwd = join(mkdtempSync(join(tmpdir(), 'somesy-example-')), 'tidewatch');
const NEW_AUTHOR = '  - given-names: Ann\n    family-names: Lee\n';

/** The demo must also work for someone whose git has no name yet, or signs every commit. */
const GIT_SETTINGS = ['user.name=Josiah Carberry', 'user.email=carberry@example.org', 'commit.gpgsign=false'];

function git(...args) {
  const settings = GIT_SETTINGS.flatMap((setting) => ['-c', setting]);
  execFileSync('git', ['--no-pager', ...settings, ...args], { cwd, stdio: 'inherit' });
}

function commit(message) {
  git('add', '--all');
  git('commit', '--quiet', '--message', message);
}

function somesy(...args) {
  console.log(`\n$ somesy ${args.join(' ')}`);
  execFileSync(process.execPath, [resolve('bin/somesy.js'), ...args], { cwd, stdio: ['ignore', 'inherit', 'inherit'] });
}

cpSync('example', cwd, { recursive: true });
git('init', '--quiet', '--initial-branch=main');
commit('Start');

console.log('TideWatch has its metadata in four files. Two commands set somesy up.');
somesy('init');
somesy('sync');
commit('Use somesy');

console.log(`\nAnn adds her name to the authors in CITATION.cff:\n\n${NEW_AUTHOR.trimEnd()}`);
const citation = join(cwd, 'CITATION.cff');
writeFileSync(citation, readFileSync(citation, 'utf8').replace('contact:', `${NEW_AUTHOR}contact:`));
somesy('sync');

console.log('\nThe other files have followed. Here is one of them:\n\n$ git diff pyproject.toml');
git('diff', 'pyproject.toml');
console.log(`\nThe copy is in ${cwd}`);
