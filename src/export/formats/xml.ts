import { escapeMarkup } from '../../documents/escape.js';
import { withoutControls } from '../citation.js';

type Attributes = Readonly<Record<string, string | undefined>>;

/** The lines of an element that holds text. If there is no text, the element is left out. */
export function leaf(name: string, text: string | undefined, attributes: Attributes = {}): string[] {
  return text ? [`${startTag(name, attributes)}${escaped(text)}</${name}>`] : [];
}

/** The lines of an element with children. If there are no children, the element is left out. */
export function branch(name: string, children: readonly string[][], attributes: Attributes = {}): string[] {
  const lines = children.flat().map((line) => `  ${line}`);
  return lines.length > 0 ? [startTag(name, attributes), ...lines, `</${name}>`] : [];
}

function startTag(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value ? ` ${key}="${escaped(value).replaceAll('"', '&quot;')}"` : '',
  );
  return `<${name}${pairs.join('')}>`;
}

function escaped(text: string): string {
  return escapeMarkup(withoutControls(text));
}
