import { diff, type ListEntry, type Patch, type TablePatch } from '../diff.js';
import { arrangeBrackets, type Spot } from '../layout/brackets.js';
import { type Entry, insertAmong, slotsOf } from '../layout/entries.js';
import type { Range, Source, Splice } from '../layout/source.js';
import { isList, isTable, type Value, valueAt } from '../value.js';
import { elementsOf, elementText, printContent, printElement, type XmlStyle } from './print.js';
import { indexesByName, type XmlNode } from './read.js';

export const START_TAG = /<(?:[^>"']+|"[^"]*"|'[^']*')*>/y;
const COMMENT = /<!--[\s\S]*?-->|<\?[\s\S]*?\?>/g;
const MARKUP = new RegExp(String.raw`<!\[CDATA\[[\s\S]*?\]\]>|${COMMENT.source}`, 'g');

interface Context extends XmlStyle {
  readonly source: Source;
  /** Whether new children get lines of their own. */
  readonly expands: boolean;
}

function outermostContext(source: Source): Context {
  const encoding = /^<\?xml[^>]*\bencoding\s*=\s*["']([^"']*)/.exec(source.text)?.[1] ?? 'UTF-8';
  return { source, unit: '  ', isAscii: !/^utf/i.test(encoding), expands: true };
}

/** Gives one element a new text. This is for a reader that finds its elements itself, for example by attributes. */
export function textSplices(source: Source, node: XmlNode, value: string): Splice[] {
  return changeElement(node, { kind: 'replace', value }, outermostContext(source));
}

export function xmlSplices(source: Source, document: XmlNode, patch: Patch): Splice[] {
  const context = outermostContext(source);
  const [root] = document.items;
  const change = root && patch.kind === 'table' && patch.changed.get(root.key);
  if (change) return changeElement(root, change, context);
  const elements = Object.entries(patch.value ?? {}).map(([name, value]) => printElement(name, value, context, ''));
  return [root ? source.replace(root, elements.join('')) : source.append(elements.join(''))];
}

function changeElement(node: XmlNode, patch: Patch, outer: Context): Splice[] {
  const { source } = outer;
  const context = contextIn(node, outer);
  const indent = context.expands ? source.indent(node.start) : undefined;
  const tag = source.match(START_TAG, node.start);
  if (tag.endsWith('/>')) {
    const start = node.start + tag.slice(0, -2).trimEnd().length;
    return [source.replace({ start, end: node.end }, `>${printContent(patch.value, context, indent)}</${node.key}>`)];
  }
  const inside = { start: node.start + tag.length, end: source.text.lastIndexOf('</', node.end - 2) };
  if (patch.kind === 'table') return changeChildren(node, inside, patch, context);
  if (node.text && !isTable(patch.value)) return [changeText(node.text, patch.value, context)];

  const holdsOnlyComments =
    !node.text && node.items.length === 0 && source.slice(inside.start, inside.end).includes('<');
  if (!holdsOnlyComments) return [source.replace(inside, printContent(patch.value, context, indent))];
  const filling = diff({}, patch.value);
  if (filling?.kind === 'table') return changeChildren(node, inside, filling, context);
  return [source.replace({ start: inside.start, end: inside.start }, printContent(patch.value, context))];
}

/**
 * Replaces the text of an element. A CDATA section is kept if it can hold the new text. Comments inside the old text
 * are moved after the new text.
 */
function changeText(range: Range, value: Value, context: Context): Splice {
  const { source } = context;
  const text = elementText(value);
  const written = source.slice(range.start, range.end);
  const isSection = written.startsWith('<![CDATA[') && written.indexOf(']]>') === written.length - ']]>'.length;
  const fitsSection =
    !text.includes(']]>') && !text.endsWith(']') && !(context.isAscii ? /[^\t\n -~]/ : /\r/).test(text);
  if (!isSection || !fitsSection) {
    const comments = written.match(MARKUP)?.filter((markup) => !markup.startsWith('<![')) ?? [];
    return { ...range, text: source.withEol(printContent(value, context), range.start) + comments.join('') };
  }
  const old = written.slice('<![CDATA['.length, -']]>'.length);
  const start = range.end - ']]>'.length - old.trimStart().length;
  return source.replace({ start, end: start + old.trim().length }, text);
}

function changeChildren(node: XmlNode, inside: Range, patch: TablePatch, context: Context): Splice[] {
  const { items } = node;
  const places = new Map<number, Entry<Spot>[]>();
  const repeated = new Set<string>();
  for (const [name, indexes] of indexesByName(items)) {
    const old = valueAt(node.value, [name]) ?? '';
    const change = patch.changed.get(name);
    if (isList(old)) repeated.add(name);
    if (!change && !patch.removed.has(name)) continue;
    for (const index of indexes) places.set(index, []);
    if (change) placeGroup(items, indexes, listEntries(old, change), places, context);
  }
  const entries = insertAmong(
    items,
    patch.added,
    (_, origin): Entry<Spot>[] => places.get(origin) ?? [{ origin, splices: [] }],
    ({ key, value, leads }) => elementsOf(value).map((element) => ({ ...fresh(key, element, context), leads })),
  );
  const isListEntry = (index: number): boolean => repeated.has(items[index]?.key ?? '');
  const brackets = { inside, items, comma: '', comment: COMMENT, space: '', unit: context.unit, isListEntry } as const;
  return arrangeBrackets(context.source, brackets, entries);
}

/**
 * A single element and a list of one are the same text. So a change between the two is treated as a change of a list.
 */
function listEntries(old: Value, patch: Patch): readonly ListEntry[] {
  if (patch.kind === 'list') return patch.entries;
  if (!isList(old) && !isList(patch.value)) return [{ origin: 0, value: patch.value, patch }];
  const values = elementsOf(patch.value);
  const change = diff(elementsOf(old), values, patch.kind === 'replace' ? patch.origins : undefined);
  return change?.kind === 'list'
    ? change.entries
    : values.map((value, origin) => ({ value, origin, patch: undefined }));
}

/**
 * Puts the entries of a list in the positions of the old elements that stay, because other elements may be between
 * them.
 */
function placeGroup(
  items: readonly XmlNode[],
  indexes: readonly number[],
  entries: readonly ListEntry[],
  places: ReadonlyMap<number, Entry<Spot>[]>,
  context: Context,
): void {
  const slots = slotsOf(entries);
  let filled = 0;
  for (const { origin, patch, value } of entries) {
    if (origin !== undefined) filled++;
    const place = indexes[slots[Math.max(0, filled - 1)] ?? 0] ?? 0;
    const index = indexes[origin ?? -1];
    const item = items[index ?? place];
    if (!item) continue;
    const entry =
      index === undefined
        ? { ...fresh(item.key, value, contextIn(item, context)), leads: filled === 0 }
        : { origin: index, splices: patch ? changeElement(item, patch, context) : [] };
    places.get(place)?.push(entry);
  }
}

function fresh(name: string, value: Value, context: Context): Entry<Spot> {
  return {
    print: ({ indent, startsLine }: Spot): string =>
      printElement(name, value, context, startsLine && context.expands ? indent : undefined),
  };
}

/** The style inside an element. What its children show takes priority over the style around it. */
function contextIn(node: XmlNode, outer: Context): Context {
  const { source } = outer;
  const [first] = node.items;
  if (!first) return outer;
  const unit = source.startsLine(first.start) ? source.indent(first.start).slice(source.indent(node.start).length) : '';
  return { ...outer, unit: unit || outer.unit, expands: source.spansLines(node) };
}
