// Few files have prefixes, references between nodes, or roles. These quick tests let all other files skip that work.

import { isList, isTable, type Value } from '../../../documents/value.js';
import type { Party } from '../../../model/people.js';
import type { MergedEntry } from '../../../rows/people/merge.js';
import { isReference, typeOf } from './dialect.js';

/** The keys whose text may be the id of a person or organisation. */
const PARTY_KEYS = [
  ...['author', 'contributor', 'maintainer', 'copyrightHolder', 'creator', 'editor', 'funder', 'sponsor'],
  ...['producer', 'provider', 'publisher', 'affiliation', 'schema:author', 'schema:contributor'],
];

/** Whether a value has no prefixed key, and no `@list`, `@set` or `@graph`. */
export function isPlain(value: Value | undefined): boolean {
  if (typeof value !== 'object') return true;
  if (isList(value)) return value.every(isPlain);
  if (!isTable(value)) return true;
  for (const key in value) {
    if (key.includes(':') || key === '@list' || key === '@set' || key === '@graph' || !isPlain(value[key]))
      return false;
  }
  return true;
}

export function isPointer(value: Value, key: string): boolean {
  if (typeof value === 'string') return PARTY_KEYS.includes(key);
  return isTable(value) && (value['@id'] ?? value.id) !== undefined && isReference(value);
}

/** Whether a value contains a reference to a node, at any depth. */
export function hasPointer(value: Value, key: string): boolean {
  if (isList(value)) return holdsPointer(value, key);
  if (isTable(value)) for (const name in value) if (hasPointer(value[name] ?? null, name)) return true;
  return isPointer(value, key);
}

function holdsPointer(list: readonly Value[], key: string): boolean {
  return list.some((entry) => hasPointer(entry, key));
}

export function statesRoles(party: Party): boolean {
  return Boolean(party.contribution_types?.length || party.contribution_begin || party.contribution_end);
}

export function involvesRoles({ value, party }: MergedEntry): boolean {
  return typeOf(value) === 'Role' || (party !== undefined && statesRoles(party));
}
