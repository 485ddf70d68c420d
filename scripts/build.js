// Builds dist/: the command with its bytecode, the library with its types, and the licence notices.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildCommand } from './command.js';
import { noticesFor } from './notices.js';
import { BUNDLING } from './plugins.js';
import { hasTypeScript, writeStamp } from './stamp.js';

/** What the script prints shows only if it fails. */
function node(script, env = process.env) {
  execFileSync(process.execPath, [script], { env, stdio: 'pipe', encoding: 'utf8' });
}

function buildLibrary() {
  // Some bundled code requires modules of Node.
  const js = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
  return build({ ...BUNDLING, entryPoints: ['src/index.ts'], format: 'esm', outfile: 'dist/index.js', banner: { js } });
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
const results = (await Promise.all([buildCommand('dist'), hasTypeScript() ? buildLibrary() : []])).flat();
writeFileSync('dist/NOTICES.md', noticesFor(...results.map(({ metafile }) => metafile)));
if (hasTypeScript()) node('scripts/types.js');
writeStamp();
