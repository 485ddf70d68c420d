import { existsSync, lstatSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, fail, messageOf } from '../diagnostics/diagnostic.js';
import { recordFiles, recordStaged, recover } from './journal.js';
import { isAlive, isRunId, ownRunId } from './runs.js';
import { sleep } from './streams.js';
import { hasCode, ifPresent } from './system-error.js';
import type { Replacement, WriteLock } from './tree.js';

// A run that wants to write puts its journal into a folder at the top of the project, and then lists that folder. It
// has the lock if no other journal there belongs to a live run. No run ever takes a lock away from another, so a stale
// lock cannot cause a race.

const LOCK_FOLDER = '.somesy-lock';
const PATIENCE_MS = 3000;

/** Whether a run is writing to the project, or was killed while it did. */
export function hasLockFolder(root: string): boolean {
  const path = join(root, LOCK_FOLDER);
  return existsSync(path) && (lstatSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false);
}

/** Waits until no run is writing, and returns whether a run was killed while it wrote. This writes nothing. */
export function isInterrupted(root: string): boolean {
  return retryWhileLocked(() => deadRunsIfAlone(join(root, LOCK_FOLDER))).length > 0;
}

export function takeLock(root: string): WriteLock | undefined {
  const folder = join(root, LOCK_FOLDER);
  const journal = join(folder, ownRunId());
  // If the top folder is read-only, there is no lock. Files below it may still be written, and `apply` checks them.
  if (!makeFolder(folder)) return undefined;
  const release = (): void => {
    rmSync(journal, { force: true });
    removeIfEmpty(folder);
  };
  try {
    const dead = retryWhileLocked(() => enter(folder, journal));
    const [recovery] = dead.map((id) => recover(join(folder, id), root)).sort();
    return {
      recovery,
      announce: (files: readonly Replacement[]): void => recordFiles(journal, root, files),
      markStaged: (): void => recordStaged(journal),
      release,
    };
  } catch (cause) {
    if (hasLockFolder(root)) release();
    throw cause;
  }
}

/** Turns an error of the operating system, such as a full disk, into a diagnostic. */
export function orLockFailure<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof Failure) throw cause;
    const remedy = `Check the free space and the permissions of ${LOCK_FOLDER}, and run somesy again.`;
    return fail('write-failed', `The project's lock cannot be used: ${messageOf(cause)}.`, remedy);
  }
}

/** Tries once to take the lock. Returns the ids of the dead runs if that worked, and `undefined` if it did not. */
function enter(folder: string, journal: string): string[] | undefined {
  makeFolder(folder);
  const isPlaced = ifPresent(() => {
    writeFileSync(journal, '');
    return true;
  });
  // The journal could not be placed if a run that has just ended has removed the folder.
  if (!isPlaced) return undefined;
  const dead = deadRunsIfAlone(folder);
  if (!dead) rmSync(journal);
  return dead;
}

/** The ids of the dead runs in the folder, or `undefined` if another run there is alive. */
function deadRunsIfAlone(folder: string): string[] | undefined {
  const ids = (ifPresent(() => readdirSync(folder)) ?? []).filter((name) => isRunId(name) && name !== ownRunId());
  const isDead = (id: string): boolean => {
    const stats = lstatSync(join(folder, id), { throwIfNoEntry: false });
    // If a journal has just disappeared, its run has ended or is about to try again.
    return stats !== undefined && !isAlive(id, stats.mtimeMs);
  };
  return ids.every(isDead) ? ids : undefined;
}

function retryWhileLocked<Result>(attempt: () => Result | undefined): Result {
  for (let waited = 0; waited < PATIENCE_MS; ) {
    const result = attempt();
    if (result) return result;
    // The pause is random, so that two runs that have collided do not collide again.
    const pause = 5 + Math.random() * 45;
    sleep(pause);
    waited += pause;
  }
  const remedy = 'Try again when it has ended. If it was killed on another machine, wait two minutes.';
  return fail('locked', 'Another run of somesy is writing to this project.', remedy);
}

/** Returns false if we have no permission to make the folder. */
function makeFolder(folder: string): boolean {
  try {
    mkdirSync(folder);
  } catch (cause) {
    if (hasCode(cause, 'EACCES', 'EPERM', 'EROFS')) return false;
    const isInTheWay = lstatSync(folder, { throwIfNoEntry: false })?.isDirectory() === false;
    if (!hasCode(cause, 'EEXIST') || isInTheWay) throw cause;
  }
  return true;
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch (cause) {
    if (!hasCode(cause, 'ENOTEMPTY', 'EEXIST', 'ENOENT')) throw cause;
  }
}
