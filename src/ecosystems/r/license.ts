import { anyOf, licenseChoice, modernId, sameLicense } from '../../model/license.js';
import { recogniseLicense } from '../../model/license-names.js';
import { Unfit } from '../../rows/target.js';
import type { TextRules } from '../../rows/text.js';
import { unwrap } from './layout.js';

/** What R's licence database calls an SPDX id. The first three are templates, which a file has to fill in. */
export const R_LICENSES: Readonly<Record<string, string>> = {
  MIT: 'MIT + file LICENSE',
  'BSD-2-Clause': 'BSD_2_clause + file LICENSE',
  'BSD-3-Clause': 'BSD_3_clause + file LICENSE',
  'AGPL-3.0-only': 'AGPL-3',
  'AGPL-3.0-or-later': 'AGPL (>= 3)',
  'Apache-1.1': 'Apache License (== 1.1)',
  'Apache-2.0': 'Apache License (== 2.0)',
  'Artistic-1.0': 'Artistic-1.0',
  'Artistic-2.0': 'Artistic-2.0',
  'BSL-1.0': 'BSL-1.0',
  'CC-BY-4.0': 'CC BY 4.0',
  'CC-BY-NC-4.0': 'CC BY-NC 4.0',
  'CC-BY-NC-ND-4.0': 'CC BY-NC-ND 4.0',
  'CC-BY-NC-SA-4.0': 'CC BY-NC-SA 4.0',
  'CC-BY-SA-4.0': 'CC BY-SA 4.0',
  'CC0-1.0': 'CC0',
  'CECILL-2.0': 'CeCILL-2',
  'CPL-1.0': 'CPL-1.0',
  'EPL-1.0': 'EPL',
  'EUPL-1.1': 'EUPL-1.1',
  // Older releases of R know no version beyond 1.1, but take the bare name.
  'EUPL-1.2': 'EUPL',
  'GPL-2.0-only': 'GPL-2',
  'GPL-2.0-or-later': 'GPL (>= 2)',
  'GPL-3.0-only': 'GPL-3',
  'GPL-3.0-or-later': 'GPL (>= 3)',
  'LGPL-2.0-only': 'LGPL-2',
  'LGPL-2.0-or-later': 'LGPL (>= 2)',
  'LGPL-2.1-only': 'LGPL-2.1',
  'LGPL-2.1-or-later': 'LGPL (>= 2.1)',
  'LGPL-3.0-only': 'LGPL-3',
  'LGPL-3.0-or-later': 'LGPL (>= 3)',
  'LPL-1.02': 'Lucent Public License',
  'MPL-1.0': 'MPL-1.0',
  'MPL-1.1': 'MPL-1.1',
  'MPL-2.0': 'MPL-2.0',
  Zlib: 'Zlib',
};

const FILE = /^file LICEN[CS]E$/;

function partsOf(text: string): string[] {
  return text.split('|').map(unwrap);
}

/** The SPDX id that one of R's spellings means. */
function idOf(part: string): string | undefined {
  const name = part.replace(/ ?\+ ?file LICEN[CS]E$/, '');
  // SPDX has "or later" only for the GNU licences.
  const spelt = name.replace(/\( ?(>=|==) ?([\d.]+) ?\)/, (_, operator, version) =>
    operator === '>=' && /GPL|GNU/.test(name) ? ` ${version} or later` : ` ${version}`,
  );
  return Object.keys(R_LICENSES).find((id) => R_LICENSES[id] === name) ?? recogniseLicense(spelt.replaceAll('_', '-'));
}

function read(found: string): string {
  const ids = partsOf(found)
    .filter((part) => !FILE.test(part))
    .map(idOf);
  return ids.every((id) => id !== undefined) ? anyOf(ids) : found;
}

function fit(license: string, found = ''): string | Unfit {
  if (sameLicense(read(found), license)) return found;
  const choice = licenseChoice(license)?.map(modernId);
  if (!choice) return new Unfit('R takes only a licence or a choice of licences');
  const parts = choice.map((id) => partsOf(found).find((part) => sameLicense(idOf(part), id)) ?? R_LICENSES[id]);
  if (parts.includes(undefined)) return new Unfit('R has no name for it, and wants `file LICENSE` instead');
  return parts.join(' | ').replaceAll('LICENSE', found.includes('LICENCE') ? 'LICENCE' : 'LICENSE');
}

export const LICENSE: TextRules = {
  fit,
  read,
  same: (found: string, wanted: string): boolean => found === wanted,
  isIndirect: (found: string): boolean => FILE.test(unwrap(found)),
};
