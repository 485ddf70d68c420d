import { TextError } from '../diagnostics/text-error.js';
import type { Patch } from './diff.js';
import type { Document, Edit, RepeatedKey, Syntax } from './document.js';
import { refuse, syntaxError } from './errors.js';
import { excerptOf, inWholeText } from './excerpt.js';
import { Source, type Splice } from './layout/source.js';
import type { Outline, Reading } from './outline.js';
import { applyEdits, patchOf } from './patch.js';
import { type Path, sameValue, type Value, valueAt } from './value.js';

export type { Outline, Reading };

interface Definition<Root extends Outline> {
  readonly name: string;
  /** The full parser. */
  read(text: string): Reading<Root>;
  /** Gives the same data and positions faster, or gives up with `undefined`. It must give up on aliases and on repeated keys. */
  readQuickly?(text: string): Reading<Outline> | undefined;
  splices(source: Source, root: Root, patch: Patch): readonly Splice[];
  isReferenced?(root: Root, path: Path): boolean;
  repeatedKeys?(root: Root): readonly RepeatedKey[];
  /** Maps all values that the syntax cannot tell apart to the same value. */
  canonical?(value: Value): Value;
}

/** Makes a reading from a parser's tree that has both the data and the positions. */
export function fromTree<Root extends Outline & { readonly value: Value }>(root: Root): Reading<Root> {
  return { data: root.value, outline: (): Root => root };
}

/** A version such as `1.2.0` or `2.0.0-rc.1` is written without escapes in every syntax, and YAML needs no quotes for it. */
const PLAIN_VERSION = /^\d+\.\d+\.\d[\w.+-]*$/;

function isPlainVersion(value: Value | undefined): value is string {
  return typeof value === 'string' && PLAIN_VERSION.test(value);
}

/** Adds what all syntaxes share: positions by path, and the verification of every edit. */
export function defineSyntax<Root extends Outline>(definition: Definition<Root>): Syntax {
  return {
    name: definition.name,
    parse: (text: string): Document => new Parsed(definition, text, definition.readQuickly?.(text)),
  };
}

/** A parsed text. If there is no `quick` reading, the full parser reads the text at once. */
class Parsed<Root extends Outline> implements Document {
  readonly data: Value;
  private full: Reading<Root> | undefined;
  private fullOutline: Root | undefined;
  private quickOutline: Outline | undefined;

  constructor(
    private readonly definition: Definition<Root>,
    readonly text: string,
    private readonly quick?: Reading<Outline>,
  ) {
    this.data = (quick ?? this.readFully()).data;
  }

  offsetOf(path: Path): number {
    return this.nearest(path).outline.start;
  }

  keyOffsetOf(path: Path): number {
    const { outline, found } = this.nearest(path);
    return (found ? outline.keyStart : undefined) ?? outline.start;
  }

  isReferenced(path: Path): boolean {
    return !this.quick && (this.definition.isReferenced?.(this.root(), path) ?? false);
  }

  repeatedKeys(): readonly RepeatedKey[] {
    return this.quick ? [] : (this.definition.repeatedKeys?.(this.root()) ?? []);
  }

  edit(edits: readonly Edit[]): Document {
    try {
      return this.editVersions(edits) ?? this.editExcerpt(edits) ?? this.editWhole(edits).result;
    } catch (cause) {
      if (!(cause instanceof TextError)) throw cause;
      throw new TextError('edit-failed', cause.message, this.offsetOf(this.failingEdit(edits)?.path ?? []));
    }
  }

  private readFully(): Reading<Root> {
    try {
      this.full ??= this.definition.read(this.text);
      return this.full;
    } catch (cause) {
      if (cause instanceof TextError) throw cause;
      throw syntaxError(`The text cannot be read as ${this.definition.name} (${cause})`, 0);
    }
  }

  private root(): Root {
    this.fullOutline ??= this.readFully().outline();
    return this.fullOutline;
  }

