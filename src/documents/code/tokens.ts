import type { Range } from '../layout/source.js';
import type { Group, Token } from './scan.js';

// These helpers find the constructs that most languages share: calls, arguments and assignments.

/** Whether the token is this word or symbol. */
export function is(token: Token | undefined, text: string): boolean {
  return token?.text === text && (token.kind === 'word' || token.kind === 'symbol');
}

export function wordOf(token: Token | undefined): string | undefined {
  return token?.kind === 'word' ? token.text : undefined;
}

export function isGroup(token: Token | undefined, bracket: string): token is Group {
  return token?.kind === 'group' && token.text === bracket;
}

export function rangeOf(tokens: readonly Range[]): Range {
  return { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
}

/** Splits the tokens at each separator. Some of the parts may be empty. */
export function split(tokens: Iterable<Token>, isSeparator: (token: Token) => boolean): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (isSeparator(token)) runs.push([]);
    else runs.at(-1)?.push(token);
  }
  return runs;
}

/** The tokens between two brackets, without the line breaks, which have no meaning there. */
export function contentOf({ tokens }: Group): Token[] {
  return tokens.filter(({ kind }) => kind !== 'break');
}

/** Splits the tokens between two brackets at the commas. A comma after the last argument is ignored. */
export function argumentsOf(group: Group): Token[][] {
  const runs = split(contentOf(group), (token) => is(token, ','));
  return runs.at(-1)?.length === 0 ? runs.slice(0, -1) : runs;
}

/** The arguments of the form `key = value`. `sign` is what the language has in the place of `=`. */
export function keywordsOf(group: Group, sign: string): [key: string, value: Token[]][] {
  return argumentsOf(group).flatMap(([first, second, ...value]): [string, Token[]][] =>
    first?.kind === 'word' && is(second, sign) && value.length > 0 ? [[first.text, value]] : [],
  );
}

export interface CodeCall {
  readonly name: string;
  /** The word before the dot, such as `setuptools` in `setuptools.setup()`. */
  readonly owner: string | undefined;
  readonly brackets: Group;
}

/** Yields the top-level calls. A call is a word that is followed by round brackets. */
export function* callsIn(tokens: Iterable<Token>): Generator<CodeCall> {
  let [third, second, last]: (Token | undefined)[] = [];
  for (const token of tokens) {
    const name = isGroup(token, '(') ? wordOf(last) : undefined;
    if (name !== undefined) yield { name, owner: is(second, '.') ? third?.text : undefined, brackets: token as Group };
    third = second;
    second = last;
    last = token;
  }
}

/** The tokens, including all those inside brackets. */
export function flatten(tokens: readonly Token[], all: Token[] = []): Token[] {
  for (const token of tokens) {
    all.push(token);
    if (token.kind === 'group') flatten(token.tokens, all);
  }
  return all;
}

/** The texts of all string literals among the tokens, at any depth. */
export function stringsIn(tokens: readonly Token[]): string[] {
  return flatten(tokens).flatMap((token) =>
    token.kind === 'string' ? (token.quoting.read(token.raw, token.text) ?? token.raw) : [],
  );
}
