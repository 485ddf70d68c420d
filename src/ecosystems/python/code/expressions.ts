import type { Group, StringToken, Token } from '../../../documents/code/scan.js';
import {
  certainText,
  computed,
  concatenation,
  INTEGER,
  list,
  literal,
  type Term,
  table,
  unquoted,
} from '../../../documents/code/terms.js';
import {
  argumentsOf,
  contentOf,
  flatten,
  is,
  isGroup,
  keywordsOf,
  rangeOf,
  split,
  stringsIn,
  wordOf,
} from '../../../documents/code/tokens.js';
import { interpolation } from '../../../documents/code/variables.js';
import type { Range } from '../../../documents/layout/source.js';
import { writeString } from './language.js';

/** The file that an expression is in, and the variables that it can see. */
export interface Context {
  readonly text: string;
  variable(name: string, use: Range): Term;
}

/** Works out the value of an expression, for the usual ways to write a version or a text. No code is run. */
export function evaluate(tokens: readonly Token[], context: Context): Term {
  const summands = split(tokens, (token) => is(token, '+'));
  const range = rangeOf(tokens);
  const isChoice = tokens.some((token) => /^(?:if|or|and|lambda)$/.test(wordOf(token) ?? ''));
  if (isChoice) return unknown(tokens, context);
  if (summands.length > 1)
    return concatenation(
      range,
      summands.map((summand) => evaluate(summand, context)),
    );
  const strings = tokens.filter((token) => token.kind === 'string');
  if (strings.length === tokens.length) return evaluateStrings(strings, context);
  const [first] = tokens;
  const term =
    first && tokens.length === 1 ? evaluateOne(first, context) : (access(tokens, context) ?? format(tokens, context));
  return term ?? unknown(tokens, context);
}

function unknown(tokens: readonly Token[], context: Context): Term {
  const words = flatten(tokens).filter((token, index, all) => token.kind === 'word' && !is(all[index - 1], '.'));
  const used = words.slice(0, 100).map((word) => context.variable(word.text, word));
  return computed(rangeOf(tokens), [...stringsIn(tokens), ...used]);
}

function evaluateStrings(tokens: readonly StringToken[], context: Context): Term {
  const plain = literal(tokens);
  const [first] = tokens;
  if (plain.kind === 'text' || !first || tokens.length > 1 || !/f/i.test(first.text)) return plain;
  return interpolation(first, first.raw, /\{(\w+)(?::d)?\}/, {
    fixed: (raw: string): string | undefined => first.quoting.read(raw, first.text),
    variable: (name: string): Term => context.variable(name, first),
  });
}

function evaluateOne(token: Token, context: Context): Term | undefined {
  if (token.kind === 'word') {
    return /^\d+$/.test(token.text)
      ? literal([unquoted(context.text, token, INTEGER)])
      : context.variable(token.text, token);
  }
  if (token.kind !== 'group') return undefined;
  const items = argumentsOf(token);
  if (token.text === '{') return dictionary(token, context);
  if (token.text === '(' && items.length === 1 && !is(contentOf(token).at(-1), ','))
    return evaluate(contentOf(token), context);
  const opening = flatten(token.tokens).find(({ kind }) => kind === 'string')?.text ?? '"';
  const terms = items.map((item) => ({ ...rangeOf(item), term: evaluate(item, context) }));
  // A tuple with one item would need a comma, so at least two must stay.
  return list(token, terms, (value) => writeString(value, opening), token.text === '(' ? 2 : 0);
}

function dictionary(braces: Group, context: Context): Term {
  const entries = argumentsOf(braces).flatMap(([key, colon, ...value]): [string, Term][] => {
    const name = key?.kind === 'string' && is(colon, ':') ? certainText(literal([key])) : undefined;
    return name === undefined ? [] : [[name, evaluate(value, context)]];
  });
  return table(braces, entries);
}

