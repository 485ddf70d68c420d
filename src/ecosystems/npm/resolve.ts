// These functions decide which local package a specifier means, if any.

import { Indirect, type Path, textAt, valueAt } from '../../documents/value.js';
import type { Dependency, LocalPackage, Packages } from '../../packaging/graph.js';
import type { Manifest } from '../../packaging/project-files.js';
import { installedByNpm } from './locks/npm-installed.js';
import { isLinkedByPnpm } from './locks/pnpm.js';
import {
  DEPENDENCY_TABLES,
  formatSpecifier,
  NPM_RANGES,
  readSpecifier,
  type Specifier,
  YARN_RANGES,
} from './specifiers.js';
import type { Workspace } from './workspace.js';

/** A package, and the workspaces that it is installed in, with the nearest first. */
export interface Owner {
  readonly local: LocalPackage;
  readonly packages: Packages;
  /** The names of all packages in the work tree. For any other name, no lock file needs to be read. */
  readonly localNames: ReadonlySet<string | undefined>;
  readonly workspaces: readonly IndexedWorkspace[];
}

export interface IndexedWorkspace extends Workspace {
  readonly byName: ReadonlyMap<string | undefined, LocalPackage>;
}

/** A specifier in a file, and the name that it is for. */
export interface SpecifierEntry {
  readonly manifest: Manifest;
  readonly path: Path;
  readonly name: string;
}

/**
 * An entry that refers to a catalog gives two dependencies: the entry has the name, and the catalog has name and range.
 */
export function dependenciesAt(owner: Owner, entry: SpecifierEntry): Dependency[] {
  const text = textAt(entry.manifest.after, entry.path);
  if (!text?.startsWith('catalog:')) return [dependencyAt(owner, entry, entry) ?? []].flat();
  const listed = catalogEntryOf(owner, entry.name, text.slice('catalog:'.length).trim() || 'default');
  const dependency = listed && dependencyAt(owner, listed, entry);
  if (!dependency) return [];
  const { manifest, path } = entry;
  const nameKeys = dependency.nameKeys && [path];
  return [
    dependency,
    { ...dependency, draft: manifest.draft, path, format: (): string => text, nameKeys, versionObstacle: undefined },
  ];
}

/** https://pnpm.io/catalogs. Yarn and pnpm keep them in their settings, and Bun in the root's package.json. */
function catalogEntryOf({ workspaces }: Owner, name: string, catalog: string): SpecifierEntry | undefined {
  const tables = [...(catalog === 'default' ? [['catalog']] : []), ['catalogs', catalog]];
  const paths = tables.flatMap((table) => [table, ['workspaces', ...table]]).map((table) => [...table, name]);
  return workspaces
    .flatMap(({ settings, root }) => [settings ?? [], root ?? []].flat())
    .flatMap((manifest) => paths.map((path) => ({ manifest, path, name })))
    .find(({ manifest, path }) => valueAt(manifest.after, path) !== undefined);
}

/** `use` is the entry that asks for the package. It differs from `entry` if that is in a catalog. */
function dependencyAt(owner: Owner, entry: SpecifierEntry, use: SpecifierEntry): Dependency | undefined {
  const { manifest, path, name } = entry;
  const value = valueAt(manifest.after, path);
  const text = textAt(value instanceof Indirect ? value.target : value);
  if (text === undefined) return undefined;
  const specifier = readSpecifier(text);
  const { folder, protocol, alias, range } = specifier;
  const target = folder === undefined ? packageByName(owner, specifier, use) : packageInFolder(owner, specifier);
  if (!target) return undefined;

  const isYarn = (owner.workspaces.findLast(({ installer }) => installer)?.installer ?? '').startsWith('yarn');
  const isStrict = isYarn && protocol !== 'workspace:' && use.path[0] !== 'peerDependencies';
  // A folder is installed under whatever name its dependent chooses, unless the installer treats it as a member.
  const isMember = owner.workspaces.some(({ root, members }) => members.has(target) || (!folder && root === target));
  const isOwnName = protocol !== 'workspace:' && (!isMember || (isYarn && folder !== undefined));
  const isNamedByKey = alias === undefined && name === target.name.before && !isOwnName;
  const obstacle = value instanceof Indirect ? 'it is an alias of another value' : undefined;
  return {
    owner: owner.local,
    target,
    draft: manifest.draft,
    path,
    range,
    rules: isStrict ? YARN_RANGES : NPM_RANGES,
    isAlwaysLocal: folder !== undefined || protocol === 'workspace:',
    format: (wanted: string | undefined): string =>
      formatSpecifier({ ...specifier, alias: alias && (target.name.after ?? alias), range: wanted }),
    ...(isNamedByKey && { nameKeys: [path] }),
    versionObstacle: obstacle,
    nameObstacle: obstacle,
  };
}

function packageByName(owner: Owner, specifier: Specifier, use: SpecifierEntry): LocalPackage | undefined {
  const { local, packages, localNames, workspaces } = owner;
  const name = specifier.alias ?? use.name;
  if (!localNames.has(name)) return undefined;
  // Even without a workspace, npm may satisfy a range with a folder that another package has installed.
  const mayBeNpm = specifier.protocol === '' && workspaces.every(({ installer = 'npm' }) => installer === 'npm');
  const isOwnUse = DEPENDENCY_TABLES.includes(String(use.path[0]));
  const installed = mayBeNpm && isOwnUse ? installedByNpm(packages, local, name) : undefined;
  if (installed) return installed === 'published' ? undefined : installed;
  return workspaces.find((workspace) => links(owner, workspace, specifier, use))?.byName.get(name);
}

function packageInFolder(
  { local, packages, workspaces }: Owner,
  { folder, protocol }: Specifier,
): LocalPackage | undefined {
  // A `workspace:` path is relative to the root for Yarn, and relative to the dependent for the other installers.
  const yarn = protocol === 'workspace:' ? workspaces.findLast(({ installer }) => installer === 'yarn') : undefined;
  return packages.inFolder((yarn ?? local).folder, folder);
}

/** Whether the installer uses a package of this workspace for the specifier, provided that its version fits. */
function links(
  owner: Owner,
  workspace: IndexedWorkspace,
  { protocol, alias }: Specifier,
  { name }: SpecifierEntry,
): boolean {
  const { installer, root, members, settings, byName } = workspace;
  const target = byName.get(alias ?? name);
  if (!target) return false;
  if (protocol === 'workspace:') return true;
  if (installer === 'yarn') return valueAt(settings?.after, ['enableTransparentWorkspaces']) !== false;
  const isMember = target !== root || members.has(target);
  if (installer === 'pnpm') return isLinkedByPnpm(owner.packages.files, workspace, owner.local, name) ?? isMember;
  // npm and Yarn 1 always download a package that is installed under another name.
  return isMember && ((alias ?? name) === name || (installer !== 'npm' && installer !== 'yarn-1'));
}
