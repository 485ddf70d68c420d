import { parse } from 'smol-toml';
import { expect, test } from 'vitest';
import { input, ORCID, project } from '../project.js';
import { testWith } from '../tools.js';
import { adopt, cff, init, pyproject } from './adopt.js';

test('init merges what the files say into a tidy input, and reports it on one screen', async () => {
  const { folder, text, stdout, stderr } = await init({
    'pyproject.toml': pyproject(
      '{ name = "A. de la Cruz", email = "ana@example.org" }, { name = "The Tool Team" }',
      'keywords = ["a", "B"]\n',
    ),
    'package.json': '{"name": "tool-web", "version": "2.1.0", "license": "MIT", "repository": "example/tool"}',
    'CITATION.cff': `cff-version: 1.2.0
message: Cite.
title: "Tool: a thing"
abstract: |
  One
  line.

  "Two."
version: 2.0.0
license: MIT
doi: 10.5281/zenodo.1
authors:
  - { given-names: Sam, family-names: Roe }
  - { given-names: Ana, family-names: de la Cruz, orcid: "${ORCID}" }
`,
  });
  expect(text).toMatchInlineSnapshot(`
    "# The metadata of this project. \`somesy sync\` writes it into the other files.
    # With two-way sync, you may edit it here or in any of those files.
    # What is not stated here is left alone there. An empty value removes it.

    [project]
    name = "tool"
    title = "Tool: a thing"
    version = "2.1.0"
    description = "A tool."
    abstract = """
    One line.

    "Two."
    """
    license = "MIT"
    repository = "https://github.com/example/tool"
    doi = "10.5281/zenodo.1"
    keywords = ["a", "B"]

    # author: named in the manifests and in citations.
    # publication_author: true adds someone to citations, and false leaves them out.
    # maintainer: the contact. Everyone who is not an author is a contributor.

    [[project.people]]
    given-names = "Sam"
    family-names = "Roe"
    publication_author = true

    [[project.people]]
    given-names = "Ana"
    family-names = "de la Cruz"
    orcid = "https://orcid.org/0000-0002-1825-0097"
    email = "ana@example.org"
    author = true
    other-names = ["A. de la Cruz"]  # as in pyproject.toml

    [[project.entities]]
    name = "The Tool Team"
    author = true
    publication_author = false

    [config]
    # List people everywhere in the order above.
    people_order = "input"

    # These files keep their own values. To sync a field, remove it here.
    # pyproject.toml lacks repository.
    skip.pyproject = ["repository"]
    # package.json differs in name; lacks description, keywords, authors and contributors.
    skip.package_json = ["name", "description", "keywords", "authors", "contributors"]
    # CITATION.cff lacks repository, keywords and email.
    skip.cff = ["repository", "keywords", "email"]
    "
  `);
  expect(stderr + stdout).toMatchInlineSnapshot(`
    "Joined   Ana de la Cruz is "A. de la Cruz" in pyproject.toml
    Kept     pyproject.toml lacks repository
             package.json differs in name; lacks description, keywords, authors and contributors
             CITATION.cff lacks repository, keywords and email
             name in package.json: "tool-web", not "tool"
    Version  2.1.0, from pyproject.toml
    Sync     will update version 2.0.0 in CITATION.cff
             will create codemeta.json
    created somesy.toml from pyproject.toml, package.json, CITATION.cff: tool 2.1.0, 3 authors
    Read somesy.toml, then run \`somesy sync\`. Add --dry-run to see its changes first.
    To also fill in what some files lack, run init again with --overwrite --unify.
    "
  `);
  const before = folder.files();
  await folder.sync();
  expect(folder.files()).toMatchObject({ ...before, 'CITATION.cff': before['CITATION.cff'].replace('2.0.0', '2.1.0') });
});

