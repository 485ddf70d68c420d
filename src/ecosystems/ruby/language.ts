import { CONTROL_ESCAPES, escaped, hexCharacter, readEscapes } from '../../documents/code/escapes.js';
import type { Language, Quote } from '../../documents/code/scan.js';
import { UNPRINTABLE } from '../../documents/escape.js';
import { escapeRegExp } from '../../model/text.js';

// https://docs.ruby-lang.org/en/master/syntax/literals_rdoc.html

const PAIRS = ['()', '[]', '{}', '<>'];
const ESCAPES: Readonly<Record<string, string>> = { ...CONTROL_ESCAPES, s: ' ', '\n': '' };

function closingDelimiter(opening: string): string {
  const sign = opening.slice(-1);
  return PAIRS.find((pair) => pair.startsWith(sign))?.charAt(1) ?? sign;
}

/** A pattern for the backslash and the delimiters of a literal, which have to be escaped in it. */
export function escapedSignsPattern(opening: string): string {
  return ['\\', opening.slice(-1), closingDelimiter(opening)].map(escapeRegExp).join('|');
}

/** In single quotes and in `%q`, a backslash escapes only itself and the delimiters. */
function isVerbatim(opening: string): boolean {
  return opening === "'" || opening.startsWith('%q');
}

function read(raw: string, opening: string): string | undefined {
  if (isVerbatim(opening))
    return readEscapes(raw, new RegExp(String.raw`\\(${escapedSignsPattern(opening)})`, 'g'), String);
  const isText = /^(?:"|%Q?\W)$/.test(opening);
  if (!isText || /#[{@$]/.test(raw.replace(/\\[\s\S]/g, ' '))) return undefined;
  return readEscapes(raw, /\\(u[\da-fA-F]{4}|u\{[\da-fA-F]{2,6}\}|[\s\S])/g, (sequence) =>
    /^[^\w\n]$/.test(sequence) ? sequence : (ESCAPES[sequence] ?? hexCharacter(sequence.replace(/[{}]/g, ''))),
  );
}

export function writeString(text: string, opening: string): string {
  if (!isVerbatim(opening)) {
    return (
      opening + escaped(text, new RegExp(`${escapedSignsPattern(opening)}|#(?=[{@$])`, 'g')) + closingDelimiter(opening)
    );
  }
  if (UNPRINTABLE.test(text) || text.includes('\n')) return writeString(text, '"');
  return opening + text.replace(new RegExp(escapedSignsPattern(opening), 'g'), '\\$&') + closingDelimiter(opening);
}

function quote(open: RegExp, rules: Partial<Quote> = {}): Quote {
  return { open, close: closingDelimiter, hasEscapes: true, read, write: writeString, ...rules };
}

/** A `%` or `/` starts a literal only where a value is expected. Elsewhere it is an operator. */
const BEFORE_VALUE = String.raw`(?<=(?:[=(,~[{|&!>]|\b(?:if|unless|when|split|grep|match)\b)\s{0,40})`;

function percentLiteral(delimiter: string): RegExp {
  return new RegExp(`(?:%[qQwWiIrx]|${BEFORE_VALUE}%)${delimiter}`, 'y');
}

export const RUBY_LANGUAGE: Language = {
  comments: [
    { open: /#[^\r\n]*|\\\r?\n|^=begin\b[\s\S]*?^=end\b.*|^__END__$[\s\S]*/my },
    // The body of a heredoc follows the line that opens it, and is skipped like a comment.
    { open: /\r?\n(?<=<<(?:[~-]?['"]|[~-]|(?=[A-Z]))(\w+)\b[^\n]*\n)[\s\S]*?^[ \t]*\1$/my },
  ],
  quotes: [
    quote(/'/y),
    quote(/["`]/y, { nested: ['#{', '}'], nestedQuote: '"' }),
    ...PAIRS.map(([open = '', close = '']) => quote(percentLiteral(escapeRegExp(open)), { nested: [open, close] })),
    quote(percentLiteral(`[|!/"']`)),
    quote(new RegExp(`(?=/)${BEFORE_VALUE}/`, 'y')),
  ],
  // A global variable may be named by any sign, as `$'` and `$/` are.
  word: /\$[^\w\s]|[@$]*\w+\??/y,
  brackets: '()[]{}',
};
