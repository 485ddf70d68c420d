import { refuse } from '../errors.js';
import { doubleQuoted, UNPRINTABLE } from '../escape.js';
import { hasParts, Indirect, isList, isTable, Literal, type Value } from '../value.js';

export interface TomlStyle {
  readonly quote: string;
  readonly unit: string;
  /**
   * These are used in values on one line: the text between key and value, and the spaces after a comma, inside braces
   * and inside square brackets.
   */
  readonly equals: string;
  readonly space: string;
  readonly bracePadding: string;
  readonly listPadding: string;
  /** The text after the last entry of a list that has a line for each entry. */
  readonly lastComma: string;
}

export const USUAL_STYLE: TomlStyle = {
  quote: '"',
  unit: '    ',
  equals: ' = ',
  space: ' ',
  bracePadding: ' ',
  listPadding: '',
  lastComma: ',',
};

const LINE_WIDTH = 88;

/** Prints a value on one line, in the usual style. */
export function printTomlValue(value: Value): string {
  return printInline(value, USUAL_STYLE);
}

export function printInline(value: Value, style: TomlStyle): string {
  if (typeof value === 'string') return printString(value, style.quote);
  if (typeof value === 'boolean') return String(value);
  if (value instanceof Literal) return value.source;
  if (value === null || value instanceof Indirect) refuse('TOML cannot hold this kind of value.');
  const [open, close, padding] = isList(value) ? ['[', ']', style.listPadding] : ['{', '}', style.bracePadding];
  const parts = isList(value)
    ? value.map((entry) => printInline(entry, style))
    : Object.entries(value).map(([key, part]) => printKey([key], style) + style.equals + printInline(part, style));
  return parts.length > 0 ? open + padding + parts.join(`,${style.space}`) + padding + close : open + close;
}

/** Prints the value of a pair that has its own line. A list that is long or holds tables gets a line for each entry. */
export function printValue(value: Value, style: TomlStyle, indent: string, column: number): string {
  const line = printInline(value, style);
  if (!isList(value) || !hasParts(value) || (column + line.length <= LINE_WIDTH && !value.some(isTable))) return line;
  const lines = value.map((entry) => indent + style.unit + printInline(entry, style));
  return `[\n${lines.join(',\n')}${style.lastComma}\n${indent}]`;
}

export function printKey(path: readonly string[], style: TomlStyle): string {
  return path.map((key) => (/^[\w-]+$/.test(key) ? key : printString(key, style.quote))).join('.');
}

/** Prints a string. If possible it starts with `opening`, which is one or three quotes and perhaps a line break. */
export function printString(text: string, opening: string): string {
  const quotes = opening.trimEnd();
  const isLiteral = quotes.startsWith("'") && !text.includes(quotes) && !text.endsWith("'") && !UNPRINTABLE.test(text);
  if (quotes.length === 1) return isLiteral && !text.includes('\n') ? `'${text}'` : doubleQuoted(text);
  // A line break directly after the quotes is not part of the string.
  const lineBreak = opening !== quotes || text.startsWith('\n') ? '\n' : '';
  if (isLiteral) return `'''${lineBreak}${text}'''`;
  const escaped = text.replace(/[^\n"]+|"(?=""|$)|"(?="$)/g, (part) => doubleQuoted(part).slice(1, -1));
  return `"""${lineBreak}${escaped}"""`;
}
