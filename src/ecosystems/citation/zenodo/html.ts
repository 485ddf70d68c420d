import { escapeMarkup } from '../../../documents/escape.js';
import { oneLine } from '../../../model/text.js';

// Zenodo shows a description as HTML.

const BLOCK_TAG = /<\/?(?:p|div|h[1-6]|ul|ol|li|pre|blockquote|table|tr)(?:\s[^<>]*)?>/gi;
const INLINE_TAG = /<\/?(?:a|abbr|b|code|em|i|span|strike|strong|sub|sup|u|tbody|thead|td|th)(?:\s[^<>]*)?>/gi;
const SIGNS: Readonly<Record<string, string>> = {
  ...{ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', ndash: '–', mdash: '—', hellip: '…' },
  ...{ lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', copy: '©', reg: '®', deg: '°', szlig: 'ß', oslash: 'ø' },
};
/** The combining accents of entities. For example, `&eacute;` is an `e` with `acute`. */
const ACCENTS: Readonly<Record<string, string>> = {
  ...{ grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303' },
  ...{ uml: '\u0308', ring: '\u030a', cedil: '\u0327' },
};

export function toHtml(text: string): string {
  const escaped = escapeMarkup(text);
  const paragraphs = paragraphsOf(escaped);
  return paragraphs.length > 1 ? paragraphs.map((paragraph) => `<p>${paragraph}</p>`).join('') : escaped;
}

/** Converts HTML to the words and paragraphs that a reader sees. */
export function fromHtml(html: string): string {
  const text = html
    .replace(BLOCK_TAG, '\n\n')
    .replace(/<br\s*\/?>/gi, '\n')
    .replace(INLINE_TAG, '')
    .replace(/&(#?\w+);/g, (reference, name) => characterOf(name) ?? reference);
  return paragraphsOf(text).join('\n\n');
}

function paragraphsOf(text: string): string[] {
  return text
    .split(/\n\s*\n/)
    .map(oneLine)
    .filter(Boolean);
}

function characterOf(name: string): string | undefined {
  if (name.startsWith('#')) {
    const code = Number(`0${name.slice(1)}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
  }
  if (Object.hasOwn(SIGNS, name)) return SIGNS[name];
  const accent = name.slice(1);
  return Object.hasOwn(ACCENTS, accent) ? (name.charAt(0) + ACCENTS[accent]).normalize() : undefined;
}
