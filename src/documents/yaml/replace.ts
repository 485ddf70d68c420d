import { refuse } from '../errors.js';
import { blocksOf } from '../layout/lines.js';
import { isWhiteSpace, type Range, type Source, type Splice } from '../layout/source.js';
import { isList, type Value } from '../value.js';
import { indented, mayLoseEnding, type Printed, type Printer, printBlockValue, printInline } from './print.js';
import type { YamlNode } from './read.js';
import { printBlockText, printText } from './scalars.js';
import { quoteOf } from './style.js';

const BLOCK_HEADER = /[|>][-+\d]*/y;
const NARROWEST_FOLD = 60;

/** Replaces a value between brackets. */
export function replaceInFlow(node: YamlNode, value: Value, printer: Printer): Splice[] {
  const missingHead = node.headEnd === undefined ? ': ' : ' ';
  const head = node.end > node.start ? '' : missingHead;
  return [printer.source.replace(node, head + inline(node, value, printer, true))];
}

/** Replaces the value of an entry that has its own lines. A comment on the entry's first line stays there. */
export function replaceInBlock(node: YamlNode, value: Value, outer: Printer): Splice[] {
  const { source } = outer;
  const { headEnd = refuse('A key without a colon cannot get a value.') } = node;
  const column = source.column(node.entryStart);
  const floor = source.nextLine(headEnd);
  const startsBelow = node.start >= floor;
  const headerEnd = node.form === 'text' ? node.start + source.match(BLOCK_HEADER, node.start).length : node.end;
  const oldHead: Range = { start: headEnd, end: startsBelow ? headEnd : headerEnd };
  const body = startsBelow
    ? linesBelow(source, node, floor)
    : { start: source.nextLine(oldHead.end), end: source.nextLine(node.end) };
  const isBelowComments = startsBelow && body.start > floor;
  const printer = {
    ...outer,
    allowsBlockText: (): boolean => !isBelowComments && allowsBlockText(source, body.end, column),
  };

  const keyless = node.hasAnchor ? 'anchor' : 'list';
  const parent = node.key === undefined ? keyless : 'table';
  const { head, lines } = likeBlockText(node, value, printer) ?? printBlockValue(value, parent, undefined, printer);
  if (lines.length === 0 && node.form === 'line' && node.end > node.start && typeof value !== 'object') {
    return [source.replace(node, inline(node, value, printer, false))];
  }
  const gap = head && !startsBelow ? source.match(/[ \t]+(?=\S)/y, headEnd) : '';
  const text = indented(lines, column).map((line) => `${line}\n`);
  return [
    source.replace(oldHead, lines.length === 0 && gap && node.end > node.start ? gap + head.trimStart() : head),
    { ...body, text: source.withEol(text.join(''), headEnd) },
  ];
}

/** The lines of a value that starts at `floor` or later, including the comments that belong to its entries. */
function linesBelow(source: Source, node: YamlNode, floor: number): Range {
  const isBlock = node.form === 'block';
  const start =
    (isBlock && isList(node.value) && blocksOf(source, [node], floor)[0]?.above) || source.lineStart(node.start);
  return {
    start: isWhiteSpace(source.slice(floor, start)) ? floor : start,
    end: isBlock ? endWithComments(source, node, source.column(node.start)) : source.nextLine(node.end),
  };
}

/** Comment lines directly below an entry belong to it if they are indented further. */
export function endWithComments(source: Source, { end }: YamlNode, column: number): number {
  let next = source.nextLine(end);
  while (source.match(/[ \t]*#/y, next).length > column + 1) next = source.nextLine(next);
  return next;
}

/**
 * Whether a block scalar can end at `offset`. It cannot if lines with more indentation follow: they would become its
 * text.
 */
export function allowsBlockText(source: Source, offset: number, column: number): boolean {
  const space = source.match(/[ \t\r\n]*/y, offset);
  return space.split(/[\r\n]/).every((margin) => margin.length <= column && !margin.includes('\t'));
}

/** Prints a value on one line. A text keeps the quotes of the old value. */
function inline(node: YamlNode, value: Value, printer: Printer, isFlow: boolean): string {
  if (typeof value !== 'string') return printInline(value, undefined, printer, isFlow);
  return printText(value, quoteOf(printer.source, node), printer.style.neededQuote, isFlow);
}

/** Prints a text in the style of the old block scalar: with its indentation and, if it is folded, with its width. */
function likeBlockText(node: YamlNode, value: Value, { source }: Printer): Printed | undefined {
  if (node.form !== 'text' || typeof value !== 'string') return undefined;
  if (mayLoseEnding(source, value) && !mayLoseEnding(source, String(node.value))) return undefined;
  const old = source.slice(source.nextLine(node.start), node.end).match(/\S.*/g) ?? [];
  const longest = old.reduce((width, line) => Math.max(width, line.length), NARROWEST_FOLD);
  const width = old.length > 1 ? longest : Number.POSITIVE_INFINITY;
  const block = printBlockText(value, source.text[node.start] === '>' ? width : undefined);
  if (!block || old.length === 0) return undefined;
  const first = source.nextLine(node.start) + source.match(/\s*/y, source.nextLine(node.start)).length;
  return {
    head: ` ${block.header}`,
    lines: indented(block.lines, source.column(first) - source.column(node.entryStart)),
  };
}
