import { pagesWith } from '../../model/paper.js';
import { joinWords, type Party, surname } from '../../model/people.js';
import { doiUrl } from '../../model/url.js';
import { withoutV } from '../../model/versions/parts.js';
import { type Citation, plainLine, wholeName } from '../citation.js';

const MOST_AUTHORS = 20;

/** A reference in the style of APA 7, as plain text. */
export function apa(citation: Citation): string {
  const { authors, year, doi, url } = citation;
  const work = titleOf(citation);
  const date = `(${year ?? 'n.d.'}).`;
  // If there is no author, the title comes first.
  const parts = authors.length > 0 ? [withStop(authorList(authors)), date, work] : [work, date];
  return plainLine(joinWords(...parts, journalOf(citation), doi ? doiUrl(doi) : url));
}

function withStop(text: string): string {
  return text.replace(/(?<![.?!])$/, '.');
}

function titleOf({ kind, title, version }: Citation): string {
  if (kind === 'article' || kind === 'paper') return withStop(title);
  const medium = kind === 'dataset' ? '[Data set].' : '[Computer software].';
  return joinWords(title, version && `(Version ${withoutV(version)})`, medium);
}

/** The journal in the form `Journal, 12(3), 45–67.` */
function journalOf({ journal, volume = '', issue, pages }: Citation): string | undefined {
  const parts = [journal, volume + (issue ? `(${issue})` : ''), pages && pagesOf(pages)];
  return journal && withStop(parts.filter(Boolean).join(', '));
}

/** An article number such as `e0241227` may replace the pages. A number with only digits cannot be told from a page. */
function pagesOf(pages: string): string {
  return /^e[a-z]*\d+$/.test(pages) ? `Article ${pages}` : pagesWith('–', pages);
}

function authorList(authors: readonly Party[]): string {
  const names = authors.map(nameOf);
  const last = names.pop() ?? '';
  if (names.length === 0) return last;
  if (authors.length > MOST_AUTHORS) return `${names.slice(0, MOST_AUTHORS - 1).join(', ')}, . . . ${last}`;
  const isPairOfGroups = authors.length === 2 && authors.every(({ name }) => name !== undefined);
  return `${names.join(', ')}${isPairOfGroups ? '' : ','} & ${last}`;
}

function nameOf(party: Party): string {
  const inverted = [surname(party), initials(party.given_names ?? ''), party.name_suffix];
  return wholeName(party) ?? inverted.filter(Boolean).join(', ');
}

/** `Jean-Paul Marie` is `J.-P. M.`, but `Lee-ann` is `L.`. A script without capitals has no initials. */
function initials(givenNames: string): string {
  // A nickname in brackets or quotes is not cited.
  const names = givenNames.replace(/\s(?:\(.*?\)|["\u201C].*?["\u201D])/g, '').split(/\s+|(?<=\.)(?=\p{L})/u);
  const initial = (name: string): string => name.replace(/^\P{L}*(\p{LC}\p{M}*).*/u, '$1.');
  const parts = (name: string): string[] => name.split(/[-‐‑](?=\p{Lu})/u);
  return names.map((name) => parts(name).map(initial).join('-')).join(' ');
}
