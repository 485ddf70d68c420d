import { defineSyntax, type Reading } from '../define.js';
import type { Patch } from '../diff.js';
import type { Syntax } from '../document.js';
import { refuse, syntaxError } from '../errors.js';
import { entriesOf } from '../layout/entries.js';
import { arrangeLines, blocksOf } from '../layout/lines.js';
import type { Range, Source, Splice } from '../layout/source.js';
import { textAt, type Value } from '../value.js';

/** A field of the file. Its range is that of its value. */
interface Field extends Range {
  readonly key: string;
  readonly keyStart: number;
  end: number;
}

interface Fields {
  readonly start: 0;
  readonly items: readonly Field[];
  readonly parts: ReadonlyMap<string, Field>;
}

/**
 * The Debian control format, which R's DESCRIPTION uses. A value is the text after the colon. Its further lines keep
 * their indentation, because `Authors@R` holds code whose layout must not change.
 */
export const dcf: Syntax = defineSyntax({ name: 'DCF', read, splices });

function read(text: string): Reading<Fields> {
  const items: Field[] = [];
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    if (line.trim() === '' || line.startsWith('#')) continue;
    const last = items.at(-1);
    const end = index + line.length;
    const [head, key] = /^([^\s:]+):[ \t]*/.exec(line) ?? [];
    if (head && key) items.push({ key, keyStart: index, start: index + head.length, end });
    else if (last && /^[ \t]/.test(line)) last.end = end;
    else throw syntaxError('A line must start with a field name and a colon, or be indented', index);
  }
  const values = items.map(({ key, start, end }) => [key, text.slice(start, end).replace(/\r\n?/g, '\n')]);
  return {
    data: Object.fromEntries(values),
    outline: (): Fields => ({ start: 0, items, parts: new Map(items.map((field) => [field.key, field])) }),
  };
}

function splices(source: Source, { items }: Fields, patch: Patch): Splice[] {
  if (patch.kind !== 'table') refuse('A DCF file holds only fields.');
  const entries = entriesOf(items, patch, {
    change(field: Field, { value }: Patch): Splice[] {
      const colonEnd = field.keyStart + field.key.length + 1;
      const movesDown = textOf(value).startsWith('\n') && field.start < source.lineEnd(field.start);
      if (field.start > colonEnd && !movesDown) return [source.replace(field, textOf(value))];
      return [source.replace({ start: colonEnd, end: field.end }, spaced(value))];
    },
    print: (key: string | undefined, value: Value): string => `${key}:${spaced(value)}`,
  });
  const ranges = items.map(({ keyStart, end }) => ({ start: keyStart, end }));
  return arrangeLines(source, blocksOf(source, ranges, 0, /#/y), entries, source.text.length);
}

function textOf(value: Value): string {
  return textAt(value) ?? refuse('A value in a DCF file is text.');
}

function spaced(value: Value): string {
  return textOf(value).replace(/^(?=[^\n])/, ' ');
}
