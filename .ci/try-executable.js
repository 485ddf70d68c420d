// Uses an executable as a new user would, in a copy of the example. On Windows it also tries what only Windows does.
// Usage, from the root of the project: node .ci/try-executable.js PROGRAM
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const program = resolve(process.argv[2]);
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const cwd = mkdtempSync(join(tmpdir(), 'somesy prøject '));
await cp('example', cwd, { recursive: true });
const read = (name) => readFileSync(join(cwd, name), 'utf8');

/** Runs the program with no Node on the path, and gives all that it has printed. */
async function somesy(command, expectedStatus = 0) {
  const env = { ...process.env, PATH: '' };
  const { status, output } = await new Promise((done) => {
    execFile(program, command.split(' '), { cwd, env }, (error, stdout, stderr) => {
      done({ status: error?.code ?? 0, output: stdout + stderr });
    });
  });
  assert.equal(status, expectedStatus, `somesy ${command}\n${output}`);
  return output;
}

assert.equal(await somesy('--version'), `somesy ${version}\n`);
assert.match(await somesy('--licenses'), /^MIT License.*\n## yaml .*Node\.js is licensed/s);
await somesy('init --non-interactive');
await somesy('bump 7.0.0');
assert.match(read('Cargo.lock'), /version = "7\.0\.0"/);
await somesy('check');
// Templates need one of the libraries that load on use.
assert.match(await somesy('fill --template authors'), /^# Authors/);

if (process.platform === 'win32') {
  const names = readdirSync(cwd);
  await somesy('export bibtex -o NUL');
  assert.deepEqual(readdirSync(cwd), names);

  const descriptor = openSync(join(cwd, 'package.json'));
  assert.match(await somesy('bump 8.0.0', 2), /package\.json.*another program has it open/);
  closeSync(descriptor);
  assert.doesNotMatch(read('somesy.toml'), /8\.0\.0/);

  const project = 'name = "tool"\nversion = "7.0.0"\ndescription = "A tool."\nlicense = "MIT"';
  const people = 'people = [{ given-names = "Jane", family-names = "Doe", author = true }]';
  const config = 'skip."PACKAGE.JSON" = ["version"]';
  writeFileSync(join(cwd, 'somesy.toml'), `[project]\n${project}\n${people}\n[config]\n${config}\n`);
  await somesy('bump 9.0.0');
  assert.match(read('pyproject.toml'), /"9\.0\.0"/);
  assert.match(read('package.json'), /"7\.0\.0"/);
}
rmSync(cwd, { recursive: true });
console.log(`${process.argv[2]} works.`);
