import { posix } from 'node:path';
import { fail } from '../diagnostics/diagnostic.js';
import { withForwardSlashes } from '../files/paths.js';
import { MAX_FILE_BYTES } from '../files/tree.js';

/** For all members that are held in memory. */
const LARGEST_TOTAL = 8 * MAX_FILE_BYTES;
export const MOST_MEMBERS = 500_000;

export interface ArchiveMember {
  /** Where it leads in the archive, if it is a link. */
  readonly link?: string;
  readonly size: number;
  /** Nothing if it was not wanted, or is too large. */
  readonly bytes?: Uint8Array;
}

/** The files and links in an archive, by path. */
export type Members = ReadonlyMap<string, ArchiveMember>;

/** Decides by the header whether a member is unpacked. */
export type Selector = (path: string, size: number) => boolean;

export function selector(isWanted: (path: string) => boolean, file: string): Selector {
  let total = 0;
  return (path: string, size: number): boolean => {
    if (!isWanted(path) || size > MAX_FILE_BYTES) return false;
    total += size;
    return total <= LARGEST_TOTAL || tooLarge('Its metadata files unpack to more than 256 MB.', file);
  };
}

export function tooLarge(message: string, file: string): never {
  return fail('too-large', message, 'Check what the build has put into the archive.', { file });
}

/** Without `./`, and with forward slashes. Nothing is written by such a path, so `..` does no harm. */
export function memberPath(name: string): string {
  return posix.normalize(withForwardSlashes(name)).replace(/^\/+/, '');
}

export function linkTarget(path: string, target: string): string {
  return posix.join(posix.dirname(path), target);
}
