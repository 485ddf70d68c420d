import { appendFileSync, lstatSync, readFileSync, rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { isInside, relativePath } from './paths.js';
import { realPath } from './real-path.js';
import { digest, moveIntoPlace, temporaryFor } from './staging.js';
import { ifPresent, statIfPresent } from './system-error.js';
import type { Recovery, Replacement } from './tree.js';

// A run's journal is named by its id. It has a line for each file that the run means to write, with the digest of the
// old content. A last line says that all of them are staged: from there on, the write is completed and not undone.

const ALL_STAGED = 'staged\n';
const NO_FILE = '-';

export function recordFiles(journal: string, root: string, files: readonly Replacement[]): void {
  const line = ({ path, before }: Replacement): string =>
    `${before ? digest(before) : NO_FILE} ${relativePath(root, path).replace(/[%\n]/g, encodeURIComponent)}\n`;
  appendFileSync(journal, files.map(line).join(''));
}

export function recordStaged(journal: string): void {
  appendFileSync(journal, ALL_STAGED);
}

/** Finishes what the dead run with this journal has begun. If this is killed in turn, it can be done again. */
export function recover(journal: string, root: string): Recovery {
  const text = lstatSync(journal).isFile() ? readFileSync(journal, 'utf8') : '';
  const files = [...text.matchAll(/^(\S+) ([^\n]+)\n/gm)].map(([, before, name = '']) => {
    const path = resolve(root, name.replace(/%25|%0A/g, decodeURIComponent));
    const temporary = temporaryFor(path, basename(journal));
    const isWaiting = ifPresent(() => lstatSync(temporary))?.isFile() ?? false;
    return { path, temporary, isWaiting, isAsRead: currentDigest(path) === before };
  });
  // A file that was written and has its old content again shows that someone has taken the change back.
  const isWanted = text.endsWith(`\n${ALL_STAGED}`) && !files.some(({ isWaiting, isAsRead }) => isAsRead && !isWaiting);
  for (const { path, temporary, isWaiting, isAsRead } of files) {
    if (!isWaiting) continue;
    // A journal may have come with the repository, so it reaches no further than an input does.
    if (isWanted && isAsRead && isInside(root, realPath(path))) moveIntoPlace(temporary, path, statIfPresent(path));
    else rmSync(temporary);
  }
  rmSync(journal);
  return isWanted ? 'completed' : 'discarded';
}

function currentDigest(path: string): string | undefined {
  const stats = statIfPresent(path);
  if (!stats) return NO_FILE;
  return stats.isFile() ? digest(readFileSync(path)) : undefined;
}
