import { escapeRegExp } from '../../model/text.js';
import { splitNumbers } from '../../model/versions/parts.js';
import { PEP_440 } from '../../model/versions/pep440.js';
import { SEMVER } from '../../model/versions/semver.js';

/** A longer line is data, or made by a tool. So is a file with more mentions. */
const MAX_LINE = 1000;
const MAX_MENTIONS = 200;

const PARTS = ['{major}', '{minor}', '{patch}'] as const;
const PART_WORDS = [/major/i, /minor/i, /patch|micro|subminor|revision|release|bugfix/i] as const;

/** A way to write the version, or some of it. */
interface Spelling {
  /** `1.2.3rc1` is whole, `1.2.3` its numbers, `1.2` short, `1, 2, 3` a list, and `2` a part. */
  readonly form: 'whole' | 'numbers' | 'short' | 'list' | 'part';
  /** What stands for it in a pattern. */
  readonly fields: string;
  readonly scheme?: 'semver' | 'pep440';
}

/** A stretch of text that reads as the version. Whether it means the project's is yet to be shown. */
export interface Mention extends Spelling {
  readonly value: string;
  readonly start: number;
  readonly end: number;
  /** From 1. */
  readonly line: number;
  /** The rest of its line. */
  readonly before: string;
  readonly after: string;
}

/** A file, and the mentions in it. */
export interface MentioningFile {
  readonly file: string;
  readonly text: string;
  readonly mentions: readonly Mention[];
}

/** What continues a version, so that the text before it is only its start. */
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
  const spellings = spellingsOf(version);
  const { numbers } = splitNumbers(version);
  const alternatives = [...spellings.keys()].sort((a, b) => b.length - a.length).map(escapeRegExp);
  const expression = new RegExp(
    String.raw`(?<![\d.]|\d, ?|[a-uw-z])(?:${alternatives.join('|')})(?![\da-z]|\.\d|\+\w|, ?\d|${SUFFIX})`,
    'gi',
  );
  return (text: string): Mention[] => {
    const mentions: Mention[] = [];
    let offset = 0;
    for (const [index, raw] of text.split('\n').entries()) {
      const line = raw.length > MAX_LINE ? '' : raw.replace(/\r$/, '');
      const spelled = [...line.matchAll(expression)].flatMap(({ 0: found, index: at }) => {
        const spelling = spellings.get(found);
        return spelling ? [{ spelling, at, found }] : [];
      });
      for (const { spelling, at, found } of spelled.length > 0 ? spelled : partIn(line, numbers)) {
        const [before, after] = [line.slice(0, at), line.slice(at + found.length)];
        const start = offset + at;
        mentions.push({ ...spelling, value: found, start, end: start + found.length, line: index + 1, before, after });
      }
      offset += raw.length + 1;
    }
    const fuller = mentions.length > MAX_MENTIONS ? mentions.filter(({ form }) => form === 'whole') : mentions;
    return fuller.length > MAX_MENTIONS ? [] : fuller;
  };
}

/** Where two spellings give the same text, the later and fuller one wins. */
function spellingsOf(version: string): Map<string, Spelling> {
  const { length } = splitNumbers(version).numbers;
  const ofParts: Spelling[] = [
    { form: 'short', fields: PARTS.slice(0, 2).join('.') },
    ...[', ', ','].map((comma): Spelling => ({ form: 'list', fields: PARTS.join(comma) })),
    { form: 'numbers', fields: PARTS.join('.') },
  ];
  const spellings = new Map(length < 2 ? [] : ofParts.map((spelling) => [fill(spelling.fields, version), spelling]));
  const whole: Spelling = { form: 'whole', fields: '{version}' };
  spellings.set(PEP_440.convert(version) ?? version, { ...whole, scheme: 'pep440' });
  spellings.set(SEMVER.convert(version) ?? version, { ...whole, scheme: 'semver' });
  return spellings.set(version, whole);
}

/** Which part of a version a line is about, from 0, and where its only number stands. */
export function namedPart(line: string): { part: number; at: number; found: string } | undefined {
  const part = PART_WORDS.findLastIndex(
    (word, index) => word.test(line) && (index < 2 || !/major|\bminor|_minor/i.test(line)),
  );
  if (part < 0) return undefined;
  const [number, ...others] = line.matchAll(/(?<![\w.])\d+(?![\w.])/g);
  return number && others.length === 0 ? { part, at: number.index, found: number[0] } : undefined;
}

function partIn(line: string, numbers: readonly string[]): { spelling: Spelling; at: number; found: string }[] {
  const named = namedPart(line);
  if (!named || numbers.length < 2 || named.found !== (numbers[named.part] ?? '0')) return [];
  return [{ spelling: { form: 'part', fields: PARTS[named.part] ?? '' }, at: named.at, found: named.found }];
}
