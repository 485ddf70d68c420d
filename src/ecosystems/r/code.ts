import type { Range } from '../../documents/layout/source.js';

// This parses only as much of R as a literal `Authors@R` needs: calls, strings and NULL. No code is ever run.

export interface Expression extends Range {
  /** The value of a string. */
  readonly text?: string;
  /** The function of a call. */
  readonly callee?: string;
  readonly args: readonly Argument[];
}

export interface Argument extends Range {
  readonly name: string | undefined;
  /** It is `undefined` for an omitted argument, as in `f(a, , b)`. */
  readonly value: Expression | undefined;
}

interface Token extends Range {
  readonly source: string;
}

const TOKEN = /#.*|"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'|`[^`]*`|[\w.:]+|\S/g;
const ESCAPE = /\\(?:[uU]\{([\da-fA-F]{1,5})\}|u([\da-fA-F]{1,4})|U(000[\da-fA-F]{5})|x([\da-fA-F]{1,2})|([\s\S]))/g;
/** The deepest literal is `c(person(comment = c("…")))`. */
const MAX_DEPTH = 3;

/** Returns `undefined` if the code is anything other than a literal. */
export function parseLiteral(code: string): Expression | undefined {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let found = TOKEN.exec(code); found; found = TOKEN.exec(code)) {
    if (!found[0].startsWith('#')) tokens.push({ source: found[0], start: found.index, end: TOKEN.lastIndex });
  }
  let next = 0;
  const take = (source: string): Token | undefined => (tokens[next]?.source === source ? tokens[next++] : undefined);

  function expression(depth: number): Expression | undefined {
    const token = tokens[next++];
    if (!token) return undefined;
    const { source, start, end } = token;
    if (/^["']./s.test(source)) return { start, end, text: unquote(source), args: [] };
    if (source === 'NULL' || source === 'NA') return { start, end, args: [] };
    if (depth === MAX_DEPTH || !take('(')) return undefined;
    const args: Argument[] = [];
    do {
      const found = argument(depth + 1);
      if (!found) return undefined;
      args.push(found);
    } while (take(','));
    const close = take(')');
    const isEmpty = args.length === 1 && !args[0]?.value;
    return close && { start, end: close.end, callee: source.replace(/^utils::/, ''), args: isEmpty ? [] : args };
  }

  function argument(depth: number): Argument | undefined {
    const first = tokens[next];
    if (!first) return undefined;
    const { source, start } = first;
    if (source === ',' || source === ')') return { start, end: start, name: undefined, value: undefined };
    const isNamed = tokens[next + 1]?.source === '=';
    if (isNamed) next += 2;
    const value = expression(depth);
    return value && { start, end: value.end, name: isNamed ? source.replace(/["'`]/g, '') : undefined, value };
  }

  const whole = expression(0);
  return next === tokens.length ? whole : undefined;
}

function unquote(source: string): string {
  const text = source.slice(1, -1).replace(ESCAPE, (_, braced, short, long, byte, sign = '') => {
    const hex: string | undefined = braced ?? short ?? long ?? byte;
    if (hex !== undefined) return String.fromCodePoint(Number.parseInt(hex, 16));
    return /[nrt]/.test(sign) ? ' ' : sign;
  });
  // A long string may be wrapped over several lines, like the rest of the field.
  return text.replace(/\s+/g, ' ').trim();
}

/** Prints a string, or a vector of several. It uses the first kind of quotation mark that occurs in `example`. */
export function printStrings(texts: readonly string[], example: string): string {
  const mark = /["']/.exec(example)?.[0] ?? '"';
  const strings = texts.map((text) => mark + text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`) + mark);
  return strings.length === 1 ? strings.join() : `c(${strings.join(', ')})`;
}

/** The texts in a string, in NULL, or in a vector of those. Returns `undefined` for any other value. */
export function stringsOf(value: Expression | undefined): string[] | undefined {
  if (!value?.callee) return value?.text ? [value.text] : [];
  const isVector = value.callee === 'c' && value.args.every((part) => !part.value?.callee);
  return isVector ? value.args.flatMap((part) => part.value?.text || []) : undefined;
}

export function replaceSpan(code: string, { start, end }: Range, replacement: string): string {
  return code.slice(0, start) + replacement + code.slice(end);
}
