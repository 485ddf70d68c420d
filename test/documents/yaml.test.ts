import { expect, test } from 'vitest';
import { Indirect, Literal } from '../../src/documents/value.js';
import { yaml } from '../../src/documents/yaml/syntax.js';
import { errorOf, remove, set, testExamples, testSyntaxErrors } from './examples.js';

testExamples('values', yaml, [
  ['spacing and comment stay', 'a:   x  # why\nb: z\n', set('a', 'w'), 'a:   w  # why\nb: z\n'],
  ['quotes stay', "a: 'x'\n", set('a', "it's"), "a: 'it''s'\n"],
  ['needed quotes are like the others', "a: x\nb: '1'\n", set('a', 'no'), "a: 'no'\nb: '1'\n"],
  ['a missing value', 'a: # why\nb: z\n', set('a', 'x'), 'a: x # why\nb: z\n'],
  ['a value on the next line', 'a:\n  one\n  two\nb: z\n', set('a', 'x'), 'a:\n  x\nb: z\n'],
  ['a text becomes a list', 'a: x # why\nb: z\n', set('a', ['x', 'w']), 'a: # why\n  - x\n  - w\nb: z\n'],
  ['a list becomes a text', 'a: # why\n- x\n- w\nb: z\n', set('a', 'x'), 'a: x # why\nb: z\n'],
  ['no blank line is left of a block', 'a:\n\n  - x\nb: z\n', set('a', 'x'), 'a: x\nb: z\n'],
  ['in braces', 'a: {b: x, c}\n', [set('a.b', 'x, w'), set('a.c', 'z')], 'a: {b: "x, w", c: z}\n'],
  ['next to an omitted key', 'a:\n:\n  - z\n', set('a', ['w']), 'a:\n  - w\n:\n  - z\n'],
  ['an alias gives way to a text', 'a: &v x\nb: *v # why\n', set('b', 'z'), 'a: &v x\nb: z # why\n'],
  [
    'an alias gives way to a list',
    'a: &v\n  - k: x\nb:\n  c: *v\n',
    [set('a.0.k', 'z'), set('b.c', [{ k: 'x' }])],
    'a: &v\n  - k: z\nb:\n  c:\n    - k: x\n',
  ],
  [
    'an alias gives way to a table',
    'a: &v x\nb:\n- *v\n',
    set('b.0', { c: 'x', d: 'z' }),
    'a: &v x\nb:\n- c: x\n  d: z\n',
  ],
  ['an alias in brackets', 'a: &v x\nb: [*v, w]\n', set('b.0', { c: 'x' }), 'a: &v x\nb: [{c: x}, w]\n'],
  ['behind an explicit key', '? a\n: x\n', set('a', 'w'), '? a\n: w\n'],
]);

const long = 'word '.repeat(14).trim();

testExamples('indented less than the specification asks', yaml, [
  ['quotes stay', 'a:\n  b: "x\n  w"\nc: y\n', set('c', 'z'), 'a:\n  b: "x\n  w"\nc: z\n'],
  ['quotes read as one text', "a: 'x\nw'\nc: y\n", set('a', 'x w'), "a: 'x\nw'\nc: y\n"],
  ['quotes are replaced whole', 'a: "x\nw"\nc: y\n', set('a', 'z'), 'a: "z"\nc: y\n'],
  ['brackets', 'k: [\na,\nb\n]\nc: y\n', set('k', ['a', 'b', 'z']), 'k: [\na,\nb,\nz\n]\nc: y\n'],
]);

testExamples('block text', yaml, [
  ['lines become literal text', 'a: x\nb: z\n', set('a', 'one\ntwo'), 'a: |-\n  one\n  two\nb: z\n'],
  ['literal text stays', 'a: | # why\n    x\nb: z\n', set('a', 'one\ntwo\n'), 'a: | # why\n    one\n    two\nb: z\n'],
  ['folded text keeps one line', 'a: >-\n  x\nb: z\n', set('a', long), `a: >-\n  ${long}\nb: z\n`],
  ['folded text is wrapped', 'a: >-\n  x\n  w\n', set('a', long), `a: >-\n  ${long.slice(10)}\n  word word\n`],
  ['paragraphs', 'a: >-\n  x\n', set('a', 'one\ntwo'), 'a: >-\n  one\n\n  two\n'],
  ['spaces at an edge need quotes', 'a: |-\n  x\nb: z\n', set('a', ' x\nw'), 'a: " x\\nw"\nb: z\n'],
  ['it swallows no comment', 'a: x\n  # why\nb: z\n', set('a', 'x\nw'), 'a: "x\\nw"\n  # why\nb: z\n'],
  ['nor one above a table', 'a:\n  # why\n  b: x\n', set('a', 'x\nw'), 'a: "x\\nw"\n  # why\n'],
  ['nor a line of spaces', 'a: x\n    \nb: z\n', set('a', 'x\nw'), 'a: "x\\nw"\n    \nb: z\n'],
  ['a key behind it', 'a: |\n  x\n  # text\n', set('b', 'z'), 'a: |\n  x\n  # text\nb: z\n'],
  ['a key behind kept blank lines', 'a: |+\n  x\n\nc: z\n', set('b', 'z', 'a b'), 'a: |+\n  x\n\nb: z\nc: z\n'],
  ['a last line break at the very end', 'a: x', set('a', 'x\nw\n'), 'a: "x\\nw\\n"'],
]);

