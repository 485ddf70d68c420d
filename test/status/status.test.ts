import { expect, test } from 'vitest';
import { input, JANE, project, SAM } from '../project.js';

const PYPROJECT =
  '[project]\nname = "tool"\nversion = "1.0.0"\ndescription = "A tool."\nauthors = [{ name = "Jane Doe" }]\n';
const CFF =
  'cff-version: 1.2.0\nmessage: Cite it.\ntitle: tool\nversion: 0.9.0\nauthors:\n  - given-names: Jane\n    family-names: Doe\n  - name: Lab\n';
const OFF = 'no_sync_cff = true\nno_sync_codemeta = true\n';
const manifest = (fields) =>
  `${JSON.stringify({ name: 'tool', version: '1.0.0', description: 'A tool.', license: 'MIT', author: 'Jane Doe <jane@example.org>', ...fields }, null, 2)}\n`;

/** Runs `status`, which must succeed and write nothing. */
async function status(files, ...args) {
  const folder = project(files);
  const before = folder.files();
  const result = await folder.ok('status', ...args);
  expect(folder.files()).toEqual(before);
  for (const line of args.includes('json') ? [] : result.stdout.split('\n'))
    expect([...line].length).toBeLessThanOrEqual(80);
  return result;
}

async function statesOf(files) {
  const { packages } = JSON.parse((await status(files, '--format', 'json')).stdout);
  const entries = packages
    .flatMap((owner) => owner.files)
    .map(({ path, fields }) => [path, Object.fromEntries(fields.map(({ field, state }) => [field, state]))]);
  return Object.fromEntries(entries);
}

test.each([
  ['pyproject.toml', `${PYPROJECT}maintainers = [{ name = "Sam Roe" }]\n`],
  ['package.json', manifest({ maintainers: ['Sam Roe'], contributors: ['Bo Chen'] })],
  [
    'DESCRIPTION',
    'Package: tool\nVersion: 1.0.0\nAuthors@R: c(person("Jane", "Doe", role = "aut"), person("Bo", "Chen", role = "ctb"),\n  person("Sam", "Roe", email = "sam@example.org", role = "cre"), person("Bird Trust", role = "cph"))\n',
  ],
])('people with several roles do not make %s differ from itself', async (name, text) => {
  const states = (await statesOf({ [name]: text }))[name];
  expect(states.authors).toBe('in-sync');
  expect(Object.values(states)).not.toContain('different');
});

test('without an input, the files are compared with each other', async () => {
  const files = { 'pyproject.toml': PYPROJECT, 'CITATION.cff': CFF, 'tool/__init__.py': '__version__ = "1.0.0"\n' };
  expect((await status(files)).stdout).toMatchInlineSnapshot(`
    "tool 1.0.0  no somesy.toml yet

                 pyproject.toml  CITATION.cff
    name         ✓
    title                        ✓
    version      ✓               ✗
    description  ✓               ·
    authors      ✓               ✗

    ✓ in sync   ✗ different   · absent

    version
        pyproject.toml  1.0.0
      ✗ CITATION.cff:4  0.9.0
    authors
        pyproject.toml  Jane Doe
      ✗ CITATION.cff:8  also has Lab

    The version is also here
      tool/__init__.py:1  __version__ = "1.0.0"

    Differences in 1 of 2 files. \`somesy init\` sets up a sync.
    "
  `);
});

test('with an input, what a skip hides is shown', async () => {
  const long = 'A description that is long enough to be cut, and that ends in';
  const files = {
    'somesy.toml': input({
      description: `${long} one way.`,
      keywords: ['a', 'b'],
      people: [JANE, SAM],
      config:
        'no_sync_cff = true\nskip.package_json = ["description"]\nextra = [{ file = "a.h", pattern = "V {version}" }]',
    }),
    'pyproject.toml': PYPROJECT.replace('A tool.', `${long} one way.`),
    'package.json': manifest({ description: `${long} another.`, keywords: ['b', 'c'] }),
    'a.h': 'V 0.9.0\n',
    'CMakeLists.txt': 'cmake_minimum_required(VERSION 3.16)\nproject(tool VERSION 0.8.0)\n',
  };
  expect((await status(files)).stdout).toMatchInlineSnapshot(`
    "tool 1.0.0  from somesy.toml

                  pyproject.toml  package.json
    name          ✓               ✓
    version       ✓               ✓
    description   ✓               ~
    license       ·               ✓
    keywords      ·               ✗
    authors       ✗               ✓
    contributors                  ·

    · codemeta.json  a sync creates it
    ✗ a.h            version

    ✓ in sync   ✗ different   · absent   ~ skipped

    version
        somesy.toml       1.0.0
      ✗ a.h:1             0.9.0
    description
        somesy.toml       …hat ends in one way.
      ~ package.json:4    …hat ends in another.
    keywords
        somesy.toml       a, b
      ✗ package.json:7    lacks a
                          also has c
    authors
        somesy.toml       Jane Doe, Sam Roe
      ✗ pyproject.toml:5  lacks Sam Roe
                          Jane Doe lacks email

    Another version is here, and not synced
      CMakeLists.txt:2  project(tool VERSION 0.8.0)

    4 of 4 files out of sync. \`somesy check\` shows what a sync would change.
    To sync such a line, add its file to \`extra\` or \`<id>_file\` in somesy.toml.
    "
  `);
});

