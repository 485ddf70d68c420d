import {
  isRDevelopment,
  keepingV,
  leadingNumbers,
  parseVersion,
  splitNumbers,
  type VersionParts,
  withoutV,
  withoutZeros,
} from './parts.js';
import { PEP_440 } from './pep440.js';
import { R_VERSION } from './r.js';
import type { Scheme } from './scheme.js';
import { isSemver, SEMVER } from './semver.js';

const PARTS = ['major', 'minor', 'patch'] as const;

/** The version after a date is another date, and not the next number. In `2024.1.2`, the last number is a count. */
const DATE = /^\d{4}-\d\d?-\d|^(?:19|20)\d\d(?:\.(?:0?[1-9]|1[0-2])\.|0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])(?!\d)/;

export const BUMPS = [...PARTS, 'pre', 'dev'] as const;

export interface Bump {
  readonly step: (typeof BUMPS)[number];
  /** The stage of the pre-release to start, such as `beta`. */
  readonly stage?: string | undefined;
}

/** The result of a bump. */
export interface Bumped {
  readonly version: string;
  /** Whether the new version is higher than the old one in every scheme. */
  readonly isRaised: boolean;
}

/**
 * Computes the next version. `schemes` are those of the project's manifests, and the first of them decides the format.
 * Returns `undefined` if the next version is not certain.
 */
export function bumpVersion(current: string, bump: Bump, schemes: readonly Scheme[] = []): Bumped | undefined {
  const bare = withoutV(current);
  const used =
    schemes.length > 0 ? schemes : [[SEMVER, R_VERSION, PEP_440].find(({ accepts }) => accepts(bare)) ?? SEMVER];
  // Without a manifest, a version of plain numbers does not show its scheme, so SemVer is used.
  const formatters = schemes.length === 0 && /^\d+(?:\.\d+){0,2}$/.test(bare) ? [SEMVER] : used;
  const next =
    DATE.test(bare) && (bump.step !== 'pre' || !parseVersion(bare)?.pre)
      ? undefined
      : nextVersion(bare, bump, formatters);
  if (next === undefined) return undefined;
  return { version: keepingV(current, next), isRaised: used.every((scheme) => raises(scheme, bare, next)) };
}

/** Whether `next` is higher than `current`. This is also true if the scheme cannot hold one of the two. */
function raises({ accepts, convert, compare }: Scheme, current: string, next: string): boolean {
  const [from, to] = [convert(current) ?? (accepts(current) ? current : undefined), convert(next)];
  return !compare || from === undefined || to === undefined || compare(to, from) > 0;
}

function nextVersion(current: string, { step, stage }: Bump, schemes: readonly Scheme[]): string | undefined {
  if (step === 'dev') return nextDevelopment(current, schemes);
  if (step === 'pre' && !stage) return nextPreRelease(current, schemes);
  if (step === 'pre' && !isPreRelease(current, schemes)) return undefined;
  const release = step === 'pre' ? splitNumbers(current).numbers.join('.') : nextRelease(current, step, schemes);
  if (!release || !stage) return release;
  return format({ release: release.split(/[.-]/), pre: { stage, number: '1' } }, schemes);
}

function format(parts: VersionParts, schemes: readonly Scheme[]): string | undefined {
  return (schemes.find((scheme) => scheme.format) ?? SEMVER).format?.(parts);
}

function plusOne(digits: string): string {
  return String(BigInt(digits) + 1n).padStart(digits.length, '0');
}

/** Returns `undefined` if the schemes disagree. To Maven, for example, `1.0.0-jre` is a variant of 1.0.0. */
function isPreRelease(current: string, schemes: readonly Scheme[]): boolean | undefined {
  const parts = parseVersion(current);
  if (parts) return Boolean(parts.pre ?? (parts.post ? undefined : parts.dev));
  const { numbers, suffix } = splitNumbers(current);
  if (suffix.startsWith('+')) return false;
  const precedes = ({ accepts, compare }: Scheme): boolean =>
    !compare || !accepts(current) || compare(current, numbers.join('.')) < 0;
  return suffix.startsWith('-') && schemes.every(precedes) ? true : undefined;
}

/** As with `npm version`, a pre-release of the wanted version becomes that version: `2.0.0-rc.1` becomes `2.0.0`. */
function nextRelease(current: string, part: (typeof PARTS)[number], schemes: readonly Scheme[]): string | undefined {
  // In R, a dash separates numbers just as a dot does.
  const isDashed = R_VERSION.accepts(current) && (schemes.includes(R_VERSION) || !isSemver(current));
  const old = isDashed ? current.split(/[.-]/) : splitNumbers(current).numbers;
  const isPre = !isDashed && isPreRelease(current, schemes);
  if (old.length === 0 || isPre === undefined || current.includes('!')) return undefined;

  const at = PARTS.indexOf(part);
  const isReached = isPre && old.slice(at + 1).every((digits) => withoutZeros(digits) === '0');
  const separators = (isDashed && current.match(/[.-]/g)) || [];
  const kept = schemes[0]?.keepsLength ? old.length : Math.min(old.length, 3);
  return Array.from({ length: Math.max(kept, at + 1) }, (_, index) => {
    const digits = index > at ? '0' : (old[index] ?? '0');
    return (index > 0 ? (separators[index - 1] ?? '.') : '') + (index === at && !isReached ? plusOne(digits) : digits);
  }).join('');
}

function nextPreRelease(current: string, schemes: readonly Scheme[]): string | undefined {
  const parts = parseVersion(current);
  if (!isPreRelease(current, schemes) || (parts && !parts.pre)) return undefined;
  const { numbers, suffix } = splitNumbers(current.replace(/\+.*/, ''));
  // If the first manifest accepts a suffix such as `-pre.1` or `-M1`, only its number is raised.
  if (!parts || (/\d$/.test(suffix) && !parts.dev && !parts.post && schemes[0]?.accepts(current))) {
    return numbers.join('.') + (/\d$/.test(suffix) ? suffix.replace(/\d+$/, plusOne) : `${suffix}.1`);
  }
  const { release, pre, dev } = parts;
  return pre && format({ release, pre: dev ? pre : { ...pre, number: plusOne(pre.number) } }, schemes);
}

function nextDevelopment(current: string, schemes: readonly Scheme[]): string | undefined {
  if (schemes[0] === R_VERSION) {
    if (isRDevelopment(current)) return current.replace(/\d+$/, plusOne);
    const { length } = leadingNumbers(current);
    const fits = R_VERSION.accepts(current) && current.split(/[.-]/).length <= 3;
    return fits ? `${current}${'.0'.repeat(3 - length)}.9000` : undefined;
  }
  const { release, pre, dev } = parseVersion(current) ?? {};
  if (release && dev) return format({ release, pre, dev: plusOne(dev) }, schemes);
  if (release && pre) return format({ release, pre: { ...pre, number: plusOne(pre.number) }, dev: '0' }, schemes);
  const next = isPreRelease(current, schemes) ? undefined : nextRelease(current, 'patch', schemes);
  return next && format({ release: next.split(/[.-]/), dev: '0' }, schemes);
}
