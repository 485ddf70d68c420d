import { textAt } from '../../documents/value.js';
import { anyOf, licenseChoice, modernId, sameLicense } from '../../model/license.js';
import { recogniseLicense } from '../../model/license-names.js';
import { quote } from '../../model/text.js';
import { type Row, type TargetFile, Unfit } from '../../rows/target.js';
import { text } from '../../rows/text.js';
import { KEY_ORDER, unwrap } from './layout.js';

/** The name in R's licence database for each SPDX id. The first three are templates, which a file has to complete. */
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
  // Older releases of R know no version after 1.1, but accept the name without a version.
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

const FURTHER_TERMS = / ?\+ ?file LICEN[CS]E$/;
const TEMPLATE = /^(?:MIT|BSD)/;
/** The other licences that R's database marks as `Extensible`, so that a file may add terms to them. */
const EXTENSIBLE = /^(?:[AL]?GPL-3\.0|CC-BY)/;

function partsOf(text: string): string[] {
  return text.split('|').map(unwrap);
}

/** The SPDX id for one of R's names of a licence. */
function idOf(part: string): string | undefined {
  const name = part.replace(FURTHER_TERMS, '');
  // SPDX has "or later" only for the GNU licences.
  const inWords = name.replace(/\( ?(>=|==) ?([\d.]+) ?\)/, (_, operator, version) =>
    operator === '>=' && /GPL|GNU/.test(name) ? ` ${version} or later` : ` ${version}`,
  );
  return (
    Object.keys(R_LICENSES).find((id) => R_LICENSES[id] === name) ?? recogniseLicense(inWords.replaceAll('_', '-'))
  );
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
  const old = partsOf(found);
  // The file of a template such as MIT only completes it, and is dropped with it. Any other file adds terms, which must
  // be kept.
  const hadTerms = old.some((part) => FURTHER_TERMS.test(part) && !TEMPLATE.test(part));
  const nameInR = (id: string): string | undefined =>
    R_LICENSES[id] && R_LICENSES[id] + (hadTerms && EXTENSIBLE.test(id) ? ' + file LICENSE' : '');
  const parts = choice.map((id) => old.find((part) => sameLicense(idOf(part), id)) ?? nameInR(id));
  if (parts.includes(undefined)) return new Unfit('R has no name for it, and wants `file LICENSE` instead');
  if (hadTerms && !parts.some((part) => FURTHER_TERMS.test(part ?? ''))) {
    return new Unfit('R lets no file add terms to it, so `+ file LICENSE` has to be removed by hand first');
  }
  const all = [...parts, ...old.filter((part) => FILE.test(part))].join(' | ');
  return all.replaceAll('LICENSE', found.includes('LICENCE') ? 'LICENCE' : 'LICENSE');
}

const PATH = ['License'];

const TEXT_ROW = text('license', PATH, {
  keyOrder: KEY_ORDER,
  required: true,
  fit,
  read,
  same: (found: string, wanted: string): boolean => found === wanted,
  isIndirect: (found: string): boolean => FILE.test(unwrap(found)),
});

/** `R CMD check` warns if `file LICENSE` is missing. We warn too, but cannot invent its content. */
function warnOfMissingFile(file: TargetFile): void {
  const license = unwrap(textAt(file.claimed().findLast(({ path }) => path[0] === PATH[0])?.value) ?? '');
  const name = /\bfile (LICEN[CS]E)\b/.exec(license)?.[1];
  if (!name || file.neighbourHas(name, /^/)) return;
  const content = TEMPLATE.test(license) ? 'the lines `YEAR: …` and `COPYRIGHT HOLDER: …`' : 'the further terms';
  const message = `The licence ${quote(license)} needs a file ${name}, which is missing.`;
  file.warn('missing-license-file', message, `Create it beside this file, with ${content}.`, PATH);
}

export const LICENSE_ROW: Row = {
  ...TEXT_ROW,
  sync(file: TargetFile): void {
    TEXT_ROW.sync(file);
    warnOfMissingFile(file);
  },
};
