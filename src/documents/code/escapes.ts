import { UNPRINTABLE, unicodeEscape } from '../escape.js';

/** The escapes of one letter that C has passed on to most languages. */
export const CONTROL_ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/**
 * Reads backslash escapes. `pattern` is global, and has what follows the backslash as its group. Nothing if `meaning`
 * does not know one. A line break in a literal is `\n`, whatever the file's line endings are.
 */
export function readEscapes(
  raw: string,
  pattern: RegExp,
  meaning: (sequence: string) => string | undefined,
): string | undefined {
  let isKnown = true;
  const text = raw.replace(/\r\n?/g, '\n').replace(pattern, (_, sequence: string) => {
    const character = meaning(sequence);
    if (character === undefined) isKnown = false;
    return character ?? '';
  });
  return isKnown ? text : undefined;
}

/** The character of an escape such as `u00e9` or `x41`, without its backslash. */
export function hexCharacter(sequence: string): string | undefined {
  const code = /^[uUx][\da-fA-F]{2,}$/.test(sequence) ? Number.parseInt(sequence.slice(1), 16) : Number.NaN;
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** Puts a backslash before the matches of the global `special`, and spells line breaks and tabs with a letter. */
export function backslashed(text: string, special: RegExp): string {
  return text.replace(special, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r').replaceAll('\t', '\\t');
}

/** For a language with `\uXXXX`: as `backslashed`, and no character is left that a person could not see. */
export function escaped(text: string, special: RegExp): string {
  return backslashed(text, special).replace(new RegExp(UNPRINTABLE, 'gu'), unicodeEscape);
}
