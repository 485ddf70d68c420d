import { isList, isTable, type Path, setKey, textAt, type Value } from '../documents/value.js';
import { memoized } from '../memoized.js';
import { underscored } from '../model/project.js';
import type { Target } from '../rows/target.js';

/**
 * Prepares an input for the schema. Keys get `_` for `-`, texts are trimmed, numbers and dates become the text that was
 * typed, and JSON's null is left out. `onRepeat` is called for a key that a table has both with `-` and with `_`.
 */
export function normaliseInput(
  input: Value,
  targets: readonly Target[],
  onRepeat: (table: Path, key: string) => void,
): Value {
  // An input may have thousands of people, so we update one path instead of copying it for each value.
  const path: (string | number)[] = [];

  const keyFor = (typed: string): string => {
    const usual = withUnderscores(typed);
    const isFilePath = path.length === 2 && path[1] === 'skip' && !targets.some(({ id }) => id === usual);
    return isFilePath ? typed : usual;
  };

  const convertAt = (value: Value, step: string | number): Value => {
    const text = typeof value === 'string' ? value : textAt(value);
    // The white space around a pattern is part of it.
    if (text !== undefined) return plainText(text, (path.length === 3 ? step : path[3]) === 'pattern');
    if (typeof value !== 'object') return value;
    path.push(step);
    const plain = convertParts(value);
    path.pop();
    return plain;
  };

  const convertParts = (value: Value): Value => {
    if (isList(value)) return value.map(convertAt);
    if (!isTable(value)) return value;
    const table: Record<string, Value> = {};
    for (const typed in value) {
      const key = keyFor(typed);
      const child = value[typed] ?? null;
      if (Object.hasOwn(table, key)) onRepeat([...path], typed);
      else if (child !== null) setKey(table, key, convertAt(child, key));
    }
    return table;
  };

  return convertParts(input);
}

function plainText(text: string, keepsSpace: boolean): string {
  const lines = text.includes('\r') ? text.replaceAll('\r\n', '\n') : text;
  return keepsSpace ? lines : lines.trim();
}

/** Reusing the string is much faster than building the same key again for each person. */
const withUnderscores = memoized(underscored);
