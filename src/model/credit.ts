import { bareDoi, doiUrl, isUrl, sameDoi, sameUrl } from './url.js';

// These types say how a project is cited and who funded it. Their keys are the same as in the input.

export const PROJECT_TYPES = ['software', 'dataset'] as const;
export const IDENTIFIER_TYPES = ['doi', 'url', 'swh', 'other'] as const;

/** A further identifier of the project. A DOI is stored without a URL, as in `10.5281/zenodo.1`. */
export interface Identifier {
  readonly type: (typeof IDENTIFIER_TYPES)[number];
  readonly value: string;
  readonly description?: string;
}

/** The publication that describes the project, and that people should cite for it. */
export interface Paper {
  readonly title?: string;
  readonly doi?: string;
  /** Each author is written as `Family, Given`, `Given Family` or `{An organisation}`. */
  readonly authors?: readonly string[];
  readonly journal?: string;
  readonly year?: string;
  readonly volume?: string;
  readonly issue?: string;
  /** A range such as `12-34`, a first page or an article number. */
  readonly pages?: string;
  readonly url?: string;
}

export const PAPER_KEYS = ['title', 'doi', 'authors', 'journal', 'year', 'volume', 'issue', 'pages', 'url'] as const;

/** A funder, and optionally one of its grants. */
export interface Funding {
  readonly funder?: string;
  /** A bare DOI of the Open Funder Registry, or `https://ror.org/…`. */
  readonly funder_id?: string;
  /** The number of the grant. */
  readonly award?: string;
  readonly title?: string;
  readonly url?: string;
}

export const FUNDING_KEYS = ['funder', 'funder_id', 'award', 'title', 'url'] as const;

/** Whether the text is a Software Heritage id without qualifiers: https://www.swhid.org/specification/v1.1/4.Syntax/ */
export function isSwhid(text: string): boolean {
  return /^swh:1:(?:snp|rel|rev|dir|cnt):[\da-fA-F]{40}$/.test(text);
}

/** Reads an identifier whose type is not stated, and works out the type from its form. */
export function identifierIn(text: string): Identifier {
  const doi = bareDoi(text);
  if (doi) return { type: 'doi', value: doi };
  if (isSwhid(text)) return { type: 'swh', value: text };
  return { type: isUrl(text) ? 'url' : 'other', value: text };
}

/** Whether two texts are the same identifier, such as a DOI and its URL. */
export function sameIdentifier(a: string, b: string): boolean {
  if (bareDoi(a)) return sameDoi(a, b);
  return isUrl(a) ? sameUrl(a, b) : a === b;
}

/** Turns a DOI into a URL. Any other identifier is returned unchanged. */
export function linkTo(identifier: string): string {
  const doi = bareDoi(identifier);
  return doi ? doiUrl(doi) : identifier;
}

function wordsOf(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s.,:;{}]+/g, ' ')
    .trim();
}

/** Whether two names or titles differ only in letter case, spacing and punctuation. */
export function sameWords(a: string, b: string): boolean {
  return wordsOf(a) === wordsOf(b);
}

/** Whether two records describe the same paper. If both have a DOI, that decides. Otherwise the URL or title does. */
export function samePaper(a: Paper, b: Paper): boolean {
  const [doiA, doiB] = [a, b].map(({ doi, url }) => doi || bareDoi(url));
  if (doiA && doiB) return sameDoi(doiA, doiB);
  if (a.url && b.url && sameUrl(a.url, b.url)) return true;
  return Boolean(a.title && b.title && sameWords(a.title, b.title));
}

/** Whether two titles have at least two thirds of their words in common. */
function areAlike(a: string, b: string): boolean {
  const [words, others] = [new Set(wordsOf(a).split(' ')), new Set(wordsOf(b).split(' '))];
  return [...words].filter((word) => others.has(word)).length * 3 >= Math.max(words.size, others.size) * 2;
}

/**
 * Whether `next` is the paper `old`, perhaps with corrections. For example, a preprint keeps its title when it is
 * published, but gets another DOI.
 */
export function isSameWork(old: Paper, next: Paper): boolean {
  if (samePaper(old, next)) return true;
  if (!old.title || !next.title) return false;
  return old.doi && next.doi ? sameWords(old.title, next.title) : areAlike(old.title, next.title);
}

/** One funder may have both a DOI and a ROR id. So the ids are compared only if they are of the same kind. */
export function sameFunder(a: Funding, b: Funding): boolean {
  if (a.funder_id && b.funder_id && !bareDoi(a.funder_id) === !bareDoi(b.funder_id)) {
    return sameIdentifier(a.funder_id, b.funder_id);
  }
  return Boolean(a.funder && b.funder && sameWords(a.funder, b.funder));
}

export function sameFunding(a: Funding, b: Funding): boolean {
  return sameFunder(a, b) && (a.award ?? a.title ?? a.url) === (b.award ?? b.title ?? b.url);
}

/** Whether a DOI is from Zenodo, figshare, CRAN, Bioconductor, DOE CODE or WorkflowHub, where software is deposited. */
export function isDepositDoi(doi: string): boolean {
  return /^10\.(?:5281\/zenodo|6084\/m9\.figshare|32614\/CRAN|18129\/B9|11578\/dc|48546\/workflowhub)\./i.test(doi);
}
