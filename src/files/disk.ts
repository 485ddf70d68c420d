import {
  chmodSync,
  chownSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  type StatSyncFn,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isMissing } from './system-error.js';
import type { FileTree, StagedWrite } from './tree.js';

export const disk: FileTree = {
  stat(path: string): ReturnType<FileTree['stat']> {
    const stats = statIfPresent(path, statSync);
    if (!stats) return undefined;
    if (stats.isDirectory()) return { kind: 'folder', size: 0 };
    return { kind: stats.isFile() ? 'file' : 'other', size: stats.size };
  },
  read: (path: string): Uint8Array => readFileSync(path),
  list: (folder: string): string[] => readdirSync(folder),
  realPath,
  stage,
  remove: (path: string): void => rmSync(path, { force: true }),
};

function statIfPresent(path: string, stat: StatSyncFn): Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch (cause) {
    if (isMissing(cause)) return undefined;
    throw cause;
  }
}

function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (cause) {
    if (!isMissing(cause) || dirname(path) === path) throw cause;
  }
  const folder = realPath(dirname(path));
  // A link to a file that is yet to be created.
  const isLink = statIfPresent(path, lstatSync)?.isSymbolicLink();
  return isLink ? realPath(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
}

function stage(path: string, bytes: Uint8Array): StagedWrite {
  const old = statIfPresent(path, statSync);
  // A rename would part the file from its other hard links, so this is the one write that is not atomic.
  if (old && old.nlink > 1) return { commit: (): void => writeFileSync(path, bytes), discard: (): void => undefined };

  const folder = dirname(path);
  const firstNewFolder = old ? undefined : mkdirSync(folder, { recursive: true });
  const temporary = join(folder, `.somesy-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const discard = (): void => {
    rmSync(temporary, { force: true });
    if (firstNewFolder) removeEmptyFolders(folder, firstNewFolder);
  };
  try {
    writeFileSync(temporary, bytes, { flag: 'wx', mode: old?.mode });
    if (old) copyAccess(old, temporary);
  } catch (cause) {
    discard();
    throw cause;
  }
  return { commit: (): void => renameSync(temporary, path), discard };
}

function copyAccess(from: Stats, to: string): void {
  // Only root may give a file away. Root in a container or in CI must, or users lose their own files.
  if (process.getuid?.() === 0 && (from.uid !== 0 || from.gid !== 0)) chownSync(to, from.uid, from.gid);
  // The mode given at creation was cut by the umask.
  chmodSync(to, from.mode);
}

function removeEmptyFolders(innermost: string, outermost: string): void {
  if (!existsSync(innermost) || readdirSync(innermost).length > 0) return;
  rmdirSync(innermost);
  if (basename(innermost) !== basename(outermost) || innermost.length > outermost.length) {
    removeEmptyFolders(dirname(innermost), outermost);
  }
}