testExamples('keys', yaml, [
  ['in the usual order', 'a: x\n# on c\nc: x\n', set('b', 'z', 'a b c'), 'a: x\nb: z\n# on c\nc: x\n'],
  ['quoted like the others', 'a: "x"\nb: "w"\n', set('c', 'z'), 'a: "x"\nb: "w"\nc: "z"\n'],
  ['JSON stays JSON', '{\n  "a": "x"\n}\n', set('b.c', 'z'), '{\n  "a": "x",\n  "b": {"c": "z"}\n}\n'],
  ['indented like the others', 'a:\n    b: x\n', set('c.d', 'z'), 'a:\n    b: x\nc:\n    d: z\n'],
  ['below comments of the last', 'a:\n  - x\n  # - w\n', set('b', 'z'), 'a:\n  - x\n  # - w\nb: z\n'],
  ['in place of nothing', 'a:\nb: z\n', set('a.c', 'x'), 'a:\n  c: x\nb: z\n'],
  ['in braces', 'a: { b: x }\n', set('a.c', 'z'), 'a: { b: x, c: z }\n'],
  ['before the key behind a dash', '- b: x\n  c: x\n', set('0.a', 'z', 'a b'), '- a: z\n  b: x\n  c: x\n'],
  ['the key behind a dash goes', '-   a: x\n    b: z\n', remove('0.a'), '-   b: z\n'],
  ['a comment takes its place', '- a: x\n  # on b\n  b: z\n', remove('0.a'), '- # on b\n  b: z\n'],
  ['a key leaves the comment above it', 'a: x\n# rest\nb:\n- x\nc: x\n', remove('b'), 'a: x\n# rest\nc: x\n'],
  ['the only key goes', 'a:\n  b: x\nc: x\n', remove('a.b'), 'a: {}\nc: x\n'],
  ['between markers', '---\nb: x\n...\n', [set('a', 'z', 'a b'), set('c', 'z')], '---\na: z\nb: x\nc: z\n...\n'],
  ['between nothing but markers', '---\n...\n', set('a', 'x'), '---\na: x\n...\n'],
  ['in an empty file', '', set('a', 'x'), 'a: x\n'],
  ['in a file of comments', '# one\n# two\n', set('a', 'x'), '# one\n# two\na: x\n'],
  ['with the ending of the line above', 'a: x\r\nc: x\n', set('b', 'z', 'a b'), 'a: x\r\nb: z\r\nc: x\n'],
  ['with old Mac endings', 'a: x\rc: x\r', set('b', 'z', 'a b'), 'a: x\rb: z\rc: x\r'],
]);

const people = 'p:\n  # on A\n  - name: A # first\n\n  - name: B\n    # url: none\nq: z\n';
const [a, b] = [{ name: 'A' }, { name: 'B' }];

