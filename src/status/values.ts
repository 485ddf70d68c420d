import { isTable, sameValue, textAt, textsAt, type Value } from '../documents/value.js';
import type { Detail } from '../drafts/draft.js';
import { fullName, hasRole, type Role } from '../model/people.js';
import { type Project, partiesOf, underscored } from '../model/project.js';
import { inWords } from '../model/text.js';
import { toJson } from '../sync/plan.js';

// These functions turn values and differences into texts to show.

/** The roles that put someone on each list of people. */
export const ROLES: Readonly<Record<string, readonly Role[]>> = {
  authors: ['author', 'publication_author'],
  maintainers: ['maintainer'],
  contributors: ['contributor'],
  copyright_holders: ['copyright_holder'],
};

/** One field of a project as a text. Returns `undefined` if it is missing or empty. */
export function shownField(project: Project, field: string): string | undefined {
  const roles = ROLES[field];
  const value: unknown = roles
    ? partiesOf(project)
        .filter((party) => roles.some((role) => hasRole(party, role)))
        .map(fullName)
    : Reflect.get(project, underscored(field));
  const texts = [value ?? []].flat().map((part) => (typeof part === 'string' ? part : JSON.stringify(part)));
  return texts.join(', ') || undefined;
}

export function shownValue(value: Value | undefined): string | undefined {
  if (value === undefined || value === null) return undefined;
  return (textAt(value) ?? JSON.stringify(toJson(value))) || undefined;
}

/** Describes the differences in a list of people or keywords. Returns `undefined` for any other field. */
export function differencesInList(
  field: string,
  changes: readonly Detail[],
  found: string | undefined,
  wanted: string | undefined,
): string[] | undefined {
  if (field === 'keywords') {
    const [has = [], needs = []] = [found, wanted].map((text) => text?.split(', ') ?? []);
    return listed(
      needs.filter((word) => !has.includes(word)),
      has.filter((word) => !needs.includes(word)),
    );
  }
  if (!ROLES[field]) return undefined;
  const names = (test: (change: Detail) => boolean): string[] =>
    changes.filter(test).flatMap(({ person }) => person ?? []);
  const updates = changes.flatMap(({ person, from, to }) => {
    if (person === undefined) return textsAt(from).length > 1 && textsAt(to).length > 1 ? 'has another order' : [];
    return from === undefined || to === undefined ? [] : describeEntry(person, from, to);
  });
  return [
    ...listed(
      names(({ from }) => from === undefined),
      names(({ to }) => to === undefined),
    ),
    ...updates,
  ];
}

function listed(missing: readonly string[], excess: readonly string[]): string[] {
  return [
    ...(missing.length > 0 ? [`lacks ${missing.join(', ')}`] : []),
    ...(excess.length > 0 ? [`also has ${excess.join(', ')}`] : []),
  ];
}

function describeEntry(person: string, from: Value, to: Value): string {
  if (!isTable(from) || !isTable(to)) return `has "${shownValue(from)}" for "${shownValue(to)}"`;
  const keys = Object.keys({ ...from, ...to }).filter((key) => !sameValue(from[key], to[key]));
  const missing = keys.filter((key) => from[key] === undefined);
  const others = keys.filter((key) => from[key] !== undefined).map((key) => `has ${key} ${shownValue(from[key])}`);
  return `${person} ${[...others, ...(missing.length > 0 ? [`lacks ${inWords(missing)}`] : [])].join(', ')}`;
}
