import { type Entry, isKept, slotsOf } from './entries.js';
import { isWhiteSpace, type Range, type Source, type Splice } from './source.js';

/**
 * An item that has whole lines to itself: an entry in block YAML, a key or section in TOML or INI, or a field in DCF.
 */
export interface Block extends Range {
  /** The offset where the comment lines directly above the item start. */
  readonly above: number;
  /** When a list entry is removed, those comments are removed too. Those above a key stay. */
  readonly isListEntry: boolean;
}

/** Extends each item to whole lines. A comment before the offset `floor` belongs to none of them. */
export function blocksOf(
  source: Source,
  items: readonly (Range & { readonly isListEntry?: boolean })[],
  floor: number,
  comment = /[ \t]*#/y,
): Block[] {
  let limit = floor;
  return items.map(({ start: first, end: last, isListEntry = false }) => {
    const start = source.lineStart(first);
    let above = start;
    while (above > limit && source.match(comment, source.lineStart(above - 1))) above = source.lineStart(above - 1);
    limit = source.nextLine(Math.max(first, last - 1));
    // A comment at the very top is about the whole file, so it is not removed or moved with an entry.
    return { above: above === 0 && isListEntry ? start : above, start, end: limit, isListEntry };
  });
}

/**
 * Replaces the blocks by `entries`. A new entry is told its offset, and must print its lines with their indentation. If
 * there are no blocks, new entries are inserted at the offset `home`.
 */
export function arrangeLines(
  source: Source,
  blocks: readonly Block[],
  entries: readonly Entry<number>[],
  home: number,
): Splice[] {
  const slots = slotsOf(entries);
  const isSpaced = areSpaced(source, blocks);
  let filled = 0;
  const placed = entries.flatMap((entry, position): readonly Splice[] => {
    const next = blocks[slots[filled] ?? -1];
    if (isKept(entry)) {
      filled++;
      const block = blocks[entry.origin];
      if (!block || !next || block === next) return entry.splices;
      const text = source.spliced({ start: block.above, end: block.end }, entry.splices);
      return [{ start: next.above, end: next.end, text }];
    }
    const previous = blocks[slots[filled - 1] ?? -1];
    const blank = (entry.spaced ?? isSpaced) ? '\n' : '';
    if (next && (entry.leads || !previous)) {
      const at = next.above === 0 ? next.start : next.above;
      return [{ start: at, end: at, text: source.withEol(`${entry.print(at)}\n${blank}`, at) }];
    }
    const at = previous?.end ?? (blocks[0] ? removalStart(blocks[0]) : home);
    const text = `${position > 0 ? blank : ''}${entry.print(at)}\n`;
    return [{ start: at, end: at, text: source.withEol(text, Math.max(0, at - 1)) }];
  });
  return [...placed, ...removals(source, blocks, new Set(slots), slots.length === 0 && entries.length > 0)];
}

/** Whether blank lines separate all items. One blank line between just two keys is not taken as a style. */
function areSpaced(source: Source, blocks: readonly Block[]): boolean {
  return (
    blocks.length > (blocks[0]?.isListEntry ? 1 : 2) &&
    blocks.slice(0, -1).every(({ end }) => isWhiteSpace(source.line(end)))
  );
}

function removalStart(block: Block): number {
  return block.isListEntry ? block.above : block.start;
}

/**
 * Removes each run of blocks that are not kept. The blank lines on one side go too, unless new items take its place.
 */
function removals(source: Source, blocks: readonly Block[], kept: ReadonlySet<number>, isRefilled: boolean): Splice[] {
  const runs: { start: number; end: number; first: number; last: number }[] = [];
  for (const [index, block] of blocks.entries()) {
    if (kept.has(index)) continue;
    const start = removalStart(block);
    const run = runs.at(-1);
    if (run?.last === index - 1 && isWhiteSpace(source.slice(run.end, start))) {
      Object.assign(run, { end: block.end, last: index });
    } else runs.push({ start, end: block.end, first: index, last: index });
  }
  return runs.map(({ start, end, first, last }) => {
    if (isRefilled && first === 0) return { start, end, text: '' };
    const floor = blocks[first - 1]?.end ?? 0;
    let before = start;
    while (before > floor && isWhiteSpace(source.line(before - 1))) before = source.lineStart(before - 1);
    const after = source.lineStart(end + source.match(/[ \t\r\n]*/y, end).length);
    const opens = first === 0 && start === blocks[0]?.above;
    const dropsAfter = last < blocks.length - 1 && (opens || after - end <= start - before);
    return dropsAfter ? { start, end: after, text: '' } : { start: before, end, text: '' };
  });
}
