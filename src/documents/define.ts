import type { Patch } from './diff.js';
import { type Document, DocumentError, type Edit, type Syntax } from './document.js';
import { refuse, syntaxError } from './errors.js';
import { Source, type Splice } from './layout/source.js';
import { applyEdits, patchOf } from './patch.js';
import { type Path, sameValue, type Value } from './value.js';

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

interface Definition<Root extends Outline> {
  readonly name: string;
  /** The full parser. */
  read(text: string): Reading<Root>;
  /** The same data at less cost, or nothing. It never vouches for an edit. */
  readQuickly?(text: string): Value | undefined;
  splices(source: Source, root: Root, patch: Patch): readonly Splice[];
  isReferenced?(root: Root, path: Path): boolean;
  /** The same value for all values that the syntax cannot tell apart. */
  canonical?(value: Value): Value;
}

/** For a parser that gives data and positions in one tree. */
export function fromTree<Root extends Outline & { readonly value: Value }>(root: Root): Reading<Root> {
  return { data: root.value, outline: (): Root => root };
}

/** Adds what all syntaxes share: positions by path, and edits that are checked before they count. */
export function defineSyntax<Root extends Outline>(definition: Definition<Root>): Syntax {
  return {
    name: definition.name,
    parse: (text: string): Document => new Parsed(definition, text, definition.readQuickly?.(text)),
  };
}

class Parsed<Root extends Outline> implements Document {
  readonly data: Value;
  private reading: Reading<Root> | undefined;
  private outline: Root | undefined;

  constructor(
    private readonly definition: Definition<Root>,
    readonly text: string,
    data?: Value,
  ) {
    this.data = data ?? this.read().data;
  }

  private read(): Reading<Root> {
    try {
      this.reading ??= this.definition.read(this.text);
      return this.reading;
    } catch (cause) {
      if (cause instanceof DocumentError) throw cause;
      throw syntaxError(`The text cannot be read as ${this.definition.name} (${cause})`, 0);
    }
  }

  private get root(): Root {
    this.outline ??= this.read().outline();
    return this.outline;
  }

  offsetOf(path: Path): number {
    return this.nearest(path).outline.start;
  }

  keyOffsetOf(path: Path): number {
    const { outline, found } = this.nearest(path);
    return (found ? outline.keyStart : undefined) ?? outline.start;
  }

  isReferenced(path: Path): boolean {
    return this.definition.isReferenced?.(this.root, path) ?? false;
  }

  edit(edits: readonly Edit[]): Document {
    try {
      return this.attempt(edits);
    } catch (cause) {
      if (!(cause instanceof DocumentError)) throw cause;
      throw new DocumentError('edit-failed', cause.message, this.offsetOf(this.culprit(edits)?.path ?? []));
    }
  }

  private nearest(path: Path): { outline: Outline; found: boolean } {
    let outline: Outline = this.root;
    for (const step of path) {
      const part = outline.parts?.get(step);
      if (!part) return { outline, found: false };
      outline = part;
    }
    return { outline, found: true };
  }

  private attempt(edits: readonly Edit[]): Document {
    const patch = patchOf(this.data, edits);
    if (!patch) return this;
    const { canonical = (value: Value): Value => value } = this.definition;
    const wanted = canonical(applyEdits(this.data, edits));
    if (sameValue(canonical(this.data), wanted)) return this;
    const source = new Source(this.text);
    const result = this.reread(source.result(this.definition.splices(source, this.root, patch)));
    if (!sameValue(canonical(result.data), wanted)) {
      refuse(`This change cannot be written in ${this.definition.name} so that it reads back as meant.`);
    }
    return result;
  }

  private reread(text: string): Document {
    try {
      return new Parsed(this.definition, text);
    } catch (cause) {
      if (!(cause instanceof DocumentError)) throw cause;
      return refuse(`This change would break the file. ${cause.message}`);
    }
  }

  /** Finds by halving the edit to point to, once all of them together have failed. */
  private culprit(edits: readonly Edit[]): Edit | undefined {
    if (edits.length < 2) return edits[0];
    const half = edits.slice(0, edits.length >> 1);
    try {
      this.attempt(half);
    } catch (cause) {
      if (!(cause instanceof DocumentError)) throw cause;
      return this.culprit(half);
    }
    return this.culprit(edits.slice(half.length));
  }
}
