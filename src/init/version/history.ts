import { escapeRegExp } from '../../model/text.js';
import { sameVersion } from '../../model/versions/label.js';
import { isDevelopment, splitNumbers } from '../../model/versions/parts.js';
import { fill, type Mention, type MentioningFile, SUFFIX } from './mentions.js';
import { readAt, type Snapshot } from './snapshots.js';

/**
 * What history says of a mention. `followed`: its line held the version of the time before. `stood`: it read the same
 * while the project had another version, so it is something else's. `lagged`: it held neither.
 */
type Evidence = 'followed' | 'stood' | 'lagged' | 'none';

export type History = ReadonlyMap<Mention, Evidence>;

const NUMBER = String.raw`\d+(?:\.\d+)*(?:${SUFFIX})*`;
/** How much of a line must be the same, before and after the mention. */
const REACH = { before: 40, after: 20 };

/** Compares each mention with its line in the snapshots, which come newest first. */
export function weighHistory(cwd: string, files: readonly MentioningFile[], snapshots: readonly Snapshot[]): History {
  const texts = readAt(
    cwd,
    files.flatMap(({ file }) => snapshots.map(({ revision }) => ({ revision, file }))),
  );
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
  olds: readonly { version: string; text: string | undefined }[],
): Evidence {
  const now = mention.value;
  const earlier = earlierValue(text, mention);
  const outcomes = olds.flatMap(({ version, text: old }) => {
    const expected = fill(mention.fields, version);
    const value = old === undefined || sameVersion(expected, now) ? undefined : earlier(old);
    if (value === undefined) return [];
    if (sameVersion(value, expected)) return ['followed'];
    // Docs often name a release while it is still being developed.
    const isAhead = isDevelopment(version) || splitNumbers(version).numbers.join('.') === now;
    return isAhead ? [] : [value === now ? 'stood' : 'lagged'];
  });
  const followed = outcomes.filter((outcome) => outcome === 'followed').length;
  if (outcomes[0] === 'followed' || followed > 1) return 'followed';
  if (followed === 0 && outcomes.includes('stood')) return 'stood';
  return outcomes.length > 0 ? 'lagged' : 'none';
}

/** Returns a function that gives what an older text has in the place of the mention, if it has that place. */
export function earlierValue(text: string, mention: Mention): (old: string) => string | undefined {
  const onLine = valuesLike(mention, '');
  const lineAbove = /([^\n]*\S)\s*$/.exec(
    text.slice(Math.max(0, mention.start - mention.before.length - 200), mention.start - mention.before.length),
  );
  const underLine = valuesLike(mention, lineAbove?.[1]?.trim() ?? '');
  return (old: string): string | undefined => {
    if (old === text) return mention.value;
    // Lines that look alike are paired in order, or else told apart by the line above.
    const value = pair(onLine(text), onLine(old), mention) ?? pair(underLine(text), underLine(old), mention);
    const count = (values: readonly Found[]): number => values.filter((found) => found.value === value).length;
    // In a list of releases the old entry has only moved down.
    const isKept = value !== mention.value && mention.form !== 'part' && count(onLine(text)) >= count(onLine(old));
    return isKept ? undefined : value;
  };
}

interface Found {
  readonly start: number;
  readonly value: string;
}

/** The old value that belongs to the mention's, if that is clear. */
function pair(now: readonly Found[], then: readonly Found[], { start }: Mention): string | undefined {
  const index = now.findIndex((found) => found.start === start);
  if (index < 0) return undefined;
  if (now.length === then.length) return then[index]?.value;
  const isUniform = (all: readonly Found[]): boolean => all.every(({ value }) => value === all[0]?.value);
  return isUniform(now) && isUniform(then) ? then[0]?.value : undefined;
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

function loosely(text: string): string {
  return text
    .split(new RegExp(NUMBER, 'i'))
    .map((piece) => escapeRegExp(piece).replace(/[ \t]+/g, String.raw`[ \t]+`))
    .join(NUMBER);
}
