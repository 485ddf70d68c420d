// A search through all files of a project, for the version or for an old value.

import { dirname, join } from 'node:path';
import { attempt } from '../diagnostics/diagnostic.js';
import { decode } from '../files/encoding.js';
import { git } from '../files/git.js';
import { isInGit, kindOf, listFolder, orUnreadable, realPathOf, type Store } from './store.js';

/** A larger file is data, or made by a tool. */
const MAX_BYTES = 512 * 1024;

export function eitherOf(...sources: string[]): RegExp {
  return new RegExp(sources.join('|'), 'i');
}

/**
 * The files that say nothing about the project as it is today: changelogs, tests, the code of others, lock files and
 * what a build makes. The path of a folder ends in `/`.
 */
const UNSEARCHED = eitherOf(
  String.raw`(?:^|/)(?:change[-_]?(?:s|logs?|sets?)|news|history|releases|whats[-_]?new|blog|_?posts|announce\w*|upgrad\w+|migrat\w+)(?:[-_.][^/]*)?/`,
  String.raw`(?:^|/)(?:change[-_]?(?:s|log)|news|history|releases|whats[-_]?new|upgrading|migrati\w+|paper)(?:[-_.][\w.-]*)?\.(?:md|mdx|rst|txt|adoc|org|tex|rd|html|bib|ya?ml|json|xml)$`,
  '(?:^|/)(?:change[-_]?(?:s|log)|news|history)$|release[-_ ]?notes?|(?:^|/)cran-|versioned_|(?:switcher|versions)\\.json$',
  '(?:^|/)(?:_*(?:tests?|specs?|fixtures?|snaps|snapshots|mocks)_*|testthat|test[-_]?(?:data|files|suite|cases)|revdep)/',
  String.raw`(?:^|/)test[-_][^/]*$|[-_.](?:tests?|spec)\.\w+$`,
  '(?:^|/)(?:_?vendor(?:ed)?|(?:third|3rd)[-_]?party|extern(?:als?)?|deps|subprojects|node_modules|site-packages|venv|renv)/',
  String.raw`(?:^|/)(?:dist|_build|_site|__pycache__|[^/]*\.(?:egg|dist)-info)/`,
  String.raw`(?:^|/)\.(?:changeset|yarn|idea|venv)/`,
  String.raw`(?:^|/)(?:configure|npm-shrinkwrap\.json|Manifest(?:-v[\d.]+)?\.toml|go\.sum)$|[-.]lock(?:\.\w+)?$`,
  String.raw`\.(?:pot?|map|min\.\w+|snap|log|out|patch|diff|pdf|png|jpe?g|gif|gz|zip)$`,
);

/** Without git to say what is ignored, these are taken for the output of tools. */
const USUALLY_IGNORED = /^(?:\.|build$|target$)/;

/** A file by which to know a folder of pages that pkgdown, Sphinx, Doxygen, Javadoc or Documenter has made. */
const SITE_MARKER =
  /^(.+\/)(?<!inst\/)(?:pkgdown\.yml|searchindex\.js|doxygen\.css|allclasses-index\.html|search_index\.js)$/;

/**
 * The files under the working folder that are worth a search, by name. With git, those are the files that it tracks,
 * or all that it does not ignore.
 */
export function listFiles(store: Store, which: 'tracked' | 'unignored'): string[] {
  const list = (...more: string[]): string | undefined => git(store.cwd, 'ls-files', '-z', '--cached', ...more);

  // Before the first `git add`, nothing is tracked.
  const known = isInGit(store) && ((which === 'tracked' && list()) || list('--others', '--exclude-standard'));
  const files = known ? known.split('\0').filter(Boolean) : walk(store, '');
  return withoutFoldersOf(SITE_MARKER, [...new Set(files)])
    .filter((file) => !UNSEARCHED.test(file))
    .sort();
}

/** Leaves out each folder that has a file which matches `marker`. The pattern's first group is that folder. */
export function withoutFoldersOf(marker: RegExp, files: readonly string[]): string[] {
  const marked = new Set(files.flatMap((file) => marker.exec(file)?.[1] ?? []));
  return files.filter((file) => !foldersAbove(file).some((folder) => marked.has(`${folder}/`)));
}

function walk(store: Store, folder: string): string[] {
  const path = join(store.cwd, folder);
  return (listFolder(store, path) ?? []).flatMap((name) => {
    const kind = attempt([], () => ownKind(store, join(path, name)));
    if (kind === 'folder')
      return USUALLY_IGNORED.test(name) || UNSEARCHED.test(`${folder}${name}/`) ? [] : walk(store, `${folder}${name}/`);
    return kind === 'file' ? [folder + name] : [];
  });
}

/**
 * Returns nothing for a symbolic link, because its destination is either found under its own name or is outside the
 * project.
 */
function ownKind(store: Store, path: string): ReturnType<typeof kindOf> {
  return realPathOf(store, path) === path ? kindOf(store, path) : undefined;
}

/**
 * The text of a file whose bytes have `needle`. The store would keep every text, so this goes past it. A file that a
 * sync could not read is passed over, and needs no report.
 */
export function searchedText(store: Store, file: string, needle: RegExp = /^/): string | undefined {
  const path = join(store.cwd, file);
  return attempt([], () =>
    orUnreadable(store, path, () => {
      const stats = store.tree.stat(path);
      if (stats?.kind !== 'file' || stats.size > MAX_BYTES) return undefined;
      const bytes = Buffer.from(store.tree.read(path));
      if (bytes.includes(0) || !needle.test(bytes.toString('latin1')) || !ownKind(store, path)) return undefined;
      return decode(bytes, file).text;
    }),
  );
}

/** The folders above a file, innermost first, without the working folder. */
export function foldersAbove(file: string): string[] {
  const folder = dirname(file);
  return folder === '.' ? [] : [folder, ...foldersAbove(folder)];
}
