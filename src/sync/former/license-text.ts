import { join } from 'node:path';
import { type Diagnostic, warning } from '../../diagnostics/diagnostic.js';
import { searchedText } from '../../drafts/search.js';
import { listFolder, nameOf, type Store } from '../../drafts/store.js';
import type { Package } from '../../input/package.js';
import { licenseFamily, modernId, namedLicenses } from '../../model/license.js';
import { LICENSE_FILE, ownLicenseFiles } from '../../model/license-text/files.js';
import type { Job } from '../jobs.js';

/** Warns of each licence file of a package that has the text of another licence than the package's. */
export function checkLicenseTexts(store: Store, owner: Package, jobs: readonly Job[]): Diagnostic[] {
  const { license } = owner.project;
  // A package whose manifest keeps its own licence is not under the one that it inherits.
  const keepsOwn = owner.inheritedFrom.has('license') && jobs.some(({ skipped }) => skipped.includes('license'));
  if (!license || keepsOwn) return [];
  const ids = namedLicenses(license).map(modernId);
  const { files, isChoice } = ownLicenseFiles(licenseTextsIn(store, owner.folder));
  const others = files.filter(({ id }) => !namedLicenses(id).some((text) => ids.some((own) => covers(own, text))));
  // Beside the project's licence, a `COPYING` is about a part of the code, or is the GPL that the LGPL builds on.
  if (!isChoice && others.length < files.length) return [];
  return others.map(({ name, id }) =>
    warning(
      'license-text',
      `This is the text of ${id}, and the project's licence is ${license}.`,
      `Replace the text, or correct \`license\` in ${owner.source}. somesy never writes this file.`,
      { file: nameOf(store, join(owner.folder, name)) },
    ),
  );
}

/** A folder or a file that cannot be read says nothing about the licence. */
function licenseTextsIn(store: Store, folder: string): { name: string; text: string }[] {
  return (listFolder(store, folder) ?? [])
    .filter((name) => LICENSE_FILE.test(name))
    .sort()
    .map((name) => {
      const text = searchedText({ ...store, cwd: folder }, name) ?? '';
      // An SPDX tag gives the licence of the file that has it, which may be a page about the project's licences.
      return { name, text: text.replaceAll('\r\n', '\n').replace(/SPDX-License-Identifier:.*/g, '') };
    });
}

/** Whether a project under the licence `own` may ship this text. `GPL-2.0-or-later` covers the GPL 3 too. */
function covers(own: string, text: string): boolean {
  const [family, other] = [licenseFamily(own), licenseFamily(text)];
  const nameIn = (id: string): string => id.replace(/-[\d.]+$/, '');
  return family === other || (/(?:-or-later|\+)$/.test(own) && nameIn(family) === nameIn(other) && other > family);
}
