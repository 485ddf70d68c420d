// This is the syntax of the lock file of Yarn 2 and later. It is YAML, but `yarn install --immutable` accepts only
// exactly the text that Yarn would write:
// https://github.com/yarnpkg/berry/blob/master/packages/yarnpkg-parsers/sources/syml.ts

import type { Document, Edit, Syntax } from '../../../documents/document.js';
import { refuse, syntaxError } from '../../../documents/errors.js';
import { applyEdits } from '../../../documents/patch.js';
import {
  isTable,
  type Path,
  sameValue,
  setKey,
  type Table,
  tableAt,
  textAt,
  type Value,
} from '../../../documents/value.js';
import { compareTexts } from '../../../model/versions/scheme.js';

/** A longer key is written on a line of its own, after a `?`. */
const LONGEST_KEY = 1024;
const METADATA = '__metadata';

/** One entry, as it is written. */
interface Block {
  readonly start: number;
  readonly text: string;
}

/**
 * The data has only tables and texts. An edit prints the entries that it changes, and sorts all entries as Yarn does.
 */
export const yarnLock: Syntax = { name: "Yarn's lock format", parse };

function parse(text: string): Document {
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const data: Record<string, Value> = {};
  const blocks = new Map<string, Block>();
  for (const { 0: block, index: start } of text.matchAll(/^[^#\s].*(?:\r?\n[ :].*)*/gm)) {
    for (const [key, entry] of Object.entries(readBlock({ start, text: block }))) {
      setKey(data, key, entry);
      blocks.set(key, { start, text: block });
    }
  }
  const offsetOf = (path: Path): number => blocks.get(String(path[0]))?.start ?? 0;
  return {
    text,
    data,
    offsetOf,
    keyOffsetOf: offsetOf,
    isReferenced: (): boolean => false,
    edit(edits: readonly Edit[]): Document {
      const wanted = tableAt(applyEdits(data, edits));
      const entries = Object.entries(wanted)
        .sort(([a], [b]) => Number(b === METADATA) - Number(a === METADATA) || compareTexts(a, b))
        .map(([key, entry]) => (entry === data[key] && blocks.get(key)?.text) || print(key, entry, '').join(newline));
      const header = text.slice(0, offsetOf(Object.keys(data)));
      const result = parse(header + entries.join(newline + newline) + newline);
      return sameValue(result.data, wanted)
        ? result
        : refuse('This change cannot be written so that it reads back as meant.');
    },
  };
}

function readBlock({ start, text }: Block): Table {
  const root: Record<string, Value> = {};
  const open = [root];
  for (const line of text.replace(/^\? (.*)\r?\n:/, '$1:').split(/\r?\n/)) {
    const [, indent = '', key, value] = /^((?: {2})*)("(?:[^"\\]|\\.)*"|[^\s":][^:]*):(?: (.+))?$/.exec(line) ?? [];
    const parent = open[indent.length / 2];
    if (key === undefined || !parent) throw syntaxError('Yarn does not write an entry like this', start);
    const table = {};
    setKey(parent, unquoted(key, start), value === undefined ? table : unquoted(value, start));
    open.splice(indent.length / 2 + 1, open.length, table);
  }
  return root;
}

function unquoted(text: string, offset: number): string {
  if (!text.startsWith('"')) return text;
  if (!/^"(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\dA-Fa-f]{4})*"$/u.test(text))
    throw syntaxError('A text in quotes is malformed', offset);
  return String(JSON.parse(text));
}

function quoted(text: string): string {
  return /^[^-?:,[\]{}#&*!|>'"%@`\s](?:[^,[\]{}:#\r\n]*[^,[\]{}:#\s])?$/.test(text) ? text : JSON.stringify(text);
}

function print(key: string, value: Value, indent: string): string[] {
  if (!isTable(value)) return [`${indent}${quoted(key)}: ${quoted(textAt(value) ?? '')}`];
  const head = quoted(key).length > LONGEST_KEY ? [`? ${quoted(key)}`, ':'] : [`${indent}${quoted(key)}:`];
  const parts = Object.entries(value);
  // The top-level fields of an entry have a fixed order, and no edit adds one. Deeper keys are sorted.
  if (indent !== '') parts.sort(([a], [b]) => compareTexts(a, b));
  return [...head, ...parts.flatMap(([name, part]) => print(name, part, `${indent}  `))];
}
