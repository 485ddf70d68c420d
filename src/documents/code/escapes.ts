import { UNPRINTABLE, unicodeEscape } from '../escape.js';

/** The one-letter escapes that most languages have taken from C. */
export const CONTROL_ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/**
 * Replaces the backslash escapes in a literal. `pattern` needs the flag `g`, and a group for what follows the
 * backslash. Returns `undefined` if `meaning` does not know an escape. Every line break in the result is `\n`.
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

/** The character that an escape such as `u00e9` or `x41` stands for. The escape is given without its backslash. */
export function hexCharacter(sequence: string): string | undefined {
  const code = /^[uUx][\da-fA-F]{2,}$/.test(sequence) ? Number.parseInt(sequence.slice(1), 16) : Number.NaN;
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** Puts a backslash before each match of `special`, and escapes line breaks and tabs. `special` needs the flag `g`. */
export function backslashed(text: string, special: RegExp): string {
  return text.replace(special, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r').replaceAll('\t', '\\t');
}

/** Like `backslashed`, but also writes invisible characters as `\uXXXX`, for a language that has this escape. */
export function escaped(text: string, special: RegExp): string {
  return backslashed(text, special).replace(new RegExp(UNPRINTABLE, 'gu'), unicodeEscape);
}
