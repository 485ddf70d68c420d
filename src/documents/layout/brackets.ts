import { type Entry, innerSplices, isKept, keepsOrder, slotsOf } from './entries.js';
import { type Gap, mergeGaps, NO_GAP, readGap } from './gaps.js';
import { isWhiteSpace, type Range, type Source, type Splice } from './source.js';

/** Items between two delimiters, on one line or many: JSON, TOML's inline values, YAML's flow style, XML's children. */
interface Brackets {
  /** What lies between the delimiters. */
  readonly inside: Range;
  readonly items: readonly Range[];
  readonly comma: ',' | '';
  /** A global pattern. */
  readonly comment: RegExp | undefined;
  /** Between items on one line, and one level of indentation, where the items themselves do not show it. */
  readonly space: string;
  readonly unit: string;
  /** Whether a comma follows the last item, where there is no old item to show it. */
  readonly endsWithComma?: boolean;
  /** A list entry takes the comments above it along when it goes. A key leaves them. */
  isListEntry(index: number): boolean;
}

/** Where a new item is written. */
export interface Spot {
  /** The indentation of the line that it starts on. */
  readonly indent: string;
  readonly startsLine: boolean;
}

/** Makes `entries` the items between the brackets. The text between two items that stay neighbours is not touched. */
export function arrangeBrackets(source: Source, brackets: Brackets, entries: readonly Entry<Spot>[]): Splice[] {
  const { inside, items, comma } = brackets;
  if (keepsOrder(entries, items.length)) return innerSplices(entries);
  const gaps = gapsOf(source, brackets);
  const gapAt = (index: number): Gap => gaps[index] ?? NO_GAP;
  const closing = gaps.length - 1;
  const outerIndent = source.indent(inside.start);
  const innerIndent = gaps.slice(0, -1).find(({ eol }) => eol)?.indent ?? outerIndent + brackets.unit;
  const usual = usualGap(gaps, brackets);

  let passed = 0;
  /** All that stays of the gaps before the old item `slot` which the new text has not passed yet. */
  const advanceTo = (slot: number): Gap => {
    const edge = slot === closing ? gapAt(slot) : passed === 0 ? gapAt(0) : undefined;
    const left = gaps.slice(passed, slot + 1).map((gap, offset) => {
      const index = passed + offset;
      const isOrphaned = index === closing || (index < slot && !brackets.isListEntry(index));
      return isOrphaned ? { ...gap, loose: gap.loose + gap.above } : gap;
    });
    passed = slot + 1;
    return mergeGaps(left, edge);
  };

  let text = '';
  let trailing = gapAt(0).trailing;
  let lineIndent = outerIndent;
  /** Writes `gap` behind the last item, on two lines if a comment demands it. Tells whether a line starts. */
  const join = (separator: string, gap: Gap, above: string, indent: string): boolean => {
    const breaks = gap.eol !== '' || !isWhiteSpace(trailing + gap.loose + above);
    const [comma, margin] = separator && gap.commaIndent ? ['', gap.commaIndent] : [separator, indent];
    if (!breaks) text += comma + gap.inline + gap.indent;
    else text += comma + gap.inline + trailing + (gap.eol || source.eol(inside.start)) + gap.loose + above + margin;
    if (breaks) lineIndent = leadingSpace(indent);
    return breaks;
  };

  const slots = slotsOf(entries);
  let filled = 0;
  let previous: number | undefined = -1;
  for (const [position, entry] of entries.entries()) {
    const separator = position > 0 ? comma : '';
    const slot = slots[filled] ?? (position === 0 ? closing - 1 : -1);
    const takesSlot = slot >= passed && (isKept(entry) || entry.leads === true || position === 0);
    const inOrder = isKept(entry) && entry.origin - 1 === previous && entry.origin === slot && passed === slot;
    const gap = takesSlot ? advanceTo(slot) : usual(passed);
    const indent = gap.eol ? leadingSpace(gap.indent) : leadingSpace(innerIndent);
    if (isKept(entry)) {
      const own = gapAt(entry.origin);
      const item = items[entry.origin] ?? inside;
      if (inOrder) text += own.text;
      else join(separator, gap, own.above, own.eol ? own.indent : indent);
      text += source.spliced(item, entry.splices);
      trailing = gapAt(entry.origin + 1).trailing;
      lineIndent = source.indent(item.start);
      filled++;
    } else {
      const startsLine = join(separator, gap, '', indent);
      text += source.withEol(entry.print({ indent: lineIndent, startsLine }), items[passed - 1]?.start ?? inside.start);
      trailing = '';
    }
    previous = entry.origin;
  }

  const last = gapAt(closing);
  const lastComma = last.hasComma && entries.length > 0 ? comma : '';
  if (previous === closing - 1 && passed === closing) text += last.text;
  else join(lastComma, advanceTo(closing), '', last.eol ? last.indent : outerIndent);
  return [{ ...inside, text: isWhiteSpace(text) ? '' : text }];
}

/** One gap more than there are items. Brackets without items are given a first and a last gap, on lines of their own. */
function gapsOf(source: Source, { inside, items, comma, comment, unit, endsWithComma = false }: Brackets): Gap[] {
  const gaps = [...items, { start: inside.end }].map(({ start }, index) =>
    readGap(source.slice(items[index - 1]?.end ?? inside.start, start), comma, comment),
  );
  const [only = NO_GAP] = gaps;
  if (items.length > 0) return gaps;
  const indent = only.eol && isWhiteSpace(only.indent) ? only.indent : source.indent(inside.start);
  const commentIndent = leadingSpace(only.above);
  const inner = commentIndent.length > indent.length ? commentIndent : indent + unit;
  const eol = source.eol(inside.start);
  const comments =
    only.loose + only.above + (only.eol && !isWhiteSpace(only.indent) ? only.indent.trimEnd() + eol : '');
  return [
    { ...only, eol, loose: isWhiteSpace(comments) ? '' : comments, above: '', indent: inner },
    { ...NO_GAP, eol, indent, hasComma: endsWithComma },
  ];
}

/** The gap for a place that has none yet, like the nearest one before the old item `index`, without comments. */
function usualGap(gaps: readonly Gap[], brackets: Brackets): (index: number) => Gap {
  const between = gaps.slice(1, -1);
  const isSpaced =
    between.length > (brackets.isListEntry(0) ? 0 : 1) && between.every(({ loose }) => /^[ \t]*[\r\n]/.test(loose));
  return (index: number): Gap => {
    const model = between[Math.max(0, Math.min(index - 2, between.length - 1))];
    const { eol, indent, commaIndent } = model ?? gaps[0] ?? NO_GAP;
    return { ...NO_GAP, eol, commaIndent, loose: isSpaced ? eol : '', indent: model || eol ? indent : brackets.space };
  };
}

function leadingSpace(text: string): string {
  return text.slice(0, text.length - text.trimStart().length);
}

/** The white space just inside the opening bracket of a container, if its first item is on the same line. */
export function paddingOf(source: Source, container: Range): string | undefined {
  const padding = source.match(/[ \t]*/y, container.start + 1);
  return /[\r\n\]}#/]/.test(source.text.charAt(container.start + 1 + padding.length)) ? undefined : padding;
}

/** What lies between the one-character brackets of a container. */
export function insideOf({ start, end }: Range): Range {
  return { start: start + 1, end: end - 1 };
}

/** Whether there is only white space between them: no item, and no comment. */
export function isHollow(source: Source, container: Range): boolean {
  const { start, end } = insideOf(container);
  return isWhiteSpace(source.slice(start, end));
}
