import { sameValue, type Table, textAt, textsAt, type Value, valueAt } from '../../documents/value.js';
import { joinWords, orcidUrl } from '../../model/people.js';
import { withValues } from '../../rows/slot.js';
import { insertArgument, removeArgument } from './arguments.js';
import { type Argument, type Expression, parseLiteral, printStrings, replaceSpan, stringsOf } from './code.js';

// This converts between a call of `person()` and a table with the keys given, family, email, role (a list), ORCID and
// ROR.

const PARAMETERS = ['given', 'family', 'middle', 'email', 'role', 'comment'];
const OLDER_NAMES: Readonly<Record<string, string>> = { first: 'given', last: 'family' };
const IDS = ['ORCID', 'ROR'];

/**
 * The parameter that each argument fills. As in R, arguments without a name fill the parameters that the named ones
 * leave.
 */
function parametersOf({ args }: Expression): (string | undefined)[] {
  const named = args.map(({ name }) => name && (Object.hasOwn(OLDER_NAMES, name) ? OLDER_NAMES[name] : name));
  const open = PARAMETERS.filter((parameter) => !named.includes(parameter));
  return named.map((name) => name ?? open.shift());
}

function argumentFor(call: Expression, parameter: string): Argument | undefined {
  return call.args[parametersOf(call).indexOf(parameter)];
}

/** A comment is one text, or a vector of texts that may have names. */
function partsOf(comment: Expression | undefined): readonly Pick<Argument, 'name' | 'value'>[] {
  return comment?.callee ? comment.args : [{ name: undefined, value: comment }];
}

export function commentsOf(call: Expression): Pick<Argument, 'name' | 'value'>[] {
  return partsOf(argumentFor(call, 'comment')?.value).filter(({ value }) => value?.text);
}

/** The part of a comment that holds an id. R treats a text without a name as an ORCID if it looks like one. */
function idIn(comment: Expression | undefined, id: string): Expression | undefined {
  return partsOf(comment).find(({ name, value }) => (name ? name === id : id === 'ORCID' && orcidUrl(value?.text)))
    ?.value;
}

/** Returns `undefined` for anything other than a literal call of `person()`. */
export function readPerson(call: Expression | undefined): Table | undefined {
  if (call?.callee !== 'person') return undefined;
  const parameters = parametersOf(call);
  const isKnown = parameters.every((parameter) => PARAMETERS.includes(parameter ?? ''));
  if (!isKnown || !call.args.every(({ value }) => stringsOf(value))) return undefined;
  const argument = (parameter: string): Expression | undefined => call.args[parameters.indexOf(parameter)]?.value;
  const strings = (parameter: string): string[] => stringsOf(argument(parameter)) ?? [];
  const parts = {
    given: joinWords(...strings('given'), ...strings('middle')),
    family: joinWords(...strings('family')),
    email: strings('email')[0],
    role: strings('role'),
    ORCID: idIn(argument('comment'), 'ORCID')?.text,
    ROR: idIn(argument('comment'), 'ROR')?.text,
  };
  return withValues({}, parts);
}

/** Sets one argument in `code`, which is a call of `person()`. `undefined` removes the argument. */
function withArgument(code: string, call: Expression, parameter: string, value: string | undefined): string {
  const ranks = parametersOf(call).map((name) => PARAMETERS.indexOf(name ?? ''));
  const rank = PARAMETERS.indexOf(parameter);
  const old = argumentFor(call, parameter);
  if (value !== undefined) {
    if (old) return replaceSpan(code, old.value ?? old, value);
    const previous = call.args[ranks.findLastIndex((other) => other < rank)];
    return insertArgument(code, call, previous, `${parameter} = ${value}`);
  }
  if (!old?.value) return code;
  const holdsPlace = call.args.some(({ name }, index) => !name && (ranks[index] ?? 0) > rank);
  return holdsPlace ? replaceSpan(code, old.value, old.name ? 'NULL' : '') : removeArgument(code, call, old);
}

function withId(code: string, call: Expression, id: string, value: string | undefined): string {
  const comment = argumentFor(call, 'comment')?.value;
  const old = idIn(comment, id);
  if (value === undefined) {
    const part = comment?.args.find((argument) => argument.value === old);
    if (comment && part && comment.args.length > 1) return removeArgument(code, comment, part);
    return withArgument(code, call, 'comment', undefined);
  }
  if (old) return replaceSpan(code, old, value);
  if (comment?.callee) return insertArgument(code, comment, comment.args.at(-1), `${id} = ${value}`);
  const remark = comment?.text ? `${code.slice(comment.start, comment.end)}, ` : '';
  return withArgument(code, call, 'comment', `c(${remark}${id} = ${value})`);
}

/** Changes the arguments of the call that differ from `entry`. New text follows the style of the code in `example`. */
export function updatePerson(code: string, entry: Value, example: string): string {
  const old = readPerson(parseLiteral(code));
  const changed = ['given', 'family', 'email', 'role', ...IDS].filter(
    (key) => !sameValue(valueAt(old, [key]), valueAt(entry, [key])),
  );
  // New given names include the middle ones, so the argument `middle` is removed.
  return [...changed, ...(changed.includes('given') ? ['middle'] : [])].reduce((current, key) => {
    const call = parseLiteral(current);
    if (!call) throw new Error(`An edit has broken the R code ${current}`);
    const texts = textsAt(entry, [key]);
    const value = texts.length > 0 ? printStrings(texts, example) : undefined;
    return IDS.includes(key) ? withId(current, call, key, value) : withArgument(current, call, key, value);
  }, code);
}

export function printPerson(entry: Value, example: string): string {
  const namesArguments = /\bgiven\s*=/.test(example) || textAt(entry, ['given']) === undefined;
  const names = ['given', 'family'].flatMap((key) => textAt(entry, [key]) ?? []);
  const start = namesArguments ? '' : names.map((name) => printStrings([name], example)).join(', ');
  return updatePerson(`person(${start})`, entry, example);
}
