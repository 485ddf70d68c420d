import { join } from 'node:path';
import picomatch from 'picomatch';
import { relativePath } from '../../files/paths.js';
import { hasCode } from '../../files/system-error.js';
import type { FileTree } from '../../files/tree.js';

/** A folder with one of these is another repository, a cache or a Python environment, whatever .gitignore says. */
const FOREIGN = ['.git', 'CACHEDIR.TAG', 'pyvenv.cfg', 'conda-meta'];

/** One line of a .gitignore: https://git-scm.com/docs/gitignore */
interface IgnoreRule {
  readonly isNegated: boolean;
  matches(path: string): boolean;
}

/**
 * Finds the files with a wanted name in the work tree at `root`, with the outer ones first. It does not enter ignored
 * folders, installed packages or links to folders. An ignored file in any other folder is found.
 */
export function findFiles(tree: FileTree, root: string, isWanted: (name: string) => boolean): string[] {
  const found: string[] = [];
  const queue = [{ folder: root, above: rulesIn(tree, join(root, '.git', 'info', 'exclude'), root) }];
  for (const { folder, above } of queue) {
    const names = unlessRefused(() => tree.list(folder).sort()) ?? [];
    if (folder !== root && FOREIGN.some((name) => names.includes(name))) continue;
    const rules = names.includes('.gitignore')
      ? [...above, ...rulesIn(tree, join(folder, '.gitignore'), folder)]
      : above;
    for (const name of names) {
      const path = join(folder, name);
      const kind = unlessRefused(() => tree.stat(path)?.kind);
      if (kind === 'file' && isWanted(name)) found.push(path);
      if (kind !== 'folder' || name === '.git' || name === 'node_modules') continue;
      const isIgnored = rules.findLast(({ matches }) => matches(path))?.isNegated === false;
      if (!isIgnored && tree.realPath(path) === path) queue.push({ folder: path, above: rules });
    }
  }
  return found;
}

/** Ignores a folder without permission or a cycle of links, because a build could not use anything there either. */
function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (cause) {
    if (hasCode(cause, 'EACCES', 'EPERM', 'ELOOP')) return undefined;
    throw cause;
  }
}

function rulesIn(tree: FileTree, file: string, folder: string): IgnoreRule[] {
  const bytes = unlessRefused(() => (tree.stat(file)?.kind === 'file' ? tree.read(file) : undefined));
  return new TextDecoder()
    .decode(bytes)
    .split('\n')
    .flatMap((line) => {
      const pattern = line.trimEnd().replace(/^!|\/$/g, '');
      if (pattern === '' || line.startsWith('#')) return [];
      // In a .gitignore, `a/**` matches everything inside `a`, but not `a` itself.
      const glob = (pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`).replace(/\/\*\*$/, '/**/*');
      const matches = picomatch(glob, { dot: true, nobrace: true, noextglob: true, nonegate: true });
      return {
        isNegated: line.startsWith('!'),
        matches: (path: string): boolean => matches(relativePath(folder, path)),
      };
    });
}
