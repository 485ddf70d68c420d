import { closeSync, fstatSync, openSync, readdirSync, readSync, rmSync } from 'node:fs';
import { takeLock } from './lock.js';
import { realPath } from './real-path.js';
import { stage } from './staging.js';
import { statIfPresent } from './system-error.js';
import type { FileTree } from './tree.js';

export const disk: FileTree = {
  stat(path: string): ReturnType<FileTree['stat']> {
    const stats = statIfPresent(path);
    if (!stats) return undefined;
    if (stats.isDirectory()) return { kind: 'folder', size: 0 };
    return { kind: stats.isFile() ? 'file' : 'other', size: stats.size };
  },
  read,
  list: (folder: string): string[] => readdirSync(folder),
  realPath,
  stage,
  remove: (path: string): void => rmSync(path, { force: true }),
  lock: takeLock,
};

/** Unlike `readFileSync`, this does not read all of a huge file only for it to be refused. */
function read(path: string, limit = Number.POSITIVE_INFINITY): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    const bytes = Buffer.allocUnsafe(Math.min(fstatSync(descriptor).size, limit + 1));
    let length = 0;
    for (let more = 1; more > 0 && length < bytes.length; length += more) {
      more = readSync(descriptor, bytes, length, bytes.length - length, null);
    }
    return bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}
