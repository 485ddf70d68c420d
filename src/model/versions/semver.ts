// https://semver.org/spec/v2.0.0.html

import { parseVersion, sameParts, splitNumbers, type VersionParts, withoutV, withoutZeros } from './parts.js';
import { compareLists, compareReleases, compareSuffixParts, type OrderedScheme } from './scheme.js';

const NUMBER = String.raw`(?:0|[1-9]\d*)`;
const PRE_RELEASE_ID = String.raw`(?:${NUMBER}|\d*[A-Za-z-][\dA-Za-z-]*)`;
const GRAMMAR = new RegExp(
  String.raw`^${NUMBER}\.${NUMBER}\.${NUMBER}(?:-${PRE_RELEASE_ID}(?:\.${PRE_RELEASE_ID})*)?(?:\+[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*)?$`,
);

export function isSemver(text: string): boolean {
  return GRAMMAR.test(text);
}

/** Pads or cuts a release to three numbers. Returns `undefined` if that would drop a number other than zero. */
export function threeNumbers(release: readonly string[]): string | undefined {
  const numbers = release.map(withoutZeros);
  const fits = numbers.length > 0 && numbers.slice(3).every((number) => number === '0');
  return fits ? [...numbers, '0', '0'].slice(0, 3).join('.') : undefined;
}

function format({ epoch, release, pre, post, dev, local }: VersionParts): string | undefined {
  const numbers = threeNumbers(release);
  if (!numbers || epoch || post) return undefined;
  const stage = pre?.stage.startsWith('pre') ? 'rc' : pre?.stage;
  const ids = [stage, pre?.number, dev && 'dev', dev].filter(Boolean);
  return numbers + (ids.length > 0 ? `-${ids.join('.')}` : '') + (local ? `+${local.replaceAll('_', '-')}` : '');
}

export function toSemver(text: string): string | undefined {
  if (isSemver(withoutV(text))) return withoutV(text);
  const parts = parseVersion(text);
  const { numbers, suffix } = splitNumbers(text);
  // The dash in `2026-03-01` or in R's `1.2-3` does not start a pre-release.
  if (parts?.epoch || parts?.post || /^-\d/.test(suffix)) return undefined;
  const padded = `${threeNumbers(numbers)}${suffix}`;
  return isSemver(padded) ? padded : parts && format(parts);
}

function compare(a: string, b: string): number {
  const [left, right] = [splitNumbers(a), splitNumbers(b)];
  const idsOf = (suffix: string): string[] => /^-([^+]+)/.exec(suffix)?.[1]?.split('.') ?? [];
  const [x, y] = [idsOf(left.suffix), idsOf(right.suffix)];
  return (
    compareReleases(left.numbers, right.numbers) ||
    Number(x.length === 0) - Number(y.length === 0) ||
    compareLists(x, y, (one, other) => compareSuffixParts(one, other, 'first'))
  );
}

export const SEMVER: OrderedScheme = {
  limit: 'SemVer has no such version',
  accepts: isSemver,
  convert: toSemver,
  // A version of another scheme may have several equivalents: `1.0.0rc1` may be `1.0.0-rc1` or `1.0.0-rc.1`.
  means: (found: string, stated: string): boolean =>
    withoutV(found) === toSemver(stated) || (!isSemver(withoutV(stated)) && sameParts(found, stated)),
  compare,
  format,
};

/** Unlike Cargo, npm accepts a leading `v`. */
export const NPM_SEMVER: OrderedScheme = { ...SEMVER, accepts: (text: string): boolean => isSemver(withoutV(text)) };
