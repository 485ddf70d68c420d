import { CONTROL_ESCAPES, escaped, hexCharacter, readEscapes } from '../../documents/code/escapes.js';
import { type Language, type Quote, scan, type Token } from '../../documents/code/scan.js';
import { computed, list, literal, type TableTerm, type Term, table } from '../../documents/code/terms.js';
import {
  argumentsOf,
  callsIn,
  flatten,
  is,
  isGroup,
  keywordsOf,
  rangeOf,
  stringsIn,
} from '../../documents/code/tokens.js';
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

function evaluate(tokens: readonly Token[]): Term {
  const [first] = tokens;
  if (tokens.length === 1 && first?.kind === 'string') return literal([first]);
  if (tokens.length === 1 && isGroup(first, '[')) {
    const items = argumentsOf(first).map((item) => ({ ...rangeOf(item), term: evaluate(item) }));
    return list(first, items, quoted);
  }
  const file = fileReadBy(tokens);
  return { ...computed(rangeOf(tokens), stringsIn(tokens)), origins: file ? [{ file }] : [] };
}

/** `project()` is the first statement, so it can use no variable: https://mesonbuild.com/Reference-manual_functions.html#project */
export function readProject(text: string): TableTerm {
  const [call] = callsIn(scan(text, MESON));
  if (call?.name !== 'project') throw syntaxError('It does not start with a call of `project()`', 0);
  const [name = []] = argumentsOf(call.brackets);
  const fields = keywordsOf(call.brackets, ':')
    .filter(([key]) => key === 'version' || key === 'license')
    .map(([key, value]): [string, Term] => [key, evaluate(value)]);
  return table(call.brackets, [['name', evaluate(name)], ...fields]);
}