test('a long report is cut to one screen, unless -v asks for all', async () => {
  const names = Array.from({ length: 40 }, (_, index) => `Roe${'abcdefgh'[index % 8]}${'vwxyz'[index % 5]}`);
  const folder = project({
    'pyproject.toml': pyproject(names.map((name) => `{ name = "S. ${name}" }`).join()),
    'CITATION.cff': cff(names.map((name) => `given-names: Sam, family-names: ${name}`)),
  });
  const { stdout, stderr } = await folder.ok('init');
  expect((stderr + stdout).split('\n').length).toBeLessThanOrEqual(24);
  expect(stdout).toContain('... and 23 more; -v shows all');
  expect((await folder.ok('init', '--overwrite', '-v')).stdout.match(/ is "S\. /g)).toHaveLength(40);
});

test('two long texts that differ get a line each', async () => {
  const description = 'Draws the charts of the tides for the browser';
  const { stdout } = await init({
    'pyproject.toml': pyproject().replace('A tool.', 'Predicts the tides from what gauges measure'),
    'package.json': JSON.stringify({ name: 'tool', description }),
  });
  expect(stdout).toContain(
    ` description in package.json: "${description}",\n           not "Predicts the tides from what gauges measure"\n`,
  );
});

test('--dry-run prints the input and nothing else on the standard output', async () => {
  const folder = project({ 'pyproject.toml': pyproject() });
  const { stdout } = await folder.ok('init', '--dry-run');
  expect(Object.keys(folder.files())).toEqual(['pyproject.toml']);
  expect(stdout).toBe((await init(folder)).text);
});

test('what is missing is reported, and left as commented lines that `set` can fill', async () => {
  const { folder, stderr } = await init({
    'pyproject.toml': '[project]\nname = "tool"\ndynamic = ["version"]\nlicense = { text = "BSD" }\n',
  });
  expect(stderr.match(/^somesy.*/gm)).toEqual([
    'somesy.toml:7:1: warning [incomplete-input] No file gives the `description`, which a sync needs.',
    'somesy.toml:8:1: warning [incomplete-input] A sync needs the `license`, and "BSD" in pyproject.toml is no SPDX id.',
    'somesy.toml:14:1: warning [incomplete-input] No file gives the author, which a sync needs.',
  ]);
  await folder.ok('set', 'license', 'ISC');
  expect(parse(folder.text('somesy.toml')).project).toEqual({ name: 'tool', license: 'ISC' });
});

testWith('git')('git, the README and the licence file supply what no target says', async () => {
  const folder = project({
    LICENSE: '\n    Apache License\n    Version 2.0, January 2004\n',
    'README.md': '# Tool\n\nTool predicts tides. It is fast.\n',
  });
  const authors = ['Jane Doe <jane@example.org>', 'J. Doe <jd@example.org>', 'dependabot[bot] <bot@example.org>'];
  for (const author of authors) folder.commit(author);
  folder.tool('git', 'remote', 'add', 'origin', 'https://user:secret@git.example.org/lab/tool.git');
  for (const tag of ['v0.9.0', 'v0.10.0', 'v0.10.0-rc.1', 'nightly']) folder.tool('git', 'tag', tag);
  const { project: fields, stdout } = await adopt(folder);
  expect(fields).toEqual({
    name: 'tool',
    version: '0.10.0',
    description: 'Tool predicts tides.',
    license: 'Apache-2.0',
    repository: 'https://git.example.org/lab/tool',
    people: [{ 'given-names': 'Jane', 'family-names': 'Doe', email: 'jane@example.org', author: true }],
  });
  expect(stdout).toContain(
    'Found    the license in LICENSE\nGuessed  the description from README.md; the version from',
  );
});

testWith('git')('an outdated citation gets the version and the day of its tag', async () => {
  const old = cff(undefined, 'date-released: 2020-01-01\n').replace('2.1.0', '1.0.0');
  const folder = project({ 'pyproject.toml': pyproject(), 'CITATION.cff': old });
  folder.commit();
  folder.tool('git', 'tag', 'v2.1.0');
  const day = folder.tool('git', 'log', '-1', '--format=%cs').trim();
  await init(folder);
  expect((await folder.sync()).codes).toEqual([]);
  expect(folder.text('CITATION.cff')).toBe(old.replace('1.0.0', '2.1.0').replace('2020-01-01', day));
});

test.each([
  [
    { 'build.gradle.kts': 'version = "1.2.0"\n', 'settings.gradle.kts': 'rootProject.name = "fancy"\n' },
    'fancy',
    undefined,
  ],
  [
    {
      'pyproject.toml': '[project]\nname = "tool"\nversion = "1.0.0"\n',
      'package.json': '{"name": "scripts", "description": "Scripts for the site."}',
      'README.md': 'Tool predicts tides.\n',
    },
    'tool',
    'Tool predicts tides.',
  ],
])(
  "a build's settings name the project, and a manifest for tooling does not describe it: %#",
  async (files, ...wanted) => {
    const { project: fields } = await init(files);
    expect([fields.name, fields.description]).toEqual(wanted);
  },
);

test('an input elsewhere finds its targets, and skips in them', async () => {
  const folder = project({ '.git/HEAD': '', 'pyproject.toml': pyproject(), 'package.json': '{"name": "web"}' });
  await folder.ok('init', '-o', 'meta/input.toml');
  expect((await folder.sync('-i', 'meta/input.toml')).stdout).toBe(
    'created CITATION.cff\ncreated codemeta.json\n2 files written, 2 already in sync.\n',
  );
});

test('init replaces no input unless it is told to', async () => {
  const folder = project({ 'somesy.toml': 'broken', 'pyproject.toml': pyproject() });
  expect(await folder.refuses('init')).toContain('somesy.toml: error [file-exists]');
  expect((await init(folder, '--overwrite')).project.version).toBe('2.1.0');
  const embedded = project({ 'pyproject.toml': input({ prefix: 'tool.somesy.' }) });
  expect(await embedded.refuses('init')).toContain('pyproject.toml: error [file-exists]');
});

test('init fills an empty input, and never replaces a manifest', async () => {
  const { folder, project: fields } = await init({ 'pyproject.toml': pyproject(), 'somesy.toml': '' });
  expect(fields.name).toBe('tool');
  expect(await folder.refuses('init', '-o', 'pyproject.toml', '--overwrite')).toContain('pyproject.toml is a target');
});

test.each([
  ['Cargo.toml', '[', 'no_sync_rust'],
  ['package.json', '{', 'no_sync_package_json'],
  ['CITATION.cff', 'a: [', 'no_sync_cff'],
])('a broken %s is one warning, and is switched off', async (name, content, key) => {
  const { stderr, text, codes } = await adopt({ 'pyproject.toml': pyproject(), [name]: content });
  expect(stderr.match(/^\S+:\d+:\d+: warning \[\w+\]/gm)).toEqual([expect.stringMatching(`${name}:1.*syntax`)]);
  expect(text).toContain(`\n${key} = true  # ${name} cannot be read\n`);
  expect(codes).toEqual([]);
});

test('init in a subfolder says which project that is part of', async () => {
  const folder = project({ '.git/HEAD': '', 'sub/pyproject.toml': pyproject() });
  expect((await folder.ok('init', '--dry-run', { cwd: 'sub' })).stderr).toContain('run `somesy init` in ..');
  folder.write({ 'somesy.toml': input() });
  expect((await folder.ok('init', { cwd: 'sub' })).stderr).toContain('set up in ../somesy.toml');
});

test("the input stays out of an R package's build", async () => {
  const { folder } = await init({ DESCRIPTION: 'Package: tool\nTitle: A Tool\n', '.Rbuildignore': '^docs$\n' });
  expect(folder.text('.Rbuildignore')).toBe('^docs$\n^somesy\\.toml$\n');
});

test('the comment that explains the roles stays when the first person leaves', async () => {
  const { folder } = await init({ 'pyproject.toml': pyproject('{ name = "Ann Lee" }, { name = "Bo Chen" }') });
  await folder.ok('people', 'remove', 'Ann Lee');
  expect(folder.text('somesy.toml')).toMatch(/# maintainer: .*\n\n\[\[project\.people\]\]\ngiven-names = "Bo"/);
});
