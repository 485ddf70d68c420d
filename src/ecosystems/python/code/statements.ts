import { scan, type Token } from '../../../documents/code/scan.js';
import {
  argumentsOf,
  contentOf,
  flatten,
  is,
  isGroup,
  keywordsOf,
  split,
  stringsIn,
  wordOf,
} from '../../../documents/code/tokens.js';
import { checkDepth } from '../../../documents/errors.js';
import type { Range } from '../../../documents/layout/source.js';
import { PYTHON_LANGUAGE } from './language.js';

export interface Statement {
  readonly tokens: readonly Token[];
  /** The `def` or `class` line whose body contains this statement. */
  readonly scope: Statement | undefined;
}

/** One place that gives a name a value. */
export interface Binding extends Range {
  readonly name: string;
  readonly scope: Statement | undefined;
  /** The expression, if the statement is a plain assignment. */
  readonly value?: readonly Token[];
  /** This is set if the statement assigns only one key of a dictionary. */
  readonly key?: string | undefined;
  /** This is set for `from module import name`, and without a name for `import module`. */
  readonly imported?: { readonly module: string; readonly name?: string };
}

const COMPOUND = /^(?:if|elif|else|try|except|finally|for|while|with|def|class|async)$/;

/** Lists the simple statements, and the first lines of compound statements such as `if` and `def`. */
export function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  const open: { head: Statement; indent: number }[] = [];
  let indent = 0;
  let line: Token[] = [];
  const endLine = (): void => {
    if (line.length === 0) return;
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
    const colon = COMPOUND.test(wordOf(line[0]) ?? '') ? line.findIndex((token) => is(token, ':')) : -1;
    if (colon > 0) {
      const head = { tokens: line.slice(0, colon), scope: open.at(-1)?.head };
      statements.push(head);
      if (head.tokens.slice(0, 2).some((token) => is(token, 'def') || is(token, 'class'))) {
        checkDepth(open.push({ head, indent }), line[0]?.start ?? 0);
      }
    }
    for (const tokens of split(line.slice(colon + 1), (token) => is(token, ';'))) {
      if (tokens.length > 0) statements.push({ tokens, scope: open.at(-1)?.head });
    }
    line = [];
  };
  for (const token of scan(text, PYTHON_LANGUAGE)) {
    if (token.kind !== 'break') line.push(token);
    else {
      endLine();
      indent = token.text.length - 1 - Math.max(token.text.lastIndexOf('\n'), token.text.lastIndexOf('\r'));
    }
  }
  endLine();
  return statements;
}

type Found = Omit<Binding, 'scope'>;

function named(token: Token | undefined, rest: Partial<Found> = {}): Found[] {
  return token?.kind === 'word' ? [{ name: token.text, start: token.start, end: token.end, ...rest }] : [];
}

function importsOf(tokens: readonly Token[]): Found[] {
  const at = tokens.findIndex((token) => is(token, 'import'));
  const joined = (run: readonly Token[]): string => run.map(({ text }) => text).join('');
  const next = tokens[at + 1];
  const items = isGroup(next, '(') ? argumentsOf(next) : split(tokens.slice(at + 1), (token) => is(token, ','));
  return items.flatMap((item): Found[] => {
    const [path = [], alias] = split(item, (token) => is(token, 'as'));
    const [first] = alias ?? path;
    // `import a.b` binds `a`, and `import a.b as c` binds the inner module.
    const imported =
      at === 0
        ? { module: joined(alias ? path : path.slice(0, 1)) }
        : { module: joined(tokens.slice(1, at)), name: joined(path) };
    return first ? [{ name: first.text, start: first.start, end: first.end, imported }] : [];
  });
}

function targetsOf(target: readonly Token[], value: readonly Token[]): Found[] {
  const [first, second] = target;
  if (target.length === 1 || is(second, ':')) {
    return first?.kind === 'group' ? flatten([first]).flatMap((token) => named(token)) : named(first, { value });
  }
  if (target.length === 2 && isGroup(second, '[')) {
    const [key] = contentOf(second).length === 1 ? stringsIn([second]) : [];
    return key === undefined ? [] : named(first, { key, value });
  }
  return is(second, ',') ? target.flatMap((token) => named(token)) : [];
}

/** `a.update(key=…)` sets keys of a dictionary. After `a.append(…)`, a list is no longer just its literal. */
function mutationsOf([first, dot, method, brackets]: readonly Token[]): Found[] {
  if (!is(dot, '.') || !isGroup(brackets, '(')) return [];
  if (is(method, 'update')) return keywordsOf(brackets, '=').flatMap(([key, value]) => named(first, { key, value }));
  return /^(?:append|extend|insert|remove)$/.test(method?.text ?? '') ? named(first) : [];
}

function boundBy(tokens: readonly Token[]): Found[] {
  const [first, second] = tokens;
  if (is(first, 'import') || is(first, 'from')) return importsOf(tokens);
  if (is(first, 'def') || is(first, 'class')) return named(second);
  if (is(first, 'for'))
    return flatten(split(tokens, (token) => is(token, 'in'))[0] ?? []).flatMap((token) => named(token));
  if (COMPOUND.test(wordOf(first) ?? '')) {
    return tokens.flatMap((token, index) => (is(token, 'as') ? named(tokens[index + 1]) : []));
  }
  if (second?.kind === 'symbol' && /^[-+*/%|&^]=$/.test(second.text)) return named(first);
  const runs = split(tokens, (token) => is(token, '='));
  const value = runs.pop() ?? [];
  return runs.length > 0 ? runs.flatMap((target) => targetsOf(target, value)) : mutationsOf(tokens);
}

/** All names that the statements bind, each with the scope that Python gives it. */
export function bindingsOf(statements: readonly Statement[]): Binding[] {
  const globals = new Set(statements.flatMap(({ tokens }) => (is(tokens[0], 'global') ? tokens.map(wordOf) : [])));
  return statements.flatMap((statement): Binding[] => {
    const { tokens, scope } = statement;
    const own = boundBy(tokens).map((found) => ({ ...found, scope: globals.has(found.name) ? undefined : scope }));
    const brackets = is(tokens[0], 'def') ? tokens[2] : undefined;
    const parameters = isGroup(brackets, '(') ? argumentsOf(brackets).flatMap((run) => named(run.find(wordOf))) : [];
    return [...own, ...parameters.map((found) => ({ ...found, scope: statement }))];
  });
}
