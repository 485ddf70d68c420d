import { describe, expect, test } from 'vitest';
import { JANE, synced } from '../../project.js';

const REPO = 'https://example.org/git/tool';
const HEAD = '[project]\nname = "tool"\n';
const FIELDS = ['version', 'description', 'license', 'authors'];

/** Syncs only the given fields among the required ones. */
function only(fields, before, options = {}) {
  const config = `skip.pyproject = ${JSON.stringify(FIELDS.filter((field) => !fields.includes(field)))}`;
  return synced('pyproject.toml', before, { ...options, config });
}

test.each([
  ['no package', '[tool.ruff]\nline-length = 100\n'],
  ['dynamic fields', `${HEAD}dynamic = ["version", "description", "license", "authors", "urls"]\n`],
  ['Poetry without a package', '[tool.poetry]\npackage-mode = false\n'],
])('a file with %s stays', async (_, before) => {
  expect(await synced('pyproject.toml', before, { repository: REPO })).toMatchObject({ text: before, codes: [] });
});

test.each([
  ['My_Tool', 'my-tool', []],
  ['@example/my-tool', 'my-tool', []],
  ['My Tool', 'my-tool', ['left-out']],
  ['other', 'other', ['renamed']],
])('the name %s gives %s', async (name, written, codes) => {
  expect(await only([], '[project]\nname = "my-tool"\n', { name })).toMatchObject({
    text: `[project]\nname = "${written}"\n`,
    codes,
  });
});

test.each([
  ['2.0.0-beta.2', '2.0.0b2', []],
  ['2024.01', '2024.01', []],
  ['v0.1', '0.1.0', []],
  ['1.0.0-next.1', '0.1.0', ['left-out']],
  ['', '0.1.0', ['left-out']],
])('the version %j gives %s', async (version, written, codes) => {
  expect(await only(['version'], `${HEAD}version = "0.1.0"\n`, { version })).toMatchObject({
    text: `${HEAD}version = "${written}"\n`,
    codes,
  });
});

test('a keyword with a comma is left out', async () => {
  const { text, codes } = await synced('pyproject.toml', HEAD, { keywords: ['1,2-diol', 'chem'] });
  expect(text).toContain('keywords = ["chem"]\n');
  expect(codes).toEqual(['left-out']);
});

