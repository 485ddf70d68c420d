import * as z from 'zod/mini';
import type { Target } from '../rows/target.js';
import { inputSchema } from './schema.js';

/** The input's JSON Schema, for editors. */
export function jsonSchema(targets: readonly Target[]): object {
  const schema = z.toJSONSchema(inputSchema(targets), {
    io: 'input',
    unrepresentable: 'any',
    override({ jsonSchema: { properties } }): void {
      // Every key may be spelt with hyphens.
      for (const [key, property] of Object.entries(properties ?? {})) {
        if (properties && key.includes('_')) properties[key.replaceAll('_', '-')] = property;
      }
    },
  });
  return {
    ...schema,
    title: 'somesy input',
    description: 'The content of somesy.toml, or of the somesy table in a manifest.',
  };
}
