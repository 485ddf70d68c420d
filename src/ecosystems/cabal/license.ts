import { Computed } from '../../documents/code/syntax.js';
import { textAt, type Value, valueAt } from '../../documents/value.js';
import { licenseFamily, namedLicenses, sameLicense, withModernIds } from '../../model/license.js';
import { compareReleases } from '../../model/versions/scheme.js';
import { type Row, Unfit } from '../../rows/target.js';
import { type TextRules, text } from '../../rows/text.js';

/** Before `cabal-version: 2.2`, Cabal had names of its own. They do not say whether later versions are allowed. */
const OLD_NAMES: ReadonlyMap<string, string> = new Map([
  ...['MIT', 'ISC', 'MPL-2.0', 'Apache-2.0', 'LGPL-2.1'].map((id) => [id, id] as const),
  ...['GPL-2', 'GPL-3', 'LGPL-3', 'AGPL-3'].map((name) => [name, `${name}.0`] as const),
  ...['2', '3', '4'].map((clauses) => [`BSD${clauses}`, `BSD-${clauses}-Clause`] as const),
]);

const OLD_NAME: TextRules = {
  read: (found: string): string | undefined => OLD_NAMES.get(found),
  fit(license: string, found: string | undefined): string | Unfit {
    const name = [...OLD_NAMES].find(([, id]) => id === licenseFamily(license))?.[0];
    if (name === undefined && found === 'OtherLicense') return found;
    return name ?? new Unfit('Cabal has no name for it before `cabal-version: 2.2`');
  },
  same: Object.is,
};

/**
 * Each `cabal-version` has a fixed edition of the SPDX list, and any other id stops the build. These are the usual
 * licences of the oldest edition, which every later one has too.
 */
export const ALWAYS_KNOWN = new RegExp(
  `^(?:${[
    String.raw`MIT|ISC|0BSD|BSD-[234]-Clause|Apache-2\.0|MPL-2\.0|BSL-1\.0|Zlib|NCSA|Unlicense|WTFPL|Artistic-2\.0`,
    String.raw`(?:GPL-[23]\.0|LGPL-(?:2\.[01]|3\.0)|AGPL-3\.0)-(?:only|or-later)|EPL-[12]\.0|EUPL-1\.[12]`,
    String.raw`CECILL-(?:2\.[01]|B|C)|CC0-1\.0|CC-BY(?:-NC)?(?:-SA|-ND)?-[34]\.0|LicenseRef-.+`,
  ].join('|')})$`,
);

const SPDX: TextRules = {
  fit(license: string, found: string | undefined): string | Unfit {
    if (found && sameLicense(found, license)) return found;
    const modern = withModernIds(license);
    const isKnown = !modern.includes(' WITH ') && namedLicenses(modern).every((id) => ALWAYS_KNOWN.test(id));
    return isKnown ? modern : new Unfit('not every `cabal-version` knows it, so try it there by hand');
  },
};

export function licenseRow(data: Value): Row {
  const stated = valueAt(data, ['cabal-version']);
  const found = stated instanceof Computed ? stated.term.value : textAt(stated);
  const numbers = found?.match(/\d+/g) ?? [];
  return text('license', ['license'], compareReleases(numbers, ['2', '2']) >= 0 ? SPDX : OLD_NAME);
}