test('JSON has the values and their places', async () => {
  const files = {
    'somesy.toml': input({ config: OFF }),
    'package.json': manifest({ version: '0.9.0', license: undefined }),
    VERSION: '1.0.0\n',
  };
  expect(JSON.parse((await status(files, '--format', 'json')).stdout)).toEqual({
    packages: [
      {
        folder: '.',
        name: 'tool',
        version: '1.0.0',
        input: 'somesy.toml',
        files: [
          {
            path: 'package.json',
            target: 'package_json',
            exists: true,
            fields: expect.arrayContaining([
              { field: 'name', state: 'in-sync', found: 'tool' },
              { field: 'version', state: 'different', found: '0.9.0', wanted: '1.0.0', line: 3 },
              { field: 'license', state: 'absent', wanted: 'MIT' },
            ]),
          },
        ],
      },
    ],
    unsynced: [{ file: 'VERSION', line: 1, version: '1.0.0', text: '1.0.0' }],
    diagnostics: [],
  });
});

test('after a sync all is in sync, and a place that a pattern reaches is not listed', async () => {
  const folder = project({
    'somesy.toml': input({
      title: 'The Tool',
      homepage: 'https://example.org',
      issues: 'https://example.org/bugs',
      config: 'extra = [{ file = "tool/__init__.py", pattern = \'__version__ = "{version}"\' }]',
    }),
    'pyproject.toml': PYPROJECT,
    'setup.cfg': '[metadata]\nname = tool\n',
    'package.json': '{}',
    'tool/__init__.py': '__version__ = "0.1.0"\n',
  });
  await folder.sync();
  const { packages, unsynced } = JSON.parse((await folder.ok('status', '--format', 'json')).stdout);
  const states = packages[0].files.flatMap(({ fields }) => fields.map(({ state }) => state));
  expect([new Set(states), unsynced]).toEqual([new Set(['in-sync']), []]);
});

test("a person's skip, a value that does not fit and a pointer each have their state", async () => {
  const states = await statesOf({
    'somesy.toml': input({
      version: '1.0.0rc1',
      people: [JANE, { ...SAM, skip: ['pyproject'] }],
      config: `${OFF}cmake_file = "CMakeLists.txt"`,
    }),
    'pyproject.toml':
      '[project]\nname = "tool"\ndynamic = ["version"]\nauthors = [{ name = "Jane Doe", email = "jane@example.org" }]\n[tool.hatch.version]\npath = "a.py"\n',
    'a.py': '__version__ = "0.9"\n',
    'CMakeLists.txt': 'project(Other VERSION 0.9)\n',
  });
  expect(states['pyproject.toml']).toMatchObject({ authors: 'skipped', version: 'different' });
  expect(states['CMakeLists.txt']).toEqual({ version: 'different' });
});

test.each([
  ['a second value is stale', '-Drevision=1.0.0\n-Drevision=0.9\n', '', 'different'],
  ['it is skipped by its path', '-Drevision=0.9\n', 'skip.".mvn/maven.config" = ["version"]', 'skipped'],
  ['it spells the version another way', '-Drevision=1.0\n', '', 'in-sync'],
])('status and check agree on the file that a manifest points to, if %s', async (_, options, config, state) => {
  const files = {
    'somesy.toml': input({ config: OFF + config }),
    'pom.xml': `<project><groupId>org.example</groupId><artifactId>tool</artifactId><version>\${revision}</version></project>`,
    '.mvn/maven.config': options,
  };
  expect((await statesOf(files))['pom.xml'].version).toBe(state);
  expect((await project(files).run('check')).stderr.includes('[unreached-version]')).toBe(state === 'different');
});

test('a lock file that a sync would change is listed', async () => {
  const lock = JSON.stringify({
    name: 'tool',
    version: '0.9.0',
    lockfileVersion: 3,
    packages: { '': { name: 'tool', version: '0.9.0' } },
  });
  const states = await statesOf({
    'somesy.toml': input({ config: OFF }),
    'package.json': manifest({ version: '0.9.0' }),
    'package-lock.json': lock,
  });
  expect(Object.values(states['package-lock.json'])).toEqual(['different']);
});

