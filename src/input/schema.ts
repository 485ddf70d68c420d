import * as z from 'zod/mini';
import type { Target } from '../rows/target.js';
import { type ConfigTable, configSchema } from './config-schema.js';
import { PROJECT } from './project-schema.js';
import { optional } from './values.js';

/** An input as the schema passes it: keys with `_`, and values in their usual form. */
export interface InputTable {
  readonly project?: z.output<typeof PROJECT>;
  readonly config?: ConfigTable;
}

const schemas = new WeakMap<readonly Target[], z.ZodMiniType<InputTable>>();

export function inputSchema(targets: readonly Target[]): z.ZodMiniType<InputTable> {
  const schema =
    schemas.get(targets) ??
    z.strictObject({
      $schema: optional(z.string(), 'Where an editor finds this schema.'),
      project: optional(PROJECT, 'The metadata.'),
      // It has two keys for each target, which an input without `config` need not wait for.
      config: optional(
        z.lazy(() => configSchema(targets)),
        'What is synced, and how.',
      ),
    });
  schemas.set(targets, schema);
  return schema;
}

/** The keys that the table at `path` may have. */
export function knownKeys(root: z.core.$ZodType, path: readonly PropertyKey[]): string[] {
  let schema: z.core.$ZodType | undefined = root;
  for (const step of [...path, undefined]) {
    if (schema instanceof z.ZodMiniOptional) schema = schema.def.innerType;
    if (schema instanceof z.ZodMiniLazy) schema = schema.def.getter();
    if (step === undefined) break;
    if (schema instanceof z.ZodMiniArray) schema = schema.def.element;
    else schema = schema instanceof z.ZodMiniObject ? schema.shape[String(step)] : undefined;
  }
  return schema instanceof z.ZodMiniObject ? Object.keys(schema.shape) : [];
}
