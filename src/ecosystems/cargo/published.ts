import { SEMVER } from '../../model/versions/semver.js';
import { type ArchiveFiles, type Declaration, declaredIn, type Published } from '../../packaging/published.js';
import { CARGO_FORMAT } from './manifest.js';

/**
 * `cargo package` writes a manifest with all inherited values filled in, and keeps the original as Cargo.toml.orig:
 * https://doc.rust-lang.org/cargo/commands/cargo-package.html
 */
export const PUBLISHED_CRATE: Published = {
  scheme: SEMVER,
  members: ['Cargo.toml'],
  declarations: ({ paths, data }: ArchiveFiles): Declaration[] =>
    paths
      .filter((path) => /^[^/]+\/Cargo\.toml$/.test(path) && paths.includes(`${path}.orig`))
      .map((path) => ({ path, ...declaredIn(CARGO_FORMAT, data(path, CARGO_FORMAT)) })),
};
