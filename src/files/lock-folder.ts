import { lstatSync } from 'node:fs';
import { join } from 'node:path';

export const LOCK_FOLDER = '.somesy-lock';

/** The one question that a run in sync asks. */
export function hasLockFolder(root: string): boolean {
  return lstatSync(join(root, LOCK_FOLDER), { throwIfNoEntry: false })?.isDirectory() ?? false;
}
