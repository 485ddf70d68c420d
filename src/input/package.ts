import { resolve } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { withForwardSlashes } from '../files/paths.js';
import type { Project } from '../model/project.js';
import type { ConfigTable } from './config-schema.js';
import { INHERITABLE } from './field-names.js';
import type { Input } from './read.js';
import type { Skips } from './skips.js';

/** A folder whose files are synced from one set of metadata. */
export interface Package {
  readonly folder: string;
  /** Nothing if the package only inherits. */
  readonly input: Input | undefined;
  /** The input that its values come from, as messages name it. */
  readonly source: string;
  readonly project: Project;
  /** For each field that it inherits, the folder of the input that states it. */
  readonly inheritedFrom: ReadonlyMap<string, string>;
  /** Its `config`, with the command line's switches. */
  readonly config: ConfigTable;
  readonly skips: Skips;
  /** Its own problems, which its `ignore` applies to. With an error among them, it is not planned. */
  readonly diagnostics: Diagnostic[];
}

/** What the inputs above a package hand down. */
export interface Inheritance extends Pick<Package, 'source' | 'inheritedFrom' | 'skips'> {
  readonly values: Project;
  /** The fields whose value was refused up there, which is reason enough for their absence here. */
  readonly refused: readonly string[];
  readonly ignore: readonly string[];
}

export const NO_INHERITANCE: Inheritance = {
  source: '',
  inheritedFrom: new Map(),
  skips: new Map(),
  values: {},
  refused: [],
  ignore: [],
};

/** The folder of the input that states a package's field. */
export function homeOf({ inheritedFrom, folder }: Package, field: string): string {
  return inheritedFrom.get(field) ?? folder;
}

/** The path of the file that `version_from` names. */
export function versionFileOf({ folder, config }: Package): string | undefined {
  return config.version_from && resolve(folder, withForwardSlashes(config.version_from));
}

export function handDown(parent: Package, above: Inheritance): Inheritance {
  const { project, config, input } = parent;
  const own = INHERITABLE.filter((field) => config.inherit?.includes(field));
  const keys = own.flatMap((field) => (field === 'people' ? (['people', 'entities'] as const) : [field]));
  const values: Project = Object.fromEntries(keys.map((key) => [key, project[key]]));
  const refused = own.filter((field) => input?.refused.some((path) => path.join() === `project,${field}`));
  const skips = new Map(above.skips);
  for (const [key, fields] of parent.skips) skips.set(key, [...new Set([...(skips.get(key) ?? []), ...fields])]);
  return {
    source: own.length > 0 ? parent.source : above.source,
    inheritedFrom: new Map([...above.inheritedFrom, ...own.map((field) => [field, homeOf(parent, field)] as const)]),
    skips,
    values: { ...above.values, ...values },
    refused: [...above.refused, ...refused],
    ignore: [...above.ignore, ...(config.ignore ?? [])],
  };
}
