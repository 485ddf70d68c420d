import type { AST } from 'toml-eslint-parser';
import { checkDepth, syntaxError } from '../errors.js';
import type { Range } from '../layout/source.js';
import { tomlParser } from '../parsers.js';
import { Literal, setKey, type Value } from '../value.js';
import { remedyFor } from './remedies.js';
import { type Masked, maskLongStrings } from './scan.js';

/** One value. The text of a table or of an array of tables may be spread over the whole file. */
export interface TomlNode extends Range {
  /**
   * `inline` is any value after an equals sign. Headers or dotted keys make a `table`, and `[[headers]]` make `tables`.
   */
  readonly kind: 'inline' | 'table' | 'tables';
  readonly value: Value;
  keyStart?: number | undefined;
  readonly parts?: Map<string | number, TomlNode>;
  /** The pairs directly under its header, or between its braces. */
  body?: Pair[] | undefined;
  /** The section that starts with its own header. */
  section?: Section;
  /** The pairs in the surrounding body whose key names this value, or has it as a parent. */
  readonly pairs: Pair[];
  /** The sections of this value and of all its parts. */
  readonly sections: Section[];
}

/** One `key = value`. */
export interface Pair extends Range {
  readonly keys: readonly Range[];
  readonly node: TomlNode;
}

/** A header and the pairs under it. The top of the file is a section whose header is empty. */
export interface Section {
  readonly header: Range;
  readonly body: Pair[];
  readonly isListEntry: boolean;
}

const CAUSES: Readonly<Record<string, string>> = {
  'Unterminated string constant': 'A string is not closed',
  'Unterminated table-key': 'A table header is not closed',
  'Unterminated array': 'An array is not closed',
  'Unterminated inline table': 'An inline table is not closed',
  'Must be a newline': 'A line break is expected',
  'Expected equal (=) token': 'An equals sign is expected',
  'Expected comma (,) token': 'A comma is expected',
  'Unspecified values are invalid': 'A value is missing',
  'Defining a key multiple times is invalid': 'This key is defined twice',
};

