// The imports that lead from one chunk into another.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { CORE, chunkOf } from './chunks.js';

const ENTRY = { path: 'cli/main', name: 'main' };

const sources = new Map();

/** `path` starts at src, and has no ending. */
function sourceOf(path) {
  if (!sources.has(path)) sources.set(path, readFileSync(`src/${path}.ts`, 'utf8'));
  return sources.get(path);
}

export function resolveImport(importer, specifier) {
  return posix.join(posix.dirname(importer), specifier).replace(/\.js$/, '');
}

/** The values that a file takes from other files. If this misses one, esbuild stops at it. */
function importsOf(importer) {
  const statements = sourceOf(importer).matchAll(
    /^(?:import|export) \{([^}]*)\} from '(?!.*node_modules)(\.[^']*\.js)'/gm,
  );
  return [...statements].flatMap(([, list, specifier]) => {
    const names = list.split(',').map((entry) => entry.trim().split(' ')[0]);
    const path = resolveImport(importer, specifier);
    return names.filter((name) => name !== '' && name !== 'type').map((name) => ({ importer, path, name }));
  });
}

/**
 * The chunks, `core` first, each with what the others import from it. The first export of `core` is `main`.
 * A chunk loads when one of its functions is first called, or with a chunk that imports anything else from it.
 */
export function linkChunks() {
  const links = [];
  const reached = new Set([ENTRY.path]);
  for (const path of reached) {
    for (const link of importsOf(path)) {
      reached.add(link.path);
      if (chunkOf(link.path) !== chunkOf(path)) links.push(link);
    }
  }

  const chunks = new Map([[CORE, { exports: [{ ...ENTRY, isFunction: true }], needs: [] }]]);
  for (const path of reached) if (!chunks.has(chunkOf(path))) chunks.set(chunkOf(path), { exports: [], needs: [] });
  for (const link of links) {
    const { importer, path, name } = link;
    const { exports } = chunks.get(chunkOf(path));
    let found = exports.find((other) => other.path === path && other.name === name);
    if (!found) {
      found = {
        path,
        name,
        isFunction: new RegExp(`^export (?:async )?function\\*? ${name}\\b`, 'm').test(sourceOf(path)),
      };
      exports.push(found);
    }
    if (!found.isFunction) chunks.get(chunkOf(importer)).needs.push(link);
  }
  refuseCircles(chunks);
  return chunks;
}

function refuseCircles(chunks) {
  const visit = (name, way) => {
    for (const link of chunks.get(name).needs) {
      const longer = [...way, link];
      const next = chunkOf(link.path);
      if (name === CORE || longer.some(({ importer }) => chunkOf(importer) === next)) {
        const steps = longer.map(({ importer, name: value, path }) => `${importer} takes ${value} from ${path}`);
        throw new Error(`The chunk ${next} cannot load on use: ${steps.join(', and ')}. See scripts/chunks.js.`);
      }
      if (next !== CORE) visit(next, longer);
    }
  };
  for (const name of chunks.keys()) visit(name, []);
}
