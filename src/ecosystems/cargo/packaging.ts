import type { LockEntry, LockFile } from '../../packaging/lock-file.js';
import type { Packaging } from '../ecosystem.js';
import { cargoDependencies } from './dependencies.js';
import { followCargoLock } from './lock.js';
import { cargoMembers, identifyCrate, SHARED_VERSION } from './workspace.js';

const CARGO_LOCK: LockFile = {
  names: ['Cargo.lock'],
  command: 'cargo update --workspace',
  entries: (text: string): LockEntry[] =>
    Array.from(
      text.matchAll(/\nname = "([^"]+)"\r?\nversion = "([^"]+)"(?!\r?\nsource)/g),
      ([, name = '', version]) => ({ name, version }),
    ),
  follow: followCargoLock,
};

export const CARGO_PACKAGING: Packaging = {
  identify: identifyCrate,
  inheritedValues: SHARED_VERSION,
  members: cargoMembers,
  dependencies: cargoDependencies,
  locks: [CARGO_LOCK],
};
