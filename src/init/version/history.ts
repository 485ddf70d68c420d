// What the earlier versions of the project show about a line.

import { git } from '../../files/git.js';
import { readAt } from '../../files/history.js';
import { escapeRegExp } from '../../model/text.js';
import { compareAnyVersions, sameVersion } from '../../model/versions/label.js';
import { isDevelopment, splitNumbers } from '../../model/versions/parts.js';
import type { ReleaseTag } from '../../sync/tags.js';
import { fill, type Mention, type MentioningFile, SUFFIX } from './mentions.js';

/**
 * What the line of a mention had at the earlier versions. If the project went from 1.4.0 to 1.5.0, a line that had
 * 1.4.0 is `in-step`. One that had 1.5.0 already is `unchanged`, and so is about something else. One that had 1.2.0 is
 * `out-of-step`.
 */
type Verdict = 'in-step' | 'unchanged' | 'out-of-step';

/** A mention has no verdict if its line is new, or if there is no earlier version. */
export type History = ReadonlyMap<Mention, Verdict | undefined>;

/** The project at an earlier version. */
interface Snapshot {
  readonly revision: string;
  readonly version: string;
}

/** How many earlier versions are compared. A fixed number keeps the work independent of the length of the history. */
const RECENT = 4;
/** How many changes of the version's own file are read in a project that has few tags. */
const MAX_COMMITS = 200;
/** How many characters before and after a mention must be the same for two lines to count as one. */
const REACH = { before: 40, after: 20 };
const NUMBER = String.raw`\d+(?:\.\d+)*(?:${SUFFIX})*`;

/** Judges each mention of `version`. `tags` come newest first, and `source` is the file that gave the version. */
export function weighHistory(
  cwd: string,
  version: string,
  files: readonly MentioningFile[],
  tags: readonly ReleaseTag[],
  source?: string,
): History {
  const home = files.find(({ file }) => file === source);
  const snapshots = earlierVersions(cwd, version, tags, home);
  const wanted = files.flatMap(({ file }) => snapshots.map(({ revision }) => ({ revision, file })));
  const texts = readAt(cwd, wanted);
  return new Map(
    files.flatMap(({ text, mentions }, index) => {
      const olds = snapshots.map(({ version }, at) => ({ version, text: texts[index * snapshots.length + at] }));
      return mentions.map((mention) => [mention, weigh(text, mention, olds)]);
    }),
  );
}

function weigh(
  text: string,
  mention: Mention,
  olds: readonly { version: string; text?: string }[],
): Verdict | undefined {
  const valueIn = counterpartOf(text, mention);
  const verdicts = olds.flatMap(({ version, text: old }): Verdict[] => {
    const expected = fill(mention.fields, version);
    const value = sameVersion(expected, mention.value) ? undefined : valueIn(old);
    if (value === undefined) return [];
    if (sameVersion(value, expected)) return ['in-step'];
    // Docs often name a release early, for example 1.5.0 while the project is at 1.5.0rc1.
    const mayBeEarly = isDevelopment(version) || splitNumbers(version).numbers.join('.') === mention.value;
    return mayBeEarly ? [] : [value === mention.value ? 'unchanged' : 'out-of-step'];
  });
  const timesInStep = verdicts.filter((verdict) => verdict === 'in-step').length;
  // A line that was forgotten at the last release still counts if it was in step at two others.
  if (verdicts[0] === 'in-step' || timesInStep > 1) return 'in-step';
  if (timesInStep === 0 && verdicts.includes('unchanged')) return 'unchanged';
  return verdicts.length > 0 ? 'out-of-step' : undefined;
}

/** The project at its last versions, the newest first. */
function earlierVersions(cwd: string, version: string, tags: readonly ReleaseTag[], home?: MentioningFile): Snapshot[] {
  const tagged = tags
    .filter((tag) => compareAnyVersions(tag.version, version) < 0)
    .map((tag) => ({ revision: `refs/tags/${tag.name}`, version: tag.version }));
  const recent = tagged.slice(0, RECENT);
  // A line with only the first numbers, such as `1.5`, last changed at an older release.
  const startOf = (text: string, length: number): string => splitNumbers(text).numbers.slice(0, length).join();
  const older = [2, 1].flatMap(
    (length) => tagged.find((tag) => startOf(tag.version, length) !== startOf(version, length)) ?? [],
  );
  const untagged = home && recent.length < RECENT ? fromCommits(cwd, version, home) : [];
  const isNew = (snapshot: Snapshot): boolean => !recent.some((tag) => sameVersion(tag.version, snapshot.version));
  return [...new Set([...recent, ...older, ...untagged.filter(isNew)])];
}

