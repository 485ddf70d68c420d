import { stripVTControlCharacters } from 'node:util';
import { widthOf } from '../../status/text/layout.js';

/** A word with the spaces before it. Text in backticks counts as one word, so that a command can still be copied. */
const WORD = / *(?:`[^`]*`|[^ ])+/g;

/**
 * Breaks a line between words, so that each part fits into `width` columns. The parts after the first start with
 * `indent`. A word that is too long for any line stays whole. Without a width, nothing is broken.
 */
export function wrap(text: string, width: number | undefined, indent = ''): string[] {
  if (width === undefined) return [text];
  const done: string[] = [];
  let line = '';
  for (const word of text.match(WORD) ?? []) {
    if (line === '' || widthOf(stripVTControlCharacters(line + word)) <= width) line += word;
    else {
      done.push(line);
      line = indent + word.trimStart();
    }
  }
  return [...done, line];
}
