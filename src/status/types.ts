import type { Diagnostic } from '../diagnostics/diagnostic.js';

// `status --format json` prints these types. Paths are relative to the working folder.

export const STATES = ['in-sync', 'different', 'absent', 'skipped'] as const;
export type State = (typeof STATES)[number];

/** One field in one file. */
export interface Cell {
  readonly field: string;
  readonly state: State;
  /** What the file has. A list is joined with commas. */
  readonly found?: string | undefined;
  /**
   * The value of the input or, without one, of the other files. It is set only if this file has another value or none.
   */
  readonly wanted?: string | undefined;
  /** For a list, the entries that are missing, extra or different. */
  readonly details?: readonly string[] | undefined;
  /** The file that the value is in, if the manifest only points to it. */
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

export interface FileStatus {
  readonly path: string;
  /** The id of its target. A file from `extra` has none, and neither has a file that only follows a change. */
  readonly target?: string | undefined;
  /** This is false for a file that a sync would create. */
  readonly exists: boolean;
  readonly fields: readonly Cell[];
}

export interface PackageStatus {
  readonly folder: string;
  readonly name: string | undefined;
  readonly version: string | undefined;
  /** Without an input: the file or tag that the version is taken from. */
  readonly versionSource?: string | undefined;
  /** The input that its values come from. It is `undefined` if its files are compared with each other. */
  readonly input: string | undefined;
  readonly files: readonly FileStatus[];
}

/** A place that holds a version, and that no sync reaches. */
export interface VersionPlace {
  readonly file: string;
  readonly line: number | undefined;
  readonly version: string;
  /** The line, trimmed. */
  readonly text: string;
}

/** Someone whom a witness names, and whom the input lacks. */
export interface UnlistedPerson {
  readonly name: string;
  readonly file: string;
}

export interface Status {
  /** The root package comes first. */
  readonly packages: readonly PackageStatus[];
  readonly unsynced: readonly VersionPlace[];
  /** It is left out if there is nobody. */
  readonly unlisted?: readonly UnlistedPerson[] | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** What a two-way sync would do about the edits of files, in sentences. The JSON output does not have them. */
  readonly edits?: readonly string[] | undefined;
  /** The input, if it has errors and is therefore not used. The JSON output has only those errors. */
  readonly brokenInput?: string | undefined;
}
