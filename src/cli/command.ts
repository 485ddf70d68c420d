import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Terminal } from './terminal.js';

export interface Flag {
  readonly name: string;
  readonly short?: string;
  /** The name of its value in the help, such as `FILE`. A flag without a value is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** The remaining arguments of the command are values of this flag too, so that a shell glob can follow it. */
  readonly takesMany?: boolean;
  readonly help: string;
  /** The page that lists the flag, as in `somesy help targets`, if that is not the page of its command. */
  readonly topic?: string;
}

export interface Command {
  /** The name has one or two words, such as `init config`. */
  readonly name: string;
  readonly summary: string;
  /** The sentences that follow the summary in the command's own help. */
  readonly about?: string;
  /** The command lines with which the help ends, each under its purpose. The tests run them. */
  readonly examples: Readonly<Record<string, string>>;
  /** The names that the help shows for the arguments. An argument in brackets, such as `[NAME]`, is optional. */
  readonly operands?: readonly string[];
  /** What the shell offers for the argument that follows the `earlier` ones. */
  choices?(earlier: readonly string[]): readonly string[] | 'files';
  readonly flags: readonly Flag[];
  /** When the command writes to the project, unless it checks or previews. `output` means only with --output-file. */
  readonly writes?: 'always' | 'output';
  run(call: Call): number | Promise<number>;
}

/** A command as the user has called it. */
export interface Call {
  readonly cwd: string;
  readonly terminal: Terminal;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The command may write to the project, so it also finishes the work of a killed run. */
  readonly writes: boolean;
  /** Warnings about earlier runs that are not printed yet. They become a part of the report, if the command has one. */
  readonly runWarnings: Diagnostic[];
  readonly operands: readonly string[];
  /** For each flag by its long name, the value of each use. The value of a switch is an empty text. */
  readonly flags: ReadonlyMap<string, readonly string[]>;
}

export const EXIT = { done: 0, outOfSync: 1, error: 2 } as const;

export const SHELLS = ['bash', 'zsh', 'fish', 'powershell'] as const;

/** The value of a flag. If it is given twice, the last one counts. */
export function flagValue({ flags }: Pick<Call, 'flags'>, name: string): string | undefined {
  return flags.get(name)?.at(-1);
}

/** The words that make a command's name of the `earlier` ones, such as `add` and `remove` after `people`. */
export function nextWordsOf(
  commands: readonly Command[],
  earlier: readonly string[],
): { word: string; summary: string }[] {
  return commands.flatMap(({ name, summary }) => {
    const word = name.slice(name.lastIndexOf(' ') + 1);
    return [...earlier, word].join(' ') === name ? { word, summary } : [];
  });
}
