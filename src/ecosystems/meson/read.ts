import { CONTROL_ESCAPES, escaped, hexCharacter, readEscapes } from '../../documents/code/escapes.js';
import { type Group, type Language, type Quote, scan, type Token } from '../../documents/code/scan.js';
import {
  certainText,
  computed,
  concatenation,
  INTEGER,
  list,
  literal,
  type TableTerm,
  type Term,
  table,
  unquoted,
} from '../../documents/code/terms.js';
import {
  argumentsOf,
  callsIn,
  flatten,
  is,
  isGroup,
  keywordsOf,
  rangeOf,
  split,
  stringsIn,
  wordOf,
} from '../../documents/code/tokens.js';
import { interpolation } from '../../documents/code/variables.js';
import { syntaxError } from '../../documents/errors.js';
import { UNPRINTABLE } from '../../documents/escape.js';

// https://mesonbuild.com/Syntax.html#strings

const ESCAPES: Readonly<Record<string, string>> = { ...CONTROL_ESCAPES, a: '\x07', b: '\b', f: '\f', v: '\v' };

function quoted(text: string): string {
  return `'${escaped(text, /['\\]/g)}'`;
}

const SINGLE: Quote = {
  open: /'/y,
  close: (): string => "'",
  hasEscapes: true,
  read: (raw: string): string | undefined =>
    readEscapes(raw, /\\(U[\da-fA-F]{8}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-7N\\'abfnrtv])/g, (sequence) =>
      /^['\\]$/.test(sequence) ? sequence : (ESCAPES[sequence] ?? hexCharacter(sequence)),
    ),
  write: quoted,
};

const TRIPLE: Quote = {
  open: /'''/y,
  close: (): string => "'''",
  read: (raw: string): string => raw.replaceAll('\r\n', '\n'),
  write: (text: string): string => (/['\n]/.test(text) || UNPRINTABLE.test(text) ? quoted(text) : `'''${text}'''`),
};

const MESON: Language = {
  comments: [{ open: /#[^\r\n]*/y }],
  quotes: [TRIPLE, SINGLE],
  word: /\w+/y,
  brackets: '()[]{}',
};

/** `files('VERSION')`, `fs.read('VERSION')` and `run_command('cat', 'VERSION')` take the version from that file. */
function fileReadBy(tokens: readonly Token[]): string | undefined {
  const texts = stringsIn(tokens).filter((text) => text !== 'fs');
  if (!flatten(tokens).some((token) => is(token, 'run_command'))) return texts.length === 1 ? texts[0] : undefined;
  return /^(?:cat|head|more)$/.test(texts[0] ?? '') ? texts.at(-1) : undefined;
}

function evaluate(text: string, tokens: readonly Token[]): Term {
  const [first] = tokens;
  const range = rangeOf(tokens);
  if (first && tokens.length === 1) {
    if (first.kind === 'string') return literal([first]);
    if (/^\d+$/.test(wordOf(first) ?? '')) return literal([unquoted(text, first, INTEGER)]);
    if (isGroup(first, '[')) {
      const items = argumentsOf(first).map((item) => ({ ...rangeOf(item), term: evaluate(text, item) }));
      return list(first, items, quoted);
    }
  }
  const file = fileReadBy(tokens);
  const composed = compose(text, tokens);
  if (composed && certainText(composed) !== undefined) return composed;
  return { ...computed(range, stringsIn(tokens)), origins: file ? [{ file }] : [] };
}

/** Evaluates `'1.' + '2'`, `'@0@.@1@'.format(1, 2)` and `'.'.join(['1', '2'])`. */
function compose(text: string, tokens: readonly Token[]): Term | undefined {
  const range = rangeOf(tokens);
  const evaluateAll = (runs: readonly Token[][]): Term[] => runs.map((run) => evaluate(text, run));
  const summands = split(tokens, (token) => is(token, '+'));
  if (summands.length > 1) return concatenation(range, evaluateAll(summands));

  const [first, dot, method, brackets] = tokens;
  const pattern = first?.kind === 'string' ? certainText(literal([first])) : undefined;
  if (pattern === undefined || tokens.length !== 4 || !is(dot, '.') || !isGroup(brackets, '(')) return undefined;
  const values = evaluateAll(argumentsOf(brackets));
  if (is(method, 'format')) {
    return interpolation(range, pattern, /@(\d+)@/, {
      fixed: (piece: string): string => piece,
      variable: (index: string): Term => values[Number(index)] ?? computed(range),
    });
  }
  if (!is(method, 'join')) return undefined;
  const items = values.flatMap((value): Term[] =>
    value.kind === 'list' ? value.items.map(({ term }) => term) : [value],
  );
  return concatenation(
    range,
    items.flatMap((item, index) => [index > 0 ? pattern : '', item]),
  );
}

/** The keyword arguments, including those that `kwargs` gives as a dictionary: https://mesonbuild.com/Syntax.html */
function keywordArguments(brackets: Group): [key: string, value: Token[]][] {
  return keywordsOf(brackets, ':').flatMap(([key, value]): [string, Token[]][] => {
    const [braces] = value;
    if (key !== 'kwargs' || !isGroup(braces, '{')) return [[key, value]];
    return argumentsOf(braces).map(([name, , ...rest]) => [stringsIn(name ? [name] : []).join(), rest]);
  });
}

/**
 * `project()` is the first statement, so it cannot use a variable:
 * https://mesonbuild.com/Reference-manual_functions.html#project
 */
export function readProject(text: string): TableTerm {
  const [call] = callsIn(scan(text, MESON));
  if (call?.name !== 'project') throw syntaxError('It does not start with a call of `project()`', 0);
  const [name = []] = argumentsOf(call.brackets);
  const fields = keywordArguments(call.brackets)
    .filter(([key]) => key === 'version' || key === 'license')
    .map(([key, value]): [string, Term] => [key, evaluate(text, value)]);
  return table(call.brackets, [['name', evaluate(text, name)], ...fields]);
}
