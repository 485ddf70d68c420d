// Reads XML with ASCII names, comments and the five built-in entities. Anything else is left to the full parser.

import { MAX_DEPTH } from '../errors.js';
import type { Outline, Reading } from '../outline.js';
import type { Value } from '../value.js';
import { type NamedValue, tableOfChildren } from './content.js';

const USUAL_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const DECLARATION = /^<\?xml version="1\.\d"(?: encoding="[A-Za-z][\w.-]*")?(?: standalone="(?:yes|no)")? ?\?>/;
/** The text before a tag, and then a comment, an end tag, or a start tag with its attributes. */
const NEXT_TAG =
  /([^<]*)<(?:!--[^-]*(?:-[^-]+)*--|\/([\w:.-]+)|([A-Za-z_][\w:.-]*)((?:[ \t\r\n]+[A-Za-z_][\w:.-]*="[^"<&]*")*)[ \t\r\n]*(\/?))>/y;
const UNUSUAL = /[^\t\n\r -\uD7FF\uE000-\uFFFD]|\]\]>|&(?!(?:amp|lt|gt|quot|apos);)/;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

interface OpenElement {
  readonly key: string;
  readonly start: number;
  readonly items: NamedValue[];
  text: string;
}

export function readQuickly(text: string): Reading<Outline> | undefined {
  if (UNUSUAL.test(text)) return undefined;
  const top: OpenElement = { key: '', start: 0, items: [], text: '' };
  const open = [top];
  let end = text.startsWith(USUAL_DECLARATION) ? USUAL_DECLARATION.length : (DECLARATION.exec(text)?.[0].length ?? 0);
  NEXT_TAG.lastIndex = end;
  for (let tag = NEXT_TAG.exec(text); tag; tag = NEXT_TAG.exec(text)) {
    const { 1: before = '', 2: closed, 3: opened, 4: attributes, 5: slash } = tag;
    const current = open.at(-1) ?? top;
    current.text += before.includes('\r') ? before.replace(/\r\n?/g, '\n') : before;
    if (opened) open.push({ key: opened, start: end + before.length, items: [], text: '' });
    end = NEXT_TAG.lastIndex;
    if (open.length > MAX_DEPTH || (closed && closed !== current.key) || repeatsName(attributes)) return undefined;
    if (closed || slash) close(open);
  }
  if (open.length > 1 || top.items.length !== 1 || /[^ \t\r\n]/.test(top.text + text.slice(end))) return undefined;
  const { value, parts } = tableOfChildren('', top.items);
  return { data: value, outline: (): Outline => ({ start: 0, parts }) };
}

function repeatsName(attributes: string | undefined): boolean {
  if (!attributes) return false;
  const names = attributes.split('"').filter((_, index) => index % 2 === 0);
  return new Set(names.map((name) => name.trim())).size < names.length;
}

function close(open: OpenElement[]): void {
  const { key, start, items, text } = open.pop() as OpenElement;
  const content = items.length > 0 ? tableOfChildren(key, items) : { value: decoded(text), parts: undefined };
  open.at(-1)?.items.push({ key, start, value: content.value, parts: content.parts });
}

function decoded(text: string): Value {
  return (text.includes('&') ? text.replace(/&(\w+);/g, (_, name: string) => ENTITIES[name] ?? '') : text).trim();
}
