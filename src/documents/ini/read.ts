import { syntaxError } from '../errors.js';
import type { Range } from '../layout/source.js';
import { setKey, type Value } from '../value.js';

/** A key with its value. The range is that of the value. */
export interface Option extends Range {
  readonly key: string;
  readonly keyStart: number;
  readonly keyEnd: number;
  /** The text after the equals sign, and then each further line that is neither blank nor a comment. */
  readonly lines: (Range & { readonly text: string })[];
  end: number;
}

export interface Section extends Range {
  readonly key: string;
  readonly value: Record<string, Value>;
  readonly parts: Map<string, Option>;
  end: number;
}

export interface IniFile {
  readonly start: 0;
  readonly value: Record<string, Value>;
  readonly parts: Map<string, Section>;
}

/** Reads like Python's configparser without interpolation, but keeps the letter case of keys. */
export function readIni(text: string): IniFile {
  const file: IniFile = { start: 0, value: {}, parts: new Map() };
  let section: Section | undefined;
  let open: { option: Option; indent: number; blanks: number } | undefined;
  for (const { 1: line = '', index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const content = line.trim();
    const indent = line.length - line.trimStart().length;
    const range = { start: index + indent, end: index + indent + content.length };
    if (content === '' && open) open.blanks++;
    if (/^(?:$|[#;])/.test(content)) continue;

    const header = /^\[(.+)\]/.exec(content)?.[1];
    if (section && open && indent > open.indent) {
      const { key, lines } = open.option;
      setKey(section.value, key, `${section.value[key]}${'\n'.repeat(open.blanks + 1)}${content}`);
      lines.push({ ...range, text: content });
      open.option.end = range.end;
      open.blanks = 0;
    } else if (header !== undefined) {
      if (file.parts.has(header)) throw syntaxError(`The section [${header}] is defined twice`, range.start);
      section = { ...range, key: header, value: {}, parts: new Map() };
      file.parts.set(header, section);
      setKey(file.value, header, section.value);
      open = undefined;
    } else {
      if (!section) throw syntaxError('A section header is expected before the first key', range.start);
      open = { option: addOption(section, content, range), indent, blanks: 0 };
    }
    section.end = range.end;
  }
  return file;
}

function addOption(section: Section, content: string, { start: keyStart, end }: Range): Option {
  const delimiter = content.search(/[=:]/);
  if (delimiter < 1) throw syntaxError('A key with an equals sign is expected', keyStart);
  const key = content.slice(0, delimiter).trimEnd();
  if (section.parts.has(key)) throw syntaxError(`The key "${key}" is defined twice`, keyStart);
  const text = content.slice(delimiter + 1).trimStart();
  const start = end - text.length;
  const option = { key, keyStart, keyEnd: keyStart + key.length, start, end, lines: [{ start, end, text }] };
  section.parts.set(key, option);
  setKey(section.value, key, text);
  return option;
}
