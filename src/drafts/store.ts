import { attempt, Failure, fail, messageOf } from '../diagnostics/diagnostic.js';
import { locator } from '../diagnostics/place.js';
import type { Syntax } from '../documents/document.js';
import type { Value } from '../documents/value.js';
import { decode } from '../files/encoding.js';
import { glob } from '../files/glob.js';
import { ancestors, childPath, isInside, relativePath } from '../files/paths.js';
import { type FileTree, MAX_FILE_BYTES } from '../files/tree.js';
import { type Draft, isParsed, type TextDraft } from './draft.js';
import { parseText } from './parse.js';

/** The files of one run. Each is read and parsed once, however many packages and targets use it. */
export interface Store {
  readonly tree: FileTree;
  readonly cwd: string;
  /** The top of the project. It is the git work tree or, without git, the folder of the root input. */
  readonly root: string;
  /** Files and folders that the user named on the command line, with links resolved. They may lie anywhere. */
  readonly named: string[];
  /** The files that are open, by their real path. */
  readonly drafts: Map<string, TextDraft>;
}

/** The links in `cwd` must be resolved already. `folder` is the folder of the root input. */
export function createStore(tree: FileTree, cwd: string, folder: string = cwd): Store {
  return { tree, cwd, root: projectRoot(tree, folder), named: [], drafts: new Map() };
}

/** A store for other plans about the same files. It has no claims, but need not parse again what `store` has parsed. */
export function forkStore(store: Store): Store {
  const fork = createStore(store.tree, store.cwd);
  for (const [path, draft] of store.drafts) {
    // A sync starts a blank file from its template.
    if (isParsed(draft) && draft.text.trim()) fork.drafts.set(path, { ...draft, claims: [], overlays: new Map() });
  }
  return fork;
}

/** The git work tree that holds `folder` or, without one, that folder. */
export function projectRoot(tree: FileTree, folder: string): string {
  const real = tree.realPath(folder);
  return ancestors(real).find((ancestor) => tree.stat(childPath(ancestor, '.git'))) ?? real;
}

export function isInGit({ tree, root }: Store): boolean {
  return tree.stat(childPath(root, '.git')) !== undefined;
}

export function nameOf(store: Store, path: string): string {
  return relativePath(store.cwd, path);
}

/** Runs `work`, and turns an error of the system, such as a missing permission or a loop of links, into a Failure. */
export function orUnreadable<Result>(store: Store, path: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof Failure) throw cause;
    const remedy = 'Check the path and its permissions.';
    return fail('unreadable', `It cannot be read: ${messageOf(cause)}`, remedy, { file: nameOf(store, path) });
  }
}

export function kindOf(store: Store, path: string): 'file' | 'folder' | 'other' | undefined {
  return orUnreadable(store, path, () => store.tree.stat(path)?.kind);
}

export function realPathOf(store: Store, path: string): string {
  return orUnreadable(store, path, () => store.tree.realPath(path));
}

/** The names in a folder, or `undefined` if it cannot be listed. */
export function listFolder(store: Store, folder: string): string[] | undefined {
  return attempt([], () => orUnreadable(store, folder, () => store.tree.list(folder)));
}

/** The files, or the folders, that globs match below `folder`. */
export function globIn(
  store: Store,
  folder: string,
  patterns: readonly string[],
  kind: 'file' | 'folder' = 'file',
): string[] {
  return orUnreadable(store, folder, () => glob(store.tree, folder, patterns, kind));
}

/** Lets a path that was given on the command line lie outside the project. */
export function allow(store: Store, path: string): void {
  store.named.push(realPathOf(store, path));
}

export function isAllowed(store: Store, realPath: string): boolean {
  return isInside(store.root, realPath) || store.named.some((named) => isInside(named, realPath));
}

/** Resolves the links in a path, and fails if the result is outside the project. */
export function realPathInProject(store: Store, path: string): string {
  const realPath = realPathOf(store, path);
  if (isAllowed(store, realPath)) return realPath;
  const remedy = 'Keep paths and links inside the project, or name this one on the command line.';
  const message = `The path leads outside the project or into .git: ${realPath}`;
  return fail('outside-project', message, remedy, { file: nameOf(store, path) });
}

