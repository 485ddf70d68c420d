import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Writes the declarations that the library's entry point leads to, and no others. */
export function writeTypes(folder) {
  const all = mkdtempSync(join(tmpdir(), 'somesy-types-'));
  try {
    const options = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', all];
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...options], { encoding: 'utf8' });
    const needed = new Set(['index.d.ts']);
    for (const file of needed) {
      cpSync(join(all, file), join(folder, file));
      const imports = readFileSync(join(all, file), 'utf8').matchAll(/from '(\.[^']*)\.js'/g);
      for (const [, path] of imports) needed.add(join(dirname(file), `${path}.d.ts`));
    }
  } finally {
    rmSync(all, { recursive: true });
  }
}
