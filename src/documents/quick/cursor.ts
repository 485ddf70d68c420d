import { TextError } from '../../diagnostics/text-error.js';

/** A quick reader throws this at anything that is not written in a usual way. That includes every syntax error. */
export const UNUSUAL = new TextError('syntax', 'The full parser has to read this.', 0);

/** A position in a text that only moves forward. All patterns need the sticky flag `y`. */
export class Cursor {
  at = 0;

  constructor(readonly text: string) {}

  /** Moves past `pattern` if it matches here, and returns the match. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** Moves past `pattern` if it matches here. */
  skip(pattern: RegExp): boolean {
    const isThere = this.sees(pattern);
    if (isThere) this.at = pattern.lastIndex;
    return isThere;
  }

  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  skipSpaces(): void {
    while (this.text[this.at] === ' ' || this.text[this.at] === '\t') this.at++;
  }

  /** Moves past spaces, and then past `token` if that comes next. */
  eat(token: string): boolean {
    this.skipSpaces();
    const isThere = this.text.startsWith(token, this.at);
    if (isThere) this.at += token.length;
    return isThere;
  }
}
