import { pagesWith } from '../../model/paper.js';
import type { Party } from '../../model/people.js';
import { type Citation, citationKey, plainLine, wholeName } from '../citation.js';

const ITEM_TYPES = { software: 'software', dataset: 'dataset', article: 'article-journal', paper: 'article' };

/**
 * An item of CSL-JSON 1.0.2. Keys without a value are `undefined`, which JSON leaves out.
 * https://github.com/citation-style-language/schema/blob/master/schemas/input/csl-data.json
 */
export function cslItem(citation: Citation): object {
  const { authors, title, version, date_released, year, doi, url, abstract, keywords } = citation;
  const date = date_released ?? year;
  return {
    id: citationKey(citation),
    type: ITEM_TYPES[citation.kind],
    title: plainLine(title),
    author: authors.length > 0 ? authors.map(nameOf) : undefined,
    version,
    'container-title': citation.journal,
    volume: citation.volume,
    issue: citation.issue,
    page: citation.pages && pagesWith('-', citation.pages),
    issued: date && { 'date-parts': [date.split('-').map(Number)] },
    DOI: doi,
    URL: url,
    abstract,
    keyword: keywords.join(', ') || undefined,
  };
}

function nameOf(party: Party): object {
  const literal = wholeName(party);
  if (literal !== undefined) return { literal };
  return {
    family: party.family_names,
    given: party.given_names,
    'non-dropping-particle': party.name_particle,
    suffix: party.name_suffix,
  };
}
