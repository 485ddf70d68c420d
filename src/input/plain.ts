import { isList, isTable, type Path, setKey, textAt, type Value } from '../documents/value.js';
import type { Target } from '../rows/target.js';

/**
 * What the schema sees of an input: keys with `_`, trimmed texts, numbers and dates as typed, and no JSON null.
 * `onRepeat` is told of a key that a table has in both spellings.
 */
export function toPlain(input: Value, targets: readonly Target[], onRepeat: (table: Path, key: string) => void): Value {
  // An input may have thousands of people, so one path is kept up to date, and each key is spelt once.
  const path: (string | number)[] = [];
  const spellings = new Map<string, string>();

  const keyFor = (typed: string): string => {
    const usual = spellings.get(typed) ?? typed.replaceAll('-', '_');
    spellings.set(typed, usual);
    const isFilePath = path.length === 2 && path[1] === 'skip' && !targets.some(({ id }) => id === usual);
    return isFilePath ? typed : usual;
  };

  const convertAt = (step: string | number, value: Value): Value => {
    path.push(step);
    const plain = convert(value);
    path.pop();
    return plain;
  };

  const convert = (value: Value): Value => {
    const text = typeof value === 'string' ? value : textAt(value);
    if (text !== undefined) {
      const lines = text.includes('\r') ? text.replaceAll('\r\n', '\n') : text;
      // The white space around a pattern is part of it.
      return path[3] === 'pattern' ? lines : lines.trim();
    }
    if (isList(value)) return value.map((entry, index) => convertAt(index, entry));
    if (!isTable(value)) return value;
    const table: Record<string, Value> = {};
    for (const typed of Object.keys(value)) {
      const key = keyFor(typed);
      const child = value[typed] ?? null;
      if (Object.hasOwn(table, key)) onRepeat([...path], typed);
      else if (child !== null) setKey(table, key, convertAt(key, child));
    }
    return table;
  };

  return convert(input);
}
