import { isTable, listAt, type Path, tableAt, textAt, type Value, valueAt } from '../../../documents/value.js';
import { hasValidCheckDigit, orcidUrl } from '../../../model/people.js';
import { quote } from '../../../model/text.js';
import type { Problem } from '../../../rows/target.js';
import { checkKeys, listThat, TEXT, TEXTS, textThat } from '../../../rows/validate.js';
import { knownFunder, readGrant } from './grants.js';
import { isKnownLicense } from './license.js';

// What fails a release, by https://developers.zenodo.org/#representation and
// https://github.com/zenodo/zenodo-rdm/blob/master/site/zenodo_rdm/legacy/deserializers/metadata.py and schemas.py
// A message names no person and no list of people: a sync may respell the one, or move them to the other.

const ACCESS_RIGHTS = ['open', 'embargoed', 'restricted', 'closed'];

const DATE_TYPES =
  'Accepted Available Collected Copyrighted Coverage Created Issued Other Submitted Updated Valid Withdrawn';

/** ISO 639-1. */
const TWO_LETTER_LANGUAGES = `aa ab ae af ak am an ar as av ay az ba be bg bi bm bn bo br bs ca ce ch co cr cs cu cv cy
  da de dv dz ee el en eo es et eu fa ff fi fj fo fr fy ga gd gl gn gu gv ha he hi ho hr ht hu hy hz ia id ie ig ii ik
  io is it iu ja jv ka kg ki kj kk kl km kn ko kr ks ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt
  my na nb nd ne ng nl nn no nr nv ny oc oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg sh si sk sl sm sn
  so sq sr ss st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh yi yo za zh zu`;

/** The codes that libraries use, such as `ger` for `deu`. Zenodo looks three letters up in ISO 639-3, which lacks them. */
const LIBRARY_LANGUAGES = 'alb arm baq bur chi cze dut fre geo ger gre ice mac mao may per rum slo tib wel';

const CONTRIBUTOR_TYPES = `ContactPerson DataCollector DataCurator DataManager Distributor Editor HostingInstitution
  Producer ProjectLeader ProjectManager ProjectMember RegistrationAgency RegistrationAuthority RelatedPerson Researcher
  ResearchGroup RightsHolder Supervisor Sponsor WorkPackageLeader Other`;

/**
 * The relations of DataCite, and two of Zenodo's own: one for further identifiers, and a typo that it still accepts.
 */
const RELATIONS = `isCitedBy cites isSupplementTo isSupplementedBy isContinuedBy continues isDescribedBy describes
  hasMetadata isMetadataFor hasVersion isVersionOf isNewVersionOf isPreviousVersionOf isPartOf hasPart isPublishedIn
  isReferencedBy references isDocumentedBy documents isCompiledBy compiles isVariantFormOf isOriginalFormOf
  isIdenticalTo isReviewedBy reviews isDerivedFrom isSourceOf isRequiredBy requires isObsoletedBy obsoletes
  isTranslationOf hasTranslation isCollectedBy collects isAlternateIdentifier isOrignialFormOf`;

const OBJECTS = listThat('a list of objects', isTable);
const COMMUNITIES = listThat(
  'a list like [{ "identifier": "name" }]',
  (entry) => valueAt(entry, ['identifier']) !== undefined,
);

export function validate(data: Value): Problem[] {
  const inList = (list: string, check: (entry: Value) => Problem[]): Problem[] =>
    listAt(data, [list]).flatMap((entry, index) =>
      (isTable(entry) ? check(entry) : []).map(({ path, message }) => ({ path: [list, index, ...path], message })),
    );
  return [
    ...checkKeys(data, [], {
      title: textThat('a text of three characters or more', (title) => [...title].length >= 3),
      description: TEXT,
      keywords: TEXTS,
      references: TEXTS,
      creators: OBJECTS,
      contributors: OBJECTS,
      related_identifiers: OBJECTS,
      grants: OBJECTS,
      dates: OBJECTS,
      language: textThat('an ISO 639 code, such as "en" or "eng"', isLanguage),
    }),
    ...(valueAt(data, ['communities']) ? checkKeys(data, [], { communities: COMMUNITIES }) : []),
    ...accessProblems(data),
    ...inList('dates', dateProblems),
    ...licenseProblems(data),
    ...inList('creators', personProblems),
    ...inList('contributors', contributorProblems),
    ...inList('related_identifiers', relationProblems),
    ...inList('grants', grantProblems),
  ];
}

/** Zenodo ignores letter case when it looks up these words. */
function isAmong(words: string, word: string): boolean {
  return words.toLowerCase().split(/\s+/).includes(word.toLowerCase());
}

