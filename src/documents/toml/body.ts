import type { Addition, Patch } from '../diff.js';
import { arrangeBrackets, hasEmptyBrackets, insideOf, type Spot } from '../layout/brackets.js';
import { type Entry, entriesOf } from '../layout/entries.js';
import { arrangeLines, blocksOf } from '../layout/lines.js';
import type { Range, Source, Splice } from '../layout/source.js';
import { isTable, type Value } from '../value.js';
import { printInline, printKey, printString, printValue, type TomlStyle } from './print.js';
import type { Pair, Section, TomlNode } from './read.js';
import { alignedEquals, styleOf } from './style.js';

interface NewPair {
  /** The dotted key. Its first `shared` parts are copied from the text of `model`. */
  readonly path: readonly string[];
  readonly shared: number;
  readonly value: Value;
  readonly model: Pair | undefined;
  readonly leads: boolean;
  /** A number that sorts it among the old pairs. */
  readonly rank: number;
}

/**
 * Collects the changes to the pairs under one header, or in one inline table. With dotted keys, these pairs may belong
 * to several tables.
 */
export class Body {
  readonly style: TomlStyle;
  private readonly indexes: ReadonlyMap<Pair | undefined, number>;
  private readonly changes = new Map<Pair, readonly Splice[]>();
  private readonly removed = new Set<Pair>();
  private readonly added: NewPair[] = [];

  constructor(
    private readonly source: Source,
    private readonly holder: TomlNode,
    outer: TomlStyle,
  ) {
    this.indexes = new Map(this.pairs.map((pair, index) => [pair, index]));
    this.style = styleOf(source, holder.kind === 'inline' ? [holder] : this.pairs.map(({ node }) => node), outer);
  }

  private get pairs(): readonly Pair[] {
    return this.holder.body ?? [];
  }

  /** Changes the value of a pair. `changeTable` is called for a table in braces. */
  change(pair: Pair, patch: Patch, changeTable: TableChanger): void {
    const context = { source: this.source, style: this.style, changeTable };
    this.changes.set(pair, changeInline(pair.node, patch, this.holder.kind !== 'inline', context));
  }

  remove(node: TomlNode): void {
    for (const pair of node.pairs) this.removed.add(pair);
  }

  /** Adds a key to `table`. `prefix` is the dotted key of that table in this body. */
  add(
    table: TomlNode,
    prefix: readonly string[],
    { key, value, parts, isDotted, anchor, leads = false }: Addition,
  ): void {
    const beside = anchor === undefined ? undefined : table.parts?.get(anchor)?.pairs.at(leads ? 0 : -1);
    const model = beside ?? (prefix.length > 0 ? table.pairs : this.pairs).at(-1);
    const stepAside = leads ? -0.25 : 0.25;
    const rank = (this.indexes.get(model) ?? 0) + (beside ? stepAside : 0.5);
    const place = { model, rank, leads: leads && beside !== undefined, shared: prefix.length };
    const push = (path: readonly string[], addition: Pick<Addition, 'value' | 'parts'>): void => {
      if (!addition.parts || (prefix.length === 0 && !isDotted))
        this.added.push({ ...place, path, value: addition.value });
      else for (const part of addition.parts) push([...path, part.key], part);
    };
    push([...prefix, key], { value, parts });
  }

  inSection({ header }: Section): Splice[] {
    const { source, pairs } = this;
    const floor = header.end > 0 ? source.nextLine(header.start) : 0;
    const entries = this.entries((pair): string => {
      const indent = source.indent((pair.model ?? header).start);
      const key = indent + this.keyOf(pair);
      const head = key + alignedEquals(source, pairs, this.indexes.get(pair.model) ?? 0, key.length);
      return head + printValue(pair.value, this.style, indent, head.length);
    });
    return arrangeLines(source, blocksOf(source, pairs, floor), entries, floor);
  }

  inBraces(): Splice[] {
    const { style } = this;
    const entries = this.entries((pair) => this.keyOf(pair) + style.equals + printInline(pair.value, style));
    return arrange(this.source, this.holder, this.pairs, entries, style);
  }

  private entries(print: (pair: NewPair) => string): Entry<unknown>[] {
    const kept = this.pairs.flatMap((pair, origin) =>
      this.removed.has(pair) ? [] : { rank: origin, origin, splices: this.changes.get(pair) ?? [] },
    );
    const fresh = this.added.map((pair) => ({ rank: pair.rank, leads: pair.leads, print: (): string => print(pair) }));
    return [...kept, ...fresh].sort((a, b) => a.rank - b.rank);
  }

  private keyOf({ path, shared, model }: NewPair): string {
    const prefix = model ? this.source.slice(model.start, model.keys[shared]?.start ?? model.start) : '';
    return prefix + printKey(path.slice(shared), this.style);
  }
}

type TableChanger = (node: TomlNode, patch: Patch & { kind: 'table' }, style: TomlStyle) => Splice[];

interface Context {
  readonly source: Source;
  readonly style: TomlStyle;
  readonly changeTable: TableChanger;
}

/** Changes a value after an equals sign or in an array. It may spread over new lines only if `ownsLine` is true. */
function changeInline(node: TomlNode, patch: Patch, ownsLine: boolean, context: Context): Splice[] {
  const { source } = context;
  const style = styleOf(source, [node], context.style);
  if (patch.kind === 'replace' || (node.parts?.size === 0 && hasEmptyBrackets(source, node))) {
    return [source.replace(node, replacement(node, patch.value, ownsLine, { ...context, style }))];
  }
  if (patch.kind === 'table') return context.changeTable(node, patch, style);
  const items = [...(node.parts?.values() ?? [])];
  const entries = entriesOf(items, patch, {
    change: (item: TomlNode, part: Patch): Splice[] => changeInline(item, part, false, { ...context, style }),
    print: (_key: unknown, value: Value, neighbour: TomlNode | undefined): string =>
      printInline(value, neighbour && isTable(value) ? styleOf(source, [neighbour], style) : style),
  });
  return arrange(source, node, items, entries, style);
}

function replacement(node: TomlNode, value: Value, ownsLine: boolean, { source, style }: Context): string {
  if (typeof value === 'string' && typeof node.value === 'string') {
    return printString(value, source.match(/(?:"""|''')(?:\r?\n)?|./y, node.start));
  }
  if (!ownsLine) return printInline(value, style);
  return printValue(value, style, source.indent(node.start), source.column(node.start));
}

function arrange(
  source: Source,
  node: TomlNode,
  items: readonly Range[],
  entries: readonly Entry<Spot>[],
  { space, unit, lastComma }: TomlStyle,
): Splice[] {
  const isListEntry = (): boolean => !isTable(node.value);
  const inside = insideOf(node);
  const endsWithComma = isListEntry() && lastComma !== '';
  return arrangeBrackets(
    source,
    { inside, items, comma: ',', comment: /#[^\r\n]*/g, space, unit, endsWithComma, isListEntry },
    entries,
  );
}
