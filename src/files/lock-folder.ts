import { existsSync, lstatSync } from 'node:fs';
import { childPath } from './paths.js';

export const LOCK_FOLDER = '.somesy-lock';

/** The one question that a run in sync asks. */
export function hasLockFolder(root: string): boolean {
  const path = childPath(root, LOCK_FOLDER);
  return existsSync(path) && (lstatSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false);
}
