import { isAbsolute, join, parse } from 'node:path';
import picomatch from 'picomatch';
import type { FileTree } from './tree.js';

/** Wildcards never enter hidden folders or `node_modules`. */
const SKIPPED_FOLDER = /^(?:\.|node_modules$)/;

export function isGlob(pattern: string): boolean {
  return /[*?[{]|^!/.test(pattern);
}

/**
 * Finds the existing files or folders that `patterns` match, relative to `folder`. The matches of each pattern are
 * sorted, and follow those of the pattern before. A pattern that starts with `!` excludes its matches.
 */
export function glob(tree: FileTree, folder: string, patterns: readonly string[], kind: 'file' | 'folder'): string[] {
  const expand = (pattern: string): string[] => {
    const root = isAbsolute(pattern) ? parse(pattern).root : '';
    return walk(tree, root || folder, pattern.slice(root.length).split('/'));
  };
  const excluded = new Set(patterns.filter((p) => p.startsWith('!')).flatMap((p) => expand(p.slice(1))));
  const included = new Set(patterns.filter((p) => !p.startsWith('!')).flatMap(expand));
  return [...included].filter((path) => !excluded.has(path) && tree.stat(path)?.kind === kind);
}

function walk(tree: FileTree, path: string, [segment, ...rest]: readonly string[]): string[] {
  if (segment === undefined) return [path];
  // A folder may really be called `[id]`.
  if (!isGlob(segment) || tree.stat(join(path, segment))) return walk(tree, join(path, segment), rest);
  if (tree.stat(path)?.kind !== 'folder') return [];

  const names = tree.list(path).sort();
  if (segment !== '**') {
    const matches = picomatch(segment);
    const matching = names.filter((name) => name !== 'node_modules' && matches(name));
    return matching.flatMap((name) => walk(tree, join(path, name), rest));
  }
  // `**` does not follow links, which could lead in a circle.
  const real = tree.realPath(path);
  const below = names.filter(
    (name) => !SKIPPED_FOLDER.test(name) && tree.realPath(join(path, name)) === join(real, name),
  );
  const deeper = (name: string): string[] => {
    const child = join(path, name);
    if (tree.stat(child)?.kind === 'folder') return walk(tree, child, [segment, ...rest]);
    return rest.length === 0 ? [child] : [];
  };
  return [...walk(tree, path, rest), ...below.flatMap(deeper)];
}
