import { basename } from 'node:path';
import type { Store } from '../../drafts/store.js';
import { anyOf, readLicense } from '../../model/license.js';
import { LICENSE_FILE, type LicenseFile, ownLicenseFiles } from '../../model/license-text/files.js';
import { plainFiles } from '../plain-files.js';
import { withLaterVersions } from './later-versions.js';

/** The licence that the project's licence files hold, and the names of those files. */
export function licenseInFiles(store: Store): { license: string; files: string[] } | undefined {
  const { files, isChoice } = ownLicenseFiles(plainFiles(store, LICENSE_FILE));
  const chosen = isChoice ? files : lesserOrFirst(files);
  if (chosen.length === 0) return onlyReusedLicense(store);
  return {
    license: anyOf(chosen.map((file) => withLaterVersions(store, file.id, file.text))),
    files: chosen.map(({ name }) => name),
  };
}

/** Prefers the LGPL. It is a supplement to the GPL, so a project under it ships both texts. */
function lesserOrFirst(files: readonly LicenseFile[]): LicenseFile[] {
  const lesser = files.filter(({ id }) => id.startsWith('LGPL'));
  return (lesser.length > 0 ? lesser : files).slice(0, 1);
}

/**
 * https://reuse.software/spec/ keeps every licence in use in one folder. If there are several, none is known to be the
 * main one.
 */
function onlyReusedLicense(store: Store): { license: string; files: string[] } | undefined {
  const [file, ...more] = plainFiles(store, /\.txt$/, 'LICENSES');
  const { license } = readLicense(basename(file?.name ?? '', '.txt'));
  return file && license && more.length === 0 ? { license, files: [file.name] } : undefined;
}
