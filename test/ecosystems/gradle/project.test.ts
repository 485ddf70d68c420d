import { expect, test } from 'vitest';
import { project } from '../../project.js';
import { testWith } from '../../tools.js';
import { AWKWARD, raised, syncedAs } from '../opt-in.js';

test.each([
  ['gradle.properties', '#version=0.1.0\nkotlin.version=0.1.0\nargs=a \\\n  version=0.1.0\n  version : §\r\n'],
  ['gradle.properties', 'version=0.1.0\nversion §'],
  ['build.gradle', "plugins { id 'x' version '0.1.0' }\n/* version = '0.1.0' */\ngroup 'g'; version '§'\n"],
  ['build.gradle', "allprojects {\n  project.version = \"§\"\n}\ntask a { version = '0.1.0'; description = 'Mine' }\n"],
  [
    'build.gradle',
    "def pattern = ~/it's (/\next {\n  ours = '§'\n}\nversion = \"${ours}\"\nsubprojects { version = rootProject.version }\n",
  ],
  [
    'build.gradle',
    "buildscript { ext.v = '§' }\nsetVersion(v)\njar.version = '0.1.0'\npublishing { a { version = '0.1.0' } }\n",
  ],
  [
    'build.gradle',
    "ext.version = '§'\nconfigure(subprojects.findAll { it.path }) { version = rootProject.ext.version }\n",
  ],
  ['build.gradle', "subprojects {\n  version = '§'\n  description = 'A module'\n}\n"],
  ['build.gradle', "version = 'git describe'.execute().text.trim()\n"],
  ['build.gradle', "version = System.getenv('V') ?: '0.0.0-SNAPSHOT'\n"],
  [
    'build.gradle.kts',
    'plugins {\n  `java-library`\n  id("x") version "0.1.0"\n}\n/* /* */ version = "0.1.0" */\nversion =\n  "§"\n',
  ],
  [
    'build.gradle.kts',
    'val ours: String = "§"\nversion = ours\ndependencies { api(group = "g", version = "0.1.0") }\n',
  ],
  ['build.gradle.kts', 'val ours by extra("§")\nversion = "$ours"\nval s = """a\\"""\nval t = "${f("}")}"\n'],
  ['gradle.properties', 'VERSION_NAME=§\nVERSION_CODE=7\n'],
  ['gradle.properties', 'version=§\nVERSION_NAME=§\n'],
  ['build.gradle.kts', 'version = "§"\nmavenPublishing {\n  coordinates("g", "a", "§")\n}\n'],
  ['build.gradle.kts', 'mavenPublishing.coordinates(version = "§", artifactId = "a")\n'],
  ['build.gradle.kts', 'val v = "§"\nversion = v\nmavenPublishing { coordinates("g", "a", "$v") }\n'],
  ['build.gradle.kts', 'version = "§"\nmavenPublishing { coordinates("g", "a", version.toString()) }\n'],
  [
    'build.gradle',
    "version '§'\npublishing {\n  publications {\n    a(MavenPublication) {\n      version '§'\n      pom.withXml { version = '0.1.0' }\n    }\n    b(MavenPublication) { version = project.version }\n  }\n}\n",
  ],
  ['build.gradle.kts', 'version = "§"\npublishing.publications.create<MavenPublication>("a") { this.version = "§" }\n'],
])('changes only the version of %s %j', async (name, text) => {
  const [found, wanted] = await raised('gradle', name, text);
  expect(found).toEqual(wanted);
});

test.each([
  "version = '0.1.0'\nif (snapshot) {\n  version += '-SNAPSHOT'\n}\n",
  "version = findProperty('release')\n  ?: '0.1.0'\n",
  "version = '0.1.0' + suffix\n",
  'version = 0.1\n',
  "version = '1.0.0'\nmavenPublishing { coordinates('g', 'a', '0.1.0') }\n",
  "publishing { publications { a(MavenPublication) { version = '0.1.0' } } }\n",
])('warns of the version that %j hides', async (text) => {
  expect(await syncedAs('gradle', { 'build.gradle': text })).toMatchObject({ text, codes: ['unreached-version'] });
});

