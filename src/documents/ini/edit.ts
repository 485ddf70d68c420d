import { diff, type Patch, type TablePatch } from '../diff.js';
import { refuse } from '../errors.js';
import { type Entry, entriesOf, isKept } from '../layout/entries.js';
import { arrangeLines, blocksOf } from '../layout/lines.js';
import { isWhiteSpace, type Source, type Splice } from '../layout/source.js';
import { sameValue, tableAt, textAt, type Value } from '../value.js';
import type { IniFile, Option, Section } from './read.js';

const COMMENT = /[ \t]*[#;]/y;

interface Context {
  readonly source: Source;
  /** `equals` is the text between a key and its value. `unit` is the indentation of the further lines of a value. */
  readonly equals: string;
  readonly unit: string;
}

export function iniSplices(source: Source, file: IniFile, patch: Patch): Splice[] {
  const sections = [...file.parts.values()];
  const context = contextOf(source, sections);
  const entries = entriesOf(sections, tablePatch(patch), {
    change: (section: Section, part: Patch): Splice[] => changeSection(section, tablePatch(part), context),
    print(name: string | undefined, value: Value): string {
      const options = Object.entries(tableAt(value)).map(([key, text]) => printOption(key, text, '', context));
      return [`[${name}]`, ...options].join('\n');
    },
  });
  const spaced = entries.map((entry): Entry<number> => (isKept(entry) ? entry : { ...entry, spaced: true }));
  return arrangeLines(source, blocksOf(source, sections, 0, COMMENT), spaced, source.text.length);
}

function contextOf(source: Source, sections: readonly Section[]): Context {
  const options = sections.flatMap(({ parts }) => [...parts.values()]);
  const single = options.find(({ lines }) => lines[0]?.text);
  const further = options.find(({ lines }) => lines.length > 1);
  return {
    source,
    equals: single ? source.slice(single.keyEnd, single.start).replace(/[ \t]+/g, ' ') : ' = ',
    unit: further ? source.indent(further.end).slice(source.indent(further.keyStart).length) : '    ',
  };
}

function tablePatch(patch: Patch): TablePatch {
  return patch.kind === 'table' ? patch : refuse('An INI file holds only sections of keys.');
}

function linesOf(value: Value): string[] {
  return (textAt(value) ?? refuse('A value in an INI file is text.')).split('\n');
}

function isComment(line: string): boolean {
  return /^[ \t]*[#;]/.test(line);
}

function changeSection(section: Section, patch: TablePatch, context: Context): Splice[] {
  const { source } = context;
  const options = [...section.parts.values()];
  const width = alignedWidth(source, options);
  const entries = entriesOf(options, patch, {
    change: (option: Option, { value }: Patch): Splice[] => changeOption(option, linesOf(value), context),
    print: (key: string | undefined, value: Value, neighbour: Option | undefined): string =>
      printOption((key ?? '').padEnd(width), value, source.indent(neighbour?.keyStart ?? section.start), context),
  });
  const floor = source.nextLine(section.start);
  const ranges = options.map(({ keyStart, end }) => ({ start: keyStart, end }));
  return arrangeLines(source, blocksOf(source, ranges, floor, COMMENT), entries, floor);
}

/** The width to which the keys are padded to align their equals signs. It is 0 if they are not aligned. */
function alignedWidth(source: Source, options: readonly Option[]): number {
  const widths = new Set(options.map(({ key, keyEnd }) => key.length + source.match(/ *(?= [=:])/y, keyEnd).length));
  const [width = 0] = widths;
  return widths.size === 1 && options.length > 1 && options.some(({ key }) => key.length < width) ? width : 0;
}

function printOption(key: string, value: Value, indent: string, { equals, unit }: Context): string {
  const [first, ...further] = linesOf(value);
  return [`${indent}${key}${equals}${first}`.trimEnd(), ...further.map((line) => line && indent + unit + line)].join(
    '\n',
  );
}

/** The further lines of a value are edited like a list, so that comments between them stay. */
function changeOption(option: Option, [first = '', ...further]: string[], context: Context): Splice[] {
  const { source, equals, unit } = context;
  const [head = { ...option, text: '' }, ...old] = option.lines;
  const indent = old[0] ? source.indent(old[0].start) : source.indent(option.keyStart) + unit;
  const delimiter = source.slice(option.keyEnd, head.start);
  const gap = head.text === '' && equals.endsWith(' ') ? ' ' : '';
  const start = first === '' ? option.keyEnd + delimiter.trimEnd().length : head.start;
  const splices = first === head.text ? [] : [{ start, end: head.end, text: first && gap + first }];

  const floor = source.nextLine(head.end);
  const body = { start: floor, end: source.nextLine(option.end) };
  const written = source
    .slice(body.start, body.end)
    .split(/\r\n?|\n/)
    .slice(0, -1);
  // A blank line here is a part of the value. So the lines are rewritten, instead of being edited like a list.
  if (further.includes('') || written.some(isWhiteSpace)) {
    const comments = written.filter(isComment);
    const values = written.filter((line) => !isComment(line)).map((line) => line.trim());
    const lines = [...comments, ...further.map((line) => line && indent + line), ''];
    return sameValue(values, further) ? splices : [...splices, source.replace(body, lines.join('\n'))];
  }
  const patch = diff(
    old.map(({ text }) => text),
    further,
  );
  if (patch?.kind !== 'list') return splices;
  const entries = patch.entries.map(
    ({ origin, value }): Entry<number> =>
      origin === undefined ? { print: (): string => indent + value } : { origin, splices: [] },
  );
  return [...splices, ...arrangeLines(source, blocksOf(source, old, floor, COMMENT), entries, floor)];
}
