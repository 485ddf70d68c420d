import { withoutImages, withoutMarkup } from '../documents/prose.js';
import type { Store } from '../drafts/store.js';
import { escapeRegExp } from '../model/text.js';
import { plainFiles } from './plain-files.js';

const README = /^readme(?:\.(?:md|markdown|rst|adoc|txt|org))?$/i;

/** Blocks that span lines and are not prose: front matter, comments, code, and HTML headings, tables and figures. */
const BLOCKS =
  /^---\n[\s\S]*?\n---\n|<!--[\s\S]*?-->|(```|~~~)[\s\S]*?\1|<(h\d|table|picture|figure|details)\b[\s\S]*?<\/\2>/g;
/** A heading in Markdown, reStructuredText or AsciiDoc. */
const HEADING = /^(?:(?:#+|=+) .*|.*\n([-=~^*#])\1{2,}\s*|([-=~^*#])\2{2,}\s*)$/gm;
/** Lists, tables, directives, link definitions, admonitions, indented code, and a quotation with its source. */
const NO_PROSE =
  /^(?: {4}|\t|\s*(?:[-*+] |\d+\. |\+-|\||\.\. |:\S+:|image:|ifn?def::|\[[^\]]*\]: |>\s*\[!|#\+))|\w {3,}\w|\n> *(?:--|\u2014|\u2013) /;
/** A list that follows a paragraph without a blank line. */
const LIST = /\n\s*(?:[-*+]|\d+\.) [\s\S]*/;
/** The start of a sentence that speaks to the reader instead of describing the project. */
const ASIDE =
  /^\W*(?:note|warning|important|news|update|attention|todo|please|if you|you can|see|read|check|visit|join|to (?:install|get)|for (?:more|the|a)|part of|copyright|documentation:)(?!\w)/i;
/** These words show that a sentence is about something other than the project. */
const OTHER_TOPIC =
  /\b(?:readme|more information|is also|the (?:previous|above)|sponsor\w*|is supported by|is available (?:on|from)|is here|(?:next|new) release)\b/i;
/** The start of the caption of an image. */
const CAPTION = /^(?:fig(?:ure|\.) ?\d|(?:figure|image|photo|screenshot|logo|above|left|top)(?: credits?)?(?::| by ))/i;
/** A general statement, such as "Tides are hard to predict", with which a paragraph may lead up to the project. */
const BACKGROUND = /^(?!(?:this|these|it|the|an?|we|here)\b).* (?:is|are) /i;
/** A greeting at the start of a paragraph. The sentence after it may well describe the project. */
const GREETING = /^\W*(?:welcome|hello|hi|hey|greetings|thanks|thank you)\b.*?(?:[.!?](?:\s+|$)|$)/i;
/** A remark in brackets, or a part of a sentence that is interrupted by a list, a link or a piece of code. */
const FRAGMENT =
  /^\(|^(?:and|or|but|then|which|that|where) |(?:[:,;(]|\b(?:the|a|an|and|or|of|to|by|at|is|are|as|following|follows))$/;
/** A command or a line of a program that stands outside a block of code. */
const CODE_LINE =
  /^(?:[$>#%] |>>>|(?:pip3?|conda|npm|cargo|gem|brew|apt|apt-get|git|docker) (?:install|add|clone|run|pull|i)\b|(?:sudo|cd|curl|wget) |import \S+(?: as |$)|from \S+ import )|\w = |<-|\);|\{[{%]/;
/** The heading of a section that is about using the project. What follows it does not say what the project is. */
const PRACTICAL_HEADING =
  /^(?:(?:#+|=+) \W*|(?=.*\n[-=~^*#]{3}))(?:(?:quick )?install\w*|usage|how to|getting started|quick ?start|requirements|building|licen[cs]e|contributing|cit(?:ation|ing))\b/im;
const SENTENCE = /^.{15,}?(?:(?<!\.\w|\b(?:et al|vs|\p{Lu}))[.!?](?= |$)|。)/u;

/** Later paragraphs are about something else, such as how to install. */
const MOST_PARAGRAPHS = 5;
const LEAST_WORDS = 3;
const LEAST_TITLE_WORDS = 5;
/** A longer text without a full stop is not a tagline, but a row of captions or links. */
const LONGEST_TAGLINE = 250;

/** The README's first sentence about the project, without its markup. Nothing is better than a bad guess. */
export function descriptionInReadme(store: Store, project: string): { description: string; file: string } | undefined {
  for (const { name, text } of plainFiles(store, README)) {
    const [introduction = ''] = text.slice(0, 50_000).replace(BLOCKS, '\n\n').split(PRACTICAL_HEADING);
    const sentence = introduction
      .replace(HEADING, '\n')
      .split(/\n\s*\n/)
      .filter((lines) => !NO_PROSE.test(lines.replace(/^\n+/, '')) || /^\s*</.test(lines))
      .filter((lines) => hasOwnWords(lines))
      .map((lines) => leadingSentence(withoutMarkup(lines.replace(LIST, '')).replace(GREETING, ''), project))
      .slice(0, MOST_PARAGRAPHS)
      .find(mayDescribeProject);
    const description = sentence ?? descriptiveTitle(introduction, project);
    if (description) return { description, file: name };
  }
  return undefined;
}

/** The first sentence of a paragraph. If that only gives the background, it is the one that starts with the name. */
function leadingSentence(paragraph: string, project: string): string {
  const first = firstSentence(paragraph);
  if (!BACKGROUND.test(first) || first.toLowerCase().includes(project.toLowerCase())) return first;
  const start = paragraph.search(new RegExp(`(?<=[.!?] )${escapeRegExp(project)}\\b`, 'i'));
  return start < 0 ? first : firstSentence(paragraph.slice(start));
}

/** A title of many words says what the project is, as in "Tide Tables for Small Harbours". */
function descriptiveTitle(introduction: string, project: string): string | undefined {
  const heading = new RegExp(`^(?:# |## (?=${escapeRegExp(project)}\\b))(.*)`, 'im');
  const title = withoutMarkup(heading.exec(introduction)?.[1] ?? '').replace(GREETING, '');
  return title.split(' ').length >= LEAST_TITLE_WORDS && mayDescribeProject(title) ? title : undefined;
}

function mayDescribeProject(sentence: string): boolean {
  if (sentence === '') return false;
  if (sentence.length > LONGEST_TAGLINE && !SENTENCE.test(sentence)) return false;
  return ![ASIDE, OTHER_TOPIC, CAPTION, FRAGMENT, CODE_LINE].some((sign) => sign.test(sentence));
}

export function firstSentence(prose: string): string {
  return SENTENCE.exec(prose)?.[0] ?? prose;
}

/** Whether a paragraph has words outside its badges and links. */
function hasOwnWords(paragraph: string): boolean {
  const unlinked = withoutImages(paragraph).replace(
    /\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])|<a\b[\s\S]*?<\/a>|`[^`]*`_+/g,
    '',
  );
  return (withoutMarkup(unlinked.replace(LIST, '')).match(/(?<![\w/#.-])\p{L}{2,}/gu) ?? []).length >= LEAST_WORDS;
}