export function readToml(text: string): TomlNode {
  const { masked, strings } = maskLongStrings(text);
  try {
    // A line break is added, because the parser gives an empty range to a `0` at the very end of the text.
    return new Builder(text, strings).root(tomlParser().parseTOML(`${masked}\n`, { tomlVersion: '1.1' }).body[0]);
  } catch (cause) {
    if (!(cause instanceof tomlParser().ParseError)) throw cause;
    // If a line ends too early, the parser points at the next line. The error is moved back to where the line ends.
    const before = masked.slice(0, cause.index).trimEnd();
    const lacksValue = before.endsWith('=') && masked.slice(before.length, cause.index).includes('\n');
    const lastLine = before.slice(before.lastIndexOf('\n') + 1);
    if (cause.message.startsWith('The key, equals sign') || (lacksValue && !lastLine.includes('#'))) {
      const isHeader = /^\s*\[/.test(lastLine);
      throw syntaxError(isHeader ? 'A table header is not closed' : 'The line ends before its value', before.length);
    }
    const message = CAUSES[cause.message] ?? cause.message;
    const offset = Math.min(cause.index, text.length);
    const line = text.slice(0, offset).replace(/^.*\n/s, '') + text.slice(offset).replace(/\r?\n.*/s, '');
    throw syntaxError(message, offset, remedyFor(message, line, isToml));
  }
}

function isToml(text: string): boolean {
  try {
    tomlParser().parseTOML(text, { tomlVersion: '1.1' });
    return true;
  } catch (cause) {
    if (cause instanceof tomlParser().ParseError) return false;
    throw cause;
  }
}

function container(kind: TomlNode['kind'], value: Value, { start, end }: Range): TomlNode {
  return { kind, value, start, end, parts: new Map(), pairs: [], sections: [] };
}

function attach(parent: TomlNode, key: string | number, node: TomlNode, keyStart?: number): TomlNode {
  node.keyStart = keyStart;
  parent.parts?.set(key, node);
  // The cast is safe, because this module has just made the list or table and has not yet handed it out.
  setKey(parent.value as Record<string, Value>, String(key), node.value);
  return node;
}

/**
 * Builds the tree of values from the parser's flat list of pairs and headers. The parser has already rejected
 * conflicts.
 */
class Builder {
  constructor(
    private readonly text: string,
    private readonly strings: Masked['strings'],
  ) {}

  root(top: AST.TOMLTopLevelTable): TomlNode {
    const root = container('table', {}, { start: 0, end: 0 });
    root.section = { header: root, body: [], isListEntry: false };
    root.body = root.section.body;
    root.sections.push(root.section);
    for (const item of top.body) {
      if (item.type === 'TOMLTable') this.section(root, item);
      else this.pair(root, item, 1);
    }
    return root;
  }

  private section(root: TomlNode, table: AST.TOMLTable): void {
    const header = { start: table.range[0], end: table.key.range[1] };
    const section: Section = { header, body: [], isListEntry: table.kind === 'array' };
    let node = root;
    let depth = 1;
    root.sections.push(section);
    const enter = (part: TomlNode): void => {
      checkDepth(++depth, header.start);
      part.sections.push(section);
      node = part;
    };
    for (const [index, key] of table.key.keys.entries()) {
      const opensEntry = section.isListEntry && index === table.key.keys.length - 1;
      const made = opensEntry ? container('tables', [], header) : container('table', {}, header);
      enter(node.parts?.get(this.name(key)) ?? attach(node, this.name(key), made, key.range[0]));
      const count = node.parts?.size ?? 0;
      if (opensEntry) enter(attach(node, count, container('table', {}, header)));
      else if (node.kind === 'tables') enter(node.parts?.get(count - 1) ?? node);
    }
    node.section = section;
    node.body = section.body;
    for (const item of table.body) this.pair(node, item, depth);
  }

  private pair(holder: TomlNode, { key: { keys }, value }: AST.TOMLKeyValue, depth: number): void {
    const ranges = keys.map((key) => this.range(key));
    checkDepth(depth + keys.length - 1, value.range[0]);
    const node = this.value(value, depth + keys.length);
    const pair: Pair = { start: ranges[0]?.start ?? 0, end: node.end, keys: ranges, node };
    holder.body?.push(pair);
    let parent = holder;
    for (const [index, key] of keys.entries()) {
      const name = this.name(key);
      const part = index === keys.length - 1 ? node : container('table', {}, this.range(key));
      parent = parent.parts?.get(name) ?? attach(parent, name, part, key.range[0]);
      parent.pairs.push(pair);
    }
  }

  private value(content: AST.TOMLContentNode, depth: number): TomlNode {
    const range = this.range(content);
    if (content.type === 'TOMLValue') {
      return {
        kind: 'inline',
        value: this.scalar(content),
        start: range.start,
        end: range.end,
        pairs: [],
        sections: [],
      };
    }
    checkDepth(depth, range.start);
    const node = container('inline', content.type === 'TOMLArray' ? [] : {}, range);
    if (content.type === 'TOMLArray') {
      for (const [index, element] of content.elements.entries()) attach(node, index, this.value(element, depth + 1));
    } else {
      node.body = [];
      for (const item of content.body) this.pair(node, item, depth);
    }
    return node;
  }

  private scalar(content: AST.TOMLValue): Value {
    if (content.kind === 'string') return this.strings.get(content.range[0])?.value ?? content.value;
    if (content.kind === 'boolean') return content.value;
    return new Literal(this.text.slice(...content.range));
  }

  private name(key: AST.TOMLBare | AST.TOMLQuoted): string {
    return key.type === 'TOMLBare' ? key.name : (this.strings.get(key.range[0])?.value ?? key.value);
  }

  private range({ range: [start, end] }: AST.TOMLNode): Range {
    return { start, end: this.strings.get(start)?.end ?? end };
  }
}
