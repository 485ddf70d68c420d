// A block is the lines between two marker comments, such as `<!-- somesy:bibtex -->` and `<!-- /somesy -->`.

import { lineStarts } from '../diagnostics/place.js';

/** The export formats, the BibTeX of the paper, and the built-in template for the authors. */
export const BLOCK_NAMES = ['bibtex', 'ris', 'csl-json', 'apa', 'datacite', 'json', 'paper', 'authors'] as const;

export type BlockName = (typeof BLOCK_NAMES)[number];

export interface Block {
  /** The whole lines that somesy writes. Blank lines and a code fence just inside the markers are not among them. */
  readonly start: number;
  readonly end: number;
  /** What starts each line: white space, and a comment sign if the lines are comments. */
  readonly margin: string;
  readonly lineBreak: string;
  /** The texts that would end the block, or its code fence, too early. */
  readonly closers: readonly string[];
}

interface Line {
  readonly start: number;
  /** The text does not include the line break. */
  readonly text: string;
}

/** A marker is alone on its line, behind any comment sign. In quotes or backticks, it is only spoken of. */
const MARKER = /^\s*[^\w\s`"'][^\w`"]*(?:somesy:([a-z]+(?:-[a-z]+)*)|(\/)somesy)[^\w`"]*$/;
/** The sign of a comment that ends with its line, such as `#`, `//!` or roxygen's `#'`. */
const LINE_COMMENT = /^\s*(?:#+'?|\/\/[/!]?|--|[%;!]+|\*)/;
/** In these files, a bare citation would be read as code. */
const CODE_FILE =
  /\.(?:py|r|jl|m|sh|rb|pl|lua|hs|nf|smk|[cm]?[jt]s|[ch](?:c|pp|xx)?|cu|cs|rs|go|java|kts?|f\d*|cmake|toml|ya?ml)$/i;
const FENCE = /^\s*(`{3,}|~{3,})/;
/** In reStructuredText, the code is indented under one of these lines, which may have options such as `:caption:`. */
const DIRECTIVE = /^\s*(?:\.\. (?:code|code-block|sourcecode)::.*|::\s*)$/;
const OPTION = /^\s+:[\w-]+:/;

/** The blocks with this name, and the offset of an opening marker that no closing one follows. */
export function findBlocks(
  text: string,
  name: BlockName,
  file: string,
): { blocks: Block[]; unclosed: number | undefined } {
  const starts = lineStarts(text);
  const lines = starts.map(
    (start, index): Line => ({ start, text: text.slice(start, starts[index + 1]).replace(/\r?\n?$/, '') }),
  );
  const markers = lines.flatMap((line, index) => {
    const [, opens, closes] = (line.text.includes('somesy') && MARKER.exec(line.text)) || [];
    return opens || closes ? { line, index, opens } : [];
  });
  const blocks: Block[] = [];
  for (const [place, { line, index, opens }] of markers.entries()) {
    if (opens !== name) continue;
    const next = markers[place + 1];
    if (!next || next.opens) return { blocks, unclosed: line.start };
    const lineBreak = text[line.start + line.text.length] === '\r' ? '\r\n' : '\n';
    const inner = lines.slice(index + 1, next.index);
    const sign = commentSignOf(line, inner, file);
    const bare = ({ start, text: whole }: Line): Line => ({ start, text: whole.slice(sign.length) });
    const block = between(bare(line), inner.map(bare), next.line);
    blocks.push({ ...block, margin: sign + block.margin, lineBreak });
  }
  return { blocks, unclosed: undefined };
}

/** A block of comments stays one, and an empty block in code becomes one. For any other block, the sign is empty. */
function commentSignOf(opener: Line, inner: readonly Line[], file: string): string {
  const sign = LINE_COMMENT.exec(opener.text)?.[0] ?? '';
  const filled = inner.filter(isFilled);
  const isComment = filled.length > 0 ? filled.every(({ text }) => text.startsWith(sign)) : CODE_FILE.test(file);
  return isComment ? sign : '';
}

function isFilled({ text }: Line): boolean {
  return text.trim() !== '';
}

function between(opener: Line, inner: readonly Line[], closer: Line): Omit<Block, 'lineBreak'> {
  const startOf = (index: number): number => (inner[index] ?? closer).start;
  const indentOf = ({ text }: Line): string => /^\s*/.exec(text)?.[0] ?? '';
  const [first, last] = [inner.findIndex(isFilled), inner.findLastIndex(isFilled)];
  const [head, foot] = [inner[first], inner[last]];
  const closers = [closer.text.trim()];
  if (!head || !foot) return { start: startOf(1), end: startOf(1), margin: indentOf(opener), closers };

  const fence = FENCE.exec(head.text)?.[1];
  if (fence && first < last && foot.text.trim().startsWith(fence)) {
    return { start: startOf(first + 1), end: foot.start, margin: indentOf(head), closers: [...closers, fence] };
  }
  if (DIRECTIVE.test(head.text)) {
    const blank = inner.findIndex((line, index) => index > first && !OPTION.test(line.text));
    const start = blank < 0 ? inner.length : blank + 1;
    const code = inner.slice(start).find(isFilled);
    const margin = code ? indentOf(code) : `${indentOf(head)}   `;
    return { start: startOf(start), end: startOf(Math.max(start, last + 1)), margin, closers };
  }
  return { start: head.start, end: startOf(last + 1), margin: indentOf(opener), closers };
}

/** A text as the lines of a block. */
export function linesFor({ margin, lineBreak }: Block, text: string): string {
  const lines = text.trimEnd().split('\n');
  return lines.map((line) => (line ? margin + line : margin.trimEnd()) + lineBreak).join('');
}

/** The part of a text that would be taken for the end of the block, if there is one. */
export function closerIn({ closers }: Block, text: string): string | undefined {
  return closers.find((closer) => text.includes(closer)) ?? text.split('\n').find((line) => MARKER.test(line));
}
