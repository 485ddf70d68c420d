import { syntaxOfRanges } from '../../../documents/pattern/syntax.js';
import { isTable, listAt, textAt, textsAt, valueAt } from '../../../documents/value.js';
import { pathFrom } from '../../../files/paths.js';
import type { Dependency, LocalPackage, Packages } from '../../../packaging/graph.js';
import { overlayAt } from '../../../packaging/project-files.js';
import { packageKey } from '../../../rows/rules.js';
import { indexProjects, keyedEntries, meaningOf, type ProjectIndex, pathsIn } from './sources.js';
import { PYTHON_RANGES } from './specifiers.js';

/**
 * Splits a requirement around its name and its range:
 * https://packaging.python.org/en/latest/specifications/dependency-specifiers/
 */
const REQUIREMENT = /^(\s*(?:-e\s+)?)([\w.-]+)(\s*(?:\[[^\]]*\])?\s*\(?\s*)([^;@)]*?)(\s*(?:[;@)].*)?)$/s;

/** Finds a requirement with a range in any text. It matches comments too, so that they can be skipped. */
const RANGED = /#.*|(?<![\w.-])[\w.-]+(?:\[[\w, -]*\])? *(?:,? *(?:[<>=!~]=|[<>]) *\d[\w.*+!-]*)+/g;
const ELSEWHERE = 'somesy edits a requirement only in pyproject.toml';

/** The paths of the lists of requirements. `*` stands for any key. */
const LISTS = [
  ...['project.dependencies', 'project.optional-dependencies.*', 'dependency-groups.*', 'build-system.requires'],
  ...['tool.uv.dev-dependencies', 'tool.uv.constraint-dependencies', 'tool.uv.override-dependencies'],
  ...['tool.uv.build-constraint-dependencies', 'tool.uv.extra-build-dependencies.*'],
  ...['tool.pdm.dev-dependencies.*', 'tool.hatch.envs.*.dependencies', 'tool.hatch.envs.*.extra-dependencies'],
];
export function pythonDependencies(packages: Packages): Dependency[] {
  const index = indexProjects(packages);
  const dependencies: Dependency[] = [];
  for (const owner of packages.all) dependencies.push(...dependenciesOf(index, owner), ...rangesInText(index, owner));
  return dependencies;
}

function dependenciesOf(index: ProjectIndex, owner: LocalPackage): Dependency[] {
  const { after: data, draft } = owner;
  const shared = { owner, draft, rules: PYTHON_RANGES };
  const listed = LISTS.flatMap((list) => pathsIn(data, list)).flatMap((list) =>
    listAt(data, list).flatMap((entry, at): Dependency[] => {
      const [, start = '', name, gap = '', range = '', rest = ''] = REQUIREMENT.exec(textAt(entry) ?? '') ?? [];
      const meaning = name === undefined ? undefined : meaningOf(index, owner, name, /^\s*@\s*(\S+)/.exec(rest)?.[1]);
      if (!meaning) return [];
      const newName = meaning.target.name.after;
      const format = (wanted = ''): string =>
        start + (packageKey(newName) === packageKey(name) ? name : newName) + gap + wanted + rest;
      return [{ ...shared, ...meaning, path: [...list, at], range: range || undefined, format }];
    }),
  );
  const keyed = keyedEntries(owner).flatMap((key): Dependency[] => {
    const meaning = meaningOf(index, owner, String(key.at(-1)), undefined);
    const path = isTable(valueAt(data, key)) ? [...key, 'version'] : key;
    const range = textAt(data, path);
    return meaning ? [{ ...shared, ...meaning, path, range: range === '*' ? undefined : range, nameKeys: [key] }] : [];
  });
  return [...listed, ...keyed];
}

/** Requirements outside pyproject.toml are only warned about and never edited, so a rough search for them is enough. */
function rangesInText(index: ProjectIndex, owner: LocalPackage): Dependency[] {
  const pointed = ['dependencies.file', 'optional-dependencies.*.file']
    .flatMap((dotted) => pathsIn(owner.after, `tool.setuptools.dynamic.${dotted}`))
    .flatMap((path) => textsAt(owner.after, path));
  const syntax = syntaxOfRanges((text) =>
    [...text.matchAll(RANGED)].flatMap(({ 0: found, index: start }) =>
      found.startsWith('#') ? [] : { start, end: start + found.length },
    ),
  );
  return [...new Set(['setup.cfg', 'setup.py', 'requirements.txt', ...pointed])].flatMap((file) => {
    const draft = overlayAt(index.packages.files, pathFrom(owner.folder, file), 'requirements', syntax);
    if (!draft) return [];
    return textsAt(draft.document.data).flatMap((text, at): Dependency[] => {
      const [, , name = '', , range] = REQUIREMENT.exec(text) ?? [];
      const meaning = meaningOf(index, owner, name, undefined);
      const obstacles = { versionObstacle: ELSEWHERE, nameObstacle: ELSEWHERE };
      return meaning ? [{ ...meaning, ...obstacles, owner, draft, path: [at], range, rules: PYTHON_RANGES }] : [];
    });
  });
}
