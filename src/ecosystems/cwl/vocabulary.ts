import type { Edit } from '../../documents/document.js';
import { isList, isTable, type Table, tableAt, textAt, type Value } from '../../documents/value.js';

/** CWL has no metadata fields of its own. A file borrows them, under prefixes that it declares in `$namespaces`. */
export interface Vocabulary {
  readonly iri: string;
  /** What a new key starts with. */
  readonly stem: string;
  /** The prefix that must be declared before a key with that stem is valid. */
  readonly undeclared: string | undefined;
  /** The key under which a table has a term or, failing that, would get it. */
  keyIn(table: Value | undefined, term: string): string;
}

/** Many files declare `https://schema.org` without its final slash, and Dockstore reads them all the same. */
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

  // Packing a workflow spells out every prefix.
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

/** The declaration that the file lacks for the keys of an edit. */
export function declarationFor({ path, value }: Edit, { iri, stem, undeclared }: Vocabulary): Edit | undefined {
  if (undeclared === undefined || value === undefined) return undefined;
  const isUsed = [...path, ...keysIn(value)].some((key) => String(key).startsWith(stem));
  return isUsed ? { path: ['$namespaces', undeclared], value: iri } : undefined;
}
