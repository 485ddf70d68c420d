import { printString, printTomlValue, printValue, USUAL_STYLE } from '../../documents/toml/print.js';
import { Literal, type Value } from '../../documents/value.js';
import { hyphenated } from '../../model/project.js';
import { isDate } from '../../model/text.js';

const COMMENT_WIDTH = 86;

/** The line `key = value`, or no line if there is no value. `key` is printed unchanged. */
export function pair(key: string, value: Value | undefined, comment?: string): string[] {
  if (value === undefined) return [];
  const start = `${key} = `;
  return [withComment(start + print(value, start.length), comment)];
}

export function withComment(line: string, comment: string | undefined): string {
  return comment ? `${line}  # ${withoutControls(comment)}` : line;
}

function print(value: Value, column: number): string {
  if (typeof value === 'string' && value.includes('\n')) return printString(`${value}\n`, '"""\n');
  return printValue(value, USUAL_STYLE, '', column);
}

/** The lines for those of `keys` that a table of the input has. */
export function pairs(table: object, keys: readonly string[]): string[] {
  const values = new Map<string, Value | undefined>(Object.entries(table));
  return keys.flatMap((key) => {
    const value = values.get(key);
    const isBare = typeof value === 'string' && (/^date[-_]/.test(key) ? isDate(value) : key === 'year');
    return pair(hyphenated(key), isBare ? new Literal(value) : value);
  });
}

/** A pattern is easier to read without escapes, so it gets single quotes if it contains double ones. */
export function plainString(text: string): Value {
  return new Literal(/["\\]/.test(text) ? printString(text, "'") : printTomlValue(text));
}

export function comment(text: string): string[] {
  const lines = withoutControls(text).match(new RegExp(String.raw`\S.{0,${COMMENT_WIDTH - 1}}(?= |$)|\S+`, 'g')) ?? [];
  return lines.map((line) => `# ${line}`);
}

/** A file name may contain a line break, which would end a comment. */
function withoutControls(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** Joins groups of lines, with a blank line between them. */
export function paragraphs(groups: readonly (readonly string[])[]): string {
  return groups
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
