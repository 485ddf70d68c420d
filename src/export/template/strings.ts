import { joinTexts, paidFor } from './budget.js';
import { templateError } from './errors.js';
import { braceFormat, pad, show } from './print.js';
import { builtin, type Callable, itemsOf, numberOf, type Value } from './values.js';

/** A method or filter whose first argument is read as a text. */
export function onText(names: readonly string[], body: (text: string, ...values: Value[]) => Value): Callable {
  return builtin(['value', ...names], (value, ...values) => paidFor(body(paidFor(show(value)), ...values)));
}

/** The methods of Python's `str`. */
export const STRING_METHODS = {
  upper: onText([], (text) => text.toUpperCase()),
  lower: onText([], (text) => text.toLowerCase()),
  capitalize: onText([], capitalize),
  title: onText([], (text) => text.replace(/\p{LC}+/gu, capitalize)),
  strip: onText(['chars'], (text, characters) => stripEnd(stripStart(text, characters), characters)),
  lstrip: onText(['chars'], stripStart),
  rstrip: onText(['chars'], stripEnd),
  removeprefix: onText(['prefix'], (text, part) =>
    text.startsWith(show(part)) ? text.slice(show(part).length) : text,
  ),
  removesuffix: onText(['suffix'], (text, part) =>
    text.endsWith(show(part)) ? text.slice(0, text.length - show(part).length) : text,
  ),
  startswith: onText(['prefix'], (text, parts) => [parts].flat().some((part) => text.startsWith(show(part)))),
  endswith: onText(['suffix'], (text, parts) => [parts].flat().some((part) => text.endsWith(show(part)))),
  find: onText(['sub'], (text, part) => {
    const index = text.indexOf(show(part));
    return index < 0 ? index : [...text.slice(0, index)].length;
  }),
  count: onText(['sub'], (text, part) => text.split(show(part)).length - 1),
  isdigit: onText([], (text) => /^\p{Nd}+$/u.test(text)),
  replace: onText(['old', 'new', 'count'], (text, old, replacement, count) =>
    joinTexts(split(text, show(old), count), show(replacement), show),
  ),
  split: onText(['sep', 'maxsplit'], split),
  rsplit: onText(['sep', 'maxsplit'], (text, separator, most) =>
    split(reverse(text), separator && reverse(show(separator)), most)
      .map(reverse)
      .reverse(),
  ),
  splitlines: onText([], splitLines),
  join: onText(['iterable'], (text, items) => joinTexts(itemsOf(items), text, show)),
  ljust: onText(['width', 'fillchar'], (text, width, fill = ' ') => pad(text, numberOf(width), '<', show(fill))),
  rjust: onText(['width', 'fillchar'], (text, width, fill = ' ') => pad(text, numberOf(width), '>', show(fill))),
  center: onText(['width', 'fillchar'], (text, width = 80, fill = ' ') => {
    // If the padding is uneven and the width is odd, Python puts the extra character on the left.
    const isUneven = numberOf(width) % 2 === 1 && [...text].length % 2 === 0 && [...text].length < numberOf(width);
    return pad(isUneven ? show(fill) + text : text, numberOf(width), '^', show(fill));
  }),
  zfill: onText(['width'], (text, width) => pad(text, numberOf(width), '>', '0')),
  format: ([text, ...values]: readonly Value[], named: ReadonlyMap<string, Value>): Value =>
    braceFormat(show(text), values, named),
} satisfies Record<string, Callable>;

export function capitalize(text: string): string {
  const [first = '', ...rest] = text;
  return first.toUpperCase() + rest.join('').toLowerCase();
}

export function splitLines(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

export function reverse(text: string): string {
  return [...text].reverse().join('');
}

function stripStart(text: string, characters: Value): string {
  if (typeof characters !== 'string') return text.trimStart();
  const all = [...text];
  const kept = all.findIndex((character) => !characters.includes(character));
  return kept < 0 ? '' : all.slice(kept).join('');
}

function stripEnd(text: string, characters: Value): string {
  return reverse(stripStart(reverse(text), characters));
}

function split(text: string, separator: Value, most: Value): string[] {
  if (separator === '') throw templateError('The text to look for is empty.');
  const limit = numberOf(most ?? -1) < 0 ? text.length : numberOf(most);
  if (typeof separator === 'string') {
    const parts = text.split(separator);
    return parts.length > limit ? [...parts.slice(0, limit), parts.slice(limit).join(separator)] : parts;
  }
  const words = [...text.matchAll(/\S+/g)].slice(0, limit + 1);
  return words.map(({ 0: word, index }, position) => (position === limit ? text.slice(index) : word));
}
