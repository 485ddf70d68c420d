import { dirname } from 'node:path';
import { attempt, type Diagnostic, error, errorsIn, hasErrors, warning } from '../diagnostics/diagnostic.js';
import { kindOf, nameOf, realPathInProject, realPathOf, type Store } from '../drafts/store.js';
import { isInside } from '../files/paths.js';
import type { Project } from '../model/project.js';
import type { Target } from '../rows/target.js';
import { findInput, type InputFile, inputsAbove } from './discover.js';
import { type Inheritance, inheritanceFrom, NO_INHERITANCE, type Package } from './package.js';
import { packageFoldersOf } from './package-folders.js';
import { placeIn } from './places.js';
import { type Input, readInput } from './read.js';
import { checkPeople, missingValues } from './rules.js';
import type { Overrides } from './settings.js';
import { readSkips } from './skips.js';
import { namedSource, readVersion } from './version-source.js';

export interface LoadContext {
  readonly store: Store;
  readonly targets: readonly Target[];
  readonly overrides: Overrides;
  /** If `store` has inputs that this run has taken edits into, this one has them as they are written. */
  readonly unedited?: Store;
  onProgress?(step: string): void;
}

/** A package, and what it has inherited. */
interface Loaded {
  readonly owner: Package;
  readonly inheritance: Inheritance;
}

/** A folder that `packages` names, and the input in it. */
interface Child {
  readonly folder: string;
  readonly exists: boolean;
  readonly file: InputFile | undefined;
}

/** Loads the root package and all packages below it. The root comes first, and each folder comes once. */
export function loadPackages(context: LoadContext, file: InputFile): [Package, ...Package[]] {
  const root = loadWithAncestors(context, file);
  return [root.owner, ...loadBelow(context, root).map(({ owner }) => owner)];
}

/** Loads only the root package of a run. */
export function loadRoot(context: LoadContext, file: InputFile): Package {
  return loadWithAncestors(context, file).owner;
}

export function isUsable({ diagnostics }: Package): boolean {
  return !hasErrors(diagnostics);
}

/** A run may start inside a package of a monorepo. That package still inherits from the inputs above it. */
function loadWithAncestors(context: LoadContext, file: InputFile): Loaded {
  const { store, overrides } = context;
  const folder = realPathOf(store, dirname(file.draft.path));
  const outerContext = { ...context, overrides: { switches: overrides.switches }, onProgress: undefined };
  for (const outer of inputsAbove(store, folder).reverse()) {
    const top = { owner: loadPackage(outerContext, outer, NO_INHERITANCE), inheritance: NO_INHERITANCE };
    const chain = loadBelow(outerContext, top, (other) => isInside(other, folder));
    const found = chain.find(({ owner }) => owner.input?.draft.realPath === file.draft.realPath);
    if (!found) continue;
    const { owner, inheritance } = found;
    const errors = [top, ...chain].flatMap((other) => (other === found ? [] : other.owner.diagnostics));
    owner.diagnostics.push(...errorsIn(errors));
    const config = { ...owner.config, ignore: [...inheritance.ignore, ...(owner.config.ignore ?? [])] };
    return { owner: { ...owner, config }, inheritance };
  }
  return { owner: loadPackage(context, file, NO_INHERITANCE), inheritance: NO_INHERITANCE };
}

/** Loads breadth first, so that a folder which two inputs name belongs to the one that is nearer the root. */
function loadBelow(context: LoadContext, root: Loaded, enters?: (folder: string) => boolean): Loaded[] {
  const { store, overrides } = context;
  const loaded = [root];
  const visited = new Set([realPathOf(store, root.owner.folder)]);
  for (const { owner: parent, inheritance: above } of loaded) {
    const given = parent === root.owner ? overrides.packages : undefined;
    if (!given && !parent.config.packages) continue;
    const inheritance = inheritanceFrom(parent, above);
    const open = (folder: string): Child | undefined => {
      const real = realPathInProject(store, folder);
      if (visited.has(real) || enters?.(real) === false) return undefined;
      visited.add(real);
      const exists = kindOf(store, folder) === 'folder';
      return { folder, exists, file: exists ? findInput(store, folder) : undefined };
    };
    const folders = attempt(parent.diagnostics, () => packageFoldersOf(store, parent, given)) ?? [];
    // Opening all inputs before validating any is faster than alternating between the two.
    for (const child of folders.map((folder) => attempt(parent.diagnostics, () => open(folder)))) {
      const owner = child && attempt(parent.diagnostics, () => loadChild(context, child, parent, inheritance));
      if (!owner) continue;
      loaded.push({ owner, inheritance });
      context.onProgress?.(`Reading package ${loaded.length}`);
    }
  }
  return loaded.slice(1);
}

function loadPackage(context: LoadContext, file: InputFile, inheritance: Inheritance): Package {
  const { store, targets, overrides } = context;
  const diagnostics: Diagnostic[] = [];
  const input = readInput(file, targets, diagnostics);
  const own = withVersionFrom(context, input, diagnostics);
  const { people, entities, ...texts } = inheritance.values;
  const statesPeople = own.people ?? own.entities;
  const project = Object.assign(texts, statesPeople ? {} : { people, entities }, own);
  const isInherited = ([field]: [string, string]): boolean => (field === 'people' ? !statesPeople : !(field in own));
  const { inheritedFrom } = inheritance;
  const config = { two_way: inheritance.twoWay, ...input.config, ...overrides.switches };
  const skips = readSkips(store, targets, input, inheritance.skips, diagnostics);
  for (const diagnostic of checkPeople(input, targets)) diagnostics.push(diagnostic);
  if (!config.pass_validation) diagnostics.push(...missingValues(input, project, inheritance.invalidFields));
  diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return {
    folder: dirname(file.draft.path),
    input,
    source: file.draft.name,
    project,
    inheritedFrom: inheritedFrom.size === 0 ? inheritedFrom : new Map([...inheritedFrom].filter(isInherited)),
    config,
    skips,
    diagnostics,
  };
}

function withVersionFrom({ store, targets }: LoadContext, input: Input, diagnostics: Diagnostic[]): Project {
  const { project, config } = input;
  const name = config.version_from;
  if (name === undefined) return project;
  if (project.version !== undefined) {
    const message = `This file states a version, and \`version_from\` takes it from ${name}.`;
    diagnostics.push(error('invalid-value', message, 'Remove one of the two.', placeIn(input, ['project', 'version'])));
    return project;
  }
  const version = attempt(diagnostics, () => readVersion(namedSource(store, targets, input, name)));
  return { ...project, version };
}

function loadChild(
  context: LoadContext,
  { folder, exists, file }: Child,
  parent: Package,
  inheritance: Inheritance,
): Package | undefined {
  const { store, overrides } = context;
  if (file) return loadPackage(context, file, inheritance);

  const { source, values: project, inheritedFrom, skips } = inheritance;
  if (exists && inheritedFrom.size > 0) {
    const { people_order, pass_validation, ignore, citation_version, two_way } = parent.config;
    const config = { people_order, pass_validation, ignore, citation_version, two_way, ...overrides.switches };
    return { folder, input: undefined, source, project, inheritedFrom, config, skips, diagnostics: [] };
  }
  const [message, remedy] = exists
    ? [
        'The package has no somesy.toml and no somesy table, so it is left alone.',
        'Give it a somesy.toml, name fields in `inherit`, or exclude it with "!".',
      ]
    : ['The folder of this package does not exist.', 'Correct `packages`.'];
  parent.diagnostics.push(warning('missing-package', message, remedy, { file: nameOf(store, folder) }));
  return undefined;
}
