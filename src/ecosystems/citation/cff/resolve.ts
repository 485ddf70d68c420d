import { fail } from '../../../diagnostics/diagnostic.js';
import { Indirect, isList, isTable, listAt, type Table, tableAt, type Value } from '../../../documents/value.js';

// These functions resolve YAML's aliases and merge keys: https://yaml.org/type/merge.html

/** Nested aliases can expand to more values than fit into memory, so their number is limited. */
const MOST_VALUES = 1_000_000;

export type Alias = Indirect & { readonly target: Value };

export function isAlias(value: Value | undefined): value is Alias {
  return value instanceof Indirect && value.target !== undefined;
}

function targetOf(value: Value): Value {
  return isAlias(value) ? value.target : value;
}

/**
 * Resolves one level of a value. An alias becomes the value of its anchor, and a table gets the keys that `<<` merges
 * in.
 */
export function resolved(value: Value): Value {
  const target = targetOf(value);
  return isTable(target) && target['<<'] !== undefined ? withMerged(target, new Set()) : target;
}

function withMerged(table: Table, seen: Set<Table>): Table {
  if (seen.has(table)) return {};
  seen.add(table);
  const { '<<': merged, ...own } = table;
  const sources = listAt(targetOf(merged ?? null)).map((source) => withMerged(tableAt(targetOf(source)), seen));
  // The keys of the table itself have priority, and then those of the earlier source.
  return Object.assign({}, ...sources.toReversed(), own);
}

/** Replaces the chosen aliases in `value` by their values. A part without any of them stays the same object. */
export function withAliasesExpanded(value: Value, isChosen: (alias: Alias) => boolean = () => true): Value {
  let count = 0;
  const expand = (part: Value): Value => {
    if (++count > MOST_VALUES) {
      fail(
        'too-large',
        'The aliases in CITATION.cff stand for too many values.',
        'Write the cited works without aliases.',
      );
    }
    if (isAlias(part)) return isChosen(part) ? expand(part.target) : part;
    if (isList(part)) {
      const entries = part.map(expand);
      return entries.some((entry, index) => entry !== part[index]) ? entries : part;
    }
    if (!isTable(part)) return part;
    const isMerging = listAt(part['<<']).some((source) => isAlias(source) && isChosen(source));
    const table = isMerging ? tableAt(resolved(part)) : part;
    const entries = Object.entries(table).map(([key, child]) => [key, expand(child)] as const);
    return entries.some(([key, child]) => child !== table[key]) ? Object.fromEntries(entries) : table;
  };
  return expand(value);
}
