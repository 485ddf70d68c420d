// The packages of one ecosystem in the work tree, and the one kind of edge between them.

import type { Path } from '../documents/value.js';
import { textAt } from '../documents/value.js';
import type { Draft } from '../drafts/draft.js';
import type { Manifest, ProjectFiles, Sides } from './project-files.js';
import { differs, sidesOf } from './project-files.js';

/** What others know a package by. An inherited or computed value is worked out. */
export interface Identity {
  readonly name: Sides<string | undefined>;
  readonly version: Sides<string | undefined>;
  /** Only where a lock file repeats it. */
  readonly license?: Sides<string | undefined>;
  /** The manifest that holds the version, where that may be another one. */
  readonly versionHolder?: Manifest | undefined;
}

export interface LocalPackage extends Manifest, Identity {}

export interface Packages {
  readonly files: ProjectFiles;
  /** It grows as `at` finds more, so a loop over it meets those too. */
  readonly all: ReadonlySet<LocalPackage>;
  /** The package whose manifest is at `path`. */
  at(path: string): LocalPackage | undefined;
  /** The package in a folder, which is given from `folder` as a manifest writes it. */
  inFolder(folder: string, relative?: string): LocalPackage | undefined;
  /** The members of the workspace whose root is `folder`. */
  membersOf(folder: string): readonly LocalPackage[];
}

/** How one package manager reads and writes a range of versions. */
export interface RangeRules {
  accepts(range: string, version: string | undefined): boolean;
  /** The range, changed so that it takes `version`. It keeps its operators and its shape where it can. */
  moved(range: string, version: string): string;
}

/** A place where one local package names another. */
export interface Dependency {
  readonly owner: LocalPackage;
  readonly target: LocalPackage;
  /** Where it is written. That is not the owner's manifest for a catalog, an inherited entry or a property. */
  readonly draft: Draft;
  readonly path: Path;
  /** The versions that it takes. Without a range, it takes any. */
  readonly range: string | undefined;
  /** What the range came to before the sync, where it is computed from values that may change. */
  readonly formerRange?: string | undefined;
  readonly rules: RangeRules;
  /** It means the target whatever its range. Otherwise a range that the target misses means a published release. */
  readonly isAlwaysLocal: boolean;
  /** The text at `path` with this range, and with the target's new name if it has the name. By default, the range. */
  format?(range: string | undefined): string;
  /** The keys and the values that are to be the target's name. */
  readonly nameKeys?: readonly Path[] | undefined;
  readonly nameValues?: readonly Path[];
  /** Why it cannot follow a new version, or a new name: a clause. */
  readonly versionObstacle?: string | undefined;
  readonly nameObstacle?: string | undefined;
}

/** A dependency on a package that changes, and what becomes of it. It may well stay as it is. */
export interface Update {
  readonly dependency: Dependency;
  /** The text at its path. */
  readonly text: Sides<string | undefined>;
  readonly range: string | undefined;
  readonly isRenamed: boolean;
}

/** `start`, and all that can be reached from there, each once. */
export function reachable<Item>(start: Iterable<Item>, next: (item: Item) => Iterable<Item>): Set<Item> {
  const found = new Set(start);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

/** For a manifest with `name` and `version` at its top. */
export function plainIdentity(manifest: Manifest): Identity {
  return {
    name: sidesOf((side) => textAt(manifest[side], ['name'])),
    version: sidesOf((side) => textAt(manifest[side], ['version'])),
  };
}

export function isChanging({ name, version, license }: Identity): boolean {
  return differs(name) || differs(version) || (license !== undefined && differs(license));
}
