import { describe, expect, test } from 'vitest';
import { Computed } from '../../../src/documents/code/syntax.js';
import { valueAt } from '../../../src/documents/value.js';
import { errorOf } from '../examples.js';
import { READERS } from './readers.js';

// No test here looks at a clock. The inputs are so large that quadratic work would not finish.

describe.each(Object.entries(READERS))(
  '%s',
  (name, { syntax, path, statements: [statement], literals, decoys, chain }) => {
    const page = statement.replace('%', literals[0]);
    const edited = (text) => valueAt(syntax.parse(text).edit([{ path, value: 'New' }]).data, path);

    test('a literal of 12 MB is replaced', () => {
      expect(edited(page.replace('Old', 'word'.repeat(3_000_000)))).toBe('New');
    });

    test('an edit is made behind 20,000 statements', () => {
      expect(edited(`${decoys.join('\n')}\n`.repeat(20_000 / decoys.length) + page)).toBe('New');
    });

    if (name === 'properties') return;
    test.each([201, 2_500_000])('%i levels of brackets are refused', (depth) => {
      expect(errorOf(() => syntax.parse(`${'('.repeat(depth) + ')'.repeat(depth)}\n${page}`)).code).toBe('too-deep');
    });

    if (!chain) return;
    test.each([45, 5000])('%i variables that each double the last are not expanded', (count) => {
      const [link, use] = chain;
      const links = Array.from({ length: count }, (_, index) =>
        link.replace('%', `v${index + 1}`).replaceAll('&', `v${index}`),
      );
      const first = link.replace('%', 'v0').replace(/"\$.*"|& \+ &|&\.&/, name === 'm4' ? 'x' : '"x"');
      const value = valueAt(syntax.parse([first, ...links, use.replace('%', `v${count}`)].join('\n')).data, path);
      expect(value).toBeInstanceOf(Computed);
      expect(value.term.value).toBeUndefined();
    });
  },
);
