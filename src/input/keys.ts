// Tables, and their keys.

import { addFault, BOOLEAN, type Fault, readPart, type Shape, textReadBy } from './shapes.js';
import { filled, orEmpty, type Reader } from './values.js';

export interface Key<Output = unknown> {
  readonly shape: Shape<Output>;
  readonly description: string;
  /** What the JSON Schema says of it, where `shape` does not tell. */
  readonly more: object | undefined;
  readonly isRequired: boolean;
}

export type Keys = Readonly<Record<string, Key>>;

type OutputOf<Of> = Of extends Key<infer Output> ? Output : never;
type RequiredIn<All> = { [Name in keyof All]: All[Name] extends { isRequired: true } ? Name : never }[keyof All];

export type TableOf<All> = { [Name in keyof All]?: OutputOf<All[Name]> } & {
  [Name in RequiredIn<All>]: OutputOf<All[Name]>;
};

/** `others` stands for every key that is not among `keys`. Without it, those are unknown. */
export function tableOf<All extends Keys>(keys: All, others?: Key): Shape<TableOf<All>> {
  const needed = Object.keys(keys).filter((name) => keys[name]?.isRequired);
  const readKey = (name: string, part: unknown, output: Record<string, unknown>, faults: Fault[]): void => {
    const own = Object.hasOwn(keys, name) ? keys[name] : name === '__proto__' ? undefined : others;
    if (!own) faults.push({ path: [name], kind: 'unknown-key', known: Object.keys(keys) });
    else if (part !== undefined || own.isRequired) output[name] = readPart(own.shape, name, part, faults);
  };
  return {
    read(value: unknown, faults: Fault[]): TableOf<All> | undefined {
      if (!isPlainObject(value)) return addFault(faults, 'wrong-type', 'must be a table');
      const output: Record<string, unknown> = {};
      for (const name of needed) if (!Object.hasOwn(value, name)) readKey(name, undefined, output, faults);
      for (const name in value) readKey(name, value[name], output, faults);
      return output as TableOf<All>;
    },
    jsonSchema(): object {
      const described = Object.entries(keys).map(([name, own]) => [name, describe(own)] as const);
      // Every key may be spelt with hyphens.
      const respelt = described.map(([name, property]) => [name.replaceAll('_', '-'), property] as const);
      return {
        type: 'object',
        properties: Object.fromEntries([...described, ...respelt]),
        ...(needed.length > 0 && { required: needed }),
        additionalProperties: others ? describe(others) : false,
      };
    },
  };
}

function isPlainObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function describe({ shape, description, more }: Key): object {
  return { ...shape.jsonSchema(), description, ...more };
}

export function key<Output>(shape: Shape<Output>, description: string, more?: object): Key<Output> {
  return { shape, description, more, isRequired: false };
}

export function requiredKey<Output>({ shape, description, more }: Key<Output>): Key<Output> & { isRequired: true } {
  return { shape, description, more, isRequired: true };
}

/** One text, which may be empty to have the value removed from the targets. */
export function optionalText(read: Reader, description: string, more?: object): Key<string> {
  return key(textReadBy(orEmpty(read)), description, more);
}

export function filledText(read: Reader, description: string, more?: object): Key<string> {
  return key(textReadBy(filled(read)), description, more);
}

export function flag(description: string): Key<boolean> {
  return key(BOOLEAN, description);
}
