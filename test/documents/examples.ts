import { describe, expect, test } from 'vitest';
import { TextError } from '../../src/diagnostics/text-error.js';
import type { Edit, Syntax } from '../../src/documents/document.js';
import type { Path, Value } from '../../src/documents/value.js';

/** Its name, the text before, what is asked, and the text after. */
export type Example = [string, string, Edit | Edit[], string];

/** `people.0.name` */
export function pathOf(dotted: string): Path {
  return dotted.split('.').map((step) => (/^\d+$/.test(step) ? Number(step) : step));
}

export function set(path: string, value: Value, keyOrder?: string): Edit {
  return { path: pathOf(path), value, keyOrder: keyOrder?.split(' ') };
}

export function remove(path: string): Edit {
  return { path: pathOf(path), value: undefined };
}

/** Each example is also tried with Windows line endings and without its final newline. */
export function testExamples(title: string, syntax: Syntax, examples: Example[]): void {
  describe(title, () => {
    test.each(examples)('%s', (_, before, edits, after) => {
      const edit = (text: string): string => syntax.parse(text).edit([edits].flat()).text;
      expect(edit(before)).toBe(after);
      if (!before.trim().includes('\n') || before.includes('\r') || !before.endsWith('\n')) return;
      expect(edit(before.replaceAll('\n', '\r\n'))).toBe(after.replaceAll('\n', '\r\n'));
      expect(edit(before.slice(0, -1))).toBe(after.slice(0, -1));
    });
  });
}

export function errorOf(action: () => unknown): TextError {
  try {
    action();
  } catch (cause) {
    if (cause instanceof TextError) return cause;
    throw cause;
  }
  throw new Error('A TextError was expected.');
}

/** Each text has a `‸` where the error must point. */
export function testSyntaxErrors(syntax: Syntax, examples: [string, string][]): void {
  test.each(examples)('%j is a syntax error', (marked, cause) => {
    const { code, message, offset } = errorOf(() => syntax.parse(marked.replace('‸', '')));
    expect({ code, message, offset }).toEqual({
      code: 'syntax',
      message: expect.stringContaining(cause),
      offset: marked.indexOf('‸'),
    });
  });
}

export function lines(count: number, line: (index: number) => string, joint = ''): string {
  return Array.from({ length: count }, (_, index) => line(index)).join(joint);
}
