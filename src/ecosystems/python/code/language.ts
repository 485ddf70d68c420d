import { CONTROL_ESCAPES, escaped, hexCharacter, readEscapes } from '../../../documents/code/escapes.js';
import type { Language, Quote } from '../../../documents/code/scan.js';
import { UNPRINTABLE } from '../../../documents/escape.js';

// https://docs.python.org/3/reference/lexical_analysis.html#string-and-bytes-literals

const ESCAPES: Readonly<Record<string, string>> = {
  ...CONTROL_ESCAPES,
  ...{ a: '\x07', b: '\b', f: '\f', v: '\v', '\n': '', '\\': '\\', "'": "'", '"': '"' },
};

function quoteOf(opening: string): string {
  return opening.replace(/^\w+/, '');
}

function read(raw: string, opening: string): string | undefined {
  if (/[bt]/i.test(opening) || (/f/i.test(opening) && /[{}]/.test(raw))) return undefined;
  if (/r/i.test(opening)) return raw.replace(/\r\n?/g, '\n');
  return readEscapes(
    raw,
    /\\(U[\da-fA-F]{8}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-7]{1,3}|[\n\\'"abfnrtvN])/g,
    (sequence) =>
      /^\d/.test(sequence)
        ? String.fromCharCode(Number.parseInt(sequence, 8))
        : (ESCAPES[sequence] ?? hexCharacter(sequence)),
  );
}

/** Writes a string literal. A prefix such as `r` or `f` is dropped if it would change the meaning of the text. */
export function writeString(text: string, opening: string): string {
  const quote = quoteOf(opening);
  const body = escaped(text, quote.startsWith('"') ? /["\\]/g : /['\\]/g);
  const isHarmless = !/[rf]/i.test(opening) || (body === text && !/[{}]/.test(text) && !UNPRINTABLE.test(text));
  return (isHarmless ? opening : quote) + body + quote;
}

const STRING = { close: quoteOf, hasEscapes: true, read, write: writeString };
const LONG: Quote = { ...STRING, open: /[rubft]{0,2}(?:'''|""")/iy };
const SHORT: Quote = { ...STRING, open: /[rubft]{0,2}['"]/iy, isOneLine: true };

export const PYTHON_LANGUAGE: Language = {
  comments: [{ open: /#[^\r\n]*|\\(?:\r\n?|\n)/y }],
  quotes: [LONG, SHORT],
  word: /[\w\u00aa-\ufefe]+/y,
  brackets: '()[]{}',
};
