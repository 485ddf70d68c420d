import { join } from 'node:path';
import { isTable, listAt, type Path, tableAt, textAt, type Value, valueAt } from '../../../documents/value.js';
import { groupBy } from '../../../group-by.js';
import { packageKey } from '../../../rows/rules.js';
import type { Dependency, LocalPackage, Packages } from '../../graph.js';
import { isSynced, manifestAt, searchableText } from '../../project-files.js';
import { PDM_LOCK, POETRY_LOCK } from './hashed-locks.js';
import { PYTHON_MANIFESTS } from './identity.js';
import { PYTHON_RANGES } from './specifiers.js';
import { UV_LOCK } from './uv-lock.js';

/** The name, what follows it, the range and the rest: https://packaging.python.org/en/latest/specifications/dependency-specifiers/ */
const REQUIREMENT = /^(\s*(?:-e\s+)?)([\w.-]+)(\s*(?:\[[^\]]*\])?\s*\(?\s*)([^;@)]*?)(\s*(?:[;@)].*)?)$/s;

/** Where requirements are listed. `*` stands for any key. */
const LISTS = [
  ...['project.dependencies', 'project.optional-dependencies.*', 'dependency-groups.*', 'build-system.requires'],
  ...['tool.uv.dev-dependencies', 'tool.uv.constraint-dependencies', 'tool.uv.override-dependencies'],
  ...['tool.pdm.dev-dependencies.*', 'tool.hatch.envs.*.dependencies', 'tool.hatch.envs.*.extra-dependencies'],
];
/** Where a key is the name of a package, and its value says which version is meant or where it comes from. */
const TABLES = [
  ...[
    'tool.uv.sources',
    'tool.poetry.dependencies',
    'tool.poetry.dev-dependencies',
    'tool.poetry.group.*.dependencies',
  ],
  ...['tool.pixi.pypi-dependencies', 'tool.pixi.feature.*.pypi-dependencies'],
];

/** What a name means in one manifest. */
type Meaning = Pick<Dependency, 'target' | 'isAlwaysLocal' | 'versionObstacle' | 'nameObstacle'>;

interface Context {
  readonly packages: Packages;
  readonly byName: ReadonlyMap<string, readonly LocalPackage[]>;
  /** The root of each member's workspace. */
  readonly roots: ReadonlyMap<LocalPackage, LocalPackage>;
}

export function pythonDependencies(packages: Packages): Dependency[] {
  const roots = new Map(
    [...packages.all].flatMap((root) => packages.membersOf(root.folder).map((member) => [member, root] as const)),
  );
  const context = { packages, roots, byName: groupBy(packages.all, ({ name }) => packageKey(name.before)) };
  const dependencies: Dependency[] = [];
  for (const owner of packages.all)
    dependencies.push(...dependenciesOf(context, owner), ...setupRanges(context, owner));
  return dependencies;
}

function pathsIn(data: Value, dotted: string): Path[] {
  const descend = (paths: Path[], step: string): Path[] =>
    paths.flatMap((path) => (step === '*' ? Object.keys(tableAt(data, path)) : [step]).map((key) => [...path, key]));
  return dotted.split('.').reduce(descend, [[]]);
}

function keyedEntries({ after }: LocalPackage): Path[] {
  return TABLES.flatMap((table) => pathsIn(after, `${table}.*`));
}

function dependenciesOf(context: Context, owner: LocalPackage): Dependency[] {
  const { after: data, draft } = owner;
  const shared = { owner, draft, rules: PYTHON_RANGES };
  const listed = LISTS.flatMap((list) => pathsIn(data, list)).flatMap((list) =>
    listAt(data, list).flatMap((entry, index): Dependency[] => {
      const [, start = '', name, gap = '', range = '', rest = ''] = REQUIREMENT.exec(textAt(entry) ?? '') ?? [];
      const meaning = name === undefined ? undefined : meaningOf(context, owner, name, /^\s*@\s*(\S+)/.exec(rest)?.[1]);
      if (!meaning) return [];
      const newName = meaning.target.name.after;
      const spell = (wanted = ''): string =>
        start + (packageKey(newName) === packageKey(name) ? name : newName) + gap + wanted + rest;
      return [{ ...shared, ...meaning, path: [...list, index], range: range || undefined, spell }];
    }),
  );
  const keyed = keyedEntries(owner).flatMap((key): Dependency[] => {
    const meaning = meaningOf(context, owner, String(key.at(-1)), undefined);
    const path = isTable(valueAt(data, key)) ? [...key, 'version'] : key;
    const range = textAt(data, path);
    return meaning ? [{ ...shared, ...meaning, path, range: range === '*' ? undefined : range, nameKeys: [key] }] : [];
  });
  return [...listed, ...keyed];
}

