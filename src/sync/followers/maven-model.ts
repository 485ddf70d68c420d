import { type Path, textAt, type Value, valueAt } from '../../documents/value.js';
import { groupOf, hasExpression } from '../../ecosystems/maven/model.js';
import { type Manifest, type Sides, sidesOf } from './manifests.js';

type Side = keyof Sides<Value>;

/** Properties may be defined by others, but not for ever. */
const MAX_DEPTH = 8;

/** A POM, with the parent that it has in the project. */
export interface Module {
  readonly manifest: Manifest;
  readonly parent: Module | undefined;
}

/** Links the POMs to their parents. An id is `groupId:artifactId`. */
export function modulesOf(manifests: readonly Manifest[]): { all: Module[]; byId: Map<string, Module> } {
  const manifestsById = new Map(manifests.map((manifest) => [idOf(manifest), manifest]));
  const modules = new Map<Manifest, Module>();
  const moduleOf = (manifest: Manifest): Module => {
    const known = modules.get(manifest);
    if (known) return known;
    // Ends a circle of parents.
    modules.set(manifest, { manifest, parent: undefined });
    const reference = valueAt(manifest.before, ['project', 'parent']);
    const named = manifestsById.get(`${textAt(reference, ['groupId'])}:${textAt(reference, ['artifactId'])}`);
    const parent = named && moduleOf(named);
    const version = textAt(reference, ['version']);
    // Another version of the parent comes from a repository.
    const isLocal = parent && (version === undefined || hasExpression(version) || version === versionOf(parent).before);
    const module = { manifest, parent: isLocal ? parent : undefined };
    modules.set(manifest, module);
    return module;
  };
  const all = manifests.map(moduleOf);
  return { all, byId: new Map(all.map((module) => [idOf(module.manifest), module])) };
}

function idOf(manifest: Manifest): string {
  return `${groupOf(manifest.before)}:${textAt(manifest.before, ['project', 'artifactId'])}`;
}

export function versionOf(module: Module): Sides<string | undefined> {
  return sidesOf((side) => expand(module, side, builtIn(module, side, 'project.version')));
}

/** `text` as Maven reads it in `module`. Nothing if it has a property that the POMs of the project do not define. */
export function expand(module: Module, side: Side, text: string | undefined): string | undefined {
  let result = text;
  for (let depth = 0; depth < MAX_DEPTH && hasExpression(result); depth++) {
    // Versions and ids are short, and the limit keeps properties that repeat each other from filling the memory.
    if (!result || result.length > 1000) return undefined;
    result = result.replace(/\$\{([^}]+)\}/g, (whole, name: string) => {
      const owner = definerOf(module, name);
      return builtIn(module, side, name) ?? textAt(owner?.manifest[side], propertyPath(name)) ?? whole;
    });
  }
  return hasExpression(result) ? undefined : result;
}

function builtIn(module: Module, side: Side, name: string): string | undefined {
  const { manifest, parent } = module;
  const own = (...path: string[]): string | undefined => textAt(manifest[side], ['project', ...path]);
  const inherited = (): string | undefined =>
    parent ? builtIn(parent, side, 'project.version') : own('parent', 'version');
  switch (name) {
    case 'project.version':
      return own('version') ?? inherited();
    case 'project.parent.version':
      return inherited();
    case 'project.groupId':
      return groupOf(manifest.before);
    case 'project.parent.groupId':
      return own('parent', 'groupId');
    case 'project.artifactId':
      return own('artifactId');
    default:
      return undefined;
  }
}

export function propertyPath(name: string): Path {
  return ['project', 'properties', name];
}

/** The nearest of a module and its parents that defines a property. */
export function definerOf(module: Module | undefined, name: string): Module | undefined {
  if (!module || textAt(module.manifest.before, propertyPath(name)) !== undefined) return module;
  return definerOf(module.parent, name);
}
