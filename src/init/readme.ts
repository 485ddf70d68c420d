import type { Store } from '../drafts/store.js';
import { plainFiles } from './plain-files.js';

const README = /^readme(?:\.(?:md|markdown|rst|adoc|txt|org))?$/i;

/** What spans lines and is no prose: front matter, comments, code, and HTML headings, tables and figures. */
const BLOCKS =
  /^---\n[\s\S]*?\n---\n|<!--[\s\S]*?-->|(```|~~~)[\s\S]*?\1|<(h\d|table|picture|figure|details)\b[\s\S]*?<\/\2>/g;
/** A heading in Markdown, reStructuredText or AsciiDoc. */
const HEADING = /^(?:(?:#+|=+) .*|.*\n([-=~^*#])\1{2,}\s*|([-=~^*#])\2{2,}\s*)$/gm;
/** Lists, tables, directives, link definitions, admonitions and indented code. */
const NO_PROSE =
  /^(?: {4}|\t|\s*(?:[-*+] |\d+\. |\+-|\||\.\. |:\S+:|image:|ifn?def::|\[[^\]]*\]: |>\s*\[!|#\+))|\w {3,}\w/;
/** How a sentence starts that speaks to the reader, instead of describing the project. */
const ASIDE =
  /^\W*(?:note|warning|important|news|update|attention|todo|please|if you|you can|see|read|check|visit|join|to (?:install|get)|for (?:more|the|a)|part of|copyright|documentation:)(?!\w)/i;
/** What a sentence is about that is not the project. */
const OTHER_TOPIC =
  /\b(?:readme|more information|sponsor\w*|is supported by|is available (?:on|from)|is here|(?:next|new) release)\b/i;
/** How the caption of an image starts. */
const CAPTION = /^(?:fig(?:ure|\.) ?\d|(?:figure|image|photo|screenshot|logo|above|left|top)(?: credits?)?(?::| by ))/i;
const SENTENCE = /^.{15,}?(?:(?<!\.\w|\b(?:et al|vs|\p{Lu}))[.!?](?= |$)|。)/u;

/** A description that comes later than this is about something else, such as how to install. */
const MOST_PARAGRAPHS = 5;
const LEAST_WORDS = 3;
/** A longer text without a full stop is no tagline, but a row of captions or links. */
const LONGEST_TAGLINE = 250;

/** The first sentence of the README, without its markup. */
export function descriptionInReadme(store: Store): { description: string; file: string } | undefined {
  for (const { name, text } of plainFiles(store, README)) {
    const description = text
      .slice(0, 50_000)
      .replace(BLOCKS, '\n\n')
      .replace(HEADING, '\n')
      .split(/\n\s*\n/)
      .filter((lines) => !NO_PROSE.test(lines.replace(/^\n+/, '')) || /^\s*</.test(lines))
      .filter((lines) => hasOwnWords(lines))
      .map((lines) => firstSentence(withoutMarkup(lines)))
      .slice(0, MOST_PARAGRAPHS)
      .find(mayDescribeProject);
    if (description) return { description, file: name };
  }
  return undefined;
}

function mayDescribeProject(sentence: string): boolean {
  if (sentence.length > LONGEST_TAGLINE && !SENTENCE.test(sentence)) return false;
  return ![ASIDE, OTHER_TOPIC, CAPTION].some((sign) => sign.test(sentence));
}

export function firstSentence(prose: string): string {
  return SENTENCE.exec(prose)?.[0] ?? prose.replace(/:$/, '');
}

/** A row of badges or links has no words outside them. */
function hasOwnWords(paragraph: string): boolean {
  const unlinked = withoutImages(paragraph).replace(
    /\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])|<a\b[\s\S]*?<\/a>|`[^`]*`_+/g,
    '',
  );
  return (withoutMarkup(unlinked).match(/(?<![\w/#.-])\p{L}{2,}/gu) ?? []).length >= LEAST_WORDS;
}

function withoutImages(text: string): string {
  return text.replace(/!\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])|\|[^|\s][^|\n]*\|_*|image::?\S+\[[^\]]*\]/g, '');
}

function withoutMarkup(paragraph: string): string {
  return withoutImages(paragraph.replace(/\n\s*(?:[-*+]|\d+\.) [\s\S]*/, ''))
    .replace(/^\s*> ?|<br\s*\/?>/gm, ' ')
    .replace(/`([^`<]*?)\s*(?:<[^>]*>)?`_+/g, '$1')
    .replace(/\[([^\]]*)\](?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])?/g, '$1')
    .replace(/<\/?[a-z][^>]*>|:[a-z_]+:/g, '')
    .replace(/\*+|`+|(?<![\p{L}\p{N}])_+|_+(?![\p{L}\p{N}])/gu, '')
    .replace(/&nbsp;|\s+/g, ' ')
    .replaceAll('&amp;', '&')
    .trim();
}
