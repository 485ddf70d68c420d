import type { Group, Quoting, StringToken, Token } from '../../documents/code/scan.js';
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
} from '../../documents/code/terms.js';
import { argumentsOf, flatten, is, isGroup, rangeOf, split, stringsIn, wordOf } from '../../documents/code/tokens.js';
import { interpolation } from '../../documents/code/variables.js';
import type { Range } from '../../documents/layout/source.js';
import { escapedSignsPattern, writeString } from './language.js';

/** Where an expression stands. */
export interface Context {
  readonly text: string;
  /** What a name stands for, such as `url`, `spec.homepage` or `Tool::VERSION`. */
  variable(name: string, use: Range): Term;
}

/** These methods leave a text as it is. */
const HARMLESS = /^(?:freeze|dup|to_s)$/;

function withoutHarmlessCalls(tokens: readonly Token[]): readonly Token[] {
  const isHarmless = is(tokens.at(-2), '.') && HARMLESS.test(wordOf(tokens.at(-1)) ?? '');
  return isHarmless ? withoutHarmlessCalls(tokens.slice(0, -2)) : tokens;
}

/** What an expression comes to, for the forms in which people write a text or a version. Nothing is run. */
export function evaluate(whole: readonly Token[], context: Context): Term {
  const tokens = withoutHarmlessCalls(whole);
  const [first, dot, method, brackets] = tokens;
  const range = rangeOf(tokens);
  const evaluateAll = (runs: readonly Token[][]): Term[] => runs.map((run) => evaluate(run, context));
  const summands = split(tokens, (token) => is(token, '+'));
  if (summands.length > 1) return concatenation(range, evaluateAll(summands));

  const strings = tokens.filter((token) => token.kind === 'string');
  if (strings[0] && strings.length === tokens.length) return evaluateStrings(strings[0], strings, context);
  if (tokens.length === 1 && isGroup(first, '[')) return array(first, context);
  if (tokens.length === 1 && isGroup(first, '{')) return hash(first, context);
  if (tokens.length === 4 && isGroup(first, '[') && is(dot, '.') && is(method, 'join') && brackets) {
    const glue = stringsIn([brackets]).join();
    const parts = evaluateAll(argumentsOf(first)).flatMap((part, index) => [index > 0 ? glue : '', part]);
    return concatenation(range, parts);
  }
  const source = context.text.slice(range.start, range.end);
  if (first && /^\d+$/.test(source)) return literal([unquoted(context.text, first, INTEGER)]);
  if (/^(?:::)?[\w]+(?:(?:::|\.)\w+)*$/.test(source)) return context.variable(source, range);
  if (source.startsWith('<<')) return heredoc(range, context.text);
  // `File.read('VERSION').strip` takes the version from that file.
  const readsFile = flatten(tokens).some((token) => /^read(?:lines)?$/.test(wordOf(token) ?? ''));
  const file = stringsIn(tokens)
    .join('/')
    .replace(/^\.\.\//, '');
  return { ...computed(range, stringsIn(tokens)), origins: readsFile ? [{ file }] : [] };
}

function evaluateStrings(first: StringToken, all: readonly StringToken[], context: Context): Term {
  if (first.text.startsWith('%w')) return words(first, context.text);
  const plain = literal(all);
  if (plain.kind === 'text' || all.length > 1) return plain;
  return interpolation(first, first.raw, /(?<!\\)#\{([\w.:]+)\}/, {
    fixed: (raw: string): string | undefined => first.quoting.read(raw, first.text),
    variable: (name: string): Term => context.variable(name, first),
  });
}

/** A new item has the quotes of the first, and is frozen if that is. */
function array(brackets: Group, context: Context): Term {
  const runs = argumentsOf(brackets);
  const [model = []] = runs;
  const opening = model[0]?.kind === 'string' ? model[0].text : "'";
  const ending = is(model.at(-1), 'freeze') ? '.freeze' : '';
  const items = runs.map((run) => ({ ...rangeOf(run), term: evaluate(run, context) }));
  return list(brackets, items, (value) => writeString(value, opening) + ending);
}

/** `%w[MIT Ruby]` is a list of words, in which a backslash hides a space. */
function words({ text: opening, raw, start, end }: StringToken, text: string): Term {
  const special = `${escapedSignsPattern(opening)}|\\s`;
  const quoting: Quoting = {
    read: (word: string): string => word.replace(new RegExp(String.raw`\\(${special})`, 'g'), '$1'),
    write: (word: string): string => word.replace(new RegExp(special, 'g'), '\\$&'),
  };
  const items = [...raw.matchAll(/(?:\\[\s\S]|[^\s\\])+/g)].map(({ index, 0: word }) => {
    const range = { start: start + opening.length + index, end: start + opening.length + index + word.length };
    return { ...range, term: literal([unquoted(text, range, quoting)]) };
  });
  const term = list({ start: start + '%w'.length, end }, items, (word) => quoting.write(word, ''));
  return term.kind === 'list' ? { ...term, comma: '', comment: undefined } : term;
}

/** A hash of the form `{ 'key' => value }`. */
function hash(braces: Group, context: Context): Term {
  const entries = argumentsOf(braces).flatMap((run): [string, Term][] => {
    const arrow = run.findIndex((token, index) => is(token, '=') && is(run[index + 1], '>'));
    const key = arrow > 0 ? certainText(evaluate(run.slice(0, arrow), context)) : undefined;
    return key === undefined ? [] : [[key, evaluate(run.slice(arrow + 2), context)]];
  });
  return table(braces, entries);
}

/** A heredoc is read, so that a sync can tell when it is out of date. */
function heredoc(range: Range, text: string): Term {
  const body = /^<<[~-]?['"]?(\w+).*\r?\n([\s\S]*?)^[ \t]*\1$/m.exec(text.slice(range.start))?.[2];
  const isPlain = body !== undefined && !/#\{|\\/.test(body);
  return isPlain ? { ...computed(range), value: body.trim(), doubt: 'it is a heredoc' } : computed(range);
}
