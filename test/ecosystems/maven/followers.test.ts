// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Maven's properties are written so.
import { expect, test } from 'vitest';
import { syncedProject } from '../../sync/followers/sync.js';
import { testWith } from '../../tools.js';

const id = (name, version) =>
  `<groupId>org.example</groupId><artifactId>${name}</artifactId><version>${version}</version>`;
const pom = (...lines) =>
  `<project>\n${['<modelVersion>4.0.0</modelVersion>', ...lines].map((line) => `  ${line}\n`).join('')}</project>\n`;
const child = (name, parent, version, ...lines) =>
  pom(`<parent>${id(parent, version)}</parent>`, `<artifactId>${name}</artifactId>`, ...lines);
const modules = (...names) =>
  `<packaging>pom</packaging><modules>${names.map((name) => `<module>${name}</module>`).join('')}</modules>`;
const needs = (...ids) =>
  `<dependencies>${ids.map((one) => `<dependency>${one}</dependency>`).join('')}</dependencies>`;
const property = (name, value) => `<properties><${name}>${value}</${name}></properties>`;

/** Leaves the version as the only field to sync. */
const config = 'skip.pom_xml = ["name", "description", "license", "authors"]';

const nested = (version) => ({
  'pom.xml': pom(id('tool', version), modules('core', 'apps'), property('core.version', version)),
  'core/pom.xml': child('core', 'tool', version),
  'apps/pom.xml': child('apps', 'tool', version, modules('cli/pom.xml', 'web', 'own')),
  'apps/cli/pom.xml': child('cli', 'apps', version, needs(id('core', version), id('own', '7'))),
  'apps/web/pom.xml': child(
    'web',
    'apps',
    version,
    needs(id('core', '${core.version}'), id('cli', '${project.version}')),
  ),
  'apps/own/pom.xml': child('own', 'apps', version, '<version>7</version>'),
});

const revision = (version) => ({
  'pom.xml': pom(id('tool', '${revision}'), modules('core', 'app'), property('revision', version)),
  'core/pom.xml': child('core', 'tool', '${revision}'),
  'app/pom.xml': child('app', 'tool', '${revision}', needs(id('core', version), id('tool', `[${version}]`))),
});

const strangers = (version) => ({
  'pom.xml': pom(id('tool', version), modules('core', 'old')),
  'core/pom.xml': child('core', 'tool', version, needs(id('other', '0.1.0'), id('tool', '0.0.9'))),
  'old/pom.xml': child(
    'old',
    'tool',
    '0.0.9',
    `<configuration><baseline>${id('core', '0.1.0')}</baseline></configuration>`,
  ),
});

test.each([
  ['nested modules follow, literally and through a property', nested],
  ['modules follow a revision', revision],
  ['other artifacts, releases and plugin settings stay', strangers],
])('%s', async (_, filesAt) => {
  const { files, codes } = await syncedProject(filesAt('0.1.0'), { config });
  expect(files()).toMatchObject(filesAt('1.0.0'));
  expect(codes).toEqual([]);
});

test('a module with a version of its own is followed by its parent and its siblings', async () => {
  const filesAt = (version) => ({
    'pom.xml': pom(
      id('all', '3'),
      modules('tool', 'app'),
      `<dependencyManagement>${needs(id('tool', version))}</dependencyManagement>`,
    ),
    'tool/pom.xml': child('tool', 'all', '3', `<version>${version}</version>`),
    'app/pom.xml': child('app', 'all', '3', needs(id('tool', version).replace('org.example', '${project.groupId}'))),
  });
  const { files } = await syncedProject(filesAt('0.1.0'), { at: 'tool', config });
  expect(files()).toMatchObject(filesAt('1.0.0'));
});

test.each([
  ['serves another artifact too', [property('v', '0.1.0'), needs(id('tool', '${v}'), id('other', '${v}'))]],
  ['is only a part of the version', [property('v', '0.1'), needs(id('tool', '${v}.0'))]],
  ['is defined elsewhere', [needs(id('tool', '${v}'))]],
])('a property that %s is a warning', async (_, lines) => {
  const files = { 'pom.xml': pom(id('tool', '0.1.0'), modules('app')), 'app/pom.xml': pom(id('app', '3'), ...lines) };
  const { text, codes } = await syncedProject(files, { config });
  expect(text('app/pom.xml')).toBe(files['app/pom.xml']);
  expect(codes).toEqual(['stale-follower']);
});

test('modules and parents in a circle come to an end', async () => {
  const files = {
    'pom.xml': child('tool', 'app', '0.1.0', '<version>0.1.0</version>', modules('app')),
    'app/pom.xml': child('app', 'tool', '0.1.0', modules('..')),
  };
  expect((await syncedProject(files, { config })).text('app/pom.xml')).toContain(id('tool', '1.0.0'));
});

testWith('mvn')('Maven accepts the modules', async () => {
  const { tool } = await syncedProject(nested('0.1.0'));
  expect(tool('mvn', '-o', '-B', 'validate')).toMatch(/Building web 1\.0\.0/);
});
