import type { Syntax } from '../documents/document.js';
import type { Path, Value } from '../documents/value.js';
import type { Claim } from '../drafts/draft.js';
import type { LocalPackage, Packages, Update } from './graph.js';

/** A kind of lock file. */
export interface LockFile {
  readonly names: readonly string[];
  /** More names, which only a search of the work tree finds. */
  readonly otherNames?: RegExp;
  /** The command that brings it up to date. */
  readonly command: string;
  /** Its entries for local packages, by a search of the text that is quick enough for every run. */
  entries?(text: string): LockEntry[];
  /** Where it spells a version in its own way: whether an entry means the version of the manifest. */
  sameVersion?(locked: string, version: string): boolean;
  /** Where it has only a hash of the version of the package in its folder: which of these it was made for. */
  hashedVersion?(text: string, root: LocalPackage, candidates: readonly string[]): string | undefined;
  /** Brings it in step with the changes, and warns of what it cannot compute. */
  follow(lock: Lock): Claim[];
}

/** An entry gives the folder of its package, as seen from the lock file, or else the name. */
export type LockEntry = ({ readonly folder: string } | { readonly name: string }) & {
  readonly version: string | undefined;
  /** It has a hash of the manifest's text, which any edit makes stale. */
  readonly hashesManifest?: boolean;
};

/** One lock file that a change concerns. The dependencies in the manifests have followed already. */
export interface Lock {
  readonly folder: string;
  readonly text: string;
  readonly packages: Packages;
  /** Parses the file. A broken one is reported, and reads as empty. */
  read(syntax: Syntax): Value;
  /** The package in the lock's folder, the members of its workspace, and all that these depend on. */
  covered(): ReadonlySet<LocalPackage>;
  /** The package in a folder as seen from the lock file, if it changes or was locked with another version. */
  changedAt(relative: string): LocalPackage | undefined;
  isChanged(local: LocalPackage): boolean;
  /** The version that the dependents of a changed package know. */
  formerVersionOf(local: LocalPackage): string | undefined;
  /** What becomes of a package's dependencies on those that change. */
  updatesOf(owner: LocalPackage | undefined): readonly Update[];
  /** Says in a sentence what cannot follow. The remedy is to run `command`, by default that of the lock file. */
  warn(message: string, path?: Path, command?: string): void;
}

export function isCalled({ names, otherNames }: LockFile, name: string): boolean {
  return names.includes(name) || (otherNames?.test(name) ?? false);
}

export function isEdit({ text, isRenamed }: Update): boolean {
  return isRenamed || text.before !== text.after;
}

/** What a package is called in a message: `tool 1.2.0`. */
export function nameAndVersion({ name, version, draft }: LocalPackage): string {
  return [name.after ?? draft.name, version.after].filter(Boolean).join(' ');
}
