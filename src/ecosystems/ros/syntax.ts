import { defineSyntax, type Outline, type Reading } from '../../documents/define.js';
import type { Patch } from '../../documents/diff.js';
import type { Document, Edit, Syntax } from '../../documents/document.js';
import { refuse } from '../../documents/errors.js';
import { escapeMarkup } from '../../documents/escape.js';
import { Source, type Splice } from '../../documents/layout/source.js';
import { isList, isTable, listAt, type Path, tableAt, textAt, type Value, valueAt } from '../../documents/value.js';
import { xml } from '../../documents/xml/syntax.js';

/** The order of the schema: https://www.ros.org/reps/rep-0149.html#schema */
const ORDER = ['name', 'version', 'description', 'maintainer', 'license', 'url', 'author'];
const REPEATED = ['maintainer', 'license', 'url', 'author'];
/** The elements that have an attribute which is a part of the data, with the name of that attribute. */
const ATTRIBUTES: Readonly<Record<string, string>> = { maintainer: 'email', author: 'email', url: 'type' };

/**
 * The metadata in a package.xml, by element. An element that may be repeated is always a list. An element with an
 * attribute from `ATTRIBUTES` is a table with `text` and that attribute.
 */
export const packageXml: Syntax = defineSyntax({ name: 'XML', read, splices });

function elementPath({ data }: Document, key: string, index: number): Path {
  return isList(valueAt(data, ['package', key])) ? ['package', key, index] : ['package', key];
}

/**
 * The range of an attribute in the tag at `start`, with the space before it. A missing one has an empty range after the
 * tag's name.
 */
function attributeAt(text: string, start: number, name: string): { start: number; end: number; raw?: string } {
  const head = /<[^\s/>]+/y;
  head.lastIndex = start;
  const end = start + (head.exec(text)?.[0].length ?? 0);
  const attribute = /\s+([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  attribute.lastIndex = end;
  for (let match = attribute.exec(text); match; match = attribute.exec(text)) {
    if (match[1] === name) return { start: match.index, end: attribute.lastIndex, raw: match[2] ?? match[3] ?? '' };
  }
  return { start: end, end };
}

function unescaped(raw: string): Value {
  return raw.includes('&') ? (valueAt(xml.parse(`<a>${raw}</a>`).data, ['a']) ?? '') : raw.trim();
}

function read(text: string): Reading<Outline> {
  const document = xml.parse(text);
  const elements = tableAt(document.data, ['package']);
  const elementsOf = (key: string): readonly Value[] => (elements[key] === '' ? [''] : listAt(elements[key]));
  const startOf = (key: string, index: number): number => document.offsetOf(elementPath(document, key, index));
  const entryOf = (key: string, value: Value, index: number): Value => {
    const name = ATTRIBUTES[key];
    if (name === undefined) return value;
    const { raw } = attributeAt(text, startOf(key, index), name);
    return raw === undefined ? { text: value } : { text: value, [name]: unescaped(raw) };
  };
  const keys = ORDER.filter((key) => elements[key] !== undefined);
  const entries = keys.map((key) => [
    key,
    REPEATED.includes(key) ? elementsOf(key).map((value, index) => entryOf(key, value, index)) : elements[key],
  ]);
  const outlineOf = (key: string): Outline => ({
    start: startOf(key, 0),
    parts: new Map(elementsOf(key).map((_, index) => [index, { start: startOf(key, index) }])),
  });
  return {
    data: Object.fromEntries(entries),
    outline: (): Outline => ({
      start: document.offsetOf(['package']),
      parts: new Map(keys.map((key) => [key, outlineOf(key)])),
    }),
  };
}

/** The XML editor arranges the elements and their texts. The attributes are set afterwards. */
function splices(source: Source, _: Outline, patch: Patch): Splice[] {
  if (patch.kind !== 'table') refuse('A package.xml holds only elements.');
  const keys = [...patch.changed.keys(), ...patch.removed, ...patch.added.map(({ key }) => key)];
  const edits = keys.map((key): Edit => {
    const [value, change] = [patch.value[key], patch.changed.get(key)];
    return {
      path: ['package', key],
      value: isList(value) ? value.map((entry) => (isTable(entry) ? (entry.text ?? '') : entry)) : value,
      origins: change?.kind === 'list' ? change.entries.map(({ origin }) => origin) : undefined,
      keyOrder: ORDER,
    };
  });
  const arranged = xml.parse(source.text).edit(edits);
  const attributes = keys.flatMap((key) =>
    listAt(patch.value[key]).flatMap((entry, index) => setAttribute(arranged, key, index, entry)),
  );
  return [{ start: 0, end: source.text.length, text: new Source(arranged.text).result(attributes) }];
}

function setAttribute(document: Document, key: string, index: number, entry: Value): Splice[] {
  const name = ATTRIBUTES[key];
  if (name === undefined) return [];
  const { start, end, raw } = attributeAt(document.text, document.offsetOf(elementPath(document, key, index)), name);
  if (valueAt(entry, [name]) === undefined) return [{ start, end, text: '' }];
  const wanted = textAt(entry, [name]);
  if (wanted === undefined || (raw !== undefined && unescaped(raw) === wanted)) return [];
  const text = escapeMarkup(wanted).replaceAll('"', '&quot;').replaceAll("'", '&apos;');
  return [
    raw === undefined
      ? { start, end, text: ` ${name}="${text}"` }
      : { start: end - 1 - raw.length, end: end - 1, text },
  ];
}
