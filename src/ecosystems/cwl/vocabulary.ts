import type { Edit } from '../../documents/document.js';
import { isList, isTable, type Table, tableAt, textAt, type Value } from '../../documents/value.js';

/**
 * CWL has no metadata fields of its own. A file uses those of a vocabulary, with a prefix that it declares in
 * `$namespaces`.
 */
export interface Vocabulary {
  readonly iri: string;
  /** The start of a new key, such as `s:`. */
  readonly stem: string;
  /** The prefix that must still be declared before a new key is valid. */
  readonly undeclared: string | undefined;
  /** The key that holds a term in a table, or that would hold it. */
  keyIn(table: Value | undefined, term: string): string;
}

/** Many files declare `https://schema.org` without its final slash, and Dockstore accepts that. */
function sameIri(a: string | undefined, b: string): boolean {
  const key = (iri: string): string => iri.replace(/^https?:\/\/(?:www\.)?|\/$/g, '');
  return a !== undefined && key(a) === key(b);
}

/** `usual` is the prefix that Dockstore looks for. */
export function vocabulary(data: Value, process: Table, usual: string, iri: string): Vocabulary {
  const namespaces = tableAt(data, ['$namespaces']);
  const declared = Object.keys(namespaces).filter((prefix) => sameIri(textAt(namespaces, [prefix]), iri));
  let free = usual;
  while (Object.hasOwn(namespaces, free)) free += '_';
  const prefixes = declared.length > 0 ? declared : [free];
  const prefix = prefixes.includes(usual) ? usual : prefixes[0];

  // A packed workflow has the full IRI in each key instead of a prefix.
  const unprefixed = Object.keys(process)
    .map((key) => key.slice(0, key.lastIndexOf('/') + 1))
    .find((start) => sameIri(start, iri));
  const stem = unprefixed ?? `${prefix}:`;
  const isKey = (key: string, term: string): boolean =>
    sameIri(key, iri + term) || prefixes.some((known) => key === `${known}:${term}`);
  return {
    iri,
    stem,
    undeclared: unprefixed === undefined && declared.length === 0 ? free : undefined,
    keyIn: (table: Value | undefined, term: string): string =>
      Object.keys(tableAt(table)).find((key) => isKey(key, term)) ?? stem + term,
  };
}

function keysIn(value: Value | undefined): string[] {
  if (isList(value)) return value.flatMap(keysIn);
  return isTable(value) ? Object.keys(value) : [];
}

/** The edit that declares the prefix, if the keys of `edit` use one that is not declared yet. */
export function declarationFor({ path, value }: Edit, { iri, stem, undeclared }: Vocabulary): Edit | undefined {
  if (undeclared === undefined || value === undefined) return undefined;
  const isUsed = [...path, ...keysIn(value)].some((key) => String(key).startsWith(stem));
  return isUsed ? { path: ['$namespaces', undeclared], value: iri } : undefined;
}
