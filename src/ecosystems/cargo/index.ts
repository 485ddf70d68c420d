import { SEMVER } from '../../model/versions/semver.js';
import type { LockEntry, LockFile } from '../../packaging/lock-file.js';
import { type ArchiveFiles, type Declaration, declaredIn, type Published } from '../../packaging/published.js';
import type { Target } from '../../rows/target.js';
import type { Ecosystem, Packaging } from '../ecosystem.js';
import { cargoDependencies } from './dependencies.js';
import { followCargoLock } from './lock.js';
import { CARGO_FORMAT } from './manifest.js';
import { cargoMembers, identifyCrate, SHARED_VERSION } from './workspace.js';

const cargo: Target = {
  id: 'rust',
  kind: 'manifest',
  rank: 20,
  title: 'Cargo.toml',
  file: 'Cargo.toml',
  letter: 'r',
  input: {
    rank: 5,
    tables: [
      ['package', 'metadata', 'somesy'],
      ['workspace', 'metadata', 'somesy'],
    ],
  },
  format: CARGO_FORMAT,
};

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

const CARGO_PACKAGING: Packaging = {
  identify: identifyCrate,
  inheritedValues: SHARED_VERSION,
  members: cargoMembers,
  dependencies: cargoDependencies,
  locks: [CARGO_LOCK],
};

/**
 * `cargo package` writes a manifest with all inherited values filled in, and keeps the original as Cargo.toml.orig:
 * https://doc.rust-lang.org/cargo/commands/cargo-package.html
 */
const PUBLISHED_CRATE: Published = {
  scheme: SEMVER,
  members: ['Cargo.toml'],
  declarations: ({ paths, data }: ArchiveFiles): Declaration[] =>
    paths
      .filter((path) => /^[^/]+\/Cargo\.toml$/.test(path) && paths.includes(`${path}.orig`))
      .map((path) => ({ path, ...declaredIn(CARGO_FORMAT, data(path, CARGO_FORMAT)) })),
};

export const CARGO: Ecosystem = {
  targets: [cargo],
  published: PUBLISHED_CRATE,
  manifests: { 'Cargo.toml': cargo },
  releaseTools: [
    // cargo-release
    { files: ['release.toml'], sections: { 'Cargo.toml': /^\[(?:package|workspace)\.metadata\.release\]/m } },
    { files: ['release-plz.toml', '.release-plz.toml'] },
  ],
  packaging: CARGO_PACKAGING,
};
