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

/** The fields that only formats for citing have a place for. */
export const CREDIT_FIELDS = ['type', 'identifiers', 'paper', 'funding'] as const;

const PEOPLE_FIELDS = ['authors', 'maintainers', 'contributors', 'copyright_holders'] as const;

/** What can be synced, skipped and reported as changed. */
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
 * The metadata of one package. The keys are the input's; `license` is an SPDX expression and `doi` is bare.
 * A missing value is not stated, and is left alone in the targets; an empty one is removed from them.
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

/** The fields that another one stands in for when the input lacks them. */
export const DEFAULTS: Partial<Record<Field, TextField>> = { title: 'name', abstract: 'description' };

/** The field whose value is used for `field`. */
export function sourceOf<Key extends Field>(project: Project, field: Key): Key | TextField {
  const standIn = DEFAULTS[field];
  return standIn && !project[field as TextField] ? standIn : field;
}

export function textOf(project: Project, field: TextField): string | undefined {
  return project[sourceOf(project, field)];
}

/** People first, then entities. */
export function partiesOf({ people = [], entities }: Project, role?: Role): readonly Party[] {
  const parties = entities ? people.concat(entities) : people;
  return role ? withRole(parties, role) : parties;
}

function withRole(parties: readonly Party[], role: Role): Party[] {
  return parties.filter((party) => hasRole(party, role));
}

const HYPHENATED = ['given', 'family', 'name', 'date', 'post', 'affiliation', 'funder', 'other'];

/** A key of the input as the manual spells it: with hyphens where the Citation File Format has the same key. */
export function hyphenated(key: string): string {
  const end = key.indexOf('_');
  return end > 0 && HYPHENATED.includes(key.slice(0, end)) ? key.replace('_', '-') : key;
}
