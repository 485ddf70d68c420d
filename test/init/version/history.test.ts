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
