import type { Addition, ListPatch, Patch, TablePatch } from '../diff.js';
import type { Value } from '../value.js';
import type { Range, Splice } from './source.js';

/** An item of the old text that stays, with the changes inside it. */
interface Kept {
  readonly origin: number;
  readonly splices: readonly Splice[];
}

export interface Fresh<Spot> {
  readonly origin?: undefined;
  /** Whether the new item belongs with the item after it, instead of the item before it. */
  readonly leads?: boolean | undefined;
  /** Whether a blank line separates it from its neighbours. By default it follows the other items. */
  readonly spaced?: boolean;
  /** Writes the item, with `\n` for line breaks. */
  print(spot: Spot): string;
}

/** One item that a container should have after an edit. The layout functions take a list of these. */
export type Entry<Spot> = Kept | Fresh<Spot>;

export function isKept<Spot>(entry: Entry<Spot>): entry is Kept {
  return entry.origin !== undefined;
}

/** The positions of the old items that stay. Items that move fill these positions, so the text between them stays. */
export function slotsOf(entries: readonly { readonly origin?: number | undefined }[]): number[] {
  return entries.flatMap(({ origin }) => origin ?? []).sort((a, b) => a - b);
}

/** Whether all `count` old items stay in their positions, and no item is added. */
export function keepsOrder(entries: readonly { readonly origin?: number | undefined }[], count: number): boolean {
  return entries.length === count && entries.every(({ origin }, index) => origin === index);
}

export function innerSplices<Spot>(entries: readonly Entry<Spot>[]): Splice[] {
  return entries.flatMap((entry) => (isKept(entry) ? entry.splices : []));
}

/** An item of the old text. It has no key if it is in a list. */
interface Keyed extends Range {
  readonly key?: string | undefined;
}

/** How a syntax changes an old item, and how it writes a new one next to `neighbour`. */
interface Writer<Item, Spot> {
  change(item: Item, patch: Patch): readonly Splice[];
  print(key: string | undefined, value: Value, neighbour: Item | undefined, spot: Spot): string;
}

/**
 * Turns a patch into entries, for a container with one key or list entry per item. If a key is repeated, the last one
 * is changed.
 */
export function entriesOf<Item extends Keyed, Spot>(
  items: readonly Item[],
  patch: TablePatch | ListPatch,
  writer: Writer<Item, Spot>,
): Entry<Spot>[] {
  const keep = (origin: number, change: Patch | undefined): Kept => {
    const item = items[origin];
    return { origin, splices: item && change ? writer.change(item, change) : [] };
  };
  if (patch.kind === 'list') {
    let near = 0;
    return patch.entries.map(({ origin, patch: change, value }): Entry<Spot> => {
      near = origin ?? near;
      const neighbour = items[near];
      if (origin !== undefined) return keep(origin, change);
      return { print: (spot: Spot): string => writer.print(undefined, value, neighbour, spot) };
    });
  }
  const last = new Map(items.map((item) => [item.key, item]));
  return insertAmong(
    items,
    patch.added,
    (item, origin): Entry<Spot>[] => {
      const key = item.key ?? '';
      return patch.removed.has(key) ? [] : [keep(origin, last.get(key) === item ? patch.changed.get(key) : undefined)];
    },
    ({ key, value, leads }, neighbour) => [
      { leads, print: (spot: Spot): string => writer.print(key, value, neighbour, spot) },
    ],
  );
}

/** Inserts new keys among the old items. Several old items may have the same key. */
export function insertAmong<Item extends Keyed, Result>(
  items: readonly Item[],
  added: readonly Addition[],
  keep: (item: Item, index: number) => Result[],
  add: (addition: Addition, neighbour: Item | undefined) => Result[],
): Result[] {
  const lastAt = new Map(items.map(({ key }, index) => [key, index]));
  const firstAt = new Map(items.map(({ key }, index) => [key, index] as const).reverse());
  const old = items.map((item, index) => ({ rank: index, results: keep(item, index) }));
  const fresh = added.map((addition) => {
    const index = addition.anchor === undefined ? undefined : (addition.leads ? firstAt : lastAt).get(addition.anchor);
    if (index === undefined) return { rank: items.length, results: add({ ...addition, leads: false }, items.at(-1)) };
    return { rank: index + (addition.leads ? -0.25 : 0.25), results: add(addition, items[index]) };
  });
  return [...old, ...fresh].sort((a, b) => a.rank - b.rank).flatMap(({ results }) => results);
}
