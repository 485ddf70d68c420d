import { Indirect, isTable, type Path, tableAt, textAt, textsAt, valueAt } from '../../documents/value.js';
import type { Dependency, LocalPackage, Packages } from '../graph.js';
import { foldersUpFrom, type Manifest } from '../project-files.js';
import { isLinkedByPnpm } from './locks/pnpm.js';
import {
  DEPENDENCY_TABLES,
  NPM_RANGES,
  readSelector,
  readSpecifier,
  type Specifier,
  spellSpecifier,
  YARN_RANGES,
} from './specifiers.js';
import { type Workspace, workspaceAt } from './workspace.js';

/** A package, and the workspaces that it is installed in, the nearest first. */
interface Owner {
  readonly local: LocalPackage;
  readonly packages: Packages;
  readonly workspaces: readonly IndexedWorkspace[];
}

interface IndexedWorkspace extends Workspace {
  readonly byName: ReadonlyMap<string | undefined, LocalPackage>;
}

/** A specifier in a file, and the name that it is for. */
interface Entry {
  readonly manifest: Manifest;
  readonly path: Path;
  readonly name: string;
}

export function npmDependencies(packages: Packages): Dependency[] {
  const known = new Map<string, IndexedWorkspace>();
  const indexedAt = (folder: string): IndexedWorkspace => {
    const workspace = workspaceAt(folder, packages);
    const named = [workspace.root ?? [], ...workspace.members].flat();
    const indexed = { ...workspace, byName: new Map(named.map((one) => [one.name.before, one])) };
    known.set(folder, indexed);
    return indexed;
  };

  const dependencies: Dependency[] = [];
  for (const local of packages.all) {
    const workspaces = foldersUpFrom(packages.files, local.folder)
      .filter((folder) => packages.membersOf(folder).length > 0)
      .map((folder) => known.get(folder) ?? indexedAt(folder))
      .filter(({ root, members }) => root === local || members.has(local));
    const owner = { local, packages, workspaces };
    dependencies.push(...DEPENDENCY_TABLES.flatMap((table) => dependenciesIn(owner, table)), ...overridesOf(owner));
  }
  return dependencies;
}

function dependenciesIn(owner: Owner, table: string): Dependency[] {
  const { local } = owner;
  return Object.keys(tableAt(local.after, [table])).flatMap((name) => {
    const bundled = ['bundleDependencies', 'bundledDependencies'].flatMap((list) =>
      textsAt(local.after, [list]).flatMap((other, index) => (other === name ? [[list, index]] : [])),
    );
    const meta = [table === 'peerDependencies' ? 'peerDependenciesMeta' : 'dependenciesMeta', name];
    return dependenciesAt(owner, { manifest: local, path: [table, name], name }).map((dependency) =>
      dependency.draft === local.draft && dependency.path[0] === table && dependency.nameKeys
        ? { ...dependency, nameKeys: [...dependency.nameKeys, meta], nameValues: bundled }
        : dependency,
    );
  });
}

/** An entry that refers to a catalog is two dependencies: it has the name, and the catalog has the range too. */
function dependenciesAt(owner: Owner, entry: Entry): Dependency[] {
  const text = textAt(entry.manifest.after, entry.path);
  if (!text?.startsWith('catalog:')) return [dependencyAt(owner, entry, entry) ?? []].flat();
  const listed = catalogEntryOf(owner, entry.name, text.slice('catalog:'.length).trim() || 'default');
  const dependency = listed && dependencyAt(owner, listed, entry);
  if (!dependency) return [];
  const { manifest, path } = entry;
  const nameKeys = dependency.nameKeys && [path];
  return [
    dependency,
    { ...dependency, draft: manifest.draft, path, spell: (): string => text, nameKeys, versionObstacle: undefined },
  ];
}

/** https://pnpm.io/catalogs. Yarn and pnpm keep them in their settings, and Bun in the root's package.json. */
function catalogEntryOf({ workspaces }: Owner, name: string, catalog: string): Entry | undefined {
  const tables = [...(catalog === 'default' ? [['catalog']] : []), ['catalogs', catalog]];
  const paths = tables.flatMap((table) => [table, ['workspaces', ...table]]).map((table) => [...table, name]);
  return workspaces
    .flatMap(({ settings, root }) => [settings ?? [], root ?? []].flat())
    .flatMap((manifest) => paths.map((path) => ({ manifest, path, name })))
    .find(({ manifest, path }) => valueAt(manifest.after, path) !== undefined);
}

