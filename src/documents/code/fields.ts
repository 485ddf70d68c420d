import { refuse } from '../errors.js';
import { UNPRINTABLE } from '../escape.js';
import type { Range, Splice } from '../layout/source.js';
import type { TextTerm } from './terms.js';

// Files of `key: value` lines, in which a value goes on in the lines that are indented further than its key.

export interface FieldRules {
  /** Matches a line that is a comment, with its indentation. */
  readonly comment: RegExp;
  /** Matches a text that the format would read as something other than a value. */
  readonly reserved?: RegExp;
}

/** The range is that of the value. */
interface Field extends Range {
  readonly key: string;
  /** The line that opens the section which the field is in, such as `source-repository head`. It is empty at the top. */
  readonly section: string;
  start: number;
  end: number;
}

function fieldsIn(text: string, comment: RegExp): Field[] {
  const fields: Field[] = [];
  let open: { readonly indent: number; readonly field?: Field }[] = [];
  let section = '';
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    if (line.trim() === '' || comment.test(line)) continue;
    const indent = line.length - line.trimStart().length;
    const end = index + line.trimEnd().length;
    open = open.filter((outer) => outer.indent < indent);
    const continued = open.at(-1)?.field;
    if (continued) {
      if (continued.start === continued.end) continued.start = index + indent;
      continued.end = end;
      continue;
    }
    const [head, key] = /^\s*([\w-]+)\s*:\s*/.exec(line) ?? [];
    if (open.length === 0) section = key ? '' : line.trim().replace(/\s+/g, ' ').toLowerCase();
    const start = index + (head?.length ?? 0);
    const field = key ? { key: key.toLowerCase(), section, start, end: Math.max(start, end) } : undefined;
    if (field) fields.push(field);
    open.push({ indent, field });
  }
  return fields;
}

/** The value keeps its line breaks and their indentation. Comment lines within it follow a new value. */
function termOf(text: string, { start, end }: Range, { comment, reserved }: FieldRules): TextTerm {
  const [first = '', ...further] = text.slice(start, end).split(/\r\n?|\n/);
  const value = [first, ...further.filter((line) => !comment.test(line))].join('\n');
  const write = (wanted: string): Splice[] => {
    const isBroken = /\n\S/.test(wanted) || wanted.split('\n').some((line, at) => at > 0 && comment.test(line));
    if (wanted.trim() === '' || isBroken || UNPRINTABLE.test(wanted) || reserved?.test(wanted)) {
      refuse('the format would not read this as the text of a field');
    }
    const lines = [wanted, ...further.filter((line) => comment.test(line))].join('\n');
    const gap = start === end && text[start - 1] === ':' ? ' ' : '';
    return [{ start, end, text: gap + lines.replaceAll('\n', /\r\n?|\n/.exec(text)?.[0] ?? '\n') }];
  };
  const verbatim = further.length === 0 ? [{ start, end }] : [];
  return { kind: 'text', start, end, value, literals: [start], verbatim, write };
}

/** Reads a file, and returns a function that gives the values of a key, in their order. Names are in lower case. */
export function readFields(text: string, rules: FieldRules): (key: string, section?: string) => TextTerm[] {
  const fields = fieldsIn(text, rules.comment);
  return (key: string, section = ''): TextTerm[] =>
    fields.filter((field) => field.key === key && field.section === section).map((field) => termOf(text, field, rules));
}
