import Ajv from 'ajv/dist/2020.js';
import { parse } from 'smol-toml';
import { expect, test } from 'vitest';
import { load, memoryTree } from '../../src/index.js';
import { input, JANE, ORCID, project, SAM } from '../project.js';

const read = (text, name = 'somesy.toml') => load({ tree: memoryTree({ [name]: text }) });
const problems = (text) =>
  read(text).diagnostics.map(({ line, column, code, remedy }) => `${line}:${column} ${code} ${remedy}`);

test('values are brought into their usual form', () => {
  const text = `[project]
name = " tool "
version = 1.10
description = "A tool."
license = ["mit", "apache-2.0"]
doi = "https://doi.org/10.5281/zenodo.1"
date_released = 2026-03-01
keywords = ["a", "a", "b"]
people = [{ family_names = "Doe", orcid = "0000-0002-1825-0097", country = "no", post-code = 12345, author = true, contribution-types = ["ally"] }]
entities = [{ name = "Lab", rorid = "02nv7yv05" }]
`;
  expect(read(text)).toEqual({
    diagnostics: [],
    project: {
      name: 'tool',
      version: '1.10',
      description: 'A tool.',
      license: 'MIT OR Apache-2.0',
      doi: '10.5281/zenodo.1',
      date_released: '2026-03-01',
      keywords: ['a', 'b'],
      people: [
        {
          kind: 'person',
          family_names: 'Doe',
          orcid: ORCID,
          country: 'NO',
          post_code: '12345',
          author: true,
          contribution_types: ['a11y'],
        },
      ],
      entities: [{ kind: 'entity', name: 'Lab', rorid: 'https://ror.org/02nv7yv05' }],
    },
  });
});

test.each([
  ['.somesy.toml', input()],
  ['pyproject.toml', input({ prefix: 'tool.somesy.' })],
  ['Project.toml', input({ prefix: 'tool.somesy.' })],
  ['fpm.toml', input({ prefix: 'tool.somesy.' })],
  ['Cargo.toml', input({ prefix: 'package.metadata.somesy.' })],
  ['Cargo.toml', input({ prefix: 'workspace.metadata.somesy.' })],
  ['package.json', JSON.stringify({ somesy: parse(input()) })],
])('%s holds an input', (name, text) => {
  expect(read(text, name)).toEqual(read(input()));
});

test('the first file with somesy data is the input, and a broken one before it is an error', () => {
  const files = {
    'somesy.toml': '# empty\n',
    'pyproject.toml': '[tool.x]\n',
    'fpm.toml': input({ prefix: 'tool.somesy.', name: 'first' }),
  };
  const later = { 'Cargo.toml': input({ prefix: 'package.metadata.somesy.' }) };
  expect(load({ tree: memoryTree({ ...files, ...later }) }).project.name).toBe('first');
  expect(load({ tree: memoryTree({ ...files, 'package.json': '{' }) }).diagnostics).toMatchObject([
    { code: 'syntax', file: 'package.json' },
  ]);
});

test('all problems are reported at once, each in its place', () => {
  const text = `[project]
name = "tool"
license = "Apache 2.0"
homepage = "example.org"
keyword = ["a"]
[[project.people]]
given-names = "Jane"
emial = "jane@example.org"
contribution_types = ["docs"]
[[project.people]]
given-names = "jane"
[config]
no_sync_ccf = true
skip.rust = ["verison"]
people_order = "sorted"
`;
  expect(problems(text).sort()).toEqual([
    '10:1 duplicate-person Merge the two entries or, if they are not the same, give each its own ORCID or email.',
    '13:1 unknown-key Did you mean `no_sync_cff`?',
    '14:14 invalid-value Did you mean "version"?',
    '15:16 invalid-value Write `people_order = "keep"` or `people_order = "input"`.',
    '1:1 missing-value Add it under `project`.',
    '1:1 no-author Set `author = true` for at least one of `people` or `entities`.',
    '3:11 unknown-license Did you mean "Apache-2.0"? The ids are listed at https://spdx.org/licenses.',
    '4:12 invalid-value Write it like https://example.org/tool.',
    '5:1 unknown-project-key Did you mean `keywords`?',
    '8:1 unknown-key Did you mean `email`?',
    '9:23 invalid-value Did you mean "doc"?',
  ]);
});

