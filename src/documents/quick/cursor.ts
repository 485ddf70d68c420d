import { TextError } from '../../diagnostics/text-error.js';

/** Thrown at anything but the usual ways to write a syntax, and so at every fault. */
export const UNUSUAL = new TextError('syntax', 'The full parser has to read this.', 0);

/** A place in a text that only moves forward. All patterns are sticky. */
export class Cursor {
  at = 0;

  constructor(readonly text: string) {}

  /** Steps over `pattern` if it follows, and gives its groups. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** Steps over `pattern` if it follows. */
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

  /** Steps over spaces, and over `token` if that follows. */
  eat(token: string): boolean {
    this.skipSpaces();
    const isThere = this.text.startsWith(token, this.at);
    if (isThere) this.at += token.length;
    return isThere;
  }
}