describe('the licence', () => {
  const backend = (requirement) => `\n[build-system]\nrequires = ["${requirement}"]\n`;
  test.each([
    ['classifiers = ["License :: OSI Approved :: MIT License"]\n', '{ text = "MIT" }'],
    [backend('setuptools>=61,<77'), '{ text = "MIT" }'],
    [backend('flit_core ~= 3.9.0'), '{ text = "MIT" }'],
    [backend('setuptools==76.*'), '{ text = "MIT" }'],
    [backend('flit_core >=3.2,<4'), '{ text = "MIT" }'],
    [backend('setuptools'), '{ text = "MIT" }'],
    [backend('flit_core ~= 3.12'), '"MIT"'],
    [backend('Setuptools >= 77.0.3, <90'), '"MIT"'],
    [backend('wheel<1'), '"MIT"'],
  ])('is new beside %j as %s', async (rest, license) => {
    expect((await only(['license'], HEAD + rest)).text).toBe(`${HEAD}license = ${license}\n${rest}`);
  });

  test.each([
    ['license = { file = "LICENSE" }\n', 'license = { file = "LICENSE" }\n'],
    ['license.text = "MIT License"\n', 'license.text = "MIT License"\n'],
    [
      'license.text = """\nCopyright\nPermission is granted.\n"""\n',
      'license.text = """\nCopyright\nPermission is granted.\n"""\n',
    ],
    ['[project.license]\ntext = "ISC"\n', '[project.license]\ntext = "MIT"\n'],
    ["license = 'ISC'\n", "license = 'MIT'\n"],
  ])('keeps its shape in %j', async (before, after) => {
    expect((await only(['license'], HEAD + before)).text).toBe(HEAD + after);
  });

  const CLASSIFIER = 'classifiers = ["License :: OSI Approved :: MIT License"]\n';
  const builtBy = (module, requirement = module) => `${backend(requirement)}build-backend = "${module}"\n`;

  test.each([
    '',
    builtBy('setuptools.build_meta', 'setuptools>=77'),
    builtBy('flit_core.buildapi', 'flit_core'),
    builtBy('mesonpy', 'meson-python'),
    builtBy('our_backend', 'setuptools'),
  ])('is no string beside a classifier for %j', async (system) => {
    const without = `${HEAD}license-files = ["LICENSE"]\n${CLASSIFIER}${system}`;
    expect(await only(['license'], without)).toMatchObject({ text: without, codes: ['left-out'] });
    const broken = `${HEAD}license = "MIT"\n${CLASSIFIER}${system}`;
    expect(await only(['license'], broken)).toMatchObject({ text: broken, codes: ['invalid-target'] });
  });

  test.each([builtBy('hatchling.build', 'hatchling'), builtBy('uv_build'), '[tool.uv]\npackage = false\n'])(
    'is a string beside a classifier for %j',
    async (system) => {
      const rest = `license-files = ["LICENSE"]\n${CLASSIFIER}${system}`;
      const text = `${HEAD}license = "MIT"\n${rest}`;
      expect(await only(['license'], HEAD + rest)).toMatchObject({ text, codes: [] });
    },
  );

  test.each([
    ['uv_build', 'MIT', 'GPL-3.0', 'GPL-3.0-only', []],
    ['uv_build', 'GPL-2.0+', 'GPL-2.0+', 'GPL-2.0-or-later', []],
    ['uv_build', 'MIT', '(LGPL-2.1 OR MPL-1.1+) AND MIT', '(LGPL-2.1-only OR MPL-1.1+) AND MIT', []],
    ['uv_build', 'MIT', 'wxWindows', 'MIT', ['left-out']],
    ['hatchling', 'MIT', 'GPL-3.0', 'GPL-3.0', []],
  ])('for %s goes from %s for %s to %s', async (module, found, license, written, codes) => {
    const text = (value) => `${HEAD}license = "${value}"\n${builtBy(module)}`;
    expect(await only(['license'], text(found), { license })).toMatchObject({ text: text(written), codes });
  });

  test('is compared with the classifiers', async () => {
    const { stderr } = await only(
      ['license'],
      `${HEAD}classifiers = [\n  "License :: OSI Approved :: BSD License",\n]\n`,
    );
    expect(stderr).toContain('pyproject.toml:4:3: warning [license-classifier]');
  });
});

test('URL labels keep their spelling, a mirror stays, and a new label follows the letter case', async () => {
  const urls = (docs, more) =>
    `${HEAD}[project.urls]\nsource = "https://example.org/mirror"\ngithub = "${REPO}.git"\n"d.o.c.s" = "${docs}"\n${more}`;
  const options = { repository: REPO, documentation: 'https://example.org/new', homepage: 'https://example.org' };
  expect((await only([], urls('https://example.org/old', ''), options)).text).toBe(
    urls(options.documentation, 'homepage = "https://example.org"\n'),
  );
});

test('an email that the backends reject is left out', async () => {
  const result = await only(['authors'], `${HEAD}authors = [{ name = "Jane Doe" }]\n`, {
    people: [{ ...JANE, email: 'jäne@example.org' }],
  });
  expect(result).toMatchObject({ text: `${HEAD}authors = [{ name = "Jane Doe" }]\n`, codes: ['left-out'] });
});

