import { refuse } from '../errors.js';
import { escapeMarkup } from '../escape.js';
import { Indirect, isList, isTable, Literal, type Value } from '../value.js';

export interface XmlStyle {
  readonly unit: string;
  /**
   * The encoding of the file lacks most characters, so all outside ASCII are written as references such as `&#233;`.
   */
  readonly isAscii: boolean;
}

/** XML cannot hold these characters, not even as numeric references. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** With `indent`, each child gets a line of its own. Without it, the whole element is on one line. */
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

/** A list is written as several elements with the same name. */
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
