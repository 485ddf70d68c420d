import { Indirect, listAt, tableAt, textAt, type Value, valueAt } from '../../documents/value.js';
import { anyOf, licenseChoice, licenseUrl, namedLicenses, sameLicense } from '../../model/license.js';
import { recogniseLicense } from '../../model/license-names.js';
import type { Project } from '../../model/project.js';
import { type LicenseEntries, mergeLicenses } from '../../rows/licenses.js';
import { isWritable, withValues } from '../../rows/slot.js';
import type { Row, TargetFile } from '../../rows/target.js';
import { hasExpression, KEY_ORDER, propertyPath } from './model.js';

const PATH = ['project', 'licenses', 'license'];

const ENTRIES: LicenseEntries = {
  read: (entry: Value): string | undefined =>
    recogniseLicense(textAt(entry, ['name']) ?? '') ?? recogniseLicense(textAt(entry, ['url']) ?? ''),
  // The URL is replaced too, because the old one would still point to the old licence.
  write: (license: string, old: Value | undefined): Value =>
    withValues(tableAt(old), { name: license, url: licenseChoice(license) ? licenseUrl(license) : '' }),
};

export const licensesRow: Row = {
  field: 'license',

  read(data: Value): Project {
    const names = listAt(data, PATH).flatMap((entry) => ENTRIES.read(entry) ?? textAt(entry, ['name']) ?? []);
    return names.length === 0 || names.some(hasExpression) ? {} : { license: anyOf(names) };
  },

  sync(file: TargetFile): void {
    const { license } = file.project;
    const entries = listAt(file.data, PATH);
    if (!license || !isWritable(file, 'license', PATH)) return;
    if (
      entries.some((entry) => valueAt(entry, ['name']) instanceof Indirect || hasExpression(textAt(entry, ['name'])))
    ) {
      syncProperty(file, entries, license);
      return;
    }
    // A POM cannot join entries with AND or WITH. But entries that name exactly the licences of the expression may
    // stay.
    const named = namedLicenses(license);
    const isNamed = (id: string): boolean => entries.some((entry) => sameLicense(ENTRIES.read(entry), id));
    const wanted = licenseChoice(license) ?? (named.length > 1 && named.every(isNamed) ? named : [license]);
    file.write({ path: PATH, ...mergeLicenses(entries, wanted, ENTRIES), keyOrder: KEY_ORDER });
  },
};

/** If the name of the only licence is a property of this file, that property is synced. */
function syncProperty(file: TargetFile, entries: readonly Value[], license: string): void {
  const path = entries.length === 1 ? propertyPath(file.data, textAt(entries, [0, 'name'])) : undefined;
  const found = path && textAt(file.data, path);
  if (!path || found === undefined || hasExpression(found)) return;
  file.write({ path, value: sameLicense(recogniseLicense(found), license) ? found : license });
}
