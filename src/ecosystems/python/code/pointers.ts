import { posix } from 'node:path';
import { type CodeReader, readCode } from '../../../documents/code/syntax.js';
import { type Origin, type TableTerm, table } from '../../../documents/code/terms.js';
import { PEP_440 } from '../../../model/versions/pep440.js';
import { givesVersion, joinPath, type ReadFile, termIn } from '../../../rows/code/pointers.js';
import type { VersionPointer } from '../../../rows/target.js';
import { submodule } from './expressions.js';
import { readModule } from './module.js';

/** The `package_dir` of setuptools. It has the folder of each package, and under `''` the folder of all others. */
export type PackageFolders = ReadonlyMap<string, string>;

/** The files of a project, and where its packages are. */
interface Layout {
  readonly read: ReadFile;
  readonly folders: PackageFolders;
}

const MAX_IMPORTS = 5;

function variableReader(name: string): CodeReader {
  let last: { text: string; term: TableTerm } | undefined;
  return (text: string): TableTerm => {
    const end = { start: text.length, end: text.length };
    if (last?.text !== text) {
      last = { text, term: table(end, [['version', readModule(text).contextOf(undefined).variable(name, end)]]) };
    }
    return last.term;
  };
}

/** Finds the file of a module. `from` is the file that imports it. */
function fileOf(module: string, from: string, { read, folders }: Layout): string | undefined {
  const dots = module.length - module.replace(/^\.+/, '').length;
  const [first = '', ...rest] = module.slice(dots).split('.');
  const own = folders.get(first);
  // Without `package_dir`, build backends look in the project's folder and in `src`.
  const roots = folders.has('') ? [folders.get('') ?? ''] : ['', 'src'];
  const paths =
    dots > 0
      ? [joinPath(posix.dirname(from), '../'.repeat(dots - 1), first, ...rest)]
      : (own === undefined ? roots.map((root) => joinPath(root, first)) : [own]).map((path) => joinPath(path, ...rest));
  return paths
    .flatMap((path) => [joinPath(path, '__init__.py'), `${path}.py`])
    .find((file) => read(file) !== undefined);
}

/** Points to a variable in a file. If the file imports the variable, it points to the file that defines it. */
export function variableIn(file: string, name: string, layout: Layout, depth = 0): VersionPointer {
  const reader = variableReader(name);
  const term = readCode(reader, layout.read(joinPath(file)) ?? '').entries.get('version');
  const origins = term?.kind === 'computed' && depth < MAX_IMPORTS ? (term.origins ?? []) : [];
  // The import is also followed if the version is computed from the imported value, or has a fallback.
  return importedFrom(origins, file, layout, depth + 1) ?? termIn(file, PEP_440, reader);
}

/** Finds the first of the imported names that is a version in a file of the project. */
export function importedFrom(
  origins: readonly Origin[],
  from: string,
  layout: Layout,
  depth = 0,
): VersionPointer | undefined {
  for (const { file: module, name } of origins
    .filter((origin) => /version|release/i.test(origin.name ?? ''))
    .slice(0, 3)) {
    const file = fileOf(module, from, layout);
    const pointer = file !== undefined && name !== undefined ? variableIn(file, name, layout, depth) : undefined;
    if (pointer && givesVersion(pointer, layout.read)) return pointer;
  }
  return undefined;
}

/** Points to `package.module.name`. A name without a module is in the `__init__.py` of the project's folder. */
export function attributePointer(attribute: string, layout: Layout): VersionPointer | undefined {
  const names = attribute.trim().split('.');
  const file = fileOf(names.length > 1 ? names.slice(0, -1).reduce(submodule) : '__init__', '', layout);
  return file === undefined ? undefined : variableIn(file, names.at(-1) ?? '', layout);
}
