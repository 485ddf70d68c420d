import { sameParts, splitNumbers, withoutV } from './parts.js';
import type { Scheme } from './scheme.js';
import { isSemver } from './semver.js';

/** Whether two texts of any scheme name one version: `1.2` and `v1.2.0`, or `1.0.0rc1` and `1.0.0-rc.1`. */
export function sameVersion(a: string, b: string): boolean {
  const [left, right] = [withoutV(a), withoutV(b)];
  return left === right || (!(isSemver(left) && isSemver(right)) && sameParts(left, right));
}

/** For a file that takes any text as its version. */
export const ANY_VERSION: Scheme = {
  limit: 'the version is empty',
  accepts: (): boolean => true,
  convert: (text: string): string => text,
  means: sameVersion,
};

/** In a citation the version is a label that readers look for, and `1.0` is not the label `1.0.0`. */
export const CITED_VERSION: Scheme = {
  ...ANY_VERSION,
  means: (found: string, stated: string): boolean =>
    sameVersion(found, stated) && splitNumbers(found).numbers.join() === splitNumbers(stated).numbers.join(),
};
