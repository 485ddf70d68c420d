import type { Edit } from '../../../documents/document.js';
import { isList, isTable, listAt, sameValue, type Table, textAt, type Value } from '../../../documents/value.js';
import { idOf, isReference, typeOf } from './dialect.js';

// JSON-LD can say one thing in many ways: https://www.w3.org/TR/json-ld11/#compact-iris and #lists-and-sets. Rows see
// only the plain form, which has keys without a prefix, lists without `@list` or `@set`, and nodes in place of
// references.

const VOCABULARY = /^https?:\/\/(?:schema\.org|codemeta\.github\.io\/terms|w3id\.org\/codemeta\/terms)\//;

/**
 * A person in the graph may point to an organisation there. No more steps are followed, because they could form a
 * cycle.
 */
const MOST_STEPS = 2;

/** A value under one of these keys is never a reference, even if it looks like one. */
const OWN_KEYS = ['@context', '@id', 'id'];

export interface Notation {
  /** The prefixes that stand for schema.org or CodeMeta. */
  readonly prefixes: readonly string[];
  /** The nodes other than the software in an `@graph`, by their ids. */
  readonly graph: ReadonlyMap<string | undefined, Value>;
}

export function notationOf(data: Value, software: Value): Notation {
  const terms = listAt(data, ['@context']).flatMap((context) => (isTable(context) ? Object.entries(context) : []));
  const own = terms.filter(([, iri]) => textAt(iri)?.replace(VOCABULARY, '') === '').map(([prefix]) => prefix);
  const others = listAt(data, ['@graph']).filter((node) => node !== software && idOf(node) && !isReference(node));
  return { prefixes: ['schema', 'codemeta', ...own], graph: new Map(others.map((node) => [idOf(node), node])) };
}

export function plainKey(key: string, { prefixes }: Notation): string {
  const colon = key.indexOf(':');
  if (colon < 0) return key;
  return prefixes.includes(key.slice(0, colon)) ? key.slice(colon + 1) : key.replace(VOCABULARY, '');
}

/**
 * The key in the file for the plain `key`, such as `schema:name` for `name`. If the node lacks it, it is `key` itself.
 */
export function typedKey(node: Table, key: string, notation: Notation): string {
  return Object.hasOwn(node, key) ? key : (Object.keys(node).find((typed) => plainKey(typed, notation) === key) ?? key);
}

export function wrapperKey(value: Value | undefined): string | undefined {
  return isTable(value) ? ['@list', '@set'].find((key) => value[key] !== undefined) : undefined;
}

/** The node elsewhere in the graph that a value points to. */
export function graphNode(value: Value | undefined, { graph }: Notation): Value | undefined {
  if (graph.size === 0 || value === undefined) return undefined;
  if (typeof value === 'string') return value.startsWith('_:') ? graph.get(value) : undefined;
  return isReference(value) ? graph.get(idOf(value)) : undefined;
}

/** Converts a value to the plain form. A value that is plain already is returned as the same object. */
export function plain(value: Value, notation: Notation, steps = MOST_STEPS): Value {
  const node = steps > 0 ? graphNode(value, notation) : undefined;
  if (node) return plain(node, notation, steps - 1);
  if (isList(value)) {
    const entries = value.map((entry) => plain(entry, notation, steps));
    return entries.some((entry, index) => entry !== value[index]) ? entries : value;
  }
  if (!isTable(value)) return value;
  const wrapper = wrapperKey(value);
  if (wrapper) return plain(listAt(value, [wrapper]), notation, steps);
  // A Role node keeps its prefix, because the plain `author` means an ordered list.
  if (typeOf(value) === 'Role') return value;

  const entries = Object.entries(value).map(([typed, child]) => {
    const key = plainKey(typed, notation);
    // If a node has one key in two forms, the second keeps its prefix.
    const isFirst = key === typed || typedKey(value, key, notation) === typed;
    return [isFirst ? key : typed, OWN_KEYS.includes(typed) ? child : plain(child, notation, steps)] as const;
  });
  return entries.some(([key, child]) => child !== value[key]) ? Object.fromEntries(entries) : value;
}

export interface EditableNotation extends Notation {
  /** Receives the new value of a node that is elsewhere in the graph. The references to it stay unchanged. */
  changeNode(node: Value, value: Value): void;
}

/** Converts a plain value to the notation of the value that it replaces. */
export function inNotation(
  value: Value,
  old: Value | undefined,
  notation: EditableNotation,
  origins?: Edit['origins'],
): Value {
  if (old === undefined) return value;
  const oldPlain = plain(old, notation);
  if (oldPlain === old) return value;
  if (sameValue(value, oldPlain)) return old;

  const wrapper = wrapperKey(old);
  if (wrapper && isTable(old)) {
    return { ...old, [wrapper]: inNotation(listAt(value), listAt(old, [wrapper]), notation, origins) };
  }
  if (isList(value)) {
    const olds = listAt(old);
    const plains = listAt(oldPlain);
    const originOf = (entry: Value, index: number): number | undefined =>
      origins ? origins[index] : plains.findIndex((other) => isSameNode(other, entry));
    return value.map((entry, index) => inNotation(entry, olds[originOf(entry, index) ?? -1], notation));
  }
  const node = graphNode(old, notation);
  if (node) {
    if (idOf(value) !== idOf(node)) return value;
    notation.changeNode(node, inNotation(value, node, notation));
    return old;
  }
  if (!isTable(value) || !isTable(old)) return value;
  const entries = Object.entries(value).map(([key, child]) => {
    const typed = typedKey(old, key, notation);
    return [typed, inNotation(child, old[typed], notation)];
  });
  return Object.fromEntries(entries);
}

function isSameNode(a: Value, b: Value): boolean {
  return sameValue(a, b) || (idOf(a) !== undefined && idOf(a) === idOf(b));
}
