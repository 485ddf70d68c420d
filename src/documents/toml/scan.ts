import { checkDepth, syntaxError } from '../errors.js';

/** The parser passes each character of a string as an argument of one call, so a long string overflows the stack. */
const LONG_STRING = 20_000;

/**
 * For each opening quote, a pattern for the next escape or the end. A pattern for a whole string would overflow the
 * stack.
 */
const STOPS: Readonly<Record<string, RegExp>> = {
  '"""': /\\[\s\S]|"{3,5}/g,
  "'''": /'{3,5}/g,
  '"': /\\.|"|(?=\n)/g,
  "'": /'|(?=\n)/g,
};

const ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  e: '\x1b',
  '"': '"',
  '\\': '\\',
};

export interface Masked {
  /** The text with each long string replaced by an empty string and spaces, so that all offsets stay the same. */
  readonly masked: string;
  /** The long strings, by their start offsets. */
  readonly strings: ReadonlyMap<number, { readonly value: string; readonly end: number }>;
}

/** Protects the parser from what it cannot handle. Deep nesting is rejected, and long strings are read here instead. */
export function maskLongStrings(text: string): Masked {
  const loneReturn = text.search(/\r(?!\n)/);
  if (loneReturn >= 0) {
    throw syntaxError('A line must end in LF or CRLF, and not in a lone carriage return', loneReturn);
  }
  const strings = new Map<number, { value: string; end: number }>();
  let masked = '';
  let brackets = 0;
  let dots = 0;
  const tokens = /#[^\n]*|["'[\]{}.=,\n]/g;
  for (let found = tokens.exec(text); found; found = tokens.exec(text)) {
    const { index } = found;
    const token = stringAt(text, index) ?? found[0];
    tokens.lastIndex = index + token.length;
    if (token === '[' || token === '{') checkDepth(++brackets, index);
    else if (token === ']' || token === '}') brackets--;
    else if (token === '.') checkDepth(++dots, index);
    else if (token.length === 1) dots = 0;
    else if (token.length > LONG_STRING && token[0] !== '#') {
      strings.set(index, { value: decodeString(token, index), end: index + token.length });
      masked += text.slice(masked.length, index) + '""'.padEnd(token.length);
    }
  }
  return { masked: masked + text.slice(masked.length), strings };
}

function openingAt(text: string, start: number): string {
  const quote = text.charAt(start);
  return text[start + 1] === quote && text[start + 2] === quote ? quote.repeat(3) : quote;
}

/** The text of the string that starts at `start`, in any of the four kinds of quotes. It may be unclosed. */
export function stringAt(text: string, start: number): string | undefined {
  const opening = openingAt(text, start);
  const stops = STOPS[opening];
  if (!stops) return undefined;
  stops.lastIndex = start + opening.length;
  let found = stops.exec(text);
  while (found?.[0].startsWith('\\')) found = stops.exec(text);
  return text.slice(start, found ? stops.lastIndex : text.length);
}

export function decodeString(token: string, offset: number): string {
  const quotes = openingAt(token, 0);
  if (token.length < quotes.length * 2 || !token.endsWith(quotes)) throw syntaxError('A string is not closed', offset);
  const lines = token.slice(quotes.length, -quotes.length).replaceAll('\r\n', '\n');
  const content = lines.startsWith('\n') ? lines.slice(1) : lines;
  if (/[^\t\n -~\u0080-\uffff]/.test(content)) throw syntaxError('A string holds a control character', offset);
  if (quotes[0] === "'" || !content.includes('\\')) return content;
  return content.replace(/\\(?:[ \t]*\n[ \t\n]*|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|.?)/g, (found) => {
    if (found.includes('\n')) return '';
    const code = Number.parseInt(found.slice(2), 16);
    const isScalar = code < 0xd800 || (code > 0xdfff && code <= 0x10ffff);
    const character = isScalar ? String.fromCodePoint(code) : ESCAPES[found.slice(1)];
    if (character === undefined) throw syntaxError('A string holds an invalid escape', offset);
    return character;
  });
}