test.each([
  [{ license: 'UNLICENSED' }, 'unknown-license', '`license` is "UNLICENSED", which is not an SPDX licence id.'],
  [{ license: [] }, 'invalid-value', '`license` must not be empty.'],
  [{ name: '' }, 'invalid-value', '`name` is empty.'],
  [{ version: '1\n2' }, 'invalid-value', '`version` has a line break.'],
  [{ keywords: 'a' }, 'invalid-value', '`keywords` must be a list.'],
  [{ keywords: [true] }, 'invalid-value', 'Each entry of `keywords` must be a text.'],
  [{ 'date-released': '2026-02-30' }, 'invalid-value', '`date-released` is "2026-02-30", which is not a date.'],
  [
    { 'date-released': '2026-02-03', date_released: '2026-02-03' },
    'invalid-value',
    '`date_released` is given twice, with - and with _.',
  ],
  [{ people: [{ ...JANE, author: 'yes' }] }, 'invalid-value', '`author` must be true or false.'],
  [{ people: [{ author: true }] }, 'missing-value', 'This person has no name.'],
  [{ funding: 'By a grant.' }, 'unknown-project-key', '`funding` must be a list, and is ignored.'],
  [{ entities: [{ author: true }] }, 'missing-value', '`name` is missing.'],
  [
    { people: [JANE, { ...SAM, email: JANE.email }] },
    'duplicate-person',
    '"Sam Roe" has the same email as "Jane Doe" above.',
  ],
  [
    { people: [{ ...JANE, orcid: '0000-0002-1825-0098' }] },
    'orcid-check-digit',
    'The ORCID of "Jane Doe" has a wrong check digit.',
  ],
  [{ config: 'ignore = ["syntax"]' }, 'invalid-value', '`ignore` has "syntax", which is not the code of a warning.'],
])('%j gives one diagnostic', (options, code, message) => {
  expect(read(input(options)).diagnostics).toMatchObject([{ code, message }]);
});

test('pass_validation allows an input without its required fields', () => {
  expect(read('[project]\nversion = "1"\n[config]\npass_validation = true\n')).toEqual({
    project: { version: '1' },
    diagnostics: [],
  });
});

test('the JSON Schema describes every key, and agrees with the validation', async () => {
  const schema = JSON.parse((await project().ok('schema')).stdout);
  const undescribed = ({ properties = {}, items }) => [
    ...Object.entries(properties).flatMap(([key, property]) => [
      ...(property.description ? [] : [key]),
      ...undescribed(property),
    ]),
    ...(items ? undescribed(items) : []),
  ];
  expect(undescribed(schema)).toEqual([]);

  const validate = new Ajv({ strict: false }).compile(schema);
  const config =
    'cff-file = "a.cff"\nrust_file = ["a", "b"]\nskip.package-json = ["date-released"]\nextra = [{ file = "a.json", keys.version = "v" }]';
  expect(
    validate(parse(input({ version: 1.1, license: ['MIT', 'ISC'], config }))),
    JSON.stringify(validate.errors),
  ).toBe(true);
  for (const wrong of [
    { people: [{ ...JANE, author: 'yes' }] },
    { config: 'no_sync_ccf = true' },
    { license: 1 },
    { config: 'cff_file = true' },
  ]) {
    expect(validate(parse(input(wrong))), JSON.stringify(wrong)).toBe(false);
  }
  // Strict mode refuses a keyword that JSON Schema does not have, which would otherwise check nothing.
  expect(() => new Ajv({ strict: false, strictSchema: true }).compile(schema)).not.toThrow();
});

test('an input may have the name `.json`', () => {
  const tree = memoryTree({ '.json': input() });
  expect(load({ tree, input: '.json' })).toEqual(read(input()));
});

test.each([
  ['name = “tool”', 'curly quotes'],
  ['name\u00a0= "tool"', 'no-break'],
  ['cff_file = "docs\\CITATION.cff"', 'write / for'],
  ['version = 1.2.3', 'in quotes'],
  ['license = MIT', 'in quotes'],
  ['name = "it’s" x', 'Correct the file'],
])('the remedy for %s has "%s"', async (line, remedy) => {
  expect(await project({ 'somesy.toml': `[project]\n${line}\n` }).refuses('sync')).toContain(remedy);
});
