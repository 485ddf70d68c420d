import { type Dirent, readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { disk } from './disk.js';
import { hasCode } from './system-error.js';
import type { FileTree } from './tree.js';

/** A parent folder may be huge, so a folder is listed only after this many questions about its entries. */
const QUESTIONS_BEFORE_LISTING = 2;

interface Listing {
  readonly entries: ReadonlyMap<string, Dirent>;
  /** The names that have upper-case letters, converted to lower case. */
  readonly foldedNames: ReadonlySet<string> | undefined;
}

/** What a run knows about a folder. */
interface Folder {
  readonly path: string;
  questions: number;
  /** This is `null` if the folder cannot be listed, and `undefined` if that has not been tried. */
  listing: Listing | null | undefined;
  realPath: string | undefined;
}

/** `undefined` means that the disk must be asked, as for a symbolic link. */
type Entry = Dirent | 'absent' | undefined;

type Stat = ReturnType<FileTree['stat']>;

/**
 * A file tree for one run that lists each folder only once, and answers later questions from that listing. It does not
 * see later changes, so a plan must be applied to `disk` itself.
 */
export function listedDisk(): FileTree {
  const folders = new Map<string, Folder>();
  // Several questions in a row are usually about the same path or folder, so the last answers are kept.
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
    // A folder that is asked about directly will probably be read, so it is listed at the next question.
    folderAt(path).questions = QUESTIONS_BEFORE_LISTING;
    return { kind: 'folder', size: 0 };
  }

  function realPath(path: string): string {
    const known = last?.path === path && last.entry ? undefined : folders.get(path)?.realPath;
    if (known !== undefined) return known;
    const { parent, entry } = lookUp(path);
    if (entry) {
      parent.realPath ??= realPath(parent.path);
      // Returning the same string object makes later look-ups in maps cheaper.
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

/** A listing has no sizes, so the size is read from the disk only if someone asks for it. */
class ListedFile {
  readonly kind = 'file';
  constructor(private readonly path: string) {}
  get size(): number {
    return disk.stat(this.path)?.size ?? 0;
  }
}

/**
 * Returns `null` if the folder cannot be listed. Its files may still be readable, so the disk is then asked directly.
 */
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

/**
 * Whether a name that is not in a listing is certainly absent. Some file systems also find a file by another Unicode
 * form of its name, by `NAME~1`, or with a dot at the end.
 */
function isPlain(name: string): boolean {
  return /^[\w.@+ -]*[\w@+-]$/.test(name);
}
