import { appendFileSync, lstatSync, readFileSync, rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { isInside, relativePath } from './paths.js';
import { realPath } from './real-path.js';
import { digest, moveIntoPlace, temporaryFor } from './staging.js';
import { ifPresent, statIfPresent } from './system-error.js';
import type { Recovery, Replacement } from './tree.js';

// The journal of a run is a file named by the id of the run. It has a line for each file that the run wants to write,
// with a digest of the old content. A last line says that all files are staged. If the run is killed after that line,
// the next run completes the write instead of discarding it.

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

/** Completes or discards the write of a killed run. It is safe to call again if this run is killed too. */
export function recover(journal: string, root: string): Recovery {
  const text = lstatSync(journal).isFile() ? readFileSync(journal, 'utf8') : '';
  const files = [...text.matchAll(/^(\S+) ([^\n]+)\n/gm)].map(([, before, name = '']) => {
    const path = resolve(root, name.replace(/%25|%0A/g, decodeURIComponent));
    const temporary = temporaryFor(path, basename(journal));
    const isWaiting = ifPresent(() => lstatSync(temporary))?.isFile() ?? false;
    return { path, temporary, isWaiting, isAsRead: currentDigest(path) === before };
  });
  // If a file was written but has its old content again, someone has undone the change, and the rest is discarded.
  const isWanted = text.endsWith(`\n${ALL_STAGED}`) && !files.some(({ isWaiting, isAsRead }) => isAsRead && !isWaiting);
  for (const { path, temporary, isWaiting, isAsRead } of files) {
    if (!isWaiting) continue;
    // A journal could have been committed to the repository, so it is never trusted to write outside the project.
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
