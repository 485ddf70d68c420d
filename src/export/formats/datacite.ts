import { licenseChoice, licenseUrl, namedLicenses } from '../../model/license.js';
import { affiliationsOf, type Party, surname } from '../../model/people.js';
import { partiesOf } from '../../model/project.js';
import { type Citation, plainLine, wholeName } from '../citation.js';
import {
  alternateIdentifiers,
  fundingReference,
  relatedIdentifiers,
  relatedItems,
  UNAVAILABLE,
} from './datacite-links.js';
import { branch, leaf } from './xml.js';

const NAMESPACE = 'http://datacite.org/schema/kernel-4';
const ROR = 'https://ror.org';
const ROOT = {
  xmlns: NAMESPACE,
  'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
  'xsi:schemaLocation': `${NAMESPACE} https://schema.datacite.org/meta/kernel-4.5/metadata.xsd`,
};

const RESOURCE_TYPES = { software: 'Software', dataset: 'Dataset', article: 'JournalArticle', paper: 'Text' };

/** DataCite's code for a required value that will be assigned later. */
const TO_BE_ASSIGNED = '(:tba)';
/** The schema requires four digits, so neither of DataCite's codes can be used here. */
const NO_YEAR = '0000';

export function datacite(citation: Citation): string {
  const { authors, title, version, date_released, year, doi, license, abstract, keywords } = citation;
  const creators = authors.length > 0 ? authors.map(creator) : [branch('creator', [leaf('creatorName', UNAVAILABLE)])];
  const subjects = keywords.map((keyword) => leaf('subject', keyword));
  const properties = [
    leaf('identifier', doi ?? TO_BE_ASSIGNED, { identifierType: 'DOI' }),
    branch('creators', creators),
    branch('titles', [leaf('title', plainLine(title))]),
    leaf('publisher', publisher(citation)),
    leaf('publicationYear', year ?? NO_YEAR),
    leaf('resourceType', RESOURCE_TYPES[citation.kind], { resourceTypeGeneral: RESOURCE_TYPES[citation.kind] }),
    branch('subjects', subjects),
    branch('contributors', partiesOf(citation).flatMap(contributor)),
    branch('dates', [leaf('date', date_released, { dateType: 'Issued' })]),
    branch('alternateIdentifiers', alternateIdentifiers(citation)),
    branch('relatedIdentifiers', relatedIdentifiers(citation)),
    leaf('version', version),
    branch('rightsList', license ? rights(license) : []),
    branch('descriptions', [leaf('description', abstract, { descriptionType: 'Abstract' })]),
    branch('fundingReferences', citation.funding.map(fundingReference)),
    branch('relatedItems', relatedItems(citation)),
  ];
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...branch('resource', properties, ROOT)].join('\n');
}

/** For software, DataCite takes the archive or code repository that holds it as the publisher. */
function publisher({ doi, repository }: Citation): string {
  if (doi && /^10\.5281\/zenodo\./i.test(doi)) return 'Zenodo';
  return (repository && new URL(repository).hostname) || UNAVAILABLE;
}

function creator(party: Party): string[] {
  return branch('creator', details('creatorName', party));
}

/** A maintainer is a `ContactPerson`. Someone with no role that DataCite knows is `Other`. */
function contributor(party: Party): string[][] {
  const types = [...(party.maintainer ? ['ContactPerson'] : []), ...(party.copyright_holder ? ['RightsHolder'] : [])];
  if (types.length === 0 && !party.publication_author) types.push('Other');
  return types.map((contributorType) => branch('contributor', details('contributorName', party), { contributorType }));
}

function details(nameElement: string, party: Party): string[][] {
  const { name, given_names, name_suffix, orcid, rorid } = party;
  const inverted = [surname(party), given_names, name_suffix].filter(Boolean).join(', ');

  return [
    leaf(nameElement, wholeName(party) ?? inverted, { nameType: name ? 'Organizational' : 'Personal' }),
    leaf('givenName', given_names),
    leaf('familyName', surname(party)),
    leaf('nameIdentifier', orcid, { nameIdentifierScheme: 'ORCID', schemeURI: 'https://orcid.org' }),
    leaf('nameIdentifier', rorid, { nameIdentifierScheme: 'ROR', schemeURI: ROR }),
    ...affiliations(party),
  ];
}

function affiliations(party: Party): string[][] {
  const named = affiliationsOf(party);
  const id = party.affiliation_rorid;
  return (named.length === 0 && id ? [{ name: id, rorid: id }] : named).map(({ name, rorid }) =>
    leaf(
      'affiliation',
      name,
      rorid ? { affiliationIdentifier: rorid, affiliationIdentifierScheme: 'ROR', schemeURI: ROR } : {},
    ),
  );
}

/** A list of ids cannot say how they are combined, so the whole expression is listed too. */
function rights(license: string): string[][] {
  const ids = namedLicenses(license).flatMap((id) => licenseChoice(id) ?? []);
  const identified = (id: string): string[] =>
    leaf('rights', id, {
      rightsURI: licenseUrl(id),
      rightsIdentifier: id,
      rightsIdentifierScheme: 'SPDX',
      schemeURI: licenseUrl(''),
    });
  return [ids.includes(license) ? [] : leaf('rights', license), ...ids.map(identified)];
}
