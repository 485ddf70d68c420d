import { posix } from 'node:path';
import { fail } from '../diagnostics/diagnostic.js';
import { withForwardSlashes } from '../files/paths.js';
import { MAX_FILE_BYTES } from '../files/tree.js';

/** The limit for the total size of all members that are held in memory. */
const LARGEST_TOTAL = 8 * MAX_FILE_BYTES;
export const MOST_MEMBERS = 500_000;

export interface ArchiveMember {
  /** For a link, the path in the archive that it points to. */
  readonly link?: string;
  readonly size: number;
  /** The content is missing if the member was not wanted, or is too large. */
  readonly bytes?: Uint8Array;
}

/** The files and links in an archive, by path. */
export type Members = ReadonlyMap<string, ArchiveMember>;

/** Decides from the header of a member whether it is unpacked. */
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

/** Normalises the path of a member. `..` is harmless here, because nothing is ever written to such a path. */
export function memberPath(name: string): string {
  return posix.normalize(withForwardSlashes(name)).replace(/^\/+/, '');
}

export function linkTarget(path: string, target: string): string {
  return posix.join(posix.dirname(path), target);
}
