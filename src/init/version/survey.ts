import { basename } from 'node:path';
import { createStore, nameOf, type Store } from '../../drafts/store.js';
import { repositoryPage } from '../../model/url.js';
import type { Target } from '../../rows/target.js';
import { filesForVersion } from './files.js';
import { type OwnNames, ownNames } from './names.js';
import { findPackageFiles, type PackageFile, readPackageFile } from './packages.js';
import type { VersionQuery } from './setup.js';

/** What the work tree has, before the version is known. */
export interface Survey {
  /** Its own, so that no plan of the caller's meets the files that only the survey opened. */
  readonly store: Store;
  readonly targets: readonly Target[];
  /** The files that may hold the version. */
  readonly files: readonly string[];
  /** The target files in the working folder, the most trusted first. */
  readonly own: readonly PackageFile[];
  /** The manifests of workspace members. */
  readonly members: readonly PackageFile[];
  /** All other manifests and citation files in subfolders. */
  readonly nested: readonly PackageFile[];
  readonly names: OwnNames;
  readonly onProgress: VersionQuery['onProgress'];
}

export function surveyOf({ store: { tree, cwd }, targets, findings, members, onProgress }: VersionQuery): Survey {
  onProgress?.('Listing the files');
  const store = createStore(tree, cwd);
  const files = filesForVersion(store);
  const harvested = new Map(findings.map(({ file, target }) => [file, target]));
  const others = findPackageFiles(
    store,
    targets,
    files.filter((file) => !harvested.has(file)),
  );
  const own = [
    ...[...harvested].flatMap(([file, target]) => readPackageFile(store, target, file) ?? []),
    ...others.filter(({ folder }) => folder === '.').sort((a, b) => a.target.rank - b.target.rank),
  ];
  const below = others.filter(({ folder }) => folder !== '.');
  const memberFolders = new Set(members.map((folder) => nameOf(store, folder)));
  const isMember = ({ folder, target }: PackageFile): boolean => memberFolders.has(folder) && target.file !== undefined;
  const repositories = findings.flatMap(({ says }) => (says.repository ? repositoryPage(says.repository) : []));
  return {
    store,
    targets,
    onProgress,
    files,
    own,
    members: below.filter(isMember),
    nested: below.filter((found) => !isMember(found)),
    names: ownNames([...own.flatMap(({ name }) => name ?? []), ...repositories, basename(cwd)]),
  };
}
