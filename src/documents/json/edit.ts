import type { Patch } from '../diff.js';
import { arrangeBrackets, hasEmptyBrackets, insideOf, paddingOf, type Spot } from '../layout/brackets.js';
import { entriesOf } from '../layout/entries.js';
import type { Source, Splice } from '../layout/source.js';
import { hasParts, isList, isTable, type Value } from '../value.js';
import { type JsonStyle, printJson } from './print.js';
import type { JsonNode } from './read.js';

const COMMENT = /\/\/[^\r\n]*|\/\*[\s\S]*?\*\//g;
const LINE_WIDTH = 80;

/** The style of the text around a value. */
interface Context extends JsonStyle {
  readonly source: Source;
  /**
   * With `expands`, a new list or table gets a line for each entry. With `hasShortLists`, a short list of scalars does
   * not.
   */
  readonly expands: boolean;
  readonly hasShortLists: boolean;
}

export function jsonSplices(source: Source, root: JsonNode, patch: Patch): Splice[] {
  const { text } = source;
  const context: Context = {
    source,
    unit: '  ',
    colon: ': ',
    space: ' ',
    bracePadding: '',
    listPadding: '',
    isAscii: /(?<!\\)\\u(?!00[0-7])/.test(text) && !/[\u0080-\uffff]/.test(text),
    expands: true,
    hasShortLists: false,
  };
  if (root.end > 0) return change(root, patch, context);
  return [source.append(printJson(patch.value, context, ''))];
}

function change(node: JsonNode, patch: Patch, outer: Context): Splice[] {
  const { source } = outer;
  const inside = insideOf(node);
  const context = contextIn(node, outer);
  if (patch.kind === 'replace' || (node.items.length === 0 && hasEmptyBrackets(source, node))) {
    const indent = source.indent(node.start);
    return [source.replace(node, print(patch.value, indent, source.column(node.start), context))];
  }
  const entries = entriesOf(node.items, patch, {
    change: (item: JsonNode, part: Patch): Splice[] => change(item, part, context),
    print(key: string | undefined, value: Value, neighbour: JsonNode | undefined, { indent }: Spot): string {
      const head = key === undefined ? '' : printJson(key, context) + context.colon;
      const isModel = key === undefined && neighbour !== undefined;
      return (
        head + print(value, indent, indent.length + head.length, isModel ? contextIn(neighbour, context) : context)
      );
    },
  });
  const items = node.items.map(({ keyStart, start, end }) => ({ start: keyStart ?? start, end }));
  const isListEntry = (): boolean => patch.kind === 'list';
  return arrangeBrackets(source, { ...context, inside, items, comma: ',', comment: COMMENT, isListEntry }, entries);
}

function print(value: Value, indent: string, column: number, context: Context): string {
  if (!context.expands) return printJson(value, context);
  const line = context.hasShortLists && isScalarList(value) ? printJson(value, context) : undefined;
  return line !== undefined && column + line.length < LINE_WIDTH ? line : printJson(value, context, indent);
}

function isScalarList(value: Value): boolean {
  return isList(value) && value.length > 0 && !value.some(hasParts);
}

/** The style inside a container. What the container itself shows takes priority over the style around it. */
function contextIn(node: JsonNode, outer: Context): Context {
  const { source } = outer;
  const [first, second] = node.items;
  if (!first) return outer;
  const firstStart = first.keyStart ?? first.start;
  const spacing = (start: number, end: number, pattern: RegExp): string | undefined =>
    pattern.exec(source.slice(start, end))?.[1];
  const padding = (isKind: (value: Value) => boolean): string | undefined => {
    const model = [node, ...node.items].find((item) => isKind(item.value) && paddingOf(source, item) !== undefined);
    return model && paddingOf(source, model);
  };

  // Aligned keys have several spaces around the colon. Those are not copied, because a new key has another length.
  const colon = spacing(first.keyEnd ?? first.start, first.start, /^(?:[ \t]{2,})?( ?: ?)[ \t]*$/) ?? outer.colon;
  const space = second && spacing(first.end, second.keyStart ?? second.start, /^[ \t]*,( ?)[ \t]*$/);
  const lists = node.items.filter((item) => isScalarList(item.value));
  return {
    ...outer,
    colon,
    space: space ?? (colon.endsWith(' ') ? outer.space : ''),
    unit: source.startsLine(firstStart)
      ? source.indent(firstStart).slice(source.indent(node.start).length)
      : outer.unit,
    bracePadding: padding(isTable) ?? outer.bracePadding,
    listPadding: padding(isList) ?? outer.listPadding,
    expands: source.spansLines(node),
    hasShortLists: lists.length > 0 && !lists.some((list) => source.spansLines(list)),
  };
}
