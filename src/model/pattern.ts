// A pattern is literal text around fields in braces, such as `__version__ = "{version}"`.

import { TEXT_FIELDS, type TextField } from './project.js';
import { escapeRegExp } from './text.js';
import { parseVersion } from './versions/parts.js';

export const VERSION_PARTS = ['major', 'minor', 'patch'] as const;

export type Placeholder = TextField | (typeof VERSION_PARTS)[number];

export interface Pattern {
  readonly source: string;
  readonly placeholders: readonly Placeholder[];
  /** The text before each placeholder, and after the last. */
  readonly literals: readonly string[];
}

/** Where one placeholder of one match is. */
export interface PatternValue {
  readonly placeholder: Placeholder;
  readonly start: number;
  readonly end: number;
}

/** The fields whose values have spaces. */
const PROSE: readonly Placeholder[] = ['name', 'title', 'description', 'abstract', 'license'];
const QUOTES = ['"', "'", '`'];
const VERSION = /^v?\d/i;

export function isVersionPart(placeholder: Placeholder): placeholder is (typeof VERSION_PARTS)[number] {
  return VERSION_PARTS.some((part) => part === placeholder);
}

/** Nothing if the text has no placeholder, or two with nothing between them. */
export function parsePattern(source: string): Pattern | undefined {
  const placeholders: Placeholder[] = [];
  const literals: string[] = [];
  let end = 0;
  for (const { 0: braces, 1: name, index } of source.matchAll(/\{([\w-]+)\}/g)) {
    const placeholder = [...TEXT_FIELDS, ...VERSION_PARTS].find((known) => known === name?.replace('-', '_'));
    if (!placeholder) continue;
    placeholders.push(placeholder);
    literals.push(source.slice(end, index));
    end = index + braces.length;
  }
  if (placeholders.length === 0 || literals.slice(1).includes('')) return undefined;
  return { source, placeholders, literals: [...literals, source.slice(end)] };
}

/** The values of every match in `text`, in order. `version` counts as one even if it is a word. */
export function findValues(pattern: Pattern, text: string, version?: string): PatternValue[] {
  const { placeholders, literals } = pattern;
  const groups = placeholders.map((_, index) => `(${valueAt(pattern, index)})${literal(literals[index + 1] ?? '')}`);
  const flags = isBare(pattern) ? 'dg' : 'dgm';
  const all = [...text.matchAll(new RegExp(startOf(pattern) + groups.join(''), flags))];

  // "Version {version}" does not mean "Version control", nor a placeholder where there is a real version.
  const group = placeholders.indexOf('version') + 1;
  const versions = all.filter(
    ({ [group]: found }) => group > 0 && (!found || found === version || VERSION.test(found)),
  );
  return (versions.some((match) => match[group]) ? versions : all).flatMap(({ indices }) =>
    placeholders.map((placeholder, index) => {
      const [start = 0, end = 0] = indices?.[index + 1] ?? [];
      return { placeholder, start, end };
    }),
  );
}

function literal(text: string): string {
  return escapeRegExp(text).replaceAll('\n', '\\r?\\n');
}

/** A pattern without any text stands for the start of the file. */
function isBare({ literals }: Pattern): boolean {
  return literals.every((text) => text === '');
}

function startOf(pattern: Pattern): string {
  const [before = '', after] = pattern.literals;
  const [first = 'version'] = pattern.placeholders;
  // The version is the first word. It is never put in front of something else, such as a comment.
  if (isBare(pattern) && first === 'version') return String.raw`^(?:\s*(?=\w)|(?=\s*$))`;
  if (before === '') return PROSE.includes(first) || after === '' ? '^' : '(?<!\\S)';
  // `version = "{version}"` must not find `python_version = "3.12"`.
  return (/^\w/.test(before) ? '(?<![\\w-])' : '') + literal(before);
}

function quotesIn({ literals }: Pattern): string {
  return QUOTES.filter((sign) => literals.some((text) => text.includes(sign))).join('');
}

function valueAt(pattern: Pattern, index: number): string {
  const { placeholders, literals } = pattern;
  const [placeholder = 'version', after = ''] = [placeholders[index], literals[index + 1]];
  if (isVersionPart(placeholder)) {
    // `{major}.{minor}` is not the start of `1.2.3`, whose last number would stay behind.
    return after === '' ? String.raw`\d+(?!\.?\d)` : String.raw`\d+`;
  }
  // Among several, a value that ran over a quote would swallow the text between two strings.
  const barred = placeholders.length > 1 ? quotesIn(pattern) : '';
  if (QUOTES.includes(after.charAt(0))) return String.raw`(?:\\.|[^\\\r\n${after.charAt(0)}${barred}])*`;
  if (PROSE.includes(placeholder)) return after === '' ? String.raw`(?:.*\S)?` : String.raw`[^\r\n${barred}]*?`;
  // In `tool-1.0/tool-1.0.zip` and `[tool-1.0](tool-1.0.zip)`, a version does not reach from one `tool-` to `.zip`.
  if (after !== '' && placeholder === 'version') return String.raw`(?:<\w+>|[^\s/"'\x60()[\]<>]*?)`;
  if (after !== '') return String.raw`[^\s${barred}]*?`;
  // Nothing marks the end, so the value leaves the quotes, brackets and punctuation that follow it.
  if (placeholder === 'version') return String.raw`(?:[\w.+!~-]*\w)?`;
  if (placeholder === 'date_released') return String.raw`(?:\d{4}-\d\d-\d\d|[\w-]*)`;
  return String.raw`(?:(?:[^\s"'\x60<>()[\]{}]|\([^\s()]*\))+(?<![.,;:!?]))?`;
}

/** Where nothing follows `{version}`, `1.0.0-slim` and `1.0.0.tar.gz` may be a version, or a version and more. */
export function hasUnclearEnd(pattern: Pattern, found: string): boolean {
  const isOpenEnded = pattern.placeholders.at(-1) === 'version' && pattern.literals.at(-1) === '' && !isBare(pattern);
  return isOpenEnded && VERSION.test(found) && !parseVersion(found) && !/^\d+\.\d+-\d+$/.test(found);
}

/** The index of the first of `values`, one for each placeholder, that would not stay within its place. */
export function firstUnsafe(pattern: Pattern, values: readonly string[]): number {
  const { literals } = pattern;
  const quotes = quotesIn(pattern);
  const signs = [...quotes, ...(quotes ? '\\' : ''), ...(/<.*>/s.test(literals.join('')) ? '<&' : '')];
  const sample = literals.map((text, index) => text + (values[index] ?? '')).join('');
  const readBack = findValues(pattern, sample).map(({ start, end }) => sample.slice(start, end));
  return values.findIndex(
    (value, index) =>
      value !== readBack[index] || /[\n\r\u0085\u2028\u2029]/.test(value) || signs.some((sign) => value.includes(sign)),
  );
}
