import { unicodeEscape } from '../../documents/escape.js';
import { joinTexts, paidFor, spendSize } from './budget.js';
import { templateError } from './errors.js';
import { compare, itemsOf, numberOf, type Value } from './values.js';

/** Python's `str`. */
export function show(value: Value): string {
  if (value === undefined) return '';
  return typeof value === 'string' ? value : represent(value);
}

/** Python's `repr`. */
function represent(value: Value): string {
  if (value === undefined) return 'Undefined';
  if (value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'number') return String(value);
  if (typeof value === 'function') throw templateError('A function cannot be printed.', 'Call it, with `()`.');
  if (Array.isArray(value)) return `[${joinTexts(value, ', ', represent)}]`;
  if (value instanceof Map) {
    return `{${joinTexts([...value].filter(isData), ', ', (pair) => joinTexts(pair, ': ', represent))}}`;
  }
  const escaped = JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"');
  return value.includes("'") && !value.includes('"') ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
}

/** The methods of an object are not printed with it. */
function isData([, value]: [unknown, Value]): boolean {
  return typeof value !== 'function';
}

/** Jinja2's `tojson`: sorted keys, and only characters that are safe in HTML. */
export function printSafeJson(value: Value, indent: string | undefined): string {
  if (value === undefined || typeof value === 'function') throw templateError('Only data can become JSON.');
  if (typeof value !== 'object' || value === null) {
    return JSON.stringify(value).replace(/[^ -~]|[<>&']/g, unicodeEscape);
  }
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const separator = indent === undefined ? ', ' : ',\n';
  const items = Array.isArray(value)
    ? joinTexts(value, separator, (item) => printSafeJson(item, indent))
    : joinTexts(
        itemsOf(value).sort(compare),
        separator,
        (key) => `${printSafeJson(show(key), indent)}: ${printSafeJson(value.get(key), indent)}`,
      );
  if (indent === undefined || items === '') return `${open}${items}${close}`;
  return `${open}\n${joinTexts(items.split('\n'), '\n', (line) => indent + line)}\n${close}`;
}

/** Python's `%` on a text. */
export function percentFormat(text: string, values: Value): string {
  const rest = Array.isArray(values) ? [...values] : [values];
  return text.replace(/%(?:\((\w+)\))?([-0]?)(\d*)(?:\.(\d+))?(.)/gs, (whole, key, flag, width, digits, type) => {
    if (type === '%') return '%';
    if (!key && rest.length === 0) throw templateError(`There is no value for \`${whole}\`.`);
    const value = key && values instanceof Map ? values.get(key) : rest.shift();
    const converted = paidFor(convert(value, type, digits));
    spendSize(Number(width));
    return flag === '-' ? converted.padEnd(Number(width)) : converted.padStart(Number(width), flag || ' ');
  });
}

/** Python's `str.format`. */
export function braceFormat(text: string, positional: readonly Value[], named: ReadonlyMap<string, Value>): string {
  let next = 0;
  return text.replace(/\{\{|\}\}|\{([^{}]*)\}/g, (whole, field: string | undefined) => {
    if (field === undefined) return whole.charAt(0);
    const match = /^(\w*)(?::(?:(.)?([<>^]))?(0?)(\d*)(?:\.(\d+))?([sdf]?))?$/.exec(field);
    if (!match) throw templateError(`The format \`${whole}\` is not supported.`);
    const [, key = '', fill, align, zero, width = '', digits, type] = match;
    const index = key === '' ? next++ : Number(key);
    if (!named.has(key) && !(index < positional.length)) throw templateError(`There is no value for \`${whole}\`.`);
    const value = named.has(key) ? named.get(key) : positional[index];
    const side = align ?? (typeof value === 'number' ? '>' : '<');
    return pad(convert(value, type || 's', digits), Number(width), side, fill ?? (zero || ' '));
  });
}

function convert(value: Value, type: string, digits: string | undefined): string {
  if (type === 's') return show(value).slice(0, digits ? Number(digits) : undefined);
  if (type === 'r') return represent(value);
  if (type === 'd' || type === 'i') return String(Math.trunc(numberOf(value)));
  if (type === 'f') return numberOf(value).toFixed(Number(digits ?? 6));
  throw templateError(`The format \`${type}\` is not supported.`, 'Use s, r, d or f.');
}

/** `align` is `<`, `>` or `^`. */
export function pad(text: string, width: number, align: string, fill: string): string {
  const gap = Math.max(0, width - itemsOf(text).length);
  spendSize(gap * fill.length);
  const before = { '^': Math.floor(gap / 2), '>': gap }[align] ?? 0;
  return fill.repeat(before) + text + fill.repeat(gap - before);
}
