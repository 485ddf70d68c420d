import type { ErrorCode, WarningCode } from './codes.js';

/** A file, or a position in one. Lines and columns count from 1. */
export interface Place {
  /** The path is relative to the working folder, and has forward slashes. */
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** The text of the line. */
  readonly excerpt?: string;
}

export interface Diagnostic extends Place {
  readonly code: string;
  readonly severity: 'error' | 'warning';
  /** A sentence that says what is wrong. */
  readonly message: string;
  /** What the user can do about it. */
  readonly remedy: string;
}

export function error(code: ErrorCode, message: string, remedy: string, place: Place = {}): Diagnostic {
  return { code, severity: 'error', message, remedy, ...place };
}

export function warning(code: WarningCode, message: string, remedy: string, place: Place = {}): Diagnostic {
  return { code, severity: 'warning', message, remedy, ...place };
}

export function errorsIn(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** Ends a piece of work for reasons that the user can mend. Any other exception is a fault of somesy. */
export class Failure extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ message }) => message).join('\n'));
  }
}

export function fail(code: ErrorCode, message: string, remedy: string, place?: Place): never {
  throw new Failure([error(code, message, remedy, place)]);
}

/** Runs `work` and, if it fails, adds the reasons to `diagnostics`, so that one run can report every problem. */
export function attempt<Result>(diagnostics: Diagnostic[], work: () => Result): Result | undefined {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof Failure)) throw cause;
    for (const diagnostic of cause.diagnostics) diagnostics.push(diagnostic);
    return undefined;
  }
}

export function messageOf(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}
