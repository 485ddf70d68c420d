/** One UTF-16 unit, as JSON, TOML and YAML all escape it. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Characters that some reader refuses or takes for a line break, and that no person could see. Not tab or newline. */
export const UNPRINTABLE = /[^\t\n -~\u00a0-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/u;

/** A string in double quotes, in the escapes that TOML 1.0 and every YAML reader know. */
export function doubleQuoted(text: string): string {
  const quoted = JSON.stringify(text);
  return UNPRINTABLE.test(quoted) ? quoted.replace(new RegExp(UNPRINTABLE, 'gu'), unicodeEscape) : quoted;
}

/** Text between the tags of XML or HTML. */
export function escapeMarkup(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** The first double quote behind `start` that no backslash escapes, or -1. */
export function closingQuote(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let first = quote;
    while (text[first - 1] === '\\') first--;
    if ((quote - first) % 2 === 0) return quote;
  }
  return -1;
}
