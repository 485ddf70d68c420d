import { defineSyntax, fromTree, type Reading } from '../define.js';
import type { Syntax } from '../document.js';
import { Indirect, isList, isTable, type Value } from '../value.js';
import { xmlSplices } from './edit.js';
import { elementText } from './print.js';
import { readXml, type XmlNode } from './read.js';

/** The data is a table with the root element as its only key. Attributes stay in the text, but are not in the data. */
export const xml: Syntax = defineSyntax({
  name: 'XML',
  read: (text: string): Reading<XmlNode> => fromTree(readXml(text)),
  splices: xmlSplices,
  canonical,
});

/** XML has only texts. It cannot tell a list of one from its entry, or an empty table from an empty text. */
function canonical(value: Value): Value {
  if (value instanceof Indirect) return value;
  if (isList(value)) return value.length === 1 ? canonical(value[0] ?? '') : value.map(canonical);
  if (!isTable(value)) return elementText(value).trim();
  const parts = Object.entries(value).filter(([, part]) => !isList(part) || part.length > 0);
  return parts.length > 0 ? Object.fromEntries(parts.map(([key, part]) => [key, canonical(part)])) : '';
}
