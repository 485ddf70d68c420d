import * as z from 'zod/mini';
import { memoized } from '../memoized.js';
import type { Target } from '../rows/target.js';
import { type ConfigTable, configSchema } from './config-schema.js';
import { PROJECT, type ProjectTable } from './project-schema.js';
import { key, type Schema } from './schema-parts.js';

/** An input after validation. Its keys have `_`, and its values are in their usual form. */
export interface InputTable {
  readonly project?: ProjectTable;
  readonly config?: ConfigTable;
}

const KEYS = {
  $schema: key(z.string(), 'Where an editor finds this schema.'),
  project: key(PROJECT, 'The metadata.'),
};

/** This is enough for an input that has no `config`, and spares a run the keys of every target. */
export const SCHEMA_WITHOUT_CONFIG: Schema<InputTable> = z.strictObject(KEYS);

/** The schema of a whole input. It is built once, however many packages there are. */
export const inputSchema = memoized(
  (targets: readonly Target[]): Schema<InputTable> =>
    z.strictObject({
      ...KEYS,
      config: key(configSchema(targets), 'What is synced, and how.'),
    }),
);
