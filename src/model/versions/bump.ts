import { parseVersion, withoutZeros } from './parts.js';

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
  const isReached = isPreRelease && old.slice(at + 1).every((digits) => withoutZeros(digits) === '0');
  const next = parts.map((digits, index) => {
    if (index > at) return '0';
    return index < at || isReached ? digits : String(BigInt(digits) + 1n).padStart(digits.length, '0');
  });
  return prefix + next.join('.');
}
