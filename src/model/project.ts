import type { Funding, Identifier, Paper } from './credit.js';
import { hasRole, type Party, type Role } from './people.js';

/** The fields that hold one text, in the order in which a tidy input has them. */
export const TEXT_FIELDS = [
  'name',
  'title',
  'version',
  'description',
  'abstract',
  'license',
  'homepage',
  'repository',
  'documentation',
  'issues',
  'changelog',
  'doi',
  'date_released',
] as const;

/** The fields that only the citation formats can hold. */
export const CREDIT_FIELDS = ['type', 'identifiers', 'paper', 'funding'] as const;

export const PEOPLE_FIELDS = ['authors', 'maintainers', 'contributors', 'copyright_holders'] as const;

/** All fields that can be synced, skipped and reported as changed. */
export const FIELDS = [...TEXT_FIELDS, 'keywords', ...CREDIT_FIELDS, ...PEOPLE_FIELDS] as const;

/** Keys of targets that somesy fills although no input states them. They are skipped and reported by these names. */
export const OTHER_FIELDS = [
  'cff-version',
  'message',
  'issueTracker',
  'programmingLanguage',
  'runtimePlatform',
  'softwareRequirements',
] as const;

export type TextField = (typeof TEXT_FIELDS)[number];
export type Field = (typeof FIELDS)[number];

/**
 * The metadata of one package. The keys are the same as in the input. `license` is an SPDX expression, and `doi` has no
 * URL. A missing value is left alone in the targets, and an empty value is removed from them.
 */
export type Project = { readonly [Key in TextField]?: string } & {
  readonly keywords?: readonly string[];
  /** `software` or `dataset`. */
  readonly type?: string;
  readonly identifiers?: readonly Identifier[];
  readonly paper?: Paper;
  readonly funding?: readonly Funding[];
  readonly people?: readonly Party[];
  readonly entities?: readonly Party[];
};

export function isPeopleField(field: string): boolean {
  return PEOPLE_FIELDS.some((known) => known === field);
}

/** If the input lacks one of these fields, the value of the other field is used instead. */
export const DEFAULTS: Readonly<Partial<Record<string, TextField>>> = { title: 'name', abstract: 'description' };

/** The field whose value is used for `field`. For `title`, that is `name` if the input has no title. */
export function sourceOf<Key extends string>(project: Project, field: Key): Key | TextField {
  const standIn = DEFAULTS[field];
  return standIn && !Reflect.get(project, field) ? standIn : field;
}

export function textOf(project: Project, field: TextField): string | undefined {
  return project[sourceOf(project, field)];
}

/** The people and then the entities of a project. With `role`, only those who have that role. */
export function partiesOf({ people = [], entities }: Project, role?: Role): readonly Party[] {
  const parties = entities ? people.concat(entities) : people;
  return role ? parties.filter((party) => hasRole(party, role)) : parties;
}

/** The project with each of its people and entities changed by `change`. */
export function mapParties(project: Project, change: (party: Party) => Party): Project {
  return { ...project, people: project.people?.map(change), entities: project.entities?.map(change) };
}

const HYPHENATED = ['given', 'family', 'name', 'date', 'post', 'affiliation', 'funder', 'other'];

/**
 * A key of the input as the manual writes it. Keys from the Citation File Format have a hyphen, as in `given-names`.
 */
export function hyphenated(key: string): string {
  const end = key.indexOf('_');
  return end > 0 && HYPHENATED.includes(key.slice(0, end)) ? key.replace('_', '-') : key;
}

/** A key as the model has it. A user may write `given-names` or `given_names`. */
export function underscored(key: string): string {
  return key.replaceAll('-', '_');
}
