import { refuse } from '../errors.js';
import { escapeMarkup } from '../escape.js';
import { Indirect, isList, isTable, Literal, type Value } from '../value.js';

export interface XmlStyle {
  readonly unit: string;
  /** The file's encoding lacks most characters, so all beyond ASCII are written by number. */
  readonly isAscii: boolean;
}

/** Not even by number. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** With an `indent`, each child gets a line of its own. Without, all is on one line. */
export function printElement(name: string, value: Value, style: XmlStyle, indent?: string): string {
  return `<${name}>${printContent(value, style, indent)}</${name}>`;
}

export function printContent(value: Value, style: XmlStyle, indent?: string): string {
  if (!isTable(value)) return escapeText(elementText(value), style);
  const inner = indent === undefined ? undefined : indent + style.unit;
  const children = Object.entries(value).flatMap(([name, part]) =>
    elementsOf(part).map((element) => printElement(name, element, style, inner)),
  );
  if (inner === undefined || children.length === 0) return children.join('');
  return `\n${inner}${children.join(`\n${inner}`)}\n${indent}`;
}

/** A list is as many elements of one name. */
export function elementsOf(value: Value): readonly Value[] {
  return isList(value) ? value : [value];
}

export function elementText(value: Value): string {
  if (value instanceof Literal) return value.source;
  if (value instanceof Indirect || isList(value)) refuse('XML cannot hold this kind of value.');
  const text = String(value ?? '');
  const code = FORBIDDEN.exec(text)?.[0].charCodeAt(0);
  if (code !== undefined) refuse(`XML cannot hold U+${code.toString(16).toUpperCase().padStart(4, '0')}.`);
  return text;
}

function escapeText(text: string, { isAscii }: XmlStyle): string {
  const special = isAscii ? /[^\t\n -~]/gu : /[\r\u0085\u2028]/g;
  return escapeMarkup(text).replace(special, (character) => `&#${character.codePointAt(0)};`);
}
