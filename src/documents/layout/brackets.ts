import { type Entry, innerSplices, isKept, keepsOrder, slotsOf } from './entries.js';
import { type Gap, mergeGaps, NO_GAP, readGap } from './gaps.js';
import { isWhiteSpace, type Range, type Source, type Splice } from './source.js';

/**
 * Items between two delimiters, on one line or on many. JSON, TOML's inline values, YAML's flow style and the children
 * of an XML element all have this form.
 */
interface Brackets {
  /** The range between the delimiters. */
  readonly inside: Range;
  readonly items: readonly Range[];
  readonly comma: ',' | '';
  /** Matches a comment. It needs the flag `g`. */
  readonly comment: RegExp | undefined;
  /**
   * The space between items on one line, and one level of indentation. They are used if the old items give no example.
   */
  readonly space: string;
  readonly unit: string;
  /** Whether a comma follows the last item. This is used if there is no old item as an example. */
  readonly endsWithComma?: boolean;
  /** When a list entry is removed, the comments above it are removed too. Those above a key stay. */
  isListEntry(index: number): boolean;
}

/** The position where a new item is written. */
export interface Spot {
  /** The indentation of the line on which the item starts. */
  readonly indent: string;
  readonly startsLine: boolean;
}

/**
 * Replaces the items between the brackets by `entries`. The text between two items that stay neighbours is unchanged.
 */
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
  /** Passes all gaps up to the old item `slot`, and merges what must be kept of them into one gap. */
  const advanceTo = (slot: number): Gap => {
    const firstGap = passed === 0 ? gapAt(0) : undefined;
    const edge = slot === closing ? gapAt(slot) : firstGap;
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
  /** Writes `gap` after the last item, with a line break if a comment needs one. Returns whether a new line starts. */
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

/**
 * The gaps before, between and after the items. Empty brackets get two gaps, so that new items are on their own lines.
 */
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

/** Makes the gap for a new item. It copies the nearest gap before the old item `index`, without the comments. */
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

/** The range between the brackets of a container. Each bracket must be one character. */
export function insideOf({ start, end }: Range): Range {
  return { start: start + 1, end: end - 1 };
}

/** Whether there is only white space between the brackets, with no item and no comment. */
export function hasEmptyBrackets(source: Source, container: Range): boolean {
  const { start, end } = insideOf(container);
  return isWhiteSpace(source.slice(start, end));
}
