import { listAt, type Path, textAt, type Value } from '../documents/value.js';
import { anyOf, licenseChoice, namedLicenses, sameLicense } from '../model/license.js';
import { recogniseLicense } from '../model/license-names.js';
import type { Project } from '../model/project.js';
import { type LicenseEntries, mergeLicenses } from './licenses.js';
import { isWritable, type SlotRules } from './slot.js';
import type { Row, TargetFile } from './target.js';

/** How to read and write the name of the licence in one entry. */
interface NamedEntries {
  nameOf(entry: Value): string | undefined;
  write: LicenseEntries['write'];
}

const PLAIN: NamedEntries = {
  nameOf: (entry: Value): string | undefined => textAt(entry),
  write: (license: string): Value => license,
};

/**
 * A row for a list of licences, each by its id or a usual name. The list does not say whether they combine with AND or
 * OR.
 */
export function licenseNames(path: Path, { nameOf, write }: NamedEntries = PLAIN, rules: SlotRules = {}): Row {
  const read = (entry: Value): string | undefined => recogniseLicense(nameOf(entry) ?? '') ?? nameOf(entry);
  return {
    field: 'license',
    read(data: Value): Project {
      const names = listAt(data, path).flatMap((entry) => read(entry) || []);
      return names.length > 0 ? { license: anyOf(names) } : {};
    },
    sync(file: TargetFile): void {
      const { license } = file.project;
      if (!license || !isWritable(file, 'license', path, rules)) return;
      const entries = listAt(file.data, path);
      const isListed = (id: string): boolean => entries.some((entry) => sameLicense(read(entry), id));
      const named = namedLicenses(license);
      const parts = named.length > 1 && named.every(isListed) ? named : licenseChoice(license);
      const wanted = isListed(license) ? [license] : (parts ?? [license]);
      file.write({ path, ...mergeLicenses(entries, wanted, { read, write }), keyOrder: rules.keyOrder });
    },
  };
}
