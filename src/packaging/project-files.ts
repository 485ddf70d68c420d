import { dirname, join } from 'node:path';
import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Syntax } from '../documents/document.js';
import type { Value } from '../documents/value.js';
import { wantedData } from '../drafts/claims.js';
import { type Draft, isParsed, type TextDraft } from '../drafts/draft.js';
import { openOverlay, overlaidText, overlayEdits } from '../drafts/overlay.js';
import { globIn, isAllowed, kindOf, open, openText, orUnreadable, realPathOf, type Store } from '../drafts/store.js';
import { lenientText } from '../files/encoding.js';
import { isInside, withForwardSlashes } from '../files/paths.js';
import type { Project } from '../model/project.js';
import type { Row, Workspace } from '../rows/target.js';

/** A value before the sync and after it. */
export interface Sides<Content> {
  readonly before: Content;
  readonly after: Content;
}

export type Side = keyof Sides<unknown>;

/** A file that a package manager reads. `after` includes the claims that were made before its first use. */
export interface Manifest extends Sides<Value> {
  readonly draft: Draft;
  /** The folder of the file, with symbolic links resolved. */
  readonly folder: string;
}

/** Gives an ecosystem access to the files of the project. */
export interface ProjectFiles {
  readonly store: Store;
  /** The manifests that were found by a search of the whole work tree. It is empty if there was no search. */
  readonly found: readonly string[];
  /** Collects the diagnostics of broken files by path. If this is not given, a broken file throws instead. */
  readonly broken?: Map<string, Diagnostic[]>;
  /** Each manifest is stored under the requested path and under its real path, so one file is always one object. */
  readonly manifests: Map<string, Manifest | undefined>;
}

export function projectFiles(
  store: Store,
  options: Partial<Pick<ProjectFiles, 'found' | 'broken'>> = {},
): ProjectFiles {
  return { store, found: [], manifests: new Map(), ...options };
}

/** A file as a manifest, with access to the other files of its workspace. A broken one among them counts as absent. */
export function manifestIn({ store, draft }: Workspace): { manifest: Manifest; files: ProjectFiles } {
  const files = projectFiles(store, { broken: new Map() });
  return { manifest: manifestOf(files, draft), files };
}

/** A row for a version that the file inherits. The file itself has no version to read or to write. */
export function inheritedVersionRow(
  syncInWorkspace: NonNullable<Row['syncInWorkspace']>,
  { isLate = false } = {},
): Row {
  return { field: 'version', isLate, read: (): Project => ({}), sync: (): void => undefined, syncInWorkspace };
}

export function sidesOf<Content>(read: (side: Side) => Content): Sides<Content> {
  return { before: read('before'), after: read('after') };
}

export function differs({ before, after }: Sides<string | undefined>): boolean {
  return before !== after;
}

/** Whether an input syncs this file, even if nothing changes in it. */
export function isSynced({ draft }: Manifest): boolean {
  return draft.claims.length > 0 || [...draft.overlays.values()].some(({ claims }) => claims.length > 0);
}

/** Whether the claims made so far change the file. */
export function isEdited(draft: TextDraft): boolean {
  return (isParsed(draft) && wantedData(draft) !== draft.document.data) || overlayEdits(draft).length > 0;
}

/** Whether a file exists and lies in the project. A workspace may have members outside, and we must not change them. */
export function isProjectFile(store: Store, path: string): boolean {
  return kindOf(store, path) === 'file' && isAllowed(store, realPathOf(store, path));
}

function ifReadable<Result>({ broken }: ProjectFiles, path: string, read: () => Result): Result | undefined {
  if (!broken) return read();
  const problems: Diagnostic[] = [];
  const result = attempt(problems, read);
  if (problems.length > 0) broken.set(path, problems);
  return result;
}

export function hasFile(files: ProjectFiles, path: string): boolean {
  return ifReadable(files, path, () => isProjectFile(files.store, path)) ?? false;
}

export function manifestAt(files: ProjectFiles, path: string, syntax: Syntax): Manifest | undefined {
  const { store, manifests } = files;
  const read = (): Manifest | undefined =>
    isProjectFile(store, path) ? manifestOf(files, open(store, path, syntax)) : undefined;
  if (!manifests.has(path)) manifests.set(path, ifReadable(files, path, read));
  return manifests.get(path);
}

export function manifestOf({ manifests }: ProjectFiles, draft: Draft): Manifest {
  const manifest = manifests.get(draft.realPath) ?? {
    draft,
    folder: dirname(draft.realPath),
    before: draft.document.data,
    after: wantedData(draft),
  };
  manifests.set(draft.realPath, manifest);
  return manifest;
}

/** Reads a file as an overlay with `syntax`. The file itself does not need a syntax. */
export function overlayAt(files: ProjectFiles, path: string, key: string, syntax: Syntax): Draft | undefined {
  return hasFile(files, path)
    ? ifReadable(files, path, () => openOverlay(openText(files.store, path), key, syntax))
    : undefined;
}

/** The text of a file for a quick search. It is not validated, and does not become a part of the plan. */
export function searchableText(files: ProjectFiles, path: string): string | undefined {
  const { store } = files;
  if (!hasFile(files, path)) return undefined;
  const read = (): string => orUnreadable(store, path, () => lenientText(store.tree.read(path)));
  return store.drafts.get(path)?.text ?? ifReadable(files, path, read);
}

/** The text of a file that is already open, before and after the edits that patterns make in it. */
export function openedText({ store }: ProjectFiles, path: string): Sides<string> | undefined {
  const draft = store.drafts.get(path);
  return draft && { before: draft.text, after: overlaidText(draft) };
}

/** `folder` and its parents, up to the root of the project. */
export function foldersUpFrom({ store }: ProjectFiles, folder: string): string[] {
  if (!isInside(store.root, folder)) return [folder];
  const folders = [folder];
  for (let above = folder; above.length > store.root.length; folders.push(above)) above = dirname(above);
  return folders;
}

export function namesIn(files: ProjectFiles, folder: string): string[] {
  const { store } = files;
  return ifReadable(files, folder, () => orUnreadable(store, folder, () => store.tree.list(folder))) ?? [];
}

/** The files called `name` in the folders that `patterns` match. */
export function filesMatching(files: ProjectFiles, root: string, patterns: readonly string[], name: string): string[] {
  const find = (): string[] => globIn(files.store, root, patterns.map(withForwardSlashes), 'folder');
  const folders = ifReadable(files, root, find) ?? [];
  return folders.map((folder) => join(folder, name)).filter((path) => hasFile(files, path));
}
