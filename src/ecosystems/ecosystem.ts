import type { Path } from '../documents/value.js';
import type { Dependency, Identity, Packages } from '../packaging/graph.js';
import type { LockFile } from '../packaging/lock-file.js';
import type { Manifest, ProjectFiles } from '../packaging/project-files.js';
import type { Published } from '../packaging/published.js';
import type { Target, VersionFinder } from '../rows/target.js';

/** All that somesy knows about one language, build tool or kind of file. */
export interface Ecosystem {
  readonly targets: readonly Target[];
  /** The files that make a folder a package, by name. If a folder has several, the first one represents the package. */
  readonly manifests?: Manifests;
  /** An ecosystem has this if its packages can depend on each other within one work tree. It also needs `manifests`. */
  readonly packaging?: Packaging;
  /** How its built archives declare name, version and licence. */
  readonly published?: Published;
  readonly releaseTools?: readonly ReleaseTool[];
}

/** A tool that raises the version by itself. In a project that has one, `init` writes `version_from`. */
export interface ReleaseTool {
  /** The files that have only its settings. */
  readonly files?: readonly string[];
  /** The files that it shares with other tools, each with the text that shows it there, such as its table's header. */
  readonly sections?: Readonly<Record<string, RegExp>>;
  /** The key in its settings that has the current version, if there is one. */
  readonly versionKey?: string;
}

export type Manifests = Readonly<Record<string, Target>>;

/** Describes packages and their dependencies. sync/followers decides what must follow when one of them changes. */
export interface Packaging {
  identify(manifest: Manifest, files: ProjectFiles, others: OtherEcosystems): Identity;
  /** The path in a manifest of the values that other manifests may inherit their version from. */
  readonly inheritedValues?: Path;
  /** The manifests of the workspace whose root is `folder`. */
  members?(folder: string, files: ProjectFiles): string[];
  /** Every place where one of the packages names another, with the rules for rewriting it. */
  dependencies(packages: Packages): Dependency[];
  readonly locks: readonly LockFile[];
}

/** No ecosystem imports another. One whose build takes its version from the manifest of another asks through this. */
export interface OtherEcosystems {
  /** The package whose manifest is at `path`, such as the crate of a maturin project. */
  identify(path: string, files: ProjectFiles): Identity | undefined;
  readonly versionIn: VersionFinder;
}
