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

const BLOCK = 64 * 1024;

/** Small files are read into this shared buffer one after another, so that each needs no allocation of its own. */
let pool = new ArrayBuffer(0);
let used = 0;

/** Nearly every file fits into one block, so its size is asked for only if the first block is full. */
function read(path: string, limit = Number.POSITIVE_INFINITY): Uint8Array {
  if (pool.byteLength - used < BLOCK) [pool, used] = [new ArrayBuffer(4 * BLOCK), 0];
  const descriptor = openSync(path, 'r');
  try {
    const block = new Uint8Array(pool, used, BLOCK);
    const length = fill(descriptor, block, 0);
    if (length < BLOCK) {
      used += length;
      return Buffer.from(pool, used - length, length);
    }
    const whole = Buffer.allocUnsafeSlow(Math.max(BLOCK, Math.min(fstatSync(descriptor).size, limit + 1)));
    whole.set(block);
    return whole.subarray(0, fill(descriptor, whole, BLOCK));
  } finally {
    closeSync(descriptor);
  }
}

/** Reads until the file or the buffer ends. Returns how many bytes of the buffer are then filled. */
function fill(descriptor: number, buffer: Uint8Array, start: number): number {
  let length = start;
  for (let more = 1; more > 0 && length < buffer.length; length += more) {
    more = readSync(descriptor, buffer, length, buffer.length - length, null);
  }
  return length;
}
