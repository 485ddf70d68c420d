import { posix } from 'node:path';
import { type CodeReader, Computed, readCode } from '../../documents/code/syntax.js';
import { type ComputedTerm, certainText, type Origin, type TableTerm, type Term } from '../../documents/code/terms.js';
import type { Range } from '../../documents/layout/source.js';
import type { Value } from '../../documents/value.js';
import { withForwardSlashes } from '../../files/paths.js';
import { splitNumbers } from '../../model/versions/parts.js';
import type { Scheme } from '../../model/versions/scheme.js';
import type { VersionPointer } from '../target.js';

// These are the kinds of file that a manifest may take its version from.

/** Reads a file by its path from the folder of the manifest. Returns `undefined` if the file is missing. */
export type ReadFile = (file: string) => string | undefined;

export function joinPath(...parts: readonly string[]): string {
  return posix.join(...parts.map(withForwardSlashes));
}

/**
 * A file whose version is found by a regular expression with the flag `d`: in its group `version`, or else its first
 * group.
 */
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
 * Guesses the version that code computes, from the texts in that code. If there are several, `expected` is preferred.
 * Without `expected`, several give no result. `0.0.0` is ignored, since it is the usual fallback for a version from
 * git.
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

/** Whether the file exists and has a version that can be read without running code. */
export function givesVersion(pointer: VersionPointer, read: ReadFile): boolean {
  const text = read(pointer.file);
  return text !== undefined && (pointer.find(text).length > 0 || pointer.evaluate?.(text) !== undefined);
}

/**
 * Finds the file that a computed version comes from: the first of its possible origins that has a version.
 * `readVariable` reads a variable of another file, and returns it under the key `version`.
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
