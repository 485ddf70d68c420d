import * as z from 'zod/mini';
import type { Target } from '../rows/target.js';
import { type Key, keysOfTable, type TableKeys } from './keys.js';
import { inputSchema } from './schema.js';

/** The input's JSON Schema, for editors. */
export function jsonSchema(targets: readonly Target[]): object {
  return {
    ...convert(inputSchema(targets)),
    title: 'somesy input',
    description: 'The content of somesy.toml, or of the somesy table in a manifest.',
  };
}

function convert(schema: z.core.$ZodType): z.core.JSONSchema.BaseSchema {
  return z.toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema: target }): void {
      const table = keysOfTable(zodSchema);
      if (table) Object.assign(target, describeTable(table));
    },
  });
}

function describeKey({ schema, annotations }: Key): object {
  const { $schema: _, ...own } = convert(schema());
  return { ...own, ...annotations };
}

function describeTable({ keys, others }: TableKeys): object {
  const described = Object.entries(keys).map(([name, key]) => [name, describeKey(key)] as const);
  // Every key may be spelt with hyphens.
  const respelt = described.map(([name, property]) => [name.replaceAll('_', '-'), property] as const);
  const required = Object.keys(keys).filter((name) => keys[name]?.isRequired);
  return {
    type: 'object',
    properties: Object.fromEntries([...described, ...respelt]),
    ...(required.length > 0 && { required }),
    additionalProperties: others ? describeKey(others) : false,
  };
}
