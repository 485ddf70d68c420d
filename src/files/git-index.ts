import { join } from 'node:path';
import { blobsIn, requireGit } from './git.js';
import { realPath } from './real-path.js';

// git reads the index, so GIT_INDEX_FILE counts: `git commit -a` and `git commit FILE` give their hooks another one.

export interface IndexEntry {
  /** From the top of the work tree. */
  readonly name: string;
  readonly path: string;
  readonly kind: 'file' | 'link' | 'submodule' | 'conflict';
  readonly id: string;
  /** The file on the disk has the staged content. */
  readonly isOnDisk: boolean;
}

const KINDS: Readonly<Record<string, IndexEntry['kind']>> = { '120000': 'link', '160000': 'submodule' };

/** What a commit would hold. The formats are those of https://git-scm.com/docs/git-ls-files and git-diff-files. */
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
      // With another tag than H, git has been told not to look at the disk.
      return { name, path: join(top, name), kind, id, isOnDisk: kind === 'file' && tag === 'H' && !unstaged.has(name) };
    },
  );
  return { top, entries };
}

/** By id. Nothing for one that git lacks. */
export function readBlobs(top: string, ids: readonly string[]): Map<string, Uint8Array | undefined> {
  const wanted = [...new Set(ids)];
  const blobs = blobsIn(requireGit(top, ['cat-file', '--batch'], wanted.map((id) => `${id}\n`).join('')));
  return new Map(wanted.map((id, index) => [id, blobs[index]]));
}
