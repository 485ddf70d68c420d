// Adopts somesy in a copy of the example, and makes a release there.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const STEPS = ['status', 'init --non-interactive', 'sync', 'bump minor --dry-run', 'bump minor', 'check'];

const cwd = join(mkdtempSync(join(tmpdir(), 'somesy-example-')), 'tidewatch');
cpSync('example', cwd, { recursive: true });
for (const step of STEPS) {
  console.log(`\n$ somesy ${step}`);
  execFileSync(process.execPath, [resolve('bin/somesy.js'), ...step.split(' ')], { cwd, stdio: 'inherit' });
}
console.log(`\nThe copy is in ${cwd}`);
