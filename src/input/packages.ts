import { dirname, resolve } from 'node:path';
import { attempt, type Diagnostic, hasErrors, warning } from '../diagnostics/diagnostic.js';
import { allow, confine, kindOf, nameOf, orUnreadable, type Store } from '../drafts/store.js';
import { glob, isGlob } from '../files/glob.js';
import { withForwardSlashes } from '../files/paths.js';
import type { Project } from '../model/project.js';
import type { Target } from '../rows/target.js';
import { type ConfigTable, INHERITABLE } from './config-schema.js';
import { findInput, type InputFile } from './discover.js';
import { type Input, placeIn, readInput } from './read.js';
import { checkPeople, missingValues } from './rules.js';
import type { Overrides } from './settings.js';
import { workspaceMembers } from './workspaces.js';

/** A folder whose files are synced from one set of metadata. */
export interface Package {
  readonly folder: string;
  /** Nothing if the package only inherits. */
  readonly input: Input | undefined;
  /** The input that its values come from, as messages name it. */
  readonly source: string;
  readonly project: Project;
  /** Its `config`, with the command line's switches. */
  readonly config: ConfigTable;
  /** Its own problems, which its `ignore` applies to. With an error among them, it is not planned. */
  readonly diagnostics: Diagnostic[];
}

export interface LoadContext {
  readonly store: Store;
  readonly targets: readonly Target[];
  readonly overrides: Overrides;
  onProgress?(step: string): void;
}

/** What the inputs above a package hand down. */
interface Inheritance {
  readonly fields: readonly string[];
  readonly values: Project;
  /** The fields whose value was refused up there, which is reason enough for their absence here. */
  readonly refused: readonly string[];
  readonly source: string;
}

/** The root package first, then all packages below it, each folder once. */
export function loadPackages(context: LoadContext, file: InputFile): [Package, ...Package[]] {
  const { store, overrides } = context;
  const root = loadRoot(context, file);
  const packages: [Package, ...Package[]] = [root];
  const visited = new Set([store.tree.realPath(root.folder)]);
  // Breadth first, so that a folder belongs to the input nearest the root that names it.
  const queue = [{ parent: root, inheritance: handDown(root, undefined) }];
  for (const { parent, inheritance } of queue) {
    const folders = attempt(parent.diagnostics, () =>
      foldersOf(store, parent, parent === root ? overrides.packages : undefined),
    );
    for (const folder of folders ?? []) {
      const child = attempt(parent.diagnostics, () => {
        const real = confine(store, folder);
        if (visited.has(real)) return undefined;
        visited.add(real);
        return loadChild(context, folder, parent, inheritance);
      });
      if (!child) continue;
      packages.push(child);
      context.onProgress?.(`Reading package ${packages.length}`);
      if (child.input) queue.push({ parent: child, inheritance: handDown(child, inheritance) });
    }
  }
  return packages;
}

/** The root package alone. */
export function loadRoot(context: LoadContext, file: InputFile): Package {
  return withInput(context, file, { fields: [], values: {}, refused: [], source: '' });
}

export function isUsable({ diagnostics }: Package): boolean {
  return !hasErrors(diagnostics);
}

function withInput({ targets, overrides }: LoadContext, file: InputFile, inheritance: Inheritance): Package {
  const diagnostics: Diagnostic[] = [];
  const input = readInput(file, targets, diagnostics);
  const { people, entities, ...texts } = inheritance.values;
  const statesPeople = input.project.people ?? input.project.entities;
  const project = { ...texts, ...(statesPeople ? {} : { people, entities }), ...input.project };
  const config = { ...input.config, ...overrides.switches };
  for (const diagnostic of checkPeople(input)) diagnostics.push(diagnostic);
  if (!config.pass_validation) diagnostics.push(...missingValues(input, project, inheritance.refused));
  diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return { folder: dirname(file.draft.path), input, source: file.draft.name, project, config, diagnostics };
}

function loadChild(
  context: LoadContext,
  folder: string,
  parent: Package,
  inheritance: Inheritance,
): Package | undefined {
  const { store, overrides } = context;
  const file = findInput(store, folder);
  if (file) return withInput(context, file, inheritance);

  const exists = kindOf(store, folder) === 'folder';
  if (exists && inheritance.fields.length > 0) {
    const { people_order, pass_validation, ignore } = parent.config;
    const config = { people_order, pass_validation, ignore, ...overrides.switches };
    return {
      folder,
      input: undefined,
      source: inheritance.source,
      project: inheritance.values,
      config,
      diagnostics: [],
    };
  }
  const [message, remedy] = exists
    ? [
        'The package has no somesy input, so it is left alone.',
        'Give it an input, name fields in `inherit`, or exclude it with "!".',
      ]
    : ['The folder of this package does not exist.', 'Correct `packages`.'];
  parent.diagnostics.push(warning('missing-package', message, remedy, { file: nameOf(store, folder) }));
  return undefined;
}

function handDown({ project, config, source, input }: Package, above: Inheritance | undefined): Inheritance {
  const own = INHERITABLE.filter((field) => config.inherit?.includes(field));
  if (above && own.length === 0) return above;
  const keys = own.flatMap((field) => (field === 'people' ? (['people', 'entities'] as const) : [field]));
  const values: Project = Object.fromEntries(keys.map((key) => [key, project[key]]));
  const refused = own.filter((field) => input?.refused.some((path) => path.join() === `project,${field}`));
  return {
    fields: [...(above?.fields ?? []), ...own],
    values: { ...above?.values, ...values },
    refused: [...(above?.refused ?? []), ...refused],
    source,
  };
}

/** The folders that a package names, whether or not they exist. */
function foldersOf(
  store: Store,
  { folder, input, config, diagnostics }: Package,
  given: readonly string[] | undefined,
): string[] {
  const base = given ? store.cwd : folder;
  const patterns = (given ?? config.packages ?? []).map(withForwardSlashes);
  const matching = (pattern: string): string[] =>
    orUnreadable(store, base, () => glob(store.tree, base, [pattern], 'folder'));
  const excluded = new Set(
    patterns.filter((pattern) => pattern.startsWith('!')).flatMap((pattern) => matching(pattern.slice(1))),
  );

  const folders = patterns
    .filter((pattern) => !pattern.startsWith('!'))
    .flatMap((pattern) => {
      if (pattern !== 'auto' && !isGlob(pattern)) return [resolve(base, pattern)];
      const found = pattern === 'auto' ? workspaceMembers(store, folder) : matching(pattern);
      if (found.length === 0) {
        const place = input && !given ? placeIn(input, ['config', 'packages']) : {};
        diagnostics.push(warning('missing-package', `"${pattern}" finds no package.`, 'Correct `packages`.', place));
      }
      return found;
    });
  if (given) for (const path of folders) allow(store, path);
  return folders.filter((path) => !excluded.has(path));
}
