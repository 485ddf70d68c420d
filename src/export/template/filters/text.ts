import { joinTexts } from '../budget.js';
import { percentFormat, printSafeJson, show } from '../print.js';
import { capitalize, onText, STRING_METHODS, splitLines } from '../strings.js';
import { builtin, type Callable, isTruthy, numberOf, type Value } from '../values.js';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&#34;',
  "'": '&#39;',
};

const escapeHtml = onText([], (text) => text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character));

export const TEXT_FILTERS: Readonly<Record<string, Callable>> = {
  upper: STRING_METHODS.upper,
  lower: STRING_METHODS.lower,
  capitalize: STRING_METHODS.capitalize,
  center: STRING_METHODS.center,
  replace: STRING_METHODS.replace,
  trim: STRING_METHODS.strip,
  // Unlike the method, the filter starts no new word at an apostrophe or a digit.
  title: onText([], (text) => text.replace(/[^-\s({[<]+/g, capitalize)),
  string: onText([], (text) => text),
  safe: onText([], (text) => text),
  escape: escapeHtml,
  e: escapeHtml,
  urlencode: builtin(['value'], urlEncode),
  wordcount: onText([], (text) => text.match(/[\p{L}\p{N}_]+/gu)?.length ?? 0),
  indent: onText(['width', 'first', 'blank'], indent),
  truncate: onText(['length', 'killwords', 'end', 'leeway'], truncate),
  wordwrap: onText(['width', 'break_long_words', 'wrapstring'], (text, width = 79, breaksWords = true, separator) =>
    joinTexts(
      splitLines(text).flatMap((line) => wrap(line, Math.max(1, numberOf(width)), isTruthy(breaksWords))),
      show(separator ?? '\n'),
      show,
    ),
  ),
  tojson: builtin(['value', 'indent'], (value, width = null) =>
    printSafeJson(value, width === null ? undefined : indentation(width)),
  ),
  format: ([text, ...values]: readonly Value[], named: ReadonlyMap<string, Value>): Value =>
    percentFormat(show(text), named.size > 0 ? new Map(named) : values),
};

function indentation(width: Value): string {
  return typeof width === 'string' ? width : ' '.repeat(numberOf(width));
}

function indent(text: string, width: Value = 4, first: Value = false, blank: Value = false): string {
  const isIndented = (line: string, index: number): boolean =>
    index === 0 ? isTruthy(first) : line !== '' || isTruthy(blank);
  return joinTexts(splitLines(`${text}\n`), '\n', (line, index) =>
    isIndented(line, index) ? indentation(width) + line : line,
  );
}

function truncate(
  text: string,
  length: Value = 255,
  cutsWords: Value = false,
  end: Value = '...',
  leeway: Value = 5,
): string {
  const characters = [...text];
  if (characters.length <= numberOf(length) + numberOf(leeway)) return text;
  const kept = characters.slice(0, numberOf(length) - [...show(end)].length).join('');
  return (isTruthy(cutsWords) ? kept : kept.replace(/ [^ ]*$/, '')) + show(end);
}

/** Lines break at spaces, and at a hyphen between words of two letters or more. */
function wrap(paragraph: string, width: number, breaksWords: boolean): string[] {
  const lines: string[] = [];
  let line = '';
  const startLine = (): void => {
    if (line.trim() !== '') lines.push(line.trimEnd());
    line = '';
  };
  for (let chunk of paragraph.split(/([ \t]+)|(?<=\p{L}{2}-|\p{L}-\p{L}-)(?=\p{L}-?\p{L})/u).filter(Boolean)) {
    while (breaksWords && chunk.length > width) {
      const room = Math.max(0, width - line.length);
      line += chunk.slice(0, room);
      chunk = chunk.slice(room);
      startLine();
    }
    if (line.length + chunk.length > width) startLine();
    if (line !== '' || lines.length === 0 || chunk.trim() !== '') line += chunk;
  }
  startLine();
  return lines.length > 0 ? lines : [''];
}

function urlEncode(value: Value): string {
  const encode = (part: Value): string =>
    Buffer.from(show(part))
      .toString('latin1')
      .replace(/[^\w.~-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
  if (!(value instanceof Map)) return encode(value).replaceAll('%2F', '/');
  const query = [...value].map((pair) => pair.map(encode).join('='));
  return query.join('&').replaceAll('%20', '+');
}
