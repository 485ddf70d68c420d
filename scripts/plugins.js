// The esbuild plugins of the build.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

/** `import text from 'file?raw'`, as vitest has it. */
export const rawText = {
  name: 'raw-text',
  setup({ onLoad }) {
    onLoad({ filter: /[\\/]templates[\\/]/ }, ({ path, suffix }) =>
      // git may have checked the template out with CRLF.
      suffix === '?raw' ? { contents: readFileSync(path, 'utf8').replaceAll('\r\n', '\n'), loader: 'text' } : undefined,
    );
  },
};

/** A module that exports plain data. JSON is quicker to load than the same data as code. */
function dataModule(exports, replacer) {
  const parsed = (value) => `JSON.parse(${JSON.stringify(JSON.stringify(value, replacer))})`;
  const lines = Object.entries(exports).map(([name, value]) => `export const ${name} = ${parsed(value)};`);
  return { contents: lines.join('\n') };
}

/** Most of the CFF schema is prose for people, which every start would pay for. */
export const leanSchema = {
  name: 'lean-schema',
  setup({ onLoad }) {
    const isProse = (key, value) => key === 'examples' || (/^(?:description|\$comment)$/.test(key) && value.trim);
    onLoad({ filter: /cffjs[\\/]dist[\\/]schema\.js$/ }, async ({ path }) =>
      dataModule(await import(pathToFileURL(path)), (key, value) => (isProse(key, value) ? undefined : value)),
    );
  },
};

/** Runs the module that digests the licence texts, and ships only its result. */
export const licenseDigest = {
  name: 'license-digest',
  setup({ onLoad }) {
    onLoad({ filter: /license[\\/]digest\.ts$/ }, async ({ path }) => {
      const options = { bundle: true, platform: 'node', packages: 'external', write: false };
      const { outputFiles } = await build({ ...options, entryPoints: [path] });
      const module = {};
      new Function('module', 'require', outputFiles[0].text)(module, createRequire(path));
      return dataModule(module.exports);
    });
  },
};
