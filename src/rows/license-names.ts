import { listAt, type Path, textAt, type Value, valueAt } from '../documents/value.js';
import { anyOf, licenseChoice, namedLicenses, sameLicense } from '../model/license.js';
import { recogniseLicense } from '../model/license-names.js';
import type { Project } from '../model/project.js';
import { quote } from '../model/text.js';
import { type LicenseEntries, mergeLicenses } from './licenses.js';
import { isWritable, leaveOut, type SlotRules } from './slot.js';
import type { Row, TargetFile } from './target.js';

/** How to read and write the name of the licence in one entry. */
interface NamedEntries {
  nameOf(entry: Value): string | undefined;
  write: LicenseEntries['write'];
}

export const PLAIN_NAMES: NamedEntries = {
  nameOf: (entry: Value): string | undefined => textAt(entry),
  write: (license: string): Value => license,
};

interface LicenseRules extends SlotRules {
  /** For a format that takes no expression, but only the single licences in it: which of those an entry can hold. */
  readonly single?: { readonly grammar: RegExp; readonly reason: string };
}

/**
 * A row for a list of licences, each by its id or a usual name. The list does not say whether they combine with AND or
 * OR.
 */
export function licenseNames(path: Path, { nameOf, write }: NamedEntries = PLAIN_NAMES, rules: LicenseRules = {}): Row {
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
      const { single, keyOrder } = rules;
      // `namedLicenses` drops an exception, which is a part of its licence.
      const whole = single && !license.includes(' WITH ') ? named : [license];
      const wanted = isListed(license) ? [license] : (parts ?? whole);
      if (single && !wanted.every((id) => isListed(id) || single.grammar.test(id))) {
        leaveOut(file, `the license ${quote(license)}`, single.reason, path);
        return;
      }
      const { value, origins } = mergeLicenses(entries, wanted, { read, write });
      const staysText = value.length === 1 && typeof valueAt(file.data, path) === 'string';
      file.write(staysText ? { path, value: value[0] } : { path, value, origins, keyOrder });
    },
  };
}
