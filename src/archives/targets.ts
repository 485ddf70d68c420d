import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { createStore, nameOf, realPathOf } from '../drafts/store.js';
import { memoryTree } from '../files/memory.js';
import { relativePath } from '../files/paths.js';
import type { FileTree } from '../files/tree.js';
import { type Package, versionFileOf } from '../input/package.js';
import type { LoadContext } from '../input/packages.js';
import { namedSource, versionsIn } from '../input/version-source.js';
import { sameVersion } from '../model/versions/label.js';
import type { PlannedFile } from '../sync/changes.js';
import { planPackages } from '../sync/sync.js';
import type { Build, SourcePackage } from './declared.js';
import type { Archive } from './open.js';
import type { Reference } from './reference.js';

/**
 * Lays the files of an archive over those of the project, and plans a sync from the project's own inputs. Only the
 * files of the archive are reported, so a file that it leaves out is not a fault.
 */
export function checkTargets(
  { run, sources, paths, shippedPaths }: Reference,
  archive: Archive,
  build: Build | undefined,
  diagnostics: Diagnostic[],
): PlannedFile[] {
  const { store } = run;
  const folders = build ? [build.source.owner.folder] : [sources[0].owner.folder, store.root];
  const members = bestMatch(archive, folders, build ? shippedPaths : paths);
  if (members.size === 0) return [];

  const contents = [...members].map(([path, member]) => [realPathOf(store, path), archive.read(member)]);
  const tree = layered(memoryTree(Object.fromEntries(contents)), store.tree);
  const over = { ...createStore(tree, store.cwd, store.root), named: store.named };
  const [root, ...rest] = sources;
  const afresh = ({ owner }: SourcePackage): Package => ({ ...owner, diagnostics: [] });
  const plan = planPackages({ ...run, store: over, purpose: 'trial' }, [afresh(root), ...rest.map(afresh)]);

  const names = new Map([...members].map(([path, member]) => [nameOf(store, path), `${archive.name}/${member}`]));
  const planned = new Set(plan.files.map(({ path }) => path));
  // A sync only reads the file that `version_from` names, so the plan does not list it. It is compared here.
  const versionFiles = sources.flatMap(({ owner }) => {
    const path = versionFileOf(owner);
    return path && members.has(path) && !planned.has(nameOf(store, path))
      ? compareVersionFile({ ...run, store: over }, owner, path)
      : [];
  });
  const isCompared = ({ file }: Diagnostic): boolean => versionFiles.some(({ path }) => path === file);
  for (const diagnostic of plan.diagnostics.filter((one) => one.severity === 'error' || !isCompared(one))) {
    const file = names.get(diagnostic.file ?? '');
    if (file || diagnostic.severity === 'error') diagnostics.push({ ...diagnostic, file: file ?? diagnostic.file });
  }
  return [...plan.files, ...versionFiles].flatMap((file) => {
    const path = names.get(file.path);
    return path ? { ...file, path } : [];
  });
}

function compareVersionFile(
  { store, targets }: LoadContext,
  { input, project: { version } }: Package,
  path: string,
): PlannedFile[] {
  if (!input || !version) return [];
  const changes = versionsIn(namedSource(store, targets, input, path))
    .filter((found) => !sameVersion(found, version))
    .map((from) => ({ field: 'version', from, to: version }));
  return [{ path: nameOf(store, path), status: changes.length > 0 ? 'changed' : 'unchanged', changes }];
}

/** Maps paths in the project to members of the archive. An archive may have all its files in one folder of any name. */
function bestMatch({ paths: all }: Archive, folders: readonly string[], paths: readonly string[]): Map<string, string> {
  const members = new Set(all);
  const tops = new Set(
    all.map((member) => member.slice(0, member.indexOf('/') + 1)).filter((top) => top !== '__MACOSX/'),
  );
  const prefixes = tops.size === 1 ? [...tops, ''] : [''];
  const matches = folders.flatMap((folder) =>
    prefixes.map((prefix) =>
      paths
        .map((path): [string, string] => [path, prefix + relativePath(folder, path)])
        .filter(([, member]) => members.has(member)),
    ),
  );
  return new Map(matches.sort((a, b) => b.length - a.length)[0]);
}

function layered(upper: FileTree, lower: FileTree): FileTree {
  const treeOf = (path: string): FileTree => (upper.stat(path)?.kind === 'file' ? upper : lower);
  return {
    ...lower,
    stat: (path: string): ReturnType<FileTree['stat']> => treeOf(path).stat(path),
    read: (path: string, limit?: number): Uint8Array => treeOf(path).read(path, limit),
    list: (folder: string): string[] => [...new Set([...lower.list(folder), ...upper.list(folder)])],
  };
}
