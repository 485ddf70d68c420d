import { basename } from 'node:path';
import type { Store } from '../../drafts/store.js';
import { anyOf, readLicense } from '../../model/license.js';
import { type PlainFile, plainFiles } from '../plain-files.js';
import { withLaterVersions } from './later-versions.js';
import { licenseOfText } from './text.js';

const ANY_NAME = /^(?:[\w.]+[-_.])?(?:(?:un)?licen[cs]e|copying\d?|copyright)(?:[-_.][\w.-]+)?$/i;
const PLAIN_NAME = /^(?:licen[cs]e|copying|copyright)(?:\.(?:lesser|lib))?(?:\.(?:txt|md|markdown|rst|adoc))?$/i;

interface LicenseFile extends PlainFile {
  readonly id: string;
}

/** The licence that the project's licence files hold, and the names of those files. */
export function licenseInFiles(store: Store): { license: string; files: string[] } | undefined {
  const all = plainFiles(store, ANY_NAME);
  const files = all.flatMap((file): LicenseFile[] => {
    const id = licenseOfText(file.text);
    return id ? [{ ...file, id }] : [];
  });
  const plain = files.filter(({ name }) => PLAIN_NAME.test(name));
  // `LICENSE-MIT` offers a choice, while `LICENSE-numpy` is about someone else's code.
  const offered = files.filter(isNamedAfterLicense);
  // Beside a `LICENSE` with terms of its own, a single `LICENSE-MIT` is about a part.
  const hasOwnTerms = all.some(({ name }) => /^licen/i.test(name) && PLAIN_NAME.test(name));
  const chosen = offered.length > 1 || (plain.length === 0 && !hasOwnTerms) ? offered : lesserOrFirst(plain);
  if (chosen.length === 0) return onlyReusedLicense(store);
  return {
    license: anyOf(chosen.map((file) => withLaterVersions(store, file.id, file.text))),
    files: chosen.map(({ name }) => name),
  };
}

function isNamedAfterLicense({ name, id }: LicenseFile): boolean {
  return name.toLowerCase().includes(id.toLowerCase().replace(/-.*/, ''));
}

/** The LGPL is a supplement to the GPL, so a project under it ships both. */
function lesserOrFirst(files: readonly LicenseFile[]): LicenseFile[] {
  const lesser = files.filter(({ id }) => id.startsWith('LGPL'));
  return (lesser.length > 0 ? lesser : files).slice(0, 1);
}

/** https://reuse.software/spec/ keeps every licence in use in one folder. With several, it does not say which leads. */
function onlyReusedLicense(store: Store): { license: string; files: string[] } | undefined {
  const [file, ...more] = plainFiles(store, /\.txt$/, 'LICENSES');
  const { license } = readLicense(basename(file?.name ?? '', '.txt'));
  return file && license && more.length === 0 ? { license, files: [file.name] } : undefined;
}
