import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { retryWhileInUse } from './in-use.js';
import { ownRunId } from './runs.js';
import { statIfPresent } from './system-error.js';
import type { StagedWrite } from './tree.js';

// New content is written to a temporary file in the same folder, which then replaces the real file in one step.

export function digest(content: string | Uint8Array): string {
  // Most runs write nothing, and an import would load this module for all of them.
  const { createHash } = process.getBuiltinModule('node:crypto');
  return createHash('sha256').update(content).digest('hex').slice(0, 24);
}

/** The name depends only on the file and the run, so that a later run can find what a killed run has left. */
export function temporaryFor(path: string, runId: string): string {
  return join(dirname(path), `.somesy-${digest(`${runId}/${basename(path)}`)}.tmp`);
}

export function stage(path: string, bytes: Uint8Array): StagedWrite {
  const old = statIfPresent(path);
  const folder = dirname(path);
  const firstNewFolder = old ? undefined : mkdirSync(folder, { recursive: true });
  const temporary = temporaryFor(path, ownRunId());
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
  return { commit: (): void => moveIntoPlace(temporary, path, old), discard };
}

export function moveIntoPlace(temporary: string, path: string, old: Stats | undefined): void {
  // Windows refuses a read-only file with the same error as a file that is in use, and waiting does not help there.
  const replace = (step: () => void): void => (old && !(old.mode & 0o200) ? step() : retryWhileInUse(step));
  if (old && old.nlink > 1) {
    // A rename would separate the file from its other hard links. So this is the only write that is not atomic.
    try {
      replace(() => writeFileSync(path, readFileSync(temporary)));
    } finally {
      rmSync(temporary);
    }
  } else replace(() => renameSync(temporary, path));
}

function copyAccess(from: Stats, to: string): void {
  // Only root can change the owner. Root in a container or in CI must do that, or users could not edit their own files.
  if (process.getuid?.() === 0 && (from.uid !== 0 || from.gid !== 0)) chownSync(to, from.uid, from.gid);
  // The umask has removed bits from the mode that the file was created with.
  chmodSync(to, from.mode);
}

function removeEmptyFolders(innermost: string, outermost: string): void {
  if (!existsSync(innermost) || readdirSync(innermost).length > 0) return;
  rmdirSync(innermost);
  if (basename(innermost) !== basename(outermost) || innermost.length > outermost.length) {
    removeEmptyFolders(dirname(innermost), outermost);
  }
}
