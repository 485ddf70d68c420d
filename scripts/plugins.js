// The esbuild options and plugins that the command and the library share.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

/** `import text from 'file?raw'`, as vitest has it. */
const rawText = {
  name: 'raw-text',
  setup({ onLoad }) {
    onLoad({ filter: /[\\/]templates[\\/]/ }, ({ path, suffix }) =>
      // git may have checked the template out with CRLF.
      suffix === '?raw' ? { contents: readFileSync(path, 'utf8').replaceAll('\r\n', '\n'), loader: 'text' } : undefined,
    );
  },
};

/** Code for plain data. JSON is quicker to load than the same data as code, and a long list as one text is quicker still. */
function codeFor(value) {
  const isLongList =
    Array.isArray(value) &&
    value.length > 100 &&
    value.every((word) => typeof word === 'string' && !word.includes(' '));
  return isLongList
    ? `${JSON.stringify(value.join(' '))}.split(' ')`
    : `JSON.parse(${JSON.stringify(JSON.stringify(value))})`;
}

/** The ids of SPDX, which every start loads. */
const licenseIds = {
  name: 'license-ids',
  setup({ onLoad }) {
    onLoad({ filter: /spdx-license-ids[\\/]index\.json$/ }, ({ path }) => ({
      contents: `module.exports = ${codeFor(JSON.parse(readFileSync(path, 'utf8')))};`,
    }));
  },
};

/** Most of the CFF schema is prose for people, or about what few files have. So each definition is made on use. */
const leanSchema = {
  name: 'lean-schema',
  setup({ onLoad }) {
    const isProse = (key, value) => key === 'examples' || (/^(?:description|\$comment)$/.test(key) && value.trim);
    onLoad({ filter: /cffjs[\\/]dist[\\/]schema\.js$/ }, async ({ path }) => {
      const { schema } = await import(pathToFileURL(path));
      const { definitions, ...top } = JSON.parse(
        JSON.stringify(schema, (key, value) => (isProse(key, value) ? undefined : value)),
      );
      const getters = Object.entries(definitions).map(([name, { enum: words, ...rest }], index) => {
        const code = words ? `Object.assign(${codeFor(rest)}, { enum: ${codeFor(words)} })` : codeFor(rest);
        return `get ${JSON.stringify(name)}() { return (made[${index}] ??= ${code}); }`;
      });
      const whole = `Object.assign(${codeFor(top)}, { definitions: { ${getters} } })`;
      return { contents: `const made = []; export const schema = ${whole};` };
    });
  },
};

/** Runs the module that digests the licence texts, and ships only its result. */
const licenseDigest = {
  name: 'license-digest',
  setup({ onLoad }) {
    onLoad({ filter: /license[\\/]digest\.ts$/ }, async ({ path }) => {
      const options = { bundle: true, platform: 'node', packages: 'external', write: false };
      const { outputFiles } = await build({ ...options, entryPoints: [path] });
      const module = {};
      new Function('module', 'require', outputFiles[0].text)(module, createRequire(path));
      const lines = Object.entries(module.exports).map(([name, value]) => `export const ${name} = ${codeFor(value)};`);
      return { contents: lines.join('\n') };
    });
  },
};

export const BUNDLING = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  // jsonc-parser's main file hides its imports from bundlers.
  mainFields: ['module', 'main'],
  plugins: [rawText, leanSchema, licenseDigest, licenseIds],
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
};
