import { describe, expect, test } from 'vitest';
import { progressLine } from '../../src/cli/report/progress.js';
import { input, JANE, project, SAM } from '../project.js';
import { runTool, testWith } from '../tools.js';

const CARGO =
  '[package]\nname = "tool"\nversion = "0.9.0"\nauthors = ["Old Hand", "Jane Doe"]\ndescription = "A tool."\nlicense = "MIT"\n';
const stale = (options = {}) =>
  project({ 'somesy.toml': input({ people: [JANE, SAM], ...options }), 'Cargo.toml': CARGO });

describe('the report', () => {
  test('says that an entry with a `name` is added as an organisation', async () => {
    const folder = stale({ people: [JANE, { name: 'Bob Roe', author: true }, SAM] });
    expect((await folder.ok('sync', '-M')).stdout).toBe(`updated Cargo.toml: version, authors
  added to authors: Bob Roe (organisation), Sam Roe
  removed from authors: Old Hand
created CITATION.cff
  added to authors: Bob Roe (organisation)
2 files written.
`);
  });

  test('of a sync names files, fields and people', async () => {
    const folder = stale();
    expect((await folder.ok('sync')).stdout).toBe(`updated Cargo.toml: version, authors
  added to authors: Sam Roe
  removed from authors: Old Hand
created CITATION.cff
created codemeta.json
3 files written.
`);
    expect((await folder.ok('sync')).stdout).toBe('3 files in sync.\n');
  });

  test.each([[['check']], [['sync', '--check']]])(
    'of %j names lines and values, and nothing is written',
    async (args) => {
      const folder = stale();
      const before = folder.files();
      expect(await folder.run(...args, '-M')).toMatchObject({
        status: 1,
        stdout: `Cargo.toml:3: version: found "0.9.0", wanted "1.0.0"
Cargo.toml:4: authors: remove Old Hand
Cargo.toml:4: authors (Jane Doe): found "Jane Doe", wanted "Jane Doe <jane@example.org>"
Cargo.toml:4: authors: add Sam Roe
CITATION.cff: the file is missing, and a sync creates it
2 of 2 files out of sync. Run \`somesy sync\`.
`,
      });
      expect(folder.files()).toEqual(before);
    },
  );

  test('of an error shows the line with a caret', async () => {
    expect(
      await stale({ homepage: 'nope' }).refuses('sync'),
    ).toBe(`somesy.toml:6:12: error [invalid-value] \`homepage\` is "nope", which is not a URL.
  6 | homepage = "nope"
    |            ^
  Write it like https://example.org/tool.
`);
  });

  test('as JSON is one object, on errors too', async () => {
    const report = async (folder, ...args) =>
      JSON.parse((await folder.run('check', '--format', 'json', '-C', '-M', ...args)).stdout);
    expect(await report(stale({ config: 'skip.rust = ["authors"]' }))).toEqual({
      files: [
        {
          path: 'Cargo.toml',
          status: 'changed',
          changes: [{ field: 'version', from: '0.9.0', to: '1.0.0', line: 3, column: 11 }],
        },
      ],
      diagnostics: [],
    });
    const error = { code: 'invalid-value', severity: 'error', message: '`name` is empty.', remedy: 'Give it a value.' };
    expect(await report(stale({ name: '' }))).toEqual({
      files: [],
      diagnostics: [{ ...error, file: 'somesy.toml', line: 2, column: 8 }],
    });
    expect(await report(stale(), '--nope')).toMatchObject({ files: [], diagnostics: [{ code: 'usage' }] });
  });

  test('for GitHub keeps a text from ending its annotation', async () => {
    const folder = project({
      'somesy.toml': input({ description: '100%\n::stop', config: 'skip.rust = ["authors", "version"]' }),
      'a,b/Cargo.toml': CARGO,
    });
    expect((await folder.run('check', '--format', 'github', '-C', '-M', '-r', 'a,b/Cargo.toml')).stdout).toBe(
      '::error file=a%2Cb/Cargo.toml,line=5,col=15,title=somesy::description: found "A tool.", wanted "100%25\\n::stop"\n',
    );
  });

  test('follows the log level of the flags, or else of the config', async () => {
    const folder = stale({ homepag: 'x', config: 'show_info = true' });
    expect(await folder.ok('-q', 'sync', '-C', '-M')).toMatchObject({ stdout: '', stderr: '' });
    expect((await folder.ok('sync', '-C', '-M')).stdout).toBe('in sync Cargo.toml\n1 file in sync.\n');
    expect((await folder.ok('sync', '-vv')).stderr).toMatch(/^input somesy.toml\n/);
    expect((await folder.ok('-vvv', 'sync')).stderr).toContain('"given_names": "Jane"');
  });

  test('shows progress on a terminal once a second has passed', () => {
    let [time, shown] = [0, ''];
    const err = { isTerminal: true, write: (text) => (shown += text) };
    const progress = progressLine({ terminal: { err }, flags: new Map() }, () => time);
    for (time of [999, 1000, 1050, 1100]) progress.show(`at ${time}`);
    progress.clear();
    expect(shown.split('\r\x1b[K')).toEqual(['', 'at 1000', 'at 1100', '']);
  });
});

