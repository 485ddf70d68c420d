// How esbuild bundles the command and the library. Both include every package that they use.
import { createHash } from 'node:crypto';
import { appendFileSync, readFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';

/** Gives esbuild the `import text from './file?raw'` that vitest has. */
const rawText = {
  name: 'raw-text',
  setup({ onLoad }) {
    onLoad({ filter: /\.(?:cff|json|md|toml)$/ }, ({ path, suffix }) =>
      suffix === '?raw' ? { contents: readFileSync(path, 'utf8'), loader: 'text' } : undefined,
    );
  },
};

const OPTIONS = {
  bundle: true,
  target: 'node20.19',
  // On the platform `node`, yaml and jsonc-parser offer CommonJS, of which a bundler can leave nothing out.
  platform: 'neutral',
  mainFields: ['module', 'main'],
  external: ['node:*', ...builtinModules],
  plugins: [rawText],
  // The notices have the licences in full.
  legalComments: 'none',
  sourcemap: true,
  sourcesContent: false,
  metafile: true,
  logLevel: 'warning',
};

/** Every start reads the whole bundle, so the big libraries that only some commands load are files beside it. */
const BIG_LIBRARIES = {
  '@clack/prompts': './libraries/prompts.cjs',
  '@huggingface/jinja': './libraries/jinja.cjs',
  '@retorquere/bibtex-parser': './libraries/bibtex.cjs',
  'tar-stream': './libraries/tar.cjs',
};

/** Writes somesy.cjs, a script that runs the command, and its libraries. Gives esbuild's lists of what is in them. */
export async function bundleCommand(folder) {
  const outfile = join(folder, 'somesy.cjs');
  const command = build({
    ...OPTIONS,
    entryPoints: ['src/cli/start.ts'],
    outfile,
    alias: BIG_LIBRARIES,
    external: [...OPTIONS.external, './libraries/*'],
    // The launcher runs the file as a plain script, which has `require` but no `import()`.
    format: 'iife',
    supported: { 'dynamic-import': false },
    // src/cli/stack-trace.ts gets the names back from the source map.
    minify: true,
  });
  const libraries = Object.entries(BIG_LIBRARIES).map(([name, file]) =>
    build({ ...OPTIONS, entryPoints: [name], outfile: join(folder, file), format: 'cjs', sourcemap: false }),
  );
  const results = await Promise.all([command, ...libraries]);
  // The launcher names its code cache after this last line.
  const hash = createHash('sha256').update(readFileSync(outfile)).digest('hex');
  appendFileSync(outfile, `// ${hash.slice(0, 16)}`);
  return results.map(({ metafile }) => metafile);
}

/** Writes index.js, the library as one ES module. */
export async function bundleLibrary(folder) {
  const { metafile } = await build({
    ...OPTIONS,
    entryPoints: ['src/index.ts'],
    outfile: join(folder, 'index.js'),
    format: 'esm',
    // Bundled CommonJS code requires modules of Node.
    banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
  });
  return metafile;
}
