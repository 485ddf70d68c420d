import { Indirect, isList, isTable, type Path, tableAt, type Value, valueAt } from '../documents/value.js';
import type { Problem } from './target.js';

/** The rule for one key of a target. `must` ends the sentence "It must be …", and `holds` tests a value. */
export interface KeyRule {
  readonly must: string;
  holds(value: Value): boolean;
  readonly required?: boolean;
}

export function textThat(must: string, test: (text: string) => boolean): KeyRule {
  return { must, holds: (value: Value): boolean => typeof value === 'string' && test(value) };
}

export function listThat(must: string, test: (entry: Value) => boolean): KeyRule {
  return { must, holds: (value: Value): boolean => isList(value) && value.every(test) };
}

export function required(rule: KeyRule): KeyRule {
  return { required: true, ...rule };
}

export const TEXT: KeyRule = textThat('a text', () => true);
export const TEXTS: KeyRule = listThat('a list of texts', (entry) => typeof entry === 'string');
export const TABLE: KeyRule = { must: 'a table', holds: isTable };

/** Tests the keys of the table at `parent`. An alias always passes, because its value is not known here. */
export function checkKeys(data: Value, parent: Path, rules: Readonly<Record<string, KeyRule>>): Problem[] {
  const problems: Problem[] = [];
  const table = tableAt(data, parent);
  for (const key in rules) {
    const complaint = complaintOf(rules[key], valueAt(table, [key]));
    if (complaint) problems.push({ path: [...parent, key], message: `\`${key}\` ${complaint}.` });
  }
  return problems;
}

function complaintOf(rule: KeyRule | undefined, value: Value | undefined): string | undefined {
  if (value === undefined) return rule?.required ? 'is missing' : undefined;
  return !rule || value instanceof Indirect || rule.holds(value) ? undefined : `must be ${rule.must}`;
}