describe('check', () => {
  test('with --strict fails on a warning that is not ignored', async () => {
    const folder = stale({ homepag: 'x' });
    await folder.sync();
    expect([(await folder.run('check')).status, (await folder.run('check', '--strict')).status]).toEqual([0, 1]);
    folder.write({ 'somesy.toml': `${folder.text('somesy.toml')}[config]\nignore = ["unknown-project-key"]\n` });
    expect((await folder.ok('check', '--strict')).stderr).toBe('');
  });

  testWith('git')('with --git names each uncredited person once', async () => {
    const folder = stale();
    await folder.sync();
    folder.write({ '.mailmap': 'Sam Roe <sam@example.org> <sr@example.org>\n' });
    const known = [
      'J. D. <jane@example.org>',
      'J. D. <home@example.org>',
      'sr <sr@example.org>',
      'renovate[bot] <r@example.org>',
    ];
    for (const author of [...known, 'Kim Abbot <kim@example.org>', 'Kim Abbot <kim2@example.org>'])
      folder.commit(author);
    expect((await folder.ok('check', '--git')).stderr).toBe(
      'somesy.toml: warning [uncredited-author] Kim Abbot <kim@example.org> wrote 1 commit and is not in somesy.toml.\n  Add them with `somesy people add`, or map this address in .mailmap.\n',
    );
  });
});

testWith('git')('git applies the diff of a dry run, whatever the names, encodings and size', async () => {
  const people = Array.from({ length: 1500 }, (_, index) => ({ ...SAM, 'given-names': `Sam${index}` }));
  const folder = project({
    'a b/é/somesy.toml': input({ people }),
    'a b/é/Cargo.toml': `\uFEFF${CARGO.replaceAll('\n', '\r\n')}`,
    'a b/é/package.json': Buffer.from('\uFEFF{\n  "name": "tool"\n}', 'utf16le'),
    'a b/é/CITATION.cff': 'title: old',
  });
  folder.commit();
  const before = folder.files();
  const { raw } = await folder.ok('sync', '--dry-run', { cwd: 'a b/é' });
  expect(folder.files()).toEqual(before);
  runTool(['git', 'apply', '--whitespace=nowarn'], { cwd: folder.root, input: raw });
  await folder.ok('check', { cwd: 'a b/é' });
});