  /** The full outline if it exists already, and otherwise the cheapest one. */
  private outline(): Outline {
    if (this.fullOutline || !this.quick) return this.root();
    this.quickOutline ??= this.quick.outline();
    return this.quickOutline;
  }

  private nearest(path: Path): { outline: Outline; found: boolean } {
    let outline = this.outline();
    for (const step of path) {
      const part = outline.parts?.get(step);
      if (!part) return { outline, found: false };
      outline = part;
    }
    return { outline, found: true };
  }

  private editWhole(edits: readonly Edit[]): { result: Document; splices: readonly Splice[] } {
    const { canonical = (value: Value): Value => value } = this.definition;
    const patch = patchOf(this.data, edits);
    const wanted = patch && canonical(applyEdits(this.data, edits));
    if (!patch || sameValue(canonical(this.data), wanted)) return { result: this, splices: [] };
    const source = new Source(this.text);
    const splices = this.definition.splices(source, this.root(), patch);
    const result = this.reread(source.result(splices));
    if (!sameValue(canonical(result.data), wanted)) {
      refuse(`This change cannot be written in ${this.definition.name} so that it reads back as meant.`);
    }
    return { result, splices };
  }

  /**
   * A release changes only the version in most files. One plain version can take the place of another whatever is
   * around it, so that needs no full parser. Returns `undefined` for any other edits.
   */
  private editVersions(edits: readonly Edit[]): Document | undefined {
    if (!this.quick || edits.length === 0) return undefined;
    const splices: Splice[] = [];
    for (const { path, value } of edits) {
      const old = valueAt(this.data, path);
      if (!isPlainVersion(old) || !isPlainVersion(value) || old === value) return undefined;
      const offset = this.offsetOf(path);
      const start = /["']/.test(this.text.charAt(offset)) ? offset + 1 : offset;
      if (!this.text.startsWith(old, start)) return undefined;
      splices.push({ start, end: start + old.length, text: value });
    }
    return this.confirmQuickly(splices, edits);
  }

  /**
   * Edits a long file by way of an excerpt. The full parser verifies the edit on the excerpt, and the quick reader
   * confirms it on the whole text. At any doubt this returns `undefined`, and the caller edits the whole text.
   */
  private editExcerpt(edits: readonly Edit[]): Document | undefined {
    const excerpt = this.quick && excerptOf(this.text, this.data, () => this.outline(), edits);
    if (!excerpt) return undefined;
    try {
      const short = new Parsed(this.definition, excerpt.text);
      const splices =
        sameValue(short.data, excerpt.data) && inWholeText(excerpt, short.editWhole(excerpt.edits).splices);
      return splices ? this.confirmQuickly(splices, edits) : undefined;
    } catch (cause) {
      if (cause instanceof TextError) return undefined;
      throw cause;
    }
  }

  /** The document after the splices, if the quick reader finds in it the old data plus exactly the edits. */
  private confirmQuickly(splices: readonly Splice[], edits: readonly Edit[]): Document | undefined {
    const text = new Source(this.text).result(splices);
    const quick = this.definition.readQuickly?.(text);
    return sameValue(quick?.data, applyEdits(this.data, edits)) ? new Parsed(this.definition, text, quick) : undefined;
  }

  private reread(text: string): Document {
    try {
      return new Parsed(this.definition, text);
    } catch (cause) {
      if (!(cause instanceof TextError)) throw cause;
      return refuse(`This change would break the file. ${cause.message}`);
    }
  }

  /** After the edits have failed together, finds the one that is to blame by a binary search. */
  private failingEdit(edits: readonly Edit[]): Edit | undefined {
    if (edits.length < 2) return edits[0];
    const half = edits.slice(0, edits.length >> 1);
    try {
      this.editWhole(half);
    } catch (cause) {
      if (!(cause instanceof TextError)) throw cause;
      return this.failingEdit(half);
    }
    return this.failingEdit(edits.slice(half.length));
  }
}