/** The keyword arguments of a call, including those that `**` unpacks from a dictionary. */
export function keywordArguments(brackets: Group, context: Context): [string, Term][] {
  const unpacked = argumentsOf(brackets).flatMap(([star, second, ...rest]) => {
    const term = is(star, '*') && is(second, '*') ? evaluate(rest, context) : undefined;
    return term?.kind === 'table' ? [...term.entries] : [];
  });
  return [
    ...unpacked,
    ...keywordsOf(brackets, '=').map(([key, value]): [string, Term] => [key, evaluate(value, context)]),
  ];
}

/** The name of a module in the package `parent`, which may also be `.` or `..`. */
export function submodule(parent: string, name: string): string {
  return parent.endsWith('.') ? parent + name : `${parent}.${name}`;
}

/** Evaluates `dict(…)`, `str(…)`, `about["version"]` and `module.name`. */
function access(tokens: readonly Token[], context: Context): Term | undefined {
  const [first, second] = tokens;
  if (first?.kind !== 'word') return undefined;
  if (tokens.length === 2 && isGroup(second, '(')) {
    if (first.text === 'dict') return table(second, keywordArguments(second, context));
    return first.text === 'str' ? evaluate(contentOf(second), context) : undefined;
  }
  if (tokens.length === 2 && isGroup(second, '[')) {
    const owner = context.variable(first.text, first);
    const key = certainText(evaluate(contentOf(second), context));
    return owner.kind === 'table' && key !== undefined ? owner.entries.get(key) : undefined;
  }
  const isDotted = tokens.every((token, index) => (index % 2 === 0 ? token.kind === 'word' : is(token, '.')));
  const owner = isDotted ? context.variable(first.text, first) : undefined;
  if (owner?.kind !== 'computed' || !owner.origins?.length) return undefined;
  const names = tokens.slice(1).flatMap((token) => wordOf(token) ?? []);
  const origins = owner.origins.map(({ file, name }) => ({
    file: [...(name ? [name] : []), ...names.slice(0, -1)].reduce(submodule, file),
    name: names.at(-1),
  }));
  return { ...computed(rangeOf(tokens)), origins };
}

/** Evaluates `"%d.%d" % (A, B)`, `"{}.{}".format(A, B)` and `".".join(map(str, INFO))`. */
function format(tokens: readonly Token[], context: Context): Term | undefined {
  const [first, operator, method, brackets] = tokens;
  const pattern = first?.kind === 'string' ? certainText(literal([first])) : undefined;
  if (pattern === undefined) return undefined;
  const itemsOf = (operand: readonly Token[]): Term[] => {
    const term = evaluate(operand, context);
    return term.kind === 'list' ? term.items.map((item) => item.term) : [term];
  };
  const fill = (hole: RegExp, values: readonly Term[]): Term | undefined => {
    const fixed = pattern.split(hole);
    if (fixed.length !== values.length + 1 || fixed.some((piece) => /[%{}]/.test(piece))) return undefined;
    return concatenation(
      rangeOf(tokens),
      fixed.flatMap((piece, index) => [piece, values[index] ?? '']),
    );
  };
  if (is(operator, '%') && tokens.length === 3) return fill(/%[dis]/, itemsOf(tokens.slice(2)));
  if (tokens.length !== 4 || !is(operator, '.') || !isGroup(brackets, '(')) return undefined;
  if (is(method, 'format')) {
    const values = argumentsOf(brackets).flatMap((run) =>
      is(run[0], '*') ? itemsOf(run.slice(1)) : evaluate(run, context),
    );
    const isInOrder = [...pattern.matchAll(/\{(\d*)/g)].every(
      ([, number], index) => !number || Number(number) === index,
    );
    return isInOrder ? fill(/\{\d*(?::d)?\}/, values) : undefined;
  }
  const words = flatten(brackets.tokens).flatMap((token) => (token.kind === 'group' ? [] : token.text));
  const [, , name] = /^(?:map str ,|str (\w+) for \1 in) (\w+)$/.exec(words.join(' ')) ?? [];
  const joined = is(method, 'join') && name ? context.variable(name, brackets) : undefined;
  if (joined?.kind !== 'list') return undefined;
  return concatenation(
    rangeOf(tokens),
    joined.items.flatMap(({ term }, index) => [index > 0 ? pattern : '', term]),
  );
}
