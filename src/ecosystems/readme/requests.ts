import { type Block, withoutMarkup } from '../../documents/prose.js';
import type { CitedWork } from '../witness.js';

// Where a text asks to be cited, and in which words. test/ecosystems/readme has a table of samples.

/** A heading under which the works are those to cite. "Citing papers" are others' works that cite this one. */
const CITING_HEADING =
  /^(?:how (?:to|\w+ i) (?:cite|reference|acknowledge)|please cite|cite|citing(?! (?:papers|works|articles|publications))|referencing)\b|\bcitation$|^citations? (?:and|info\w*|guide\w*)\b|\band citing$|^(?:attribution|bibtex)$/;
/** A heading under which the project's own paper may stand, but so may its sources and the papers of its users. */
const VAGUE_HEADING = /^(?:citations|publications|reference)$|\b(?:publication|paper)$/;

const REQUEST =
  /\b(?:please|kindly|you (?:can|may|should|could)|if you|when|we (?:ask|would|appreciate))\b(?:[^.!?]|\.\S){0,200}?\b(?:cite|citing)\b|\bto cite\b|\b(?:can|should|may) be cited\b|^cite\b|\bplease reference\b/i;

/** Words that introduce a further work, or the work of others. */
const ASIDES = [
  /\b(?:also|additional(?:ly)?|as well|in addition|further(?:more)?|related|other)\b/i,
  /\b(?:based on|builds? (?:up)?on|built (?:up)?on|rel(?:y|ies) on|depend\w*|underlying|original|wrap\w+|implement\w+|uses|makes use)\b/i,
  // "the nf-core publication" is that of nf-core, whichever project says so.
  /\bcit(?:e|ing) the (?!following|accompanying|associated|corresponding|companion|main|joss|software|arxiv|published)\S+ (?:publication|paper|article)/i,
  // "If you use the GPU backend" is about a part.
  /\bif you (?:use|are using) the (?:\S+ ){0,4}(?:algorithm|method|model|module|backend|solver|feature|function\w*|data\w*)\b/i,
];

export interface Passage {
  /** The reference itself, without the words that introduce it in the same paragraph. */
  readonly reference: string;
  readonly text: string;
  readonly standing: CitedWork['standing'];
}

/** If no heading ends the section, this many blocks after a request to cite still count as part of it. */
const REACH_OF_REQUEST = 3;

/**
 * The blocks of a text, each with the standing of the works in it. `isAllOnCiting` holds for a file such as CITATION.
 * `isReference` tells a reference from the sentence that introduces it.
 */
export function passagesOf(
  blocks: readonly Block[],
  isAllOnCiting: boolean,
  isReference: (text: string) => boolean,
): Passage[] {
  const outside = { level: 0, standing: isAllOnCiting ? 'asked' : 'mentioned' } as const;
  let section: { level: number; standing: Passage['standing'] } = outside;
  let standing: Passage['standing'] = section.standing;
  let reach = 0;
  return blocks.flatMap(({ text, level }, index): Passage[] => {
    if (level !== undefined) {
      // The title of the page is the project's name, which may well be "Citation Tools".
      const own = index === 0 && level === 1 ? undefined : standingUnder(text);
      const isSubsection = section !== outside && level > section.level;
      if (!isSubsection) section = own ? { level, standing: own } : outside;
      const isOtherTopic = !own && section.standing === 'asked' && index > 0;
      standing = isOtherTopic ? 'aside' : (own ?? section.standing);
      reach = 0;
      return [];
    }
    const [lead, reference] = splitLead(text, isReference);
    if (REQUEST.test(lead)) {
      standing = isAside(lead) ? 'aside' : 'asked';
      reach = REACH_OF_REQUEST;
    } else if (section.standing === 'mentioned' && reach-- <= 0) standing = 'mentioned';
    else if (standing === 'asked' && isAside(lead)) standing = 'aside';
    return [{ text, reference, standing }];
  });
}

function standingUnder(heading: string): Passage['standing'] | undefined {
  const words =
    withoutMarkup(heading)
      .toLowerCase()
      .replaceAll('&', 'and')
      .match(/\p{L}+/gu)
      ?.join(' ') ?? '';
  if (CITING_HEADING.test(words)) return 'asked';
  return VAGUE_HEADING.test(words) ? 'aside' : undefined;
}

/** "You can also cite it with this BibTeX entry" introduces no other work. */
function isAside(lead: string): boolean {
  return !/\bbibtex\b/i.test(lead) && ASIDES.some((words) => words.test(lead));
}

/** The words that introduce a reference, without markup, and the reference. Either may be empty. */
function splitLead(text: string, isReference: (text: string) => boolean): [lead: string, reference: string] {
  if (isReference(text)) return ['', text];
  const colon = text.search(/:[*_]*\s/);
  const rest = text.slice(colon).replace(/^:[*_]*\s/, '');
  return colon >= 0 && isReference(rest) ? [withoutMarkup(text.slice(0, colon)), rest] : [withoutMarkup(text), ''];
}
