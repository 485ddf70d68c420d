import type { Path, Value } from './value.js';

/** A way to write data as text: TOML, JSON, YAML, XML and so on. */
export interface Syntax {
  readonly name: string;
  /** Parses a text that has no byte-order mark. Throws a TextError if the text is not valid. */
  parse(text: string): Document;
  /** Gives the syntax of the file at `path`, for a kind of file that comes in several languages. */
  forFile?(path: string): Syntax;
}

/** A parsed text. */
export interface Document {
  readonly text: string;
  /** The data is an empty table if the text has only white space and comments. */
  readonly data: Value;
  /** The offset in `text` where the value at `path` starts. For a missing value, it is that of the nearest parent. */
  offsetOf(path: Path): number;
  /**
   * The offset in `text` where the last key of `path` starts. If there is no such key, it is the same as `offsetOf`.
   */
  keyOffsetOf(path: Path): number;
  /** Whether an alias in the text points to this value or to a part of it. Such a value cannot be removed. */
  isReferenced(path: Path): boolean;
  /** The keys that a table has a second time with the same value. Some readers refuse such a text, and others do not. */
  repeatedKeys?(): readonly RepeatedKey[];
  /**
   * Makes the smallest change to the text that carries out all edits, and parses the result to confirm that it
   * means the old data plus exactly these edits. Throws a TextError if not.
   */
  edit(edits: readonly Edit[]): Document;
}

/** Sets the value at `path`. Paths refer to the document before any edit, and one path never lies inside another. */
export interface Edit {
  readonly path: Path;
  /**
   * `undefined` removes the key. Missing parent tables are created, and also replace `null` or `''`. A table or list is
   * compared with the old one, and only the parts that differ are changed. A new key in a table is inserted after the
   * key that precedes it in `value`.
   */
  readonly value: Value | undefined;
  /**
   * For each entry of a new list, the index of the old entry whose comments and style it takes over. By default, an
   * entry takes those of an equal old entry.
   */
  readonly origins?: readonly (number | undefined)[];
  /**
   * The usual order of keys, which decides where a missing key of `path` is inserted. It goes after the nearest
   * existing key that precedes it in this order, or else before the nearest that follows it, or else last.
   */
  readonly keyOrder?: readonly string[];
  /** In TOML, a missing parent table is written as a dotted key, such as `skip.cff`, and gets no header. */
  readonly isDotted?: boolean;
}

export interface RepeatedKey {
  readonly key: string;
  readonly offset: number;
}
