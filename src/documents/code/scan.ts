import { checkDepth, syntaxError } from '../errors.js';
import type { Range } from '../layout/source.js';

/** What the scanner must know to tell code from comments and strings. All patterns need the sticky flag `y`. */
export interface Language {
  readonly comments: readonly Enclosure[];
  readonly quotes: readonly Quote[];
  /** Matches a name or a number. */
  readonly word: RegExp;
  /** The pairs of brackets, such as `()[]{}`. */
  readonly brackets: string;
}

export interface Enclosure {
  readonly open: RegExp;
  /** Gives the text that ends the comment or string. Without this function, `open` matches the whole of it. */
  close?(opening: string): string;
  /** A backslash escapes the next character. */
  readonly hasEscapes?: boolean;
  readonly isOneLine?: boolean;
  /** A pair such as `${` and `}`. Between the two, the closing quote does not end the string. */
  readonly nested?: readonly [string, string];
  /** The quote of the strings that may occur between the `nested` pair. */
  readonly nestedQuote?: string;
}

/** How a text is read from and written to one kind of literal. */
export interface Quoting {
  /** The text that the characters between the quotes stand for. It is `undefined` if only running the code can tell. */
  read(raw: string, opening: string): string | undefined;
  /**
   * Writes the whole literal, in the quotes of `opening` if they can hold the text. Refuses if no literal can hold it.
   */
  write(text: string, opening: string): string;
}

export type Quote = Enclosure & Quoting;

export type Token = Atom | StringToken | Group;

interface Atom extends Range {
  readonly kind: 'word' | 'symbol' | 'break';
  readonly text: string;
}

export interface StringToken extends Range {
  readonly kind: 'string';
  /** The opening quote, with its prefix. */
  readonly text: string;
  /** The characters between the quotes, with their escapes. */
  readonly raw: string;
  readonly quoting: Quoting;
}

export interface Group extends Range {
  readonly kind: 'group';
  /** The opening bracket. */
  readonly text: string;
  readonly tokens: Token[];
  end: number;
}

const SPACE = /[^\S\r\n]*/y;
const BREAK = /[\r\n]\s*/y;
/** An operator such as `==` or `+=` is one symbol, so that a lone `=` is always an assignment. */
const SYMBOL = /[-+*/%|&^<>!=:]?=|[\s\S]/y;

/**
 * The tokens outside all brackets, without comments. A reader that has found its call may stop, and is then not
 * troubled by what follows. Throws a TextError at a quote or bracket without a partner.
 */
export function* scan(text: string, language: Language): Generator<Token> {
  const open: Group[] = [];
  for (let offset = skipComments(text, 0, language); offset < text.length; ) {
    let token = tokenAt(text, offset, language);
    offset = token.end;
    const bracket = token.kind === 'symbol' ? language.brackets.indexOf(token.text) : -1;
    if (bracket % 2 === 0) {
      checkDepth(
        open.push({ kind: 'group', text: token.text, start: token.start, end: offset, tokens: [] }),
        token.start,
      );
    } else {
      if (bracket > 0) token = closeGroup(open.pop(), token, language.brackets.charAt(bracket - 1));
      const parent = open.at(-1);
      if (parent) parent.tokens.push(token);
      else yield token;
    }
    offset = skipComments(text, offset, language);
  }
  const unclosed = open.at(-1);
  if (unclosed) throw syntaxError(`This \`${unclosed.text}\` is never closed`, unclosed.start);
}

function closeGroup(group: Group | undefined, closing: Token, opening: string): Group {
  if (group?.text !== opening) throw syntaxError(`This \`${closing.text}\` closes no bracket`, closing.start);
  group.end = closing.end;
  return group;
}

/** Where a match of `pattern` at `offset` ends. Without a match, it returns `offset`. */
function endOf(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

function openingAt<Kind extends Enclosure>(kinds: readonly Kind[], text: string, offset: number): Kind | undefined {
  return kinds.find((kind) => endOf(kind.open, text, offset) > offset);
}

function skipComments(text: string, offset: number, { comments }: Language): number {
  for (let start = offset; ; ) {
    start = endOf(SPACE, text, start);
    const comment = openingAt(comments, text, start);
    if (!comment) return start;
    start = comment.close ? enclosed(text, start, comment).end : endOf(comment.open, text, start);
  }
}

function atomAt(kind: Atom['kind'], text: string, start: number, end: number): Atom {
  return { kind, text: text.slice(start, end), start, end };
}

function tokenAt(text: string, start: number, { quotes, word }: Language): Token {
  const quote = openingAt(quotes, text, start);
  if (quote) {
    const { opening, raw, end } = enclosed(text, start, quote);
    return { kind: 'string', text: opening, raw, quoting: quote, start, end };
  }
  if (text[start] === '\n' || text[start] === '\r') return atomAt('break', text, start, endOf(BREAK, text, start));
  const end = endOf(word, text, start);
  return end > start ? atomAt('word', text, start, end) : atomAt('symbol', text, start, endOf(SYMBOL, text, start));
}

/** Reads a comment or string. This is a loop, because a regular expression would overflow its stack on a long text. */
function enclosed(text: string, start: number, rules: Enclosure): { opening: string; raw: string; end: number } {
  const opening = text.slice(start, endOf(rules.open, text, start));
  const first = start + opening.length;
  const closing = rules.close?.(opening);
  if (closing === undefined) return { opening, raw: '', end: first };
  const [inward, outward] = rules.nested ?? [];
  const signs = `${closing.charAt(0)}${inward?.[0] ?? ''}${outward?.[0] ?? ''}${rules.nestedQuote ?? ''}\\\n\r`;
  let depth = 0;
  for (let at = first; at < text.length; at++) {
    const character = text.charAt(at);
    if (!signs.includes(character)) continue;
    if (rules.hasEscapes && character === '\\') at += text.startsWith('\r\n', at + 1) ? 2 : 1;
    else if (depth === 0 && text.startsWith(closing, at)) {
      return { opening, raw: text.slice(first, at), end: at + closing.length };
    } else if (depth > 0 && character === rules.nestedQuote) {
      at = Math.max(at, text.indexOf(character, at + 1));
    } else if (inward && text.startsWith(inward, at)) depth++;
    else if (outward && depth > 0 && text.startsWith(outward, at)) depth--;
    else if (depth === 0 && rules.isOneLine && (character === '\n' || character === '\r')) break;
  }
  throw syntaxError(`This \`${opening.slice(0, 10)}\` is never closed`, start);
}
