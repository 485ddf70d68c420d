import type { Syntax } from '../documents/document.js';
import type { Path, Value } from '../documents/value.js';
import type { Claim } from '../drafts/draft.js';
import type { LocalPackage, Packages, Update } from './graph.js';
import { namesIn, type ProjectFiles } from './project-files.js';

/** A kind of lock file. */
export interface LockFile {
  readonly names: readonly string[];
  /** Further names of the file. To find them, the folder is listed. */
  readonly otherNames?: RegExp;
  /** The command that a user runs to update the lock file. */
  readonly command: string;
  /** Finds the entries for local packages. It only searches the text, so it is quick enough for every run. */
  entries?(text: string): LockEntry[];
  /** Whether a locked version equals that of the manifest, for a lock file that writes versions in its own way. */
  sameVersion?(locked: string, version: string): boolean;
  /** For a lock file that has only a hash of its root package's version: finds the candidate with that hash. */
  hashedVersion?(text: string, root: LocalPackage, candidates: readonly string[]): string | undefined;
  /** Returns the claims that update the lock file, and warns about what it cannot compute. */
  follow(lock: Lock): Claim[];
}

/** An entry names its package either by its folder, relative to the lock file, or by its name. */
export type LockEntry = ({ readonly folder: string } | { readonly name: string }) & {
  readonly version: string | undefined;
  /** The entry has a hash of the text of the manifest, so any edit of the manifest makes it stale. */
  readonly hashesManifest?: boolean;
};

/** A lock file that is affected by a change. The dependencies in the manifests are already updated. */
export interface Lock {
  readonly folder: string;
  readonly text: string;
  readonly packages: Packages;
  /** Parses the file. If it is broken, that is reported, and the data is empty. */
  read(syntax: Syntax): Value;
  /** The package in the folder of the lock file, the members of its workspace, and all that these depend on. */
  covered(): ReadonlySet<LocalPackage>;
  /** The package in a folder relative to the lock file, if it changes now or was locked with another version. */
  changedAt(relative: string): LocalPackage | undefined;
  isChanged(local: LocalPackage): boolean;
  /** The old version of a changed package, which the packages that depend on it still name. */
  formerVersionOf(local: LocalPackage): string | undefined;
  /** The updates of those dependencies of `owner` whose targets change. */
  updatesOf(owner: LocalPackage | undefined): readonly Update[];
  /** Warns about something that cannot be updated. The remedy is to run `command`, by default that of the lock file. */
  warn(message: string, path?: Path, command?: string): void;
}

export function isCalled({ names, otherNames }: LockFile, name: string): boolean {
  return names.includes(name) || (otherNames?.test(name) ?? false);
}

/** The names that a kind of lock file may have in a folder. The files need not exist. */
export function lockNamesIn(files: ProjectFiles, folder: string, kind: LockFile): readonly string[] {
  return kind.otherNames ? namesIn(files, folder).filter((name) => isCalled(kind, name)) : kind.names;
}

export function isEdit({ text, isRenamed }: Update): boolean {
  return isRenamed || text.before !== text.after;
}

/** The name of a package in a message, such as `tool 1.2.0`. */
export function nameAndVersion({ name, version, draft }: LocalPackage): string {
  return [name.after ?? draft.name, version.after].filter(Boolean).join(' ');
}
