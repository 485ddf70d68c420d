import type { Range } from '../../documents/layout/source.js';
import { partyFinder } from '../../model/identity.js';
import { splitGroup, splitTail } from '../../model/names.js';
import { fullName } from '../../model/people.js';
import { type Project, partiesOf } from '../../model/project.js';
import { listIn, spansOf, type TextList } from '../text-list.js';

/** What may follow a name: an email, roles, a comment. */
export const BRACKETS = /<[^<>]*>|\[[^[\]]*\]|\((?:[^()]|\([^()]*\))*\)/g;

/** The most commas and conjunctions that are looked for within a name that is not spelt as in the input. */
const MAX_PARTS = 6;

/** How well a stretch of the text is known to be one name. */
interface Known {
  /** It is spelt exactly as a name of the input. */
  isExact(span: Range): boolean;
  isSomeone(span: Range): boolean;
  readonly maxParts: number;
}

/**
 * Takes apart `A, B and C`. A name of the input is never split, whatever it holds. `separator` matches
 * the single characters that count as a comma.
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
  // A copy with the same offsets, in which commas are all that separates.
  const plain = text
    .replace(BRACKETS, (note) => '_'.repeat(note.length))
    .replace(separator, ',')
    .replace(/(?<=[\s,])(?:and|&)(?=\s)/g, (conjunction) => ','.repeat(conjunction.length));
  const parts = spansOf(plain, /[^\s,](?:[^,]*[^\s,])?/g);
  const nameIn = ({ start, end }: Range): string => text.slice(start, end).replace(BRACKETS, '').trim();

  /** `Doe` and `Jr.`, or `Research` and `Tools Lab`. */
  const belongTogether = (left: Range, right: Range): boolean => {
    if (isKnown(right)) return false;
    if (splitGroup(nameIn(right)).length === 0 && nameIn(right) !== '') return true;
    const isJoined = /^\s+(?:and|&)\s+$/.test(text.slice(left.end, right.start));
    return isJoined && !isKnown(left) && [left, right].some((part) => !/\s/.test(nameIn(part)));
  };

  /** The stretches that start with a part, shortest first. */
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
