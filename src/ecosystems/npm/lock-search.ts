// Every run needs the names of the lock files, and a quick search of them for local packages.

import { withoutV } from '../../model/versions/parts.js';
import type { LockEntry } from '../../packaging/lock-file.js';

export const NPM_LOCK_NAMES = ['package-lock.json', 'npm-shrinkwrap.json'];
export const PNPM_LOCK_NAME = 'pnpm-lock.yaml';

export function npmEntries(text: string): LockEntry[] {
  const version = /^\s*\{\s*(?:"name": ?"[^"]*",\s*)?"version": ?"([^"]*)"/.exec(text)?.[1];
  const start = text.indexOf('"packages":');
  const end = text.search(/\n(?: {2}|\t)"dependencies":/);
  const byFolder =
    start < 0 || (end >= 0 && end < start) ? [] : folderEntries(text.slice(start, end < 0 ? undefined : end));
  return [{ folder: '', version }, ...byFolder];
}

export function bunEntries(text: string): LockEntry[] {
  return folderEntries(text.slice(0, text.indexOf('\n  "packages":')));
}

export function sameWithoutV(a: string, b: string): boolean {
  return withoutV(a) === withoutV(b);
}

/** Finds the entries of a JSON table whose keys are folders, and whose values start with the name and the version. */
function folderEntries(text: string): LockEntry[] {
  const entries = text.matchAll(
    /\n[ \t]*"((?![^"]*node_modules\/)[^"]*)": \{\s*(?:"name": "[^"]*",\s*)?"version": "([^"]*)"/g,
  );
  return Array.from(entries, ([, folder = '', version]) => ({ folder, version }));
}