function missingKeyProblems(entry: Value, key: string, subject: string): Problem[] {
  const value = valueAt(entry, [key]);
  return typeof value === 'string' && value.trim()
    ? []
    : [{ path: [key], message: `${subject} needs a text as its \`${key}\`.` }];
}

function licenseProblems(data: Value): Problem[] {
  const license = valueAt(data, ['license']);
  // Zenodo fills in an empty licence from the repository.
  if (!license) return [];
  const path: Path = isTable(license) ? ['license', 'id'] : ['license'];
  const id = valueAt(data, path);
  if (typeof id !== 'string') return [{ path, message: '`license` must be one id.' }];
  return isKnownLicense(id) ? [] : [{ path, message: `Zenodo does not know the \`license\` ${quote(id)}.` }];
}

/** Zenodo passes over an empty value, and over a key that it does not know. */
function personProblems(entry: Value): Problem[] {
  const problems = missingKeyProblems(entry, 'name', 'A creator or contributor');
  const { affiliation, orcid } = tableAt(entry);
  if (affiliation && typeof affiliation !== 'string')
    problems.push({ path: ['affiliation'], message: 'An `affiliation` must be one text.' });
  const typed = textAt(orcid)?.trim() ?? '';
  const url = orcidUrl(typed);
  if (orcid && !(url && hasValidCheckDigit(url)))
    problems.push({ path: ['orcid'], message: `The \`orcid\` ${quote(typed)} is no valid ORCID.` });
  return problems;
}

function accessProblems(data: Value): Problem[] {
  const { access_right: access, embargo_date: date } = tableAt(data);
  const isKnown = ACCESS_RIGHTS.some((known) => known === access);
  const path = ['access_right'];
  if (access && !isKnown) return [{ path, message: `\`access_right\` must be one of ${ACCESS_RIGHTS.join(', ')}.` }];
  return access === 'embargoed' && !date ? [{ path, message: 'An embargo needs an `embargo_date`.' }] : [];
}

function isLanguage(code: string): boolean {
  if (code.length === 2) return isAmong(TWO_LETTER_LANGUAGES, code);
  return /^[a-z]{3}$/.test(code) && !isAmong(LIBRARY_LANGUAGES, code);
}

function dateProblems(entry: Value): Problem[] {
  const type = textAt(entry, ['type']);
  const problems = missingKeyProblems(entry, 'type', 'Each of the `dates`');
  if (type && !isAmong(DATE_TYPES, type))
    problems.push({ path: ['type'], message: `Zenodo does not know the \`type\` ${quote(type)} in \`dates\`.` });
  const ends = ['start', 'end'].filter((key) => valueAt(entry, [key]));
  if (ends.length === 0)
    problems.push({ path: ['start'], message: 'Each of the `dates` needs a `start` or an `end`.' });
  for (const key of ends.filter((end) => !/^\d{4}(?:-\d\d){0,2}(?:$|[T/])/.test(textAt(entry, [end]) ?? ''))) {
    problems.push({ path: [key], message: `The \`${key}\` in \`dates\` must be written like 2026-03-01.` });
  }
  return problems;
}

function contributorProblems(entry: Value): Problem[] {
  const type = textAt(entry, ['type']);
  const problems = [...personProblems(entry), ...missingKeyProblems(entry, 'type', 'A contributor')];
  if (type && !isAmong(CONTRIBUTOR_TYPES, type))
    problems.push({ path: ['type'], message: `Zenodo does not know the contributor \`type\` ${quote(type)}.` });
  return problems;
}

function relationProblems(entry: Value): Problem[] {
  const relation = textAt(entry, ['relation']);
  const problems = ['identifier', 'relation'].flatMap((key) => missingKeyProblems(entry, key, 'A related identifier'));
  if (relation && !isAmong(RELATIONS, relation))
    problems.push({ path: ['relation'], message: `Zenodo does not know the \`relation\` ${quote(relation)}.` });
  return problems;
}

function grantProblems(entry: Value): Problem[] {
  const id = valueAt(entry, ['id']);
  if (typeof id !== 'string' || !id) return missingKeyProblems(entry, 'id', 'Each of the `grants`');
  // Zenodo accepts any ROR id, so only a DOI has to be in its table.
  const isKnown = readGrant(entry) && (!id.startsWith('10.') || knownFunder(readGrant(entry)?.funder_id));
  return isKnown ? [] : [{ path: ['id'], message: `Zenodo does not know the funder of ${quote(id)} in \`grants\`.` }];
}
