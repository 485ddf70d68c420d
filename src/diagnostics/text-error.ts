/**
 * Thrown by code that works on a text without knowing its file: a parser, an editor or a template. The caller that
 * knows the file turns it into a Failure with a line and a column.
 */
export class TextError extends Error {
  constructor(
    readonly code: 'syntax' | 'too-deep' | 'edit-failed' | 'template',
    message: string,
    /** Where in the text the cause is, once that is known. */
    readonly offset?: number,
    /** What the user can do about it, if there is better advice than the usual one for this code. */
    readonly remedy?: string,
  ) {
    super(message);
  }
}
