// What the work tree has, before the version is known.

import { basename, join, posix } from 'node:path';
import { attempt } from '../../diagnostics/diagnostic.js';
import { eitherOf, listFiles, withoutFoldersOf } from '../../drafts/search.js';
import { forkStore, nameOf, open, peekText, rawTextPasses, type Store } from '../../drafts/store.js';
import { possibleTargets } from '../../ecosystems/all.js';
import { pointedVersions, pointerOf } from '../../input/pointer.js';
import { isPeopleField, type Project } from '../../model/project.js';
import { repositoryPage } from '../../model/url.js';
import { withoutV } from '../../model/versions/parts.js';
import type { Target, VersionPointer } from '../../rows/target.js';
import { type OwnNames, ownNames } from './names.js';

/** Paths start at the store's working folder, and have forward slashes. */
export interface VersionQuery {
  readonly store: Store;
  readonly targets: readonly Target[];
  /** What the target files in the working folder say, the most trusted first. */
  readonly findings: readonly { readonly target: Target; readonly file: string; readonly says: Project }[];
  /** The absolute folders of the workspace members. */
  readonly members: readonly string[];
  /** This is called before each step that may take a while. */
  readonly onProgress?: (step: string) => void;
}

export interface Survey {
  /** A store of its own keeps the files that only the survey opens out of the caller's plans. */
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

/** What one target file says of its package. */
export interface PackageFile {
  readonly target: Target;
  readonly file: string;
  /** This is `.` for the working folder. */
  readonly folder: string;
  readonly name: string | undefined;
  /** The version that it states, or that of the file that it points to. */
  readonly version: string | undefined;
  /** It states a version such as `0.0.0`, which its build replaces. */
  readonly hasPlaceholder: boolean;
  /** The file that it takes its version from. `starts` has the offsets there, and is empty for a computed version. */
  readonly pointer?: { readonly file: string; readonly starts: readonly number[] };
}

/** These files belong to an earlier release or to a workflow, are the input or data, or have their format's version. */
const NO_PLACE = eitherOf(
  String.raw`(?:^|/)v?\d+\.\d+[^/]*/`,
  String.raw`(?:^|/)\.(?:github|vscode)/|(?:^|/)\.?somesy\.toml$`,
  String.raw`\.(?:ipynb|svg|[ct]sv|dat|rd)$`,
  String.raw`\.(?:rproj|sln|code-workspace|desktop(?:\.in)?)$`,
);

/** A folder with an input of its own is another project. */
const INPUT_MARKER = /^(.+\/)\.?somesy\.toml$/;

/** A file has a version such as `0.0.0` or `0.0.0-development` if the real one is put in when it is published. */
const PLACEHOLDER = /^0(?:\.0)*(?:$|[-+.]\D)/;

export function surveyOf({ store: given, targets, findings, members, onProgress }: VersionQuery): Survey {
  onProgress?.('Listing the files');
  const store = forkStore(given);
  const files = withoutFoldersOf(INPUT_MARKER, listFiles(store, 'unignored')).filter((file) => !NO_PLACE.test(file));
  const harvested = new Map(findings.map(({ file, target }) => [file, target]));
  const packageTargets = targets.filter(({ kind }) => kind === 'manifest' || kind === 'citation');
  const others = files
    .filter((file) => !harvested.has(file))
    .flatMap((file) =>
      possibleTargets(packageTargets, file).flatMap((target) => readPackageFile(store, target, file) ?? []),
    );
  const own = [
    ...[...harvested].flatMap(([file, target]) => readPackageFile(store, target, file) ?? []),
    ...others.filter(({ folder }) => folder === '.').sort((a, b) => a.target.rank - b.target.rank),
  ];
  const below = others.filter(({ folder }) => folder !== '.');
  const memberFolders = new Set(members.map((folder) => nameOf(store, folder)));
  const isMember = ({ folder, target }: PackageFile): boolean => memberFolders.has(folder) && target.file !== undefined;
  const repositories = findings.flatMap(({ says }) => (says.repository ? repositoryPage(says.repository) : []));
  // A citation has a title instead of a name, and the title may go on after it: "tool: Predict tides".
  const titles = findings.flatMap(
    ({ target, says }) => (target.kind === 'citation' && says.title?.split(': ')[0]) || [],
  );
  return {
    store,
    targets,
    onProgress,
    files,
    own,
    members: below.filter(isMember),
    nested: below.filter((found) => !isMember(found)),
    names: ownNames([...own.flatMap(({ name }) => name ?? []), ...titles, ...repositories, basename(store.cwd)]),
  };
}

export function usableVersion(found: string | undefined): string | undefined {
  const version = withoutV(found?.trim() ?? '');
  return /^\d[\w.+!-]*$/.test(version) && !PLACEHOLDER.test(version) ? version : undefined;
}

/** Gives nothing for a file that describes no package, or that is broken. The harvest reports a broken one. */
function readPackageFile(store: Store, target: Target, file: string): PackageFile | undefined {
  const path = join(store.cwd, file);
  return attempt([], () => {
    if (!rawTextPasses(store, path, target.recognises)) return undefined;
    const draft = open(store, path, target.format.syntax);
    const { data } = draft.document;
    const rows = target.format.rows(data, {});
    const said = rows.filter(({ field }) => !isPeopleField(field)).map((row) => row.read(data));
    const name = said.find((says) => says.name)?.name;
    const stated = said.find((says) => says.version)?.version;
    const about = { target, file, folder: posix.dirname(file), name, hasPlaceholder: PLACEHOLDER.test(stated ?? '') };

    const pointer = pointerOf(store, target, draft);
    const pointed = pointer && readPointed(store, pointer);
    if (pointed) return { ...about, ...pointed };
    // A list of people may be long, so it is read only if the file says nothing else.
    const saysAny = (says: Project): boolean => Object.values(says).some(Boolean);
    return said.some(saysAny) || rows.some((row) => saysAny(row.read(data)))
      ? { ...about, version: usableVersion(stated) }
      : undefined;
  });
}

function readPointed(store: Store, pointer: VersionPointer): Pick<PackageFile, 'version' | 'pointer'> | undefined {
  const text = peekText(store, pointer.file);
  if (text === undefined) return undefined;
  const found = pointedVersions(pointer, text);
  const [version, ...others] = new Set(found.map((one) => usableVersion(one.version)));
  // In `v1.2.3`, the mention starts behind the `v`.
  const starts = found
    .flatMap(({ start }) => start ?? [])
    .map((start) => start + Number(/v/i.test(text.charAt(start))));
  return version && others.length === 0
    ? { version, pointer: { file: nameOf(store, pointer.file), starts } }
    : undefined;
}
