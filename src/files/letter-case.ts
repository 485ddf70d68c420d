// The usual file systems of Windows and macOS find a file by its name in any letter case. A path that the user has
// typed must then mean the same file to somesy as it does to them.

import { basename, dirname, join } from 'node:path';
import type { FileTree } from './tree.js';

/** Whether the file or folder at `path` exists, and is found by its name in another letter case too. */
export function ignoresCase(tree: FileTree, path: string): boolean {
  const name = basename(path);
  const other = join(dirname(path), name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase());
  // Two files may also exist under the two names.
  return other !== path && tree.stat(other) !== undefined && tree.realPath(other) === tree.realPath(path);
}

/** Whether two absolute paths are the same, or differ only in a letter case that does not count. */
export function isSamePath(tree: FileTree, a: string, b: string): boolean {
  return a === b || (a.toLowerCase() === b.toLowerCase() && ignoresCase(tree, b));
}
