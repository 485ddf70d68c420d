import { refuse } from '../errors.js';
import { unicodeEscape } from '../escape.js';
import { hasParts, Indirect, isList, Literal, type Value } from '../value.js';

export interface JsonStyle {
  readonly unit: string;
  readonly colon: string;
  /** The spaces after a comma, inside braces and inside square brackets, in a value that is on one line. */
  readonly space: string;
  readonly bracePadding: string;
  readonly listPadding: string;
  readonly isAscii: boolean;
}

/**
 * With `indent`, the value gets a line for each entry, as from JSON.stringify. Without it, the value is on one line.
 */
export function printJson(value: Value, style: JsonStyle, indent?: string): string {
  if (value instanceof Literal) return value.source;
  if (value instanceof Indirect) refuse('JSON cannot refer to a value elsewhere.');
  if (!hasParts(value)) {
    const text = JSON.stringify(value);
    return style.isAscii ? text.replace(/[\u0080-\uffff]/g, unicodeEscape) : text;
  }
  const inner = indent === undefined ? undefined : indent + style.unit;
  const [open, close, padding] = isList(value) ? ['[', ']', style.listPadding] : ['{', '}', style.bracePadding];
  const parts = isList(value)
    ? value.map((entry) => printJson(entry, style, inner))
    : Object.entries(value).map(([key, part]) => printJson(key, style) + style.colon + printJson(part, style, inner));
  if (inner === undefined) return open + padding + parts.join(`,${style.space}`) + padding + close;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}
