import type { Outline, Reading } from '../outline.js';
import { Cursor, UNUSUAL } from '../quick/cursor.js';
import { type Positions, quickReading } from '../quick/positions.js';
import { Literal, setKey, type Value } from '../value.js';
import { decodeString, stringAt } from './scan.js';

// The grammar is that of https://toml.io/en/v1.0.0, without the features that few files use.

type Open = Record<string, Value>;

/** How a table or array was created. This decides whether a later line may add to it. */
type Origin = 'header' | 'parent' | 'dotted' | 'entries';

/** The place that a dotted key leads to. */
interface Slot {
  readonly table: Open;
  readonly key: string;
  readonly keyStart: number;
}

const BARE_KEY = /([\w-]+)/y;
/** Most lines have this form, and are read in one step. */
const SIMPLE_LINE = /([\w-]+) = (?:"([ !#-[\]-~\u0080-\uffff]*)"|(true)|false)\r?\n\n?/y;
const SIMPLE_STRING = /"([ !#-[\]-~\u0080-\uffff]*)"(?!")|'([ -&(-~\u0080-\uffff]*)'(?!')/y;
const LITERAL = /(?:\d{4}-\d\d-\d\d|-?(?:0|[1-9](?:_?\d){0,14})(?:\.\d+)?(?:e-?\d\d?)?)(?![^\s,\]}#])/y;
const COMMENT = /#[\t -~\u0080-\uffff]*/y;
const MAX_DEPTH = 20;

/**
 * Reads everyday TOML much faster than the full parser, and returns `undefined` for any other text. Property tests
 * check that both give the same data and positions.
 */
export function readQuickly(text: string): Reading<Outline> | undefined {
  return quickReading((positions) => new Reader(text, positions).file());
}

class Reader extends Cursor {
  private readonly origins = new Map<Value | undefined, Origin>();
  /** The last header, if it is of the form `[[list]]`. When the same header comes again, its list is already known. */
  private lastEntry: { readonly header: string; readonly list: Value[] } | undefined;

  constructor(
    text: string,
    private readonly positions: Positions | undefined,
  ) {
    super(text);
  }

  file(): Value {
    const root: Open = {};
    let table = root;
    while (this.at < this.text.length) {
      if (this.simpleLine(table) || this.endsLine()) continue;
      if (this.text[this.at] === '[') table = this.header(root);
      else this.pair(table, 0);
      if (!this.endsLine()) throw UNUSUAL;
    }
    return root;
  }

  private simpleLine(table: Open): boolean {
    const found = this.match(SIMPLE_LINE);
    if (!found) return false;
    const key = found[1] ?? '';
    if (Object.hasOwn(table, key)) throw UNUSUAL;
    setKey(table, key, found[2] ?? found[3] !== undefined);
    this.positions?.note(table, key, found.index + key.length + ' = '.length, found.index);
    return true;
  }

  private header(root: Open): Open {
    const start = this.at;
    if (this.lastEntry && this.eat(this.lastEntry.header)) return this.entry(this.lastEntry.list, start);
    const isEntry = this.text[start + 1] === '[';
    this.at += isEntry ? 2 : 1;
    const slot = this.path(root, start);
    if (!this.eat(isEntry ? ']]' : ']')) throw UNUSUAL;
    if (isEntry) {
      const list = this.child<Value[]>(slot, [], 'entries', start);
      this.lastEntry = { header: this.text.slice(start, this.at), list };
      return this.entry(list, start);
    }
    this.lastEntry = undefined;
    const table = this.child<Open>(slot, {}, 'parent', start);
    this.origins.set(table, 'header');
    return table;
  }

  private entry(list: Value[], start: number): Open {
    const table: Open = {};
    this.positions?.note(list, list.length, start, undefined);
    list.push(table);
    return table;
  }

  private pair(holder: Open, depth: number): void {
    const { table, key, keyStart } = this.path(holder, undefined);
    if (Object.hasOwn(table, key) || !this.eat('=')) throw UNUSUAL;
    this.skipSpaces();
    this.positions?.note(table, key, this.at, keyStart);
    setKey(table, key, this.value(depth));
  }

  /** Follows a dotted key up to its last part. `headerStart` is `undefined` for the key of a pair. */
  private path(from: Open, headerStart: number | undefined): Slot {
    let table = from;
    for (let depth = 0; depth < MAX_DEPTH; depth++) {
      this.skipSpaces();
      const match = this.match(BARE_KEY) ?? this.match(SIMPLE_STRING);
      if (!match) break;
      const slot = { table, key: match[1] ?? match[2] ?? '', keyStart: match.index };
      if (!this.eat('.')) return slot;
      const found = Object.hasOwn(table, slot.key) ? table[slot.key] : undefined;
      const origin = this.origins.get(found);
      if (headerStart === undefined) table = this.child(slot, {}, 'dotted', slot.keyStart);
      else if (origin === 'entries') table = (found as Open[]).at(-1) ?? {};
      else table = origin === 'header' ? (found as Open) : this.child(slot, {}, 'parent', headerStart);
    }
    throw UNUSUAL;
  }

  /** Gets or creates the table or array in a slot. An existing one must have the same origin. */
  private child<Child extends Value>(
    { table, key, keyStart }: Slot,
    fresh: Child,
    origin: Origin,
    start: number,
  ): Child {
    if (!Object.hasOwn(table, key)) {
      setKey(table, key, fresh);
      this.origins.set(fresh, origin);
      this.positions?.note(table, key, start, keyStart);
    }
    if (this.origins.get(table[key]) !== origin) throw UNUSUAL;
    return table[key] as Child;
  }

  private value(depth: number): Value {
    if (depth > MAX_DEPTH / 4) throw UNUSUAL;
    const first = this.text[this.at];
    if (first === '[' || first === '{') {
      this.at++;
      return first === '[' ? this.array(depth + 1) : this.inlineTable(depth + 1);
    }
    const simple = this.match(SIMPLE_STRING);
    if (simple) return simple[1] ?? simple[2] ?? '';
    const string = stringAt(this.text, this.at);
    this.at += string?.length ?? 0;
    if (string) return decodeString(string, this.at);
    // If more letters follow the word, as in `truely`, the caller gives up.
    if (this.eat('true') || this.eat('false')) return first === 't';
    const literal = this.match(LITERAL)?.[0];
    const isDate = literal?.[4] === '-' && literal[7] === '-';
    if (!literal || (isDate && !isInCalendar(literal))) throw UNUSUAL;
    return new Literal(literal);
  }

  private array(depth: number): Value {
    const entries: Value[] = [];
    for (this.skipLines(); !this.eat(']'); this.skipLines()) {
      this.positions?.note(entries, entries.length, this.at, undefined);
      entries.push(this.value(depth));
      if (this.eat(',')) continue;
      this.skipLines();
      if (!this.eat(',') && this.text[this.at] !== ']') throw UNUSUAL;
    }
    return entries;
  }

  private inlineTable(depth: number): Value {
    const table: Open = {};
    if (this.eat('}')) return table;
    do this.pair(table, depth);
    while (this.eat(','));
    if (!this.eat('}')) throw UNUSUAL;
    return table;
  }

  /**
   * Moves past spaces and a comment, and then past the end of the line. Returns false if the line does not end there.
   */
  private endsLine(): boolean {
    this.skipSpaces();
    if (this.text[this.at] === '#') this.skip(COMMENT);
    if (this.text[this.at] === '\r' && this.text[this.at + 1] === '\n') this.at++;
    if (this.text[this.at] !== '\n') return this.at === this.text.length;
    this.at++;
    return true;
  }

  private skipLines(): void {
    while (this.at < this.text.length && this.endsLine());
  }
}

function isInCalendar(date: string): boolean {
  const day = Number(date.slice(-2));
  // Date.parse accepts 30 February, and turns it into a day in March.
  return new Date(Date.parse(date)).getUTCDate() === day;
}
