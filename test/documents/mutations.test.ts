import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextError } from '../../src/diagnostics/text-error.js';
import { casesOf } from './generate/cases.js';
import { languages } from './generate/languages.js';
import { settings } from './generate/settings.js';
import { names, syntaxes } from './syntaxes.js';

const piece = fc.constantFrom(
  '',
  ...' \n\r\t"\'\\#:,-[]{}&*!|>?=<./\0\ufeff😀',
  '- ',
  '? ',
  '---\n',
  '<!--',
  '<<<<<<< HEAD\n',
);
const mutation = fc.record({ at: fc.noBias(fc.nat(9999)), length: fc.nat(3), piece });

test.each(names)('damaged %s gives a result, or a TextError that points into the text', (name) => {
  const mutations = fc.array(mutation, { minLength: 1, maxLength: 3 });
  const property = fc.property(casesOf(languages[name]), mutations, ({ page, changes }, damage) => {
    const text = damage.reduce((old, { at, length, piece }) => {
      const start = at % (old.length + 1);
      return old.slice(0, start) + piece + old.slice(start + length);
    }, page.text);
    try {
      syntaxes[name].parse(text).edit(changes);
    } catch (cause) {
      if (!(cause instanceof TextError)) throw cause;
      expect(cause.offset).toBeGreaterThanOrEqual(0);
      expect(cause.offset).toBeLessThanOrEqual(text.length);
      // That is how a crash in a parser is worded.
      expect(cause.message).not.toContain('cannot be read as');
    }
  });
  fc.assert(property, settings);
});
