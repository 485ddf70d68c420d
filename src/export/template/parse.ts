import type * as Jinja from '@huggingface/jinja';
import { messageOf } from '../../diagnostics/diagnostic.js';
import type { TextError } from '../../diagnostics/text-error.js';
import { templateError } from './errors.js';
import type { Block } from './nodes.js';
import { cutAtTags, type Piece } from './scan.js';

type Token = ReturnType<typeof Jinja.tokenize>[number];

/** A sync needs the parser only for the block `authors`, and cannot wait for an `import()`. */
function jinja(): typeof Jinja {
  return require('@huggingface/jinja');
}

const BLOCKS = ['if', 'for', 'set', 'macro', 'call', 'filter'];
const TAGS = [...BLOCKS, ...BLOCKS.map((name) => `end${name}`), 'elif', 'else'];

export function parseTemplate(source: string): Block {
  const pieces = cutAtTags(source);
  checkNesting(pieces);
  const located = pieces.flatMap((piece) => tokensOf(piece).map((token) => ({ token, offset: piece.offset })));
  // The errors of the parser have no position. But the last token that it has read is in the faulty tag.
  let lastRead = 0;
  const tokens = new Proxy(
    located.map(({ token }) => token),
    {
      get(target: Token[], key: string | symbol): unknown {
        if (typeof key === 'string' && /^\d/.test(key)) lastRead = Number(key);
        return Reflect.get(target, key);
      },
    },
  );
  try {
    const block: readonly { type: string }[] = jinja().parse(tokens).body;
    return block as Block;
  } catch (cause) {
    throw parseError(cause, (located[lastRead] ?? located.at(-1))?.offset);
  }
}

/** The parser would find these mistakes too, but it would name neither the tag nor what is missing. */
function checkNesting(pieces: readonly Piece[]): void {
  const open: { name: string; offset: number }[] = [];
  for (const { kind, content, offset } of pieces) {
    if (kind !== 'statement') continue;
    const name = /\w+/.exec(content)?.[0] ?? '';
    if (!TAGS.includes(name)) {
      const remedy = `The tags are ${BLOCKS.join(', ')} and raw. A template cannot read other files.`;
      throw templateError(`There is no tag \`${name}\`.`, remedy, offset);
    }
    if (BLOCKS.includes(name) && !(name === 'set' && content.includes('='))) open.push({ name, offset });
    if (!name.startsWith('end')) continue;
    const innermost = open.pop()?.name;
    if (name === `end${innermost}`) continue;
    const remedy = innermost ? `Close the \`${innermost}\` first.` : 'Remove it.';
    throw templateError(`This \`${name}\` closes no \`${name.slice('end'.length)}\`.`, remedy, offset);
  }
  const last = open.pop();
  if (last) throw templateError(`This \`${last.name}\` is not closed.`, `Add \`{% end${last.name} %}\`.`, last.offset);
}

function tokensOf({ kind, content, offset }: Piece): Token[] {
  if (kind === 'text') return [{ type: 'Text', value: content }];
  // In Python, a backslash that does not start an escape stands for itself.
  const code = content.replace(/\\(.)/gs, (pair, next: string) => (/[ntrbfvxu'"\\]/.test(next) ? pair : `\\${pair}`));
  try {
    const tokens = jinja().tokenize(kind === 'statement' ? `{% ${code} %}` : `{{ ${code} }}`, {});
    return [{ type: 'Comment', value: String(offset) }, ...testsAsFilters(tokens)];
  } catch (cause) {
    throw parseError(cause, offset);
  }
}

/** The parser allows no arguments to a test, so `is not divisibleby 3` becomes a filter named `is not divisibleby`. */
function testsAsFilters(tokens: Token[]): Token[] {
  const isWord = (index: number, word: string): boolean =>
    tokens[index]?.type === 'Identifier' && tokens[index].value === word;
  const start = tokens.findIndex((_, index) => isWord(index, 'is'));
  const nameAt = start + (isWord(start + 1, 'not') ? 2 : 1);
  if (start < 0 || tokens[nameAt]?.type !== 'Identifier') return tokens;
  const words = tokens.slice(start, nameAt + 1).map(({ value }) => value);
  const rest = tokens.slice(nameAt + 1);
  const [next] = rest;
  if (next && (next.type.endsWith('Literal') || /^(?:true|false|none)$/i.test(next.value))) {
    rest.splice(0, 1, { type: 'OpenParen', value: '(' }, next, { type: 'CloseParen', value: ')' });
  }
  const filter: Token[] = [
    { type: 'Pipe', value: '|' },
    { type: 'Identifier', value: words.join(' ') },
  ];
  return [...tokens.slice(0, start), ...filter, ...testsAsFilters(rest)];
}

function parseError(cause: unknown, offset: number | undefined): TextError {
  // The parser throws a TypeError if it runs out of tokens, and adds its own jargon to some messages.
  const detail =
    cause instanceof TypeError
      ? 'it ends too early'
      : messageOf(cause)
          .replace(/^Parser Error: |(?:, got \$|\. \w+ !==).*/g, '')
          .replace(/token: Close(?:Statement|Expression)/, 'end of the tag');
  return templateError(
    `The tag cannot be parsed: ${detail.charAt(0).toLowerCase()}${detail.slice(1)}.`,
    undefined,
    offset,
  );
}