/** The last commit at each of the versions that a file had before. */
function fromCommits(cwd: string, version: string, { file, text, mentions }: MentioningFile): Snapshot[] {
  const wholes = mentions.filter(({ form }) => form === 'whole');
  const mention = wholes.find(({ before }) => /version/i.test(before)) ?? wholes[0];
  if (!mention) return [];
  const options = ['--first-parent', '--no-show-signature', `-${MAX_COMMITS}`, '--format=%H'];
  const log = git(cwd, 'log', ...options, '--', `:(literal)${file}`);
  // HEAD comes first, because the current version may not be committed yet.
  const revisions = log ? ['HEAD', ...log.split('\n').map((commit) => `${commit}^`)] : [];
  const wanted = revisions.map((revision) => ({ revision, file }));
  const values = readAt(cwd, wanted).map(counterpartOf(text, mention));
  const isFirstWith = (value: string, index: number): boolean => value !== version && values.indexOf(value) === index;
  return values
    .flatMap((value, index) =>
      value && isFirstWith(value, index) ? { revision: revisions[index] ?? '', version: value } : [],
    )
    .slice(0, RECENT);
}

/** Returns a function that gives what another revision of `text` has in the place of the mention. */
export function counterpartOf(text: string, mention: Mention): (other: string | undefined) => string | undefined {
  const lineStart = mention.start - mention.before.length;
  const lineAbove = /([^\n]*\S)\s*$/.exec(text.slice(Math.max(0, lineStart - 200), lineStart))?.[1]?.trim() ?? '';
  const [byLine, byTwoLines] = [valuesLike(mention, ''), valuesLike(mention, lineAbove)];
  return (other: string | undefined): string | undefined => {
    if (other === undefined) return undefined;
    if (other === text) return mention.value;
    // Lines that look alike are paired in order, or else told apart by the line above them.
    const value = pair(byLine(text), byLine(other), mention) ?? pair(byTwoLines(text), byTwoLines(other), mention);
    const countIn = (some: string): number => byLine(some).filter((found) => found.value === value).length;
    // In a list of releases, the old entry was not replaced. It has only moved down.
    const hasMovedDown = value !== mention.value && mention.form !== 'part' && countIn(text) >= countIn(other);
    return hasMovedDown ? undefined : value;
  };
}

type Found = Pick<Mention, 'start' | 'value'>;

/** The value among `others` that corresponds to the mention among `own`, if that is clear. */
function pair(own: readonly Found[], others: readonly Found[], { start }: Mention): string | undefined {
  const index = own.findIndex((found) => found.start === start);
  if (index < 0) return undefined;
  if (own.length === others.length) return others[index]?.value;
  const isUniform = (all: readonly Found[]): boolean => all.every(({ value }) => value === all[0]?.value);
  return isUniform(own) && isUniform(others) ? others[0]?.value : undefined;
}

/** Returns a function that finds the values in lines like the mention's. Other numbers and spaces may differ. */
function valuesLike({ before, after, form }: Mention, lineAbove: string): (text: string) => Found[] {
  const [left, right] = [before.trimStart(), after.trimEnd()];
  const isWholeStart = left.length <= REACH.before;
  const start = isWholeStart ? `${lineAbove ? `${loosely(lineAbove.slice(-REACH.before))}\\s*` : ''}^[ \\t]*` : '';
  const value = form === 'list' ? String.raw`\d+, ?\d+, ?\d+` : String.raw`\d[\w.+!~-]*?`;
  const end = right.length <= REACH.after ? String.raw`[ \t]*$` : '';
  // Looking behind lets the search skip to each digit, and lets two mentions share a line.
  const source = String.raw`(?=\d)(?<=${start}${loosely(left.slice(-REACH.before))})${value}(?=${loosely(right.slice(0, REACH.after))}${end})`;
  const known = new Map<string, Found[]>();
  return (text: string): Found[] => {
    const found =
      known.get(text) ??
      [...text.matchAll(new RegExp(source, 'gim'))].map(({ 0: value, index }) => ({ start: index, value }));
    known.set(text, found);
    return found;
  };
}

/** A regular expression for a text in which any number may be another, such as the date of a build. */
function loosely(text: string): string {
  return text
    .split(new RegExp(NUMBER, 'i'))
    .map((piece) => escapeRegExp(piece).replace(/[ \t]+/g, String.raw`[ \t]+`))
    .join(NUMBER);
}
