// https://doc.rust-lang.org/cargo/reference/specifying-dependencies.html

import { join } from 'node:path';
import { toml } from '../../documents/toml/syntax.js';
import { isTable, type Path, textAt, type Value, valueAt } from '../../documents/value.js';
import type { Dependency, LocalPackage, Packages, RangeRules } from '../../packaging/graph.js';
import { foldersUpFrom, type Manifest, manifestAt } from '../../packaging/project-files.js';
import { movedRange, satisfiesNpmRange } from '../../packaging/ranges.js';
import { dependencyEntries, entryPathsOf, isInherited, SHARED_DEPENDENCIES, workspaceRootOf } from './workspace.js';

export const CARGO_RANGES: RangeRules = {
  /** Cargo joins comparisons with commas, and reads a bare version as `^`. */
  accepts(range: string, version: string | undefined): boolean {
    const comparisons = range.split(',').map((part) => part.trim().replace(/^(?=\d)(?![\d.]*\.[*xX])/, '^'));
    return version !== undefined && satisfiesNpmRange(version, comparisons.join(' '));
  },
  moved: movedRange,
};

/** An entry in a table of dependencies. Its key `path` is relative to the `folder` of the manifest. */
interface Entry {
  readonly manifest: Manifest;
  readonly at: Path;
}

export function cargoDependencies(packages: Packages): Dependency[] {
  const dependencies: Dependency[] = [];
  const patchesByRoot = new Map<string, Entry[]>();
  for (const owner of packages.all) {
    const root = workspaceRootOf(owner, packages.files) ?? owner;
    const patches = patchesByRoot.get(root.folder) ?? patchesOf(root, packages);
    patchesByRoot.set(root.folder, patches);

    const entries = [...dependencyEntries(owner.after), ...entryPathsOf(owner.after, SHARED_DEPENDENCIES)].map((at) =>
      isInherited(valueAt(owner.after, at))
        ? { manifest: root, at: [...SHARED_DEPENDENCIES, ...at.slice(-1)] }
        : { manifest: owner, at },
    );
    for (const entry of root.draft === owner.draft ? [...entries, ...patches] : entries) {
      const source = [entry, ...patches.filter((patch) => replaces(patch, entry))].find((one) => folderIn(one));
      const target = source && packages.inFolder(source.manifest.folder, folderIn(source));
      if (target) dependencies.push(dependencyOf(owner, target, entry, source === entry));
    }
    dependencies.push(...replacementsOf(owner, packages));
  }
  return dependencies;
}

function contentOf({ manifest, at }: Entry): Value | undefined {
  return valueAt(manifest.after, at);
}

function folderIn(entry: Entry): string | undefined {
  return textAt(contentOf(entry), ['path']);
}

/** https://doc.rust-lang.org/cargo/reference/overriding-dependencies.html#the-patch-section */
function patchesOf(root: Manifest, { files }: Packages): Entry[] {
  const configs = foldersUpFrom(files, root.folder).flatMap((folder) => {
    const config = manifestAt(files, join(folder, '.cargo', 'config.toml'), toml);
    return config ? { ...config, folder } : [];
  });
  return [...configs, root].flatMap((manifest) =>
    entryPathsOf(manifest.after, ['patch'])
      .flatMap((source) => entryPathsOf(manifest.after, source))
      .map((at) => ({ manifest, at })),
  );
}

function replaces(patch: Entry, entry: Entry): boolean {
  const crateOf = (one: Entry): string => textAt(contentOf(one), ['package']) ?? String(one.at.at(-1));
  const plain = (source: string): string => source.toLowerCase().replace(/(?:\.git)?\/?$/, '');
  const source = textAt(contentOf(entry), ['git']) ?? textAt(contentOf(entry), ['registry']) ?? 'crates-io';
  return crateOf(patch) === crateOf(entry) && plain(String(patch.at[1])) === plain(source);
}

function dependencyOf(owner: LocalPackage, target: LocalPackage, entry: Entry, isAlwaysLocal: boolean): Dependency {
  const { manifest, at } = entry;
  const isDetailed = isTable(contentOf(entry));
  const path = isDetailed ? [...at, 'version'] : at;
  return {
    owner,
    target,
    draft: manifest.draft,
    path,
    range: textAt(manifest.after, path),
    rules: CARGO_RANGES,
    isAlwaysLocal,
    // A new name is written under `package`. The key stays, so every `use`, feature and inherited dependency still
    // works.
    nameValues: [[...at, 'package']],
    nameObstacle: isDetailed ? undefined : 'a bare version has no place for `package`',
  };
}

/** The deprecated `[replace]` names one exact version in its key. */
function replacementsOf(owner: LocalPackage, packages: Packages): Dependency[] {
  return entryPathsOf(owner.after, ['replace']).flatMap((at) => {
    const entry = { manifest: owner, at };
    const target = folderIn(entry) && packages.inFolder(owner.folder, folderIn(entry));
    if (!target) return [];
    const obstacle = '`[replace]` takes only a crate of the same name and version';
    const range = `=${target.version.before}`;
    return {
      ...dependencyOf(owner, target, entry, true),
      path: at,
      range,
      versionObstacle: obstacle,
      nameObstacle: obstacle,
    };
  });
}
