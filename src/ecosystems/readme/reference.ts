import { highlightedParts, visibleText } from '../../documents/prose.js';
import { readAuthorList } from '../../model/author-lists.js';
import type { Paper } from '../../model/credit.js';
import { pagesWith } from '../../model/paper.js';
import { oneLine } from '../../model/text.js';

// A reference as a bibliography prints it. It counts only if both its authors and its title are plain, since a title
// alone would be cited with the project's people for its authors. test/ecosystems/readme has a table of samples.

/** A longer text is no single reference. */
const LONGEST = 3000;
const LEAST_TITLE_WORDS = 2;

const YEAR = String.raw`(?:19|20)\d\d`;
/** A year between the authors and the title: ` (2020). `, `, 2020: ` or ` (2019, July). `. */
const YEAR_AFTER_AUTHORS = new RegExp(String.raw`^[.,]?\s*(?:\((${YEAR})[^()]{0,15}\)|(${YEAR})[a-z]?(?=[.,:]))`);
const PUNCTUATION = /^[\s.,;:"\u201C\u201D]+/;
const SENTENCE_END = /(?<!\b(?:vs|e\.g|i\.e|\p{Lu}))\.(?:\s|$)|(?<=[?!])\s(?=\p{Lu})/u;
/** Capitalised words, as in `Geosci. Model Dev.` and `Journal of Examples`. */
const JOURNAL = String.raw`(?:[a-z]?\p{Lu}[\p{L}.-]*|bioRxiv)(?: (?:\p{Lu}[\p{L}.-]*|of|and|in|for|on|the|&))*`;
/** `32(3), 444-446`, `42: 1648` or `vol. 3, no. 2, pp. 1-9`. */
const NUMBERS =
  /(?<![\w.])(?:vol\. )?(\d{1,4}) ?(?:\((\d{1,3})\)|, no\. (\d+))?(?:[,:] ?(?:pp?\. )?(e?\d+(?:[\u2013-]+e?\d+)?)\b|(?<=\)))/;

/** The title, authors, journal and numbers of the reference that a piece of markup starts with. */
export function readReference(markup: string): Paper | undefined {
  if (markup.length > LONGEST) return undefined;
  const text = visibleText(markup).replace(PUNCTUATION, '');
  const setOff = highlightedParts(markup);
  return withAuthorsFirst(text, setOff) ?? withTitleFirst(text, setOff);
}

function withAuthorsFirst(text: string, setOff: readonly string[]): Paper | undefined {
  const { authors, rest } = leadingAuthors(text, setOff) ?? {};
  if (!authors || !rest) return undefined;
  const [date = '', inBrackets, bare] = YEAR_AFTER_AUTHORS.exec(rest) ?? [];
  const year = inBrackets ?? bare;
  const after = rest.slice(date.length).replace(PUNCTUATION, '');
  const marked = leadingTitle(after, setOff);
  const title = marked ?? titleAsSentence(after);
  // Without a year or a mark before it, capitalised words may as well be more names.
  const isTitle = year || marked || /\s(?!and\b|v[ao]n\b|de[nrl]?\b|et\b|al\b)\p{Ll}{2}/u.test(title);
  if (!isTitle || wordCount(title) < LEAST_TITLE_WORDS || /https?:|doi:|^\p{Lu}\./u.test(title)) return undefined;
  return { title: tidy(title), authors, ...publicationIn(after.slice(title.length), year) };
}

function withTitleFirst(text: string, setOff: readonly string[]): Paper | undefined {
  const title = leadingTitle(text, setOff);
  const after = text.slice(title?.length).replace(PUNCTUATION, '').replace(/^by /, '');
  const { authors, rest = '' } = (title && leadingAuthors(after, setOff)) || {};
  return title && authors ? { title: tidy(title), authors, ...publicationIn(rest) } : undefined;
}

