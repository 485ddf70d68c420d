// What to write instead of a line that is not TOML. Most such lines come from a habit of Python, YAML or JSON.

import { printTomlValue } from './print.js';

type IsToml = (text: string) => boolean;

const PAIR = /^\s*(?<key>[\w.-]+(?: [\w.-]+)?)\s*[=:]\s*(?<value>.*?)(?:\s+#[^"']*)?\s*$/;

/** A longer line would make a remedy that nobody reads. */
const LONGEST_LINE = 200;

/**
 * Says how to mend the `line` at which the parser has found `cause`. Returns nothing if the mistake is not a common
 * one.
 */
export function remedyFor(cause: string, line: string, isToml: IsToml): string | undefined {
  if (line.length > LONGEST_LINE) return undefined;
  if (cause === 'This key is defined twice') {
    const header = /^\s*(\[[^[\]]+\])/.exec(line)?.[1];
    return header
      ? `Join the two tables. For a list of tables, write \`[${header}]\` above each of them.`
      : 'Remove one of the two. If a new entry of a list starts here, repeat its `[[…]]` line above it.';
  }
  if (cause === 'A string is not closed') {
    return 'Close the quotes on this line. A text of several lines goes between """ and """.';
  }
  if (/^\s*(?:\/\/|;)/.test(line)) return 'Start a comment with #.';
  const remedy = remedyForPair(line, isToml);
  return remedy ?? (cause === 'A comma is expected' ? 'Put a comma between the entries.' : undefined);
}

function remedyForPair(line: string, isToml: IsToml): string | undefined {
  const { key, value } = PAIR.exec(line)?.groups ?? {};
  // A line that is right by itself is wrong because of an earlier one.
  if (!key || !value || isToml(line)) return undefined;
  if (/^(?:None|null|~)$/.test(value)) return 'Remove the line, because TOML has no value for nothing.';

  const pairWith = (text: string): string => `${key.replace(' ', '-')} = ${text}`;
  const corrected = correctionsOf(value).map(pairWith).find(isToml);
  if (corrected) return `Write \`${corrected}\`.`;
  const text = /^(["'])(.*)\1$/.exec(value)?.[2] ?? (/^[[{"']/.test(value) ? undefined : value);
  return text && `Put the text in quotes: \`${pairWith(printTomlValue(text))}\`.`;
}

/** What the writer of a value may have meant, with the smallest change first. */
function correctionsOf(value: string): string[] {
  const words = /^\[([^[\]{}"']+)\]$/.exec(value)?.[1]?.split(',');
  return [
    value,
    value.replace(/^(?:yes|Yes|True|TRUE)$/, 'true').replace(/^(?:no|No|False|FALSE)$/, 'false'),
    value.replace(/[,;]$/, ''),
    // An inline table in the style of Python: {"author": True}
    value
      .replace(/(?<=[{,]\s*)["']?([\w-]+)["']?\s*:/g, '$1 =')
      .replace(/(?<==\s*)(?:True|False)\b/g, (word) => word.toLowerCase()),
    ...(/^["']/.test(value) ? [`[${value}]`] : []),
    ...(words ? [printTomlValue(words.map((word) => word.trim()).filter(Boolean))] : []),
  ];
}
