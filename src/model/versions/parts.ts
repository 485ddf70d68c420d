// Each `to…` function gives a version in the grammar of one format, or nothing if that has no version of equal meaning.

const NUMBER = String.raw`(?:0|[1-9]\d*)`;
const PRE_RELEASE_ID = String.raw`(?:${NUMBER}|\d*[A-Za-z-][\dA-Za-z-]*)`;
const SEMVER = new RegExp(
  String.raw`^${NUMBER}\.${NUMBER}\.${NUMBER}(?:-${PRE_RELEASE_ID}(?:\.${PRE_RELEASE_ID})*)?(?:\+[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*)?$`,
);
const PEP_440 = new RegExp(
  [
    String.raw`^v?(?:(?<epoch>\d+)!)?(?<release>\d+(?:\.\d+)*)`,
    String.raw`(?:[-_.]?(?<stage>alpha|a|beta|b|preview|pre|rc|c)[-_.]?(?<pre>\d*))?`,
    String.raw`(?:[-_.]?(?:post|rev|r)[-_.]?(?<post>\d*))?`,
    String.raw`(?:[-_.]?(?:dev|snapshot)[-_.]?(?<dev>\d*))?`,
    String.raw`(?:\+(?<local>[a-z\d]+(?:[-_.][a-z\d]+)*))?$`,
  ].join(''),
  'i',
);
const STAGES: Readonly<Record<string, string>> = { a: 'alpha', b: 'beta' };

/** A version in the terms of PEP 440, which has a place for what most schemes can say. Numbers have no leading zeros. */
export interface Version {
  readonly epoch?: string;
  readonly release: readonly string[];
  readonly pre?: { readonly stage: string; readonly number: string };
  readonly post?: string;
  readonly dev?: string;
  readonly local?: string;
}

/** `1.0.0-1` is not read: it comes before 1.0.0 in SemVer, and after it in PEP 440. */
export function parseVersion(text: string): Version | undefined {
  const parts = PEP_440.exec(text)?.groups;
  if (!parts?.release) return undefined;
  const stage = parts.stage && (STAGES[parts.stage.charAt(0).toLowerCase()] ?? 'rc');
  const optional = (digits: string | undefined): string | undefined =>
    digits === undefined ? undefined : number(digits);
  return {
    epoch: optional(parts.epoch),
    release: parts.release.split('.').map(number),
    pre: stage ? { stage, number: number(parts.pre ?? '') } : undefined,
    post: optional(parts.post),
    dev: optional(parts.dev),
    local: parts.local,
  };
}

function number(digits: string): string {
  return digits.replace(/^0+/, '') || '0';
}

export function withoutV(text: string): string {
  return text.replace(/^v(?=\d)/i, '');
}

function threeNumbers(release: readonly string[]): string | undefined {
  return release.slice(3).every((part) => part === '0') ? [...release, '0', '0'].slice(0, 3).join('.') : undefined;
}

export function isSemver(text: string): boolean {
  return SEMVER.test(text);
}

export function toSemver(text: string): string | undefined {
  const version = parseVersion(text);
  if (isSemver(withoutV(text))) return withoutV(text);
  if (version?.epoch || version?.post) return undefined;

  const [, numbers = '', rest = ''] = /^(\d+(?:\.\d+)*)(.*)$/.exec(withoutV(text)) ?? [];
  const release = numbers && threeNumbers(numbers.split('.').map(number));
  if (!release) return undefined;
  if (isSemver(release + rest)) return release + rest;
  if (!version) return undefined;
  const ids = [version.pre?.stage, version.pre?.number, version.dev && 'dev', version.dev].filter(Boolean);
  const build = version.local ? `+${version.local.replaceAll('_', '-')}` : '';
  return release + (ids.length > 0 ? `-${ids.join('.')}` : '') + build;
}

/** Whether Python's tools take the version as it is spelt. */
export function isPep440(text: string): boolean {
  return PEP_440.test(text) && !/snapshot/i.test(text.replace(/\+.*/, ''));
}

/** The normal form of PEP 440. */
export function toPep440(text: string): string | undefined {
  const version = parseVersion(text);
  if (!version) return undefined;
  const { epoch, release, pre, post, dev, local } = version;
  return [
    epoch && epoch !== '0' ? `${epoch}!` : '',
    release.join('.'),
    pre ? (pre.stage === 'rc' ? 'rc' : pre.stage.charAt(0)) + pre.number : '',
    post ? `.post${post}` : '',
    dev ? `.dev${dev}` : '',
    local ? `+${local.toLowerCase().replace(/[-_]/g, '.')}` : '',
  ].join('');
}

/** `1.2`, `v1.2.0` and `1.2.0` are one version, and so are `1.0.0rc1` and `1.0.0-rc.1`. */
export function sameVersion(a: string, b: string): boolean {
  const key = (text: string): string =>
    (toPep440(text) ?? toSemver(text) ?? withoutV(text)).replace(/^[\d!.]*\d/, (release) =>
      release.replace(/(?:\.0)+$/, ''),
    );
  return a === b || key(a) === key(b);
}

export const BUMPS = ['major', 'minor', 'patch'] as const;

/** The next version. As with `npm version`, a pre-release of the wanted version becomes that version. */
export function bumpVersion(text: string, part: (typeof BUMPS)[number]): string | undefined {
  const [, prefix = '', numbers, rest = ''] = /^(v?)(\d+(?:\.\d+)*)([^\d!].*)?$/i.exec(text) ?? [];
  if (!numbers) return undefined;
  const at = BUMPS.indexOf(part);
  const old = numbers.split('.');
  const parts = Array.from({ length: Math.max(Math.min(old.length, 3), at + 1) }, (_, index) => old[index] ?? '0');
  const version = parseVersion(text);
  const isPreRelease = version
    ? Boolean(version.pre ?? (version.post ? undefined : version.dev))
    : rest.startsWith('-');
  const isReached = isPreRelease && old.slice(at + 1).every((digits) => number(digits) === '0');
  const next = parts.map((digits, index) => {
    if (index > at) return '0';
    return index < at || isReached ? digits : String(BigInt(digits) + 1n).padStart(digits.length, '0');
  });
  return prefix + next.join('.');
}
