import { closingQuote } from '../escape.js';
import { Cursor, UNUSUAL } from '../quick/cursor.js';
import type { Value } from '../value.js';
import { readPlain } from './scalars.js';

// The rules are those of https://yaml.org/spec/1.2.2/, chapters 7.3 and 8.1, without the features that few files use.

const LINE_BREAKS = / *\r?\n[ \r\n]*/y;
const BLOCK_HEADER = /([|>])(-?)(?: +(?:#[^\r\n]*)?)?(?=\r?\n)/y;
const NEXT_LINE = /\r?\n( *)([^\r\n]*)/y;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', '"': '"', '\\': '\\', '/': '/', ' ': ' ' };

/** Reads a scalar, and stops at its end. `outer` is the column of the entry that holds the scalar. */
export class ScalarReader extends Cursor {
  scalar(outer: number): Value {
    const first = this.text.charAt(this.at);
    if (first === '"' || first === "'") return this.quoted(outer);
    if (first === '|' || first === '>') return this.blockText(outer);
    const isSign = first === '-' && this.text.charAt(this.at + 1) > ' ';
    if (!isSign && '-?:,[]{}#&*!%@`'.includes(first)) throw UNUSUAL;
    return readPlain(this.plain(outer));
  }

  quoted(outer: number): string {
    const { text } = this;
    const quote = text.charAt(this.at);
    const start = this.at + 1;
    const end = quote === '"' ? closingQuote(text, this.at) : closingApostrophe(text, this.at);
    if (end < 0) throw UNUSUAL;
    this.at = end + 1;
    const content = text.slice(start, end);
    if (!content.includes('\n') && !content.includes(quote === '"' ? '\\' : quote)) return content;
    if (quote === "'") return content.replace(/[ \r\n]+/g, (gap) => folded(gap, outer)).replaceAll("''", "'");
    return content.replace(/[ \r\n]+|\\(?:\r?\n[ \r\n]*|x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)/g, (found) =>
      found[0] === '\\' ? unescaped(found.slice(1), outer) : folded(found, outer),
    );
  }

  private plain(outer: number): string {
    let content = this.plainLine();
    // Most texts have one line. That is certain if the next line is not indented further than the entry.
    if (this.text[this.at] === '\n' && startsBy(this.text, this.at + 1, outer)) return content;
    for (let end = this.at; ; end = this.at) {
      const gap = this.match(LINE_BREAKS)?.[0];
      if (gap === undefined || indentOf(gap) <= outer || this.at === this.text.length || this.text[this.at] === '#') {
        this.at = end;
        return content;
      }
      content += folded(gap, outer) + this.plainLine();
    }
  }

  /** Reads up to a comment or the end of the line, without the spaces before that. */
  private plainLine(): string {
    const start = this.at;
    const lineFeed = this.text.indexOf('\n', start);
    const lineBreak = this.text[lineFeed - 1] === '\r' ? lineFeed - 1 : lineFeed;
    const end = lineFeed < 0 ? this.text.length : lineBreak;
    const line = this.text.slice(start, end);
    let length = line.indexOf(' #');
    if (length < 0) length = line.length;
    while (line[length - 1] === ' ') length--;
    const content = line.slice(0, length);
    if (content.includes(': ') || content.endsWith(':')) throw UNUSUAL;
    this.at = start + length;
    return content;
  }

  private blockText(outer: number): string {
    const header = this.match(BLOCK_HEADER);
    if (!header) throw UNUSUAL;
    const lines: string[] = [];
    let margin = 0;
    let count = 0;
    let end = this.at;
    for (let line = this.match(NEXT_LINE); line; line = this.match(NEXT_LINE)) {
      const [, spaces = '', rest = ''] = line;
      if (rest) margin ||= Math.max(spaces.length, outer + 1);
      if (rest && spaces.length < margin) break;
      lines.push(spaces.slice(margin) + rest);
      if (rest) [count, end] = [lines.length, this.at];
    }
    this.at = end;
    const content = lines.slice(0, count).join('\n');
    // Lines of only spaces before or after the text have special rules, which are left to the full parser.
    if (count === 0 || /^\n* /.test(content) || lines.slice(count).some(Boolean)) throw UNUSUAL;
    const joined = (_: string, line: string, blank: string): string => line + (blank || ' ');
    const text = header[1] === '>' ? content.replace(/^([^ \n].*)\n(\n*)(?=[^ \n])/gm, joined) : content;
    return header[2] ? text : `${text}\n`;
  }
}

/** Whether the line at `start` has content that begins at or before `column`, or is the empty last line. */
function startsBy(text: string, start: number, column: number): boolean {
  let at = start;
  while (text[at] === ' ') at++;
  return at === text.length || (at - start <= column && text.charAt(at) > ' ');
}

function closingApostrophe(text: string, start: number): number {
  let found = text.indexOf("'", start + 1);
  while (found >= 0 && text[found + 1] === "'") found = text.indexOf("'", found + 2);
  return found;
}

function indentOf(gap: string): number {
  return gap.length - gap.lastIndexOf('\n') - 1;
}

/** Folds white space inside a text. One line break becomes a space, and each further one becomes a line break. */
function folded(gap: string, outer: number): string {
  if (!gap.includes('\n')) return gap;
  if (indentOf(gap) <= outer) throw UNUSUAL;
  return gap.replace(/[ \r]/g, '').slice(1) || ' ';
}

function unescaped(sequence: string, outer: number): string {
  if (sequence.includes('\n')) {
    if (folded(sequence, outer) !== ' ') throw UNUSUAL;
    return '';
  }
  const unit = sequence.length > 1 ? String.fromCharCode(Number.parseInt(sequence.slice(1), 16)) : ESCAPES[sequence];
  if (unit === undefined) throw UNUSUAL;
  return unit;
}
