import { ENTITY_KEYS, PERSON_KEYS } from '../input/people-schema.js';
import { FUNDING_KEYS, type Funding, type Identifier, PAPER_KEYS, type Paper } from '../model/credit.js';
import { authorText } from '../model/paper.js';
import { type Affiliation, affiliationsOf, fullName, hasRole, type Party } from '../model/people.js';
import { type Project, partiesOf, TEXT_FIELDS, textOf } from '../model/project.js';

export type NamedParty = Party & { readonly full_name: string };

/** A project with its defaults filled in. A value that is missing or empty is `undefined`, but its key exists. */
export interface Normalised extends Project {
  readonly type: string;
  readonly keywords: readonly string[];
  readonly identifiers: readonly Identifier[];
  readonly funding: readonly Funding[];
  readonly people: readonly NamedParty[];
  readonly entities: readonly NamedParty[];
}

const IDENTIFIER_KEYS = ['type', 'value', 'description'];
/** `export json` prints this, so its keys and their meaning are promised to users. */
export function normalise(project: Project): Normalised {
  return {
    ...Object.fromEntries(TEXT_FIELDS.map((field) => [field, textOf(project, field) || undefined])),
    type: project.type || 'software',
    keywords: project.keywords?.filter(Boolean) ?? [],
    identifiers: (project.identifiers ?? []).map((identifier) => withKeys(identifier, IDENTIFIER_KEYS)),
    paper: project.paper && normalisePaper(project.paper, project),
    funding: (project.funding ?? []).map((funding) => withKeys(funding, FUNDING_KEYS)),
    people: (project.people ?? []).map(normaliseParty),
    entities: (project.entities ?? []).map(normaliseParty),
  };
}

function withKeys<Entry extends object>(entry: Entry, keys: readonly string[]): Entry {
  const stated = new Map(Object.entries(entry).filter(([, value]) => value?.length !== 0));
  return Object.fromEntries(keys.map((key) => [key, stated.get(key)])) as Entry;
}

function normalisePaper(paper: Paper, project: Project): Paper {
  const authors = paper.authors ?? partiesOf(project, 'publication_author').map(authorText);
  return { ...withKeys(paper, PAPER_KEYS), authors };
}

function normaliseParty(party: Party): NamedParty {
  const isEntity = party.name !== undefined;
  // `skip` is left out, because it is a setting for the sync and says nothing about the person.
  const keys = Object.keys(isEntity ? ENTITY_KEYS : PERSON_KEYS).filter((key) => key !== 'skip');
  const affiliations = affiliationsOf(party).map(({ name, rorid }): Affiliation => ({ name, rorid }));
  return {
    full_name: fullName(party),
    ...withKeys(party, keys),
    ...(!isEntity && { affiliations }),
    author: hasRole(party, 'author'),
    publication_author: hasRole(party, 'publication_author'),
    maintainer: hasRole(party, 'maintainer'),
    copyright_holder: hasRole(party, 'copyright_holder'),
  };
}
