import type { Range } from '../../documents/layout/source.js';
import { partyFinder } from '../../model/identity.js';
import { splitGroup, splitTail } from '../../model/names.js';
import { fullName } from '../../model/people.js';
import { type Project, partiesOf } from '../../model/project.js';
import { listIn, spansOf, type TextList } from '../text-list.js';

/** The brackets that may follow a name, with an email, roles or a comment. */
export const BRACKETS = /<[^<>]*>|\[[^[\]]*\]|\((?:[^()]|\([^()]*\))*\)/g;

/**
 * At most this many parts between commas and conjunctions are tried as one name, unless the input has a longer name.
 */
const MAX_PARTS = 6;

/** Tests whether a span of the text is the name of someone in the input. */
interface Known {
  /** The span has exactly the spelling of a name in the input. */
  isExact(span: Range): boolean;
  isSomeone(span: Range): boolean;
  readonly maxParts: number;
}

/**
 * Splits a list such as `A, B and C`. A name from the input is never split, even if it contains a comma or `and`.
 * `separator` matches the single characters that count as a comma.
 */
export function nameList(text: string, project: Project, separator: RegExp = /;/g): TextList {
  const parties = partiesOf(project);
  const find = partyFinder(parties);
  const names = new Set(parties.flatMap((party) => [fullName(party), ...(party.other_names ?? [])]));
  const spellingsOf = ({ start, end }: Range): string[] => {
    const name = text.slice(start, end);
    return [name, name.replace(BRACKETS, '').trim()];
  };
  const known: Known = {
    isExact: (span: Range): boolean => spellingsOf(span).some((name) => names.has(name)),
    isSomeone: (span: Range): boolean => known.isExact(span) || spellingsOf(span).some((name) => find({ name })),
    maxParts: [...names].reduce((most, name) => Math.max(most, name.split(/[,;&]| and /).length), MAX_PARTS),
  };
  const all = namesIn(text, separator, known);
  const last = all.at(-1);
  const [head, tail] = splitTail(text);
  return listIn(text, tail && last && !known.isExact(last) ? namesIn(head, separator, known) : all);
}

function namesIn(text: string, separator: RegExp, { isExact, isSomeone: isKnown, maxParts }: Known): Range[] {
  // In this copy, every separator is replaced by commas. It has the same offsets as the text.
  const plain = text
    .replace(BRACKETS, (note) => '_'.repeat(note.length))
    .replace(separator, ',')
    .replace(/(?<=[\s,])(?:and|&)(?=\s)/g, (conjunction) => ','.repeat(conjunction.length));
  const parts = spansOf(plain, /[^\s,](?:[^,]*[^\s,])?/g);
  const nameIn = ({ start, end }: Range): string => text.slice(start, end).replace(BRACKETS, '').trim();

  /** Whether two parts are one name, such as `Doe, Jr.` or `Research and Tools Lab`. */
  const belongTogether = (left: Range, right: Range): boolean => {
    if (isKnown(right)) return false;
    if (splitGroup(nameIn(right)).length === 0 && nameIn(right) !== '') return true;
    const isJoined = /^\s+(?:and|&)\s+$/.test(text.slice(left.end, right.start));
    return isJoined && !isKnown(left) && [left, right].some((part) => !/\s/.test(nameIn(part)));
  };

  /** The spans that start at the part with this index, with the shortest first. */
  const candidatesAt = (index: number): Range[] =>
    parts.slice(index, index + maxParts).map(({ end }) => ({ start: parts[index]?.start ?? end, end }));

  const names: Range[] = [];
  for (const [index, part] of parts.entries()) {
    const previous = names.at(-1);
    if (previous && part.start < previous.end) continue;
    const candidates = candidatesAt(index);
    // `Lee, Ann` is two people where the input has both of these names, even if it has an Ann Lee too.
    const exact = candidates.findLast(isExact);
    const isCertain = exact && (exact.end > part.end || candidatesAt(index + 1).some(isExact));
    const name = (isCertain ? exact : candidates.findLast(isKnown)) ?? part;
    if (previous && belongTogether(previous, name)) names.splice(-1, 1, { start: previous.start, end: name.end });
    else names.push(name);
  }
  return names;
}
