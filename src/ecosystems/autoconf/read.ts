import { type Language, type Quote, type Quoting, scan, type Token } from '../../documents/code/scan.js';
import {
  computed,
  concatenation,
  literal,
  type Origin,
  readOnlyTerm,
  type TableTerm,
  type Term,
  table,
  unquoted,
  withWriteLimit,
} from '../../documents/code/terms.js';
import { argumentsOf, type CodeCall, callsIn, rangeOf } from '../../documents/code/tokens.js';
import { variableResolver } from '../../documents/code/variables.js';
import { refuse, syntaxError } from '../../documents/errors.js';
import type { Range } from '../../documents/layout/source.js';
import { groupBy } from '../../group-by.js';
import { shellText } from './shell.js';

// https://www.gnu.org/software/autoconf/manual/autoconf-2.71/html_node/Initializing-configure.html

/** m4 or Autoconf would expand these words even without arguments. */
const MACRO =
  /\b(?:_?(?:m4|A[CHMSU]|LT|PKG|AX)_\w+|__\w+__|changequote|divert|divnum|dnl|sysval|traceo(?:n|ff)|undivert)\b/;
const READS_FILE = /^m4_(?:esyscmd(?:_s)?\(\[?\s*(?:cat|head -n ?1|tr -d \S+ <)\s+|s?include\(\[?)([\w./-]+)/;

/**
 * The arguments are expanded several times and end up in shell code, so quoting is not safe. `#` is written as `@%:@`.
 */
const TEXT: Quoting = {
  read: (raw: string): string | undefined => (/[[\]($]/.test(raw) ? undefined : raw.replaceAll('@%:@', '#')),
  write(text: string): string {
    if (/[^\w.:/+~%=?&@#!*;-]|@(?:<:|:>|%:|&t|:\}|\{:|S\|)@/.test(text) || MACRO.test(text)) {
      refuse('Autoconf takes only plain text here, without spaces, commas, quotes, brackets or the name of a macro');
    }
    return text.replaceAll('#', '@%:@');
  },
};

const BRACKETS: Quote = { ...TEXT, open: /\[/y, close: (): string => ']', nested: ['[', ']'] };

const M4: Language = {
  comments: [{ open: /(?:#|dnl\b|m4_dnl\b)[^\r\n]*/y }],
  quotes: [BRACKETS],
  word: /\w+/y,
  brackets: '()',
};

/**
 * The calls up to and including `AC_INIT`. The rest is not scanned, because it is shell code whose brackets need not
 * pair.
 */
function leadingCalls(text: string): CodeCall[] {
  const calls: CodeCall[] = [];
  const bare = /^[ \t]*AC_INIT\b(?![ \t]*\()/m.exec(text);
  for (const call of callsIn(scan(text.slice(0, bare?.index), M4))) {
    calls.push(call);
    if (call.name === 'AC_INIT') break;
  }
  return calls;
}

/** The range of an argument, without the quotes and spaces around it. */
function innerRange(text: string, tokens: readonly Token[]): Range {
  const { start, end } = rangeOf(tokens);
  const whole = text.slice(start, end);
  if (tokens.length !== 1 || tokens[0]?.kind !== 'string') return { start, end };
  const depth = /^\[\[[^[\]]*\]\]$/.test(whole) ? 2 : 1;
  const inner = whole.slice(depth, -depth);
  const first = end - depth - inner.trimStart().length;
  return { start: first, end: first + inner.trim().length };
}

function evaluator(
  text: string,
  calls: readonly CodeCall[],
): { argument(tokens: readonly Token[]): Term; macro(name: string): Term } {
  const argumentText = ({ brackets }: CodeCall): string => {
    const { start, end } = innerRange(text, argumentsOf(brackets)[0] ?? []);
    return text.slice(start, end);
  };
  const definitions = calls.filter(({ name }) =>
    /^(?:(?:m4_)?(?:define|pushdef)|m4_define_default|AC_DEFUN)$/.test(name),
  );
  const byName = groupBy(definitions, argumentText);
  const includes = calls.filter(({ name }) => /^(?:m4_)?s?include$/.test(name)).map(argumentText);
  const follow = variableResolver(({ brackets }: CodeCall): Term => argument(argumentsOf(brackets)[1] ?? []));
  const notMacro = (value: string): string | undefined =>
    value.split(/\W+/).some((word) => byName.has(word))
      ? 'a word in it is the name of a macro in this file'
      : undefined;

  function argument(tokens: readonly Token[]): Term {
    const range = innerRange(text, tokens);
    const raw = text.slice(range.start, range.end);
    if (raw === '') return computed(range);
    const file = READS_FILE.exec(raw.replace(/^m4_(?:normalize|strip|chomp(?:_all)?)\(\[?/, ''))?.[1];
    if (TEXT.read(raw, '') === undefined) {
      return { ...computed(range, raw.match(/(?<=\[)[^[\]]*(?=\])/g) ?? []), origins: file ? [{ file }] : [] };
    }
    const pieces = raw.split(/(\w+)/);
    if (pieces.some((piece) => byName.has(piece))) {
      const parts = pieces.map((piece) => (byName.has(piece) ? follow(piece, range, byName.get(piece) ?? []) : piece));
      return concatenation(range, parts);
    }
    // A single name with an underscore is probably a macro from another file.
    if (/^[a-z]\w*_\w*(?:\.[a-z]\w*)*$/i.test(raw) && (includes.length > 0 || /version/i.test(raw))) {
      return { ...computed(range), origins: includes.map((included): Origin => ({ file: included, name: raw })) };
    }
    return withWriteLimit(literal([unquoted(text, range, TEXT)]), notMacro);
  }

  const macro = (name: string): Term => {
    const range = { start: 0, end: 0 };
    const parts = name.split(/(\.)/).map((part) => (part === '.' ? part : follow(part, range, byName.get(part) ?? [])));
    return concatenation(range, parts);
  };
  return { argument, macro };
}

/**
 * Finds the old form `AM_INIT_AUTOMAKE(package, version)`, which sets the version that Automake uses:
 * https://www.gnu.org/software/automake/manual/html_node/Public-Macros.html
 */
function automakeCall(text: string): CodeCall | undefined {
  const start = /^[ \t]*AM_INIT_AUTOMAKE\(/m.exec(text)?.index;
  if (start === undefined) return undefined;
  const [call] = callsIn(scan(text.slice(start).padStart(text.length), M4));
  return call && argumentsOf(call.brackets).length > 1 ? call : undefined;
}

/**
 * Reads `AC_INIT(package, version, bug-report, tarname, url)`. Its old form has one argument, which names a source
 * file.
 */
export function readInit(text: string): TableTerm {
  const calls = leadingCalls(text);
  const init = calls.find(({ name }) => name === 'AC_INIT');
  const automake = automakeCall(text);
  const call = init ?? automake;
  if (!call) throw syntaxError('It has no call of `AC_INIT` with arguments', 0);
  const { argument } = evaluator(text, calls);
  const [name, version, , , homepage] = init ? argumentsOf(init.brackets).map(argument) : [];
  const [oldName, oldVersion] = (automake ? argumentsOf(automake.brackets) : []).map(
    (tokens) => shellText(text, innerRange(text, tokens), TEXT) ?? argument(tokens),
  );
  if (!name || !version) {
    return table(call.brackets, Object.entries({ name: oldName && readOnlyTerm(oldName), version: oldVersion }));
  }
  const automakeVersion = oldVersion && !repeats(oldVersion, version) ? oldVersion : undefined;
  return table(call.brackets, Object.entries({ name: readOnlyTerm(name), version, automakeVersion, homepage }));
}

/**
 * Whether a term only repeats the version of `AC_INIT`, as `AC_PACKAGE_VERSION` or a macro that both calls use does.
 */
function repeats(term: Term, version: Term): boolean {
  if (term.kind === 'computed') return term.texts.length === 0;
  return term.kind === 'text' && version.kind === 'text' && term.literals.some((at) => version.literals.includes(at));
}

/** Reads the definition of a macro from an included file. */
export function readMacro(text: string, name: string): TableTerm {
  const term = evaluator(text, leadingCalls(text)).macro(name);
  return table(term, [['version', term]]);
}
