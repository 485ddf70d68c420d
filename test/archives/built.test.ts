import { readdirSync } from 'node:fs';
import { expect } from 'vitest';
import { input, project } from '../project.js';
import { NPM_TOOLS, SYSTEM_PYTHON, testWith } from '../tools.js';

// Archives as the real tools make them.

const NO_CITATIONS = 'no_sync_cff = true\nno_sync_codemeta = true\n';
const built = (folder, inside) =>
  readdirSync(folder.path(inside))
    .map((name) => `${inside}/${name}`)
    .sort();
const differences = async (folder, archives) => {
  const { status, stdout } = await folder.run('check', '--format', 'json', '--archive', ...archives);
  const { files, diagnostics } = JSON.parse(stdout);
  expect(status, stdout).toBe(files.some(({ changes }) => changes.length > 0) ? 1 : 0);
  return [
    ...files.flatMap(({ path, changes }) => changes.map(({ field, from, to }) => `${path} ${field} ${from} ${to}`)),
    ...diagnostics.map(({ code }) => code),
  ];
};
const pythonBuild = (folder, backend, kinds = ['sdist', 'wheel']) =>
  kinds.map((kind) =>
    folder.tool(
      SYSTEM_PYTHON,
      '-c',
      `import os, ${backend} as b; os.makedirs("dist", exist_ok=True); b.build_${kind}("dist")`,
    ),
  );

/** The archives agree with the project, and no longer do when its version and licence change. */
async function expectCompared(folder, archives, members, versions = '1.0.0 1.1.0', licenses = 'MIT Apache-2.0') {
  expect(await differences(folder, archives)).toEqual([]);
  await folder.ok('set', 'version', '1.1.0');
  await folder.ok('set', 'license', 'Apache-2.0');
  const paths = archives.map((archive, index) => `${archive}/${members[index]}`);
  expect(await differences(folder, archives)).toEqual(
    paths.flatMap((path) => [`${path} version ${versions}`, `${path} license ${licenses}`]),
  );
}

for (const [tool, backend] of [
  ['setuptools', 'setuptools.build_meta'],
  ['hatchling', 'hatchling.build'],
  ['poetry.core', 'poetry.core.masonry.api'],
]) {
  testWith(tool)(`a wheel and an sdist of ${tool}`, async () => {
    const own =
      tool === 'poetry.core'
        ? '[tool.poetry]\nname = "x"\nauthors = []\n'
        : '[project]\nname = "x"\nlicense = { text = "MIT" }\n';
    const folder = project({
      'somesy.toml': input({ name: 'My_Tool', version: '1.0.0-rc.1', config: NO_CITATIONS }),
      'pyproject.toml': own,
      'my_tool/__init__.py': '',
    });
    await folder.ok('sync');
    pythonBuild(folder, backend);
    const archives = built(folder, 'dist');
    const members = archives.map((path) =>
      path.replace(/^dist\/(.*rc1).*/, path.endsWith('.whl') ? '$1.dist-info/METADATA' : '$1/PKG-INFO'),
    );
    await expectCompared(folder, archives, members, '1.0.0rc1 1.1.0');
  });
}

testWith('hatchling')('a computed version is compared with what there is', async () => {
  const folder = project({
    'somesy.toml': input({ version: undefined, config: NO_CITATIONS }),
    'pyproject.toml':
      '[project]\nname = "tool"\ndynamic = ["version"]\n[tool.hatch.version]\nsource = "code"\npath = "tool/__init__.py"\n',
    'tool/__init__.py': '__version__ = ".".join("200")\n',
  });
  await folder.ok('sync');
  pythonBuild(folder, 'hatchling.build', ['wheel']);
  const wheel = built(folder, 'dist');
  const metadata = `${wheel}/tool-2.0.0.dist-info/METADATA`;
  expect(await differences(folder, wheel)).toEqual(['not-compared']);

  folder.write({ 'tool/__init__.py': '__version__ = ".".join("300")\n' });
  pythonBuild(folder, 'hatchling.build', ['sdist']);
  const sdist = 'dist/tool-3.0.0.tar.gz/tool-3.0.0/PKG-INFO';
  expect(await differences(folder, built(folder, 'dist'))).toEqual([
    `${metadata} version 2.0.0 3.0.0`,
    `${sdist} version 3.0.0 2.0.0`,
    'disagreement',
    'disagreement',
  ]);

  folder.commit();
  folder.tool('git', 'tag', 'v2.0.0');
  expect(await differences(folder, built(folder, 'dist'))).toEqual([`${sdist} version 3.0.0 2.0.0`, 'disagreement']);

  folder.write({
    'somesy.toml': input({ version: undefined }),
    'CITATION.cff': 'cff-version: 1.2.0\nversion: 1.9.0\n',
  });
  await folder.ok('sync');
  expect(await differences(folder, wheel)).toEqual([`${metadata} version 2.0.0 1.9.0`, 'disagreement']);
});

