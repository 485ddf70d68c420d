/** Whether `cause` is an error of the operating system with one of these codes. */
export function hasCode(cause: unknown, ...codes: readonly string[]): boolean {
  return cause instanceof Error && 'code' in cause && codes.some((code) => code === cause.code);
}

export function isMissing(cause: unknown): boolean {
  // With ENOTDIR, a file stands where the path has a folder.
  return hasCode(cause, 'ENOENT', 'ENOTDIR');
}
