// Tables of keys. Making a schema for each of some two hundred keys would be a fifth of a run, and an input has few of
// them. So a key's schema is made on first use, and a table looks only at the keys that are there.

import * as z from 'zod/mini';
import { filled, Invalid, orEmpty, type Reader, textReadBy } from './values.js';

export interface Key<Output = unknown> {
  /** What the JSON Schema says of it, besides what `schema` tells. */
  readonly annotations: object;
  readonly isRequired?: boolean;
  schema(): z.ZodMiniType<Output>;
  /** What `schema` would make of a valid value, where that is known without it. */
  accept?(value: unknown): Output | undefined;
}

export type Keys = Readonly<Record<string, Key>>;

type OutputOf<Of> = Of extends Key<infer Output> ? Output : never;
type RequiredIn<All> = { [Name in keyof All]: All[Name] extends { isRequired: true } ? Name : never }[keyof All];

export type TableOf<All> = { [Name in keyof All]?: OutputOf<All[Name]> } & {
  [Name in RequiredIn<All>]: OutputOf<All[Name]>;
};

export function key<Output>(make: () => z.ZodMiniType<Output>, description: string, more?: object): Key<Output> {
  let made: z.ZodMiniType<Output> | undefined;
  return { annotations: { description, ...more }, schema: (): z.ZodMiniType<Output> => (made ??= make()) };
}

export function required<Output>(optional: Key<Output>): Key<Output> & { readonly isRequired: true } {
  return { ...optional, isRequired: true };
}

function textKey(read: Reader, description: string, more: object | undefined): Key<string> {
  const accept = (value: unknown): string | undefined => {
    const result = typeof value === 'string' ? read(value) : undefined;
    return result instanceof Invalid ? undefined : result;
  };
  return { ...key(() => textReadBy(read), description, more), accept };
}

/** One text, which may be empty to have the value removed from the targets. */
export function optionalText(read: Reader, description: string, more?: object): Key<string> {
  return textKey(orEmpty(read), description, more);
}

export function filledText(read: Reader, description: string, more?: object): Key<string> {
  return textKey(filled(read), description, more);
}

export function flag(description: string): Key<boolean> {
  const accept = (value: unknown): boolean | undefined => (typeof value === 'boolean' ? value : undefined);
  return { ...key(() => z.boolean(), description), accept };
}

export interface TableKeys {
  readonly keys: Keys;
  /** Stands for every other key. Without it, those are unknown. */
  readonly others: Key | undefined;
}

const tables = new WeakMap<z.core.$ZodType, TableKeys>();

/** The keys of a schema that `table` has made. */
export function keysOfTable(schema: z.core.$ZodType): TableKeys | undefined {
  return tables.get(schema);
}

/** Like `z.strictObject`. `finish` gets a table whose keys are all valid, and may add issues or change it. */
export function table<All extends Keys>(
  keys: All,
  { others, finish }: { others?: Key; finish?(payload: z.core.ParsePayload<TableOf<All>>): void } = {},
): z.ZodMiniType<TableOf<All>> {
  const needed = Object.keys(keys).filter((name) => keys[name]?.isRequired);
  const schema = z.custom<TableOf<All>>().check((payload) => {
    const { value: input, issues } = payload;
    if (typeof input !== 'object' || input === null || Object.getPrototypeOf(input) !== Object.prototype) {
      issues.push({ code: 'invalid_type', expected: 'object', input });
      return;
    }
    const given: Readonly<Record<string, unknown>> = input;
    const output: Record<string, unknown> = {};
    for (const name of [...needed.filter((other) => !Object.hasOwn(given, other)), ...Object.keys(given)]) {
      const own = Object.hasOwn(keys, name) ? keys[name] : name === '__proto__' ? undefined : others;
      if (!own) issues.push({ code: 'unrecognized_keys', keys: [name], input: given });
      else if (given[name] !== undefined || own.isRequired) output[name] = parseKey(own, name, given[name], issues);
    }
    payload.value = output as TableOf<All>;
    if (issues.length === 0) finish?.(payload);
  });
  tables.set(schema, { keys, others });
  return schema;
}

function parseKey(own: Key, name: string, value: unknown, issues: z.core.$ZodRawIssue[]): unknown {
  const accepted = own.accept?.(value);
  if (accepted !== undefined) return accepted;
  const { data, error } = own.schema().safeParse(value);
  for (const issue of error?.issues ?? []) {
    issues.push({ ...issue, input: value, path: [name, ...issue.path] } as z.core.$ZodRawIssue);
  }
  return data;
}
