import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { bundleCommand } from '../scripts/bundle.js';

/** The path of a `somesy` that is built from the sources, for tests that need a process of its own. */
export async function executable() {
  const folder = mkdtempSync(join(tmpdir(), 'somesy-bin-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  cpSync('bin', join(folder, 'bin'), { recursive: true });
  await bundleCommand(join(folder, 'dist'));
  // On Windows a link needs special rights. The tests that start `somesy` by this name do not run there.
  if (process.platform !== 'win32') symlinkSync('bin/somesy.js', join(folder, 'somesy'));
  return join(folder, 'somesy');
}
