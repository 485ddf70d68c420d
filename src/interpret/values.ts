// A file may say more than an input can state, or say it in another form. These functions keep what is valid.

import { ENTITY_KEYS, PERSON_KEYS } from '../input/people-schema.js';
import { PROJECT } from '../input/project-schema.js';
import type { Paper } from '../model/credit.js';
import { recogniseLicense } from '../model/license-names.js';
import type { Party } from '../model/people.js';
import type { Project, TextField } from '../model/project.js';
import { oneLine } from '../model/text.js';
import { bareDoi, repositoryPage } from '../model/url.js';

/** A longer text is an abstract rather than a description. */
export const LONGEST_SUMMARY = 200;

const NORMALISE: Partial<Record<TextField, (found: string) => string | undefined>> = {
  license: licenseMeantBy,
  // Some tools take the first address that they find for the repository, which may be that of its web pages.
  repository: (found: string): string | undefined =>
    /^https?:\/\/[\w-]+\.git(?:hub|lab)\.io\b/.test(found) ? undefined : repositoryPage(found),
  doi: bareDoi,
  description: oneLine,
  title: oneLine,
  abstract: (found: string): string =>
    found
      .split(/\n\s*\n/)
      .map(oneLine)
      .join('\n\n'),
};

/** A name such as `GPLv3` leaves open whether later versions are allowed, as the bare id does. */
function licenseMeantBy(found: string): string | undefined {
  const license = recogniseLicense(found);
  return /only/i.test(found) ? license : license?.replace(/(?<=GPL-\d\.\d)-only/g, '');
}

/** A file's text in the form that the input gives it. The result is `undefined` if the input cannot hold it. */
export function validText(field: TextField, found: string | undefined): string | undefined {
  const value = found && (NORMALISE[field] ?? String)(found);
  return value && isValid({ [field]: value }) ? value : undefined;
}

export function isValid(project: Project): boolean {
  return PROJECT.safeParse(project).success;
}

export function withValidKeys(paper: Paper): Paper {
  // A title stands in, since a paper needs one key that names it.
  const isValidKey = ([key, value]: [string, unknown]): boolean =>
    Boolean(value) && isValid({ paper: { title: 'Any', [key]: value } });
  return Object.fromEntries(Object.entries(paper).filter(isValidKey));
}

/**
 * Keeps only the details that the schema of the input accepts. The others stay in the files, because the input does not
 * state them.
 */
export function withValidDetails(party: Party): Party {
  const keys = party.kind === 'entity' ? ENTITY_KEYS : PERSON_KEYS;
  const accepted = Object.entries(party).map(([key, value]) => [key, keys[key]?.safeParse(value).data]);
  const affiliations = party.kind === 'person' && party.affiliations?.length !== 1 ? party.affiliations : undefined;
  return { ...Object.fromEntries(accepted.filter(([, value]) => value)), kind: party.kind, affiliations };
}

/** The most common of the values. In a tie, the first one wins. */
export function mostCommon<Item>(values: readonly Item[], same: (a: Item, b: Item) => boolean): Item | undefined {
  const groups: { value: Item; count: number }[] = [];
  for (const value of values) {
    const group = groups.find((other) => same(other.value, value));
    if (group) group.count++;
    else groups.push({ value, count: 1 });
  }
  return groups.sort((a, b) => b.count - a.count)[0]?.value;
}
