import { isTable, listAt, type Path, textAt, type Value, valueAt } from '../../../documents/value.js';
import { hasValidCheckDigit, orcidUrl } from '../../../model/people.js';
import { quote } from '../../../model/text.js';
import type { Problem } from '../../../rows/target.js';
import { listThat, TEXT, TEXTS, textThat, unmet } from '../../../rows/validate.js';
import { knownFunder, readGrant } from './grants.js';
import { isKnownLicense } from './license.js';

// What fails a release, by https://developers.zenodo.org/#representation and
// https://github.com/zenodo/zenodo-rdm/blob/master/site/zenodo_rdm/legacy/deserializers/metadata.py
// A message names no person and no list of people: a sync may respell the one, or move them to the other.

const PERSON_KEYS = ['name', 'affiliation', 'orcid', 'gnd', 'type'];

const CONTRIBUTOR_TYPES = `ContactPerson DataCollector DataCurator DataManager Distributor Editor HostingInstitution
  Producer ProjectLeader ProjectManager ProjectMember RegistrationAgency RegistrationAuthority RelatedPerson Researcher
  ResearchGroup RightsHolder Supervisor Sponsor WorkPackageLeader Other`;

/** DataCite's relations, and two of Zenodo's own: one for further identifiers, and a misspelling that it still takes. */
const RELATIONS = `isCitedBy cites isSupplementTo isSupplementedBy isContinuedBy continues isDescribedBy describes
  hasMetadata isMetadataFor hasVersion isVersionOf isNewVersionOf isPreviousVersionOf isPartOf hasPart isPublishedIn
  isReferencedBy references isDocumentedBy documents isCompiledBy compiles isVariantFormOf isOriginalFormOf
  isIdenticalTo isReviewedBy reviews isDerivedFrom isSourceOf isRequiredBy requires isObsoletedBy obsoletes
  isTranslationOf hasTranslation isCollectedBy collects isAlternateIdentifier isOrignialFormOf`;

const OBJECTS = listThat('a list of objects', isTable);

/** The faults of one entry, each with the key that it is about. */
type Faults = [key: string, message: string][];

export function validate(data: Value): Problem[] {
  const inList = (list: string, check: (entry: Value) => Faults): Problem[] =>
    listAt(data, [list]).flatMap((entry, index) =>
      (isTable(entry) ? check(entry) : []).map(([key, message]) => ({ path: [list, index, key], message })),
    );
  return [
    ...unmet(data, [], {
      title: textThat('a text of three characters or more', (title) => [...title].length >= 3),
      description: TEXT,
      keywords: TEXTS,
      references: TEXTS,
      creators: OBJECTS,
      contributors: OBJECTS,
      related_identifiers: OBJECTS,
      grants: OBJECTS,
    }),
    ...licenseProblems(data),
    ...inList('creators', creatorFaults),
    ...inList('contributors', contributorFaults),
    ...inList('related_identifiers', relationFaults),
    ...inList('grants', grantFaults),
  ];
}

/** Zenodo looks its vocabularies up in lower case. */
function isAmong(words: string, word: string): boolean {
  return words.toLowerCase().split(/\s+/).includes(word.toLowerCase());
}

function lacking(entry: Value, key: string, subject: string): Faults {
  const value = valueAt(entry, [key]);
  return typeof value === 'string' && value.trim() ? [] : [[key, `${subject} needs a text as its \`${key}\`.`]];
}

function licenseProblems(data: Value): Problem[] {
  const license = valueAt(data, ['license']);
  // Zenodo fills an empty one from the repository.
  if (!license) return [];
  const path: Path = isTable(license) ? ['license', 'id'] : ['license'];
  const id = valueAt(data, path);
  if (typeof id !== 'string') return [{ path, message: '`license` must be one id.' }];
  return isKnownLicense(id) ? [] : [{ path, message: `Zenodo does not know the \`license\` ${quote(id)}.` }];
}

function personFaults(entry: Value): Faults {
  const faults = lacking(entry, 'name', 'A creator or contributor');
  for (const [key, value] of Object.entries(isTable(entry) ? entry : {})) {
    if (!PERSON_KEYS.includes(key)) faults.push([key, `A creator or contributor cannot have the key \`${key}\`.`]);
    else if (key === 'affiliation' && value !== null && typeof value !== 'string') {
      faults.push([key, 'An `affiliation` must be one text.']);
    } else if (key === 'orcid' && value !== null) {
      const typed = textAt(value)?.trim() ?? '';
      const orcid = orcidUrl(typed);
      if (!orcid || !hasValidCheckDigit(orcid)) faults.push([key, `The \`orcid\` ${quote(typed)} is no valid ORCID.`]);
    }
  }
  return faults;
}

function creatorFaults(entry: Value): Faults {
  const faults = personFaults(entry);
  if (valueAt(entry, ['type']) !== undefined)
    faults.push(['type', 'Only a contributor has a `type`, and a creator none.']);
  return faults;
}

function contributorFaults(entry: Value): Faults {
  const type = textAt(entry, ['type']);
  const faults = [...personFaults(entry), ...lacking(entry, 'type', 'A contributor')];
  if (type && !isAmong(CONTRIBUTOR_TYPES, type))
    faults.push(['type', `Zenodo does not know the contributor \`type\` ${quote(type)}.`]);
  return faults;
}

function relationFaults(entry: Value): Faults {
  const relation = textAt(entry, ['relation']);
  const faults = ['identifier', 'relation'].flatMap((key) => lacking(entry, key, 'A related identifier'));
  if (relation && !isAmong(RELATIONS, relation))
    faults.push(['relation', `Zenodo does not know the \`relation\` ${quote(relation)}.`]);
  return faults;
}

function grantFaults(entry: Value): Faults {
  const id = valueAt(entry, ['id']);
  if (typeof id !== 'string' || !id) return lacking(entry, 'id', 'Each of the `grants`');
  // Zenodo takes a ROR id as it is, so only a DOI has to be in its table.
  const isKnown = readGrant(entry) && (!id.startsWith('10.') || knownFunder(readGrant(entry)?.funder_id));
  return isKnown ? [] : [['id', `Zenodo does not know the funder of ${quote(id)} in \`grants\`.`]];
}