describe('flags and config', () => {
  const manifest = (name) => JSON.stringify({ name, version: '0.1.0' });
  const files = { 'a/package.json': manifest('a'), 'b/package.json': manifest('b'), 'package.json': manifest('tool') };
  const changed = async (config, ...args) => {
    const { stdout } = await project({ ...files, 'somesy.toml': input({ config }) }).ok(
      'sync',
      '--format',
      'json',
      '-M',
      ...args,
    );
    return JSON.parse(stdout).files.map(({ path }) => path);
  };

  test.each([
    ['', [], ['package.json', 'CITATION.cff']],
    ['', ['-J'], ['CITATION.cff']],
    ['', ['--sync-package-json'], ['CITATION.cff']],
    ['', ['--no-sync-package_json'], ['CITATION.cff']],
    ['sync_package_json = false', [], ['CITATION.cff']],
    ['package-json-file = ["b/package.json", "a/package.json"]', ['-C'], ['b/package.json', 'a/package.json']],
    ['package_json_file = "*/package.json"', ['-C'], ['a/package.json', 'b/package.json']],
    [
      'package_json_file = "a/package.json"\nno_sync_package_json = true',
      ['-Cj', 'b/package.json'],
      ['b/package.json'],
    ],
  ])('%j with %j', async (config, args, paths) => {
    expect(await changed(config, ...args)).toEqual(paths);
  });

  test('of several files only the first gets the name', async () => {
    const folder = project({ ...files, 'somesy.toml': input() });
    expect((await folder.sync('-j', 'a/package.json', '-j', 'b/package.json')).codes).toEqual(['renamed']);
    expect(['a', 'b'].map((name) => folder.json(`${name}/package.json`))).toMatchObject([
      { name: 'tool' },
      { name: 'b', version: '1.0.0' },
    ]);
  });

  test('a configured file that is missing is a warning, and the file of an embedded input is a target too', async () => {
    const config = 'pyproject_toml_file = "gone.toml"';
    const folder = project({
      'pyproject.toml': `[project]\nname = "tool"\n\n${input({ prefix: 'tool.somesy.', config })}`,
    });
    expect((await folder.sync()).codes).toEqual(['missing-target']);
    expect(folder.text('pyproject.toml')).toMatch(/^\[project\]\nname = "tool"\nversion = "1.0.0"\n/);
  });
});

test.each([
  [['-v'], 'A command is missing. Try `somesy init`, `somesy sync` or `somesy help`.'],
  [['snyc'], 'There is no command "snyc". Did you mean `somesy sync`?'],
  [['sync', '--no-sync-ccf'], 'The flag --no-sync-ccf is unknown here. Did you mean --no-sync-cff?'],
  [['sync', '-Z'], 'The flag -Z is unknown here. See --help.'],
  [['sync', '-i'], '-i needs a value. Write -i FILE.'],
  [['sync', '-c', '-M'], '-c needs a value. Write -c FILE.'],
  [['sync', '--dry-run=no'], '--dry-run takes no value. Write just --dry-run.'],
  [['sync', '--format', 'xml'], '--format cannot be "xml". Choose from text, json, github.'],
  [['sync', '--strict'], '--strict is a flag for checking. Write `somesy check --strict`.'],
  [['sync', 'now'], 'The argument "now" is one too many. Write `somesy sync`.'],
  [
    ['people', 'add', 'Ann', 'Lee'],
    'The argument "Lee" is one too many. Write `somesy people add [NAME]`. Put quotes around a value that has spaces.',
  ],
  [
    ['set', 'author', 'Ann Lee'],
    '"author" is not a field that `set` can set. Use `somesy people add` or `somesy people remove`.',
  ],
  [
    ['set', 'paper', '10.1234/tides'],
    "somesy never uses the network, so it cannot look up a DOI. Save the paper's BibTeX entry in a file, and run `somesy set paper FILE`.",
  ],
  [['set', 'version'], 'VALUE is missing. Write `somesy set FIELD VALUE`.'],
  [['set', 'licence', 'MIT'], '"licence" is not a field that `set` can set. Did you mean `license`?'],
  [
    ['bump', 'minr'],
    '"minr" is no version. Write major, minor, patch, pre, dev, from-git, or a version such as 1.2.0.',
  ],
  [['bump', 'minor', '--date', 'today'], '"today" is no date. Write it like 2026-03-01.'],
  [
    ['init', 'config'],
    '`init config` asks questions, so it needs a terminal. Edit the config table of somesy.toml instead.',
  ],
])('%j is refused in one line', async (args, message) => {
  expect(await stale().refuses(...args)).toBe(`somesy: error [usage] ${message}\n`);
});

test('a run needs an input and a target', async () => {
  expect(await project().refuses('sync')).toContain('[no-input] There is no somesy.toml');
  expect(await stale().refuses('sync', '-i', 'gone.toml')).toContain('gone.toml: error [no-input]');
  expect(await stale().refuses('sync', '-PJLFXDRCM')).toContain('[no-targets]');
});
