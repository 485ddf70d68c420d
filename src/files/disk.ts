import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { takeLock } from './lock.js';
import { realPath } from './real-path.js';
import { stage, statIfPresent } from './staging.js';
import type { FileTree } from './tree.js';

export const disk: FileTree = {
  stat(path: string): ReturnType<FileTree['stat']> {
    const stats = statIfPresent(path);
    if (!stats) return undefined;
    if (stats.isDirectory()) return { kind: 'folder', size: 0 };
    return { kind: stats.isFile() ? 'file' : 'other', size: stats.size };
  },
  read: (path: string): Uint8Array => readFileSync(path),
  list: (folder: string): string[] => readdirSync(folder),
  realPath,
  stage,
  remove: (path: string): void => rmSync(path, { force: true }),
  lock: takeLock,
};
