import { dirname, join } from 'node:path';
import { attempt } from '../../diagnostics/diagnostic.js';
import { kindOf, orUnreadable, realPathOf, type Store } from '../../drafts/store.js';
import { decode } from '../../files/encoding.js';
import { git } from '../../files/git.js';

/** A larger file is data, or made by a tool. */
const MAX_BYTES = 512 * 1024;

function eitherOf(...sources: string[]): RegExp {
  return new RegExp(sources.join('|'), 'i');
}

/** What tells of past releases, tests them, belongs to others or is made by a tool. A folder's path ends in `/`. */
const NO_PLACE = eitherOf(
  String.raw`(?:^|/)(?:change[-_]?(?:s|logs?|sets?)|news|history|releases|whats[-_]?new|blog|_?posts|announce\w*|upgrad\w+|migrat\w+)(?:[-_.][^/]*)?/`,
  String.raw`(?:^|/)(?:change[-_]?(?:s|log)|news|history|releases|whats[-_]?new|upgrading|migrati\w+|paper)(?:[-_.][\w.-]*)?\.(?:md|mdx|rst|txt|adoc|org|tex|rd|html|bib|ya?ml|json|xml)$`,
  '(?:^|/)(?:change[-_]?(?:s|log)|news|history)$|release[-_ ]?notes?|(?:^|/)cran-|versioned_|(?:switcher|versions)\\.json$',
  String.raw`(?:^|/)v?\d+\.\d+[^/]*/`,
  '(?:^|/)(?:_*(?:tests?|specs?|fixtures?|snaps|snapshots|mocks)_*|testthat|test[-_]?(?:data|files|suite|cases)|revdep)/',
  String.raw`(?:^|/)test[-_][^/]*$|[-_.](?:tests?|spec)\.\w+$`,
  '(?:^|/)(?:_?vendor(?:ed)?|(?:third|3rd)[-_]?party|extern(?:als?)?|deps|subprojects|node_modules|site-packages|venv|renv)/',
  String.raw`(?:^|/)(?:dist|_build|_site|__pycache__|[^/]*\.(?:egg|dist)-info)/`,
  String.raw`(?:^|/)\.(?:github|changeset|yarn|idea|venv)/`,
  String.raw`(?:^|/)(?:configure|\.?somesy\.toml|npm-shrinkwrap\.json|Manifest(?:-v[\d.]+)?\.toml|go\.sum)$|[-.]lock(?:\.\w+)?$`,
  String.raw`\.(?:ipynb|svg|pot?|map|min\.\w+|snap|log|out|[ct]sv|dat|rd|patch|diff|pdf|png|jpe?g|gif|gz|zip)$`,
);

/** A folder with an input of its own is another project. */
const INPUT_MARKER = /^(.+\/)\.?somesy\.toml$/;

/** Without git to say what is ignored, these are taken for the output of tools. */
const USUALLY_IGNORED = /^(?:\.|build$|target$)/;

/** A file by which to know a folder of pages that pkgdown, Sphinx, Doxygen, Javadoc or Documenter has made. */
const SITE_MARKER =
  /^(.+\/)(?<!inst\/)(?:pkgdown\.yml|searchindex\.js|doxygen\.css|allclasses-index\.html|search_index\.js)$/;

/** The files under the working folder that may hold the version: with git, those that it does not ignore. */
export function listFiles(store: Store): string[] {
  const known = git(store.cwd, 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  const files = known ? known.split('\0').filter(Boolean) : walk(store, '');
  const foreign = new Set(files.flatMap((file) => (SITE_MARKER.exec(file) ?? INPUT_MARKER.exec(file))?.[1] ?? []));
  const isForeign = (file: string): boolean => foldersAbove(file).some((folder) => foreign.has(`${folder}/`));
  return [...new Set(files)].filter((file) => !NO_PLACE.test(file) && !isForeign(file)).sort();
}

function walk(store: Store, folder: string): string[] {
  const path = join(store.cwd, folder);
  const names = attempt([], () => orUnreadable(store, path, () => store.tree.list(path))) ?? [];
  return names.flatMap((name) => {
    const kind = attempt([], () => ownKind(store, join(path, name)));
    if (kind === 'folder')
      return USUALLY_IGNORED.test(name) || NO_PLACE.test(`${folder}${name}/`) ? [] : walk(store, `${folder}${name}/`);
    return kind === 'file' ? [folder + name] : [];
  });
}

/** Nothing for a link: what it leads to is found under its own name, or lies outside the project. */
function ownKind(store: Store, path: string): ReturnType<typeof kindOf> {
  return realPathOf(store, path) === path ? kindOf(store, path) : undefined;
}

/**
 * The text of a file whose bytes have `needle`. The store would keep every text, so this goes past it. A file that a
 * sync could not read is no place, and needs no report.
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

export function depthOf(file: string): number {
  return file.split('/').length - 1;
}

/** Examples and the like have names and versions of their own, which may equal the project's by chance. */
export function isSample(file: string): boolean {
  return /(?:^|\/)(?:examples?|samples?|demos?|templates?|tutorials?|bench\w*|fuzz|playground|\{\{[^/]*)\//i.test(file);
}

export function isProse(file: string): boolean {
  return /(?<!CMakeLists)\.(?:mdx?|rst|txt|adoc|tex|html?|[rq]md)$/i.test(file);
}
