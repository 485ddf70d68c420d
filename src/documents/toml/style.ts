import { paddingOf } from '../layout/brackets.js';
import type { Source } from '../layout/source.js';
import { isList } from '../value.js';
import { type TomlStyle, USUAL_STYLE } from './print.js';
import type { Pair, TomlNode } from './read.js';

/** The number of values that are looked at to learn the style. */
const SAMPLE = 200;

/** The style of a whole file. */
export function fileStyle(source: Source, root: TomlNode): TomlStyle {
  const pairs = root.sections.flatMap(({ body }) => body);
  return styleOf(
    source,
    pairs.map(({ node }) => node),
    USUAL_STYLE,
  );
}

/** The style that `nodes` and the values in them show. Whatever they do not show is taken from `outer`. */
export function styleOf(source: Source, nodes: readonly TomlNode[], outer: TomlStyle): TomlStyle {
  const sample = nodes.slice(0, SAMPLE);
  for (const node of sample) {
    for (const part of node.parts?.values() ?? []) {
      if (sample.length >= SAMPLE * 2) break;
      sample.push(part);
    }
  }
  const shown = sample.filter(({ kind }) => kind === 'inline');
  const quotes = new Set(shown.flatMap((node) => freeQuote(source, node) ?? []));
  const style = { quote: quotes.size > 1 ? '"' : ([...quotes][0] ?? outer.quote) };
  // For each detail of the style, the first container that shows it decides.
  return shown.reduceRight((known, node) => Object.assign(known, layoutOf(source, node)), { ...outer, ...style });
}

/** The quote character of a string, unless its content forced that choice. */
function freeQuote(source: Source, { value, start }: TomlNode): string | undefined {
  return typeof value === 'string' && !/["'\\\n]/.test(value) ? source.text[start] : undefined;
}

function layoutOf(source: Source, node: TomlNode): Partial<TomlStyle> {
  const [first, second] = node.body ?? node.parts?.values() ?? [];
  if (!first) return {};
  const padding = paddingOf(source, node);
  const space = second && /^[ \t]*,( ?)[ \t]*$/.exec(source.slice(first.end, second.start))?.[1];
  const spacing = space === undefined ? {} : { space };
  if (!isList(node.value)) {
    const equals = 'node' in first ? equalsOf(source, first) : USUAL_STYLE.equals;
    return { ...spacing, equals, ...(padding !== undefined && { bracePadding: padding }) };
  }
  if (padding !== undefined) return { ...spacing, listPadding: padding };
  const last = node.parts?.get(node.value.length - 1) ?? first;
  return {
    unit: source.indent(first.start).slice(source.indent(node.start).length),
    lastComma: source.match(/\s*,/y, last.end) ? ',' : '',
  };
}

function keyEnd(pair: Pair): number {
  return pair.keys.at(-1)?.end ?? pair.start;
}

/** The equals sign of a pair, with at most one space on each side. */
function equalsOf(source: Source, pair: Pair): string {
  return source.slice(keyEnd(pair), pair.node.start).replace(/[ \t]+/g, ' ');
}

/** The equals sign for a new key that ends in `column`. It is padded if the lines around `body[index]` are aligned. */
export function alignedEquals(source: Source, body: readonly Pair[], index: number, column: number): string {
  const model = body[index];
  if (!model) return USUAL_STYLE.equals;
  const equals = equalsOf(source, model);
  const valueColumn = source.column(model.node.start);
  const aligned = body
    .slice(Math.max(0, index - 3), index + 4)
    .filter((pair) => source.column(pair.node.start) === valueColumn);
  const padded = aligned.find((pair) => pair.node.start - keyEnd(pair) > equals.length);
  if (!padded || aligned.length < 2) return equals;
  const padsKey = source.match(/[ \t]*/y, keyEnd(padded)).length > 1;
  return padsKey ? equals.padStart(valueColumn - column) : equals.padEnd(valueColumn - column);
}
