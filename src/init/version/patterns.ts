import { findValues, parsePattern } from '../../model/pattern.js';
import { isProse } from './files.js';
import type { Mention, MentioningFile } from './mentions.js';
import type { OwnNames } from './names.js';

/** A mention that is the project's version, and a pattern that reaches it. */
export interface PatternPlace {
  readonly file: string;
  readonly mention: Mention;
  readonly pattern: string;
}

/** How much text a pattern may have before and after its fields. */
const MAX_CONTEXT = { before: 100, after: 40 };
/** What changes with a release, and so would stop a pattern from matching: a version, a date or a hash. */
const CHANGING = /\d+\.\d+|\b(?:19|20)\d\d\b|\b[\da-f]{16,}/gi;

/** Enough for a reader to see what a pattern is about. "." is release-please's key for the root package. */
const WORD = /[a-z]{3}|"\."/i;

/** Gives each of the file's mentions the shortest pattern that matches none but them. One without is left out. */
export function withPatterns({ file, text, mentions }: MentioningFile, names: OwnNames): PatternPlace[] {
  // A pattern that says whose version it is will not match a line that someone adds later.
  const isTelling = (context: string): boolean =>
    names.occursIn(context) ||
    (!isProse(file) &&
      !context.includes('<version>') &&
      /vers|release|major|minor|patch|micro|number|current/i.test(context));
  let found: { pattern: string; matched: Mention[] }[] = [];
  for (const mention of mentions) {
    if (found.some(({ matched }) => matched.includes(mention))) continue;
    const alike = mentions.filter(({ fields, scheme }) => fields === mention.fields && scheme === mention.scheme);
    for (const pattern of candidates(text, mention, mentions, isTelling)) {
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

/** The mentions that a pattern matches. Nothing if it matches anything else. */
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

/** The patterns for a mention, shortest first. Each has whole words only, and enough of them to be understood. */
function candidates(
  text: string,
  mention: Mention,
  all: readonly Mention[],
  isTelling: (context: string) => boolean,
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
      cost: costOf(before, after) + (isTelling(before + after) ? 0 : 55),
    }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ pattern }) => pattern);
}

/** Other lines change for reasons of their own, and what names a version mostly stands before it. */
function costOf(before: string, after: string): number {
  const lines = (before + after).split('\n').length;
  return 15 * lines + before.length + 4 * after.length + (WORD.test(before) ? 0 : 40);
}
