import { UNPRINTABLE } from '../escape.js';
import { CONTROL_ESCAPES, escaped, hexCharacter, readEscapes } from './escapes.js';
import type { Enclosure, Language, Quote } from './scan.js';

// https://groovy-lang.org/syntax.html#all-strings and https://kotlinlang.org/docs/strings.html

const ESCAPES: Readonly<Record<string, string>> = { ...CONTROL_ESCAPES, b: '\b', f: '\f', '\n': '' };
const HOLE = /\$[{A-Za-z_\u0080-\uffff]/;

function readString(raw: string, opening: string): string | undefined {
  if (opening.startsWith('"') && HOLE.test(raw.replace(/\\[\s\S]/g, ' '))) return undefined;
  return readEscapes(raw, /\\(u[\da-fA-F]{4}|[\s\S])/g, (sequence) =>
    /^["'\\$]$/.test(sequence) ? sequence : (ESCAPES[sequence] ?? hexCharacter(sequence)),
  );
}

function writeString(text: string, opening: string): string {
  return opening + escaped(text, opening.startsWith('"') ? /["\\$]/g : /['\\]/g) + opening;
}

function quote(open: RegExp, rules: Partial<Quote>): Quote {
  return {
    open,
    close: (opening: string): string => opening,
    hasEscapes: true,
    read: readString,
    write: writeString,
    ...rules,
  };
}

/** A string of this kind is only skipped, and never read. */
const OPAQUE = { read: (): undefined => undefined };
const HOLES = { nested: ['${', '}'], nestedQuote: '"' } as const;
const ONE_LINE_QUOTES = [quote(/"/y, { ...HOLES, isOneLine: true }), quote(/'/y, { isOneLine: true })];
const LINE_COMMENT: Enclosure = { open: /(?:\/\/|#!)[^\r\n]*/y };
const BLOCK_COMMENT: Enclosure = { open: /\/\*/y, close: (): string => '*/' };
const WORD = /[\w\u00c0-\u1fff\u3040-\ud7ff]+/y;

export const GROOVY: Language = {
  comments: [LINE_COMMENT, BLOCK_COMMENT, { open: /\\\r?\n/y }],
  quotes: [
    quote(/"""/y, HOLES),
    quote(/'''/y, {}),
    ...ONE_LINE_QUOTES,
    quote(/\$\//y, { ...OPAQUE, close: (): string => '/$', hasEscapes: false }),
    // A slash starts a string only where a value is expected.
    quote(/\/(?<=[=(,~:[][ \t]{0,9}\/)/y, OPAQUE),
  ],
  word: WORD,
  brackets: '()[]{}',
};

export const KOTLIN: Language = {
  comments: [LINE_COMMENT, { ...BLOCK_COMMENT, nested: ['/*', '*/'] }],
  quotes: [
    quote(/"""/y, {
      ...HOLES,
      hasEscapes: false,
      read: (raw: string): string | undefined => (HOLE.test(raw) ? undefined : raw.replaceAll('\r\n', '\n')),
      write: (text: string): string =>
        /["$\n]/.test(text) || UNPRINTABLE.test(text) ? writeString(text, '"') : `"""${text}"""`,
    }),
    ...ONE_LINE_QUOTES,
    quote(/`/y, { ...OPAQUE, isOneLine: true }),
  ],
  word: WORD,
  brackets: '()[]{}',
};
