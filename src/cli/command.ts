import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Terminal } from './terminal.js';

export interface Flag {
  readonly name: string;
  readonly short?: string;
  /** What help calls its value. Without one, the flag is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  /** The command's further arguments are values of this flag too, so that a shell's glob can follow it. */
  readonly takesMany?: boolean;
  readonly help: string;
  /** The heading under which help lists it, if not the usual one. */
  readonly group?: string;
}

export interface Command {
  /** One or two words. */
  readonly name: string;
  readonly summary: string;
  /** What help calls its arguments. All are required. */
  readonly operands?: readonly string[];
  /** A hook has none, so they are made on use. */
  flags(): readonly Flag[];
  /** Whether it writes to the project, unless it is told to check or preview. `output` means with --output-file. */
  readonly writes?: 'always' | 'output';
  run(call: Call): number | Promise<number>;
}

/** A command as the user has called it. Running it gives the exit status. */
export interface Call {
  readonly cwd: string;
  readonly terminal: Terminal;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** It may write to the project, and so finishes what a killed run has left. */
  readonly writes: boolean;
  /** Warnings about earlier runs that are yet to be printed. They join the command's report, if it has one. */
  readonly runWarnings: Diagnostic[];
  readonly operands: readonly string[];
  /** By long name, the value of each use of a flag. For a switch that is an empty text. */
  readonly flags: ReadonlyMap<string, readonly string[]>;
}

export const EXIT = { done: 0, outOfSync: 1, error: 2 } as const;

/** The value of a flag. If it is given twice, the last one counts. */
export function flagValue({ flags }: Pick<Call, 'flags'>, name: string): string | undefined {
  return flags.get(name)?.at(-1);
}
