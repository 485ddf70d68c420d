// V8 compiles a function when it is first called. This syncs everyday projects, and saves what was compiled.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { handWritten } from '../bench/hand-written.js';
import { nineTargets, writeFiles } from '../bench/workloads.js';

const { main, saveBytecode } = createRequire(import.meta.url)('../bin/load.js').loadCli();

// V8 would mark what its baseline compiler has compiled here, and compile all that at once in every later run.
setFlagsFromString('--no-sparkplug');
for (const filesOf of [nineTargets, handWritten]) {
  const folder = mkdtempSync(join(tmpdir(), 'somesy-'));
  try {
    writeFiles(folder, filesOf({}));
    // Another process makes the edits. Most runs have none to make, and every run pays for all the saved bytecode.
    execFileSync(process.execPath, [resolve('bin/somesy.js'), 'sync'], { cwd: folder, stdio: 'pipe' });
    for (const command of ['sync', 'check']) {
      const status = await main([command], folder);
      if (status !== 0) throw new Error(`somesy ${command} ends with ${status} on the project ${filesOf.name}.`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
// Bytecode is accepted only under the flags that it was saved with.
setFlagsFromString('--sparkplug');
saveBytecode();
