// Builds the command as the chunks in dist/chunks, which bin/somesy.js loads on use.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { build } from 'esbuild';
import { chunkOf } from './chunks.js';
import { linkChunks, resolveImport } from './links.js';
import { BUNDLING } from './plugins.js';

/** Writes into the folder `dist`, and gives esbuild's results. */
export async function buildCommand(dist) {
  const chunks = linkChunks();
  const names = [...chunks.keys()];
  const results = await Promise.all(names.map((name) => buildChunk(name, chunks)));
  const hash = createHash('sha256');
  mkdirSync(`${dist}/chunks`, { recursive: true });
  const sizes = results.map(({ outputFiles: [{ text }] }, index) => {
    // V8's bytecode can only be saved for a script, and not for an ES module.
    const script = `(function (module, require, linkValue, linkFunction) {"use strict";${inAscii(text)}})\n`;
    writeFileSync(`${dist}/chunks/${names[index]}.js`, script);
    hash.update(script);
    return script.length;
  });
  writeFileSync(`${dist}/chunks.json`, JSON.stringify({ build: hash.digest('hex').slice(0, 16), names, sizes }));
  return results;
}

/** esbuild escapes what is not ASCII everywhere but in regular expressions and raw templates. */
function inAscii(code) {
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A chunk exports a list, because a number is cheaper to load than a name. */
function buildChunk(name, chunks) {
  const { exports } = chunks.get(name);
  const imports = exports.map(
    ({ path, name: value }, index) => `import { ${value} as e${index} } from './${path}.js';`,
  );
  const contents = `${imports.join('\n')}\nmodule.exports = [${exports.map((_, index) => `e${index}`)}];`;
  return build({
    ...BUNDLING,
    plugins: [...BUNDLING.plugins, linking(name, chunks)],
    stdin: { contents, resolveDir: 'src' },
    // yaml's build for Node is in CommonJS, and larger.
    alias: { yaml: './node_modules/yaml/browser/index.js' },
    format: 'cjs',
    minify: true,
    write: false,
  });
}

/** Puts links in the place of each file of another chunk. */
function linking(own, chunks) {
  const names = [...chunks.keys()];
  return {
    name: 'linking',
    setup({ onLoad, onResolve }) {
      onResolve({ filter: /^\..*\.js$/ }, ({ importer, path: specifier }) => {
        if (!importer.endsWith('.ts') || specifier.includes('node_modules')) return undefined;
        const path = resolveImport(relative('src', importer).replaceAll('\\', '/'), specifier);
        return chunkOf(path) === own ? undefined : { namespace: 'link', path };
      });
      onLoad({ filter: /./, namespace: 'link' }, ({ path }) => {
        const chunk = chunkOf(path);
        const lines = (chunks.get(chunk)?.exports ?? []).flatMap(({ path: from, name, isFunction }, index) => {
          const link = `${isFunction ? 'linkFunction' : 'linkValue'}(${names.indexOf(chunk)}, ${index})`;
          return from === path ? `export const ${name} = /* @__PURE__ */ ${link};` : [];
        });
        return { contents: lines.join('\n') };
      });
    },
  };
}
