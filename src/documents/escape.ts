/** Escapes one UTF-16 code unit as `\uXXXX`, which JSON, TOML and YAML all understand. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Characters that are invisible, or that some parser rejects or reads as a line break. Tab and newline are allowed. */
export const UNPRINTABLE = /[^\t\n -~\u00a0-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/u;

/** Writes a string in double quotes. It uses only escapes that TOML 1.0 and every YAML parser know. */
export function doubleQuoted(text: string): string {
  const quoted = JSON.stringify(text);
  return UNPRINTABLE.test(quoted) ? quoted.replace(new RegExp(UNPRINTABLE, 'gu'), unicodeEscape) : quoted;
}

/** Escapes a text for use between the tags of XML or HTML. */
export function escapeMarkup(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** The offset of the first double quote after `start` that is not escaped by a backslash, or -1. */
export function closingQuote(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let first = quote;
    while (text[first - 1] === '\\') first--;
    if ((quote - first) % 2 === 0) return quote;
  }
  return -1;
}
