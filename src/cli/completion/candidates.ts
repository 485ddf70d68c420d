import { type Flag, nextWordsOf } from '../command.js';
import { COMMANDS } from '../commands/all.js';
import { GLOBAL_FLAGS } from '../flags.js';
import { parse } from '../parse.js';

/** This answer tells the shell to complete a file name by itself. */
const FILES = ':files';

/**
 * Answers `somesy __complete WORD...`, whose last word is the one that is being typed. Each line is a word that can
 * stand there, and after a tab its description. Saved scripts of earlier releases rely on this form.
 */
export function candidatesFor(words: readonly string[]): string[] {
  const typed = words.at(-1)?.trim() ?? '';
  // bash passes the `=` of `--format=json` as a word of its own.
  const earlier = words.slice(0, -1).filter((word) => word !== '=');
  const all = allCandidates(earlier, typed);
  return all === 'files' ? [FILES] : all.filter((line) => line.startsWith(typed));
}

function allCandidates(earlier: readonly string[], typed: string): readonly string[] | 'files' {
  const { command, operands, flags: given } = parse(earlier);
  const flags = [...(command?.flags ?? []), ...GLOBAL_FLAGS];
  const flagWithValue = (word: string | undefined): Flag | undefined =>
    flags.find(({ name, short, value }) => value && (word === `--${name}` || word === `-${short}`));

  const waiting = flagWithValue(earlier.at(-1));
  if (waiting) return valuesOf(waiting, '');
  const joined = flagWithValue(/^(--[\w-]+)=/.exec(typed)?.[1]);
  if (joined) return valuesOf(joined, `--${joined.name}=`);
  if (typed.startsWith('-')) return flags.map(({ name, help }) => `--${name}\t${help}`);
  if (flags.some(({ name, takesMany }) => takesMany && given.has(name))) return 'files';

  const choices = command?.choices?.(operands) ?? [];
  if (choices === 'files') return choices;
  const soFar = [...(command?.name.split(' ') ?? []), ...operands];
  const commands = nextWordsOf(COMMANDS, soFar).map(({ word, summary }) => `${word}\t${summary}`);
  return [...commands, ...choices];
}

function valuesOf({ value, choices = [] }: Flag, prefix: string): readonly string[] | 'files' {
  return value === 'FILE' || value === 'FOLDER' ? 'files' : choices.map((choice) => prefix + choice);
}
