import type { Place } from './diagnostic.js';

/** Makes a function that turns an offset in `text` into a line and column. The lines are indexed on first use. */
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
  // Unlike `exec`, `test` creates no match object. That matters in a lock file of several megabytes.
  for (const lineBreak = /\r\n?|\n/g; lineBreak.test(text); ) starts.push(lineBreak.lastIndex);
  return starts;
}

/** The index of the line that contains `offset`, counted from 0. */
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
