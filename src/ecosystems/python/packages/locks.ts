// These are the kinds of lock file, each with a quick search for its local packages.

import type { Claim } from '../../../drafts/draft.js';
import type { Lock, LockEntry, LockFile } from '../../../packaging/lock-file.js';
import { warnOfHashedLock } from './hashed-locks.js';
import { samePythonVersion } from './identity.js';
import { followUvLock } from './uv-lock.js';

export const UV_LOCK: LockFile = {
  names: ['uv.lock'],
  // A script has a lock file of its own: https://docs.astral.sh/uv/guides/scripts/#locking-dependencies
  otherNames: /\.py\.lock$/,
  command: 'uv lock',
  entries: (text: string): LockEntry[] =>
    Array.from(
      text.matchAll(/\n(?:version = "([^"]*)"\r?\n)?source = \{ (?:editable|virtual|directory) = "([^"]*)"/g),
      ([, version, folder = '']) => ({ folder, version }),
    ),
  sameVersion: samePythonVersion,
  follow: followUvLock,
};

function hashedLock(name: string, command: string, entries: (text: string) => LockEntry[]): LockFile {
  return {
    names: [name],
    command,
    entries,
    sameVersion: samePythonVersion,
    follow: (lock: Lock): Claim[] => warnOfHashedLock(lock, entries(lock.text)),
  };
}

/** For each match of `folder`, finds the version of the `[[package]]` that contains it. */
function tomlEntries(text: string, folder: RegExp): LockEntry[] {
  return Array.from(text.matchAll(folder), ({ 1: path = '', index }) => {
    const entry = text.slice(text.lastIndexOf('[[package]]', index), index);
    return { folder: path, version: /\nversion = "([^"]*)"/.exec(entry)?.[1] };
  });
}

/** https://github.com/python-poetry/poetry/blob/main/src/poetry/packages/locker.py */
export const POETRY_LOCK = hashedLock('poetry.lock', 'poetry lock', (text) =>
  tomlEntries(text, /\ntype = "directory"\r?\nurl = "([^"]*)"/g),
);

/** https://pdm-project.org/latest/usage/lockfile/ */
export const PDM_LOCK = hashedLock('pdm.lock', 'pdm lock --update-reuse', (text) =>
  tomlEntries(text, /\npath = "([^"]*)"/g),
);

/** https://pixi.sh/latest/workspace/lockfile/. Before format 6, the folder is under `path`. */
export const PIXI_LOCK = hashedLock('pixi.lock', 'pixi lock', (text) =>
  Array.from(text.matchAll(/\n(?:- pypi|- conda| {2}path): (?![\w+]+:\/\/)(.+)/g), ({ 1: folder = '', index }) => {
    const end = text.indexOf('\n- ', index + 1);
    const entry = text.slice(text.lastIndexOf('\n- ', index), end < 0 ? undefined : end);
    const version = /\n {2}version: ['"]?([^\s'"]+)/.exec(entry)?.[1];
    return { folder, version, hashesManifest: entry.includes('\n  sha256: ') };
  }),
);
