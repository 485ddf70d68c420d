import { expect, test } from 'vitest';
import { project } from '../../project.js';
import { cff, packageJson, patternsOf, pyproject, released, setupOf } from './setup.js';

const VERSIONS = ['1.3.0', '1.4.0', '1.5.0'];
const withManifest = (filesAt) => (version) => ({ 'pyproject.toml': pyproject(version), ...filesAt(version) });
const footer = withManifest((version) => ({
  'web/Footer.vue': `<p>Release ${version}, built on 2026-0${version[2]}-01. It needs other 1.5.0.</p>\n`,
  'tool/__init__.py': `__version__ = "${version}"\n`,
}));

test.each([true, false])('finds a line that held the version before (tags: %s)', (tagged) => {
  expect(patternsOf(released(VERSIONS, footer, { tagged }))).toEqual({
    'tool/__init__.py': ['__version__ = "{version}"'],
    'web/Footer.vue': ['Release {version}'],
  });
});

test('has only the idioms in a shallow clone', () => {
  const clone = project();
  clone.tool('git', 'clone', '-q', '--depth', '1', `file://${released(VERSIONS, footer).root}`, '.');
  expect(Object.keys(patternsOf(clone))).toEqual(['tool/__init__.py']);
});

test('takes a line that stood while the version changed for no place, whatever it looks like', () => {
  expect(
    patternsOf(
      released(
        VERSIONS,
        withManifest(() => ({ 'six/__init__.py': '__version__ = "1.5.0"\n' })),
      ),
    ),
  ).toEqual({});
});

test('takes a list that grows with each release for no place', () => {
  const list = (version) =>
    VERSIONS.filter((other) => other <= version)
      .reverse()
      .map((other) => `## Tool ${other}\n`);
  expect(
    patternsOf(
      released(
        VERSIONS,
        withManifest((version) => ({ 'README.md': `# Log\n${list(version).join('')}` })),
      ),
    ),
  ).toEqual({});
});

test('takes two numbers that move in step for the version only beside its name', () => {
  const readme = (version) => ({
    'README.md': `Needs Julia ${version.slice(0, 3)}.\n\ntool = "${version.slice(0, 3)}"\n`,
  });
  expect(patternsOf(released(VERSIONS, withManifest(readme)))).toEqual({ 'README.md': ['tool = "{major}.{minor}"'] });
});

test('takes all parts of a set if one of them followed', () => {
  const header = (version) => ({
    'api.h': version
      .split('.')
      .map((number, index) => `#define TL_${['MAJOR', 'MINOR', 'MICRO'][index]} ${number}\n`)
      .join(''),
  });
  expect(patternsOf(released(VERSIONS, withManifest(header)))).toEqual({
    'api.h': ['TL_MAJOR {major}', 'TL_MINOR {minor}', 'TL_MICRO {patch}'],
  });
});

test('tells packages that are released with the project from those that only have its version', () => {
  const packages = (version) => ({
    'ui/package.json': packageJson('frontend', version),
    'helper/package.json': packageJson('tool-helper', '1.5.0'),
  });
  expect(setupOf(released(VERSIONS, withManifest(packages)))).toMatchObject({
    targetFiles: [{ id: 'package_json', file: 'ui/package.json' }],
    extra: [],
  });
});

test('names the fields that a pattern keeps current', () => {
  const citation = (version) => ({ 'CITATION.cff': cff(version, `title: "tool: v${version}"\n`) });
  const { extra, versionedFields } = setupOf(released(VERSIONS, withManifest(citation)));
  expect(extra).toEqual([{ files: ['CITATION.cff'], patterns: ['tool: v{version}"'] }]);
  expect(versionedFields).toContainEqual({ file: 'CITATION.cff', field: 'title' });
});

test('takes no place whose change would make a target invalid', () => {
  const citation = (version) => ({
    'CITATION.cff': cff(version).replace('cff-version: 1.2.0', `cff-version: ${version}`),
  });
  expect(patternsOf(released(['1.1.0', '1.2.0'], withManifest(citation)))).toEqual({});
});

test('takes a new link that starts like one that followed', () => {
  const link = (version, page) => `https://example.org/tool/${version}/${page}\n`;
  const folder = released(
    VERSIONS,
    withManifest((version) => ({ 'guide.md': link(version, 'api') })),
  );
  folder.write({ 'guide.md': link('1.5.0', 'api') + link('1.5.0', 'faq') });
  expect(patternsOf(folder)).toEqual({ 'guide.md': ['tool/{version}/'] });
});

test('init writes an input with which a bump makes the next release', async () => {
  const filesAt = (version) => ({
    ...footer(version),
    'pyproject.toml': pyproject(
      version,
      'description = "A tool."\nlicense = "MIT"\nauthors = [{ name = "Jane Doe" }]\n',
    ),
    'web/Footer.vue': `<p>Release ${version}. It needs other 1.5.0.</p>\n`,
    'cpp/CMakeLists.txt': `project(tool VERSION ${version})\n`,
    'docs/conf.py': `version = "${version.slice(0, 3)}"\n`,
  });
  const folder = released(VERSIONS, filesAt);
  await folder.ok('init', '--non-interactive');
  await folder.sync();
  expect(folder.files()).toMatchObject(filesAt('1.5.0'));
  await folder.ok('bump', 'major');
  expect(folder.files()).toMatchObject(filesAt('2.0.0'));
});
