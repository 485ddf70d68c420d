import type { Outline, Reading } from '../outline.js';
import { UNUSUAL } from '../quick/cursor.js';
import { type Positions, quickReading } from '../quick/positions.js';
import { Indirect, setKey, type Value } from '../value.js';
import { ScalarReader } from './quick-scalars.js';
import { readPlain } from './scalars.js';

/**
 * Tabs, lone carriage returns, control characters and Unicode's line breaks have special rules, so this reader gives
 * up.
 */
const SPECIAL = /[^\n\r -~\u00a0-\u2027\u202a-\ufefe\uff00-\ufffd]|\r(?!\n)/;
/** The bounds keep a key under YAML's limit of 1,024 characters. */
const KEY =
  /(?:([\w$/(.+\u00a1-\uffff][^\r\n:#]{0,500}(?:(?::(?![ \r\n])|(?<! )#)[^\r\n:#]{0,100}){0,4})(?<! )|"([^\r\n"\\]{0,900})"|'([^\r\n']{0,900})'):(?![^ \r\n])/y;
/** Most keys are one word, followed by a plain text. This matches both, and the indentation of the next line. */
const WORD_KEY = /([a-z][\w-]{0,99}):(?: ([A-Za-z][^\r\n#]*)\n( *)(?=[a-z-])|(?![^ \r\n]))/y;
const FLOW_KEY = /([\w$][\w$./-]{0,200}):(?= )|"([^\r\n"\\]{0,200})":(?= )/y;
const FLOW_PLAIN = /[\w$/(.^~<=+\u00a1-\uffff][^\r\n,[\]{}#]*(?<! )/y;
/** These are the tags that MkDocs uses: https://www.mkdocs.org/user-guide/configuration/#special-yaml-tags */
const TAG = / *!(?:!(python\/[\w./:]+)|(\w+))(?![^ \r\n])/y;
const END_MARKER = /\.\.\.[ \r\n]*$/y;
const MAX_DEPTH = 20;

/**
 * Reads everyday YAML much faster than the full parser, and returns `undefined` for any other text, such as one with
 * anchors or a fault. Property tests check that both give the same data and positions.
 */
export function readQuickly(text: string): Reading<Outline> | undefined {
  return SPECIAL.test(text) ? undefined : quickReading((positions) => new Reader(text, positions).file());
}

/**
 * After a value in a block, the reader is at the next line with content. After a value in brackets, it is at its end.
 */
class Reader extends ScalarReader {
  private lineStart = 0;
  /** The offset where the last value ended. */
  private end = 0;

  constructor(
    text: string,
    private readonly positions: Positions | undefined,
  ) {
    super(text);
  }

  file(): Value {
    this.skipLines();
    if (this.column() === 0 && this.eat('---') && !this.endsLine()) throw UNUSUAL;
    if (this.positions) this.positions.rootStart = this.at;
    if (this.column() !== 0) throw UNUSUAL;
    const table = this.table(0, 0);
    if (this.column() >= 0) throw UNUSUAL;
    return table;
  }

  /** The current column, or -1 at the end of the text. */
  private column(): number {
    return this.at < this.text.length ? this.at - this.lineStart : -1;
  }

  private table(column: number, depth: number): Value {
    const table: Record<string, Value> = {};
    while (this.column() === column) {
      const start = this.at;
      const word = this.match(WORD_KEY);
      const key = word?.[1] ?? this.otherKey();
      if (Object.hasOwn(table, key)) throw UNUSUAL;
      if (word && this.takesLine(table, word, column)) continue;
      if (word) this.at = start + key.length + ':'.length;
      setKey(table, key, this.entry(table, key, column, depth));
    }
    return table;
  }

  private otherKey(): string {
    const found = this.match(KEY);
    const key = found?.[1] ?? found?.[2] ?? found?.[3];
    if (key === undefined || key.startsWith('...')) throw UNUSUAL;
    return key;
  }

  /**
   * Takes the text that `WORD_KEY` has matched as the value. Returns false if the value is more than that plain text.
   */
  private takesLine(table: Record<string, Value>, word: RegExpExecArray, column: number): boolean {
    const { 1: key = '', 2: plain, 3: indent = '', index } = word;
    if (!plain || indent.length > column || plain.includes(': ') || plain.endsWith(':') || plain.endsWith(' '))
      return false;
    this.positions?.note(table, key, index + key.length + ': '.length, index);
    table[key] = readPlain(plain);
    this.lineStart = this.at - indent.length;
    this.end = this.lineStart - 1;
    return true;
  }

  private list(column: number, depth: number): Value {
    const entries: Value[] = [];
    while (this.column() === column && this.seesDash()) {
      this.at++;
      entries.push(this.entry(entries, entries.length, column, depth));
    }
    return entries;
  }

  /** Reads the value after a colon or dash. `outer` is the column of its key or dash. */
  private entry(container: Value, step: string | number, outer: number, depth: number): Value {
    if (depth > MAX_DEPTH) throw UNUSUAL;
    const keyStart = typeof step === 'string' ? this.lineStart + outer : undefined;
    const tag = this.text[this.at + 1] === '!' ? this.match(TAG) : null;
    const headEnd = this.at;
    const isBelow = this.endsLine();
    // A list may have the same indentation as its key.
    const margin = isBelow && keyStart !== undefined && this.seesDash() ? outer : outer + 1;
    const isEmpty = isBelow && this.column() < margin;
    const start = isEmpty ? headEnd : this.at;
    this.positions?.note(container, step, start, keyStart);
    const mayBeBlock = isBelow || (keyStart === undefined && !tag);
    let value: Value = null;
    if (!isEmpty) value = mayBeBlock ? this.block(outer, headEnd, depth + 1) : this.inline(outer, depth + 1);
    return tag ? tagged(tag, this.text.slice(start, this.end)) : value;
  }

  private block(outer: number, headEnd: number, depth: number): Value {
    if (this.seesDash()) return this.list(this.column(), depth);
    if (this.seesKey()) return this.table(this.column(), depth);
    // A comment before a scalar changes the indentation that the full parser expects for its further lines.
    if (this.text.slice(headEnd, this.at).includes('#')) throw UNUSUAL;
    return this.inline(outer, depth);
  }

  private inline(outer: number, depth: number): Value {
    const first = this.text[this.at];
    const value = first === '[' || first === '{' ? this.flow(outer, depth) : this.scalar(outer);
    if (!this.endsLine()) throw UNUSUAL;
    return value;
  }

  private flow(outer: number, depth: number): Value {
    if (depth > MAX_DEPTH) throw UNUSUAL;
    const first = this.text[this.at];
    if (first === '"' || first === "'") return this.quoted(outer);
    if (first === '[' || first === '{') return this.brackets(first === '[' ? [] : {}, outer, depth);
    const plain = this.match(FLOW_PLAIN)?.[0];
    if (plain === undefined || plain.includes(': ') || plain.endsWith(':')) throw UNUSUAL;
    return readPlain(plain);
  }

  private brackets(container: Value[] | Record<string, Value>, outer: number, depth: number): Value {
    const closing = Array.isArray(container) ? ']' : '}';
    const skipGap = (): void => {
      if (this.endsLine() && this.column() <= outer && this.text[this.at] !== closing) throw UNUSUAL;
    };
    this.at++;
    for (skipGap(); !this.eat(closing); skipGap()) {
      if (Array.isArray(container)) {
        container.push(this.flowEntry(container, container.length, undefined, outer, depth));
      } else {
        const found = this.match(FLOW_KEY);
        const key = found?.[1] ?? found?.[2];
        if (key === undefined || Object.hasOwn(container, key)) throw UNUSUAL;
        setKey(container, key, this.flowEntry(container, key, found?.index, outer, depth));
      }
      skipGap();
      if (!this.eat(',') && this.text[this.at] !== closing) throw UNUSUAL;
    }
    return container;
  }

  private flowEntry(
    container: Value,
    step: string | number,
    keyStart: number | undefined,
    outer: number,
    depth: number,
  ): Value {
    this.skipSpaces();
    const tag = this.text[this.at] === '!' ? this.match(TAG) : null;
    this.skipSpaces();
    const start = this.at;
    this.positions?.note(container, step, start, keyStart);
    const value = this.flow(outer, depth + 1);
    return tag ? tagged(tag, this.text.slice(start, this.at)) : value;
  }

  private seesKey(): boolean {
    return this.sees(WORD_KEY) || this.sees(KEY);
  }

  private seesDash(): boolean {
    return this.text[this.at] === '-' && this.text.charAt(this.at + 1) <= ' ';
  }

  /**
   * Moves past spaces. If only a comment or nothing is left on the line, it moves to the next content and returns true.
   */
  private endsLine(): boolean {
    const end = this.at;
    this.skipSpaces();
    const next = this.text.charAt(this.at);
    if (next > ' ' && (next !== '#' || this.at === end)) return false;
    this.end = end;
    this.skipLines();
    return true;
  }

  private skipLines(): void {
    for (this.skipSpaces(); this.at < this.text.length; this.skipSpaces()) {
      const next = this.text[this.at];
      if (next !== '\n' && next !== '\r' && next !== '#') return;
      this.at = this.text.indexOf('\n', this.at) + 1 || this.text.length;
      this.lineStart = this.at;
      if (this.text[this.at] === '.') this.skip(END_MARKER);
    }
  }
}

function tagged([, python, local]: RegExpExecArray, source: string): Indirect {
  return new Indirect(`${python ? `tag:yaml.org,2002:${python}` : `!${local}`} ${source}`.trimEnd());
}
