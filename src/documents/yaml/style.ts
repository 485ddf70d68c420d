import { paddingOf } from '../layout/brackets.js';
import type { Source } from '../layout/source.js';
import { isList } from '../value.js';
import type { YamlNode } from './read.js';
import { canBePlain, type QuoteMark } from './scalars.js';

export interface YamlStyle {
  /** The quotes around every key, around every text, and around a text that must have quotes. */
  readonly keyQuote: QuoteMark;
  readonly quote: QuoteMark;
  readonly neededQuote: QuoteMark;
  /** How far the entries of a table, and those of a list, are indented from their key. */
  readonly tableIndent: number;
  readonly listIndent: number;
  /** The dash of a list entry, with the spaces after it. */
  readonly dash: string;
  readonly bracePadding: string;
  readonly listPadding: string;
}

export const USUAL_STYLE: YamlStyle = {
  keyQuote: '',
  quote: '',
  neededQuote: '"',
  tableIndent: 2,
  listIndent: 2,
  dash: '- ',
  bracePadding: '',
  listPadding: '',
};

/** The number of values that are looked at to learn the style. */
const SAMPLE = 100;

/** The style that `node` and the values in it show. Whatever they do not show is taken from `outer`. */
export function styleOf(source: Source, node: YamlNode, outer: YamlStyle): YamlStyle {
  const sample = [node];
  for (const { parts } of sample) {
    for (const part of parts?.values() ?? []) {
      if (sample.length >= SAMPLE) break;
      sample.push(part);
    }
  }
  const chosen = sample.flatMap((part) => chosenQuote(source, part) ?? []);
  const count = (quotes: readonly QuoteMark[], quote: QuoteMark): number =>
    quotes.filter((other) => other === quote).length;
  const habit = (['"', "'"] as const).find((quote) => count(chosen, quote) * 3 > chosen.length * 2) ?? '';
  const used = sample.map((part) => quoteOf(source, part));
  const lead = count(used, "'") - count(used, '"');
  const style: YamlStyle = {
    ...outer,
    keyQuote: keyQuoteOf(source, sample) ?? outer.keyQuote,
    quote: chosen.length > 0 ? habit : outer.quote,
    neededQuote: lead === 0 ? outer.neededQuote : lead > 0 ? "'" : '"',
  };
  // For each detail of the style, the first collection that shows it decides.
  return sample.reduceRight((known, part) => Object.assign(known, layoutOf(source, part)), style);
}

/** The quotes that keys have although they need none, as in a file that is also JSON. All such keys must agree. */
function keyQuoteOf(source: Source, nodes: readonly YamlNode[]): QuoteMark | undefined {
  const [first, ...others] = nodes.flatMap(({ key, keyStart = 0 }) =>
    key !== undefined && canBePlain(key, true) ? source.text.charAt(keyStart) : [],
  );
  if (first === undefined) return undefined;
  return (first === '"' || first === "'") && others.every((other) => other === first) ? first : '';
}

export function quoteOf(source: Source, { form, start, end }: YamlNode): QuoteMark {
  const first = form === 'line' && end > start ? source.text[start] : '';
  return first === '"' || first === "'" ? first : '';
}

/** The quotes of a text, unless its content forced that choice. */
export function chosenQuote(source: Source, node: YamlNode): QuoteMark | undefined {
  const isFree = node.form === 'line' && typeof node.value === 'string' && canBePlain(node.value, false);
  return isFree ? quoteOf(source, node) : undefined;
}

function layoutOf(source: Source, node: YamlNode): Partial<YamlStyle> {
  if (node.form === 'flow') {
    const padding = paddingOf(source, node);
    if (padding === undefined) return {};
    return isList(node.value) ? { listPadding: padding } : { bracePadding: padding };
  }
  if (node.form !== 'block' || node.key === undefined) return {};
  const indent = source.column(node.start) - source.column(node.entryStart);
  if (!isList(node.value)) return indent > 0 ? { tableIndent: indent } : {};
  return { listIndent: indent, dash: source.match(/- +(?=[^\s#])/y, node.start) || USUAL_STYLE.dash };
}
