import { SEMVER } from '../../model/versions/semver.js';
import { type ArchiveFiles, type Declaration, declaredIn, type Published } from '../published.js';
import { cargoFormat } from './manifest.js';

/**
 * `cargo package` writes a manifest with all inherited values filled in, and keeps the author's as Cargo.toml.orig:
 * https://doc.rust-lang.org/cargo/commands/cargo-package.html
 */
export function publishedCrate(): Published {
  return {
    scheme: SEMVER,
    members: ['Cargo.toml'],
    declarations: ({ paths, data }: ArchiveFiles): Declaration[] =>
      paths
        .filter((path) => /^[^/]+\/Cargo\.toml$/.test(path) && paths.includes(`${path}.orig`))
        .map((path) => ({ path, ...declaredIn(cargoFormat(), data(path, cargoFormat())) })),
  };
}
