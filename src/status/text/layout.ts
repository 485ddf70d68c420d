/** How the status is shown. A text must have no control characters when it is painted. */
export interface Style {
  readonly paint: Readonly<Record<'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan', (text: string) => string>>;
  /** Whether long lists are shown whole. */
  readonly showsAll: boolean;
}

export const WIDTH = 80;

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3ffff}]/gu;

/** The number of columns that a text takes up in a terminal. */
export function widthOf(text: string): number {
  return [...text.replace(/\p{M}/gu, '').replace(WIDE, '..')].length;
}

export function padded(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}

/** The width of a column for these paths. It leaves at least half of the line for what follows. */
export function columnFor(paths: readonly string[]): number {
  return Math.min(
    WIDTH / 2 - 2,
    paths.reduce((most, path) => Math.max(most, widthOf(path)), 0),
  );
}

/** A path in a column of this width. A long one loses its start. */
export function inColumn(path: string, width: number): string {
  return padded(cut(path, width, 'end'), width);
}

/** Shortens a text to `width`. It keeps the start or, as for a path, the end. */
export function cut(text: string, width: number, keeps: 'start' | 'end' = 'start'): string {
  if (widthOf(text) <= width) return text;
  const signs = keeps === 'start' ? [...text].slice(0, width) : [...text].slice(-width);
  while (widthOf(signs.join('')) > width - 1) signs.splice(keeps === 'start' ? -1 : 0, 1);
  return keeps === 'start' ? `${signs.join('')}…` : `…${signs.join('')}`;
}

/** The lines of the first few items, and a line that counts the rest. */
export function firstFew<Item>(
  items: readonly Item[],
  most: number,
  { paint, showsAll }: Style,
  linesOf: (item: Item) => string[],
): string[] {
  const shown = showsAll || items.length <= most + 1 ? items : items.slice(0, most);
  const rest = items.length - shown.length;
  return [...shown.flatMap(linesOf), ...(rest > 0 ? [paint.dim(`  … and ${rest} more; -v shows all`)] : [])];
}
