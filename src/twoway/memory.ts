// git knows only what was committed. To tell its own uncommitted changes from someone's edit, somesy keeps the synced
// files as its last few runs left them. They are kept in the folder `somesy` inside `.git`. If that is lost, a doubtful
// case becomes a conflict.

import { join, resolve } from 'node:path';
import { disk } from '../files/disk.js';
import { commitNamed } from '../files/history.js';
import { relativePath } from '../files/paths.js';
import { hasCode, ifPresent, statIfPresent } from '../files/system-error.js';
import { versionFileOf } from '../input/package.js';
import type { Content, SyncPlan } from '../sync/plan.js';
import type { Files } from './pending.js';

interface RememberedFile {
  /** Its bytes, as Latin-1. */
  readonly text: string;
  /** Shows whether anything has written the file since. */
  readonly stamp: string | undefined;
  /** The commit that was checked out. A run that writes nothing does not ask git, and leaves the earlier one here. */
  readonly commit?: string | undefined;
  /** It is set if the file had someone's edit in it, and has the fields in which the input could not follow that. */
  readonly pinned?: readonly string[] | undefined;
}

/** The inputs and synced files after one run, by real path. */
export type Snapshot = Readonly<Record<string, RememberedFile | undefined>>;

/**
 * This many earlier runs are kept, because a stash, or a hook that sees only what is staged, brings back the state of
 * an earlier run.
 */
const MOST_EARLIER = 4;

/** In a linked work tree or a submodule, `.git` is a file that names the folder. Each work tree has its own. */
function folderOf(root: string): string | undefined {
  const dotGit = join(root, '.git');
  const kind = disk.stat(dotGit)?.kind;
  const linked = kind === 'file' ? /^gitdir: (.+)/.exec(Buffer.from(disk.read(dotGit)).toString())?.[1] : undefined;
  const gitFolder = kind === 'folder' ? dotGit : linked && resolve(root, linked.trim());
  return gitFolder && disk.stat(gitFolder) ? join(gitFolder, 'somesy') : undefined;
}

/** The stored paths are relative, because the work tree may be renamed, or mounted elsewhere in a container. */
function withPaths(snapshot: Snapshot, convert: (path: string) => string): Snapshot {
  return Object.fromEntries(Object.entries({ ...snapshot }).map(([path, file]) => [convert(path), file]));
}

function load(root: string, name: 'last' | 'earlier'): Snapshot[] {
  const folder = folderOf(root);
  try {
    const bytes = folder && ifPresent(() => disk.read(join(folder, `${name}.json`)));
    const snapshots: unknown = bytes ? JSON.parse(Buffer.from(bytes).toString()) : [];
    return Array.isArray(snapshots) ? snapshots.map((each) => withPaths(each, (path) => resolve(root, path))) : [];
  } catch (cause) {
    // A damaged memory, or one of another user, is as good as none.
    if (cause instanceof SyntaxError || hasCode(cause, 'EACCES', 'EPERM')) return [];
    throw cause;
  }
}

/** The newest comes first. */
export function loadSnapshots(root: string): Snapshot[] {
  return [...load(root, 'last'), ...load(root, 'earlier')];
}

export function rememberedFiles(snapshot: Snapshot): Files {
  return new Map(Object.entries(snapshot).map(([path, file]) => [path, Buffer.from(file?.text ?? '', 'latin1')]));
}

function stampOf(path: string): string | undefined {
  const stats = statIfPresent(path);
  return stats && `${stats.mtimeMs} ${stats.size} ${stats.ino}`;
}

/** Whether nothing has written the file since that run. */
export function isUntouched(snapshot: Snapshot, path: string): boolean {
  const stamp = snapshot[path]?.stamp;
  return stamp !== undefined && stamp === stampOf(path);
}

/** The inputs, the synced files and the files that hold a version, but no lock files. */
function contentsOf({ contents, packages = [] }: SyncPlan): Content[] {
  const sources = new Set(packages.flatMap((owner) => [owner.input?.draft.realPath, versionFileOf(owner)]));
  return contents.filter(({ isSynced, realPath }) => isSynced || sources.has(realPath));
}

function textOf({ before, after }: Content): string | undefined {
  const bytes = after ?? before;
  return bytes && Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

function isIn(snapshot: Snapshot | undefined, contents: readonly Content[]): boolean {
  return contents.every((content) => snapshot?.[content.realPath]?.text === textOf(content));
}

/** Whether the last run left the files just as this plan would. */
export function isRemembered(plan: SyncPlan): boolean {
  return plan.root !== undefined && isIn(load(plan.root, 'last')[0], contentsOf(plan));
}

/**
 * Remembers the files as a sync has just left them. Nothing is saved if the sync has neither written a file nor looked
 * for edits.
 */
export function remember(plan: SyncPlan): void {
  const { root, packages, contents, editedFiles } = plan;
  const hasNews = editedFiles !== undefined || contents.some(({ after }) => after);
  if (root !== undefined && packages && hasNews) rememberFiles(root, contentsOf(plan), editedFiles);
}

export function rememberFiles(root: string, contents: readonly Content[], edited?: SyncPlan['editedFiles']): void {
  const folder = folderOf(root);
  const [last] = load(root, 'last');
  const hasWritten = contents.some(({ after }) => after);
  if (!folder || (!hasWritten && isIn(last, contents))) return;
  const head = hasWritten ? commitNamed(root, 'HEAD') : undefined;

  // A run in one package sees only some of the files, so the others keep their entries for as long as they exist.
  const snapshot = Object.fromEntries(Object.entries(last ?? {}).filter(([path]) => disk.stat(path)));
  for (const content of contents) {
    const [path, text] = [content.realPath, textOf(content)];
    const pinned = edited?.get(path);
    const isAsBefore = !pinned && !content.after && last?.[path]?.text === text;
    const commit = head ?? last?.[path]?.commit;
    if (text !== undefined && !isAsBefore) snapshot[path] = { text, stamp: stampOf(path), commit, pinned };
  }
  if (last) save(root, join(folder, 'earlier.json'), [last, ...load(root, 'earlier')].slice(0, MOST_EARLIER));
  save(root, join(folder, 'last.json'), [snapshot]);
}

function save(root: string, path: string, snapshots: readonly Snapshot[]): void {
  const stored = snapshots.map((snapshot) => withPaths(snapshot, (file) => relativePath(root, file)));
  try {
    disk.stage(path, Buffer.from(JSON.stringify(stored))).commit();
  } catch (cause) {
    // The files are written by now, and a `.git` that cannot be written to must not make that a failure.
    if (!hasCode(cause, 'EACCES', 'EPERM', 'EROFS', 'ENOSPC', 'EDQUOT', 'EBUSY')) throw cause;
  }
}
