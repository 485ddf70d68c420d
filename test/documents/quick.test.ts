import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readQuickly as quickJson } from '../../src/documents/json/quick.js';
import { readTree } from '../../src/documents/json/read.js';
import { readQuickly as quickToml } from '../../src/documents/toml/quick.js';
import { readToml } from '../../src/documents/toml/read.js';
import { isList, isTable } from '../../src/documents/value.js';
import { readQuickly as quickYaml } from '../../src/documents/yaml/quick.js';
import { readYaml } from '../../src/documents/yaml/read.js';
import { casesOf } from './generate/cases.js';
import { languages } from './generate/languages.js';
import { settings } from './generate/settings.js';

const json = {
  quick: quickJson,
  full: (text) => readTree(text, false),
  everyday: ` {
  "lockfileVersion": 3, "version" : 1.10, "sizes": [-0, 2e3,3],
  "a \\\\": "b \\" ], 7,", "\\u00e9": {"__proto__": 4, "1": null},
  "people": [{"name": "Jane", "author": true}, [], {}]
}
`,
  lines: ['[', ']', '[1,', '1.0]', '1]', '{"a":', '{"a": 1, "a":', '[]}', '"x"}', '2', '"[1.0]",', '{}'],
  pieces: ['"', '\\', '[', ']', '{', '}', ',', ':', '0', '3', '.0', '-', 'e', '//'],
};

const toml = {
  quick: quickToml,
  full: readToml,
  everyday: `# top
title = "a \\"b\\" \\u00e9" # why
[project]
urls.home = 'https://example.org'
urls."Source Code" = """
one \\
  two"""
released = 2026-02-28
sizes = [ 1, -2.50, [true], # three
  { name = "x", at.y = false }, ]
[[project.people]]
name = '''Jane'''
[project.people.more]
[[project.people]]
[tool.a.b]
[tool.a]
c = {}
'd.e' = [1_000, 1e-3]
[[p]]
name = "x"
[[p]]
  [[p]]
`,
  lines: [
    '[a]',
    '[a.b]',
    '[[a]]',
    '[[a.b]]',
    '[a.b.c]',
    '[ a . "b" ]',
    'a = 1',
    'b = []',
    'b.c = 1',
    'a.b = {}',
    'c = 0',
    'c = "x"\n',
  ],
  pieces: ['"', "'", '"""', "'''", '\\', '[', ']', '{', '}', ',', '.', '=', '0', '3', '_', '-', 'e', 'T', '__proto__'],
};

const yaml = {
  quick: quickYaml,
  full: readYaml,
  everyday: `# top
---
title: "A: b" # why
version: 1.10
abstract: >-
  one
  two

  three

message: |
  Cite # me
empty:
authors:
  # first
  -   given-names: Jane O'Doe # lead
      orcid: 'https://example.org/a#b'
      more:
        deep: no
  - plain
keywords:
- a
- "b"
-
  "c d": 'it''s
    folded'
  e:f: "caf\\xE9 \\"a\\" \\
    \\ b

    c"
- - -1
  - two
    lines
url:
  https://example.org
code: >

  a
    b
  c
flow: [a b, 'c', {d: 1, "e": [x:y]}, # why
  f,
]
C# tags:
  - !ENV [A, !B c]
  - a: !!python/name:b.c
    d: !!python/object/apply:e
      f: g
...
`,
  lines: [
    ...['a:', 'b: x', '- x', '- a:', '- b: x', 'c: |', 'c: >-', '- >', '# x', 'x', '', '-', '---', 'a: "x"'],
    ...['d: [x,', 'y]', ']', 'e: "x', 'y"', 'f: !A', '- !A', '|', '- - x', '[x]', 'g: x # y', '...'],
  ].flatMap((line) => ['', '', ' ', '  ', '    '].map((indent) => indent + line)),
  pieces: [
    '\\',
    ']',
    '{',
    '"',
    "'",
    ':',
    ': ',
    '- ',
    '-',
    '?',
    '&',
    '*',
    '!',
    '|',
    '>',
    '+',
    '[',
    '}',
    ',',
    '%',
    '...',
    '__proto__',
  ],
};

const COMMON_PIECES = [
  '',
  ' ',
  '  ',
  '\n',
  '\r\n',
  '\r',
  '\t',
  '#',
  ' #',
  'x',
  '\0',
  '\x7f',
  '\x85',
  '\xa0',
  '\u2028',
  '語',
];
const cheapRuns = settings.numRuns * 8;

/** The start and the key's start of each value, in a tree like the data. */
function positionsOf(value, { start, keyStart, parts }) {
  const steps = isList(value) ? [...value.keys()] : isTable(value) ? Object.keys(value) : [];
  return [start, keyStart, ...steps.map((step) => positionsOf(value[step], parts.get(step)))];
}

describe.each(Object.entries({ json, toml, yaml }))(
  'the quick reader of %s',
  (name, { quick, full, everyday, lines, pieces }) => {
    function expectSame(reading, text) {
      const root = full(text);
      expect(reading.data).toStrictEqual(root.value);
      expect(positionsOf(reading.data, reading.outline())).toEqual(positionsOf(root.value, root));
    }

    /** Counts the texts that the quick reader takes, so that a reader that takes none cannot pass. */
    function agreesOn(texts, numRuns = cheapRuns) {
      let taken = 0;
      const agrees = (text) => {
        const reading = quick(text);
        if (reading === undefined) return;
        taken++;
        expectSame(reading, text);
      };
      fc.assert(fc.property(texts, agrees), { seed: settings.seed, numRuns });
      expect(taken).toBeGreaterThan(numRuns / 50);
    }

    test.each(['\n', '\r\n'])('reads an everyday file with %j as the full parser does', (ending) => {
      const text = everyday.replaceAll('\n', ending);
      expectSame(quick(text), text);
    });

    test('takes no generated document that the full parser reads otherwise', () => {
      agreesOn(
        casesOf(languages[name]).map(({ page }) => page.text),
        settings.numRuns,
      );
    });

    test('takes no mutation of it that the full parser refuses or reads otherwise', () => {
      const mutation = fc.tuple(fc.nat(everyday.length), fc.nat(3), fc.constantFrom(...pieces, ...COMMON_PIECES));
      const mutate = (text, [at, length, piece]) => text.slice(0, at) + piece + text.slice(at + length);
      agreesOn(
        fc.array(fc.noBias(mutation), { minLength: 1, maxLength: 3 }).map((all) => all.reduce(mutate, everyday)),
      );
    });

    test('takes no sequence of lines that the full parser refuses or reads otherwise', () => {
      agreesOn(fc.array(fc.constantFrom(...lines), { maxLength: 6 }).map((chosen) => chosen.join('\n')));
    });
  },
);