/** The lists of setup.cfg and setup.py are not edited, so a search for what looks like a range will do. */
function setupRanges(context: Context, owner: LocalPackage): Dependency[] {
  return Object.entries(PYTHON_MANIFESTS).flatMap(([file, syntax]) => {
    const draft =
      file.startsWith('setup.') && manifestAt(context.packages.files, join(owner.folder, file), syntax)?.draft;
    if (!draft) return [];
    const ranges = draft.text.matchAll(
      /(?<![\w.-])([\w.-]+)(?:\[[\w, -]*\])? *((?:,? *(?:[<>=!~]=|[<>]) *\d[\w.*+!-]*)+)/g,
    );
    return [...ranges].flatMap(([whole, name = '', range]) => {
      const meaning = meaningOf(context, owner, name, undefined);
      const obstacle = `${whole} is not in a pyproject.toml`;
      const place = { draft, path: ['options', 'install_requires'] };
      return meaning
        ? {
            ...meaning,
            ...place,
            owner,
            range,
            rules: PYTHON_RANGES,
            versionObstacle: obstacle,
            nameObstacle: obstacle,
          }
        : [];
    });
  });
}

function meaningOf(context: Context, owner: LocalPackage, name: string, url: string | undefined): Meaning | undefined {
  const { packages, byName, roots } = context;
  const key = packageKey(name);
  const linked = (target: LocalPackage | undefined): Meaning | undefined => target && { target, isAlwaysLocal: true };
  if (url !== undefined) {
    // Hatch and PDM have a placeholder for the project's folder.
    const folder = /^(?:\{root:uri\}\/|file:\/+\$\{PROJECT_ROOT\}\/|file:(?=\.)|(?=\.))(.*)/.exec(url)?.[1];
    return folder === undefined ? undefined : linked(packages.inFolder(owner.folder, folder));
  }
  const namesakes = byName.get(key);
  if (!namesakes) return undefined;
  if (namesakes.includes(owner)) return linked(owner);

  // uv takes the member of a workspace for its name, and hands the root's sources down.
  const root = roots.get(owner) ?? owner;
  const member = namesakes.find((other) => (roots.get(other) ?? other) === root);
  if (member) return linked(member);
  for (const holder of new Set([owner, root])) {
    const sources = keyedEntries(holder)
      .filter((path) => packageKey(String(path.at(-1))) === key)
      .flatMap((path) => listAt(holder.after, path));
    const folder = sources.map((source) => textAt(source, ['path'])).find(Boolean);
    if (folder) return linked(packages.inFolder(holder.folder, folder));
    if (sources.some((source) => ['git', 'url', 'index', 'source'].some((kind) => textAt(source, [kind]))))
      return undefined;
  }
  return siblingOf(context, owner, key, namesakes);
}

/** Nothing in the manifest says where the package comes from, as with `pip install -e a -e b`. */
function siblingOf(
  { packages, roots }: Context,
  owner: LocalPackage,
  key: string,
  namesakes: readonly LocalPackage[],
): Meaning | undefined {
  const target = namesakes.find((one) => isSynced(one.versionHolder ?? one)) ?? namesakes[0];
  const { folder } = roots.get(owner) ?? owner;
  if (!target) return undefined;
  // A lock file shows whether it is a published release.
  for (const {
    names: [name = ''],
    entries,
  } of [UV_LOCK, POETRY_LOCK, PDM_LOCK]) {
    const text = searchableText(packages.files, join(folder, name));
    if (!text?.includes(`\nname = "${key}"`)) continue;
    const isLocal = entries?.(text).some(
      (entry) => 'folder' in entry && packages.inFolder(folder, entry.folder) === target,
    );
    return isLocal ? { target, isAlwaysLocal: true } : undefined;
  }
  const obstacle = isSynced(owner)
    ? undefined
    : 'it may mean a published release, since this project is not in `packages` and names no source';
  return { target, isAlwaysLocal: false, versionObstacle: obstacle, nameObstacle: obstacle };
}
