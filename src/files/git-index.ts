import { join } from 'node:path';
import { blobsIn, requireGit } from './git.js';
import { realPath } from './real-path.js';

// The index is read through git, which respects GIT_INDEX_FILE. That matters, because `git commit -a` and
// `git commit FILE` give their hooks a temporary index.

export interface IndexEntry {
  /** The path from the top of the work tree. */
  readonly name: string;
  readonly path: string;
  readonly kind: 'file' | 'link' | 'submodule' | 'conflict';
  readonly id: string;
  /** The file on the disk has the staged content. */
  readonly isOnDisk: boolean;
}

const KINDS: Readonly<Record<string, IndexEntry['kind']>> = { '120000': 'link', '160000': 'submodule' };

/**
 * The files that a commit would have now. See https://git-scm.com/docs/git-ls-files and git-diff-files for the formats.
 */
export function readIndex(folder: string): { top: string; entries: IndexEntry[] } {
  const top = realPath(requireGit(folder, ['rev-parse', '--show-toplevel']).toString().replace(/\n$/, ''));
  const listing = requireGit(top, ['ls-files', '--stage', '-v', '-z']).toString();
  const changes = requireGit(top, [
    'diff-files',
    '--name-status',
    '-z',
    '--ignore-submodules',
    '--ita-invisible-in-index',
  ]);
  const unstaged = new Map(
    [...changes.toString().matchAll(/([^\0]+)\0([^\0]+)\0/g)].map(([, status, name]) => [name, status]),
  );
  const entries = [...listing.matchAll(/(\S) (\d+) (\w+) (\d)\t([^\0]+)\0/g)].flatMap(
    ([, tag, mode = '', id = '', stage, name = '']) => {
      // `git add --intent-to-add` makes an entry that is not committed.
      if (unstaged.get(name) === 'A') return [];
      const kind = stage === '0' ? (KINDS[mode] ?? 'file') : 'conflict';
      // A tag other than H means that git was told not to look at the file on the disk, as by `--assume-unchanged`.
      return { name, path: join(top, name), kind, id, isOnDisk: kind === 'file' && tag === 'H' && !unstaged.has(name) };
    },
  );
  return { top, entries };
}

/** Reads the contents of files by their object ids. An object that git does not have is `undefined`. */
export function readBlobs(top: string, ids: readonly string[]): Map<string, Uint8Array | undefined> {
  const wanted = [...new Set(ids)];
  const blobs = blobsIn(requireGit(top, ['cat-file', '--batch'], wanted.map((id) => `${id}\n`).join('')));
  return new Map(wanted.map((id, index) => [id, blobs[index]]));
}