/** `use` is the entry that asks for the package, which is another than `entry` for a catalog. */
function dependencyAt(owner: Owner, entry: Entry, use: Entry): Dependency | undefined {
  const { manifest, path, name } = entry;
  const value = valueAt(manifest.after, path);
  const text = textAt(value instanceof Indirect ? value.target : value);
  if (text === undefined) return undefined;
  const specifier = readSpecifier(text);
  const { folder, protocol, alias, range } = specifier;
  const workspace = owner.workspaces.find((one) => links(owner, one, specifier, use));
  const target = folder === undefined ? workspace?.byName.get(alias ?? name) : packageInFolder(owner, specifier);
  if (!target) return undefined;

  const isYarn = (owner.workspaces.findLast(({ installer }) => installer)?.installer ?? '').startsWith('yarn');
  const isStrict = isYarn && protocol !== 'workspace:' && use.path[0] !== 'peerDependencies';
  // The key of a folder is the dependent's own name for it, unless the installer takes that folder for a member.
  const isOwnName =
    folder !== undefined &&
    protocol !== 'workspace:' &&
    (isYarn || !owner.workspaces.some(({ members }) => members.has(target)));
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
    spell: (wanted: string | undefined): string =>
      spellSpecifier({ ...specifier, alias: alias && (target.name.after ?? alias), range: wanted }),
    ...(isNamedByKey && { nameKeys: [path] }),
    versionObstacle: obstacle,
    nameObstacle: obstacle,
  };
}

function packageInFolder(
  { local, packages, workspaces }: Owner,
  { folder, protocol }: Specifier,
): LocalPackage | undefined {
  // Yarn starts a `workspace:` path at the root, and the others at the dependent.
  const yarn = protocol === 'workspace:' ? workspaces.findLast(({ installer }) => installer === 'yarn') : undefined;
  return packages.inFolder((yarn ?? local).folder, folder);
}

/** Whether the installer takes a package of this workspace for the specifier, given that its version fits. */
function links(owner: Owner, workspace: IndexedWorkspace, { protocol, alias }: Specifier, { name }: Entry): boolean {
  const { installer, root, members, settings, byName } = workspace;
  const target = byName.get(alias ?? name);
  if (!target) return false;
  if (protocol === 'workspace:') return true;
  if (installer === 'yarn') return valueAt(settings?.after, ['enableTransparentWorkspaces']) !== false;
  const isMember = target !== root || members.has(target);
  if (installer === 'pnpm') return isLinkedByPnpm(owner.packages.files, workspace, owner.local, name) ?? isMember;
  // npm and Yarn 1 fetch whatever is installed under another name.
  return isMember && ((alias ?? name) === name || (installer !== 'npm' && installer !== 'yarn-1'));
}

/** https://docs.npmjs.com/cli/configuring-npm/package-json#overrides, https://pnpm.io/settings#overrides */
function overridesOf(owner: Owner): Dependency[] {
  const { local, workspaces } = owner;
  const settings = workspaces.find(({ root }) => root === local)?.settings;
  return [
    ...[['overrides'], ['resolutions'], ['pnpm', 'overrides']].flatMap((table) => overridesIn(owner, local, table)),
    ...(settings ? overridesIn(owner, settings, ['overrides']) : []),
  ];
}

function overridesIn(owner: Owner, manifest: Manifest, table: Path): Dependency[] {
  return Object.entries(tableAt(manifest.after, table)).flatMap(([key, value]) => {
    const path = [...table, key];
    const selector = readSelector(key === '.' ? String(table.at(-1)) : key);
    const name = selector.at(-1)?.name ?? '';
    const own = isTable(value) ? overridesIn(owner, manifest, path) : dependenciesAt(owner, { manifest, path, name });
    // The key is followed on its own, since it may name several packages.
    const values = own.map((one) => (one.path === path ? { ...one, nameKeys: undefined } : one));
    return key === '.'
      ? values
      : [...values, ...selector.flatMap((part) => selectedBy(owner, { manifest, path, ...part }))];
  });
}

function selectedBy(
  { local, workspaces }: Owner,
  { manifest, path, name, range }: Entry & { range: string | undefined },
): Dependency[] {
  const target = workspaces.map(({ byName }) => byName.get(name)).find((one) => one && one !== local);
  if (!target) return [];
  const obstacle = 'it is a part of the key of an override';
  const naming = path.at(-1) === name ? { nameKeys: [path] } : { nameObstacle: obstacle };
  return [
    {
      owner: local,
      target,
      draft: manifest.draft,
      path,
      range,
      rules: NPM_RANGES,
      isAlwaysLocal: false,
      versionObstacle: obstacle,
      ...naming,
    },
  ];
}