/** The longest list of authors that the text starts with, and that ends where a part of a reference can end. */
function leadingAuthors(text: string, setOff: readonly string[]): { authors: string[]; rest: string } | undefined {
  const stops = [...text.matchAll(new RegExp(String.raw`[.:;](?:\s|$)|\n|[\s,]+\(?${YEAR}\b|$`, 'g'))];
  const ends = [...stops.map(({ index }) => index), ...setOff.map((part) => text.indexOf(part))];
  for (const end of ends.filter((at) => at > 0).sort((a, b) => b - a)) {
    const list = text.slice(0, end).replace(/[\s,;"\u201C]+$/, '');
    const rest = text.slice(end);
    // A line that ends in a name ends the list, unless a year shows that it goes on.
    if (/\p{L}\n/u.test(list) && !YEAR_AFTER_AUTHORS.test(rest)) continue;
    // A line that ends in a comma is not the end of the list, and the next line may have more authors.
    if (/,$/.test(text.slice(0, end)) && /^\n\p{Lu}[\p{L}.-]* \p{Lu}[\p{L} .-]*,/u.test(rest)) continue;
    const isLoneName = /^\p{Lu}\p{Ll}+$/u.test(list) && /^,? \(\d{4}\)\. /.test(rest);
    const authors = isLoneName ? [list] : readAuthorList(oneLine(list).replace(/(?<=\p{Ll}{3})\.$/u, ''));
    if (authors) return { authors, rest };
  }
  return undefined;
}

/** A title that the markup sets off. One word in italics is only the name of a program within the title. */
function leadingTitle(text: string, setOff: readonly string[]): string | undefined {
  return setOff.find(
    (part) => text.startsWith(part) && wordCount(part) >= LEAST_TITLE_WORDS && !readAuthorList(tidy(part)),
  );
}

/** A title ends at a full stop or, in some styles, at the comma before the journal and its volume. */
function titleAsSentence(text: string): string {
  const journal = new RegExp(String.raw`,\s${JOURNAL},\s(?:vol\. )?\d`, 'u');
  const ends = [SENTENCE_END, journal, /\n(?=\p{Lu}.*\d{4})|\s(?:https?:|doi:|arXiv)/u].map((end) => text.search(end));
  return text.slice(0, Math.min(text.length, ...ends.filter((end) => end >= 0)));
}

/** What follows the title and the authors. The numbers in an address are none of the journal's. */
function publicationIn(tail: string, statedYear?: string): Paper {
  const text = oneLine(tail)
    .replace(/https?:\S+|\bdoi\b.*|10\.\d{4,}\/\S+/gi, '')
    .replace(PUNCTUATION, '');
  const date = new RegExp(String.raw`(?<![\w.:\u2013-])(${YEAR})(?![\d\u2013-]|\.\d| ?\(\d)`);
  const year = statedYear ?? date.exec(text)?.[1];
  const rest = text.replace(new RegExp(String.raw`^\(?${year}\)?[.,]? `), '');
  const journal = new RegExp(String.raw`^${JOURNAL}(?=[,;]? (?:\(?\d|vol\.))`, 'u').exec(rest)?.[0];
  const [, volume, inBrackets, number, pages] = (journal && NUMBERS.exec(rest.replace(date, ''))) || [];
  return {
    // The full stop of `Nat Biotechnol.` ends a part of the reference, while `Model Dev.,` has an abbreviation.
    journal: journal && (/\. /.test(journal) ? journal : tidy(journal)),
    year,
    volume,
    issue: inBrackets ?? number,
    // In `8, 5 (2019)` the small number is the issue in some styles, and a page in others.
    pages: pages && pages.length > 2 ? pagesWith('-', pages) : undefined,
  };
}

function wordCount(text: string): number {
  return text.split(/\s+/).length;
}

function tidy(text: string): string {
  return oneLine(text).replace(/^["\u201C]|[\s.,"\u201D]+$/g, '');
}
