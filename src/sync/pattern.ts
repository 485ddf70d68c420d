import { fail, type Place } from '../diagnostics/diagnostic.js';
import type { Rewrite, TextDraft } from '../drafts/draft.js';
import type { Package } from '../input/packages.js';
import { spellKey, TEXT_FIELDS, type TextField, textOf } from '../model/project.js';
import { quote } from '../model/text.js';
import { parseVersion } from '../model/versions/parts.js';

/** The fields whose values have spaces. */
const PROSE: readonly TextField[] = ['name', 'title', 'description', 'abstract', 'license'];

const VERSION = /^v?\d/i;

interface Pattern {
  readonly before: string;
  readonly field: TextField;
  readonly after: string;
}

/** Claims every place in a text file where literal text stands around a field. */
export function claimPattern(draft: TextDraft, owner: Package, source: string, place: () => Place): void {
  const pattern = parsePattern(source);
  if (!pattern) {
    fail(
      'invalid-value',
      'A pattern needs exactly one field in braces.',
      'Write it like \'__version__ = "{version}"\'.',
      place(),
    );
  }
  const value = textOf(owner.project, pattern.field);
  const find = finder(pattern, value);
  const matches = find(draft.text);
  if (matches.length === 0) {
    fail(
      'extra-not-found',
      `${draft.name} has no text like ${quote(source)}.`,
      'Make the pattern match the file, spaces and quotes included.',
      place(),
    );
  }

  const field = spellKey(pattern.field);
  if (value === undefined) return;
  const unclear = matches.find(({ start, end }) => hasUnclearEnd(draft.text.slice(start, end), value, pattern));
  if (unclear) {
    const message = `It is unclear where the version ends in ${quote(draft.text.slice(unclear.start, unclear.end))}.`;
    const remedy = 'Add the text or the line break that follows the version to the pattern.';
    fail('extra-unsafe', message, remedy, draft.locate(unclear.start));
  }
  if (!isSafe(value, pattern, find)) {
    const message = `The ${field} ${quote(value)} would break out of its pattern in ${draft.name}.`;
    fail('extra-unsafe', message, 'Remove the quote, backslash or line break from the value, or use `keys`.', place());
  }
  draft.rewrites.push({ field, source: owner.source, value, find });
}

function parsePattern(source: string): Pattern | undefined {
  const slots = [...source.matchAll(/\{([\w-]+)\}/g)].flatMap(({ 0: slot, 1: name, index }) => {
    const field = TEXT_FIELDS.find((known) => known === name?.replace('-', '_'));
    return field ? [{ before: source.slice(0, index), field, after: source.slice(index + slot.length) }] : [];
  });
  return slots.length === 1 ? slots[0] : undefined;
}

function finder(pattern: Pattern, wanted: string | undefined): Rewrite['find'] {
  const { before, field, after } = pattern;
  // A pattern without any text stands for the start of the file.
  const flags = before + after === '' ? 'dg' : 'dgm';
  const expression = new RegExp(`${startOf(pattern)}(${valueIn(pattern)})${literal(after)}`, flags);
  return (text: string): { start: number; end: number }[] => {
    const all = [...text.matchAll(expression)];
    // "Version {version}" does not mean "Version control", nor a placeholder where there is a real version.
    const versions =
      field === 'version' ? all.filter(([, found = '']) => !found || found === wanted || VERSION.test(found)) : [];
    return (versions.some(([, found]) => found) ? versions : all).map(({ indices }) => ({
      start: indices?.[1]?.[0] ?? 0,
      end: indices?.[1]?.[1] ?? 0,
    }));
  };
}

function literal(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('\n', '\\r?\\n');
}

function startOf({ before, field, after }: Pattern): string {
  if (before === '') return PROSE.includes(field) || after === '' ? '^' : '(?<!\\S)';
  // `version = "{version}"` must not find `python_version = "3.12"`.
  return (/^\w/.test(before) ? '(?<![\\w-])' : '') + literal(before);
}

function valueIn({ field, after }: Pattern): string {
  if (/^["'`]/.test(after)) return String.raw`(?:\\.|[^\\\r\n${after.charAt(0)}])*`;
  if (PROSE.includes(field)) return after === '' ? String.raw`(?:.*\S)?` : '.*?';
  if (after !== '') return String.raw`\S*?`;
  // Nothing marks the end, so the value leaves the quotes, brackets and punctuation that follow it.
  if (field === 'version') return String.raw`(?:[\w.+!~-]*\w)?`;
  if (field === 'date_released') return String.raw`(?:\d{4}-\d\d-\d\d|[\w-]*)`;
  return String.raw`(?:(?:[^\s"'\x60<>()[\]{}]|\([^\s()]*\))+(?<![.,;:!?]))?`;
}

/** `1.0.0-slim` and `1.0.0.tar.gz` may be a version, or a version and more. */
function hasUnclearEnd(found: string, wanted: string, { before, field, after }: Pattern): boolean {
  const isOpenEnded = field === 'version' && before !== '' && after === '';
  return isOpenEnded && found !== wanted && VERSION.test(found) && !parseVersion(found);
}

function isSafe(value: string, { before, after }: Pattern, find: Rewrite['find']): boolean {
  const around = before + after;
  const quotes = [...'"\'`'].filter((sign) => around.includes(sign));
  const signs = [...quotes, ...(quotes.length > 0 ? '\\' : ''), ...(/<.*>/s.test(around) ? '<&' : '')];
  const [found] = find(before + value + after);
  const readsBack = found?.start === before.length && found.end === before.length + value.length;
  return readsBack && !/[\n\r\u0085\u2028\u2029]/.test(value) && !signs.some((sign) => value.includes(sign));
}
