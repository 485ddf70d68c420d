// Turns the places of the version into `extra` entries.

import { extname } from 'node:path';
import { attempt } from '../../diagnostics/diagnostic.js';
import { foldersAbove } from '../../drafts/search.js';
import { globIn, nameOf, rawTextPasses, type Store } from '../../drafts/store.js';
import { groupBy } from '../../group-by.js';
import { findValues, parsePattern } from '../../model/pattern.js';
import type { Mention, MentioningFile } from './mentions.js';
import { isProse, type OwnNames } from './names.js';

export interface ExtraEntry {
  readonly files: readonly string[];
  readonly patterns: readonly string[];
  readonly scheme?: 'semver' | 'pep440';
}

/** A mention that is the project's version, and a pattern that reaches it. */
export interface PatternPlace {
  readonly file: string;
  readonly mention: Mention;
  readonly pattern: string;
}

/** How much text a pattern may have before and after its fields. */
const MAX_CONTEXT = { before: 100, after: 40 };
/** A version, a date or a hash changes with a release, and would stop a pattern from matching. */
const CHANGING = /\d+\.\d+|\b(?:19|20)\d\d\b|\b[\da-f]{16,}/gi;

/** A pattern needs a word, so that a reader sees what it is about. The key `"."` stands for the root package. */
const WORD = /[a-z]{3}|"\."/i;
/** More files than this are named by a glob. */
const MAX_LISTED = 8;

/** Gives each mention the shortest pattern that matches only mentions. A mention that has none is left out. */
export function withPatterns({ file, text, mentions }: MentioningFile, names: OwnNames): PatternPlace[] {
  // A pattern that says whose version it is will not match a line that someone adds later.
  const isSpecific = (context: string): boolean =>
    names.occursIn(context) ||
    (!isProse(file) &&
      !context.includes('<version>') &&
      /vers|release|major|minor|patch|micro|number|current/i.test(context));
  let found: { pattern: string; matched: Mention[] }[] = [];
  for (const mention of mentions) {
    if (found.some(({ matched }) => matched.includes(mention))) continue;
    const alike = mentions.filter(({ fields, scheme }) => fields === mention.fields && scheme === mention.scheme);
    for (const pattern of candidates(text, mention, mentions, isSpecific)) {
      const matched = matchesAmong(pattern, text, alike);
      if (!matched?.includes(mention)) continue;
      const addsSomething = (earlier: { matched: Mention[] }): boolean =>
        earlier.matched.some((one) => !matched.includes(one));
      found = [...found.filter(addsSomething), { pattern, matched }];
      break;
    }
  }
  return found.flatMap(({ pattern, matched }) => matched.map((mention) => ({ file, mention, pattern })));
}

/** The mentions that a pattern matches, or `undefined` if it also matches other text. */
function matchesAmong(source: string, text: string, mentions: readonly Mention[]): Mention[] | undefined {
  const pattern = parsePattern(source);
  const count = mentions[0]?.fields.match(/\{/g)?.length;
  if (!pattern || pattern.placeholders.length !== count) return undefined;
  const values = findValues(pattern, text);
  const matched = mentions.filter(({ start, end }) =>
    values.some(
      (value, index) => index % count === 0 && value.start === start && values[index + count - 1]?.end === end,
    ),
  );
  return matched.length * count === values.length ? matched : undefined;
}

/** The patterns for a mention, the best first. Each has whole words only, and enough of them to be understood. */
function candidates(
  text: string,
  mention: Mention,
  all: readonly Mention[],
  isSpecific: (context: string) => boolean,
): string[] {
  const { start, end, fields } = mention;
  if (/^v?$/.test(text.slice(0, start)) && text.slice(end).trim() === '') return [text.slice(0, start) + fields];
  const from = Math.max(0, start - MAX_CONTEXT.before, ...all.map((other) => (other.end <= start ? other.end : 0)));
  const to = Math.min(end + MAX_CONTEXT.after, ...all.map((other) => (other.start >= end ? other.start : text.length)));
  const left = text.slice(from, start).replaceAll('\r', '').split(CHANGING).at(-1) ?? '';
  const right = text.slice(end, to).replaceAll('\r', '').split(CHANGING)[0] ?? '';

  const closing = /^(?:<\/[\w.:-]+>|[-._+]\w+|["'`)\]}/<])?/.exec(right)?.[0] ?? '';
  const starts = [...left.matchAll(/(?:<|["'](?=[\w.@/-]+["']))?(?<![\w-])[\w.][\w.-]*/g)].map(({ index }) =>
    left.slice(index),
  );
  const ends = [...right.matchAll(/\w+>?|\n/g)].map(({ 0: word, index }) => right.slice(0, index + word.length));
  // Without a word before the version, one after it must do.
  const signs = /[^\w\n]*v?$/.exec(left)?.[0] ?? '';
  return (starts.some((before) => WORD.test(before)) ? starts : [signs])
    .flatMap((before) =>
      [closing, ...ends.filter(({ length }) => length > closing.length)].map((after) => ({ before, after })),
    )
    .filter(({ before, after }) => WORD.test(before + after.slice(closing.length)))
    .map(({ before, after }) => ({
      pattern: before + fields + after,
      cost: costOf(before, after, isSpecific(before + after)),
    }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ pattern }) => pattern);
}

/** The cost in characters. Other lines change for their own reasons, and a label mostly precedes the version. */
function costOf(before: string, after: string, isSpecific: boolean): number {
  const lines = (before + after).split('\n').length;
  return 15 * lines + before.length + 4 * after.length + (WORD.test(before) ? 0 : 40) + (isSpecific ? 0 : 55);
}

/** Makes one entry for each set of files with the same patterns. */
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
  // A glob in the top folder would make every sync search the whole project.
  const folder = foldersAbove(first).find((above) => files.every((file) => file.startsWith(`${above}/`)));
  if (files.length <= MAX_LISTED || !folder) return entry;

  const wildcard = `${folder}/**/*${extname(first)}`;
  const patterns = entry.patterns.flatMap((source) => parsePattern(source) ?? []);
  const hasMatch = (text: string): boolean => patterns.some((pattern) => findValues(pattern, text).length > 0);
  const matching = attempt([], () =>
    globIn(store, store.cwd, [wildcard]).filter((path) => rawTextPasses(store, path, hasMatch)),
  );
  const listed = new Set(files);
  const isExact = matching?.length === listed.size && matching.every((path) => listed.has(nameOf(store, path)));
  return isExact ? { ...entry, files: [wildcard] } : entry;
}
