import { expect, test } from 'vitest';
import { example } from '../../examples.js';
import { project, SAM, synced } from '../../project.js';
import { testWith } from '../../tools.js';

const pom = (body) =>
  `<project>\n  <modelVersion>4.0.0</modelVersion>\n  <groupId>org.example</groupId>\n  <artifactId>core</artifactId>\n${body}</project>\n`;
const PARENT = '  <parent><groupId>g</groupId><artifactId>a</artifactId><version>7</version></parent>\n';

function only(field, before, options = {}) {
  const config = `skip.pom_xml = ${JSON.stringify(['name', 'version', 'description', 'license', 'authors'].filter((other) => other !== field))}`;
  return synced('pom.xml', pom(before), { ...options, config });
}

testWith('mvn')('Maven accepts the synced example', () => {
  project(example('pom_xml').after).tool('mvn', '-o', '-q', 'validate');
});

test.each([
  ['version', PARENT, {}],
  ['version', '  <version>${revision}${changelist}</version>\n  <properties><revision>1</revision></properties>\n', {}],
  ['version', '  <version>${elsewhere}</version>\n', {}],
  ['description', '  <description>\n    A\n    tool.\n  </description>\n', {}],
  ['description', '  <description>Old</description>\n', { description: 'Expands ${project.description}.' }],
  ['description', '  <description>Old</description>\n', { description: 'A bell: \u0007.' }],
  [
    'license',
    '  <licenses><license><name>The MIT License</name><url>https://example.org</url></license></licenses>\n',
    {},
  ],
  [
    'license',
    '  <licenses><license><name>MIT</name></license><license><name>ISC</name></license></licenses>\n',
    { license: 'ISC AND MIT' },
  ],
  ['documentation', PARENT, { documentation: 'https://example.org' }],
  [
    'documentation',
    '  <distributionManagement><site><url>scp://example.org</url></site></distributionManagement>\n',
    { documentation: 'https://example.org' },
  ],
  [
    'authors',
    '  <developers><developer><name>Jane Doe</name><email>${mail}</email></developer><developer><id>x</id></developer></developers>\n',
    {},
  ],
])('the %s stays in %j', async (field, before, options) => {
  expect((await only(field, before, options)).text).toBe(pom(before));
});

test.each([
  [
    'version',
    (version) => `  <version>\${revision}</version>\n  <properties><revision>${version}</revision></properties>\n`,
    '0.1',
    '1.0.0',
  ],
  [
    'license',
    (id) =>
      `  <licenses><license><name>${id}</name><url>https://spdx.org/licenses/${id}</url><distribution>repo</distribution></license></licenses>\n`,
    'ISC',
    'MIT',
  ],
  [
    'license',
    (id) => `  <licenses><license><name>\${l}</name></license></licenses>\n  <properties><l>${id}</l></properties>\n`,
    'ISC',
    'MIT',
  ],
])('the %s changes in one place', async (field, body, before, after) => {
  expect((await only(field, body(before))).text).toBe(pom(body(after)));
});

test('contribution types follow the input, and other roles stay', async () => {
  const body = (roles) =>
    `  <developers><developer><name>Sam Roe</name><roles>${roles.map((role) => `<role>${role}</role>`).join('')}</roles></developer></developers>\n`;
  const people = [{ ...SAM, contribution_types: ['doc'] }];
  expect((await only('authors', body(['code', 'Chief architect']), { people })).text).toBe(
    pom(body(['Chief architect', 'doc'])),
  );
});

test('an empty value takes its wrapper along only if nothing else is in it', async () => {
  const before =
    '  <scm><tag>HEAD</tag><url>https://example.org</url></scm>\n  <issueManagement><url>https://example.org</url></issueManagement>\n';
  expect((await only('', before, { repository: '', issues: '' })).text).toBe(pom('  <scm><tag>HEAD</tag></scm>\n'));
});

test('an element that Maven does not know is a warning', async () => {
  expect((await only('', '  <keywords/>\n')).stderr).toContain(
    'pom.xml:5:3: warning [invalid-target] Maven knows no element <keywords> here.',
  );
});

test.each([
  ['1.0', '1.1.dev0', '1.1-SNAPSHOT'],
  ['1.0', '1.1.0-rc.1.dev', '1.1.0-rc.1-SNAPSHOT'],
  ['1.0', '1.1.dev3', '1.1-SNAPSHOT'],
  ['1.1-dev', '1.1-dev', '1.1-dev'],
  ['1.1-dev', '1.1-SNAPSHOT', '1.1-SNAPSHOT'],
  ['1.1-SNAPSHOT', '1.1.0.dev0', '1.1-SNAPSHOT'],
  ['1.1-SNAPSHOT', '1.1', '1.1'],
])('the version %s with the input %s becomes %s', async (before, version, after) => {
  const body = (text) => `  <version>${text}</version>\n`;
  expect((await only('version', body(before), { version })).text).toBe(pom(body(after)));
});

test.each([
  ['org.example.more', '1.0.0', []],
  ['com.other', '0.13', ['left-out']],
])('a version property that a dependency from %s shares becomes %s', async (group, version, codes) => {
  const body = (value) =>
    `<version>\${v}</version><properties><v>${value}</v></properties><dependencies><dependency>` +
    `<groupId>${group}</groupId><artifactId>a</artifactId><version>\${v}</version></dependency></dependencies>`;
  expect(await only('version', body('0.13'))).toMatchObject({ text: pom(body(version)), codes });
});
