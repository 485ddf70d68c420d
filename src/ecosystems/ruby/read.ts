import { scan, type Token } from '../../documents/code/scan.js';
import { dottedName, statementsOf } from '../../documents/code/statements.js';
import {
  agreeing,
  certainText,
  computed,
  type Origin,
  readOnlyTerm,
  type TableTerm,
  type Term,
  table,
} from '../../documents/code/terms.js';
import { argumentsOf, flatten, is, isGroup, rangeOf, split, stringsIn, wordOf } from '../../documents/code/tokens.js';
import { variableResolver } from '../../documents/code/variables.js';
import { syntaxError } from '../../documents/errors.js';
import type { Range, Splice } from '../../documents/layout/source.js';
import { groupBy } from '../../group-by.js';
import type { TextField } from '../../model/project.js';
import { type Context, evaluate } from './expressions.js';
import { RUBY_LANGUAGE, writeString } from './language.js';

// https://guides.rubygems.org/specification-reference/

/** The keys of `metadata` that hold an address. The data has them beside the attributes. */
export const ADDRESSES: ReadonlyMap<TextField, string> = new Map([
  ['homepage', 'homepage_uri'],
  ['repository', 'source_code_uri'],
  ['issues', 'bug_tracker_uri'],
  ['documentation', 'documentation_uri'],
  ['changelog', 'changelog_uri'],
]);

/** No field has these addresses. They are read so that they follow a repository that moves. */
const OTHER_ADDRESSES = ['wiki_uri', 'mailing_list_uri', 'funding_uri'];

/** The attributes that take one text or a list, each with the name that takes only one. */
const LISTS = { authors: 'author', licenses: 'license', email: 'email' };

interface Assignment {
  /** A variable, an attribute such as `spec.summary`, or a key of a hash such as `spec.metadata.homepage_uri`. */
  readonly name: string;
  /** The last word of the name. */
  readonly word: Token | undefined;
  readonly value: readonly Token[];
  /** It is `=`, and not `+=` or `<<`. */
  readonly isPlain: boolean;
}

/** All statements, with those in the braces of a block, and without an `if` or `unless` at their end. */
function statementsIn(tokens: readonly Token[]): Token[][] {
  return statementsOf(tokens, /^(?:[.+,]|\+?=)$/).flatMap((statement) => {
    const [own = []] = split(statement, (token) => is(token, 'if') || is(token, 'unless'));
    const blocks = own.filter((token) => isGroup(token, '{')).filter(({ tokens: inner }) => is(inner[0], '|'));
    // The first three tokens of such a block are its parameter, as in `|spec|`.
    return [own, ...blocks.flatMap((block) => statementsIn(block.tokens.slice(3)))];
  });
}

function assignmentOf(statement: readonly Token[]): Assignment[] {
  const { names, length } = dottedName(statement);
  const key = isGroup(statement[length], '[') ? stringsIn(statement.slice(length, length + 1)).slice(0, 1) : [];
  const [sign, ...value] = statement.slice(length + key.length);
  if (length === 0 || !['=', '+=', '<'].some((text) => is(sign, text))) return [];
  return [{ name: [...names, ...key].join('.'), word: statement[length - 1], value, isPlain: is(sign, '=') }];
}

/** The assignments of a file by name, and what its expressions mean. `unknown` is asked for every other name. */
function scopeOf(text: string, statements: readonly Token[][], unknown: Context['variable']): Scope {
  const byName = groupBy(statements.flatMap(assignmentOf), ({ name }) => name);
  const termOf = ({ value, isPlain }: Assignment): Term =>
    isPlain ? evaluate(value, context) : computed(rangeOf(value), stringsIn(value));
  const follow = variableResolver(termOf);
  const variable = (name: string, use: Range): Term => {
    const definitions = byName.get(name.replace(/^.*::/, ''));
    // An address with the version in it is right for every release, so it is not compared with anything.
    if (!definitions || name.endsWith('.version')) return unknown(name, use);
    const term = follow(name, use, definitions);
    // `spec.homepage` in another attribute only repeats it, and must not keep it from changing.
    return name.includes('.') ? readOnlyTerm(term) : term;
  };
  const context: Context = { text, variable };
  return { assignments: (name: string): readonly Assignment[] => byName.get(name) ?? [], termOf, context };
}

interface Scope {
  assignments(name: string): readonly Assignment[];
  termOf(assignment: Assignment): Term;
  readonly context: Context;
}

