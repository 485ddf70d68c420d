// What it takes to read more than one current SPDX id, which is all that most projects have.

import parseSpdx from 'spdx-expression-parse';

export type Tree = ReturnType<typeof parseSpdx>;

/** The words of an expression, other than the current ids. */
export function otherWords(): string[] {
  const deprecated: string[] = require('spdx-license-ids/deprecated.json');
  const exceptions: string[] = require('spdx-exceptions');
  return [...deprecated, ...exceptions, 'AND', 'OR', 'WITH'];
}

export function parseExpression(license: string): Tree | undefined {
  try {
    return parseSpdx(license);
  } catch {
    // The parser has no error type of its own, and throws only to say that this is no expression.
    return undefined;
  }
}
