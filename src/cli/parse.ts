import { parseArgs } from 'node:util';
import { fail } from '../diagnostics/diagnostic.js';
import { suggest } from '../diagnostics/suggest.js';
import { quote } from '../model/text.js';
import type { Call, Command, Flag } from './command.js';
import { COMMANDS } from './commands/all.js';
import { GLOBAL_FLAGS } from './flags.js';

export interface Parsed extends Pick<Call, 'operands' | 'flags' | 'writes'> {
  readonly command: Command | undefined;
  /**
   * Throws if the arguments are wrong. This is a separate step, so that the error can have the format that they ask
   * for.
   */
  validate(): void;
}

type Token = NonNullable<ReturnType<typeof parseArgs>['tokens']>[number];

function tokenise(args: readonly string[], flags: readonly Flag[]): Token[] {
  const options = flags.map(({ name, short, value }) => [
    name,
    { type: value ? 'string' : 'boolean', ...(short && { short }) },
  ]);
  return parseArgs({ args: [...args], options: Object.fromEntries(options), strict: false, tokens: true }).tokens;
}

function wordsOf(tokens: readonly Token[]): string[] {
  return tokens.flatMap((token) => (token.kind === 'positional' ? token.value : []));
}

const EVERY_FLAG = [...new Set(COMMANDS.flatMap(({ flags }) => flags))];

/** The arguments that are not flags. The first one or two of them name the command. */
function commandWordsIn(args: readonly string[]): string[] {
  // A short flag means the same in every command, so the command can be found before its flags are known.
  const withValues = EVERY_FLAG.filter(({ value }) => value);
  return wordsOf(tokenise(args, withValues));
}

/** `ignoresFiles` is for a pre-commit hook with its own `files` pattern, which gets the matching files as arguments. */
export function parse(typed: readonly string[], { ignoresFiles = false } = {}): Parsed {
  // The id of a target has `_`, so a flag may be written with `_` instead of `-`.
  const end = typed.includes('--') ? typed.indexOf('--') : typed.length;
  const args = typed.map((arg, index) =>
    index < end ? arg.replace(/^--[\w-]+/, (name) => name.replaceAll('_', '-')) : arg,
  );
  const words = commandWordsIn(args);
  const command =
    COMMANDS.find(({ name }) => name === words.slice(0, 2).join(' ')) ?? COMMANDS.find(({ name }) => name === words[0]);
  const known = [...(command?.flags ?? []), ...GLOBAL_FLAGS];
  const tokens = tokenise(args, command ? known : [...EVERY_FLAG, ...GLOBAL_FLAGS]);

  const flags = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const earlier = flags.get(token.name) ?? [];
    // Deleting first keeps the map in the order in which the flags were last used.
    flags.delete(token.name);
    flags.set(token.name, [...earlier, token.value ?? '']);
  }
  const operands = wordsOf(tokens).slice(command?.name.split(' ').length);
  const list = known.find(({ name, takesMany }) => takesMany && flags.has(name));
  if (list) flags.get(list.name)?.push(...operands.splice(0));
  if (ignoresFiles && command && !command.operands) operands.splice(0);

  function validate(): void {
    if (!command && words[0] !== undefined) {
      const names = [...COMMANDS.map(({ name }) => name), '--help', '--version'];
      const remedy = suggest(words[0], names, 'See `somesy help`.', (meant) => `\`somesy ${meant}\``);
      fail('usage', `There is no command ${quote(words[0])}.`, remedy);
    }
    for (const token of tokens) if (token.kind === 'option') checkFlag(token, known);
    if (command && !flags.has('help') && !flags.has('version')) checkOperands(command, operands);
  }
  return { command, operands, flags, writes: mayWrite(command, flags), validate };
}

function mayWrite(command: Command | undefined, flags: Call['flags']): boolean {
  if (flags.has('dry-run') || flags.has('check')) return false;
  return command?.writes === 'always' || (command?.writes === 'output' && flags.has('output-file'));
}

function checkFlag(
  { name, rawName, value, inlineValue }: Extract<Token, { kind: 'option' }>,
  known: readonly Flag[],
): void {
  const flag = known.find(
    (candidate) => candidate.name === name && (rawName.startsWith('--') || rawName === `-${candidate.short}`),
  );
  if (!flag) {
    const names = known.map((candidate) => candidate.name);
    fail(
      'usage',
      `The flag ${rawName} is unknown here.`,
      suggest(name, names, 'See --help.', (meant) => `--${meant}`),
    );
  }
  if (!flag.value && value !== undefined) fail('usage', `${rawName} takes no value.`, `Write just ${rawName}.`);
  if (flag.value && (!value || (!inlineValue && /^-./.test(value)))) {
    fail('usage', `${rawName} needs a value.`, `Write ${rawName} ${flag.value}.`);
  }
  if (flag.choices && !flag.choices.includes(value ?? '')) {
    fail('usage', `${rawName} cannot be ${quote(value ?? '')}.`, `Choose from ${flag.choices.join(', ')}.`);
  }
}

function checkOperands({ name, operands: wanted = [] }: Command, operands: readonly string[]): void {
  const required = wanted.filter((operand) => !operand.startsWith('['));
  if (operands.length >= required.length && operands.length <= wanted.length) return;
  const surplus = operands[wanted.length];
  const message =
    surplus === undefined
      ? `${wanted[operands.length]} is missing.`
      : `The argument ${quote(surplus)} is one too many.`;
  const quoting = surplus !== undefined && wanted.length > 0 ? ' Put quotes around a value that has spaces.' : '';
  fail('usage', message, `Write \`somesy ${[name, ...wanted].join(' ')}\`.${quoting}`);
}
