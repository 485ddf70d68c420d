import { CFF_LICENSES } from '../../../model/cff-schema.js';
import { licenseChoice, modernId, readLicense } from '../../../model/license.js';
import { recogniseLicense } from '../../../model/license-names.js';
import { Unfit } from '../../../rows/target.js';
import type { TextRules } from '../../../rows/text.js';

/** Zenodo knows the same SPDX ids as CFF 1.2.0, except for these. An unknown id makes the release fail. */
const UNKNOWN =
  /^(?:BSD-3-Clause-Modification|BSD-4-Clause-Shortened|C-UDA-1\.0|CC-BY-SA-2\.1-JP|CDL-1\.0|DRL-1\.0|eCos-2\.0|FreeBSD-DOC|GD|GPL-.*-exception|MIT-Modern-Variant|NAIST-2003|Nunit|OGDL-Taiwan-1\.0)$/;

/** Zenodo's older names for licences that are still in use. */
const ALIASES: Readonly<Record<string, readonly string[]>> = {
  'AGPL-3.0-only': ['agpl-v3'],
  'Apache-2.0': ['apache', 'apache2.0'],
  'Artistic-2.0': ['artistic-license-2.0'],
  'BSL-1.0': ['bsl1.0'],
  'CC-BY-4.0': ['cc-by'],
  'CC-BY-SA-4.0': ['cc-by-sa'],
  'CC0-1.0': ['cc-zero'],
  'CDDL-1.0': ['cddl1'],
  'ECL-2.0': ['ecl2'],
  'EPL-1.0': ['eclipse-1.0'],
  ISC: ['isc-license'],
  MIT: ['mit-license'],
  'MPL-1.1': ['mozilla1.1'],
  'NASA-1.3': ['nasa1.3'],
  NCSA: ['uoi-ncsa'],
  'ODbL-1.0': ['odc-odbl'],
  'ODC-By-1.0': ['odc-by'],
  'OFL-1.1': ['openfont'],
  'PDDL-1.0': ['odc-pddl', 'odc-pddl-1.0'],
  'Python-2.0': ['pythonsoftfoundation'],
  Zlib: ['zlib-license'],
};

/**
 * Zenodo also accepts these names, most of which are not SPDX licences:
 * https://github.com/zenodo/zenodo-rdm/blob/master/legacy/zenodo_legacy/licenses.py
 */
const OTHER_NAMES = `against-drm apgl-v3 apl1.0 attribution bsd-license ca-tosl1.1 canada-crown cc-nc cpal_1.0 cuaoffice
  dli-model-use dsl eiffel eurofound frameworx geo-no-fee-unrestricted geogratis gfdl hesa-withrights ibmpl intel-osl
  ipafont jabber-osl localauth-withrights lucent-plan9 lucent1.02 met-office-cp mitre mozilla nethack nosl3.0
  notspecified ntp-license oclc2 opengroup other-at other-closed other-nc other-open other-pd php pythonpl qtpl real
  ricohpl rpl1.5 sun-issl sunpublic sybase uk-ogl ukclickusepsi ukcrown ukcrown-withrights ukpsi user-jsim ver2_eiffel
  vovidapl zenodo-freetoread-1.0 zpl`;

function isKnownId(id: string): boolean {
  return CFF_LICENSES.includes(id) && !UNKNOWN.test(id);
}

export function isKnownLicense(found: string): boolean {
  return (
    isKnownId(found) ||
    isKnownId(meaningOf(found) ?? '') ||
    OTHER_NAMES.split(/\s+/).includes(found.trim().toLowerCase())
  );
}

/** The SPDX id that a text means to Zenodo. */
function meaningOf(found: string): string | undefined {
  const alias = found.trim().toLowerCase();
  return Object.keys(ALIASES).find((id) => ALIASES[id]?.includes(alias)) ?? readLicense(found).license;
}

export const LICENSE: TextRules = {
  fit(license: string, found: string | undefined): string | Unfit {
    const [id, ...more] = licenseChoice(license)?.map(modernId) ?? [];
    // Zenodo has room for one licence, and any one of a choice is true.
    if (found && more.length > 0 && [id, ...more].includes(modernId(meaningOf(found) ?? ''))) return found;
    if (id === undefined || more.length > 0) return new Unfit('Zenodo takes one SPDX id, and no expression');
    if (!isKnownId(id)) return new Unfit('Zenodo does not know this id');
    // A deprecated id stays only if the input has it too.
    if (found && meaningOf(found) === license) return found;
    return found && found === found.toLowerCase() ? id.toLowerCase() : id;
  },
  same: (found: string, wanted: string): boolean => meaningOf(found) === meaningOf(wanted),
  // Texts such as `other-open` and `notspecified` name no licence.
  read: (found: string): string | undefined => meaningOf(found) ?? recogniseLicense(found),
};
