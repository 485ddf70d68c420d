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
  /** The heading under which the help lists the flag, if that is not the usual one. */
  readonly group?: string;
}

export interface Command {
  /** The name has one or two words, such as `init config`. */
  readonly name: string;
  readonly summary: string;
  /** The names that the help shows for the arguments. An argument in brackets, such as `[NAME]`, is optional. */
  readonly operands?: readonly string[];
  /** This is a function, so that the flags are only made when they are needed. A hook usually passes none. */
  flags(): readonly Flag[];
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

/** The value of a flag. If it is given twice, the last one counts. */
export function flagValue({ flags }: Pick<Call, 'flags'>, name: string): string | undefined {
  return flags.get(name)?.at(-1);
}
