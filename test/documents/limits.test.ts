import { describe, expect, test } from 'vitest';
import { errorOf, lines, set } from './examples.js';
import { type Name, syntaxes } from './syntaxes.js';

// No test here looks at a clock. growth.test.ts counts how the work grows.

const nestings: [Name, string, (depth: number) => string][] = [
  ['json', 'lists', (depth) => '['.repeat(depth) + ']'.repeat(depth)],
  ['json', 'tables', (depth) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`],
  ['toml', 'arrays', (depth) => `a = ${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}`],
  ['toml', 'inline tables', (depth) => `a = ${'{a = '.repeat(depth - 1)}1${'}'.repeat(depth - 1)}`],
  ['toml', 'dotted keys', (depth) => `${'a.'.repeat(depth - 1)}a = 1`],
  ['toml', 'headers', (depth) => `[${'a.'.repeat(depth - 2)}a]`],
  ['yaml', 'flow lists', (depth) => '['.repeat(depth) + ']'.repeat(depth)],
  ['yaml', 'flow tables', (depth) => `${'{a: '.repeat(depth)}x${'}'.repeat(depth)}`],
  ['yaml', 'dashes', (depth) => `${'- '.repeat(depth)}x`],
  ['yaml', 'explicit keys', (depth) => `${'? '.repeat(depth)}x`],
  ['yaml', 'indented keys', (depth) => lines(Math.min(depth, 3000), (index) => `${' '.repeat(index)}a:\n`)],
  ['xml', 'elements', (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth)],
];

describe.each(nestings)('%s %s', (name, _, nest) => {
  test('200 levels are read', () => {
    expect(syntaxes[name].parse(nest(200)).data).not.toEqual({});
  });

  test.each([201, 2_500_000])('%i levels are refused', (depth) => {
    expect(errorOf(() => syntaxes[name].parse(nest(depth))).code).toBe('too-deep');
  });
});

test.each([
  ['json', `${'{"a":'.repeat(200)}"x"${'}'.repeat(200)}`],
  ['toml', `${'a.'.repeat(199)}a = "x"`],
  ['yaml', `${'{a: '.repeat(200)}x${'}'.repeat(200)}`],
  ['xml', `${'<a>'.repeat(200)}x${'</a>'.repeat(200)}`],
] as const)('%s is edited at the deepest level', (name, text) => {
  const edit = { path: Array(200).fill('a'), value: 'z' };
  expect(syntaxes[name].parse(text).edit([edit]).text).toBe(text.replace('x', 'z'));
});

const texts: [Name, string, string, string][] = [
  ['json', 'a string', '{"p": {"a": "%", "b": "old"}}', 'word '],
  ['toml', 'a string', 'p.a = "%"\np.b = "old"', 'word '],
  ['toml', 'a string with escapes', 'p.a = "%"\np.b = "old"', 'ab\\"'],
  ['toml', 'a string with quotes', 'p.a = """%"""\np.b = "old"', 'a "b"\n'],
  ['toml', 'blank lines', 'p.a = 1%\np.b = "old"', '    \n'],
  ['yaml', 'a plain text', 'p:\n  a: %x\n  b: old', 'word '],
  ['yaml', 'spaces', 'p:\n  a: x%x\n  b: old', ' '],
  ['xml', 'CDATA', '<p><a><![CDATA[%]]></a><b>old</b></p>', 'word '],
  ['xml', 'spaces', '<p><a%/><b>old</b></p>', ' '],
  ['ini', 'spaces', '[p]\na = x%x\nb = old', ' '],
];

test.each(texts)('%s is edited around 12 MB of %s', (name, _, form, piece) => {
  const text = form.replace('%', piece.repeat(12_000_000 / piece.length));
  const { data } = syntaxes[name].parse(text).edit([set('p.a', 'new'), set('p.c', 'more')]);
  expect(data).toEqual({ p: { a: 'new', b: 'old', c: 'more' } });
});

test('aliases are not expanded', () => {
  const text = `k0: &k0 [x]\n${lines(60, (index) => `k${index + 1}: &k${index + 1} [*k${index}, *k${index}]\n`)}`;
  expect(syntaxes.yaml.parse(text).edit([set('a', 'z')]).text).toBe(`${text}a: z\n`);
});

test.each<[Name, string]>([
  ['yaml', ']'],
  ['xml', '<!--'],
  ['xml', '<?'],
])('%s stops at the first of a million %s', (name, piece) => {
  expect(errorOf(() => syntaxes[name].parse(piece.repeat(1_000_000))).code).toBe('syntax');
});
