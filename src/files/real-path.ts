import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ifPresent, isMissing } from './system-error.js';

/** Resolves all symbolic links in `path`. The file does not need to exist. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (cause) {
    if (!isMissing(cause) || dirname(path) === path) throw cause;
  }
  const folder = realPath(dirname(path));
  // The path may be a link to a file that does not exist yet.
  const isLink = ifPresent(() => lstatSync(path, { throwIfNoEntry: false }))?.isSymbolicLink();
  return isLink ? realPath(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
}
