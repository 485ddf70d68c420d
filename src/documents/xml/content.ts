import { groupBy } from '../../group-by.js';
import type { Outline } from '../outline.js';
import type { Value } from '../value.js';
import { setKey } from '../value.js';

/** An element, as its parent sees it. */
export interface NamedValue extends Outline {
  readonly key: string;
  readonly value: Value;
}

/**
 * The table of an element that has children. A child is a list if it is repeated or if its parent
 * is named for several of it, so that `<developers>` has the same shape for one developer as for two.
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
