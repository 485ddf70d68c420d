import { type Funding, type Identifier, linkTo } from '../../model/credit.js';
import { pageRange } from '../../model/paper.js';
import { bareDoi, sameDoi } from '../../model/url.js';
import type { Citation } from '../citation.js';
import { branch, leaf } from './xml.js';

// These are the links of a DataCite record: https://datacite-metadata-schema.readthedocs.io/en/4.5/properties/

/** DataCite's code for a required value that is not known. */
export const UNAVAILABLE = '(:unav)';

const IDENTIFIER_TYPES: Readonly<Record<Identifier['type'], string>> = {
  doi: 'DOI',
  url: 'URL',
  swh: 'SWHID',
  other: 'Other',
};

export function alternateIdentifiers({ identifiers, doi }: Citation): string[][] {
  return identifiers
    .filter(({ value }) => !(doi && sameDoi(doi, value)))
    .map(({ type, value }) => leaf('alternateIdentifier', value, { alternateIdentifierType: IDENTIFIER_TYPES[type] }));
}

export function relatedIdentifiers({ repository, homepage, documentation, paper }: Citation): string[][] {
  const link = (relationType: string, value: string | undefined, relatedIdentifierType = 'URL'): string[] =>
    leaf('relatedIdentifier', value, { relatedIdentifierType, relationType });
  return [
    link('IsSupplementTo', repository),
    link('IsDescribedBy', homepage),
    link('IsDocumentedBy', documentation),
    paper?.doi ? link('IsDescribedBy', paper.doi, 'DOI') : link('IsDescribedBy', paper?.url),
  ];
}

export function fundingReference({ funder, funder_id, award, title, url }: Funding): string[] {
  const funderIdentifierType = bareDoi(funder_id) ? 'Crossref Funder ID' : 'ROR';
  return branch('fundingReference', [
    leaf('funderName', funder ?? UNAVAILABLE),
    leaf('funderIdentifier', funder_id && linkTo(funder_id), { funderIdentifierType }),
    // The URL of a grant is an attribute of its number, so that element is needed even without a number.
    leaf('awardNumber', award ?? (url && UNAVAILABLE), { awardURI: url }),
    leaf('awardTitle', title),
  ]);
}

/** The journal that an article is in. */
export function relatedItems({ journal, volume, issue, pages }: Citation): string[][] {
  if (!journal) return [];
  const { first, last } = pageRange(pages ?? '');
  const parts = [
    branch('titles', [leaf('title', journal)]),
    leaf('volume', volume),
    leaf('issue', issue),
    leaf('firstPage', first),
    leaf('lastPage', last),
  ];
  return [branch('relatedItem', parts, { relatedItemType: 'Journal', relationType: 'IsPublishedIn' })];
}
