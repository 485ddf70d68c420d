// https://docs.ruby-lang.org/en/master/Gem/Version.html

import { compareAnyVersions } from './label.js';
import { parseVersion, sameParts, type VersionParts, withoutV } from './parts.js';
import type { OrderedScheme } from './scheme.js';

function accepts(text: string): boolean {
  return /^\d+(?:\.[\da-z]+)*(?:-[\da-z-]+(?:\.[\da-z-]+)*)?$/i.test(text);
}

/** Any letter makes a version a pre-release, so there is none that comes after a release. */
function format({ epoch, release, pre, post, dev, local }: VersionParts): string | undefined {
  if (epoch || post || local) return undefined;
  return [...release, ...(pre ? [pre.stage + pre.number] : []), ...(dev ? [`dev${dev}`] : [])].join('.');
}

/** RubyGems reads a hyphen as `.pre.`, so `1.0.0-rc.1` is written as `1.0.0.rc1`. */
function convert(text: string): string | undefined {
  const version = withoutV(text);
  const parts = parseVersion(version);
  if (parts && (parts.post || /[-_]|\d[a-z]/i.test(version))) return format(parts);
  return accepts(version) && !/^\d+-/.test(version) ? version : undefined;
}

export const GEM_VERSION: OrderedScheme = {
  limit: 'RubyGems has no such version',
  accepts,
  convert,
  means: sameParts,
  compare: compareAnyVersions,
  format,
};
