import type { VersionParts } from './parts.js';

/** How one kind of file spells, compares and orders versions. */
export interface Scheme {
  /** A clause that says why a version cannot be converted. */
  readonly limit: string;
  /** It has no grammar, and so says nothing about what a version means. */
  readonly takesAnyText?: boolean;
  /** Whether the scheme's own tools take the text as it is. */
  accepts(text: string): boolean;
  /** A version of any scheme in this one. Nothing if that has none of equal meaning. */
  convert(text: string): string | undefined;
  /** Whether `found`, which the scheme accepts, may stay for `stated`, a version of any scheme. */
  means(found: string, stated: string): boolean;
  /** Below zero if `a` is the earlier of two versions that the scheme accepts. A mere label has no order. */
  compare?(a: string, b: string): number;
  /** The usual spelling of a pre-release or a development version. Nothing if the scheme has none. */
  format?(parts: VersionParts): string | undefined;
}

export type OrderedScheme = Scheme & Required<Pick<Scheme, 'compare'>>;

/** For texts of digits, which may be too long for a number. */
export function compareNumbers(a: string, b: string): number {
  const difference = BigInt(a) - BigInt(b);
  return Number(difference > 0) - Number(difference < 0);
}

export function compareTexts(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** The first difference between two lists. Where one has ended, `compare` gets `undefined`. */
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

/** `1.2` is `1.2.0`. */
export function compareReleases(a: readonly string[], b: readonly string[]): number {
  return compareLists(a, b, (x = '0', y = '0') => compareNumbers(x, y));
}
