import { fstatSync, readFileSync, statSync } from 'node:fs';
import { fail, messageOf } from '../diagnostics/diagnostic.js';
import { writeAll } from '../files/streams.js';

export interface Output {
  write(content: string | Uint8Array): void;
  /** The output goes to a terminal, so a person is probably watching. */
  readonly isTerminal: boolean;
  readonly hasColor: boolean;
  /** The width at which messages are wrapped. Only a terminal has one. */
  readonly columns?: number | undefined;
}

/** The streams that a command uses. Tests pass their own. */
export interface Terminal {
  /** The stream for results. */
  readonly out: Output;
  /** The stream for diagnostics and progress. */
  readonly err: Output;
  /** Whether a person can be asked. */
  isInteractive(): boolean;
  /** Whether the standard input is a keyboard, so that reading it waits for a person. */
  hasKeyboard(): boolean;
  /** Reads all of the standard input. */
  readInput(): Uint8Array;
}

export function processTerminal(): Terminal {
  return {
    out: output(1, () => process.stdout, failToPrint),
    // If writing to stderr fails, there is nowhere left to report that.
    err: output(
      2,
      () => process.stderr,
      () => undefined,
    ),
    isInteractive: (): boolean => Boolean(process.stdin.isTTY && process.stdout.isTTY),
    hasKeyboard: (): boolean => Boolean(process.stdin.isTTY),
    readInput: (): Uint8Array => readFileSync(0),
  };
}

function failToPrint(cause: unknown): never {
  return fail('write-failed', `The output cannot be printed: ${messageOf(cause)}.`, 'Check where stdout leads.');
}

/**
 * Writes directly to the descriptor, because Node's streams take milliseconds to set up. Only a Windows terminal needs
 * them.
 */
function output(descriptor: number, stream: () => NodeJS.WriteStream, onFailure: (cause: unknown) => void): Output {
  let known: boolean | undefined;
  const isTerminal = (): boolean => (known ??= mayBeTerminal(descriptor) && Boolean(stream().isTTY));
  return {
    write(content: string | Uint8Array): void {
      if (content.length === 0) return;
      try {
        if (process.platform === 'win32' && isTerminal()) stream().write(content);
        else writeAll(descriptor, Buffer.from(content));
      } catch (cause) {
        onFailure(cause);
      }
    },
    get isTerminal(): boolean {
      return isTerminal();
    },
    get hasColor(): boolean {
      return isTerminal() && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
    },
    get columns(): number | undefined {
      // A terminal that does not know its size says 0.
      return (isTerminal() && stream().columns) || undefined;
    },
  };
}

function mayBeTerminal(descriptor: number): boolean {
  const stats = fstatSync(descriptor);
  return stats.isCharacterDevice() && stats.rdev !== statSync('/dev/null', { throwIfNoEntry: false })?.rdev;
}
