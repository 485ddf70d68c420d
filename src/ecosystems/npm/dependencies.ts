import { tableAt, textsAt } from '../../documents/value.js';
import type { Dependency, Packages } from '../../packaging/graph.js';
import { foldersUpFrom } from '../../packaging/project-files.js';
import { overrideDependencies } from './overrides.js';
import { dependenciesAt, type IndexedWorkspace, type Owner } from './resolve.js';
import { DEPENDENCY_TABLES } from './specifiers.js';
import { workspaceAt } from './workspace.js';

export function npmDependencies(packages: Packages): Dependency[] {
  const known = new Map<string, IndexedWorkspace>();
  const indexedAt = (folder: string): IndexedWorkspace => {
    const workspace = workspaceAt(folder, packages);
    const named = [workspace.root ?? [], ...workspace.members].flat();
    const indexed = { ...workspace, byName: new Map(named.map((one) => [one.name.before, one])) };
    known.set(folder, indexed);
    return indexed;
  };

  const localNames = new Set([...packages.all].map(({ name }) => name.before));
  const dependencies: Dependency[] = [];
  for (const local of packages.all) {
    const workspaces = foldersUpFrom(packages.files, local.folder)
      .filter((folder) => packages.membersOf(folder).length > 0)
      .map((folder) => known.get(folder) ?? indexedAt(folder))
      .filter(({ root, members }) => root === local || members.has(local));
    const owner = { local, packages, localNames, workspaces };
    dependencies.push(
      ...DEPENDENCY_TABLES.flatMap((table) => dependenciesIn(owner, table)),
      ...overrideDependencies(owner),
    );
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
