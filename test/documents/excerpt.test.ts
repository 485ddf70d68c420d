import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defineSyntax, fromTree } from '../../src/documents/define.js';
import { jsonSplices } from '../../src/documents/json/edit.js';
import { readQuickly as quickJson } from '../../src/documents/json/quick.js';
import { readTree } from '../../src/documents/json/read.js';
import { tomlSplices } from '../../src/documents/toml/edit.js';
import { readQuickly as quickToml } from '../../src/documents/toml/quick.js';
import { readToml } from '../../src/documents/toml/read.js';
import { yamlSplices } from '../../src/documents/yaml/edit.js';
import { readQuickly as quickYaml } from '../../src/documents/yaml/quick.js';
import { readYaml } from '../../src/documents/yaml/read.js';
import { errorOf, set } from './examples.js';
import { settings } from './generate/settings.js';

const PARTS = {
  json: { parse: (text) => readTree(text, false), readQuickly: quickJson, splices: jsonSplices },
  toml: { parse: readToml, readQuickly: quickToml, splices: tomlSplices },
  yaml: { parse: readYaml, readQuickly: quickYaml, splices: yamlSplices },
};

/** A syntax that notes the texts which reach its full parser. */
function watched(name, changes = {}) {
  const { parse, ...parts } = { ...PARTS[name], ...changes };
  const parsed = [];
  const read = (text) => {
    parsed.push(text);
    return fromTree(parse(text));
  };
  return { syntax: defineSyntax({ name, read, ...parts }), parsed };
}

const editedWhole = (name, text, edits) => watched(name, { readQuickly: undefined }).syntax.parse(text).edit(edits);
const times = (count, print) => Array.from({ length: count }, (_, index) => print(index));
const entry = (index) => ({ name: `p${index}`, version: '1.0.0', needs: ['a', 'b'] });

/** Each has `count` entries under `package`, in a list or by name. */
const LOCKS = [
  [
    'Cargo.lock',
    'toml',
    (index) => index,
    (count) =>
      `version = 4\n${times(count, (index) => `\n[[package]]\nname = "p${index}"\nversion = "1.0.0"\nneeds = [\n "a",\n "b",\n]\n`).join('')}`,
  ],
  [
    'uv.lock',
    'toml',
    (index) => index,
    (count) =>
      times(
        count,
        (index) =>
          `[[package]]\nname = "p${index}" # why\nversion = "1.0.0"\nneeds = ["a", "b"]\n\n[package.metadata]\nsize = { of = 1 }\n`,
      ).join('\n'),
  ],
  [
    'package-lock.json',
    'json',
    (index) => `p${index}`,
    (count) =>
      JSON.stringify({ version: 3, package: Object.fromEntries(times(count, (at) => [`p${at}`, entry(at)])) }, null, 2),
  ],
  ['composer.lock', 'json', (index) => index, (count) => JSON.stringify({ package: times(count, entry) }, null, 4)],
  [
    'pnpm-lock.yaml',
    'yaml',
    (index) => `p${index}`,
    (count) =>
      `lockfileVersion: '9.0'\npackage:\n${times(count, (index) => `\n  p${index}:\n    name: '@a/p'\n    version: 1.0.0\n    needs: [a, b]\n`).join('')}`,
  ],
  [
    'a list of authors',
    'yaml',
    (index) => index,
    (count) =>
      `package:\n${times(count, (index) => `# about\n- name: p${index}\n  needs:\n  - a\n  - b\n  version: |\n    1.0.0\n`).join('')}`,
  ],
];

