import type { Store } from '../../drafts/store.js';
import type { Project } from '../../model/project.js';
import type { Target } from '../../rows/target.js';

/** Paths start at the store's working folder, and have forward slashes. */
export interface VersionQuery {
  readonly store: Store;
  readonly targets: readonly Target[];
  /** What the target files in the working folder say, the most trusted first. */
  readonly findings: readonly { readonly target: Target; readonly file: string; readonly says: Project }[];
  /** The absolute folders of the workspace members. */
  readonly members: readonly string[];
  /** Told of each step that may take a while. */
  readonly onProgress?: (step: string) => void;
}

/** What an input needs so that `bump` makes a whole release. */
export interface VersionSetup {
  readonly version: string | undefined;
  /** Where the version was read: a file, or a text such as "the tag v1.2.0". */
  readonly source: string | undefined;
  /** For `version_from`. The input then states no version. */
  readonly versionFrom: string | undefined;
  readonly citationVersion: 'release' | undefined;
  /** The absolute folders of the members that have the project's version, and so are to inherit it. */
  readonly lockstepMembers: readonly string[];
  /** Further files for `<id>_file`, in which only the version is to be synced. */
  readonly targetFiles: readonly { readonly id: string; readonly file: string }[];
  readonly extra: readonly ExtraEntry[];
  /** Fields with the version in them, such as a title or a link. A pattern keeps them current, so a sync must skip them. */
  readonly versionedFields: readonly { readonly file: string; readonly field: string }[];
  /** Files that declare another version for the project. A pattern there would make the first sync change them. */
  readonly otherVersions: readonly { readonly file: string; readonly version: string }[];
}

export interface ExtraEntry {
  readonly files: readonly string[];
  readonly patterns: readonly string[];
  readonly scheme?: 'semver' | 'pep440';
}
