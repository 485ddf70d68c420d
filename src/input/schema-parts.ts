// The parts that the input's zod schemas are made of.

import * as z from 'zod/mini';
import type { Path } from '../documents/value.js';
import { memoized } from '../memoized.js';
import { filled, InvalidValue, orEmpty, type Reader, readLine } from './values.js';

export type Schema<Output = unknown> = z.ZodMiniType<Output>;

/** The schemas of a table's keys, by name. */
export type Keys = Readonly<Record<string, Schema>>;

type OptionalKey<Output> = z.ZodMiniOptional<Schema<Output>>;

/** Adds keywords to the JSON Schema of `schema`. They hold wherever this very object is used. */
export function described<Output>(schema: Schema<Output>, keywords: z.core.GlobalMeta): Schema<Output> {
  z.globalRegistry.add(schema, keywords);
  return schema;
}

/** A key that may be absent. `more` has the JSON Schema keywords that zod cannot derive from `schema`. */
export function key<Output>(schema: Schema<Output>, description: string, more?: object): OptionalKey<Output> {
  return z.optional(schema).register(z.globalRegistry, { description, ...more });
}

export function requiredKey<Output>(schema: Schema<Output>, description: string, more?: object): Schema<Output> {
  return described(z.clone(schema, undefined, { parent: true }), { description, ...more });
}

/**
 * Passes a value that `schema` has accepted to `read`, which gives its usual form or says why it is invalid.
 * The complaint is about the part of the value at `path`.
 */
export function readWith<Input, Output>(
  schema: Schema<Input>,
  read: (value: Input) => Output | InvalidValue,
  path: Path = [],
): Schema<Output> {
  const step = z.transform((input: Input, { issues }): Output => {
    // zod gets here despite an unknown key. That may be a misspelling of the key which `read` would miss.
    if (issues.length > 0) return z.NEVER;
    const output = read(input);
    if (!(output instanceof InvalidValue)) return output;
    // With `continue`, a union reports this complaint, and not that none of its options fits.
    issues.push({ code: 'custom', input, path: [...path], params: { invalid: output }, continue: true });
    return z.NEVER;
  });
  return z.pipe(schema, step);
}

const STRING = z.string();
const BOOLEAN = z.boolean();

/** A text that `read` accepts. */
export function text(read: Reader): Schema<string> {
  return readWith(STRING, read);
}

/** One text or a list of texts, read as a list. */
export function oneOrMore(read: Reader): Schema<string[]> {
  const asList = z.transform((value: unknown): unknown => (typeof value === 'string' ? [value] : value));
  return described(z.pipe(asList, z.array(text(read))), { type: ['string', 'array'] });
}

export const LINES: Schema<string[]> = oneOrMore(filled(readLine));

// Keys with the same reader share one schema, because every start of somesy builds them all.
const textOrEmpty = memoized((read: Reader) => text(orEmpty(read)));

/** A key for one text, which may be empty to have the value removed from the targets. */
export function optionalText(read: Reader, description: string, more?: object): OptionalKey<string> {
  return key(textOrEmpty(read), description, more);
}

/** A key for one text, which must not be empty. */
export function filledText(read: Reader, description: string, more?: object): OptionalKey<string> {
  return key(text(filled(read)), description, more);
}

export function flag(description: string): OptionalKey<boolean> {
  return key(BOOLEAN, description);
}

/** A schema without the wrappers that make it optional or convert its value. */
function unwrapped(schema: unknown): unknown {
  if (schema instanceof z.ZodMiniOptional) return unwrapped(schema.def.innerType);
  if (!(schema instanceof z.ZodMiniPipe)) return schema;
  return unwrapped(schema.def.in instanceof z.ZodMiniTransform ? schema.def.out : schema.def.in);
}

function partOf(schema: unknown, step: string | number): unknown {
  const whole = unwrapped(schema);
  if (whole instanceof z.ZodMiniUnion) return whole.def.options.map((option) => partOf(option, step)).find(Boolean);
  if (typeof step === 'number') return whole instanceof z.ZodMiniArray ? whole.def.element : undefined;
  return whole instanceof z.ZodMiniObject ? (whole.shape[step] ?? whole.def.catchall) : undefined;
}

/** The schema of the value at `path`. */
export function schemaAt(schema: Schema, path: Path): Schema | undefined {
  const part = path.reduce(partOf, schema);
  return part instanceof z.ZodMiniType ? part : undefined;
}

export function isListAt(schema: Schema, path: Path): boolean {
  return unwrapped(schemaAt(schema, path)) instanceof z.ZodMiniArray;
}

export function isTableAt(schema: Schema, path: Path): boolean {
  return unwrapped(schemaAt(schema, path)) instanceof z.ZodMiniObject;
}

/** The keys that a table at `path` may have. */
export function keysAt(schema: Schema, path: Path): string[] {
  const part = unwrapped(schemaAt(schema, path));
  const table = part instanceof z.ZodMiniUnion ? part.def.options.at(-1) : part;
  return table instanceof z.ZodMiniObject ? Object.keys(table.shape) : [];
}
