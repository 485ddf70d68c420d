import type { Path, Value } from './value.js';

/** A way to write data as text: TOML, JSON, YAML, XML and so on. */
export interface Syntax {
  readonly name: string;
  /** `text` has no byte-order mark. Throws a TextError. */
  parse(text: string): Document;
  /** Where one kind of file comes in several languages: the syntax of the file at `path`. */
  forFile?(path: string): Syntax;
}

/** One parse of a text. */
export interface Document {
  readonly text: string;
  /** An empty table if the text holds only white space and comments. */
  readonly data: Value;
  /** Where in `text` the value at `path` starts; for a missing value, its nearest ancestor. */
  offsetOf(path: Path): number;
  /** Where in `text` the last key of `path` starts; failing that, the same as `offsetOf`. */
  keyOffsetOf(path: Path): number;
  /** Whether something else in the text refers to this value or a part of it, so that it cannot be removed. */
  isReferenced(path: Path): boolean;
  /**
   * Makes the smallest change to the text that carries out all edits, and parses the result to confirm that it
   * means the old data plus exactly these edits. Throws a TextError if not.
   */
  edit(edits: readonly Edit[]): Document;
}

/** "Let the value at `path` be this". Paths refer to the document before any edit, and never lie inside each other. */
export interface Edit {
  readonly path: Path;
  /**
   * `undefined` removes the key. Missing parent tables are created, also in place of `null` or `''`.
   * A table or list is compared with the old one part by part, and only the parts that differ are touched;
   * a key that is new in a table goes behind the key that precedes it in `value`.
   */
  readonly value: Value | undefined;
  /**
   * For a list: the index of the old entry that each new entry continues, with its comments and its style.
   * Without it, equal entries continue each other.
   */
  readonly origins?: readonly (number | undefined)[];
  /**
   * The usual order of keys. The first key of `path` that is missing goes behind the nearest key that is present and
   * precedes it here, else before the nearest that follows it, else last.
   */
  readonly keyOrder?: readonly string[];
}
