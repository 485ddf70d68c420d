import { type Stats, statSync } from 'node:fs';

/** Whether `cause` is an error of the operating system with one of these codes. */
export function hasCode(cause: unknown, ...codes: readonly string[]): boolean {
  return cause instanceof Error && 'code' in cause && codes.some((code) => code === cause.code);
}

export function isMissing(cause: unknown): boolean {
  // ENOTDIR means that a part of the path is a file instead of a folder.
  return hasCode(cause, 'ENOENT', 'ENOTDIR');
}

/** The result of `work`, or `undefined` if its file is missing. */
export function ifPresent<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (cause) {
    if (isMissing(cause)) return undefined;
    throw cause;
  }
}

export function statIfPresent(path: string): Stats | undefined {
  return ifPresent(() => statSync(path, { throwIfNoEntry: false }));
}
