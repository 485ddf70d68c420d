// https://doc.rust-lang.org/cargo/reference/workspaces.html

import { dirname, join } from 'node:path';
import { toml } from '../../documents/toml/syntax.js';
import { isTable, type Path, tableAt, textAt, textsAt, type Value, valueAt } from '../../documents/value.js';
import { ancestors, isInside, pathFrom } from '../../files/paths.js';
import { type Identity, reachable } from '../../packaging/graph.js';
import {
  filesMatching,
  foldersUpFrom,
  hasFile,
  type Manifest,
  manifestAt,
  type ProjectFiles,
  sidesOf,
} from '../../packaging/project-files.js';

const CARGO_TOML = 'Cargo.toml';
export const OWN_VERSION: Path = ['package', 'version'];
export const SHARED_VERSION: Path = ['workspace', 'package', 'version'];
export const SHARED_DEPENDENCIES: Path = ['workspace', 'dependencies'];

const TABLES = ['dependencies', 'dev-dependencies', 'dev_dependencies', 'build-dependencies', 'build_dependencies'];

export function isInherited(value: Value | undefined): boolean {
  return valueAt(value, ['workspace']) === true;
}

/** The paths of a table's entries. */
export function entryPathsOf(data: Value | undefined, table: Path): Path[] {
  return Object.keys(tableAt(data, table)).map((key) => [...table, key]);
}

/** The paths of all dependencies of a crate, of any kind and for any target. */
export function dependencyEntries(data: Value | undefined): Path[] {
  return [[], ...entryPathsOf(data, ['target'])].flatMap((scope) =>
    TABLES.flatMap((name) => entryPathsOf(data, [...scope, name])),
  );
}

/** The manifest that a crate inherits from. */
export function workspaceRootOf(manifest: Manifest, files: ProjectFiles): Manifest | undefined {
  const named = textAt(manifest.before, ['package', 'workspace']);
  if (named !== undefined) return manifestAt(files, pathFrom(manifest.folder, named, CARGO_TOML), toml);
  for (const folder of foldersUpFrom(files, manifest.folder)) {
    const candidate = manifestAt(files, join(folder, CARGO_TOML), toml);
    const workspace = valueAt(candidate?.before, ['workspace']);
    if (workspace !== undefined && !exclusionOf(folder, workspace)(manifest.folder)) return candidate;
  }
  return undefined;
}

export function identifyCrate(manifest: Manifest, files: ProjectFiles): Identity {
  const name = sidesOf((side) => textAt(manifest[side], ['package', 'name']));
  if (isInherited(valueAt(manifest.before, OWN_VERSION))) {
    const root = workspaceRootOf(manifest, files);
    return { name, version: sidesOf((side) => textAt(root?.[side], SHARED_VERSION)), versionHolder: root };
  }
  const unstated = isTable(valueAt(manifest.before, ['package'])) ? '0.0.0' : undefined;
  return { name, version: sidesOf((side) => textAt(manifest[side], OWN_VERSION) ?? unstated) };
}

/** The root, the members that it lists, and the crates below it that these depend on by path. */
export function cargoMembers(root: string, files: ProjectFiles): string[] {
  const read = (path: string): Value | undefined => manifestAt(files, path, toml)?.before;
  const data = read(join(root, CARGO_TOML));
  const workspace = valueAt(data, ['workspace']);
  if (workspace === undefined) return [];
  const isExcluded = exclusionOf(root, workspace);
  const listed = filesMatching(files, root, textsAt(workspace, ['members']), CARGO_TOML);

  const linkedFrom = (member: string): string[] =>
    dependencyEntries(read(member)).flatMap((at) => {
      const entry = valueAt(read(member), at);
      const path = textAt(isInherited(entry) ? valueAt(data, [...SHARED_DEPENDENCIES, ...at.slice(-1)]) : entry, [
        'path',
      ]);
      if (path === undefined) return [];
      const folder = pathFrom(isInherited(entry) ? root : dirname(member), path);
      const file = join(folder, CARGO_TOML);
      return isInside(root, folder) && !isExcluded(folder) && hasFile(files, file) ? file : [];
    });
  return [...reachable([join(root, CARGO_TOML), ...listed.filter((file) => !isExcluded(dirname(file)))], linkedFrom)];
}

/** `exclude` names folders with all their subfolders. A member that is listed without a wildcard is never excluded. */
function exclusionOf(root: string, workspace: Value): (folder: string) => boolean {
  const foldersIn = (key: string): Set<string> =>
    new Set(textsAt(workspace, [key]).map((path) => pathFrom(root, path)));
  const excluded = foldersIn('exclude');
  const isIn = (folders: ReadonlySet<string>, folder: string): boolean =>
    ancestors(folder).some((path) => folders.has(path));
  return (folder: string): boolean => isIn(excluded, folder) && !isIn(foldersIn('members'), folder);
}
