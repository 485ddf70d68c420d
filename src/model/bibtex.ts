import type { Creator, Entry, ParseError } from '@retorquere/bibtex-parser';
import { isDepositDoi, PAPER_KEYS, type Paper } from './credit.js';
import { authorText, pagesWith } from './paper.js';
import { joinWords } from './people.js';
import { oneLine } from './text.js';
import { bareDoi, isUrl, isWebUrl } from './url.js';

/** One entry of a BibTeX text, such as `@article{key, …}`. */
export interface BibtexEntry {
  /** The type is in lower case, such as `article` or `software`. */
  readonly type: string;
  readonly key: string;
  readonly line: number;
  /** It has only what the input can hold: a year such as "in press" or a DOI such as "TBD" is left out. */
  readonly paper: Paper;
}

export interface Bibtex {
  readonly entries: readonly BibtexEntry[];
  /** What could not be read. An entry with such a mistake may be among `entries`, without some of its fields. */
  readonly mistakes: readonly { readonly message: string; readonly line: number }[];
}

/** Reads the entries in a text, and ignores any prose between them. TeX accents become letters. */
export async function readBibtex(text: string): Promise<Bibtex> {
  const { parse } = await import('@retorquere/bibtex-parser');
  const source = withOthers(text);
  // An unknown command, such as `\pkg{tides}`, is dropped and its argument is kept.
  const { entries, errors } = parse(source, { sentenceCase: false, caseProtection: false, unsupported: () => '' });
  const lineOf = ({ input }: Entry | ParseError): number =>
    source.slice(0, Math.max(0, source.indexOf(input?.trim() ?? ''))).split('\n').length;
  return {
    entries: entries.map((entry) => ({ type: entry.type, key: entry.key, line: lineOf(entry), paper: paperIn(entry) })),
    mistakes: errors.map((error) => ({ message: oneLine(error.error), line: lineOf(error) })),
  };
}

/** What an entry is about. `@misc` and its like are for software too, so they are papers only with a sign of one. */
export function kindOfEntry({ type, paper: { doi, journal = '', url = '' } }: BibtexEntry): 'paper' | 'software' {
  if (/^(?:software|dataset|manual)/.test(type) || /github|gitlab|zenodo/i.test(journal)) return 'software';
  // Some projects call their deposit an article, so that every style of citation shows it.
  if (doi && isDepositDoi(doi) && !journal) return 'software';
  if (!['misc', 'online', 'electronic'].includes(type)) return 'paper';
  return (doi ? !isDepositDoi(doi) : /rxiv/i.test(journal + url)) ? 'paper' : 'software';
}

/** BibTeX would take the `et al.` at the end of a list of authors for a part of the last name. */
function withOthers(text: string): string {
  return text.replace(/(\bauthor\s*=[^=]*?),? (?:and )?et\.? al\.?(?=\s*[}"])/gi, '$1 and others');
}

function paperIn({ fields }: Entry): Paper {
  // The entries that arXiv offers may have only the number of the preprint.
  const preprint = /^\d{4}\.\d{4,5}(?:v\d+)?$/.test(fields.eprint ?? '')
    ? `https://arxiv.org/abs/${fields.eprint}`
    : '';
  const [doi, url] = [fields.doi, fields.url ?? preprint].map(address);
  const authors = (fields.author ?? []).map(authorOf).filter(Boolean);
  const paper: Paper = {
    title: plain(fields.title),
    doi: bareDoi(doi) ?? bareDoi(url),
    authors: authors.length > 0 ? authors : undefined,
    journal: plain(fields.journal ?? fields.journaltitle ?? fields.booktitle),
    year: /^[1-9]\d{3}(?!\d)/.exec(plain(fields.year ?? fields.date))?.[0],
    volume: plain(fields.volume),
    issue: plain(fields.number ?? fields.issue),
    pages: pagesWith('-', plain(fields.pages ?? fields.eid)),
    // The address of a DOI would only repeat that DOI.
    url: url && isWebUrl(url) && isUrl(url) && !bareDoi(url) ? url : undefined,
  };
  return Object.fromEntries(PAPER_KEYS.flatMap((key) => (paper[key] ? [[key, paper[key]]] : [])));
}

function authorOf({ name, firstName, prefix, lastName, suffix }: Creator): string {
  if (name) return plain(name) && authorText({ kind: 'entity', name: plain(name) });
  return authorText({
    kind: 'person',
    given_names: plain(firstName),
    family_names: plain(joinWords(prefix, lastName)),
    name_suffix: plain(suffix),
  });
}

/** The parser gives emphasis as HTML, and `\'\i` as a dotless i with an accent, which Unicode does not compose. */
function plain(text = ''): string {
  return oneLine(text)
    .replace(/<\/?(?:i|b|u|em|code|sub|sup|span|a|p|br|blockquote)(?: [^<>]*)?>/g, '')
    .replace(/ı(?=\p{M})/gu, 'i')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize();
}

/** An address is not TeX, but many entries escape it all the same, as in `10.1234/a\_b`. */
function address(text = ''): string {
  return text
    .replace(/^\\url\b/, '')
    .replace(/\\(?=[_%&#~])|[{}]/g, '')
    .trim();
}