describe.each(LOCKS)('%s', (_, name, stepOf, lockOf) => {
  test('the full parser reads a few entries, before the edit and after it, however many there are', () => {
    const { syntax, parsed } = watched(name);
    const path = ['package', stepOf(3000), 'name'];
    const document = syntax.parse(lockOf(5000));
    const start = document.offsetOf(path);
    expect(parsed).toEqual([]);
    const { text } = document.edit([{ path, value: 'new' }]);
    expect(text).toBe(document.text.slice(0, start) + document.text.slice(start).replace(/p3000|@a\/p/, 'new'));
    expect(parsed.map((excerpt) => excerpt.includes('new'))).toEqual([false, true]);
    expect(parsed.join('').length).toBeLessThan(lockOf(80).length);
  });

  test('any edits give the same bytes as with the whole text', () => {
    const count = 105;
    const value = fc.constantFrom('2.0.0', '>=2', 'é', 'one\ntwo\n', '', ['b', 'c'], [], { a: 'x' }, undefined);
    const inside = fc.constantFrom(
      [],
      ['name'],
      ['version'],
      ['version'],
      ['needs'],
      ['needs', 1],
      ['new'],
      ['x', 'y'],
    );
    const wishes = fc.uniqueArray(fc.tuple(fc.noBias(fc.nat(count)), inside, value), {
      minLength: 1,
      maxLength: 3,
      selector: ([index]) => index,
    });
    let shortened = 0;
    const property = fc.property(wishes, fc.constantFrom('\n', '\r\n'), fc.boolean(), (all, ending, isTrimmed) => {
      const text = (isTrimmed ? lockOf(count).trimEnd() : lockOf(count)).replaceAll('\n', ending);
      const edits = all.map(([index, path, value]) => ({ path: ['package', stepOf(index), ...path], value }));
      const { syntax, parsed } = watched(name);
      expect(outcome(() => syntax.parse(text).edit(edits))).toEqual(outcome(() => editedWhole(name, text, edits)));
      if (!parsed.includes(text)) shortened++;
    });
    const numRuns = settings.numRuns / 10;
    fc.assert(property, { ...settings, numRuns });
    expect(shortened).toBeGreaterThan(numRuns / 5);
  });
});

function outcome(edit) {
  try {
    const { text, data } = edit();
    return { text, data };
  } catch ({ message, offset }) {
    return { message, offset };
  }
}

test.each([
  ['another table', '[other]\nkey = "x"\n', set('other.new', 'y')],
  ['the empty header of a table', '[late]\n', set('late.new', 'y')],
])('%s amid the entries of a TOML list is not lost from sight', (_, stray, edit) => {
  const entries = times(200, (index) => `[[package]]\nname = "p${index}"\n${index === 100 ? stray : ''}`);
  const text = `${entries.join('')}[late.part]\n`;
  expect(watched('toml').syntax.parse(text).edit([edit]).text).toBe(editedWhole('toml', text, [edit]).text);
});

test('a JSON file keeps to ASCII, although its only escape is far from the edit', () => {
  const text = `[${times(200, (index) => (index === 100 ? '"\\u00e9"' : '"x"'))}]`;
  const { syntax } = watched('json');
  expect(syntax.parse(text).edit([{ path: [0], value: 'ü' }]).text).toBe(text.replace('x', '\\u00fc'));
});

test.each([1, 200])('a quick reader that is wrong cannot vouch for an edit among %i entries', (count) => {
  const { syntax } = watched('json', {
    splices: (_, root) => [{ ...root.parts.get(0), text: "'new'" }],
    readQuickly: (text) => quickJson(text.replaceAll("'", '"')),
  });
  const document = syntax.parse(`[${times(count, () => '"x"')}]`);
  expect(errorOf(() => document.edit([{ path: [0], value: 'new' }])).code).toBe('edit-failed');
});

describe('one plain version takes the place of another', () => {
  const TEXTS = [
    ['json', '{ "a": "1.0.0", "b": ["1.0.0"] }\r\n'],
    ['toml', `a = '1.0.0' # 1.0.0\nb = [ "1.0.0" ]\n`],
    ['yaml', `a: 1.0.0 # 1.0.0\nb: ['1.0.0']\n`],
    ['yaml', 'a:\n  "1.0.0"\nb:\n- 1.0.0\n'],
  ];
  const editsTo = (version) => [set('b.0', version), set('a', version)];

  test.each(TEXTS)('without the full parser, in %s', (name, text) => {
    const { syntax, parsed } = watched(name);
    expect(syntax.parse(text).edit(editsTo('2.0.0-rc.1')).text).toBe(text.replace(/(?<!# )1\.0\.0/g, '2.0.0-rc.1'));
    expect(parsed).toEqual([]);
  });

  test.each([
    ...TEXTS,
    ['json', '{ "a": "\\u0031.0.0", "b": ["1.0.0"] }'],
    ['toml', `a = """1.0.0"""\nb = ['''\n1.0.0''']\n`],
    ['yaml', 'a: >-\n  1.0.0\nb: [1.0.0]\n'],
  ])('with the same bytes as from the full parser, in %s', (name, text) => {
    const isSame = (version) =>
      watched(name).syntax.parse(text).edit(editsTo(version)).text === editedWhole(name, text, editsTo(version)).text;
    fc.assert(fc.property(fc.stringMatching(/^\d{1,4}\.\d\d?(\.\d)?[e\d_.+\-a: ]{0,4}$/), isSame), settings);
  });
});
