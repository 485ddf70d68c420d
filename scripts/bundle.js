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
      // git may have checked the file out with CRLF.
      suffix === '?raw' ? { contents: readFileSync(path, 'utf8').replaceAll('\r\n', '\n'), loader: 'text' } : undefined,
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

/** Writes somesy.cjs, a script that runs the command, and gives esbuild's list of what went into it. */
export async function bundleCommand(folder) {
  const outfile = join(folder, 'somesy.cjs');
  const { metafile } = await build({
    ...OPTIONS,
    entryPoints: ['src/cli/start.ts'],
    outfile,
    format: 'iife',
    // Every start reads the whole file. src/cli/stack-trace.ts gets the names back from the source map.
    minify: true,
    // The launcher runs the file as a plain script, which has `require` but no `import()`.
    supported: { 'dynamic-import': false },
  });
  // The launcher names its code cache after this last line.
  const hash = createHash('sha256').update(readFileSync(outfile)).digest('hex');
  appendFileSync(outfile, `// ${hash.slice(0, 16)}`);
  return metafile;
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
