import { isList, listAt, type Path, type Value, valueAt } from '../documents/value.js';
import { anyOf, licenseChoice, licenseUrl, namedLicenses, sameLicense } from '../model/license.js';
import type { Project } from '../model/project.js';
import { quote } from '../model/text.js';
import { isWritable, leaveOut, remove } from './slot.js';
import type { Row, TargetFile } from './target.js';

export interface LicenseEntries {
  /** The licence that an entry means. */
  read(entry: Value): string | undefined;
  /** Makes a new entry for the licence, or changes the entry `old` to it. */
  write(license: string, old: Value | undefined): Value;
}

/** Makes a list with one entry for each wanted licence. Correct entries stay, and wrong ones are reused or dropped. */
export function mergeLicenses(
  entries: readonly Value[],
  wanted: readonly string[],
  format: LicenseEntries,
): { value: Value[]; origins: (number | undefined)[] } {
  const [only = null] = entries;
  if (wanted.length === 1 && entries.length === 1 && sameLicense(format.read(only), wanted[0] ?? '')) {
    return { value: [only], origins: [0] };
  }
  const meant = entries.map((entry) => wanted.find((license) => sameLicense(format.read(entry), license)));
  const missing = wanted.filter((license) => !meant.includes(license));
  const kept = entries.flatMap((entry, origin) => {
    if (meant[origin] !== undefined) return [{ entry, origin }];
    const license = missing.shift();
    return license === undefined ? [] : [{ entry: format.write(license, entry), origin }];
  });
  return {
    value: [...kept.map(({ entry }) => entry), ...missing.map((license) => format.write(license, undefined))],
    origins: [...kept.map(({ origin }) => origin), ...missing.map(() => undefined)],
  };
}

/** A row for the `license` of schema.org, which is one SPDX URL or a list of them. */
export function licenseUrls(path: Path, keyOrder: readonly string[], read: LicenseEntries['read']): Row {
  return {
    field: 'license',

    read(data: Value): Project {
      const ids = listAt(data, path).flatMap((entry) => read(entry) ?? []);
      return ids.length > 0 ? { license: anyOf(ids) } : {};
    },

    sync(file: TargetFile): void {
      const { license } = file.project;
      if (!license || !isWritable(file, 'license', path)) return;
      const old = valueAt(file.data, path);
      // A list of URLs can say which licences apply, but not how they are combined.
      const ids = namedLicenses(license).filter((id) => licenseChoice(id));
      if (!licenseChoice(license)) {
        const what = `${ids.length > 0 ? 'a part of ' : ''}the licence ${quote(license)}`;
        leaveOut(file, what, 'the format takes only the URLs of SPDX licences', path);
      }
      if (ids.length === 0) {
        if (listAt(old).some((entry) => read(entry) && !sameLicense(read(entry), license))) remove(file, path);
        return;
      }
      const { value, origins } = mergeLicenses(listAt(old), ids, { read, write: licenseUrl });
      if (isList(old)) file.write({ path, value, origins });
      else file.write({ path, value: value.length === 1 ? value[0] : value, keyOrder });
    },
  };
}
