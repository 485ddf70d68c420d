import { extname } from 'node:path';
import { attempt } from '../../diagnostics/diagnostic.js';
import { foldersAbove } from '../../drafts/search.js';
import { nameOf, orUnreadable, passes, type Store } from '../../drafts/store.js';
import { glob } from '../../files/glob.js';
import { groupBy } from '../../group-by.js';
import { findValues, parsePattern } from '../../model/pattern.js';
import type { PatternPlace } from './patterns.js';
import type { ExtraEntry } from './setup.js';

/** More files than this are better named by a glob. */
const MAX_LISTED = 8;

/** One entry for each set of files with the same patterns. */
export function toEntries(places: readonly PatternPlace[]): ExtraEntry[] {
  const perFile = [...groupBy(places, ({ file, mention }) => `${mention.scheme} ${file}`).values()].map((group) => {
    const [{ file, mention }] = group;
    return { file, patterns: [...new Set(group.map(({ pattern }) => pattern))], scheme: mention.scheme };
  });
  return [...groupBy(perFile, ({ patterns, scheme }) => JSON.stringify([patterns, scheme])).values()].map((group) => {
    const [{ patterns, scheme }] = group;
    return { files: group.map(({ file }) => file), patterns, ...(scheme && { scheme }) };
  });
}

/** Names many files by one glob, if the patterns match in exactly those of the files that it finds. */
export function withGlob(store: Store, entry: ExtraEntry): ExtraEntry {
  const { files } = entry;
  const [first = ''] = files;
  // At the top, a glob would search everything on each sync.
  const folder = foldersAbove(first).find((above) => files.every((file) => file.startsWith(`${above}/`)));
  if (files.length <= MAX_LISTED || !folder) return entry;

  const wildcard = `${folder}/**/*${extname(first)}`;
  const patterns = entry.patterns.flatMap((source) => parsePattern(source) ?? []);
  const hasMatch = (text: string): boolean => patterns.some((pattern) => findValues(pattern, text).length > 0);
  const matching = attempt([], () =>
    orUnreadable(store, store.cwd, () => glob(store.tree, store.cwd, [wildcard], 'file')).filter((path) =>
      passes(store, path, hasMatch),
    ),
  );
  const listed = new Set(files);
  const isExact = matching?.length === listed.size && matching.every((path) => listed.has(nameOf(store, path)));
  return isExact ? { ...entry, files: [wildcard] } : entry;
}
