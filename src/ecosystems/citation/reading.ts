import { type Identifier, identifierIn, sameIdentifier } from '../../model/credit.js';
import { bareDoi, sameDoi } from '../../model/url.js';

// These functions help `init` to interpret the values in a citation file.

/** The DOI prefixes of arXiv, JOSS and the large publishers, which register papers and no software. */
const PUBLISHERS =
  /^10\.(?:1002|1007|1016|1017|1021|1029|1038|1039|1051|1063|1073|1080|1088|1093|1098|1101|1103|1109|1111|1126|1137|1145|1147|1177|1186|1371|3389|3390|3847|5194|5334|7554|7717|18637|21105|25080|48550)\//;
const PAPER_WORDS = /\b(?:paper|article|journal|publication|preprint|manuscript|proceedings|thesis|et al)\b/i;
const ALL_VERSIONS = /\b(?:concept|all (?:versions|releases)|agnostic|collection)\b/i;
const OLD_WORDS = /\b(?:old|older|previous|earlier|former|first|initial)\b/i;

/** The DOIs of the papers that a file cites, as far as they have one. */
export type PaperDois = readonly (string | undefined)[];

/** Whether a DOI belongs to a paper, because of its publisher or because the file cites it as one. */
export function isPaperDoi(doi: string, paperDois: PaperDois): boolean {
  return PUBLISHERS.test(doi) || paperDois.some((other) => other !== undefined && sameDoi(doi, other));
}

function isOfPaper({ value, description = '' }: Identifier, paperDois: PaperDois): boolean {
  const doi = bareDoi(value);
  return doi !== undefined && (isPaperDoi(doi, paperDois) || PAPER_WORDS.test(description));
}

/**
 * Finds the project's own DOI among its identifiers. The DOI for all versions is preferred. Otherwise it is one that
 * belongs neither to a paper nor to an old release.
 */
export function ownDoi(
  identifiers: readonly Identifier[],
  paperDois: PaperDois,
  version: string | undefined,
): string | undefined {
  const dois = identifiers.filter((identifier) => identifier.type === 'doi' && !isOfPaper(identifier, paperDois));
  const isCurrent = ({ description = '' }: Identifier): boolean => {
    const named = /\d+\.\d+(?:[\w.+-]*\w)?|(?<=\b(?:v|version |release ))\d+\b/i.exec(description)?.[0];
    return named === undefined ? !OLD_WORDS.test(description) : named === version?.replace(/^v/i, '');
  };
  return (dois.find(({ description = '' }) => ALL_VERSIONS.test(description)) ?? dois.find(isCurrent))?.value;
}

/** The identifiers for the input. Repeats, the DOIs of papers and the project's own `doi` are left out. */
export function furtherIdentifiers(
  identifiers: readonly Identifier[],
  paperDois: PaperDois = [],
  doi?: string,
): Identifier[] | undefined {
  const further: Identifier[] = [];
  for (const identifier of identifiers) {
    const isKnown = [doi, ...further.map(({ value }) => value)].some(
      (known) => known && sameIdentifier(known, identifier.value),
    );
    if (!isKnown && !isOfPaper(identifier, paperDois)) further.push(identifier);
  }
  return further.length > 0 ? further : undefined;
}

/** Reads an identifier, and corrects its stated type if the value does not have that form. */
export function readIdentifier(value: string, type: string | undefined, description?: string): Identifier {
  const isAsStated = type === 'other' || (type === 'url' && bareDoi(value) && value.startsWith('http'));
  return { ...(isAsStated ? { type, value } : identifierIn(value)), ...(description && { description }) };
}

/** Drops the keys that have no value. */
export function withoutEmptyValues<Entry extends object>(entry: Entry): Entry {
  return Object.fromEntries(Object.entries(entry).filter(([, value]) => value?.length)) as Entry;
}
