import type { Place } from './diagnostic.js';

/** Turns offsets in a text into places. The lines are indexed once, on first use. */
export function locator(file: string, text: string): (offset: number) => Place {
  let starts: number[] | undefined;
  return (offset: number): Place => {
    starts ??= lineStarts(text);
    const index = lineIndex(starts, offset);
    const start = starts[index] ?? 0;
    const excerpt = text.slice(start, starts[index + 1]).replace(/\r?\n?$/, '');
    return { file, line: index + 1, column: offset - start + 1, excerpt };
  };
}

export function lineStarts(text: string): number[] {
  const starts = [0];
  // `test` makes no match object, which counts in a lock file of megabytes.
  for (const lineBreak = /\r\n?|\n/g; lineBreak.test(text); ) starts.push(lineBreak.lastIndex);
  return starts;
}

/** The line, from 0, that has `offset`. */
export function lineIndex(starts: readonly number[], offset: number): number {
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
