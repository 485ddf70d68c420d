import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TextError } from '../../../src/diagnostics/text-error.js';
import { refusalOf } from '../../../src/documents/code/syntax.js';
import { valueAt } from '../../../src/documents/value.js';
import { settings } from '../generate/settings.js';
import { READERS } from './readers.js';

const PIECES = [
  ...' \n\r\t"\'\\#$@%;:,=/*()[]{}.\0\u2028é😀',
  'O',
  'ld',
  'a',
  '1',
  "'''",
  '"""',
  ']]',
  '${a}',
  '\\u',
  'dnl',
];
const texts = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join(''));

describe.each(Object.entries(READERS))('%s', (name, { syntax, path, statements, literals, decoys }) => {
  const lines = fc.array(fc.constantFrom(...decoys), { maxLength: 3 });
  const pages = fc
    .tuple(lines, fc.constantFrom(...statements), fc.constantFrom(...literals), lines, fc.constantFrom('\n', '\r\n'))
    .map(([above, statement, literal, below, eol]) => {
      const [head, tail] = statement.split('%');
      const parts = [[...above, head].join('\n'), literal, [tail, ...below].join('\n')];
      const [before, old, after] = parts.map((part) => part.replaceAll('\n', eol));
      return { before, after, text: before + old + after };
    });

  test('any text reads back, and only its literal changes', () => {
    let written = 0;
    const property = fc.property(pages, texts, ({ before, after, text }, value) => {
      const document = syntax.parse(text);
      expect(valueAt(document.data, path)).toBe('Old');
      const refusal = refusalOf(document.data, { path, value });
      if (refusal !== undefined) {
        // Only these two have texts that they cannot spell.
        expect(name === 'm4' || (name === 'cmake' && /[\0\u2028]/.test(value)), refusal).toBe(true);
        return;
      }
      const edited = document.edit([{ path, value }]).text;
      expect(valueAt(syntax.parse(edited).data, path)).toBe(value);
      expect([edited.slice(0, before.length), edited.slice(edited.length - after.length)]).toEqual([before, after]);
      written++;
    });
    fc.assert(property, settings);
    expect(written).toBeGreaterThan(0);
  });

  test('a damaged file gives a result, or a TextError that points into the text', () => {
    const mutation = fc.record({
      at: fc.noBias(fc.nat(9999)),
      length: fc.nat(3),
      piece: fc.constantFrom('', ...PIECES),
    });
    const property = fc.property(
      pages,
      fc.array(mutation, { minLength: 1, maxLength: 3 }),
      texts,
      (page, damage, value) => {
        const text = damage.reduce((old, { at, length, piece }) => {
          const start = at % (old.length + 1);
          return old.slice(0, start) + piece + old.slice(start + length);
        }, page.text);
        const document = syntax.parse(text);
        try {
          document.edit([{ path, value }]);
        } catch (cause) {
          if (!(cause instanceof TextError)) throw cause;
          expect(cause.offset).toBeLessThanOrEqual(text.length);
          // That is how a crash in a reader is worded.
          expect(cause.message).not.toContain('cannot be read as');
        }
      },
    );
    fc.assert(property, settings);
  });
});
