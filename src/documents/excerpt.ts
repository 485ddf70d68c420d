import { groupBy } from '../group-by.js';
import type { Edit } from './document.js';
import type { Range, Splice } from './layout/source.js';
import type { Outline } from './outline.js';
import { isList, isTable, type Value, valueAt } from './value.js';

/**
 * A document without those entries of its long lists and tables that are far from any edit. It is a valid document
 * itself, so the full parser and the editor can work on it quickly, however large a lock file is.
 */
export interface Excerpt {
  readonly text: string;
  /** The data that the text should have. If the full parser reads other data, the excerpt cannot be used. */
  readonly data: Value;
  /** The edits, with the list indexes of the excerpt. */
  readonly edits: readonly Edit[];
  /** The ranges of the whole text that are left out, in order. */
  readonly cuts: readonly Range[];
}

/** A list or table with fewer entries than this is not shortened. */
const LONG = 100;
/** This many entries at the start are kept, because an editor learns the style of a file from them. */
const SAMPLE = 30;

type Step = string | number;
type MovableEdit = Edit & { readonly path: Step[] };

/** Returns `undefined` if there is nothing to leave out. */
export function excerptOf(
  text: string,
  whole: Value,
  outline: () => Outline,
  wanted: readonly Edit[],
): Excerpt | undefined {
  const cuts: Range[] = [];
  const edits = wanted.map((edit) => ({ ...edit, path: [...edit.path] }));
  const data = shorten(whole, outline, edits, 0, cuts);
  cuts.sort((a, b) => a.start - b.start);
  const isOrderly = cuts.every(({ start, end }, index) => (cuts[index - 1]?.end ?? 0) < start && start < end);
  if (cuts.length === 0 || !isOrderly) return undefined;
  const kept = [...cuts, { start: text.length }].map(({ start }, index) => text.slice(cuts[index - 1]?.end, start));
  return { text: kept.join(''), data, edits, cuts };
}

/** Moves the splices of an excerpt to their offsets in the whole text. Returns `undefined` if one depends on a cut. */
export function inWholeText({ cuts }: Excerpt, splices: readonly Splice[]): Splice[] | undefined {
  const moved: Splice[] = [];
  let passed = 0;
  let shift = 0;
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start)) {
    for (let cut = cuts[passed]; cut && cut.start < start + shift; cut = cuts[++passed]) shift += cut.end - cut.start;
    const reachesCut = end + shift >= (cuts[passed]?.start ?? Number.POSITIVE_INFINITY);
    // Only the whole file shows whether it escapes characters outside ASCII.
    if (reachesCut || /\\u|[\u0080-\uffff]/.test(text)) return undefined;
    moved.push({ start: start + shift, end: end + shift, text });
  }
  return moved;
}

/**
 * Returns the value without the entries that can be left out. It adds their ranges to `cuts`, and corrects the list
 * indexes in the paths of `edits`.
 */
function shorten(
  value: Value,
  outline: () => Outline | undefined,
  edits: readonly MovableEdit[],
  depth: number,
  cuts: Range[],
): Value {
  if (!(isList(value) || isTable(value)) || edits.some(({ path }) => path.length === depth)) return value;
  const byStep = groupBy(edits, ({ path }) => path[depth] ?? '');
  // If an entry is added or removed, nothing is left out, because its place depends on all the others.
  const keepsEntries = edits.every(({ path, value: wanted }) => {
    const isRemoval = wanted === undefined && path.length === depth + 1;
    return !isRemoval && valueAt(value, path.slice(depth, depth + 1)) !== undefined;
  });
  const all: Step[] = isList(value) ? [...value.keys()] : Object.keys(value);
  const steps = keepsEntries && all.length > LONG ? cutEntries(outline()?.parts ?? new Map(), byStep, cuts) : all;
  const entries = steps.map((step, index): [Step, Value] => {
    const inside = byStep.get(step) ?? [];
    if (isList(value)) for (const { path } of inside) path[depth] = index;
    return [step, shorten(valueAt(value, [step]) ?? null, () => outline()?.parts?.get(step), inside, depth + 1, cuts)];
  });
  return isList(value) ? entries.map(([, entry]) => entry) : Object.fromEntries(entries);
}

/** Returns the entries that stay: the first ones, the last one, and those that are `touched` with their neighbours. */
function cutEntries(
  parts: ReadonlyMap<Step, Outline>,
  touched: ReadonlyMap<Step | undefined, unknown>,
  cuts: Range[],
): Step[] {
  const steps = [...parts.keys()];
  const startOf = (step: Step): number => parts.get(step)?.keyStart ?? parts.get(step)?.start ?? 0;
  let cutStart: number | undefined;
  return steps.filter((step, index) => {
    const isNear = touched.has(steps[index - 1]) || touched.has(step) || touched.has(steps[index + 1]);
    const stays = isNear || index < SAMPLE || index === steps.length - 1;
    // A cut goes from the start of one entry to the start of another, so that the text around it still fits together.
    if (stays && cutStart !== undefined) cuts.push({ start: cutStart, end: startOf(step) });
    cutStart = stays ? undefined : (cutStart ?? startOf(step));
    return stays;
  });
}
