import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ifPresent, isMissing } from './system-error.js';

/** `path` with all links on the disk resolved. It need not exist. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (cause) {
    if (!isMissing(cause) || dirname(path) === path) throw cause;
  }
  const folder = realPath(dirname(path));
  // A link to a file that is yet to be created.
  const isLink = ifPresent(() => lstatSync(path, { throwIfNoEntry: false }))?.isSymbolicLink();
  return isLink ? realPath(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
}
