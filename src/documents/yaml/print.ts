import { refuse } from '../errors.js';
import type { Source } from '../layout/source.js';
import { hasParts, Indirect, isList, isTable, Literal, type Table, type Value } from '../value.js';
import type { YamlNode } from './read.js';
import { printBlockText, printText } from './scalars.js';
import { chosenQuote, type YamlStyle } from './style.js';

export interface Printer {
  readonly source: Source;
  readonly style: YamlStyle;
  /** This is false where a block scalar would take the following lines as a part of its text. */
  allowsBlockText(): boolean;
}

/** A value after a colon or dash. `head` goes on that line. `lines` go below it, indented relative to the entry. */
export interface Printed {
  readonly head: string;
  readonly lines: readonly string[];
}

/** Prints a value on one line. `model` is an old value, and each part of the new value copies the style of its part. */
export function printInline(value: Value, model: YamlNode | undefined, printer: Printer, isFlow: boolean): string {
  const { source, style } = printer;
  if (value instanceof Indirect) refuse('An alias or a tagged value cannot be copied.');
  if (value instanceof Literal) return value.source;
  if (typeof value === 'string') {
    return printText(value, (model && chosenQuote(source, model)) ?? style.quote, style.neededQuote, isFlow);
  }
  if (!isList(value) && !isTable(value)) return String(value);
  const [open, close, padding] = isList(value) ? ['[', ']', style.listPadding] : ['{', '}', style.bracePadding];
  const parts = partsOf(value).map(([key, part]) => printFlowEntry(key, part, model?.parts?.get(key ?? 0), printer));
  return parts.length > 0 ? open + padding + parts.join(', ') + padding + close : open + close;
}

/** `key` is `undefined` for an entry of a list. */
export function printFlowEntry(
  key: string | undefined,
  value: Value,
  model: YamlNode | undefined,
  printer: Printer,
): string {
  const head = key === undefined ? '' : `${printKey(key, printer.style, true)}: `;
  return head + printInline(value, model, printer, true);
}

/** Prints the lines of one entry of a block collection. The first line is not indented. */
export function printEntry(
  key: string | undefined,
  value: Value,
  model: YamlNode | undefined,
  printer: Printer,
): string[] {
  const { head, lines } = printBlockValue(value, key === undefined ? 'list' : 'table', model, printer);
  return [(key === undefined ? '-' : `${printKey(key, printer.style, false)}:`) + head, ...lines];
}

/** After an anchor, a collection must start on a new line. Otherwise the anchor would name its first key. */
export function printBlockValue(
  value: Value,
  parent: 'list' | 'table' | 'anchor',
  model: YamlNode | undefined,
  printer: Printer,
): Printed {
  const { dash, tableIndent, listIndent } = printer.style;
  const space = parent === 'list' ? dash.slice(1) : ' ';
  const isProse = typeof value === 'string' && value.trimEnd().includes('\n') && printer.allowsBlockText();
  const block = isProse && !mayLoseEnding(printer.source, value) ? printBlockText(value) : undefined;
  if (block) return { head: space + block.header, lines: indented(block.lines, tableIndent) };
  if (!hasParts(value) || (model?.form === 'flow' && hasParts(model.value))) {
    return { head: space + printInline(value, model, printer, false), lines: [] };
  }
  const lines = printEntries(value, model, printer);
  if (parent === 'list') return { head: space + lines[0], lines: indented(lines.slice(1), dash.length) };
  return { head: '', lines: indented(lines, isList(value) && parent === 'table' ? listIndent : tableIndent) };
}

/** If a file has no final line break, parsers disagree on whether a block scalar at its end has one. */
export function mayLoseEnding(source: Source, text: string): boolean {
  return source.isPadded && text.endsWith('\n');
}

export function printEntries(value: readonly Value[] | Table, model: YamlNode | undefined, printer: Printer): string[] {
  return partsOf(value).flatMap(([key, part]) => printEntry(key, part, model?.parts?.get(key ?? 0), printer));
}

export function indented(lines: readonly string[], width: number): string[] {
  const margin = ' '.repeat(width);
  return lines.map((line) => line && margin + line);
}

function printKey(key: string, { keyQuote, neededQuote }: YamlStyle, isFlow: boolean): string {
  return printText(key, keyQuote, neededQuote, isFlow);
}

function partsOf(value: readonly Value[] | Table): [string | undefined, Value][] {
  return isList(value) ? value.map((entry) => [undefined, entry]) : Object.entries(value);
}