/** The files in lib/ that may define a constant: those that the gemspec loads, and the usual ones for its name. */
function originsOf(constant: string, statements: readonly Token[][], gem: string): Origin[] {
  const loaded = statements
    .filter(([first]) => /^(?:require|require_relative|load)$/.test(wordOf(first) ?? ''))
    .map((statement) =>
      stringsIn(statement)
        .join('/')
        .replace(/^(?:.*\/)?lib\/|\.rb$/g, ''),
    );
  const usual = [gem, gem.replaceAll('-', '/')].flatMap((path) => [`${path}/version`, path]);
  return [...new Set([...loaded, ...usual])].map((path) => ({ file: `lib/${path}.rb`, name: constant }));
}

/** `author = 'Ann Lee'` becomes `authors = ['Ann Lee', 'Bo Chen']` when it gets a second entry. */
function asPluralWhenNeeded(term: Term, { word, value }: Assignment, plural: string, text: string): Term {
  const [first] = value;
  if (term.kind !== 'text' || !word || first?.kind !== 'string') return term;
  // Where the equals signs are aligned, the longer name takes the place of a space.
  const end = word.end + Number(word.text !== plural && text.startsWith('  ', word.end));
  const writeList = (values: readonly string[]): Splice[] => [
    { start: word.start, end, text: plural },
    { ...rangeOf(value), text: `[${values.map((one) => writeString(one, first.text)).join(', ')}]` },
  ];
  return { ...term, writeList };
}

/** The name of the block's parameter, and the name and version that `Gem::Specification.new` may get as arguments. */
function specificationIn(statements: readonly Token[][]): { owner: string; passed: Token[][] } {
  for (const statement of statements) {
    const at = statement.findIndex((token, index) => is(token, 'Specification') && is(statement[index + 2], 'new'));
    if (at < 0) continue;
    const rest = statement.slice(at + 3);
    const all = flatten(rest);
    const owner = wordOf(all[all.findIndex((token) => is(token, '|')) + 1]) ?? dottedName(statement).names.join('.');
    const [bare = []] = split(rest, (token) => is(token, 'do') || isGroup(token, '{'));
    return { owner, passed: isGroup(rest[0], '(') ? argumentsOf(rest[0]) : split(bare, (token) => is(token, ',')) };
  }
  throw syntaxError('It has no call of `Gem::Specification.new`', 0);
}

export function readGemspec(text: string): TableTerm {
  const statements = statementsIn([...scan(text, RUBY_LANGUAGE)]);
  const { owner, passed } = specificationIn(statements);
  let gem = '';
  const { assignments, termOf, context } = scopeOf(text, statements, (name, use) => {
    const constant = /(?:^|::)([A-Z]\w*)$/.exec(name)?.[1];
    return { ...computed(use), origins: constant ? originsOf(constant, statements, gem) : [] };
  });
  const termsOf = (key: string): Term[] => assignments(`${owner}.${key}`).map(termOf);
  const attribute = (key: string, argument: readonly Token[] = []): Term | undefined =>
    agreeing(termsOf(key)) ?? (argument.length > 0 ? evaluate(argument, context) : undefined);
  const name = attribute('name', passed[0]);
  gem = certainText(name) ?? '';

  const lists = Object.entries(LISTS).map(([plural, singular]): [string, Term | undefined] => {
    const all = [...new Set([plural, singular])].flatMap((key) => assignments(`${owner}.${key}`));
    const [only] = all.length === 1 ? all : [];
    return [plural, only ? asPluralWhenNeeded(termOf(only), only, plural, text) : agreeing(all.map(termOf))];
  });
  const hashes = termsOf('metadata').filter((term) => term.kind === 'table');
  const addresses = [...ADDRESSES.values(), ...OTHER_ADDRESSES].map((key): [string, Term | undefined] => [
    key,
    agreeing([...hashes.flatMap(({ entries }) => entries.get(key) ?? []), ...termsOf(`metadata.${key}`)]),
  ]);
  return table({ start: 0, end: text.length }, [
    ['name', name && readOnlyTerm(name)],
    ['version', attribute('version', passed[1])],
    ['summary', attribute('summary')],
    ['homepage', attribute('homepage')],
    ...lists,
    ...addresses,
  ]);
}

/** The constant that a gemspec takes its version from. The code after it is not read, so it may be any Ruby. */
export function readConstant(whole: string, name: string): TableTerm {
  const last = [...whole.matchAll(new RegExp(String.raw`\b${name}\s*=\s*.*`, 'g'))].at(-1);
  const text = whole.slice(0, last ? last.index + last[0].length : 0);
  const { assignments, termOf } = scopeOf(text, statementsIn([...scan(text, RUBY_LANGUAGE)]), (_, use) =>
    computed(use),
  );
  return table({ start: 0, end: text.length }, [['version', agreeing(assignments(name).map(termOf))]]);
}
