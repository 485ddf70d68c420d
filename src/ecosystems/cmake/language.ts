import { backslashed, CONTROL_ESCAPES, readEscapes } from '../../documents/code/escapes.js';
import type { Language, Quote, Quoting } from '../../documents/code/scan.js';
import { refuse } from '../../documents/errors.js';
import { UNPRINTABLE } from '../../documents/escape.js';

// https://cmake.org/cmake/help/latest/manual/cmake-language.7.html

/** Reads the escapes in an argument. Returns `undefined` if the text refers to a variable. */
export function readArgument(raw: string): string | undefined {
  if (/\$\w*\{/.test(raw.replace(/\\[\s\S]/g, ' '))) return undefined;
  // `\;` keeps its backslash. A backslash at the end of a line joins it to the next line.
  const special: Readonly<Record<string, string>> = { ...CONTROL_ESCAPES, ';': '\\;', '\n': '' };
  return readEscapes(
    raw,
    /\\([\s\S])/g,
    (character) => special[character] ?? (/\w/.test(character) ? undefined : character),
  );
}

function quoted(text: string): string {
  if (UNPRINTABLE.test(text.replaceAll('\r', ''))) refuse('CMake has no escape for a control character');
  return `"${backslashed(text, /["\\]|\$(?=\w*\{)/g)}"`;
}

function closeBracket(opening: string): string {
  return opening.replace('#', '').replaceAll('[', ']');
}

const QUOTED: Quote = { open: /"/y, close: (): string => '"', hasEscapes: true, read: readArgument, write: quoted };

const BRACKETED: Quote = {
  open: /\[=*\[/y,
  close: closeBracket,
  read: (raw: string): string => raw.replaceAll('\r\n', '\n').replace(/^\n/, ''),
  write(text: string, opening: string): string {
    const closing = closeBracket(opening);
    const fits = (text + closing).indexOf(closing) === text.length && !/\n/.test(text) && !UNPRINTABLE.test(text);
    return fits ? opening + text + closing : quoted(text);
  },
};

export const UNQUOTED: Quoting = {
  read: readArgument,
  write: (text: string): string => (/^[\w.:/+~%=?&-]+$/.test(text) ? text : quoted(text)),
};

export const CMAKE_LANGUAGE: Language = {
  comments: [{ open: /#\[=*\[/y, close: closeBracket }, { open: /#[^\r\n]*/y }],
  quotes: [QUOTED, BRACKETED],
  word: /[^\s()#"\\]+(?:\\[\s\S][^\s()#"\\]*){0,1000}|\\[\s\S]/y,
  brackets: '()',
};
