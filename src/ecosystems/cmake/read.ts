import { type StringToken, scan } from '../../documents/code/scan.js';
import {
  agreeing,
  certainText,
  computed,
  literal,
  type Origin,
  readOnlyTerm,
  type TableTerm,
  type Term,
  table,
  unquoted,
  withWriteLimit,
} from '../../documents/code/terms.js';
import { type CodeCall, callsIn, contentOf } from '../../documents/code/tokens.js';
import { interpolation, variableResolver } from '../../documents/code/variables.js';
import { syntaxError } from '../../documents/errors.js';
import type { Range } from '../../documents/layout/source.js';

import { CMAKE_LANGUAGE, readArgument, UNQUOTED } from './language.js';

/** https://cmake.org/cmake/help/latest/command/project.html */
const KEYS = { version: 'VERSION', description: 'DESCRIPTION', homepage: 'HOMEPAGE_URL' };
const KEYWORDS = [...Object.values(KEYS), 'LANGUAGES', 'COMPAT_VERSION', 'SPDX_LICENSE'];

/** These commands only read variables. Any other command may set a variable whose name it is given. */
const ONLY_READS = /^(?:(?:else|end)?if|else|while|message|mark_as_advanced|project)$/;
/** A name may be built from another, as in `${${NAME}_VERSION}`. */
const VARIABLE = /(?<!\\)\$\{((?:[\w./+-]|\$\{\w{1,200}\}){1,200})\}/;
const BUILT_NAME = /^(?=.*\$\{)(?!\$\{\w+\}$)[\w${}]{1,200}$/;
const OWN_FOLDER = /^\$\{(?:CMAKE_CURRENT_(?:SOURCE|LIST)|CMAKE_SOURCE|PROJECT_SOURCE)_DIR\}\//;

interface Command extends Range {
  readonly name: string;
  readonly words: readonly StringToken[];
  /** The command is in the body of a function or macro, which may run never or several times. */
  readonly isInBody: boolean;
}

interface Definition {
  readonly name: string;
  readonly command: Command;
}

function commandsOf(text: string): Command[] {
  let depth = 0;
  return [...callsIn(scan(text, CMAKE_LANGUAGE))].map(({ name: written, brackets }: CodeCall): Command => {
    const name = written.toLowerCase();
    if (name === 'function' || name === 'macro') depth++;
    if (name === 'endfunction' || name === 'endmacro') depth--;
    const words = contentOf(brackets).map((token) =>
      token.kind === 'string' ? token : unquoted(text, token, UNQUOTED),
    );
    return { name, words, isInBody: depth > 0, start: brackets.start, end: brackets.end };
  });
}

function definitionsIn(command: Command): Definition[] {
  if (ONLY_READS.test(command.name)) return [];
  const words = command.name === 'set' ? command.words.slice(0, 1) : command.words;
  return [...new Set(words.map(({ raw }) => raw))].map((name) => ({ name, command }));
}

/** Whether a name that is built from variables could be `name`, judging by its start and its end. */
function mayBeNamed({ name: written }: Definition, name: string): boolean {
  return (
    name.startsWith(written.slice(0, written.indexOf('$'))) &&
    name.endsWith(written.slice(written.lastIndexOf('}') + 1))
  );
}

function pathOf(word: StringToken | undefined): string | undefined {
  return word && readArgument(word.raw.replace(OWN_FOLDER, ''));
}

/** Evaluates the arguments and variables of one file. */
function evaluator(commands: readonly Command[]): {
  argument(word: StringToken): Term;
  variable(name: string, use: Range): Term;
} {
  const byName = new Map<string, Definition[]>();
  /** The definitions by `set()` whose name is built from an unknown value. */
  const unnamed: Definition[] = [];
  const includes = commands.filter(({ name }) => name === 'include').slice(0, 20);

  const follow = variableResolver(({ name, command }: Definition): Term => {
    const [first, value, next] = command.words;
    const isSet = command.name === 'set' && !command.isInBody && (!next || next.raw === 'CACHE');
    if (isSet && value) return argument(value);
    const isRead = command.name === 'file' && /^(?:READ|STRINGS)$/.test(first?.raw ?? '') && next?.raw === name;
    const file = isRead ? pathOf(value) : undefined;
    if (file) return { ...computed(command), origins: [{ file }] };
    const used = command.words.filter(({ raw }) => raw.includes('${')).map(argument);
    return computed(command, used);
  });

  /** Resolves a name that is built from variables. If that is not possible, the name is returned as it is written. */
  function resolved(name: string, use: Range): string {
    if (!name.includes('${')) return name;
    const read = { fixed: readArgument, variable: (inner: string): Term => variable(inner, use) };
    return certainText(interpolation(use, name, /\$\{(\w+)\}/, read)) ?? name;
  }

  function variable(written: string, use: Range): Term {
    const name = resolved(written, use);
    const earlier = (all: readonly Definition[] = []): Definition[] =>
      all.slice(0, 100).filter(({ command }) => command.end <= use.start);
    const definitions = earlier(byName.get(name));
    if (definitions.length > 0) return follow(name, use, definitions);
    const files = includes.flatMap(({ words, end }) => (end <= use.start && pathOf(words[0])) || []);
    const origins = files.filter((file) => file.endsWith('.cmake')).map((file): Origin => ({ file, name }));
    const possible = earlier(unnamed).filter((definition) => mayBeNamed(definition, name));
    const terms = possible.map((definition) => follow(name, use, [definition]));
    return { ...computed(use, terms), origins };
  }

  function argument(word: StringToken): Term {
    const plain = literal([word]);
    if (plain.kind === 'text') return plain;
    const term = interpolation(word, word.raw, VARIABLE, {
      fixed: readArgument,
      variable: (name: string): Term => variable(name, word),
    });
    const splits = (value: string): string | undefined =>
      value.includes(';') ? 'CMake would split it at the `;`, since its variable is used without quotes' : undefined;
    return word.text === '' ? withWriteLimit(term, splits) : term;
  }

  // The order of the file matters, because a name is built from the variables that are set before it.
  for (const definition of commands.flatMap(definitionsIn)) {
    const { name: written, command } = definition;
    const isBuilt = BUILT_NAME.test(written);
    const name = isBuilt ? resolved(written, command) : written;
    if (isBuilt && name === written && command.name === 'set' && !command.isInBody) unnamed.push(definition);
    for (const key of new Set([written, name])) {
      const known = byName.get(key);
      if (known) known.push(definition);
      else byName.set(key, [definition]);
    }
  }
  return { argument, variable };
}

function notKeyword(value: string): string | undefined {
  return KEYWORDS.includes(value) ? 'CMake would take it for a keyword' : undefined;
}

/**
 * Reads the name and fields of the first `project()`. A later call with another name is another project, and is
 * ignored.
 */
export function readProject(text: string): TableTerm {
  const commands = commandsOf(text);
  const calls = commands.filter(({ name, isInBody }) => name === 'project' && !isInBody);
  const [first] = calls;
  if (!first?.words[0]) throw syntaxError('It has no call of `project()`', 0);
  const own = calls.filter(({ words }) => words[0]?.raw === first.words[0]?.raw);
  const { argument } = evaluator(commands);

  const fields = Object.entries(KEYS).map(([key, keyword]): [string, Term | undefined] => {
    const values = own.flatMap(({ words }) => {
      const at = words.findIndex(({ raw }, index) => index > 0 && raw === keyword);
      const value = at > 0 ? words[at + 1] : undefined;
      return value && !KEYWORDS.includes(value.raw) ? [argument(value)] : [];
    });
    const term = agreeing(values);
    return [key, term && withWriteLimit(term, notKeyword)];
  });
  return table(first, [['name', readOnlyTerm(argument(first.words[0]))], ...fields]);
}

/** Reads the value that a variable has at the end of an included file. */
export function readVariable(text: string, name: string): TableTerm {
  const end = { start: text.length, end: text.length };
  return table(end, [['version', evaluator(commandsOf(text)).variable(name, end)]]);
}
