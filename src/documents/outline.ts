import type { Value } from './value.js';

/** Where a value and its parts are in the text. */
export interface Outline {
  readonly start: number;
  readonly keyStart?: number | undefined;
  readonly parts?: ReadonlyMap<string | number, Outline> | undefined;
}

/** What a syntax makes of one text. Most texts are only read, so all but `data` is worked out on demand. */
export interface Reading<Root extends Outline> {
  readonly data: Value;
  outline(): Root;
}

/** An outline whose parts are looked for when they are first needed. */
export class LazyOutline implements Outline {
  private found: Outline['parts'];

  constructor(
    readonly start: number,
    readonly keyStart: number | undefined,
    private readonly findParts: () => Outline['parts'],
  ) {}

  get parts(): Outline['parts'] {
    this.found ??= this.findParts();
    return this.found;
  }
}
