// The shapes that a value of the input can have. One definition gives the validation, the type and the JSON Schema.

import type { Path } from '../documents/value.js';
import { filled, Invalid, type Reader, readLine } from './values.js';

/** What is wrong at a path. */
export type Fault = { readonly path: Path } & (
  | { readonly kind: 'unknown-key'; readonly known: readonly string[] }
  | { readonly kind: 'wrong-type' | 'wrong-value'; readonly demand: string }
  | { readonly kind: 'invalid'; readonly invalid: Invalid }
);

export interface Shape<Output = unknown> {
  /** The value in its usual form. It means nothing if a fault is added, whose path starts at this value. */
  read(value: unknown, faults: Fault[]): Output | undefined;
  jsonSchema(): object;
}

export function faultsOf(shape: Shape, value: unknown): Fault[] {
  const faults: Fault[] = [];
  shape.read(value, faults);
  return faults;
}

/** Nothing if the value has a fault. */
export function readIfValid<Output>(shape: Shape<Output>, value: unknown): Output | undefined {
  const faults: Fault[] = [];
  const output = shape.read(value, faults);
  return faults.length === 0 ? output : undefined;
}

export function addFault(faults: Fault[], kind: 'wrong-type' | 'wrong-value', demand: string): undefined {
  faults.push({ path: [], kind, demand });
}

function unlessInvalid<Output>(result: Output | Invalid, faults: Fault[], path?: Path): Output | undefined {
  if (!(result instanceof Invalid)) return result;
  faults.push({ path: path ?? [], kind: 'invalid', invalid: result });
  return undefined;
}

/** Reads a part of a list or table. A path grows on the way out, so that a valid value needs none. */
export function readPart<Output>(shape: Shape<Output>, step: string | number, value: unknown, faults: Fault[]): Output {
  const known = faults.length;
  const output = shape.read(value, faults);
  if (faults.length > known) {
    for (const fault of faults.splice(known)) faults.push({ ...fault, path: [step, ...fault.path] });
  }
  return output as Output;
}

/** A text that `read` accepts. */
export function textReadBy(read: Reader, more?: () => object): Shape<string> {
  return {
    read: (value: unknown, faults: Fault[]): string | undefined =>
      typeof value === 'string' ? unlessInvalid(read(value), faults) : addFault(faults, 'wrong-type', 'must be a text'),
    jsonSchema: (): object => ({ type: 'string', ...more?.() }),
  };
}

export const BOOLEAN: Shape<boolean> = {
  read: (value: unknown, faults: Fault[]): boolean | undefined =>
    typeof value === 'boolean' ? value : addFault(faults, 'wrong-type', 'must be true or false'),
  jsonSchema: (): object => ({ type: 'boolean' }),
};

/** Exactly one of `words`. */
export function choiceOf<const Word extends string>(words: readonly Word[]): Shape<Word> {
  return {
    read: (value: unknown, faults: Fault[]): Word | undefined =>
      words.find((word) => word === value) ??
      addFault(faults, 'wrong-value', `must be ${words.map((word) => JSON.stringify(word)).join(' or ')}`),
    jsonSchema: (): object => ({ type: 'string', enum: words }),
  };
}

/** A value that a function reads as a whole. */
export function readBy<Output>(read: (value: unknown) => Output | Invalid, jsonSchema: () => object): Shape<Output> {
  return { read: (value: unknown, faults: Fault[]) => unlessInvalid(read(value), faults), jsonSchema };
}

export function listOf<Output>(entry: Shape<Output>, minItems = 0): Shape<Output[]> {
  return {
    read(value: unknown, faults: Fault[]): Output[] | undefined {
      if (!Array.isArray(value)) return addFault(faults, 'wrong-type', 'must be a list');
      if (value.length < minItems) return addFault(faults, 'wrong-value', 'must not be empty');
      return value.map((part, index) => readPart(entry, index, part, faults));
    },
    jsonSchema: (): object => ({ type: 'array', items: entry.jsonSchema(), ...(minItems > 0 && { minItems }) }),
  };
}

/** One text or a list of texts, read as a list. */
export function oneOrMore(read: Reader, minItems = 0): Shape<string[]> {
  const list = listOf(textReadBy(read), minItems);
  return {
    read: (value: unknown, faults: Fault[]) => list.read(typeof value === 'string' ? [value] : value, faults),
    jsonSchema: (): object => ({ type: ['string', 'array'], items: { type: 'string' } }),
  };
}

export const LINES: Shape<string[]> = oneOrMore(filled(readLine));

/** A last step for a value that has no fault so far. Its complaint is about the part at `path`. */
export function finished<Input, Output>(
  shape: Shape<Input>,
  finish: (value: Input) => Output | Invalid,
  path?: Path,
): Shape<Output> {
  return {
    read(value: unknown, faults: Fault[]): Output | undefined {
      const known = faults.length;
      const input = shape.read(value, faults);
      return input === undefined || faults.length > known ? undefined : unlessInvalid(finish(input), faults, path);
    },
    jsonSchema: shape.jsonSchema,
  };
}

/** A shape that is made on first use, because few inputs have such a value. */
export function onUse<Output>(make: () => Shape<Output>): Shape<Output> {
  let made: Shape<Output> | undefined;
  const shape = (): Shape<Output> => (made ??= make());
  return {
    read: (value: unknown, faults: Fault[]): Output | undefined => shape().read(value, faults),
    jsonSchema: (): object => shape().jsonSchema(),
  };
}
