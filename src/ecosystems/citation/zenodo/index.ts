import { json } from '../../../documents/json/syntax.js';
import { isTable, listAt, type Table, tableAt, type Value } from '../../../documents/value.js';
import { bareId, fullName, hasRole, joinWords, orcidUrl, type Party, surname } from '../../../model/people.js';
import { type Project, partiesOf } from '../../../model/project.js';
import { oneLine, sameProse } from '../../../model/text.js';
import { CITED_VERSION } from '../../../model/versions/label.js';
import { keywords } from '../../../rows/keywords.js';
import { entryText, urlUpdate } from '../../../rows/people/entries.js';
import { people } from '../../../rows/people/list.js';
import type { EntryFormat } from '../../../rows/people/merge.js';
import { withValues } from '../../../rows/slot.js';
import { type Problem, type Row, type Target, Unfit } from '../../../rows/target.js';
import { text } from '../../../rows/text.js';
import { listOf, TEXT, TEXTS, unmet } from '../../../rows/validate.js';
import { version } from '../../../rows/version.js';
import { fromHtml, toHtml } from './html.js';
import { LICENSE } from './license.js';

const keyOrder = [
  ...['title', 'description', 'version', 'publication_date', 'upload_type', 'license', 'keywords'],
  ...['creators', 'contributors'],
];

/** Zenodo splits a name only if it has exactly one comma, so a suffix goes with the family name. */
function familyFirst(party: Party): string {
  const family = joinWords(surname(party), party.name_suffix);
  return party.family_names && party.given_names ? `${family}, ${party.given_names}` : fullName(party);
}

function creatorOf(party: Party, entry: Value | undefined): Table {
  const orcid = urlUpdate(entryText(entry, 'orcid'), party.orcid);
  return withValues(tableAt(entry), {
    name: familyFirst(party),
    affiliation: party.affiliation,
    orcid: orcid && bareId(orcid),
  });
}

const CREATOR: EntryFormat = {
  read: (entry: Value): Party | undefined =>
    isTable(entry)
      ? {
          name: entryText(entry, 'name'),
          affiliation: entryText(entry, 'affiliation'),
          orcid: orcidUrl(entryText(entry, 'orcid')),
        }
      : undefined,
  write: creatorOf,
};

/** Zenodo needs a type, and has none for a developer. */
const CONTRIBUTOR: EntryFormat = {
  read: CREATOR.read,
  write(party: Party, entry: Value | undefined): Value {
    const creator = creatorOf(party, entry);
    return entryText(entry, 'type') ? creator : { ...creator, type: party.maintainer ? 'ContactPerson' : 'Other' };
  },
};

function rows(data: Value, project: Project): Row[] {
  if (!isTable(data)) return [];
  const lists = { keyOrder, isStrictList: true };
  return [
    text('title', ['title'], {
      keyOrder,
      fit: (title) => ([...title].length < 3 ? new Unfit('Zenodo needs three characters or more') : title),
    }),
    text('abstract', ['description'], {
      keyOrder,
      // An input that repeats the file's markup means it as markup.
      fit: (abstract, found) => (abstract === found ? found : toHtml(abstract)),
      same: (found, wanted) => sameProse(oneLine(fromHtml(found)), oneLine(fromHtml(wanted))),
      read: fromHtml,
    }),
    // Without these two, Zenodo takes them from the release.
    version(['version'], CITED_VERSION, { onlyIfPresent: true }),
    text('date_released', ['publication_date'], { onlyIfPresent: true }),
    text('license', isTable(data.license) ? ['license', 'id'] : ['license'], { ...LICENSE, keyOrder }),
    keywords(['keywords'], { keyOrder }),
    people('publication_author', ['creators'], CREATOR, {
      ...lists,
      isCitation: true,
      spares: () => listAt(data.contributors).map((entry) => withValues(tableAt(entry), { type: '' })),
    }),
    people('contributor', ['contributors'], CONTRIBUTOR, {
      ...lists,
      members: () => partiesOf(project).filter((party) => !hasRole(party, 'publication_author')),
      spares: () => listAt(data.creators),
    }),
  ];
}

function validate(data: Value): Problem[] {
  const has = (entry: Value, ...keys: string[]): boolean => keys.every((key) => entryText(entry, key));
  return unmet(data, [], {
    title: TEXT,
    description: TEXT,
    keywords: TEXTS,
    license: { must: 'one id', holds: (license) => typeof license === 'string' || has(license, 'id') },
    creators: listOf('a list of objects with a `name`', (entry) => has(entry, 'name')),
    contributors: listOf('a list of objects with a `name` and a `type`', (entry) => has(entry, 'name', 'type')),
  });
}

export const zenodo: Target = {
  id: 'zenodo',
  kind: 'citation',
  rank: 150,
  title: '.zenodo.json',
  file: '.zenodo.json',
  syntax: json,
  releaseDate: ['publication_date'],
  rows,
  validate,
};
