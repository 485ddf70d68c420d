import { expect, test } from 'vitest';
import { input, JANE, project } from '../../project.js';

const OLD = 'https://example.org/ann/tool';
const NEW = 'https://example.org/tides/tool';
const OFF = 'no_sync_cff = true\nno_sync_codemeta = true\n';

/** A project in sync, whose input is then edited by hand. */
async function changed(files, before, after) {
  const folder = project({ 'somesy.toml': input(before), ...files });
  await folder.sync();
  const synced = folder.files();
  folder.write({ 'somesy.toml': input({ ...before, ...after }) });
  const { diagnostics } = JSON.parse((await folder.run('check', '--format', 'json')).stdout);
  const named = diagnostics.filter(({ code }) => code === 'old-value').map(({ file, line }) => `${file}:${line}`);
  return { folder, synced, named, ...(await folder.sync()) };
}

const moved = (files, before = {}) => changed(files, { repository: OLD, ...before }, { repository: NEW });
const manifest = (more) => `${JSON.stringify({ name: 'tool', ...more }, null, 2)}\n`;

test('every address in the synced files follows, in its own spelling', async () => {
  const scm = `<connection>scm:git:${OLD}.git</connection>
<developerConnection>scm:git:git@example.org:ann/tool.git</developerConnection>`;
  const { folder, synced, named } = await moved(
    {
      'package.json': manifest({
        repository: { url: `git+${OLD}.git` },
        bugs: `${OLD}/issues`,
        funding: [`${OLD}/fund`],
      }),
      'pom.xml': `<project><artifactId>tool</artifactId><scm>${scm}</scm></project>\n`,
      DESCRIPTION: `Package: tool\nVersion: 1.0.0\nURL: ${OLD}, ${OLD}/wiki\nBugReports: ${OLD}/issues\n`,
      'setup.cfg': `[metadata]\nname = tool\nproject_urls =\n  Source = ${OLD}\n  Help = ${OLD}\n`,
      'pyproject.toml': `[project]\nname = "tool"\n[project.urls]\nrepository = "${OLD}"\nsource = "${OLD}/"\n`,
      'tool.gemspec': `Gem::Specification.new do |s|\n  s.metadata['wiki_uri'] = '${OLD}/wiki'\nend\n`,
      'setup.py': `setup(download_url='${OLD}/releases')\n`,
    },
    { config: 'setup_cfg_file = "setup.cfg"\nsetup_py_file = "setup.py"\ngemspec_file = "tool.gemspec"' },
  );
  const expected = Object.entries(synced).map(([name, text]) => [name, text.replaceAll('ann/tool', 'tides/tool')]);
  expect(folder.files()).toEqual(Object.fromEntries(expected));
  expect(named).toEqual([]);
});

test('a cited work and a dependency keep their addresses, and are named', async () => {
  const { folder, named } = await moved({
    'CITATION.cff': `references:\n  - type: software\n    title: Old\n    authors: [{name: Lab}]\n    url: ${OLD}\n`,
    'package.json': manifest({ dependencies: { part: `git+${OLD}.git#v1` } }),
  });
  expect(folder.text('CITATION.cff')).toContain(`    url: ${OLD}\n`);
  expect(folder.json('package.json').dependencies).toEqual({ part: `git+${OLD}.git#v1` });
  expect(named.map((place) => place.split(':')[0])).toEqual(['package.json', 'CITATION.cff', 'codemeta.json']);
});

test('an address that the input still states stays in the files, and its line is named', async () => {
  const { folder, named } = await moved({ 'package.json': manifest() }, { issues: `${OLD}/issues`, config: OFF });
  expect(folder.json('package.json').bugs).toEqual({ url: `${OLD}/issues` });
  expect(named[0]).toBe('somesy.toml:7');
});

