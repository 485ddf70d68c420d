import { dirname, resolve } from 'node:path';
import { warning } from '../diagnostics/diagnostic.js';
import { allow, globIn, orUnreadable, type Store } from '../drafts/store.js';
import { ECOSYSTEMS } from '../ecosystems/all.js';
import { exclusionsIn, isGlob } from '../files/glob.js';
import { withForwardSlashes } from '../files/paths.js';
import { projectFiles } from '../packaging/project-files.js';
import type { Package } from './package.js';
import { placeIn } from './places.js';

/** The folders that `packages` names, whether or not they exist. `given` on the command line takes its place. */
export function packageFoldersOf(
  store: Store,
  { folder, input, config, diagnostics }: Package,
  given: readonly string[] | undefined,
): string[] {
  const base = given ? store.cwd : folder;
  const patterns = (given ?? config.packages ?? []).map(withForwardSlashes);

  const isExcluded = orUnreadable(store, base, () => exclusionsIn(store.tree, base, patterns));

  const folders = patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .flatMap((pattern) => {
      if (pattern !== 'auto' && !isGlob(pattern)) return [resolve(base, pattern)];
      const found = pattern === 'auto' ? workspaceMembers(store, folder) : globIn(store, base, [pattern], 'folder');
      if (found.length === 0) {
        const place = input && !given ? placeIn(input, ['config', 'packages']) : {};
        diagnostics.push(warning('missing-package', `"${pattern}" finds no package.`, 'Correct `packages`.', place));
      }
      return found;
    });
  if (given) for (const path of folders) allow(store, path);
  return folders.filter((path) => !isExcluded(path));
}

/** The folders of the members of every workspace whose root is `folder`, without that folder. */
export function workspaceMembers(store: Store, folder: string): string[] {
  const files = projectFiles(store);
  const manifests = ECOSYSTEMS.flatMap(({ packaging }) => packaging?.members?.(folder, files) ?? []);
  return [...new Set(manifests.map((path) => dirname(path)))].filter((member) => member !== folder);
}
