// Syncs everyday projects and then saves the bytecode, of which the core chunk has what these runs have called.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { handWritten } from '../bench/hand-written.js';
import { nineTargets, writeFiles } from '../bench/workloads.js';

const { main, saveBytecode } = createRequire(import.meta.url)('../bin/somesy.js');

// V8 would mark what its baseline compiler has compiled here, and compile all that at once in every later run.
setFlagsFromString('--no-sparkplug');
for (const filesOf of [nineTargets, handWritten]) {
  const folder = mkdtempSync(join(tmpdir(), 'somesy-'));
  try {
    writeFiles(folder, filesOf({}));
    // Another process makes the edits. Most runs have none to make, and every run pays for all the saved bytecode.
    // With a flag for Node, that process saves none.
    execFileSync(process.execPath, ['--no-opt', resolve('bin/somesy.js'), 'sync'], { cwd: folder, stdio: 'pipe' });
    for (const args of [['sync'], ['check', '--merge']]) {
      const status = await main(args, folder);
      if (status !== 0) throw new Error(`somesy ${args[0]} ends with ${status} on the project ${filesOf.name}.`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
// Bytecode is accepted only under the flags that it was saved with.
setFlagsFromString('--sparkplug');
saveBytecode();
