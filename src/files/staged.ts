import { basename, dirname, join, resolve } from 'node:path';
import { fail } from '../diagnostics/diagnostic.js';
import { type IndexEntry, readBlobs, readIndex } from './git-index.js';
import { isInside } from './paths.js';
import type { FileTree } from './tree.js';

/** Linux follows at most this many symbolic links. */
const MOST_LINKS = 40;

/**
 * A file tree of what git would commit in the work tree around `folder`. Files without unstaged changes are read from
 * `disk`. So is all that the commit would not hold: submodules, `.git`, and files outside the work tree.
 */
export function stagedTree(disk: FileTree, folder: string): FileTree {
  const { top, entries } = readIndex(folder);
  const files = new Map(entries.filter(({ kind }) => kind !== 'submodule').map((entry) => [entry.path, entry]));
  const submodules = entries.filter(({ kind }) => kind === 'submodule').map(({ path }) => path);
  const folders = foldersOf(top, entries);
  const blobs = new Map<string, Uint8Array | undefined>();
  const isIndexed = (path: string): boolean => isInside(top, path) && !submodules.some((sub) => isInside(sub, path));

  function blobOf(entry: IndexEntry): Uint8Array {
    if (entry.kind === 'conflict') {
      fail('merge-conflict', `git has an unresolved conflict in ${entry.name}.`, 'Resolve it, and stage the file.');
    }
    if (!blobs.has(entry.id)) {
      // If one package.json is read, the others will be too. So one git process fetches all files with this name.
      const name = basename(entry.path);
      const alike = entries.filter(
        (other) =>
          other.kind === entry.kind && !other.isOnDisk && (entry.kind === 'link' || basename(other.path) === name),
      );
      const ids = alike.map(({ id }) => id);
      for (const [id, bytes] of readBlobs(top, ids)) blobs.set(id, bytes);
    }
    return blobs.get(entry.id) ?? fail('git-failed', `git lacks the content of ${entry.name}.`, 'Run `git fsck`.');
  }

  function realPath(path: string, links = 0): string {
    if (path === top) return top;
    const real = isInside(top, path) ? join(realPath(dirname(path), links), basename(path)) : path;
    if (!isIndexed(real)) return disk.realPath(real);
    const entry = files.get(real);
    if (entry?.kind !== 'link') return real;
    if (links >= MOST_LINKS) throw new Error('too many symbolic links');
    return realPath(resolve(dirname(real), Buffer.from(blobOf(entry)).toString()), links + 1);
  }

  const refuse = (): never => {
    throw new Error("git's index is only read");
  };
  return {
    stat(path: string): ReturnType<FileTree['stat']> {
      const real = realPath(path);
      const entry = files.get(real);
      if (!isIndexed(real) || entry?.isOnDisk) return disk.stat(real);
      if (!entry) return folders.has(real) ? { kind: 'folder', size: 0 } : undefined;
      return {
        kind: 'file',
        get size(): number {
          return blobOf(entry).length;
        },
      };
    },
    read(path: string, limit?: number): Uint8Array {
      const real = realPath(path);
      const entry = files.get(real);
      if (!isIndexed(real) || entry?.isOnDisk) return disk.read(real, limit);
      if (!entry) throw new Error('it is not staged');
      return blobOf(entry);
    },
    list(path: string): string[] {
      const real = realPath(path);
      return isIndexed(real) ? [...(folders.get(real) ?? [])] : disk.list(real);
    },
    realPath: (path: string): string => realPath(path),
    stage: refuse,
    remove: refuse,
  };
}

function foldersOf(top: string, entries: readonly IndexEntry[]): Map<string, Set<string>> {
  const folders = new Map([[top, new Set<string>()]]);
  const add = (path: string): void => {
    const folder = dirname(path);
    if (!folders.has(folder)) add(folder);
    folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(basename(path)));
  };
  for (const { path } of entries) add(path);
  return folders;
}