test('an address that a pattern has stays, so that the pattern still matches', async () => {
  const config = `${OFF}[[config.extra]]\nfile = "package.json"\npattern = "ann/tool/archive/v{version}.zip"`;
  const download = `${OLD}/archive/v1.0.0.zip`;
  const { folder } = await moved({ 'package.json': manifest({ download, wiki: `${OLD}/wiki` }) }, { config });
  expect(folder.json('package.json')).toMatchObject({ download, wiki: `${NEW}/wiki` });
});

test('a list does not get the new address twice', async () => {
  const { folder } = await moved({ 'package.json': manifest({ links: [`${OLD}/wiki`, `${NEW}/wiki`] }) });
  expect(folder.json('package.json').links).toEqual([`${OLD}/wiki`, `${NEW}/wiki`]);
});

test('a file that skips the repository keeps all its addresses, with a line in the report and no warning', async () => {
  const files = { 'package.json': manifest({ repository: OLD, bugs: `${OLD}/issues` }) };
  const { folder, synced, named, stdout } = await moved(files, { config: 'skip.package_json = ["repository"]' });
  expect(folder.text('package.json')).toBe(synced['package.json']);
  expect(stdout).toContain('skipped package.json: repository\n');
  expect(named).toEqual([]);
});

test('only the tracked files that speak of today are searched', async () => {
  const line = `See ${OLD}.\n`;
  const folder = project({
    'somesy.toml': input({ repository: OLD }),
    'README.md': `${line}${OLD}-docs\n${OLD} and ${OLD}\n`,
    ...Object.fromEntries(
      ['.github/a.yml', 'CHANGELOG.md', 'tests/a.py', 'vendor/a.c', 'uv.lock'].map((name) => [name, line]),
    ),
  });
  await folder.sync();
  folder.commit();
  folder.write({ 'notes.txt': line });
  expect((await folder.ok('set', 'repository', NEW, '--sync')).stderr).toBe(
    `README.md:1:13: warning [old-value] The old address example.org/ann/tool is still here.
  also in README.md:3
  also in .github/a.yml:1
  Change it to example.org/tides/tool wherever it means the present repository.
`,
  );
  expect((await folder.ok('check', '--strict')).stderr).toBe('');
});

test('a long list is cut short, unless -v is given', async () => {
  const pages = Array.from({ length: 14 }, (_, index) => [`docs/${index + 10}.md`, OLD]);
  const folder = project({ 'somesy.toml': input({ repository: OLD }), ...Object.fromEntries(pages) });
  const warnings = async (...flags) =>
    (await folder.ok('set', 'repository', NEW, '--sync', '--dry-run', ...flags)).stderr;
  expect(await warnings()).toContain('  also in docs/20.md:1\n  ... and in 3 more files; -v shows them all.\n');
  expect(await warnings('-v')).toContain('  also in docs/23.md:1\n');
});

test('an old DOI is named, unless the project still lists it', async () => {
  const files = { 'README.md': 'badge/10.5281%2Fzenodo.12.svg\n10.5281/zenodo.123\ndoi:10.5281/zenodo.12.\n' };
  const [before, after] = [{ doi: '10.5281/zenodo.12' }, { doi: '10.5281/zenodo.34' }];
  expect((await changed(files, before, after)).named).toEqual(['README.md:1', 'README.md:3']);
  const config = '[[project.identifiers]]\ntype = "doi"\nvalue = "10.5281/zenodo.12"';
  expect((await changed(files, before, { ...after, config })).named).toEqual([]);
});

test('an old email is named, except in .mailmap', async () => {
  const files = { 'SECURITY.md': 'mary.jane@example.org\n<Jane@example.org>\n', '.mailmap': 'J <jane@example.org>\n' };
  const { named } = await changed(files, {}, { people: [{ ...JANE, email: 'doe@example.org' }] });
  expect(named).toEqual(['SECURITY.md:2']);
});

