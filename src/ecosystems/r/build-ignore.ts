import { defineSyntax, type Outline, type Reading } from '../../documents/define.js';
import type { Patch } from '../../documents/diff.js';
import type { Edit, Syntax } from '../../documents/document.js';
import type { Source, Splice } from '../../documents/layout/source.js';
import { tableAt, type Value } from '../../documents/value.js';
import { escapeRegExp } from '../../model/text.js';

// `R CMD check` complains about any unknown file in a package, unless `.Rbuildignore` excludes it from the build. Each
// line is a regular expression: https://cran.r-project.org/doc/manuals/r-release/R-exts.html#Building-package-tarballs

/** The data maps each line to itself, so that several claims can each add a line. Lines are only ever appended. */
const lines: Syntax = defineSyntax({ name: 'a list of patterns', read, splices });

function read(text: string): Reading<Outline> {
  const patterns = text.split(/\r\n?|\n/).filter((line) => line.trim() !== '');
  return { data: Object.fromEntries(patterns.map((line) => [line, line])), outline: (): Outline => ({ start: 0 }) };
}

function splices(source: Source, _: Outline, { value }: Patch): Splice[] {
  const old = tableAt(read(source.text).data);
  const added = Object.keys(tableAt(value)).filter((line) => !Object.hasOwn(old, line));
  return [source.append(added.join('\n'))];
}

function matches(pattern: string, name: string): boolean {
  try {
    return new RegExp(pattern, 'i').test(name);
  } catch (cause) {
    // R uses Perl's syntax, which JavaScript may not understand. We then add a line that may be needless, which is
    // harmless.
    if (cause instanceof SyntaxError) return false;
    throw cause;
  }
}

function exclude(data: Value, name: string): Edit | undefined {
  if (Object.keys(tableAt(data)).some((pattern) => matches(pattern, name))) return undefined;
  const line = `^${escapeRegExp(name)}$`;
  return { path: [line], value: line };
}

export const BUILD_IGNORE = { file: '.Rbuildignore', syntax: lines, exclude };
