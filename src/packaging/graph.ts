// The package graph has the packages of one ecosystem in the work tree, and the dependencies between them.

import { type Path, textAt } from '../documents/value.js';
import type { Draft } from '../drafts/draft.js';
import { differs, type Manifest, type ProjectFiles, type Sides, sidesOf } from './project-files.js';

/** The values by which other files refer to a package. Inherited and computed values are resolved. */
export interface Identity {
  readonly name: Sides<string | undefined>;
  readonly version: Sides<string | undefined>;
  /** This is set only if a lock file repeats the licence. */
  readonly license?: Sides<string | undefined>;
  /** The manifest that holds the version, in an ecosystem where a package can inherit it. */
  readonly versionHolder?: Manifest | undefined;
}

export interface LocalPackage extends Manifest, Identity {}

export interface Packages {
  readonly files: ProjectFiles;
  /** This set grows when `at` finds another package, and a running loop over it visits that one too. */
  readonly all: ReadonlySet<LocalPackage>;
  /** The package whose manifest is at `path`. */
  at(path: string): LocalPackage | undefined;
  /** The package in `folder`, or in the folder that a manifest there refers to as `relative`. */
  inFolder(folder: string, relative?: string): LocalPackage | undefined;
  /** The members of the workspace whose root is `folder`. */
  membersOf(folder: string): readonly LocalPackage[];
}

/** How one package manager reads and writes a range of versions. */
export interface RangeRules {
  accepts(range: string, version: string | undefined): boolean;
  /** Changes the range so that it accepts `version`. It keeps its operators and its shape where that is possible. */
  moved(range: string, version: string): string;
}

/** A place where one local package names another. */
export interface Dependency {
  readonly owner: LocalPackage;
  readonly target: LocalPackage;
  /**
   * The file that has the dependency. For a catalog, an inherited entry or a property, it is not the owner's manifest.
   */
  readonly draft: Draft;
  readonly path: Path;
  /** The versions that the dependency accepts. Without a range, it accepts any version. */
  readonly range: string | undefined;
  /** The value of the range before the sync, if it is computed from values that may change. */
  readonly formerRange?: string | undefined;
  readonly rules: RangeRules;
  /**
   * The dependency always means the local package. Otherwise it means a published release if the range excludes the
   * local version.
   */
  readonly isAlwaysLocal: boolean;
  /**
   * Makes the new text at `path` from a range and, if the text has a name, the new name. By default it is the range.
   */
  format?(range: string | undefined): string;
  /** The paths of the keys, and of the values, that must be the name of the target. */
  readonly nameKeys?: readonly Path[] | undefined;
  readonly nameValues?: readonly Path[];
  /** A clause that says why the dependency cannot follow a new version, or a new name. */
  readonly versionObstacle?: string | undefined;
  readonly nameObstacle?: string | undefined;
}

/** A dependency on a package that changes, and what the sync does with it. It may stay unchanged. */
export interface Update {
  readonly dependency: Dependency;
  /** The text at the path of the dependency. */
  readonly text: Sides<string | undefined>;
  readonly range: string | undefined;
  readonly isRenamed: boolean;
}

/** The items in `start`, and all items that can be reached from them by calling `next` repeatedly. */
export function reachable<Item>(start: Iterable<Item>, next: (item: Item) => Iterable<Item>): Set<Item> {
  const found = new Set(start);
  for (const item of found) for (const other of next(item)) found.add(other);
  return found;
}

/** The identity of a manifest that has `name` and `version` as top-level keys. */
export function plainIdentity(manifest: Manifest): Identity {
  return {
    name: sidesOf((side) => textAt(manifest[side], ['name'])),
    version: sidesOf((side) => textAt(manifest[side], ['version'])),
  };
}

export function isChanging({ name, version, license }: Identity): boolean {
  return differs(name) || differs(version) || (license !== undefined && differs(license));
}
