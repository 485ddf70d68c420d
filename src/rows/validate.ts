import { Indirect, isList, isTable, type Path, tableAt, type Value, valueAt } from '../documents/value.js';
import type { Problem } from './target.js';

/** A demand on a value: what it must be, in words, and the test for that. */
export interface Demand {
  readonly must: string;
  holds(value: Value): boolean;
  readonly required?: boolean;
}

export function textThat(must: string, test: (text: string) => boolean): Demand {
  return { must, holds: (value: Value): boolean => typeof value === 'string' && test(value) };
}

export function listThat(must: string, test: (entry: Value) => boolean): Demand {
  return { must, holds: (value: Value): boolean => isList(value) && value.every(test) };
}

export function required(demand: Demand): Demand {
  return { required: true, ...demand };
}

export const TEXT: Demand = textThat('a text', () => true);
export const TEXTS: Demand = listThat('a list of texts', (entry) => typeof entry === 'string');
export const TABLE: Demand = { must: 'a table', holds: isTable };

/** Tests the keys of the table at `parent`. An alias always passes, because its value is not known here. */
export function unmet(data: Value, parent: Path, demands: Readonly<Record<string, Demand>>): Problem[] {
  const problems: Problem[] = [];
  const table = tableAt(data, parent);
  for (const key in demands) {
    const complaint = complaintOf(demands[key], valueAt(table, [key]));
    if (complaint) problems.push({ path: [...parent, key], message: `\`${key}\` ${complaint}.` });
  }
  return problems;
}

function complaintOf(demand: Demand | undefined, value: Value | undefined): string | undefined {
  if (value === undefined) return demand?.required ? 'is missing' : undefined;
  return !demand || value instanceof Indirect || demand.holds(value) ? undefined : `must be ${demand.must}`;
}
