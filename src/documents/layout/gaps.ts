import { isWhiteSpace } from './source.js';

/** The text between two items in brackets, split into pieces by the item that they belong to. */
export interface Gap {
  readonly text: string;
  readonly hasComma: boolean;
  /** The rest of the line of the previous item. */
  readonly trailing: string;
  /** Comments in the middle of a line. They belong to neither item. */
  readonly inline: string;
  /** The line ending. It is empty if both items are on one line. */
  readonly eol: string;
  /** Whole lines that belong to neither item. */
  readonly loose: string;
  /** The comment lines directly above the next item. */
  readonly above: string;
  /** The text before the next item on its line. */
  readonly indent: string;
  /** Like `indent`, but with the comma, in a file that puts commas at the start of lines. */
  readonly commaIndent?: string | undefined;
}

export const NO_GAP: Gap = {
  text: '',
  hasComma: false,
  trailing: '',
  inline: '',
  eol: '',
  loose: '',
  above: '',
  indent: '',
};

export function readGap(text: string, comma: string, comment: RegExp | undefined): Gap {
  // Comments are masked, so that commas and line breaks inside them are ignored.
  const mask = (part: string): string => (comment ? part.replace(comment, (found) => '#'.repeat(found.length)) : part);
  const commaAt = comma ? mask(text).indexOf(comma) : -1;
  const rest = commaAt < 0 ? text : withoutComma(text, commaAt);
  const masked = mask(rest);
  const whole = { ...NO_GAP, text, hasComma: commaAt >= 0 };

  const lines = masked.split(/(?<=\n|\r(?!\n))/);
  const firstBreak = /\r\n?|\n/.exec(masked);
  if (!firstBreak || /[^\s#]/.test(masked)) {
    const inline = rest.trimEnd();
    return { ...whole, inline, indent: rest.slice(inline.length) };
  }
  const [eol] = firstBreak;
  const indentStart = masked.length - (/[\r\n]$/.test(masked) ? 0 : (lines.pop()?.length ?? 0));
  const aboveStart = lines.slice(0, Math.max(0, lines.findLastIndex(isWhiteSpace)) + 1).join('').length;
  return {
    ...whole,
    trailing: rest.slice(0, firstBreak.index),
    eol,
    loose: rest.slice(firstBreak.index + eol.length, aboveStart),
    above: rest.slice(aboveStart, indentStart),
    indent: rest.slice(indentStart),
    commaIndent: commaAt >= indentStart && rest.length === text.length ? text.slice(indentStart) : undefined,
  };
}

function withoutComma(text: string, at: number): string {
  const before = text.slice(0, at);
  // A comma that starts a line is part of the indentation.
  if (/[\r\n]/.test(before)) return `${before} ${text.slice(at + 1)}`;
  return before.trimEnd() + text.slice(at + 1);
}

/** Merges the gaps around items that are removed. At the start or end of the brackets, `edge` decides the layout. */
export function mergeGaps(gaps: readonly Gap[], edge: Gap | undefined): Gap {
  const widest = gaps.reduce((best, gap) => (width(gap) >= width(best) ? gap : best), NO_GAP);
  const model = edge ?? widest;
  const comments = gaps.filter((gap, index) => !isWhiteSpace(gap.loose) || (index === gaps.length - 1 && gap.loose));
  const loose = comments.every((gap) => isWhiteSpace(gap.loose))
    ? model.loose
    : comments.map((gap) => gap.loose).join('');
  // The line that stays keeps its own ending. That matters in a file with mixed line endings.
  const eol = model.eol && (gaps.find((gap) => gap.eol) ?? model).eol;
  return { ...model, eol, loose, inline: gaps.map((gap) => gap.inline).join('') };
}

function width(gap: Gap): number {
  return gap.eol ? 1 + gap.loose.length : 0;
}