describe('Poetry', () => {
  test('1 gets its own keys, and no name that it cannot parse', async () => {
    const options = { repository: REPO, issues: `${REPO}/issues`, entities: [{ name: 'C++ Team', author: true }] };
    expect(await synced('pyproject.toml', '[tool.poetry]\nname = "tool"\nauthors = []\n', options)).toMatchObject({
      codes: ['left-out'],
      text: `[tool.poetry]
name = "tool"
version = "1.0.0"
description = "A tool."
license = "MIT"
authors = ["Jane Doe <jane@example.org>"]
repository = "${REPO}"

[tool.poetry.urls]
Issues = "${REPO}/issues"
`,
    });
  });

  test('2 has existing keys updated, and its URLs copied before they are hidden', async () => {
    const poetry = (version, repository) =>
      `[tool.poetry]\nversion = "${version}"\nhomepage = "https://example.org"\nrepository = "${repository}"\nurls.Chat = "https://example.org/chat"\n`;
    const head = `${HEAD}dynamic = ["version"]\n\n`;
    expect(
      (await only(['version'], head + poetry('0.1.0', 'https://example.org/old'), { repository: REPO })).text,
    ).toBe(
      `${head}[project.urls]\nrepository = "${REPO}"\nhomepage = "https://example.org"\nChat = "https://example.org/chat"\n\n${poetry('1.0.0', REPO)}`,
    );
  });

  test('keeps the placeholder of dynamic versioning', async () => {
    const before =
      '[tool.poetry]\nname = "tool"\nversion = "0.0.0"\n\n[tool.poetry-dynamic-versioning]\nenable = true\n';
    for (const text of [before, `${HEAD}\n${before}`]) expect((await only(['version'], text)).text).toBe(text);
  });
});

test('what is wrong in the file is a warning, unless validation is off', async () => {
  const before = `${HEAD}keywords = "a"\n`;
  expect((await synced('pyproject.toml', before)).stderr).toContain(
    'warning [invalid-target] `keywords` must be a list of texts.',
  );
  expect((await synced('pyproject.toml', before, { config: 'pass_validation = true' })).codes).toEqual([]);
});

test.each(['1+tool[bot]@example.org', 'jane..doe@example.org', 'jäne@example.org'])(
  'the email %s would stop a build, and is left out',
  async (email) => {
    expect(await only(['authors'], HEAD, { people: [{ ...JANE, email }] })).toMatchObject({
      text: `${HEAD}authors = [\n    { name = "Jane Doe" },\n]\n`,
      codes: ['left-out'],
    });
  },
);

test.each(['project', 'tool.poetry'])('[%s] gets no description that is too long for PyPI', async (table) => {
  const text = (description) => `[${table}]\nname = "tool"\ndescription = "${description}"\n`;
  const sync = (length) => only(['description'], text('Old.'), { description: 'é'.repeat(length) });
  expect(await sync(512)).toMatchObject({ text: text('é'.repeat(512)), codes: [] });
  expect(await sync(513)).toMatchObject({ text: text('Old.'), codes: ['left-out'] });
});

test('a flit that takes only one licence id gets no expression', async () => {
  const before = '[build-system]\nrequires = ["flit_core>=3.11,<3.12"]\n[project]\nname = "tool"\nlicense = "MIT"\n';
  const config = 'skip.pyproject = ["version", "description", "authors"]';
  const result = await synced('pyproject.toml', before, { license: ['MIT', 'ISC'], config });
  expect(result).toMatchObject({ text: before, codes: ['left-out'] });
});

test("pixi's tables follow where they repeat the project", async () => {
  const text = (version, description, license) => `${HEAD}version = "${version}"
description = "${description}"
license = "${license}"

[tool.pixi.workspace]
version = "${version}"
description = "Our environments."

[tool.pixi.package]
name = "Tool"
version = "${version}"
description = "${description}"
license = "${license}"
`;
  expect(await only(['version', 'description', 'license'], text('0.1.0', 'Old.', 'ISC'))).toMatchObject({
    text: text('1.0.0', 'A tool.', 'MIT'),
    codes: [],
  });
});

test.each(['name = "other"\nversion = "0.1.0"', 'version = { workspace = true }', 'version = "0.0.0"'])(
  "pixi's package with %j stays",
  async (keys) => {
    const text = `${HEAD}version = "1.0.0"\n\n[tool.pixi.package]\n${keys}\n`;
    expect(await only(['version'], text)).toMatchObject({ text, codes: [] });
  },
);
