/**
 * All access to the files of a project goes through this interface. Paths are absolute, and a method throws if it
 * fails.
 */
export interface FileTree {
  /** Describes what is at `path`. Symbolic links are followed. */
  stat(path: string): { readonly kind: 'file' | 'folder' | 'other'; readonly size: number } | undefined;
  /** A file that is longer than `limit` may be cut short. The result is then still longer than `limit`. */
  read(path: string, limit?: number): Uint8Array;
  /** The names in a folder. */
  list(folder: string): string[];
  /** Resolves all symbolic links in `path`. The file does not need to exist. */
  realPath(path: string): string;
  /** Prepares a write and creates the folders that it needs. The file itself is unchanged until the commit. */
  stage(path: string, bytes: Uint8Array): StagedWrite;
  remove(path: string): void;
  /** Takes the exclusive right to write below `root`, in a tree that other processes share. It may not be available. */
  lock?(root: string): WriteLock | undefined;
}

/** What was done with the write of a run that was killed. */
export type Recovery = 'completed' | 'discarded';

/** The lock also records what the next run needs to know if this run is killed. */
export interface WriteLock {
  /** This is set if a killed run had the lock before. */
  readonly recovery: Recovery | undefined;
  /** Names the files that are about to be staged. */
  announce(files: readonly Replacement[]): void;
  /** Records that all files are staged, and are about to be committed. */
  markStaged(): void;
  release(): void;
}

export interface Replacement {
  readonly path: string;
  /** The old content. It is `undefined` for a new file. */
  readonly before: Uint8Array | undefined;
}

export interface StagedWrite {
  /** Replaces the content in one step. */
  commit(): void;
  /** Removes the temporary file, and the folders that were created only for it. */
  discard(): void;
}

/** A larger file is never read, neither from a file tree nor from an archive. */
export const MAX_FILE_BYTES = 32 * 1024 * 1024;
