import { TextError } from '../../diagnostics/text-error.js';

/** Says what is wrong with a template. `offset` is that of the tag, where the caller knows it. */
export function templateError(message: string, remedy?: string, offset?: number): TextError {
  return new TextError('template', message, offset, remedy);
}

/** Runs `work` for the tag at `offset`. An error keeps the offset of the innermost tag. */
export function atTag<Result>(offset: number | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof TextError) throw templateError(cause.message, cause.remedy, cause.offset ?? offset);
    // The engine throws a RangeError for a full stack, and for a text or list that is too long to hold.
    if (!(cause instanceof RangeError)) throw cause;
    const message = 'The template nests too deep, or makes too large a value.';
    throw templateError(message, 'Look for an endless macro.', offset);
  }
}
