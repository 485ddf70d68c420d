import { Indirect, isList, listAt, textAt, textsAt, type Value, valueAt } from '../../../documents/value.js';
import { CFF_LICENSES } from '../../../model/cff-schema.js';
import { anyOf, licenseChoice, licenseFamily, licenseUrl, namedLicenses, sameLicense } from '../../../model/license.js';
import { recogniseLicense } from '../../../model/license-names.js';
import type { Project } from '../../../model/project.js';
import { quote } from '../../../model/text.js';
import { type LicenseEntries, mergeLicenses } from '../../../rows/licenses.js';
import { isWritable, leaveOut, remove } from '../../../rows/slot.js';
import type { Row, TargetFile } from '../../../rows/target.js';

const LICENSE = ['license'];
const LICENSE_URL = ['license-url'];

const ENTRIES: LicenseEntries = {
  read(entry: Value): string | undefined {
    const id = entry instanceof Indirect ? entry.target : entry;
    return typeof id === 'string' && CFF_LICENSES.includes(id) ? id : undefined;
  },
  write: (license: string): Value => license,
};

export function licenseRow(keyOrder: readonly string[]): Row {
  return {
    field: 'license',
    read(data: Value): Project {
      const ids = textsAt(data, LICENSE).map((id) => (CFF_LICENSES.includes(id) ? id : (recogniseLicense(id) ?? id)));
      const license = ids.length > 0 ? anyOf(ids) : recogniseLicense(textAt(data, LICENSE_URL) ?? '');
      return license ? { license } : {};
    },
    sync(file: TargetFile): void {
      const { license } = file.project;
      if (!license || !isWritable(file, 'license', LICENSE)) return;
      const choice = licenseChoice(license);
      const fits = choice?.every((id) => CFF_LICENSES.includes(id));
      if (choice && fits) writeIds(file, choice, keyOrder);
      else keepIfNamed(file, license);
      syncUrl(file, license, choice?.length === 1 && !fits, keyOrder);
    },
  };
}

function writeIds(file: TargetFile, ids: readonly string[], keyOrder: readonly string[]): void {
  const { value, origins } = mergeLicenses(listAt(file.data, LICENSE), ids, ENTRIES);
  if (ids.length === 1) {
    file.write({ path: LICENSE, value: typeof value[0] === 'string' ? value[0] : ids[0], keyOrder });
    return;
  }
  file.write({ path: LICENSE, value, origins: isList(valueAt(file.data, LICENSE)) ? origins : undefined, keyOrder });
  // Zenodo reads CITATION.cff only where there is no .zenodo.json.
  if (file.neighbourHas('.zenodo.json', /^/)) return;
  const message = 'A choice of licences is a list here, and Zenodo rejects a release whose CITATION.cff has one.';
  file.warn(
    'license-list',
    message,
    'To archive on Zenodo, keep a .zenodo.json with one licence: it is read instead.',
    LICENSE,
  );
}

function keepIfNamed(file: TargetFile, license: string): void {
  const named = namedLicenses(license);
  const isWrong = !textsAt(file.data, LICENSE).every((found) => named.some((id) => sameLicense(found, id)));
  if (isWrong) remove(file, LICENSE);
  const what = `the licence ${quote(license)}${isWrong ? ', and removed the old one' : ''}`;
  leaveOut(file, what, 'the `license` of CFF 1.2.0 takes only SPDX ids of 2021, and no expression', LICENSE);
}

/**
 * `license-url` is written for an id that is too new for CFF. A URL of another licence is removed, and an unknown one
 * stays.
 */
function syncUrl(file: TargetFile, license: string, isNeeded: boolean, keyOrder: readonly string[]): void {
  if (!isWritable(file, 'license', LICENSE_URL)) return;
  const meant = recogniseLicense(textAt(file.data, LICENSE_URL) ?? '');
  if (meant && namedLicenses(license).some((id) => licenseFamily(id) === licenseFamily(meant))) return;
  if (isNeeded) file.write({ path: LICENSE_URL, value: licenseUrl(license), keyOrder });
  else if (meant) remove(file, LICENSE_URL);
}
