import { partyFinder } from '../../model/identity.js';
import { splitGroup, splitTail } from '../../model/names.js';
import { type Project, partiesOf } from '../../model/project.js';
import { listIn, type Span, spansOf, type TextList } from '../text-list.js';

/** What may follow a name: an email, roles, a comment. */
export const BRACKETS = /<[^<>]*>|\[[^[\]]*\]|\((?:[^()]|\([^()]*\))*\)/g;

/** The most commas and conjunctions that are looked for within one name. */
const MAX_PARTS = 6;

/**
 * Takes apart `A, B and C`. A name of the input is never split, whatever it holds. `separator` matches
 * the single characters that count as a comma.
 */
export function nameList(text: string, project: Project, separator: RegExp = /;/g): TextList {
  const find = partyFinder(partiesOf(project));
  const isKnown = ({ start, end }: Span): boolean => {
    const name = text.slice(start, end);
    return [name, name.replace(BRACKETS, '')].some((spelling) => find({ name: spelling }));
  };
  const all = namesIn(text, separator, isKnown);
  const last = all.at(-1);
  const [head, tail] = splitTail(text);
  return listIn(text, tail && last && !isKnown(last) ? namesIn(head, separator, isKnown) : all);
}

function namesIn(text: string, separator: RegExp, isKnown: (span: Span) => boolean): Span[] {
  // A copy with the same offsets, in which commas are all that separates.
  const plain = text
    .replace(BRACKETS, (note) => '_'.repeat(note.length))
    .replace(separator, ',')
    .replace(/(?<=[\s,])(?:and|&)(?=\s)/g, (conjunction) => ','.repeat(conjunction.length));
  const parts = spansOf(plain, /[^\s,](?:[^,]*[^\s,])?/g);
  const nameIn = ({ start, end }: Span): string => text.slice(start, end).replace(BRACKETS, '').trim();

  /** `Doe` and `Jr.`, or `Research` and `Tools Lab`. */
  const belongTogether = (left: Span, right: Span): boolean => {
    if (isKnown(right)) return false;
    if (splitGroup(nameIn(right)).length === 0 && nameIn(right) !== '') return true;
    const isJoined = /^\s+(?:and|&)\s+$/.test(text.slice(left.end, right.start));
    return isJoined && !isKnown(left) && [left, right].some((part) => !/\s/.test(nameIn(part)));
  };

  const names: Span[] = [];
  for (const [index, part] of parts.entries()) {
    const previous = names.at(-1);
    if (previous && part.start < previous.end) continue;
    const candidates = parts.slice(index, index + MAX_PARTS).map(({ end }) => ({ start: part.start, end }));
    const name = candidates.findLast(isKnown) ?? part;
    if (previous && belongTogether(previous, name)) names.splice(-1, 1, { start: previous.start, end: name.end });
    else names.push(name);
  }
  return names;
}
