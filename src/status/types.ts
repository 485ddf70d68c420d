import type { Diagnostic } from '../diagnostics/diagnostic.js';

// What `status --format json` prints. Paths start at the working folder.

export const STATES = ['in-sync', 'different', 'absent', 'skipped'] as const;
export type State = (typeof STATES)[number];

/** One field in one file. */
export interface Cell {
  readonly field: string;
  readonly state: State;
  /** What the file has. A list is joined with commas. */
  readonly found?: string | undefined;
  /** What the input has or, without one, the other files. Only where the file has something else, or nothing. */
  readonly wanted?: string | undefined;
  /** For a list: who or what is missing, in excess or different. */
  readonly details?: readonly string[] | undefined;
  /** The file that the value is in, if the manifest only points to it. */
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

export interface FileStatus {
  readonly path: string;
  /** The id of its target. None for a file in `extra`, and for one that follows a change. */
  readonly target?: string | undefined;
  /** False for a file that a sync would create. */
  readonly exists: boolean;
  readonly fields: readonly Cell[];
}

export interface PackageStatus {
  readonly folder: string;
  readonly name: string | undefined;
  readonly version: string | undefined;
  /** Without an input: the file or tag that the version is taken from. */
  readonly versionSource?: string | undefined;
  /** The input that its values come from. Nothing if its files are compared with each other. */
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

export interface Status {
  /** The root first. */
  readonly packages: readonly PackageStatus[];
  readonly unsynced: readonly VersionPlace[];
  readonly diagnostics: readonly Diagnostic[];
}
