import { existsSync, lstatSync } from 'node:fs';
import { childPath } from './paths.js';

export const LOCK_FOLDER = '.somesy-lock';

/** This is all that a run needs to know about the lock if it writes nothing. */
export function hasLockFolder(root: string): boolean {
  const path = childPath(root, LOCK_FOLDER);
  return existsSync(path) && (lstatSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false);
}
