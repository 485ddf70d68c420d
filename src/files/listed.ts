import { type Dirent, readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { disk } from './disk.js';
import { hasCode } from './system-error.js';
import type { FileTree } from './tree.js';

/** A folder that is only passed on the way may be huge, so the first questions about one go to the disk. */
const QUESTIONS_BEFORE_LISTING = 2;

interface Listing {
  readonly entries: ReadonlyMap<string, Dirent>;
  /** The names that are not in lower case, in lower case. */
  readonly foldedNames: ReadonlySet<string> | undefined;
}

/** What a run knows of a folder. */
interface Folder {
  readonly path: string;
  questions: number;
  /** `null` if it cannot be listed. */
  listing: Listing | null | undefined;
  realPath: string | undefined;
}

/** Nothing where only the disk knows, as for a link. */
type Entry = Dirent | 'absent' | undefined;

type Stat = ReturnType<FileTree['stat']>;

/**
 * The disk as one run reads it: a folder is listed once, and that answers what is in it and where its files really
 * are. It does not see later changes, so a plan is applied to `disk` itself.
 */
export function listedDisk(): FileTree {
  const folders = new Map<string, Folder>();
  // Questions come in a row about one path, and about one folder. To compare a path is cheaper than to look it up.
  let lastFolder: Folder | undefined;
  let last: { readonly path: string; readonly parent: Folder; readonly entry: Entry } | undefined;

  function folderAt(path: string): Folder {
    let folder = folders.get(path);
    if (!folder) {
      folder = { path, questions: 0, listing: undefined, realPath: undefined };
      folders.set(path, folder);
    }
    return folder;
  }

  function parentOf(path: string): Folder {
    const known = lastFolder?.path ?? '';
    const isSibling = path[known.length] === sep && !path.includes(sep, known.length + 1) && path.startsWith(known);
    if (!lastFolder || !isSibling) lastFolder = folderAt(path.slice(0, Math.max(0, path.lastIndexOf(sep))));
    return lastFolder;
  }

  function lookUp(path: string): NonNullable<typeof last> {
    if (last?.path !== path || !last.entry) {
      const parent = parentOf(path);
      last = { path, parent, entry: entryIn(parent, path.slice(parent.path.length + 1)) };
    }
    return last;
  }

  function stat(path: string): Stat {
    const { entry } = lookUp(path);
    if (!entry) return disk.stat(path);
    if (entry === 'absent') return undefined;
    if (!entry.isDirectory()) return new ListedFile(path);
    // Who asks about a folder is not just passing it.
    folderAt(path).questions = QUESTIONS_BEFORE_LISTING;
    return { kind: 'folder', size: 0 };
  }

  function realPath(path: string): string {
    const known = last?.path === path && last.entry ? undefined : folders.get(path)?.realPath;
    if (known !== undefined) return known;
    const { parent, entry } = lookUp(path);
    if (entry) {
      parent.realPath ??= realPath(parent.path);
      // The same string is cheaper to look up later than an equal one.
      if (parent.realPath === parent.path) return path;
      // Only the root of a file system ends in a separator.
      if (!parent.realPath.endsWith(sep)) return parent.realPath + path.slice(parent.path.length);
    }
    const own = folderAt(path);
    own.questions = QUESTIONS_BEFORE_LISTING;
    own.realPath ??= disk.realPath(path);
    return own.realPath;
  }

  function list(path: string): string[] {
    const listing = listingOf(folderAt(path));
    return listing ? [...listing.entries.keys()] : disk.list(path);
  }

  return { ...disk, stat, realPath, list };
}

function listingOf(folder: Folder): Listing | null {
  if (folder.listing === undefined) folder.listing = readListing(folder.path);
  return folder.listing;
}

function entryIn(folder: Folder, name: string): Entry {
  if (!folder.listing && (!folder.path.includes(sep) || folder.questions++ < QUESTIONS_BEFORE_LISTING))
    return undefined;
  const listing = listingOf(folder);
  if (!listing) return undefined;
  const entry = listing.entries.get(name);
  if (entry) return entry.isFile() || entry.isDirectory() ? entry : undefined;
  const folded = name.toLowerCase();
  return isPlain(name) && !listing.entries.has(folded) && !listing.foldedNames?.has(folded) ? 'absent' : undefined;
}

/** A listing has no sizes, and few who ask for a file's kind want one. */
class ListedFile {
  readonly kind = 'file';
  constructor(private readonly path: string) {}
  get size(): number {
    return disk.stat(this.path)?.size ?? 0;
  }
}

/** The files of a folder that cannot be listed may still be there to read, and the disk will say. */
function readListing(folder: string): Listing | null {
  try {
    const entries = new Map<string, Dirent>();
    let foldedNames: Set<string> | undefined;
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      entries.set(entry.name, entry);
      const folded = entry.name.toLowerCase();
      if (folded !== entry.name) foldedNames = (foldedNames ?? new Set<string>()).add(folded);
    }
    return { entries, foldedNames };
  } catch (cause) {
    if (hasCode(cause, 'ENOENT', 'ENOTDIR', 'EACCES', 'EPERM', 'ELOOP', 'ENAMETOOLONG')) return null;
    throw cause;
  }
}

/** Some file systems find a file by another case or Unicode form of its name, by `NAME~1`, or with a dot at the end. */
function isPlain(name: string): boolean {
  return /^[\w.@+ -]*[\w@+-]$/.test(name);
}
