import type { Token } from './scan.js';
import { is, isGroup, wordOf } from './tokens.js';

// The statements of languages in which a line break ends a statement, such as Groovy, Kotlin and Ruby.

const OPERATORS = /^(?:[.?:+,|&]|[-+]?=)$/;

/** A statement goes on in the next line if one of the `operators` ends this line or starts the next. */
export function statementsOf(tokens: readonly Token[], operators: RegExp = OPERATORS): Token[][] {
  const statements: Token[][] = [[]];
  let isAfterBreak = false;
  for (const token of tokens) {
    if (token.kind === 'break') {
      isAfterBreak = true;
      continue;
    }
    const joins = [statements.at(-1)?.at(-1), token].some(
      (edge) => edge?.kind === 'symbol' && operators.test(edge.text),
    );
    if (is(token, ';') || (isAfterBreak && !joins && !isGroup(token, '{'))) statements.push([]);
    if (!is(token, ';')) statements.at(-1)?.push(token);
    isAfterBreak = false;
  }
  return statements;
}

/** The names of `a.b.c` at the start of the tokens, and the number of tokens that they take up. */
export function dottedName(tokens: readonly Token[]): { names: string[]; length: number } {
  const names: string[] = [];
  for (let at = 0; ; at += 2) {
    const name = at === 0 || is(tokens[at - 1], '.') ? wordOf(tokens[at]) : undefined;
    if (name === undefined) return { names, length: Math.max(0, at - 1) };
    names.push(name);
  }
}
