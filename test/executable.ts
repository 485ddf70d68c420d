import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll } from 'vitest';
import { rawText } from '../scripts/plugins.js';

/** The path of a `somesy` that is made from the sources, for tests that need a process of its own. */
export async function executable() {
  const folder = mkdtempSync(join(tmpdir(), 'somesy-bin-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const contents = `#!/usr/bin/env node
    require('./src/cli/main.ts').main(process.argv.slice(2)).then((status) => process.exit(status));`;
  const outfile = join(folder, 'somesy');
  await build({
    stdin: { contents, resolveDir: '.' },
    outfile,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    plugins: [rawText],
    logLevel: 'error',
  });
  return outfile;
}
