import { TextError } from '../diagnostics/text-error.js';

export const MAX_DEPTH = 200;

/** `depth` is the number of lists and tables that are open at `offset`, including the outermost. */
export function checkDepth(depth: number, offset: number): void {
  if (depth > MAX_DEPTH) {
    throw new TextError('too-deep', `The data is nested more than ${MAX_DEPTH} levels deep.`, offset);
  }
}

export function syntaxError(cause: string, offset: number, remedy?: string): TextError {
  return new TextError('syntax', cause.endsWith('.') ? cause : `${cause}.`, offset, remedy);
}

/** Gives up on an edit. The document adds the position to the error. */
export function refuse(cause: string): never {
  throw new TextError('edit-failed', cause);
}
