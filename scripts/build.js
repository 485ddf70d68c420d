// Builds dist/: the command with its bytecode, the library with its types, and the licence notices.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { noticesFor } from './notices.js';
import { deferring, leanSchema, rawText, vendorFile } from './plugins.js';

/** A run that finds everyday files in sync needs none of these, and every byte in the bundle slows its start. */
const DEFERRED = [
  ...['yaml', 'toml-eslint-parser', 'jsonc-parser', 'fastest-levenshtein', 'diff', '@clack/prompts'],
  ...['@huggingface/jinja', 'picomatch', 'semver/functions/satisfies.js', 'spdx-expression-parse', 'tar-stream'],
];

const shared = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  // jsonc-parser's main file hides its imports from bundlers.
  mainFields: ['module', 'main'],
  plugins: [rawText, leanSchema],
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
};
const compact = { ...shared, format: 'cjs', minify: true };

function node(...args) {
  execFileSync(process.execPath, args, { stdio: ['ignore', 2, 2] });
}

async function buildCommand() {
  const plugins = [...shared.plugins, deferring(DEFERRED)];
  const result = await build({ ...compact, plugins, entryPoints: ['src/cli/main.ts'], write: false });
  // esbuild escapes what is not ASCII everywhere but in regular expressions and raw templates.
  const source = result.outputFiles[0].text.replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const hash = createHash('sha256').update(source).digest('hex').slice(0, 16);
  writeFileSync('dist/cli.js', `// ${hash}\n(function (module, require) {${source}})\n`);
  return result;
}

function buildDeferred(name) {
  // yaml's build for Node is in CommonJS, and larger.
  const entry = name === 'yaml' ? './node_modules/yaml/browser/index.js' : name;
  const stdin = { contents: `module.exports = require('${entry}');`, resolveDir: '.' };
  return build({ ...compact, stdin, outfile: join('dist', vendorFile(name)) });
}

function buildLibrary() {
  // Some bundled code requires modules of Node.
  const js = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
  return build({ ...shared, entryPoints: ['src/index.ts'], format: 'esm', outfile: 'dist/index.js', banner: { js } });
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
const results = await Promise.all([buildCommand(), ...DEFERRED.map(buildDeferred), buildLibrary()]);
writeFileSync('dist/NOTICES.md', noticesFor(...results.map(({ metafile }) => metafile)));
node('scripts/warm-up.js');
node('scripts/types.js');
