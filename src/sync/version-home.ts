// These functions decide whose version `bump` raises, and where it is written.

import { basename } from 'node:path';
import { Failure, fail, hasErrors } from '../diagnostics/diagnostic.js';
import type { Draft } from '../drafts/draft.js';
import { kindOf, nameOf, openIfPresent, realPathInProject, realPathOf, type Store } from '../drafts/store.js';
import { isInside } from '../files/paths.js';
import { homeOf, type Package } from '../input/package.js';
import type { LoadContext } from '../input/packages.js';
import { pointerOf } from '../input/pointer.js';
import type { Input } from '../input/read.js';
import { pathsOf } from '../input/settings.js';
import { namedSource, pointedSource, targetSource, type VersionSource, versionsIn } from '../input/version-source.js';
import { sameVersion } from '../model/versions/label.js';
import type { Target } from '../rows/target.js';

export interface VersionHome {
  readonly folder: string;
  /** The names that its tags may start with. The first name is used if there is no tag yet. */
  readonly names: readonly string[];
  readonly current: string | undefined;
  /** The package in the folder, or the root if the folder is not a package. */
  readonly owner: Package;
  /** The files to write the version to. If there are none, it goes into the input of the owner. */
  readonly files: readonly VersionFile[];
}

export interface VersionFile {
  readonly source: VersionSource;
  /** The target through which the file was found, if no job syncs that target. */
  readonly unsynced?: { readonly target: Target; readonly draft: Draft };
}

type Packages = readonly [Package, ...Package[]];

/** `chosen` is the folder of `--in`. Without it, the package in which the command runs is used. */
export function versionHome(context: LoadContext, packages: Packages, chosen: string | undefined): VersionHome {
  const { store, targets } = context;
  const [root] = packages;
  if (chosen !== undefined && kindOf(store, chosen) !== 'folder') {
    fail('usage', `There is no folder ${nameOf(store, chosen)}.`, "Give --in a package's folder.");
  }
  const real = chosen && realPathInProject(store, chosen);
  const owner = real ? packages.find(({ folder }) => realPathOf(store, folder) === real) : enclosing(store, packages);
  const folder = owner?.folder ?? chosen ?? root.folder;
  const home = { folder, names: [owner?.project.name ?? [], basename(folder)].flat(), owner: owner ?? root };
  if (owner && !owner.input && owner.inheritedFrom.has('version')) {
    const message = `${nameOf(store, folder)} inherits its version from ${owner.source}, so a sync would put that back.`;
    fail('invalid-value', message, 'Run `somesy bump` there, or take `version` out of `inherit`.');
  }

  const { version: current } = owner?.project ?? {};
  if (owner?.input && owner.config.version_from !== undefined) {
    if (current === undefined && hasErrors(owner.diagnostics)) throw new Failure(owner.diagnostics);
    return {
      ...home,
      current,
      files: [{ source: namedSource(store, targets, owner.input, owner.config.version_from) }],
    };
  }
  if (owner?.input && (current || (owner === root && chosen === undefined))) return { ...home, current, files: [] };

  const files = filesWithVersion(context, folder, owner?.input);
  const [found] = files.flatMap(({ source, unsynced }) =>
    unsynced?.target.kind === 'manifest' ? versionsIn(source) : [],
  );
  if (found === undefined && owner?.input) return { ...home, current, files: [] };
  if (found === undefined) {
    const remedy =
      "A version from a workspace is raised there. A file such as CMakeLists.txt counts once the package's `config` names it.";
    fail('missing-value', `No manifest in ${nameOf(store, folder)} has a version of its own.`, remedy);
  }
  // A file with another version is assumed to differ on purpose, and is left alone.
  const agreeing = files.filter(({ source }) => versionsIn(source).some((other) => sameVersion(other, found)));
  return { ...home, names: [...home.names, ...agreeing.flatMap(namesIn)], current: found, files: agreeing };
}

function namesIn({ unsynced }: VersionFile): string[] {
  if (!unsynced) return [];
  const { data } = unsynced.draft.document;
  return unsynced.target.format.rows(data, {}).flatMap((row) => row.read(data).name ?? []);
}

/**
 * The innermost package around the working folder. If that inherits its version, it is the package that it inherits
 * from.
 */
function enclosing(store: Store, packages: Packages): Package {
  const [root] = packages;
  const inner = packages.findLast(({ folder, input }) => !input && isInside(folder, store.cwd));
  return (inner && packages.find(({ folder }) => folder === homeOf(inner, 'version'))) ?? root;
}

function filesWithVersion({ store, targets }: LoadContext, folder: string, input: Input | undefined): VersionFile[] {
  const files = targets.flatMap((target) =>
    pathsOf(store, target, folder, input, undefined).map(({ path }) => ({ target, path })),
  );
  return files.flatMap(({ target, path }) => {
    const draft = openIfPresent(store, path, target.format.syntax, target.recognises);
    if (!draft) return [];
    const pointer = pointerOf(store, target, draft);
    return {
      source: pointer ? pointedSource(store, pointer) : targetSource(target, draft),
      unsynced: { target, draft },
    };
  });
}