testWith('npm')('an npm tarball, with the citation file in it', async () => {
  const folder = project({ 'somesy.toml': input({ config: 'no_sync_codemeta = true' }), 'package.json': '{}' });
  await folder.ok('sync');
  folder.tool('npm', 'pack', '--offline');
  expect((await folder.ok('check', '--archive', 'tool-1.0.0.tgz')).stdout).toBe('2 files in sync.\n');
  await folder.ok('set', 'name', 'other', '--sync');
  expect(await differences(folder, ['tool-1.0.0.tgz'])).toEqual([
    'tool-1.0.0.tgz/package/package.json name tool other',
    'tool-1.0.0.tgz/package/CITATION.cff name tool other',
  ]);
});

testWith('pnpm')('a tarball belongs to the package of its name', async () => {
  const folder = project({
    'somesy.toml': input({ config: `${NO_CITATIONS}packages = ["a", "b"]\ninherit = ["license"]` }),
    'a/package.json': '{ "name": "@example/a", "version": "3.0.0" }',
    'b/package.json': '{ "name": "@example/b", "version": "4.0.0" }',
  });
  await folder.ok('sync');
  folder.tool(...NPM_TOOLS.pnpm, '--dir', 'b', 'pack');
  expect(await differences(folder, ['b/example-b-4.0.0.tgz'])).toEqual([]);
  await folder.ok('bump', 'major', '--in', 'b');
  expect(await differences(folder, ['b/example-b-4.0.0.tgz'])).toEqual([
    'b/example-b-4.0.0.tgz/package/package.json version 4.0.0 5.0.0',
  ]);
});

testWith('npm')('a tag counts for the package that it names, also by its path', async () => {
  const folder = project({
    'somesy.toml': input({ config: `${NO_CITATIONS}packages = ["libs/*"]\ninherit = ["license"]` }),
    'libs/a/package.json': '{ "name": "a", "version": "3.0.0" }',
    'libs/b/package.json': '{ "name": "b", "version": "4.0.0" }',
  });
  await folder.ok('sync');
  folder.tool('npm', 'pack', '--offline', './libs/a');
  folder.write({ 'libs/a/package.json': '{ "name": "a", "license": "MIT" }' });
  folder.commit();
  folder.tool('git', 'tag', 'libs/b/v4.0.0');
  expect(await differences(folder, ['a-3.0.0.tgz'])).toEqual(['not-compared']);
  folder.tool('git', 'tag', 'libs/a/v3.1.0');
  expect(await differences(folder, ['a-3.0.0.tgz'])).toEqual([
    'a-3.0.0.tgz/package/package.json version 3.0.0 3.1.0',
    'disagreement',
  ]);
});

testWith('cargo')('a crate whose version is inherited', async () => {
  const folder = project({
    'somesy.toml': input({ config: NO_CITATIONS }),
    'Cargo.toml': '[workspace.package]\nversion = "0.1.0"\n\n[package]\nname = "tool"\nversion.workspace = true\n',
    'src/lib.rs': '',
  });
  await folder.ok('sync');
  folder.tool('cargo', 'package', '--offline', '--no-verify', '--allow-dirty', '--target-dir', 'target');
  await expectCompared(folder, ['target/package/tool-1.0.0.crate'], ['tool-1.0.0/Cargo.toml']);
});

testWith('r')('an R package', async () => {
  const folder = project({
    'somesy.toml': input({
      license: 'GPL-3.0-only',
      config: NO_CITATIONS,
      people: [
        { 'given-names': 'Jane', 'family-names': 'Doe', email: 'jane@example.org', author: true, maintainer: true },
      ],
    }),
    DESCRIPTION: 'Package: tool\nVersion: 0.1\nDescription: Does things.\nLicense: GPL-3\n',
    NAMESPACE: '',
  });
  await folder.ok('sync');
  folder.tool('R', 'CMD', 'build', '.');
  await expectCompared(folder, ['tool_1.0.0.tar.gz'], ['tool/DESCRIPTION'], undefined, 'GPL-3.0-only Apache-2.0');
});

// Maven's jar plug-in is a download, so the JDK packs the files that it would add.
testWith('mvn')('a jar that bundles another, and one without a POM', async () => {
  const pom =
    '<project>\n  <groupId>org.example</groupId>\n  <artifactId>tool</artifactId>\n  <version>0.1</version>\n</project>\n';
  const folder = project({ 'somesy.toml': input({ config: NO_CITATIONS }), 'pom.xml': pom });
  await folder.ok('sync');
  const own = 'META-INF/maven/org.example/tool/pom';
  folder.write({
    'classes/META-INF/maven/com.example/library/pom.properties': 'artifactId=library\nversion=7.0\n',
    [`classes/${own}.properties`]: '#Generated by Maven\r\nversion=1.0.0\r\ngroupId=org.example\r\nartifactId=tool\r\n',
    [`classes/${own}.xml`]: folder.text('pom.xml'),
    manifest: 'Implementation-Version: 1.0.0\n',
  });
  folder.tool('jar', 'cf', 'app.jar', '-C', 'classes', '.');
  folder.tool('jar', 'cfm', 'plain.jar', 'manifest', 'manifest');
  await expectCompared(folder, ['app.jar'], [`${own}.properties`]);
  expect(await differences(folder, ['plain.jar'])).toEqual([
    'plain.jar/META-INF/MANIFEST.MF version 1.0.0 1.1.0',
    'not-compared',
  ]);
});
