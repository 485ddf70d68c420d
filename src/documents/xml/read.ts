import { parseXml, XmlCdata, type XmlDocument, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { groupBy } from '../../group-by.js';
import type { Outline } from '../define.js';
import { checkDepth, syntaxError } from '../errors.js';
import type { Range } from '../layout/source.js';
import { Indirect, type Value } from '../value.js';
import { tableOfChildren } from './content.js';

/** An element, from its start tag to its end tag, or the whole document. */
export interface XmlNode extends Range {
  readonly key: string;
  readonly value: Value;
  readonly items: readonly XmlNode[];
  /** The range of its text, without the white space and comments around it. */
  readonly text: Range | undefined;
  readonly parts: ReadonlyMap<string, Outline>;
}

/** This marks a declared entity, which is never expanded. No real XML text can contain this character. */
const ENTITY = '\0';

/** The value of an element is its trimmed text, or a table of its children. */
export function readXml(text: string): XmlNode {
  const root = parse(text)?.root;
  const items = root ? [toNode(root, text, 1)] : [];
  return { key: '', start: 0, end: text.length, text: undefined, items, ...tableOfChildren('', items) };
}

function parse(text: string): XmlDocument | undefined {
  try {
    const resolveUndefinedEntity = (): string => ENTITY;
    return parseXml(text, {
      includeOffsets: true,
      preserveCdata: true,
      preserveComments: true,
      resolveUndefinedEntity,
    });
  } catch (cause) {
    // The parser is recursive. If it overflows its stack, the nesting is far beyond our own limit.
    if (cause instanceof RangeError) checkDepth(Number.POSITIVE_INFINITY, 0);
    if (!(cause instanceof XmlError)) throw cause;
    const offset = offsetOfCharacter(text, cause.pos);
    if (offset === text.length && cause.message.startsWith('Root element is missing')) return undefined;
    throw syntaxError(cause.message.replace(/ \(line \d+, column \d+\)\n[\s\S]*/, ''), offset);
  }
}

/** The parser's errors count a character above U+FFFF as one position, but a JavaScript string counts it as two. */
function offsetOfCharacter(text: string, count: number): number {
  let offset = 0;
  for (let passed = 0; passed < count; passed++) offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  return offset;
}

function toNode(element: XmlElement, source: string, depth: number): XmlNode {
  const { name: key, start, end, children } = element;
  checkDepth(depth, start);
  const items = children
    .filter((child) => child instanceof XmlElement)
    .map((child) => toNode(child, source, depth + 1));
  if (items.length > 0) return { key, start, end, text: undefined, items, ...tableOfChildren(key, items) };

  const pieces = children.filter((child) => child instanceof XmlText || child instanceof XmlCdata);
  const visible = pieces.filter((piece) => source.slice(piece.start, piece.end).trim() !== '');
  const text = trimmed(source, visible[0]?.start, visible.at(-1)?.end);
  const content = pieces.map((piece) => piece.text).join('');
  const value = content.includes(ENTITY) ? new Indirect(source.slice(text?.start, text?.end)) : content.trim();
  return { key, start, end, text, value, items, parts: new Map() };
}

function trimmed(source: string, start: number | undefined, end: number | undefined): Range | undefined {
  if (start === undefined || end === undefined) return undefined;
  const raw = source.slice(start, end);
  return { start: end - raw.trimStart().length, end: start + raw.trimEnd().length };
}

export function indexesByName(items: readonly XmlNode[]): Map<string, number[]> {
  return groupBy(items.keys(), (index) => items[index]?.key ?? '');
}
