import type { Role } from '../../model/people.js';
import { type Project, partiesOf } from '../../model/project.js';
import { type NamedParty, normalise } from '../normalise.js';
import { builtin, type Dictionary, dictionary, type Value } from './values.js';

/** The `project` of a template. As in the Python somesy, a field that the input lacks is None. */
export function projectValue(project: Project): Value {
  const normalised = normalise(project);
  const { people, entities, keywords } = normalised;
  const withRole = (role: Role): Value => builtin([], () => partiesOf(normalised, role).map(partyValue));
  return new Map([
    ...fieldsOf(normalised),
    ...dictionary({
      keywords: keywords.length > 0 ? [...keywords] : null,
      people: people.map(partyValue),
      entities: entities.map(partyValue),
      authors: withRole('author'),
      publication_authors: withRole('publication_author'),
      maintainers: withRole('maintainer'),
      contributors: withRole('contributor'),
      copyright_holders: withRole('copyright_holder'),
    }),
  ]);
}

function partyValue(party: Partial<NamedParty>): Value {
  const { full_name, email } = party;
  const withEmail = builtin([], () => (email ? `${full_name} <${email}>` : full_name));
  return fieldsOf(party).set('to_name_email_string', withEmail);
}

function fieldsOf(record: object): Dictionary {
  return new Map(Object.entries(record).map(([key, value]) => [key, toValue(value)]));
}

function toValue(value: unknown): Value {
  if (Array.isArray(value)) return value.map(toValue);
  if (typeof value === 'string' || typeof value === 'boolean' || typeof value === 'number') return value;
  return typeof value === 'object' && value ? fieldsOf(value) : null;
}
