import type { Range } from '../layout/source.js';
import type { Group, Token } from './scan.js';

// The shapes that most languages share: calls, arguments and assignments.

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

/** The runs of tokens between separators. Some may be empty. */
export function split(tokens: Iterable<Token>, isSeparator: (token: Token) => boolean): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (isSeparator(token)) runs.push([]);
    else runs.at(-1)?.push(token);
  }
  return runs;
}

/** What stands in brackets, where line breaks mean nothing. */
export function contentOf({ tokens }: Group): Token[] {
  return tokens.filter(({ kind }) => kind !== 'break');
}

/** What stands between the commas in brackets. A comma may follow the last. */
export function argumentsOf(group: Group): Token[][] {
  const runs = split(contentOf(group), (token) => is(token, ','));
  return runs.at(-1)?.length === 0 ? runs.slice(0, -1) : runs;
}

/** The arguments of the form `key = value`, with the language's sign between the two. */
export function keywordsOf(group: Group, sign: string): [key: string, value: Token[]][] {
  return argumentsOf(group).flatMap(([first, second, ...value]): [string, Token[]][] =>
    first?.kind === 'word' && is(second, sign) && value.length > 0 ? [[first.text, value]] : [],
  );
}

export interface CodeCall {
  readonly name: string;
  /** The word before its dot. */
  readonly owner: string | undefined;
  readonly brackets: Group;
}

/** Each word that round brackets follow, outside all other brackets. */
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

/** The tokens, and all those in their brackets. */
export function flatten(tokens: readonly Token[], all: Token[] = []): Token[] {
  for (const token of tokens) {
    all.push(token);
    if (token.kind === 'group') flatten(token.tokens, all);
  }
  return all;
}

/** What the string literals among the tokens say, at any depth. */
export function stringsIn(tokens: readonly Token[]): string[] {
  return flatten(tokens).flatMap((token) =>
    token.kind === 'string' ? (token.quoting.read(token.raw, token.text) ?? token.raw) : [],
  );
}