test('a package that keeps the old address of the root is named, and a root that keeps that of a package is not', async () => {
  const files = { 'a/somesy.toml': input({ name: 'a', repository: OLD, config: OFF }), 'a/package.json': manifest() };
  const { folder, named } = await moved(files, { config: 'packages = ["a"]' });
  expect(named[0]).toBe('a/somesy.toml:6');
  folder.write({ 'a/somesy.toml': input({ name: 'a', repository: NEW, config: OFF }) });
  await folder.sync();
  folder.write(files);
  folder.write({ 'a/package.json': manifest({ name: 'a', repository: NEW }) });
  expect((await folder.sync()).codes).toEqual([]);
});

test("`set` takes the input's other addresses along, except that of the paper", async () => {
  const stated = (repository) =>
    input({
      repository,
      issues: `${repository}/issues`,
      documentation: `${OLD}-docs`,
      entities: [{ name: 'Team', website: `${repository}/people` }],
      config: `${OFF}[project.paper] # Ours.\nurl = "${OLD}/paper.pdf"`,
    });
  const folder = project({ 'somesy.toml': stated(OLD) });
  await folder.ok('set', 'repository', NEW);
  expect(folder.text('somesy.toml')).toBe(stated(NEW));
});

test('an edit that is taken from the only synced file moves the other addresses too', async () => {
  const stated = (repository) => input({ repository, issues: `${repository}/issues`, config: `${OFF}two_way = true` });
  const folder = project({ 'somesy.toml': stated(OLD), 'package.json': manifest(), 'README.md': OLD });
  await folder.sync('--one-way');
  folder.commit();
  const synced = folder.text('package.json');
  folder.write({ 'package.json': synced.replace(`"${OLD}"`, `"${NEW}"`) });
  expect((await folder.sync()).stderr).toMatch(/^README.md:1:9: warning \[old-value\]/);
  expect(folder.text('somesy.toml')).toBe(stated(NEW));
  expect(folder.text('package.json')).toBe(synced.replaceAll(OLD, NEW));
});

test('an identifier that moves is not listed twice', async () => {
  const config = `[[project.identifiers]]\ntype = "url"\nvalue = "${OLD}"`;
  const folder = project({
    'somesy.toml': input({ repository: OLD, doi: '10.1234/a', config: `no_sync_cff = true\n${config}` }),
  });
  await folder.sync();
  const before = folder.text('codemeta.json');
  await folder.ok('set', 'repository', NEW, '--sync');
  expect(folder.text('codemeta.json')).toBe(before.replaceAll(OLD, NEW));
});

test('the addresses of a package follow the root, although it does not inherit the repository', async () => {
  const files = { 'a/package.json': manifest({ name: 'a', homepage: `${OLD}/tree/main/a` }) };
  const { folder } = await moved(files, { config: 'packages = ["a"]\ninherit = ["license"]' });
  expect(folder.json('a/package.json').homepage).toBe(`${NEW}/tree/main/a`);
});

test.each([
  ['set', ['set', 'repository', NEW]],
  ['a taken edit', ['sync', '--from', 'package.json']],
])('after %s, addresses move in the inputs of the packages that inherit the repository', async (_, command) => {
  const folder = project({
    'somesy.toml': input({ repository: OLD, config: `${OFF}packages = ["a", "b"]\ninherit = ["repository"]` }),
    'package.json': manifest(),
    'a/somesy.toml': input({ name: 'a', homepage: `${OLD}/tree/main/a`, config: OFF }),
    'b/somesy.toml': input({ name: 'b', repository: OLD, homepage: `${OLD}/wiki`, config: OFF }),
  });
  await folder.sync();
  const before = folder.files();
  folder.write({ 'package.json': folder.text('package.json').replace(OLD, NEW) });
  await folder.ok(...command);
  expect(folder.text('a/somesy.toml')).toBe(before['a/somesy.toml'].replace(OLD, NEW));
  expect(folder.text('b/somesy.toml')).toBe(before['b/somesy.toml']);
});

test('a broken input of a package does not stop `set repository`', async () => {
  const folder = project({
    'somesy.toml': input({ repository: OLD, config: 'packages = ["a"]' }),
    'a/somesy.toml': '[',
  });
  await folder.ok('set', 'repository', NEW);
  expect(folder.text('somesy.toml')).toContain(NEW);
});