/** The text that a missing or blank file starts from. With `always`, it also replaces a file that has content. */
export interface StartingText {
  readonly text: string;
  readonly always?: boolean;
}

/** Opens a file without parsing it. A missing file reads as empty. */
export function openText(store: Store, path: string): TextDraft {
  const realPath = realPathInProject(store, path);
  const draft = store.drafts.get(realPath) ?? load(store, path, realPath);
  store.drafts.set(realPath, draft);
  return draft;
}

/** Opens and parses a file. */
export function open(store: Store, path: string, family: Syntax, template?: StartingText): Draft {
  let draft = openText(store, path);
  if (isParsed(draft)) return draft;
  const syntax = family.forFile?.(path) ?? family;
  if (template && (template.always || draft.text.trim() === '')) {
    draft = { ...draft, text: template.text, discarded: draft.bytes && dataToDiscard(draft, syntax) };
    store.drafts.set(draft.realPath, draft);
  }
  return Object.assign(draft, { document: parseText(draft, syntax), syntax });
}

/** Opens and parses a file, if it exists and its raw text passes `test`. */
export function openIfPresent(
  store: Store,
  path: string,
  syntax: Syntax,
  test?: (text: string) => boolean,
): Draft | undefined {
  return kindOf(store, path) === 'file' && rawTextPasses(store, path, test) ? open(store, path, syntax) : undefined;
}

/**
 * Whether the text of an existing file passes `test`, or there is no test. The file is not decoded, so any encoding
 * works, but the test can rely only on ASCII.
 */
export function rawTextPasses(store: Store, path: string, test: ((text: string) => boolean) | undefined): boolean {
  return !test || test(asciiText(store, path));
}

function asciiText(store: Store, path: string): string {
  const realPath = realPathInProject(store, path);
  const known = store.drafts.get(realPath)?.bytes;
  const bytes = known ?? orUnreadable(store, path, () => readBytes(store.tree, realPath, nameOf(store, path))) ?? [];
  // Without the byte-order mark and the zero bytes of UTF-16, ASCII looks the same in every encoding.
  return Buffer.from(bytes)
    .toString('latin1')
    .replaceAll('\0', '')
    .replace(/^[\x80-\xff]+/, '');
}

/**
 * Reads a file that will not be edited. It gives `undefined` if the project has no such file, and only the ASCII of a
 * file that cannot be decoded.
 */
export function peekText(store: Store, path: string): string | undefined {
  if (kindOf(store, path) !== 'file' || !isAllowed(store, realPathOf(store, path))) return undefined;
  return attempt([], () => openText(store, path).text) ?? asciiText(store, path);
}

/** A file that is replaced as a whole may be broken, and then counts as empty. */
function dataToDiscard(draft: TextDraft, syntax: Syntax): Value {
  return attempt([], () => parseText(draft, syntax).data) ?? {};
}

function load(store: Store, path: string, realPath: string): TextDraft {
  const name = nameOf(store, path);
  const bytes = orUnreadable(store, path, () => readBytes(store.tree, realPath, name));
  const { text, encode } = decode(bytes ?? new Uint8Array(), name);
  return { path, realPath, name, bytes, text, encode, locate: locator(name, text), claims: [], overlays: new Map() };
}

function readBytes(tree: FileTree, path: string, file: string): Uint8Array | undefined {
  const stats = tree.stat(path);
  if (!stats) return undefined;
  if (stats.kind !== 'file') fail('unreadable', 'It is not a regular file.', 'Name a file.', { file });
  const bytes = tree.read(path, MAX_FILE_BYTES);
  if (bytes.length > MAX_FILE_BYTES) {
    fail('too-large', 'The file is larger than 32 MB.', 'Make it smaller, or switch its target off.', { file });
  }
  return bytes;
}
