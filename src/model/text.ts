/** Joins the lines of a text with spaces. */
export function oneLine(text: string): string {
  return text
    .split(/[\n\r\v\f\u0085\u2028\u2029]/)
    .map((line) => line.trim())
    .filter(Boolean)
    .join(' ');
}

export function withoutEnding(text: string, ending: string): string {
  return text.endsWith(ending) ? text.slice(0, -ending.length) : text;
}

/** Whether two texts have the same words in the same paragraphs. Line breaks within a paragraph are ignored. */
export function sameProse(a: string, b: string): boolean {
  const key = (text: string): string =>
    text
      .trim()
      .split(/\n\s*\n/)
      .map(oneLine)
      .join('\n')
      .normalize();
  return a === b || key(a) === key(b);
}

/** Whether `text` is a valid date in the form YYYY-MM-DD. */
export function isDate(text: string): boolean {
  const day = new Date(`${text}T00:00:00Z`);
  return /^\d{4}-\d\d-\d\d$/.test(text) && !Number.isNaN(day.getTime()) && day.toISOString().startsWith(text);
}

/** Quotes a user's value for a message. The result has one line, and a long value is shortened. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);
}

/** A number with its noun, such as `1 file` or `2 files`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Escapes a text, so that a regular expression matches it literally. */
export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/** Joins items as in `a, b and c`. */
export function inWords(items: readonly string[], conjunction = 'and'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}` : items.join('');
}

/** The runs of letters and digits in a text. */
export function plainWords(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The first `most` items, and a last one that counts the others. A single further item is shown instead of counted. */
export function shortened<Item>(
  items: readonly Item[],
  most: number,
  counting: (more: number) => Item,
): readonly Item[] {
  return items.length <= most + 1 ? items : [...items.slice(0, most), counting(items.length - most)];
}
