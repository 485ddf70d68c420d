// Puts one change of a value into words. The value can have any shape that a format gives it.

import { contrast } from '../../init/wording.js';
import type { Change, Json } from '../../sync/changes.js';
import { printable } from './style.js';

type JsonTable = { readonly [key: string]: Json };

/** A longer text is cut short. */
const TEXT_LENGTH = 100;

/** This key only says what kind of thing a table is, as in `"@type": "Person"`. */
const KIND_KEY = '@type';
/** The keys with which the formats write a name, such as `name`, `given-names`, `name_particle` and `familyName`. */
const NAME_KEY = /^(?:\w+:)?(?:(?:given|family)(?:[-_]?names?)?|name(?:[-_](?:particle|suffix))?|title|#text)$/i;

function isTable(value: Json | undefined): value is JsonTable {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The texts in a value, however deep they lie. A switch such as `author = true` is shown by its key. */
function textsIn(value: Json, key = ''): string[] {
  if (value === null || key === KIND_KEY) return [];
  if (typeof value === 'boolean') return [value ? key : `not ${key}`];
  if (typeof value !== 'object') return [String(value)];
  return Object.entries(value).flatMap(([inner, child]) => textsIn(child, isTable(value) ? inner : key));
}

/** The texts of a table that make up its name, and the others. */
function partsOf(table: JsonTable): { name: string; details: string[] } {
  const texts = (isName: boolean): string[] =>
    Object.entries(table).flatMap(([key, value]) => (NAME_KEY.test(key) === isName ? textsIn(value, key) : []));
  return { name: texts(true).join(' '), details: [...new Set(texts(false))] };
}

/** Shows a table as in `Ann Lee (ann@example.org, Example University)`. */
function showTable(table: JsonTable, knownName?: string): string {
  const { name, details } = partsOf(table);
  const head = knownName ?? name;
  const rest = details.filter((detail) => detail !== head).join(', ');
  return head && rest ? `${head} (${rest})` : head || rest || 'an empty table';
}

function show(value: Json | undefined): string {
  if (value === null || value === undefined) return 'nothing';
  if (typeof value === 'string')
    return JSON.stringify(value.length > TEXT_LENGTH ? `${value.slice(0, TEXT_LENGTH)}...` : value);
  if (isTable(value)) return showTable(value);
  if (typeof value !== 'object') return String(value);
  // In a list, the names are enough to see who has come, gone or moved.
  const entries = value.map((entry) => (isTable(entry) && partsOf(entry).name) || show(entry));
  return `[${entries.join(', ')}]`;
}

function foundAndWanted(from: Json | undefined, to: Json | undefined): string {
  const isLong = typeof from === 'string' && typeof to === 'string' && Math.max(from.length, to.length) > TEXT_LENGTH;
  const [found, wanted] = isLong ? contrast(from, to) : [show(from), show(to)];
  // The difference can lie in what `show` leaves out, such as the order of keys or a detail of an entry in a list.
  return found === wanted
    ? `found ${JSON.stringify(from)}, wanted ${JSON.stringify(to)}`
    : `found ${found}, wanted ${wanted}`;
}

/** For two tables, only the keys that differ are shown. */
function differenceOf(from: Json, to: Json): string {
  if (!isTable(from) || !isTable(to)) return foundAndWanted(from, to);
  const keys = Object.keys({ ...from, ...to }).filter((key) => JSON.stringify(from[key]) !== JSON.stringify(to[key]));
  return keys.map((key) => `${key} ${foundAndWanted(from[key], to[key])}`).join('; ');
}

/** Shows someone's entry in a list. An entry that is one text, such as `Ann Lee <ann@example.org>`, says it all. */
function showPerson(name: string, entry: Json): string {
  if (isTable(entry)) return showTable(entry, name);
  const text = textsIn(entry).join(', ');
  return text.includes(name) ? text : `${name} (${text})`;
}

/** Describes a change, as in `version: found "1.0.0", wanted "1.1.0"` or `authors: add Ann Lee (ann@example.org)`. */
export function describeChange({ field, person, from, to }: Change): string {
  if (person && from === null) return printable(`${field}: add ${showPerson(person, to)}`);
  if (person && to === null) return printable(`${field}: remove ${showPerson(person, from)}`);
  return printable(`${person ? `${field} (${person})` : field}: ${differenceOf(from, to)}`);
}
