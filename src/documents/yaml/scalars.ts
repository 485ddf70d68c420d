import { doubleQuoted, UNPRINTABLE } from '../escape.js';
import { Literal, type Value } from '../value.js';

// Without quotes, these are not texts to YAML 1.1, YAML 1.2, PyYAML or Ruby. They are compared in lower case.
const WORDS = ['~', 'null', 'true', 'false', 'y', 'n', 'yes', 'no', 'on', 'off', '=', '<<'];
const NUMBER_OR_DATE = new RegExp(
  `^(?:${[
    String.raw`[-+]?(?:\d[\d_,]*(?::\d\d?)*(?:\.[\d_]*)?|\.[\d_]+)(?:e[-+]?\d+)?`,
    String.raw`[-+]?(?:0x[\da-f_,]+|0o[0-7_]+|0b[01_,]+|\.inf|\.nan)`,
    String.raw`\d{4}-\d\d?-\d\d?(?:(?:t|\s+)\d\d?:\d\d:\d\d.*)?`,
  ].join('|')})$`,
);
function isText(plain: string): boolean {
  const lower = plain.toLowerCase();
  return !WORDS.includes(lower) && !NUMBER_OR_DATE.test(lower);
}

/** The quote character, or `''` for no quotes. */
export type QuoteMark = '' | '"' | "'";

export function readPlain(source: string): Value {
  if (source === '') return null;
  if (isText(source)) return source;
  if (source === 'true' || source === 'false') return source === 'true';
  return ['~', 'null', 'Null', 'NULL'].includes(source) ? null : new Literal(source);
}

export function canBePlain(text: string, isFlow: boolean): boolean {
  const isSyntax = /^(?:$|[\s\-?:,[\]{}#&*!|>'"%@`]|\.\.\.)|[\t\n]|: | #|[\s:]$/.test(text);
  return !(isSyntax || (isFlow && /[,[\]{}:?]/.test(text)) || !isText(text) || UNPRINTABLE.test(text));
}

/** Prints a text on one line. It uses the `wanted` quotes if it can, else the `usual` ones, else double quotes. */
export function printText(text: string, wanted: QuoteMark, usual: QuoteMark, isFlow: boolean): string {
  if (wanted === '' && canBePlain(text, isFlow)) return text;
  const isSingle = (wanted || usual) === "'" && !/[\t\n]/.test(text) && !UNPRINTABLE.test(text);
  return isSingle ? `'${text.replaceAll("'", "''")}'` : doubleQuoted(text);
}

/**
 * The header and the lines of a block scalar. With a `width`, the scalar is folded. Returns `undefined` for a text that
 * would need an indentation indicator, or that has white space at the end of a line, which editors and hooks remove.
 */
export function printBlockText(text: string, width?: number): { header: string; lines: string[] } | undefined {
  if (/^(?:\s|$)|[ \t](?:\n|$)|\n\n$/.test(text) || UNPRINTABLE.test(text)) return undefined;
  const chomping = text.endsWith('\n') ? '' : '-';
  const content = chomping ? text : text.slice(0, -1);
  if (width === undefined || /\n[ \t]/.test(content)) return { header: `|${chomping}`, lines: content.split('\n') };
  const paragraphs = content.replace(/\n+/g, '$&\n').split('\n');
  return { header: `>${chomping}`, lines: paragraphs.flatMap((paragraph) => wrap(paragraph, width)) };
}

/** Wraps only at single spaces, because a line break is read back as exactly one space. */
function wrap(paragraph: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(/(?<=\S) (?=\S)/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}
