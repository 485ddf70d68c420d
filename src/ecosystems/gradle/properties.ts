import { backslashed, CONTROL_ESCAPES, hexCharacter, readEscapes } from '../../documents/code/escapes.js';
import type { Quoting } from '../../documents/code/scan.js';
import { literal, type TableTerm, type Term, table, unquoted } from '../../documents/code/terms.js';
import { unicodeEscape } from '../../documents/escape.js';
import type { Range } from '../../documents/layout/source.js';
import { versionEntries } from './publications.js';

// https://docs.oracle.com/javase/8/docs/api/java/util/Properties.html#load-java.io.Reader-

const VALUE: Quoting = {
  read: (raw: string): string | undefined =>
    readEscapes(raw, /\\(u[\da-fA-F]{4}|\n[ \t\f]*|[\s\S]|$)/g, (sequence) => {
      if (sequence.startsWith('\n')) return '';
      if (sequence.startsWith('u')) return hexCharacter(sequence);
      return sequence === 'f' ? '\f' : (CONTROL_ESCAPES[sequence] ?? sequence);
    }),
  // Gradle reads the file as Latin-1, so all characters outside ASCII are escaped.
  write: (text: string): string => backslashed(text, /\\|^[ =:]/g).replace(/[^ -~]/g, unicodeEscape),
};

/** The lines that are not comments. A line that ends in a backslash includes the next one. */
function logicalLines(text: string): Range[] {
  const lines: Range[] = [];
  let continues = false;
  for (const { 1: line = '', index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (!continues && /^[ \t\f]*(?:[#!]|$)/.test(line)) continue;
    lines.push({ start: continues ? (lines.pop()?.start ?? index) : index, end: index + line.length });
    continues = line.replaceAll('\\\\', '').endsWith('\\');
  }
  return lines;
}

/** Reads the values of some keys. If a key has two lines, the last one counts. */
function readProperties(text: string, keys: readonly string[]): TableTerm {
  const entries = logicalLines(text).flatMap(({ start, end }): [string, Term][] => {
    const [head = '', key = ''] =
      /^[ \t\f]*([^\s=:]+)(?:[ \t\f]*[=:]|[ \t\f])[ \t\f]*/.exec(text.slice(start, end)) ?? [];
    return keys.includes(key) ? [[key, literal([unquoted(text, { start: start + head.length, end }, VALUE)])]] : [];
  });
  return table({ start: 0, end: text.length }, entries);
}

/** The project's fields in gradle.properties. Plug-ins for publishing and for Android take `VERSION_NAME`. */
export function readProjectProperties(text: string): TableTerm {
  const found = readProperties(text, ['version', 'VERSION_NAME', 'description']);
  const published = found.entries.get('VERSION_NAME');
  return table(found, [
    ...versionEntries(found.entries.get('version') ?? published, published ? [published] : []),
    ['description', found.entries.get('description')],
  ]);
}

/** Reads the property that a build script takes its version from. */
export function readProperty(text: string, name: string): TableTerm {
  const found = readProperties(text, [name]);
  return table(found, [['version', found.entries.get(name)]]);
}
