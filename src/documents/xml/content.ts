import { groupBy } from '../../group-by.js';
import type { Outline } from '../outline.js';
import { setKey, type Value } from '../value.js';

/** The name and value of a child element. */
export interface NamedValue extends Outline {
  readonly key: string;
  readonly value: Value;
}

/**
 * The table for an element with children. A child becomes a list if it is repeated, or if the name of its parent is its
 * plural. So `<developers>` has the same shape with one `<developer>` as with two.
 */
export function tableOfChildren(
  parent: string,
  items: readonly NamedValue[],
): { value: Value; parts: ReadonlyMap<string, Outline> } {
  const value: Record<string, Value> = {};
  const parts = new Map<string, Outline>();
  for (const [key, group] of groupBy(items, (item) => item.key)) {
    const [first] = group;
    if (!first) continue;
    const isSingle = group.length === 1 && !isPluralOf(key, parent);
    setKey(value, key, isSingle ? first.value : group.map((item) => item.value));
    parts.set(key, isSingle ? first : { start: first.start, parts: new Map(group.entries()) });
  }
  return { value, parts };
}

function isPluralOf(singular: string, name: string): boolean {
  return name === `${singular}s` || (singular.endsWith('y') && name === `${singular.slice(0, -1)}ies`);
}
