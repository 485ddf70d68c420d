import type { Value } from './value.js';

/** The positions of a value and of its parts in the text. */
export interface Outline {
  readonly start: number;
  readonly keyStart?: number | undefined;
  readonly parts?: ReadonlyMap<string | number, Outline> | undefined;
}

/** The result of reading a text. Most texts are never edited, so the outline is computed only when it is needed. */
export interface Reading<Root extends Outline> {
  readonly data: Value;
  outline(): Root;
}

/** An outline that finds its parts when they are first needed. */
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
