// Finds the text that reads as a given version, in any of its forms.

import { escapeRegExp } from '../../model/text.js';
import { splitNumbers } from '../../model/versions/parts.js';
import { PEP_440 } from '../../model/versions/pep440.js';
import { SEMVER } from '../../model/versions/semver.js';

/** A longer line, or a file with more mentions, is data or was made by a tool. */
const MAX_LINE = 1000;
const MAX_MENTIONS = 200;

const PARTS = ['{major}', '{minor}', '{patch}'] as const;
const PART_WORDS = [/major/i, /minor/i, /patch|micro|subminor|revision|release|bugfix/i] as const;

/** A way to write the version, or some of it. */
interface Notation {
  /** For the version 1.2.3rc1, these are `1.2.3rc1`, `1.2.3`, `1.2`, `1, 2, 3`, and `2` in a line about the minor. */
  readonly form: 'whole' | 'numbers' | 'short' | 'list' | 'part';
  /** What stands for it in a pattern, such as `{major}.{minor}`. */
  readonly fields: string;
  readonly scheme?: 'semver' | 'pep440';
}

/** A stretch of text that reads as the version. Whether it means the project's is yet to be shown. */
export interface Mention extends Notation {
  readonly value: string;
  readonly start: number;
  readonly end: number;
  /** The first line is 1. */
  readonly line: number;
  /** The text of its line before and after it. */
  readonly before: string;
  readonly after: string;
}

export interface MentioningFile {
  readonly file: string;
  readonly text: string;
  readonly mentions: readonly Mention[];
}

/** What may continue a version. Because of it, `1.2.3rc1` is no mention of 1.2.3. */
export const SUFFIX = String.raw`[-_.]?(?:alpha|beta|rc|a|b|pre|preview|post|dev|snapshot)(?![a-z])(?:[-_.]?\d+)?`;

/** The text that `fields` stands for at a version. */
export function fill(fields: string, version: string): string {
  const { numbers } = splitNumbers(version);
  const withParts = PARTS.reduce((text, part, index) => text.replace(part, numbers[index] ?? '0'), fields);
  return withParts.replace('{version}', version);
}

/** A quick test that every text with a mention passes. */
export function mentionNeedle(version: string): RegExp {
  const [major = version, minor] = splitNumbers(version).numbers;
  return new RegExp(minor ? `${major}(?:\\.|, ?)${minor}|major` : escapeRegExp(major), 'i');
}

/** Returns a function that finds the mentions of `version` in a text, in order. */
export function mentionFinder(version: string): (text: string) => Mention[] {
  const notations = notationsOf(version);
  const { numbers } = splitNumbers(version);
  const alternatives = [...notations.keys()].sort((a, b) => b.length - a.length).map(escapeRegExp);
  const expression = new RegExp(
    String.raw`(?<![\d.]|\d, ?|[a-uw-z])(?:${alternatives.join('|')})(?![\da-z]|\.\d|-\d\d-\d\d|\+\w|, ?\d|${SUFFIX})`,
    'gi',
  );
  return (text: string): Mention[] => {
    const mentions: Mention[] = [];
    let offset = 0;
    for (const [index, raw] of text.split('\n').entries()) {
      const line = raw.length > MAX_LINE ? '' : raw.replace(/\r$/, '');
      // `matchAll` copies the expression, which costs more than a search of the many lines that have no match.
      const matches = line.search(expression) < 0 ? [] : [...line.matchAll(expression)];
      const written = matches.flatMap(({ 0: found, index: at }) => {
        const notation = notations.get(found);
        return notation ? [{ notation, at, found }] : [];
      });
      for (const { notation, at, found } of written.length > 0 ? written : partIn(line, numbers)) {
        const [before, after] = [line.slice(0, at), line.slice(at + found.length)];
        const start = offset + at;
        mentions.push({ ...notation, value: found, start, end: start + found.length, line: index + 1, before, after });
      }
      offset += raw.length + 1;
    }
    const fuller = mentions.length > MAX_MENTIONS ? mentions.filter(({ form }) => form === 'whole') : mentions;
    return fuller.length > MAX_MENTIONS ? [] : fuller;
  };
}

/** The notations by their text. If two give the same text, the later and fuller one wins. */
function notationsOf(version: string): Map<string, Notation> {
  const { length } = splitNumbers(version).numbers;
  const ofParts: Notation[] = [
    { form: 'short', fields: PARTS.slice(0, 2).join('.') },
    ...[', ', ','].map((comma): Notation => ({ form: 'list', fields: PARTS.join(comma) })),
    { form: 'numbers', fields: PARTS.join('.') },
  ];
  const notations = new Map(length < 2 ? [] : ofParts.map((notation) => [fill(notation.fields, version), notation]));
  const whole: Notation = { form: 'whole', fields: '{version}' };
  notations.set(PEP_440.convert(version) ?? version, { ...whole, scheme: 'pep440' });
  notations.set(SEMVER.convert(version) ?? version, { ...whole, scheme: 'semver' });
  return notations.set(version, whole);
}

/** For a line such as `MINOR = 2`: the index of the part that it names, and where its only number stands. */
export function namedPart(line: string): { part: number; at: number; found: string } | undefined {
  const part = PART_WORDS.findLastIndex(
    (word, index) => word.test(line) && (index < 2 || !/major|\bminor|_minor/i.test(line)),
  );
  if (part < 0) return undefined;
  const [number, ...others] = line.matchAll(/(?<![\w.])\d+(?![\w.])/g);
  return number && others.length === 0 ? { part, at: number.index, found: number[0] } : undefined;
}

function partIn(line: string, numbers: readonly string[]): { notation: Notation; at: number; found: string }[] {
  const named = namedPart(line);
  if (!named || numbers.length < 2 || named.found !== (numbers[named.part] ?? '0')) return [];
  return [{ notation: { form: 'part', fields: PARTS[named.part] ?? '' }, at: named.at, found: named.found }];
}
