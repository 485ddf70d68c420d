import type { Range } from '../documents/layout/source.js';

/**
 * A list that a file holds as one text. It keeps the separators, so that it can be written with the same punctuation.
 */
export interface TextList {
  readonly items: readonly string[];
  /** The text before each item, and the text after the last item. */
  readonly gaps: readonly string[];
}

/** The ranges of all matches of a pattern. The pattern must have the flag `g`. */
export function spansOf(text: string, pattern: RegExp): Range[] {
  return [...text.matchAll(pattern)].map(({ index, 0: match }) => ({ start: index, end: index + match.length }));
}

export function listIn(text: string, items: readonly Range[]): TextList {
  return {
    items: items.map(({ start, end }) => text.slice(start, end)),
    gaps: [...items, undefined].map((item, index) => text.slice(items[index - 1]?.end ?? 0, item?.start)),
  };
}

/** Splits a text at commas and line breaks. */
export function commaList(text: string): TextList {
  return listIn(text, spansOf(text, /[^\s,](?:[^,\n]*[^\s,])?/g));
}

/** Writes the list with other items and the old separators. `usual` is used if the old text has no separator. */
export function joinList({ items, gaps }: TextList, wanted: readonly string[], usual: string): string {
  if (items.length === 0 || wanted.length === 0) return wanted.join(usual);
  const between = gaps.slice(1, -1);
  // The `and` of `A, B and C` stays before the last item.
  const conjunction = /and|&/.test(between.at(-1) ?? '') ? between.pop() : undefined;
  const gapBefore = (index: number): string =>
    (index === wanted.length - 1 ? conjunction : undefined) ?? between[index - 1] ?? between.at(-1) ?? usual;
  return gaps[0] + wanted.map((item, index) => (index === 0 ? item : gapBefore(index) + item)).join('') + gaps.at(-1);
}
