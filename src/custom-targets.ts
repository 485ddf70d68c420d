import { json } from './documents/json/syntax.js';
import { toml } from './documents/toml/syntax.js';
import type { Value } from './documents/value.js';
import { xml } from './documents/xml/syntax.js';
import { yaml } from './documents/yaml/syntax.js';
import { TARGETS } from './ecosystems/all.js';
import type { Field, Project } from './model/project.js';
import { isWritable, remove } from './rows/slot.js';
import type { Row, Target, TargetFile } from './rows/target.js';

/** Texts and booleans, in any nesting of lists and tables. */
export type Data = string | boolean | readonly Data[] | { readonly [key: string]: Data };

/** A target that a user of the library defines. It is updated if its file exists, in the same way as a built-in one. */
export interface CustomTarget {
  /**
   * It may have lower-case letters, digits and `_`. It gives the config keys `<id>_file`, `no_sync_<id>` and
   * `skip.<id>`.
   */
  readonly id: string;
  /** The usual path, relative to the folder of each package. */
  readonly file: string;
  readonly format: 'toml' | 'json' | 'yaml' | 'xml';
  /** What the file should hold. A `value` of `undefined` leaves the key alone, and `''` removes it. */
  values(project: Project): readonly {
    readonly field: Field;
    readonly path: readonly (string | number)[];
    readonly value: Data | undefined;
  }[];
}

const SYNTAXES = { toml, json, yaml, xml };

/** Adds custom targets to the built-in ones. A wrong definition is a programming error, so it throws a TypeError. */
export function withCustomTargets(custom: readonly CustomTarget[]): readonly Target[] {
  const targets = [...TARGETS];
  for (const target of custom) {
    const { id, file, format } = target;
    if (!/^[a-z][a-z\d_]*$/.test(id) || targets.some((other) => other.id === id)) {
      throw new TypeError(`The target id "${id}" is taken or malformed.`);
    }
    if (!Object.hasOwn(SYNTAXES, format)) {
      throw new TypeError(`The format "${format}" is none of toml, json, yaml and xml.`);
    }
    targets.push({
      id,
      kind: 'descriptor',
      rank: Number.POSITIVE_INFINITY,
      title: file,
      file,
      format: {
        syntax: SYNTAXES[format],
        rows: (_: Value, project: Project): Row[] => target.values(project).map(toRow),
      },
    });
  }
  return custom.length > 0 ? targets : TARGETS;
}

function toRow({ field, path, value }: ReturnType<CustomTarget['values']>[number]): Row {
  return {
    field,
    read: (): Project => ({}),
    sync(file: TargetFile): void {
      if (value === undefined || !isWritable(file, field, path)) return;
      if (value === '') remove(file, path);
      else file.write({ path, value });
    },
  };
}
