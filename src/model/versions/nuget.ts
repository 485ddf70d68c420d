// https://learn.microsoft.com/en-us/nuget/concepts/package-versioning

import { sameVersion } from './label.js';
import { splitNumbers, withoutV } from './parts.js';
import type { OrderedScheme } from './scheme.js';
import { isSemver, SEMVER } from './semver.js';

/** It is SemVer with two, three or four numbers. */
function accepts(text: string): boolean {
  const { numbers, suffix } = splitNumbers(text);
  return text === withoutV(text) && numbers.length >= 2 && numbers.length <= 4 && isSemver(`1.0.0${suffix}`);
}

export const NUGET_VERSION: OrderedScheme = {
  ...SEMVER,
  limit: 'NuGet takes SemVer, with at most four numbers',
  keepsLength: true,
  accepts,
  convert: (text: string): string | undefined => (accepts(withoutV(text)) ? withoutV(text) : SEMVER.convert(text)),
  means: sameVersion,
};