testExamples('lists', yaml, [
  ['not indented', 'k:\n- a\nq: z\n', set('k', ['a', 'b']), 'k:\n- a\n- b\nq: z\n'],
  ['a new one like the others', 'k:\n-   a\n', set('p', [{ a: 'x', b: 'z' }]), 'k:\n-   a\np:\n-   a: x\n    b: z\n'],
  ['spaced entries', people, set('p', [a, b, { name: 'C' }]), people.replace('q:', '\n  - name: C\nq:')],
  ['comments go with their entry', people, set('p', [b]), 'p:\n  - name: B\n    # url: none\nq: z\n'],
  [
    'comments move',
    people,
    set('p', [b, a]),
    'p:\n  - name: B\n    # url: none\n\n  # on A\n  - name: A # first\nq: z\n',
  ],
  ['emptied', people, set('p', []), 'p: []\nq: z\n'],
  ['an empty one is filled', 'k: [] # why\n', set('k', ['a']), 'k: # why\n  - a\n'],
  ['flow stays flow', 'k: [a, "b"] # why\n', set('k', ['b', 'a', 'c: d']), 'k: ["b", a, "c: d"] # why\n'],
  ['flow over lines', 'k: [\n  a, # first\n  b\n]\n', set('k', ['b', 'a']), 'k: [\n  b,\n  a # first\n]\n'],
  ['an entry like its neighbour', 'p:\n- {name: A}\n', set('p', [a, b]), 'p:\n- {name: A}\n- {name: B}\n'],
  ['flow with only a comment', '- k: [\n # none\n   ]\n', set('0.k', ['a']), '- k: [\n # none\n     a\n   ]\n'],
  ['in a list', '- - a\n  - b\n', set('0', ['b', 'a']), '- - b\n  - a\n'],
]);

testExamples('anchors and tags', yaml, [
  ['an anchor stays', 'a: &v x\nb: *v\n', set('a', 'w'), 'a: &v w\nb: *v\n'],
  ['an anchored entry', 'p:\n- &a\n  b: x\nq: *a\n', set('p.0.a', 'z', 'a b'), 'p:\n- &a\n  a: z\n  b: x\nq: *a\n'],
  ['an anchored text becomes a table', '- &a x\n- *a\n', set('0', a), '- &a\n  name: A\n- *a\n'],
  ['a key beside a merge', 'a: &a {b: x}\nc:\n  <<: *a\n', set('c.d', 'z'), 'a: &a {b: x}\nc:\n  <<: *a\n  d: z\n'],
  ['a key behind a tag', 'a: !!python/name:x.y\n', set('b', 'z'), 'a: !!python/name:x.y\nb: z\n'],
]);

test.each(['no', 'nO', '~', '1.10', '1,000', '0o7', '1:30', '2024-01-02', '=', '<<', ':sym', '- x', 'a #b', 'a:', ''])(
  '%j is written in quotes',
  (text) => expect(yaml.parse('a: x').edit([set('a', text)]).text).toBe(`a: "${text}"`),
);

test('what some reader takes for other than text is kept as typed', () => {
  const data = yaml.parse('[1.10, no, true, ~, "1", 1.2.3]').data;
  expect(data).toStrictEqual([new Literal('1.10'), new Literal('no'), true, null, '1', '1.2.3']);
});

test('aliases and tags are indirections, which no edit breaks', () => {
  const document = yaml.parse('a: [&v x]\nb: *v\nc: !ENV [X, z]\n');
  expect(document.data).toStrictEqual({ a: ['x'], b: new Indirect('*v', 'x'), c: new Indirect('!ENV [X, z]') });
  expect([document.isReferenced(['a']), document.isReferenced(['b'])]).toEqual([true, false]);
  for (const edit of [set('c', 'w'), remove('a')]) {
    expect(errorOf(() => document.edit([edit])).code).toBe('edit-failed');
  }
});

test.each([
  ['a blank line would join kept ones', 'a: |+\n  x\nb: z\n\n', remove('b')],
  ['an alias would come before its anchor', 'k:\n- &v x\n- *v\n', set('k', [new Indirect('*v'), 'x'])],
  ['the key has no colon', '? a\n', set('a', 'x')],
])('an edit is refused where %s', (_, text, edit) => {
  expect(errorOf(() => yaml.parse(text).edit([edit])).code).toBe('edit-failed');
});

test('a key that stands twice is not changed, since its two values would differ, but its neighbour is', () => {
  const document = yaml.parse('a: x\nb: z\na: x\n');
  expect(document.repeatedKeys()).toEqual([{ key: 'a', offset: 10 }]);
  expect(errorOf(() => document.edit([set('a', 'w')])).code).toBe('edit-failed');
  expect(document.edit([set('b', 'w')]).text).toBe('a: x\nb: w\na: x\n');
});

testSyntaxErrors(yaml, [
  ['a: x\n‸a: z\n', 'defined twice'],
  ['a: ‸*v\n', 'has no anchor'],
  ['a: x\n‸---\nb: z\n', 'more than one'],
  ['a:\n‸\tb: x\n', 'Tabs'],
  ['a: ‸b: c\n', 'Nested mappings'],
  ['a: "x\n‸', 'Missing closing'],
]);
