import { posix } from 'node:path';
import { type CodeReader, Computed, readCode } from '../../documents/code/syntax.js';
import type { TableTerm } from '../../documents/code/terms.js';
import { type ComputedTerm, certainText, type Origin, type Term } from '../../documents/code/terms.js';
import type { Range } from '../../documents/layout/source.js';
import type { Value } from '../../documents/value.js';
import { withForwardSlashes } from '../../files/paths.js';
import { splitNumbers } from '../../model/versions/parts.js';
import type { Scheme } from '../../model/versions/scheme.js';
import type { VersionPointer } from '../target.js';

// The kinds of file that a manifest may take its version from.

/** The text of a file, by its path from the manifest's folder. Nothing for a missing one. */
export type ReadFile = (file: string) => string | undefined;

export function joinPath(...parts: readonly string[]): string {
  return posix.join(...parts.map(withForwardSlashes));
}

/** A file whose version is the first match of a pattern with indices: the group `version`, or else the first. */
export function matchIn(file: string, scheme: Scheme, pattern: RegExp | undefined): VersionPointer {
  return {
    file: joinPath(file),
    scheme,
    find(text: string): Range[] {
      const indices = pattern?.exec(text)?.indices;
      const [start, end] = indices?.groups?.version ?? indices?.[1] ?? [];
      return start === undefined || end === undefined ? [] : [{ start, end }];
    },
  };
}

/** A file such as `VERSION`, whose first line is the version and nothing else. */
export function firstLineOf(file: string, scheme: Scheme): VersionPointer {
  return matchIn(file, scheme, /^\s*(v?\d[^\s=]*)[ \t]*(?:[\r\n]|$)/d);
}

/** A file of code, in which `reader` finds the version under the key `version`. */
export function termIn(file: string, scheme: Scheme, reader: CodeReader): VersionPointer {
  let last: { text: string; term: Term | undefined } | undefined;
  const termOf = (text: string): Term | undefined => {
    if (last?.text !== text) last = { text, term: readCode(reader, text).entries.get('version') };
    return last.term;
  };
  return {
    file: joinPath(file),
    scheme,
    find(text: string): Range[] {
      const term = termOf(text);
      return term?.kind === 'text' ? term.verbatim.toSorted((a, b) => a.start - b.start) : [];
    },
    evaluate(text: string, expected?: string): string | undefined {
      const term = termOf(text);
      return term?.kind === 'computed' ? apparentVersion(term, scheme, expected) : certainText(term);
    },
  };
}

/**
 * The version that code seems to compute. Of several in it, that is `expected` if it is among them, and unknown if none
 * is expected. A version from git has at most a placeholder such as `0.0.0` among its texts.
 */
export function apparentVersion(
  { value, texts }: ComputedTerm,
  scheme: Scheme,
  expected: string | undefined,
): string | undefined {
  if (value !== undefined) return value;
  const versions = texts.filter(
    (text) => /^v?\d+\.\d\S*$/.test(text) && /[1-9]/.test(splitNumbers(text).numbers.join()),
  );
  if (expected === undefined) return versions.length === 1 ? versions[0] : undefined;
  return versions.find((text) => scheme.accepts(text) && scheme.means(text, expected)) ?? versions[0];
}

/** Whether the file exists, and plainly says a version. */
export function givesVersion(pointer: VersionPointer, read: ReadFile): boolean {
  const text = read(pointer.file);
  return text !== undefined && (pointer.find(text).length > 0 || pointer.evaluate?.(text) !== undefined);
}

/**
 * For a computed version: the first of the places that it may come from which has one. `readVariable` gives a
 * variable of another file under the key `version`.
 */
export function originOf(
  version: Value | undefined,
  read: ReadFile,
  scheme: Scheme,
  readVariable?: (code: string, name: string) => TableTerm,
): VersionPointer | undefined {
  const origins = version instanceof Computed ? (version.term.origins ?? []) : [];
  const pointerTo = ({ file, name }: Origin): VersionPointer =>
    name !== undefined && readVariable
      ? termIn(file, scheme, (code) => readVariable(code, name))
      : firstLineOf(file, scheme);
  return origins.map(pointerTo).find((pointer) => givesVersion(pointer, read));
}
