import { anyOf } from '../../model/license.js';
import { recogniseLicense } from '../../model/license-names.js';
import { PEP_440 } from '../../model/versions/pep440.js';
import type { ArchiveFiles, Declaration, Published } from '../../packaging/published.js';
import { packageKey } from '../../rows/rules.js';
import { licenseNameIn } from './classifiers.js';

// https://packaging.python.org/en/latest/specifications/core-metadata/

/** The metadata file of a wheel, or that of an sdist. */
const METADATA = /^[^/]+(?:\.dist-info\/METADATA|\/PKG-INFO)$/;

export const PUBLISHED_DISTRIBUTION: Published = {
  scheme: PEP_440,
  members: ['METADATA', 'PKG-INFO'],
  declarations: ({ paths, text }: ArchiveFiles): Declaration[] =>
    paths
      .filter((path) => METADATA.test(path) && !path.includes('.egg-info/'))
      .map((path) => readMetadata(path, text(path))),
  // https://packaging.python.org/en/latest/specifications/name-normalization/
  nameKey: packageKey,
};

function readMetadata(path: string, text: string): Declaration {
  // The description follows the first empty line. An indented line continues the one before it.
  const [head = ''] = text.split(/\r?\n\r?\n/, 1);
  const headers = head.replace(/\r?\n[ \t]/g, ' ');
  const all = (key: string): string[] =>
    [...headers.matchAll(new RegExp(`^${key}:(.*)`, 'gim'))]
      .map(([, value = '']) => value.trim())
      .filter((value) => value && value !== 'UNKNOWN');
  const license = all('License-Expression')[0] ?? olderLicense(all('License')[0], all('Classifier'));
  return { path, name: all('Name')[0], version: all('Version')[0], license };
}

/** Before PEP 639, `License` was free text, and often the whole licence. Some backends wrote only classifiers. */
function olderLicense(text: string | undefined, classifiers: readonly string[]): string | undefined {
  if (text && recogniseLicense(text)) return text;
  const names = classifiers.flatMap((entry) => licenseNameIn(entry) ?? []);
  const ids = names.flatMap((name) => recogniseLicense(name) ?? []);
  return names.length > 0 && ids.length === names.length ? anyOf(ids) : (text ?? names[0]);
}
