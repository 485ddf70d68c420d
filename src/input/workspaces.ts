import { dirname, join, resolve } from 'node:path';
import type { Syntax } from '../documents/document.js';
import { json } from '../documents/json/syntax.js';
import { toml } from '../documents/toml/syntax.js';
import { listAt, type Path, tableAt, textAt, textsAt, type Value, valueAt } from '../documents/value.js';
import { xml } from '../documents/xml/syntax.js';
import { yaml } from '../documents/yaml/syntax.js';
import { isAllowed, kindOf, openIfPresent, orUnreadable, realPathOf, type Store } from '../drafts/store.js';
import { glob } from '../files/glob.js';
import { ancestors, isInside, withForwardSlashes } from '../files/paths.js';

/** The data of a file, if there is one. The caller decides what becomes of a file that is broken. */
export type Read = (path: string, syntax: Syntax) => Value | undefined;

const CARGO_TABLES = [
  'dependencies',
  'dev-dependencies',
  'dev_dependencies',
  'build-dependencies',
  'build_dependencies',
];

/** The folders of the members of every workspace whose root is `folder`, without that folder. */
export function workspaceMembers(store: Store, folder: string): string[] {
  const read: Read = (path, syntax) => openIfPresent(store, path, syntax)?.document.data;
  const members = [npmMembers, cargoMembers, uvMembers, mavenMembers].flatMap((find) => find(store, folder, read));
  return [...new Set(members)].filter((member) => member !== folder);
}

/** Whether a file exists and lies in the project. What a workspace has elsewhere is not ours to change. */
export function isProjectFile(store: Store, path: string): boolean {
  return kindOf(store, path) === 'file' && isAllowed(store, realPathOf(store, path));
}

function foldersWith(store: Store, manifest: string, root: string, patterns: readonly string[]): string[] {
  const folders = orUnreadable(store, root, () => glob(store.tree, root, patterns.map(withForwardSlashes), 'folder'));
  return folders.filter((folder) => isProjectFile(store, join(folder, manifest)));
}

/** The members that npm, Yarn, Bun or pnpm would find. */
export function npmMembers(store: Store, root: string, read: Read): string[] {
  const workspaces = valueAt(read(join(root, 'package.json'), json), ['workspaces']);
  const pnpm = read(join(root, 'pnpm-workspace.yaml'), yaml);
  const lists = [textsAt(valueAt(workspaces, ['packages']) ?? workspaces), textsAt(pnpm, ['packages'])];
  return [...new Set(lists.flatMap((patterns) => foldersWith(store, 'package.json', root, patterns)))];
}

function uvMembers(store: Store, root: string, read: Read): string[] {
  const workspace = valueAt(read(join(root, 'pyproject.toml'), toml), ['tool', 'uv', 'workspace']);
  const excluded = textsAt(workspace, ['exclude']).map((pattern) => `!${pattern}`);
  return foldersWith(store, 'pyproject.toml', root, [...textsAt(workspace, ['members']), ...excluded]);
}

/** The root, the members that it lists, and the crates below it that these depend on by path. */
export function cargoMembers(store: Store, root: string, read: Read): string[] {
  const workspace = valueAt(read(join(root, 'Cargo.toml'), toml), ['workspace']);
  if (workspace === undefined) return [];
  const isExcluded = cargoExclusion(root, workspace);
  const listed = foldersWith(store, 'Cargo.toml', root, textsAt(workspace, ['members']));
  const members = new Set([root, ...listed.filter((folder) => !isExcluded(folder))]);

  for (const member of members) {
    const data = read(join(member, 'Cargo.toml'), toml);
    for (const { key, entry } of cargoDependencies(data)) {
      const isInherited = valueAt(entry, ['workspace']) === true;
      const path = textAt(isInherited ? valueAt(workspace, ['dependencies', key]) : entry, ['path']);
      if (path === undefined) continue;
      const folder = resolve(isInherited ? root : member, withForwardSlashes(path));
      if (members.has(folder) || !isInside(root, folder) || isExcluded(folder)) continue;
      if (isProjectFile(store, join(folder, 'Cargo.toml'))) members.add(folder);
    }
  }
  return [...members];
}

/** Cargo's `exclude` names folders with all below them, and yields to a member that is listed without a wildcard. */
function cargoExclusion(root: string, workspace: Value): (folder: string) => boolean {
  const foldersIn = (key: string): Set<string> =>
    new Set(textsAt(workspace, [key]).map((path) => resolve(root, withForwardSlashes(path))));
  const [excluded, listed] = [foldersIn('exclude'), foldersIn('members')];
  return (folder: string): boolean => {
    const above = ancestors(folder);
    return above.some((path) => excluded.has(path)) && !above.some((path) => listed.has(path));
  };
}

export interface CargoDependency {
  readonly key: string;
  readonly path: Path;
  readonly entry: Value;
}

/** What a crate depends on, for any purpose and any target, and the entries of `more` tables of that shape. */
export function cargoDependencies(data: Value | undefined, more: readonly Path[] = []): CargoDependency[] {
  const scopes: Path[] = [[], ...Object.keys(tableAt(data, ['target'])).map((target) => ['target', target])];
  const tables = [...scopes.flatMap((scope) => CARGO_TABLES.map((name) => [...scope, name])), ...more];
  return tables.flatMap((table) =>
    Object.entries(tableAt(data, table)).map(([key, entry]) => ({ key, path: [...table, key], entry })),
  );
}

function mavenMembers(store: Store, root: string, read: Read): string[] {
  const poms = new Set([join(root, 'pom.xml')]);
  for (const pom of poms) for (const module of mavenModules(store, pom, read(pom, xml))) poms.add(module);
  return [...poms].map((pom) => dirname(pom));
}

/** The files of the modules that a POM lists itself, in any profile. */
export function mavenModules(store: Store, pom: string, data: Value | undefined): string[] {
  const scopes = [valueAt(data, ['project']), ...listAt(data, ['project', 'profiles', 'profile'])];
  return scopes
    .flatMap((scope) => [...textsAt(scope, ['modules', 'module']), ...textsAt(scope, ['subprojects', 'subproject'])])
    .flatMap((module) => pomAt(store, dirname(pom), module) ?? []);
}

/** Maven takes a folder or a file. Links are resolved, so that no walk goes in a circle. */
export function pomAt(store: Store, folder: string, relative: string): string | undefined {
  const path = resolve(folder, withForwardSlashes(relative));
  const file = kindOf(store, path) === 'folder' ? join(path, 'pom.xml') : path;
  return isProjectFile(store, file) ? realPathOf(store, file) : undefined;
}
