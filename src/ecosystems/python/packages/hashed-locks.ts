// These lock files have a hash that only their own tool can compute. They are never edited, only warned about.

import type { Claim } from '../../../drafts/draft.js';
import { isEdit, type Lock, type LockEntry, nameAndVersion } from '../../../packaging/lock-file.js';
import { differs, isEdited } from '../../../packaging/project-files.js';
import { samePythonVersion } from './identity.js';

export function warnOfHashedLock(lock: Lock, entries: readonly LockEntry[]): Claim[] {
  const listed = entries.flatMap((entry) => {
    const local = 'folder' in entry ? lock.packages.inFolder(lock.folder, entry.folder) : undefined;
    return local ? { local, locked: entry.version, hashesManifest: entry.hashesManifest } : [];
  });
  const stale = listed.find(({ local, locked }) => {
    const version = local.version.after;
    return differs(local.name) || (lock.isChanged(local) && locked && version && !samePythonVersion(locked, version));
  })?.local;
  const owners = [lock.packages.inFolder(lock.folder), ...listed.map(({ local }) => local)];
  const required = owners.flatMap(lock.updatesOf).find(isEdit)?.dependency.target;
  const hashed = listed.find(({ local, hashesManifest }) => hashesManifest && isEdited(local.draft))?.local;
  const problem =
    (stale && `This lock file does not have ${nameAndVersion(stale)}, and somesy cannot compute its entry.`) ??
    (required &&
      `A requirement on ${nameAndVersion(required)} changes, and somesy cannot compute this lock file's hash.`) ??
    (hashed && `${hashed.draft.name} changes, and somesy cannot compute this lock file's hash of it.`);
  if (problem) lock.warn(problem);
  return [];
}