test.each([
  ['build.gradle', 'version = ours', 'gradle.properties', 'ours=0.9.0\n'],
  ['build.gradle.kts', 'val ours: String by project\nversion = ours', 'gradle.properties', 'ours=0.9.0\n'],
  ['build.gradle.kts', 'version = providers.gradleProperty("ours").get()', 'gradle.properties', 'ours=0.9.0\n'],
  ['build.gradle', "version = file('VERSION').text.trim()", 'VERSION', '0.9.0\n'],
  [
    'build.gradle.kts',
    'version = libs.versions.our.tool.get()',
    'gradle/libs.versions.toml',
    '[versions]\nkotlin = "2.0.0"\nour-tool = "0.9.0"\n',
  ],
  [
    'build.gradle.kts',
    'mavenPublishing { coordinates("g", "a", "${libs.versions.tool.get()}") }',
    'gradle/libs.versions.toml',
    '[versions]\ntool = "0.9.0"\n',
  ],
])('%s points to its version with %j', async (name, text, file, content) => {
  const { stderr } = await syncedAs('gradle', { [name]: text, [file]: content });
  expect(stderr).toContain(`version_from = "${file}"`);
});

test.each([
  ['build.gradle', "description = 'Old'", String.raw`description = 'It\'s "$5" \\ é'`],
  ['build.gradle', 'description = "Old"', String.raw`description = "It's \"\$5\" \\ é"`],
  ['build.gradle.kts', 'description = """Old"""', String.raw`description = "It's \"\$5\" \\ é"`],
  ['gradle.properties', 'description=Old \\\n  text\n', `description=It's "$5" \\\\ \\u00e9\n`],
])('%s keeps a text as text in %j', async (name, before, after) => {
  expect((await syncedAs('gradle', { [name]: before }, { description: 'It\'s "$5" \\ é' })).text).toBe(after);
});

test('a version that comes to equal a published one is written', async () => {
  const text = (version) => `version = '${version}'\nmavenPublishing { coordinates('g', 'a', '1.0.0') }\n`;
  expect(await syncedAs('gradle', { 'build.gradle': text('0.1.0') })).toMatchObject({ text: text('1.0.0'), codes: [] });
});

test('a development version is a snapshot', async () => {
  const { text } = await syncedAs('gradle', { 'gradle.properties': 'version=1.0\n' }, { version: '1.1.dev0' });
  expect(text).toBe('version=1.1-SNAPSHOT\n');
});

testWith('mvn')('Java reads back a property', async () => {
  const program = `class Read { public static void main(String[] names) throws Exception {
    var all = new java.util.Properties();
    all.load(new java.io.FileInputStream("gradle.properties"));
    System.out.write(all.getProperty("description").getBytes("UTF-8"));
    System.out.flush();
  } }`;
  const { folder } = await syncedAs(
    'gradle',
    { 'gradle.properties': 'description Old\n', 'Read.java': program },
    { description: `= ${AWKWARD}` },
  );
  expect(folder.tool('java', 'Read.java')).toBe(`= ${AWKWARD}`);
});

test.each([
  [{ 'build.gradle': "plugins { id 'java' }\n", 'gradle.properties': 'version=0.1.0\n' }, '', ['unreached-version']],
  [{ 'gradle.properties': 'version=0.1.0\n', 'build.gradle.kts': 'version = "0.1.0"\n' }, '', ['unreached-version']],
  [
    { 'build.gradle': 'version = findProperty("version")\n', 'gradle.properties': 'version=0.1.0\n' },
    '',
    ['unreached-version'],
  ],
  [{ 'build.gradle': '', 'gradle.properties': 'VERSION_NAME=0.1.0\n' }, '', ['unreached-version']],
  [{ 'build.gradle': '', 'gradle.properties': 'version=1.0\n' }, '', []],
  [{ 'build.gradle': '', 'gradle.properties': 'version=0.1.0\n' }, 'skip."gradle.properties" = ["version"]', []],
])('a file of the build that is not synced: %j %s', async (files, config, codes) => {
  expect((await syncedAs('gradle', files, { config })).codes).toEqual(codes);
});

test('the name is read from the settings, and a sync leaves it', async () => {
  const settings = 'rootProject.name = "fancy"\nproject(":a").name = "b"\n';
  const folder = project({ 'build.gradle.kts': 'version = "1.2.0"\n', 'settings.gradle.kts': settings });
  expect((await folder.ok('status')).stdout).toMatch(/^fancy 1\.2\.0/);
  expect((await syncedAs('gradle', { 'settings.gradle.kts': settings })).text).toBe(settings);
});
