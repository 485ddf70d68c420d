import type { ListPatch, Patch, TablePatch } from '../diff.js';
import { arrangeBrackets, hasEmptyBrackets, insideOf } from '../layout/brackets.js';
import { type Entry, entriesOf, isKept } from '../layout/entries.js';
import { arrangeLines, blocksOf } from '../layout/lines.js';
import type { Source, Splice } from '../layout/source.js';
import { hasParts, type Value } from '../value.js';
import { indented, type Printer, printEntries, printEntry, printFlowEntry, printInline } from './print.js';
import type { YamlNode } from './read.js';
import { allowsBlockText, endWithComments, replaceInBlock, replaceInFlow } from './replace.js';
import { styleOf, USUAL_STYLE } from './style.js';

export function yamlSplices(source: Source, root: YamlNode, patch: Patch): Splice[] {
  const printer = { source, style: styleOf(source, root, USUAL_STYLE), allowsBlockText: (): boolean => true };
  if (patch.kind !== 'replace' && keepsForm(source, root, patch)) return changeParts(root, patch, printer);
  const { value } = patch;
  const lines = hasParts(value)
    ? printEntries(value, undefined, printer)
    : [printInline(value, undefined, printer, false)];
  const text = lines.join('\n');
  if (root.end > root.start) return [source.replace(root, source.startsLine(root.start) ? text : `\n${text}`)];
  // `source` may have a final line break that the parser has not seen.
  const at = source.startsLine(root.start) && root.start < source.lineEnd(root.start) ? root.start : source.text.length;
  return [source.replace({ start: at, end: at }, `${text}\n`)];
}

/**
 * Whether a collection is edited entry by entry, instead of being replaced. A block cannot become empty. And an empty
 * `[]` does not show that the author prefers brackets.
 */
function keepsForm(source: Source, node: YamlNode, patch: TablePatch | ListPatch): boolean {
  if (node.form === 'block') return hasParts(patch.value);
  return node.form === 'flow' && !hasEmptyBrackets(source, node);
}

function change(node: YamlNode, patch: Patch, printer: Printer, isInFlow: boolean): Splice[] {
  if (patch.kind !== 'replace' && keepsForm(printer.source, node, patch)) return changeParts(node, patch, printer);
  return (isInFlow ? replaceInFlow : replaceInBlock)(node, patch.value, printer);
}

function changeParts(node: YamlNode, patch: TablePatch | ListPatch, outer: Printer): Splice[] {
  const printer = { ...outer, style: styleOf(outer.source, node, outer.style) };
  return (node.form === 'flow' ? changeFlow : changeBlock)(node, [...(node.parts?.values() ?? [])], patch, printer);
}

function changeFlow(node: YamlNode, items: YamlNode[], patch: TablePatch | ListPatch, printer: Printer): Splice[] {
  const entries = entriesOf(items, patch, {
    change: (item: YamlNode, part: Patch): Splice[] => change(item, part, printer, true),
    print: (key: string | undefined, value: Value, neighbour: YamlNode | undefined): string =>
      printFlowEntry(key, value, key === undefined ? neighbour : undefined, printer),
  });
  return arrangeBrackets(
    printer.source,
    {
      inside: insideOf(node),
      items: items.map(({ entryStart, end }) => ({ start: entryStart, end })),
      comma: ',',
      comment: /#[^\r\n]*/g,
      space: ' ',
      unit: ' '.repeat(printer.style.tableIndent),
      isListEntry: (): boolean => patch.kind === 'list',
    },
    entries,
  );
}

function changeBlock(node: YamlNode, items: YamlNode[], patch: TablePatch | ListPatch, printer: Printer): Splice[] {
  const { source } = printer;
  const column = source.column(node.start);
  const entries = entriesOf(items, patch, {
    change: (item: YamlNode, part: Patch): Splice[] => change(item, part, printer, false),
    print(key: string | undefined, value: Value, neighbour: YamlNode | undefined, at: number): string {
      const here = { ...printer, allowsBlockText: (): boolean => allowsBlockText(source, at, column) };
      return indented(printEntry(key, value, key === undefined ? neighbour : undefined, here), column).join('\n');
    },
  });
  const ranges = items.map((item) => ({
    start: item.entryStart,
    end: endWithComments(source, item, column),
    isListEntry: patch.kind === 'list',
  }));
  const lineStart = source.lineStart(node.start);
  const sharesLine = !source.startsLine(node.start);
  const belowHead = node.headEnd === undefined ? 0 : source.nextLine(node.headEnd);
  const floor = sharesLine ? lineStart : belowHead;
  const blocks = blocksOf(source, ranges, floor);
  if (!sharesLine || entries[0]?.origin === 0) return arrangeLines(source, blocks, entries, floor);

  // The first entry shares its line with a dash, as in `- name: x`, and another entry now takes that place.
  const margin = { start: lineStart, end: node.start, text: ' '.repeat(column) };
  const freed = entries.map(
    (entry): Entry<number> =>
      isKept(entry) && entry.origin === 0 ? { ...entry, splices: [margin, ...entry.splices] } : entry,
  );
  const end = blocks.at(-1)?.end ?? node.end;
  const text = source.spliced({ start: lineStart, end }, arrangeLines(source, blocks, freed, floor));
  return [{ start: node.start, end, text: text.trimStart() }];
}
