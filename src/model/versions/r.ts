// https://cran.r-project.org/doc/manuals/r-release/R-exts.html#The-DESCRIPTION-file

import { withoutV } from './parts.js';
import { compareReleases, meansByOrder, type OrderedScheme } from './scheme.js';

function accepts(text: string): boolean {
  return /^\d+(?:[.-]\d+)+$/.test(text);
}

function convert(text: string): string | undefined {
  const version = withoutV(text).replace(/^\d+$/, '$&.0');
  return accepts(version) ? version : undefined;
}

function compare(a: string, b: string): number {
  return compareReleases(a.split(/[.-]/), b.split(/[.-]/));
}

export const R_VERSION: OrderedScheme = {
  limit: 'R takes only numbers, joined by `.` or `-`',
  accepts,
  convert,
  means: meansByOrder(convert, compare),
  compare,
};
