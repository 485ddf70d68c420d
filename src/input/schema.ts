import type { Target } from '../rows/target.js';
import { type ConfigTable, configShape } from './config-schema.js';
import { key, tableOf } from './keys.js';
import { PROJECT, type ProjectTable } from './project-schema.js';
import { onUse, type Shape, textReadBy } from './shapes.js';

/** An input as the schema passes it: keys with `_`, and values in their usual form. */
export interface InputTable {
  readonly project?: ProjectTable;
  readonly config?: ConfigTable;
}

const shapes = new WeakMap<readonly Target[], Shape<InputTable>>();

export function inputShape(targets: readonly Target[]): Shape<InputTable> {
  const shape =
    shapes.get(targets) ??
    tableOf({
      $schema: key(textReadBy(String), 'Where an editor finds this schema.'),
      project: key(PROJECT, 'The metadata.'),
      config: key(
        onUse(() => configShape(targets)),
        'What is synced, and how.',
      ),
    });
  shapes.set(targets, shape);
  return shape;
}

/** The input's JSON Schema, for editors. */
export function jsonSchema(targets: readonly Target[]): object {
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    ...inputShape(targets).jsonSchema(),
    title: 'somesy input',
    description: 'The content of somesy.toml, or of the somesy table in a manifest.',
  };
}
