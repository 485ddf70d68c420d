/** The only way to files. Paths are absolute. A method that cannot do its work throws. */
export interface FileTree {
  /** What is at `path`, following links. */
  stat(path: string): { readonly kind: 'file' | 'folder' | 'other'; readonly size: number } | undefined;
  /** Of a file that is longer than `limit`, the end may be missing. The result is longer than `limit` all the same. */
  read(path: string, limit?: number): Uint8Array;
  /** The names in a folder. */
  list(folder: string): string[];
  /** `path` with all links resolved. It need not exist. */
  realPath(path: string): string;
  /** Prepares a write, with the folders that it needs, and leaves `path` as it is until the commit. */
  stage(path: string, bytes: Uint8Array): StagedWrite;
  remove(path: string): void;
  /** For a tree that other processes share: the sole right to write below `root`, if that can be had there. */
  lock?(root: string): WriteLock | undefined;
}

/** What has become of the write of a run that was killed. */
export type Recovery = 'completed' | 'discarded';

/** It also keeps what the next run needs to know if this one is killed. */
export interface WriteLock {
  /** Set if a killed run had the lock before. */
  readonly recovery: Recovery | undefined;
  /** Names the files that are about to be staged. */
  announce(files: readonly Replacement[]): void;
  /** Says that all of them are staged, and about to be committed. */
  markStaged(): void;
  release(): void;
}

export interface Replacement {
  readonly path: string;
  /** Nothing for a new file. */
  readonly before: Uint8Array | undefined;
}

export interface StagedWrite {
  /** Replaces the content in one step. */
  commit(): void;
  /** Removes what staging made and no file needs. */
  discard(): void;
}

/** No larger file is read, from a tree or from an archive. */
export const MAX_FILE_BYTES = 32 * 1024 * 1024;
