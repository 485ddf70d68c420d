import { type Dirent, readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { disk } from './disk.js';
import { hasCode } from './system-error.js';
import type { FileTree } from './tree.js';

/** A folder that is only passed on the way may be huge, so the first questions about one go to the disk. */
const QUESTIONS_BEFORE_LISTING = 2;

interface Listing {
  readonly entries: ReadonlyMap<string, Dirent>;
  readonly foldedNames: ReadonlySet<string>;
}

type Stat = ReturnType<FileTree['stat']>;

/**
 * The disk as one run reads it: a folder is listed once, and that answers what is in it and where its files really
 * are. It does not see later changes, so a plan is applied to `disk` itself.
 */
export function listedDisk(): FileTree {
  const listings = new Map<string, Listing | undefined>();
  const questions = new Map<string, number>();
  const realPaths = new Map<string, string>();

  function listingOf(folder: string): Listing | undefined {
    if (!listings.has(folder)) listings.set(folder, readListing(folder));
    return listings.get(folder);
  }

  /** Nothing where only the disk knows, as for a link. */
  function entryAt(path: string): Dirent | 'absent' | undefined {
    const cut = path.lastIndexOf(sep);
    const folder = path.slice(0, cut);
    const name = path.slice(cut + 1);
    const known = listings.get(folder);
    if (!known) {
      if (!folder.includes(sep)) return undefined;
      const asked = questions.get(folder) ?? 0;
      questions.set(folder, asked + 1);
      if (asked < QUESTIONS_BEFORE_LISTING) return undefined;
    }
    const listing = known ?? listingOf(folder);
    const entry = listing?.entries.get(name);
    if (entry) return entry.isFile() || entry.isDirectory() ? entry : undefined;
    return listing && isPlain(name) && !listing.foldedNames.has(name.toLowerCase()) ? 'absent' : undefined;
  }

  function stat(path: string): Stat {
    const entry = entryAt(path);
    if (!entry) return disk.stat(path);
    if (entry === 'absent') return undefined;
    if (!entry.isDirectory()) return new ListedFile(path);
    // Who asks about a folder is not just passing it.
    questions.set(path, QUESTIONS_BEFORE_LISTING);
    return { kind: 'folder', size: 0 };
  }

  function realPath(path: string): string {
    let real = realPaths.get(path);
    if (real === undefined) {
      const cut = path.lastIndexOf(sep);
      const folder = entryAt(path) && realPath(path.slice(0, cut));
      // Only the root of a file system ends in a separator.
      if (!folder || folder.endsWith(sep)) real = disk.realPath(path);
      // The same string is cheaper to look up later than an equal one.
      else real = folder === path.slice(0, cut) ? path : folder + path.slice(cut);
      realPaths.set(path, real);
    }
    return real;
  }

  function list(folder: string): string[] {
    const listing = listingOf(folder);
    return listing ? [...listing.entries.keys()] : disk.list(folder);
  }

  return { ...disk, stat, realPath, list };
}

/** A listing has no sizes, and few who ask for a file's kind want one. */
class ListedFile {
  readonly kind = 'file';
  constructor(private readonly path: string) {}
  get size(): number {
    return disk.stat(this.path)?.size ?? 0;
  }
}

/** Nothing for a folder that cannot be listed. Its files may still be there to read, and the disk will say. */
function readListing(folder: string): Listing | undefined {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return {
      entries: new Map(entries.map((entry) => [entry.name, entry])),
      foldedNames: new Set(entries.map(({ name }) => name.toLowerCase())),
    };
  } catch (cause) {
    if (hasCode(cause, 'ENOENT', 'ENOTDIR', 'EACCES', 'EPERM', 'ELOOP', 'ENAMETOOLONG')) return undefined;
    throw cause;
  }
}

/** Some file systems find a file by another case or Unicode form of its name, by `NAME~1`, or with a dot at the end. */
function isPlain(name: string): boolean {
  return /^[\w.@+ -]*[\w@+-]$/.test(name);
}
