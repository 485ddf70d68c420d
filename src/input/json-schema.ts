import * as z from 'zod/mini';
import type { Target } from '../rows/target.js';
import { inputSchema } from './schema.js';

/** The input's JSON Schema, for editors. */
export function jsonSchema(targets: readonly Target[]): object {
  return {
    ...z.toJSONSchema(inputSchema(targets), { io: 'input', override: ({ jsonSchema }) => allowHyphens(jsonSchema) }),
    title: 'somesy input',
    description: 'The content of somesy.toml, or of the somesy table in a manifest.',
  };
}

/** The zod schemas have keys with `_`, and a user may write each with `-` as well. */
function allowHyphens({ properties = {} }: z.core.JSONSchema.BaseSchema): void {
  for (const [name, property] of Object.entries(properties)) properties[name.replaceAll('_', '-')] = property;
}
