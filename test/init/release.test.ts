import { expect, test } from 'vitest';
import { adopt, cff, init, pyproject } from './adopt.js';
import { released } from './version/setup.js';

test('the first bump moves an identifier that has the version in it', async () => {
  const filesAt = (version) => ({
    'pyproject.toml': pyproject().replace('2.1.0', version),
    'CITATION.cff': cff(
      undefined,
      'identifiers:\n  - type: url\n    value: https://example.org/tool/tag/v2.1.0\n',
    ).replaceAll('2.1.0', version),
  });
  const { folder, project } = await adopt(released(['2.0.0', '2.1.0'], filesAt));
  expect(project.identifiers).toBeUndefined();
  await folder.ok('bump', 'minor');
  expect(folder.files()).toMatchObject(filesAt('2.2.0'));
});

test("the first bump reaches Commitizen's version and a conda recipe", async () => {
  const filesAt = (version) => ({
    'pyproject.toml': pyproject(undefined, '[tool.commitizen]\nversion = "2.1.0"\n').replaceAll('2.1.0', version),
    'recipe/meta.yaml': `{% set version = "${version}" %}\n`,
  });
  const { folder } = await adopt(filesAt('2.1.0'));
  await folder.ok('bump', 'minor');
  expect(folder.files()).toMatchObject(filesAt('2.2.0'));
});

test("a licence with the version's number does not have the version in it", async () => {
  const text = pyproject(undefined, '[tool.bumpversion]\ncurrent_version = "2.1.0"\n');
  const { project } = await adopt({ 'pyproject.toml': text.replaceAll('2.1.0', '2.0').replace('MIT', 'Apache-2.0') });
  expect(project.license).toBe('Apache-2.0');
});

test('the report names a declaration that was left behind', async () => {
  const { stdout } = await adopt({ 'pyproject.toml': pyproject(), 'tool/__init__.py': '__version__ = "1.9.0"\n' });
  expect(stdout).toContain('not synced: 1.9.0 in tool/__init__.py');
});

test("Maven's changelist is part of the version that .mvn/maven.config gives", async () => {
  const { stdout } = await init({
    'pom.xml': `<project><modelVersion>4.0.0</modelVersion><groupId>org.example</groupId><artifactId>tool</artifactId>
<version>\${revision}\${changelist}</version><properties><changelist>-SNAPSHOT</changelist></properties></project>\n`,
    '.mvn/maven.config': '-Drevision=2.1.0\n',
  });
  expect(stdout).toContain('2.1.0-SNAPSHOT, which lives in .mvn/maven.config');
});

test('after only one release, the first bump reaches the citation, the badge and the download address', async () => {
  const filesAt = (version) => ({
    'pyproject.toml': pyproject().replace('2.1.0', version),
    'README.md': `# tool\n\n![](https://example.org/badge/version-${version}-blue)\n\n@software{doe,\n  title = {tool},\n  version = {${version}},\n}\n`,
    'tool.Rproj': 'Version: 1.0\n',
  });
  const address = (version) => `https://example.org/lab/tool/archive/v${version}.zip`;
  const codemeta = JSON.stringify({ name: 'tool', version: '1.0', downloadUrl: address('1.0') }, null, 2);
  const { folder } = await adopt(released(['1.0'], (version) => ({ ...filesAt(version), 'codemeta.json': codemeta })));
  await folder.ok('bump', '1.1');
  expect(folder.files()).toMatchObject(filesAt('1.1'));
  expect(folder.json('codemeta.json').downloadUrl).toBe(address('1.1'));
});

test('the report names a macro that has the version as one number', async () => {
  const header = '#define TOOL_VERSION "2.1.0"\n#define TOOL_VERSION_HEX 0x020100\n';
  const { stdout } = await adopt({ 'pyproject.toml': pyproject(), 'tool.h': header });
  expect(stdout).toContain('to be changed by hand at each release: TOOL_VERSION_HEX in tool.h:2');
});
