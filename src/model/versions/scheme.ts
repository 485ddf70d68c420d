import type { VersionParts } from './parts.js';

/** How one kind of file writes, compares and orders versions. */
export interface Scheme {
  /** A clause that says why a version cannot be converted. */
  readonly limit: string;
  /** The scheme has no grammar, so it gives no hint of what a version means. */
  readonly takesAnyText?: boolean;
  /** A bump keeps a fourth number and any further ones, as zeros. In other schemes it drops them. */
  readonly keepsLength?: boolean;
  /** Whether the tools that use this scheme accept the text unchanged. */
  accepts(text: string): boolean;
  /** Converts a version of any scheme to this one. Returns `undefined` if this scheme has no equivalent. */
  convert(text: string): string | undefined;
  /** Whether `found`, which this scheme accepts, is the same version as `stated`, which may be of any scheme. */
  means(found: string, stated: string): boolean;
  /** Returns a negative number if `a` is the earlier version. It is missing if the scheme has no order. */
  compare?(a: string, b: string): number;
  /** Writes a pre-release or a development version in the usual way. Returns `undefined` if there is no such way. */
  format?(parts: VersionParts): string | undefined;
}

export type OrderedScheme = Scheme & Required<Pick<Scheme, 'compare'>>;

/** Compares two texts of digits. They may be too long for a JavaScript number. */
export function compareNumbers(a: string, b: string): number {
  const difference = BigInt(a) - BigInt(b);
  return Number(difference > 0) - Number(difference < 0);
}

export function compareTexts(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Compares two lists by their first difference. After the end of the shorter list, `compare` gets `undefined`. */
export function compareLists<Item>(
  a: readonly Item[],
  b: readonly Item[],
  compare: (a: Item | undefined, b: Item | undefined) => number,
): number {
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const order = compare(a[index], b[index]);
    if (order !== 0) return order;
  }
  return 0;
}

/** Compares lists of numbers. A missing number counts as zero, so `1.2` equals `1.2.0`. */
export function compareReleases(a: readonly string[], b: readonly string[]): number {
  return compareLists(a, b, (x = '0', y = '0') => compareNumbers(x, y));
}

/** The `means` of a scheme in which two versions are the same if neither comes first. */
export function meansByOrder(convert: Scheme['convert'], compare: OrderedScheme['compare']): Scheme['means'] {
  return (found: string, stated: string): boolean => {
    const wanted = convert(stated);
    return wanted !== undefined && compare(found, wanted) === 0;
  };
}

/** Compares two parts of a suffix, each a number or a word. `numbers` says which kind comes first if they are mixed. */
export function compareSuffixParts(a: string | undefined, b: string | undefined, numbers: 'first' | 'last'): number {
  if (a === undefined || b === undefined) return a === undefined ? -1 : 1;
  const [isNumberA, isNumberB] = [a, b].map((part) => /^\d+$/.test(part));
  if (isNumberA === isNumberB) return isNumberA ? compareNumbers(a, b) : compareTexts(a, b);
  return isNumberA === (numbers === 'first') ? -1 : 1;
}
