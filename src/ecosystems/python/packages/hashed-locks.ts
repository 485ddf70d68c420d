// Lock files with a hash over data that only their own tool can put together. They are never edited.

import type { Claim } from '../../../drafts/draft.js';
import { isEdit, type Lock, type LockEntry, type LockFile, labelOf } from '../../lock-file.js';
import { differs, isEdited } from '../../project-files.js';
import { samePythonVersion } from './uv-lock.js';

function hashedLock(name: string, command: string, entries: (text: string) => LockEntry[]): LockFile {
  return {
    names: [name],
    command,
    entries,
    sameVersion: samePythonVersion,
    follow(lock: Lock): Claim[] {
      const listed = entries(lock.text).flatMap((entry) => {
        const local = 'folder' in entry ? lock.packages.inFolder(lock.folder, entry.folder) : undefined;
        return local ? { local, locked: entry.version, hashesManifest: entry.hashesManifest } : [];
      });
      const stale = listed.find(({ local, locked }) => {
        const version = local.version.after;
        return (
          differs(local.name) || (lock.isChanged(local) && locked && version && !samePythonVersion(locked, version))
        );
      })?.local;
      const owners = [lock.packages.inFolder(lock.folder), ...listed.map(({ local }) => local)];
      const required = owners.flatMap(lock.updatesOf).find(isEdit)?.dependency.target;
      const hashed = listed.find(({ local, hashesManifest }) => hashesManifest && isEdited(local.draft))?.local;
      const problem =
        (stale && `This lock file does not have ${labelOf(stale)}, and somesy cannot compute its entry.`) ??
        (required &&
          `A requirement on ${labelOf(required)} changes, and somesy cannot compute this lock file's hash.`) ??
        (hashed && `${hashed.draft.name} changes, and somesy cannot compute this lock file's hash of it.`);
      if (problem) lock.warn(problem);
      return [];
    },
  };
}

/** For each match of `folder`, the version of the `[[package]]` that it lies in. */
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
