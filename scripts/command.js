// Builds the command: dist/cli.js with all that a run in sync needs, and the rest in files that load on use.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, transform } from 'esbuild';
import { deferring, inOneChunk, vendorFile } from './plugins.js';

/** What the hooks run. Whatever these reach only through `import()` goes to dist/chunks. */
const HOT = ['src/cli/main.ts', 'src/cli/commands/sync.ts', 'src/cli/commands/check.ts'];

/** Packages that go to dist/vendor, because a run that finds everyday files in sync needs none of them. */
const DEFERRED = [
  ...['yaml', 'toml-eslint-parser', 'jsonc-parser', 'fastest-levenshtein', 'diff', '@clack/prompts'],
  '@rgrove/parse-xml',
  ...['@huggingface/jinja', 'picomatch', 'semver/functions/satisfies.js', 'spdx-expression-parse', 'tar-stream'],
];

/** Gives esbuild's results. `shared` has the options that the library is built with too. */
export function buildCommand(shared) {
  const options = { ...shared, minify: true };
  return Promise.all([buildChunks(options), ...DEFERRED.map((name) => buildDeferred(name, options))]);
}

async function buildChunks(options) {
  const result = await build({
    ...options,
    plugins: [...options.plugins, deferring(DEFERRED), inOneChunk(HOT)],
    entryPoints: { main: `./${HOT[0]}` },
    format: 'esm',
    splitting: true,
    outdir: 'dist/chunks',
    outExtension: { '.js': '.cjs' },
    write: false,
  });
  const hotNames = namesOfHotChunks(result.metafile);
  const hot = [];
  mkdirSync('dist/chunks');
  for (const { path, text } of result.outputFiles) {
    const code = await asFunction(text, options.target);
    if (hotNames.has(basename(path))) hot.push(`"./${basename(path)}":${code}`);
    else writeFileSync(path, `module.exports = ${code};\n`);
  }
  // esbuild escapes what is not ASCII everywhere but in regular expressions and raw templates.
  const source = hot
    .join(',\n')
    .replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const hash = createHash('sha256').update(source).digest('hex').slice(0, 16);
  writeFileSync('dist/cli.js', `// ${hash}\n({${source}})\n`);
  return result;
}

function namesOfHotChunks({ outputs }) {
  const paths = new Set(
    Object.keys(outputs).filter((path) => HOT.includes(outputs[path].entryPoint?.replace('entry:', ''))),
  );
  for (const path of paths) {
    for (const { path: other, kind, external } of outputs[path].imports) {
      if (kind === 'import-statement' && !external) paths.add(other);
    }
  }
  return new Set([...paths].map((path) => basename(path)));
}

/** esbuild splits only ES modules, and V8's bytecode can only be saved for a script. */
async function asFunction(chunk, target) {
  if (/\bimport ?\* ?as\b/.test(chunk)) throw new Error('A module that loads on use cannot be imported with `* as`.');
  const supported = { 'dynamic-import': false };
  const options = { sourcefile: 'chunk.mjs', format: 'cjs', minify: true, logLevel: 'error', target, supported };
  const { code } = await transform(withPlainExports(chunk), options);
  return `function (module, require) {"use strict";${code}}`;
}

/** esbuild would define a getter for each of hundreds of exports, at every start. None of ours is ever reassigned. */
function withPlainExports(chunk) {
  return chunk.replace(/export ?\{([^{}]*)\};\s*$/, (_, names) => {
    return `module.exports = {${names.replace(/([\w$]+) as ([\w$]+)/g, '$2: $1')}};`;
  });
}

function buildDeferred(name, options) {
  // yaml's build for Node is in CommonJS, and larger.
  const entry = name === 'yaml' ? './node_modules/yaml/browser/index.js' : name;
  const stdin = { contents: `module.exports = require('${entry}');`, resolveDir: '.' };
  return build({ ...options, format: 'cjs', stdin, outfile: join('dist', vendorFile(name)) });
}
