// These are the parts that a version of any scheme can have. A version is converted by reading and formatting them.

const PARTS = new RegExp(
  [
    String.raw`^v?(?:(?<epoch>\d+)!)?(?<release>\d+(?:\.\d+)*)`,
    String.raw`(?:[-_.]?(?<stage>alpha|a|beta|b|preview|pre|rc|c)[-_.]?(?<pre>\d*))?`,
    String.raw`(?:[-_.]?(?:post|rev|r)[-_.]?(?<post>\d*))?`,
    String.raw`(?:[-_.]?(?:dev|snapshot)[-_.]?(?<dev>\d*))?`,
    String.raw`(?:\+(?<local>[a-z\d]+(?:[-_.][a-z\d]+)*))?$`,
  ].join(''),
  'i',
);
const ABBREVIATIONS: Readonly<Record<string, string>> = { a: 'alpha', b: 'beta', c: 'rc' };

/** The numbers are stored as texts without leading zeros. */
export interface VersionParts {
  readonly epoch?: string | undefined;
  readonly release: readonly string[];
  /** The stage is `alpha`, `beta`, `rc`, `pre` or `preview`. */
  readonly pre?: { readonly stage: string; readonly number: string } | undefined;
  readonly post?: string | undefined;
  readonly dev?: string | undefined;
  readonly local?: string | undefined;
}

/** Whether it is only numbers with dots between them. */
export function isPlainVersion(text: string): boolean {
  return /^\d+(?:\.\d+)*$/.test(text);
}

/** `1.0.0-1` is not parsed, because it is ambiguous: it comes before 1.0.0 in SemVer, and after it in PEP 440 and R. */
export function parseVersion(text: string): VersionParts | undefined {
  const parts = PARTS.exec(text)?.groups;
  if (!parts?.release) return undefined;
  const stage = parts.stage?.toLowerCase();
  const optional = (digits: string | undefined): string | undefined =>
    digits === undefined ? undefined : withoutZeros(digits);
  return {
    epoch: optional(parts.epoch)?.replace(/^0$/, '') || undefined,
    release: parts.release.split('.').map(withoutZeros),
    pre: stage ? { stage: ABBREVIATIONS[stage] ?? stage, number: withoutZeros(parts.pre ?? '') } : undefined,
    post: optional(parts.post),
    dev: optional(parts.dev),
    local: parts.local,
  };
}

export function withoutZeros(digits: string): string {
  return digits.replace(/^0+/, '') || '0';
}

export function withoutV(text: string): string {
  return text.replace(/^v(?=\d)/i, '');
}

/** Returns `wanted`, with a leading `v` if the version that it replaces has one. */
export function keepingV(found: string | undefined, wanted: string): string {
  const prefix = found && withoutV(found) !== found ? found.charAt(0) : undefined;
  return prefix && /^v?\d/i.test(wanted) ? prefix + withoutV(wanted) : wanted;
}

/** The numbers at the start of a version, as they are typed, and what follows them. */
export function splitNumbers(text: string): { numbers: string[]; suffix: string } {
  const [, numbers = '', suffix = ''] = /^(\d+(?:\.\d+)*)?(.*)$/s.exec(withoutV(text)) ?? [];
  return { numbers: numbers ? numbers.split('.') : [], suffix };
}

/** Whether two texts have the same parts, as `1.0rc1` and `1.0.0-rc.1` do. */
export function sameParts(a: string, b: string): boolean {
  const keyOf = (text: string): string => {
    const parts = parseVersion(text);
    const { numbers, suffix } = splitNumbers(text);
    const release = (parts?.release ?? numbers.map(withoutZeros)).join('.').replace(/(?:\.0)+$/, '');
    // In `1.2-3`, the position of the dash matters, so no zeros are dropped.
    if (!parts) return /^-\d/.test(suffix) ? withoutV(text) : release + suffix;
    return JSON.stringify([
      release,
      parts.epoch,
      parts.pre,
      parts.post,
      parts.dev,
      parts.local?.toLowerCase().replace(/[-_]/g, '.'),
    ]);
  };
  return a === b || keyOf(a) === keyOf(b);
}

/** R marks a development version with a fourth number of 9000 or more: https://r-pkgs.org/lifecycle.html */
export function isRDevelopment(text: string): boolean {
  return /^v?\d+[.-]\d+[.-]\d+[.-]9\d{3}$/i.test(text);
}

/** Whether the version names work in progress: `.9000`, `.dev1`, `-SNAPSHOT`, `-DEV`. */
export function isDevelopment(text: string): boolean {
  return (
    isRDevelopment(text) || /(?:\d|[-_.])(?:dev(?:el(?:opment)?)?|snapshot)(?![a-z])/i.test(text.replace(/\+.*/, ''))
  );
}

/** The numbers that a version starts with, as they are typed. For R's `1.2-3` they are 1, 2 and 3. */
export function leadingNumbers(text: string): string[] {
  return /^\d+(?:\.\d+(?:[.-]\d+(?:\.\d+)*)?)?/.exec(withoutV(text))?.[0].split(/[.-]/) ?? [];
}
