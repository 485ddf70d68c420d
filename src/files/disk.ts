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

/** Nearly every file fits into this, and its size then need not be asked for. */
const FIRST_BLOCK = Buffer.allocUnsafeSlow(64 * 1024);

/** Unlike `readFileSync`, this does not read all of a huge file only for it to be refused. */
function read(path: string, limit = Number.POSITIVE_INFINITY): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    const start = fill(descriptor, FIRST_BLOCK);
    if (start.length < FIRST_BLOCK.length) return Buffer.from(start);
    return fill(descriptor, Buffer.allocUnsafe(Math.min(fstatSync(descriptor).size, limit + 1)));
  } finally {
    closeSync(descriptor);
  }
}

/** Reads from the start of a file until it or the buffer ends, and gives the part of the buffer that is filled. */
function fill(descriptor: number, buffer: Buffer): Buffer {
  let length = 0;
  for (let more = 1; more > 0 && length < buffer.length; length += more) {
    more = readSync(descriptor, buffer, length, buffer.length - length, length);
  }
  return buffer.subarray(0, length);
}
