// A pattern is literal text around fields in braces, such as `__version__ = "{version}"`.

import { fullName } from './people.js';
import { type Project, partiesOf, TEXT_FIELDS, type TextField, textOf } from './project.js';
import { escapeRegExp } from './text.js';
import { parseVersion } from './versions/parts.js';

export const VERSION_PARTS = ['major', 'minor', 'patch'] as const;

/** These are made from other fields, and so are only written. */
const DERIVED = ['authors', 'year'] as const;

export type Placeholder = TextField | (typeof VERSION_PARTS)[number] | (typeof DERIVED)[number];

export interface Pattern {
  readonly source: string;
  readonly placeholders: readonly Placeholder[];
  /** The text before each placeholder, and after the last. */
  readonly literals: readonly string[];
}

/** The position in a text of the value that one placeholder has matched. */
export interface PatternValue {
  readonly placeholder: Placeholder;
  readonly start: number;
  readonly end: number;
}

/** The fields whose values may contain spaces. */
const PROSE: readonly Placeholder[] = ['name', 'title', 'description', 'abstract', 'license', 'authors'];
const QUOTES = ['"', "'", '`'];
const VERSION = /^v?\d/i;

export function isVersionPart(placeholder: Placeholder): placeholder is (typeof VERSION_PARTS)[number] {
  return VERSION_PARTS.some((part) => part === placeholder);
}

/** The text that a placeholder gets. It is `undefined` for a number of the version, and if the input does not say. */
export function textFor(placeholder: Placeholder, project: Project): string | undefined {
  if (placeholder === 'authors') return partiesOf(project, 'author').map(fullName).join(', ') || undefined;
  if (placeholder === 'year') return project.date_released?.slice(0, 4) || undefined;
  return isVersionPart(placeholder) ? undefined : textOf(project, placeholder);
}

/** Returns `undefined` if the text has no placeholder, or has two placeholders with nothing between them. */
export function parsePattern(source: string): Pattern | undefined {
  const placeholders: Placeholder[] = [];
  const literals: string[] = [];
  let end = 0;
  for (const { 0: braces, 1: name, index } of source.matchAll(/\{([\w-]+)\}/g)) {
    const placeholder = [...TEXT_FIELDS, ...VERSION_PARTS, ...DERIVED].find(
      (known) => known === name?.replace('-', '_'),
    );
    if (!placeholder) continue;
    placeholders.push(placeholder);
    literals.push(source.slice(end, index));
    end = index + braces.length;
  }
  if (placeholders.length === 0 || literals.slice(1).includes('')) return undefined;
  return { source, placeholders, literals: [...literals, source.slice(end)] };
}

/** Finds the values of every match in `text`, in order. The given `version` is accepted even if it is a word. */
export function findValues(pattern: Pattern, text: string, version?: string): PatternValue[] {
  const { placeholders, literals } = pattern;
  const groups = placeholders.map((_, index) => `(${valueAt(pattern, index)})${literal(literals[index + 1] ?? '')}`);
  const flags = isBare(pattern) ? 'dg' : 'dgm';
  const all = [...text.matchAll(new RegExp(startOf(pattern) + groups.join(''), flags))];

  // If some matches look like a version, the others are dropped: "Version {version}" must not find "Version control".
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

/** Whether the pattern has no literal text. Such a pattern matches at the start of the file. */
function isBare({ literals }: Pattern): boolean {
  return literals.every((text) => text === '');
}

function startOf(pattern: Pattern): string {
  const [before = '', after] = pattern.literals;
  const [first = 'version'] = pattern.placeholders;
  // The version must be the first word of the file. It is never inserted before other text, such as a comment.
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
  if (placeholder === 'year') {
    // The first year of `2019-2026` stays. In code, the file may have `{year}` itself.
    return String.raw`\{year\}|\d{4}(?!\d)${/^ ?[-\u2013]/.test(after) ? '' : String.raw`(?! ?[-\u2013] ?\w)`}`;
  }
  if (isVersionPart(placeholder)) {
    // `{major}.{minor}` must not match the start of `1.2.3`, because the last number would then not be updated.
    return after === '' ? String.raw`\d+(?!\.?\d)` : String.raw`\d+`;
  }
  // With several placeholders, a value must not contain a quote. It could otherwise span two strings.
  const barred = placeholders.length > 1 ? quotesIn(pattern) : '';
  if (QUOTES.includes(after.charAt(0))) return String.raw`(?:\\.|[^\\\r\n${after.charAt(0)}${barred}])*`;
  if (PROSE.includes(placeholder)) return after === '' ? String.raw`(?:.*\S)?` : String.raw`[^\r\n${barred}]*?`;
  // A version has no slash or bracket. In `tool-1.0/tool-1.0.zip`, it must not reach from the first `tool-` to `.zip`.
  if (after !== '' && placeholder === 'version') return String.raw`(?:<\w+>|[^\s/"'\x60()[\]<>]*?)`;
  if (after !== '') return String.raw`[^\s${barred}]*?`;
  // No text follows the placeholder. So the value ends before any quote, bracket or punctuation.
  if (placeholder === 'version') return String.raw`(?:[\w.+!~-]*\w)?`;
  if (placeholder === 'date_released') return String.raw`(?:\d{4}-\d\d-\d\d|[\w-]*)`;
  return String.raw`(?:(?:[^\s"'\x60<>()[\]{}]|\([^\s()]*\))+(?<![.,;:!?]))?`;
}

/**
 * Whether it is unclear where a version ends, because the pattern has no text after `{version}`. For example,
 * `1.0.0-slim` may be a version, or the version `1.0.0` followed by other text.
 */
export function hasUnclearEnd(pattern: Pattern, found: string): boolean {
  const isOpenEnded = pattern.placeholders.at(-1) === 'version' && pattern.literals.at(-1) === '' && !isBare(pattern);
  return isOpenEnded && VERSION.test(found) && !parseVersion(found) && !/^\d+\.\d+-\d+$/.test(found);
}

/**
 * The index of the first value that would break out of the pattern, for example because it has a quote. `values` has
 * one value for each placeholder. Returns -1 if all are safe.
 */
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
