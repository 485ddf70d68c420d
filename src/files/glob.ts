import { isAbsolute, join, parse } from 'node:path';
import picomatch from 'picomatch';
import { ignoresCase } from './letter-case.js';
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
  const isExcluded = exclusionsIn(tree, folder, patterns);
  const included = new Set(patterns.filter((p) => !p.startsWith('!')).flatMap((p) => expand(tree, folder, p, false)));
  return [...included].filter((path) => !isExcluded(path) && tree.stat(path)?.kind === kind);
}

/** Tells whether one of the patterns that start with `!` matches a path, in any letter case that the disk takes for it. */
export function exclusionsIn(tree: FileTree, folder: string, patterns: readonly string[]): (path: string) => boolean {
  const matches = (nocase: boolean): string[] =>
    patterns.filter((p) => p.startsWith('!')).flatMap((p) => expand(tree, folder, p.slice(1), nocase));
  const exact = new Set(matches(false));
  const inAnyCase = new Set(matches(true).map((path) => path.toLowerCase()));
  return (path: string): boolean => exact.has(path) || (inAnyCase.has(path.toLowerCase()) && ignoresCase(tree, path));
}

function expand(tree: FileTree, folder: string, pattern: string, nocase: boolean): string[] {
  const root = isAbsolute(pattern) ? parse(pattern).root : '';
  return walk(tree, root || folder, pattern.slice(root.length).split('/'), nocase);
}

function walk(tree: FileTree, path: string, [segment, ...rest]: readonly string[], nocase: boolean): string[] {
  if (segment === undefined) return [path];
  // A folder may really be called `[id]`.
  if (!isGlob(segment) || tree.stat(join(path, segment))) return walk(tree, join(path, segment), rest, nocase);
  if (tree.stat(path)?.kind !== 'folder') return [];

  const names = tree.list(path).sort();
  if (segment !== '**') {
    const matches = picomatch(segment, { nocase });
    const matching = names.filter((name) => name !== 'node_modules' && matches(name));
    return matching.flatMap((name) => walk(tree, join(path, name), rest, nocase));
  }
  // `**` does not follow links, which could lead in a circle.
  const real = tree.realPath(path);
  const below = names.filter(
    (name) => !SKIPPED_FOLDER.test(name) && tree.realPath(join(path, name)) === join(real, name),
  );
  const deeper = (name: string): string[] => {
    const child = join(path, name);
    if (tree.stat(child)?.kind === 'folder') return walk(tree, child, [segment, ...rest], nocase);
    return rest.length === 0 ? [child] : [];
  };
  return [...walk(tree, path, rest, nocase), ...below.flatMap(deeper)];
}
