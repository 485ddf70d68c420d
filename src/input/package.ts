import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { pathFrom } from '../files/paths.js';
import type { Project } from '../model/project.js';
import type { ConfigTable } from './config-schema.js';
import { INHERITABLE } from './field-names.js';
import type { Input } from './read.js';
import type { Skips } from './skips.js';

/** A folder whose files are synced from one set of metadata. */
export interface Package {
  readonly folder: string;
  /** It is `undefined` if the package has no input of its own, and only inherits. */
  readonly input: Input | undefined;
  /** The name of the input that the package's values come from, for messages. */
  readonly source: string;
  readonly project: Project;
  /** Maps each inherited field to the folder of the input that states it. */
  readonly inheritedFrom: ReadonlyMap<string, string>;
  /** The package's `config`, with the switches of the command line applied. */
  readonly config: ConfigTable;
  readonly skips: Skips;
  /** The package's own diagnostics, to which its `ignore` applies. A package with an error is not planned. */
  readonly diagnostics: Diagnostic[];
}

/** The values and settings that a package inherits from the inputs above it. */
export interface Inheritance extends Pick<Package, 'source' | 'inheritedFrom' | 'skips'> {
  readonly values: Project;
  /** The inherited fields whose value is invalid in the parent. They are not reported again as missing here. */
  readonly invalidFields: readonly string[];
  readonly ignore: readonly string[];
  readonly twoWay?: boolean | undefined;
}

export const NO_INHERITANCE: Inheritance = {
  source: '',
  inheritedFrom: new Map(),
  skips: new Map(),
  values: {},
  invalidFields: [],
  ignore: [],
};

/** The folder of the input that states a package's field. */
export function homeOf({ inheritedFrom, folder }: Package, field: string): string {
  return inheritedFrom.get(field) ?? folder;
}

/** The path of the file that `version_from` names. */
export function versionFileOf({ folder, config }: Package): string | undefined {
  return config.version_from && pathFrom(folder, config.version_from);
}

export function inheritanceFrom(parent: Package, above: Inheritance): Inheritance {
  const { project, config, input } = parent;
  const own = INHERITABLE.filter((field) => config.inherit?.includes(field));
  const keys = own.flatMap((field) => (field === 'people' ? (['people', 'entities'] as const) : [field]));
  const values: Project = Object.fromEntries(keys.map((key) => [key, project[key]]));
  const invalidFields = own.filter((field) => input?.invalidPaths.some((path) => path.join() === `project,${field}`));
  const skips = new Map(above.skips);
  for (const [key, fields] of parent.skips) skips.set(key, [...new Set([...(skips.get(key) ?? []), ...fields])]);
  return {
    source: own.length > 0 ? parent.source : above.source,
    inheritedFrom: new Map([...above.inheritedFrom, ...own.map((field) => [field, homeOf(parent, field)] as const)]),
    skips,
    values: { ...above.values, ...values },
    invalidFields: [...above.invalidFields, ...invalidFields],
    ignore: [...above.ignore, ...(config.ignore ?? [])],
    twoWay: config.two_way,
  };
}