test('many files stand one above the other', async () => {
  const folder = project({
    'somesy.toml': input(),
    'pyproject.toml': PYPROJECT,
    'package.json': '{}',
    'fpm.toml': 'name = "tool"\n',
    'Project.toml': 'name = "tool"\nuuid = "x"\n',
  });
  await folder.sync();
  expect((await folder.ok('status')).stdout).toMatchInlineSnapshot(`
    "tool 1.0.0  from somesy.toml

                 pyproject.toml
                 │  Project.toml
                 │  │  fpm.toml
                 │  │  │  package.json
                 │  │  │  │  CITATION.cff
                 │  │  │  │  │  codemeta.json
    name         ✓  ✓  ✓  ✓  ✓  ✓
    version      ✓  ✓  ✓  ✓  ✓  ✓
    description  ✓     ✓  ✓  ✓  ✓
    license      ✓     ✓  ✓  ✓  ✓
    authors      ✓  ✓  ✓  ✓  ✓  ✓

    ✓ in sync

    6 files in sync.
    "
  `);
});

test('hundreds of packages fit one screen', async () => {
  const members = Array.from({ length: 200 }, (_, index) => [
    `packages/p${index}/package.json`,
    manifest({ name: `p${index}`, version: index < 50 ? '0.9.0' : '1.0.0' }),
  ]);
  const files = {
    'somesy.toml': input({ config: `${OFF}packages = ["packages/*"]\ninherit = ["version", "license"]` }),
    ...Object.fromEntries(members),
  };
  expect((await status(files)).stdout).toMatchInlineSnapshot(`
    "tool 1.0.0  from somesy.toml

    200 packages  200 package.json

              in sync   different   absent   skipped
    version       150          50
    license       200

    version
        somesy.toml                     1.0.0
      ✗ packages/p0/package.json:3 +49  0.9.0

    50 of 200 files out of sync. \`somesy check\` shows what a sync would change.
    "
  `);
});

test.each([
  ['target', { 'package.json': '{' }, 'package.json:1:2: error [syntax]'],
  ['input', { 'somesy.toml': '[project' }, 'somesy.toml:1:9: error [syntax]'],
  ['target beside an input', { 'somesy.toml': input(), 'package.json': '{' }, 'package.json:1:2: error [syntax]'],
])('a broken %s is reported once, and the rest is shown', async (_, files, message) => {
  const { stdout, stderr } = await status({ 'pyproject.toml': PYPROJECT, ...files });
  expect(stderr.split(message)).toHaveLength(2);
  expect(stdout).toContain('pyproject.toml');
  expect(stdout).toMatch(/Correct (them|the errors above) first.\n$/);
});

test.each([
  ['somesy.toml', `<<<<<<< HEAD\n${input()}=======\n>>>>>>> other\n`],
  ['somesy.toml', input({ license: 'nothing' })],
  ['fpm.toml', `${input({ prefix: 'extra.somesy.' })}[`],
])('an input in %s that is broken is called so (%#)', async (name, text) => {
  const verdict = `${name} has errors. Correct them first.\n`;
  expect((await status({ [name]: text })).stdout).toBe(verdict);
  const { stdout } = await status({ [name]: text, 'pyproject.toml': PYPROJECT });
  expect([stdout.includes(`compared without ${name}`), stdout.endsWith(verdict)]).toEqual([true, true]);
});

test('a broken manifest without a somesy table is not called the input', async () => {
  expect((await status({ 'pyproject.toml': '[' })).stdout).toBe(
    'Some files could not be compared. Correct the errors above first.\n',
  );
});

test('a text from a file cannot move the cursor', async () => {
  const { stdout } = await status({
    'pyproject.toml': PYPROJECT,
    'package.json': manifest({ description: 'a\u001b[2J\nb' }),
  });
  expect(stdout).toContain('a\uFFFD[2J b\n');
});

test('an empty folder', async () => {
  expect((await status({})).stdout).toBe('There is no metadata file here. `somesy init` starts a somesy.toml.\n');
});

test('a file that is made anew on each sync is in sync after one', async () => {
  const folder = project({ 'somesy.toml': input({ config: 'merge_codemeta = false' }) });
  await folder.sync();
  expect((await folder.ok('status')).stdout).toContain('\n2 files in sync.\n');
  await folder.ok('set', 'version', '2.0.0');
  expect((await folder.ok('status')).stdout).toMatch(/✗ codemeta.json +1.0.0\n/);
});

test('a declaration with another version is shown, unless it is of other software', async () => {
  const files = {
    'pyproject.toml': PYPROJECT,
    'src/tool/__init__.py': '"""A tool."""\n__version__ = "0.9.0"\n',
    'src/other/__init__.py': '__version__ = "3.0.0"\n',
  };
  expect((await status(files)).stdout).toContain(
    'Another version is here\n  src/tool/__init__.py:2  __version__ = "0.9.0"\n\nDifferences in 1 of 2 files.',
  );
  const withInput = (config) => status({ ...files, 'somesy.toml': input({ config: OFF + config }) });
  expect((await withInput('')).stdout).toContain('Another version is here, and not synced\n  src/tool/__init__.py:2');
  const entry = `extra = [{ file = "src/tool/__init__.py", pattern = '__version__ = "{version}"' }]`;
  expect((await withInput(entry)).stdout).not.toContain('Another version');
});
