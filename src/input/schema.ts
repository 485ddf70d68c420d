import * as z from 'zod/mini';
import type { Target } from '../rows/target.js';
import { type ConfigTable, configSchema } from './config-schema.js';
import { key, keysOfTable, table } from './keys.js';
import { PROJECT } from './project-schema.js';

/** An input as the schema passes it: keys with `_`, and values in their usual form. */
export interface InputTable {
  readonly project?: z.output<typeof PROJECT>;
  readonly config?: ConfigTable;
}

const schemas = new WeakMap<readonly Target[], z.ZodMiniType<InputTable>>();

export function inputSchema(targets: readonly Target[]): z.ZodMiniType<InputTable> {
  const schema =
    schemas.get(targets) ??
    table({
      $schema: key(() => z.string(), 'Where an editor finds this schema.'),
      project: key(() => PROJECT, 'The metadata.'),
      config: key(() => configSchema(targets), 'What is synced, and how.'),
    });
  schemas.set(targets, schema);
  return schema;
}

/** The keys that the table at `path` may have. */
export function knownKeys(schema: z.core.$ZodType, [step, ...rest]: readonly PropertyKey[]): string[] {
  const keys = keysOfTable(schema)?.keys ?? {};
  if (step === undefined) return Object.keys(keys);
  const inner = schema instanceof z.ZodMiniArray ? schema.def.element : keys[String(step)]?.schema();
  return inner ? knownKeys(inner, rest) : [];
}
