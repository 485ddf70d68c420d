import { escaped } from '../../documents/code/escapes.js';
import { GROOVY } from '../../documents/code/groovy-and-kotlin.js';
import { type Group, scan, type Token } from '../../documents/code/scan.js';
import { dottedName, statementsOf } from '../../documents/code/statements.js';
import {
  agreeing,
  certainText,
  computed,
  literal,
  type TableTerm,
  type Term,
  table,
} from '../../documents/code/terms.js';
import { argumentsOf, is, isGroup, rangeOf, stringsIn, wordOf } from '../../documents/code/tokens.js';
import { interpolation, variableResolver } from '../../documents/code/variables.js';
import type { Range } from '../../documents/layout/source.js';
import { isList, isTable, textAt, type Value } from '../../documents/value.js';
import { groupBy } from '../../group-by.js';

// https://www.nextflow.io/docs/latest/config.html#syntax

const KEYS = ['name', 'version', 'description', 'homePage', 'docsUrl', 'doi', 'license', 'author', 'contributors'];
const COMMENT = /\/\/[^\r\n]*|\/\*[\s\S]*?\*\//g;

interface Assignment {
  /** The name includes the names of the blocks around it, as in `manifest.version`. */
  readonly name: string;
  readonly value: readonly Token[];
}

function assignmentsIn(tokens: readonly Token[], scope: readonly string[]): Assignment[] {
  return statementsOf(tokens).flatMap((whole): Assignment[] => {
    const statement = whole.slice(Number(is(whole[0], 'def')));
    const { names, length } = dottedName(statement);
    const [next, ...value] = statement.slice(length);
    if (isGroup(next, '{') && length > 0) return assignmentsIn(next.tokens, [...scope, ...names]);
    return is(next, '=') ? [{ name: [...scope, ...names].join('.'), value }] : [];
  });
}

/** A value as Groovy code. With `unit`, a map has a line for each key, indented by that much more than `indent`. */
function print(value: Value, indent = '', unit?: string): string {
  if (isList(value)) return `[${value.map((item) => print(item)).join(', ')}]`;
  if (!isTable(value)) return `'${escaped(textAt(value) ?? '', /['\\]/g)}'`;
  const entries = Object.entries(value).map(([key, part]) => `${key}: ${print(part)}`);
  if (unit === undefined) return `[${entries.join(', ')}]`;
  return `[\n${entries.map((entry) => indent + unit + entry).join(',\n')}\n${indent}]`;
}

/** How much further a map indents its keys than its closing bracket. A map on one line has no such unit. */
function indentUnitOf(map: string): string | undefined {
  const indents = [...map.matchAll(/\n([ \t]*)\S/g)].map(([, indent = '']) => indent);
  return indents[0] === undefined ? undefined : indents[0].slice(indents.at(-1)?.length) || '    ';
}

export function readManifest(text: string): TableTerm {
  const byName = groupBy(assignmentsIn([...scan(text, GROOVY)], []), ({ name }) => name);
  const follow = variableResolver(({ value }: Assignment) => evaluate(value));
  const variable = (name: string, use: Range): Term => follow(name, use, byName.get(name) ?? []);

  function listOrMap(brackets: Group): Term {
    const runs = argumentsOf(brackets);
    if (runs.some(([, colon]) => is(colon, ':'))) {
      const keyOf = (key: Token | undefined): string | undefined =>
        key?.kind === 'string' ? certainText(literal([key])) : wordOf(key);
      return table(
        brackets,
        runs.map(([key, , ...value]) => [keyOf(key) ?? '', evaluate(value)]),
      );
    }
    const items = runs.map((run) => ({ ...rangeOf(run), term: evaluate(run) }));
    if (items.some(({ term }) => term.kind === 'computed')) return computed(brackets);
    const unit = indentUnitOf(text.slice(items[0]?.start ?? 0, items[0]?.end ?? 0));
    const printItem = (value: Value, indent: string): string => print(value, indent, unit);
    return { kind: 'list', ...rangeOf([brackets]), items, least: 0, comma: ',', comment: COMMENT, print: printItem };
  }

  function evaluate(tokens: readonly Token[]): Term {
    const [only] = tokens.length === 1 ? tokens : [];
    const range = rangeOf(tokens);
    if (isGroup(only, '[')) return listOrMap(only);
    if (only?.kind === 'string') {
      const plain = literal([only]);
      if (plain.kind === 'text') return plain;
      return interpolation(range, only.raw, /(?<!\\)\$(\{[\w.]+\}|\w+(?:\.\w+)*)/, {
        fixed: (raw: string): string | undefined => only.quoting.read(raw, only.text),
        variable: (name: string): Term => variable(name.replace(/[{}]/g, ''), range),
      });
    }
    const { names, length } = dottedName(tokens);
    if (length === 0 || length < tokens.length) return computed(range, stringsIn(tokens));
    const name = names.join('.');
    return /^\d/.test(name) ? { ...computed(range), value: name, doubt: 'it has no quotes' } : variable(name, range);
  }

  const termOf = (key: string): Term | undefined =>
    agreeing((byName.get(`manifest.${key}`) ?? []).map(({ value }) => evaluate(value)));
  return table(
    { start: 0, end: text.length },
    KEYS.map((key) => [key, termOf(key)]),
  );
}
