import { sameParts, splitNumbers, withoutV } from './parts.js';
import { PEP_440 } from './pep440.js';
import { R_VERSION } from './r.js';
import type { Scheme } from './scheme.js';
import { isSemver, SEMVER } from './semver.js';

/** Whether two texts of any scheme are the same version, such as `1.2` and `v1.2.0`, or `1.0.0rc1` and `1.0.0-rc.1`. */
export function sameVersion(a: string, b: string): boolean {
  const [left, right] = [withoutV(a), withoutV(b)];
  return left === right || (!(isSemver(left) && isSemver(right)) && sameParts(left, right));
}

/** The scheme of a file that accepts any text as its version. */
export const ANY_VERSION: Scheme = {
  limit: 'the version is empty',
  takesAnyText: true,
  accepts: (): boolean => true,
  convert: (text: string): string => text,
  means: sameVersion,
};

/** In a citation, the version is a label that readers search for. So `1.0` and `1.0.0` count as different. */
export const CITED_VERSION: Scheme = {
  ...ANY_VERSION,
  means: (found: string, stated: string): boolean =>
    sameVersion(found, stated) && splitNumbers(found).numbers.join() === splitNumbers(stated).numbers.join(),
  compare: compareAnyVersions,
};

/** Compares two versions whose scheme is not known. Returns zero if their order cannot be determined. */
export function compareAnyVersions(a: string, b: string): number {
  const [left, right] = [withoutV(a), withoutV(b)];
  return [SEMVER, R_VERSION, PEP_440].find(({ accepts }) => accepts(left) && accepts(right))?.compare(left, right) ?? 0;
}

/** The scheme of a tool that accepts any text as its version. Versions are ordered as people would expect. */
export const FREE_VERSION: Scheme = { ...ANY_VERSION, compare: compareAnyVersions };

/** The scheme of a file in an unknown language. It gets the version exactly as the input has it. */
export const AS_TYPED: Scheme = {
  ...ANY_VERSION,
  means: (found: string, stated: string): boolean => found === stated || withoutV(found) === stated,
  compare: compareAnyVersions,
};
