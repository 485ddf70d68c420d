import type { LockFile } from '../../packaging/lock-file.js';
import type { Packaging } from '../ecosystem.js';
import { npmDependencies } from './dependencies.js';
import { bunEntries, NPM_LOCK_NAMES, npmEntries, PNPM_LOCK_NAME, sameWithoutV } from './lock-search.js';
import { followBunBinaryLock, followBunLock } from './locks/bun.js';
import { followNpmLock } from './locks/npm.js';
import { followPnpmLock } from './locks/pnpm.js';
import { followYarnLock } from './locks/yarn.js';
import { identifyPackage, npmMembers } from './workspace.js';

const BUN_BINARY_LOCK: LockFile = {
  names: ['bun.lockb'],
  command: 'bun install',
  follow: followBunBinaryLock,
};

const BUN_LOCK: LockFile = {
  names: ['bun.lock'],
  command: 'bun install',
  entries: bunEntries,
  sameVersion: sameWithoutV,
  follow: followBunLock,
};

const YARN_LOCK: LockFile = {
  names: ['yarn.lock'],
  command: 'yarn install',
  follow: followYarnLock,
};

const NPM_LOCK: LockFile = {
  names: NPM_LOCK_NAMES,
  command: 'npm install',
  entries: npmEntries,
  // npm writes a version without its `v` in some places.
  sameVersion: sameWithoutV,
  follow: followNpmLock,
};

const PNPM_LOCK: LockFile = {
  names: [PNPM_LOCK_NAME],
  command: 'pnpm install --fix-lockfile',
  follow: followPnpmLock,
};

export const NPM_PACKAGING: Packaging = {
  identify: identifyPackage,
  members: npmMembers,
  dependencies: npmDependencies,
  locks: [NPM_LOCK, PNPM_LOCK, YARN_LOCK, BUN_LOCK, BUN_BINARY_LOCK],
};
