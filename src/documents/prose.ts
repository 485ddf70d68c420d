// Markdown, reStructuredText and AsciiDoc, as far as a reader of a README's sentences needs them. These functions do
// not tell the three apart, since their marks hardly ever mean something else in another.

/** A heading, a paragraph, an item of a list, a quotation or a piece of code, with its markup. */
export interface Block {
  readonly text: string;
  /** Set for a heading. The title of a page has the level 1. */
  readonly level?: number;
}

export function withoutImages(text: string): string {
  return text.replace(/!\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])|\|[^|\s][^|\n]*\|_*|image::?\S+\[[^\]]*\]/g, '');
}

/** The text as it is shown, with its line breaks. */
export function visibleText(markup: string): string {
  return withoutImages(markup)
    .replace(/^[ \t]*> ?/gm, '')
    .replace(/<br\s*\/?>/g, '\n')
    .replace(/`([^`<]*?)\s*(?:<[^>]*>)?`_+/g, '$1')
    .replace(/\[([^\]]*)\](?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])?/g, '$1')
    .replace(/<\/?[a-z][^>]*>|:[a-z_]+:/g, '')
    .replace(/\*+|`+|(?<![\p{L}\p{N}])_+|_+(?![\p{L}\p{N}])/gu, '')
    .replace(/(?:&nbsp;|[^\S\n])+/g, ' ')
    .replace(/ ?\n\s*/g, '\n')
    .replaceAll('&amp;', '&')
    .trim();
}

/** The text as it is shown, on one line. */
export function withoutMarkup(markup: string): string {
  return visibleText(markup).replaceAll('\n', ' ');
}

const SET_OFF = [
  /\*\*(.+?)\*\*/gs,
  /(?<![*\w])\*([^*]+)\*(?!\*)/g,
  /(?<![\w/])_(.+?)_(?!\w)/gs,
  /\[([^\]]+)\]\(/g,
  /`([^`<]+)<[^>]*>`_/g,
  /<(?:a|b|i|em|strong)\b[^>]*>(.+?)<\/(?:a|b|i|em|strong)>/gs,
  /(?<!=)["\u201C]([^"\u201C\u201D]+)["\u201D]/g,
];

/** The parts of a text that are links, or are in italics, bold or quotation marks, as they are shown. */
export function highlightedParts(markup: string): string[] {
  const parts = SET_OFF.flatMap((pattern) => [...withoutImages(markup).matchAll(pattern)]);
  return parts.map(([, part = '']) => visibleText(part)).filter(Boolean);
}

/** Markdown's links by reference, such as `[text][label]`, written out as `[text](address)`. */
export function withInlineLinks(text: string): string {
  const definition = /^ {0,3}\[([^\]\n]+)\]: +<?([^\s>]+).*$/gm;
  const addresses = new Map([...text.matchAll(definition)].map(([, label = '', url]) => [label.toLowerCase(), url]));
  const urlOf = (label: string): string | undefined => addresses.get(label.toLowerCase());
  return text
    .replace(definition, '')
    .replace(/\]\[([^[\]]+)\]/g, (link, label: string) => (urlOf(label) ? `](${urlOf(label)})` : link))
    .replace(/\[([^[\]]+)\](?:\[\])?(?!\()/g, (link, label: string) =>
      urlOf(label) ? `[${label}](${urlOf(label)})` : link,
    );
}

/** A longer row of tildes underlines a heading. */
const FENCE = /^\s*(?:```[^`]*$|~~~(?!~))/;
const UNDERLINE = /^([-=~^*#"+])\1{2,}\s*$/;
const LIST_MARK = /^\s*(?:[-*+]|\d{1,2}\.|\[\d+\]) +/;

export function blocksOf(text: string): Block[] {
  const blocks: Block[] = [];
  let lines: string[] = [];
  let isCode = false;
  const endBlock = (): void => {
    if (lines.length > 0) blocks.push({ text: lines.join('\n') });
    lines = [];
  };
  for (const line of text.split('\n')) {
    const heading = isCode ? undefined : headingAt(line, lines);
    if (heading) {
      if (UNDERLINE.test(line)) lines = [];
      endBlock();
      blocks.push(heading);
    } else if (FENCE.test(line)) {
      endBlock();
      isCode = !isCode;
    } else if (line.trim() === '' || UNDERLINE.test(line)) {
      endBlock();
    } else {
      const startsQuotation = line.startsWith('>') && !isCode && !lines[0]?.startsWith('>');
      if (startsQuotation || LIST_MARK.test(line)) endBlock();
      lines.push(line.replace(LIST_MARK, ''));
    }
  }
  endBlock();
  return blocks;
}

/** The heading that a line is, or that it underlines. `above` are the earlier lines of its paragraph. */
function headingAt(line: string, above: readonly string[]): Block | undefined {
  const [, signs, title] = /^(#{1,6}|={1,6}) +(.*)/.exec(line) ?? [];
  if (signs) return { text: title ?? '', level: signs.length };
  const [, number, content] = /^\s*<h(\d)\b[^>]*>(.*)<\/h/.exec(line) ?? [];
  if (number) return { text: content ?? '', level: Number(number) };
  if (above.length !== 1 || !UNDERLINE.test(line)) return undefined;
  return { text: above.join(), level: '=-'.indexOf(line.charAt(0)) + 1 || 3 };
}
