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

let firstBlock: Buffer | undefined;

/** Nearly every file fits into one block, and then nobody need ask for its size. */
function read(path: string, limit = Number.POSITIVE_INFINITY): Uint8Array {
  firstBlock ??= Buffer.allocUnsafeSlow(64 * 1024);
  const descriptor = openSync(path, 'r');
  try {
    const start = fill(descriptor, firstBlock);
    if (start.length < firstBlock.length) return Buffer.from(start);
    const rest = Math.min(fstatSync(descriptor).size, limit + 1) - start.length;
    return Buffer.concat([start, fill(descriptor, Buffer.allocUnsafe(Math.max(0, rest)))]);
  } finally {
    closeSync(descriptor);
  }
}

/** The part of `buffer` that the file has filled. */
function fill(descriptor: number, buffer: Buffer): Buffer {
  let length = 0;
  for (let more = 1; more > 0 && length < buffer.length; length += more) {
    more = readSync(descriptor, buffer, length, buffer.length - length, null);
  }
  return buffer.subarray(0, length);
}
