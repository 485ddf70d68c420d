import { lineIndex, lineStarts } from '../../diagnostics/place.js';
import { refuse } from '../errors.js';

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Replaces a range of the text by `text`. */
export interface Splice extends Range {
  readonly text: string;
}

/** A text that is being edited. Its lines are indexed, so that questions about them are quick to answer. */
export class Source {
  /** A line ending is added if the last line has none, so that it is no special case. `result` removes it again. */
  readonly text: string;
  readonly isPadded: boolean;
  private knownStarts: number[] | undefined;

  constructor(text: string) {
    let end = text.length;
    while (end > 0 && text[end - 1] !== '\n' && text[end - 1] !== '\r') end--;
    const ending = text.endsWith('\r\n', end) ? '\r\n' : (text[end - 1] ?? '\n');
    this.isPadded = end < text.length;
    this.text = this.isPadded ? text + ending : text;
  }

  private get starts(): readonly number[] {
    this.knownStarts ??= lineStarts(this.text);
    return this.knownStarts;
  }

  slice(start: number, end: number): string {
    return this.text.slice(start, end);
  }

  /** The text that a sticky `pattern` matches at `offset`, or `''` if it does not match. */
  match(pattern: RegExp, offset: number): string {
    pattern.lastIndex = offset;
    return pattern.exec(this.text)?.[0] ?? '';
  }

  lineStart(offset: number): number {
    return this.starts[lineIndex(this.starts, offset)] ?? 0;
  }

  nextLine(offset: number): number {
    return this.starts[lineIndex(this.starts, offset) + 1] ?? this.text.length;
  }

  /** The offset where the line ending starts. */
  lineEnd(offset: number): number {
    return Math.max(this.lineStart(offset), this.nextLine(offset) - this.eol(offset).length);
  }

  /** The line that contains `offset`, without its ending. */
  line(offset: number): string {
    return this.slice(this.lineStart(offset), this.lineEnd(offset));
  }

  eol(offset: number): string {
    const next = this.nextLine(offset);
    return next > 1 && this.text.startsWith('\r\n', next - 2) ? '\r\n' : (this.text[next - 1] ?? '\n');
  }

  indent(offset: number): string {
    return this.match(/[ \t]*/y, this.lineStart(offset));
  }

  column(offset: number): number {
    return offset - this.lineStart(offset);
  }

  startsLine(offset: number): boolean {
    return this.column(offset) <= this.indent(offset).length;
  }

  spansLines({ start, end }: Range): boolean {
    return this.nextLine(start) <= end;
  }

  /** Replaces each `\n` in new text by the ending of the line at `offset`. */
  withEol(text: string, offset: number): string {
    return text.includes('\n') ? text.replaceAll('\n', this.eol(offset)) : text;
  }

  replace({ start, end }: Range, text: string): Splice {
    return { start, end, text: this.withEol(text, start) };
  }

  /** Appends lines to the text. If the text is blank, they replace it. */
  append(lines: string): Splice {
    const end = this.text.length;
    return this.replace({ start: isWhiteSpace(this.text) ? 0 : end, end }, `${lines}\n`);
  }

  /**
   * Returns a range of the text with splices applied, which must lie inside it. Insertions at one offset keep their
   * order.
   */
  spliced({ start, end }: Range, splices: readonly Splice[]): string {
    let text = '';
    let done = start;
    for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      if (splice.start < done || splice.end > end) refuse('Two changes overlap in the text.');
      text += this.slice(done, splice.start) + splice.text;
      done = splice.end;
    }
    return text + this.slice(done, end);
  }

  result(splices: readonly Splice[]): string {
    const text = this.spliced({ start: 0, end: this.text.length }, splices);
    return this.isPadded ? text.replace(/(?:\r\n?|\n)$/, '') : text;
  }
}

export function isWhiteSpace(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}
