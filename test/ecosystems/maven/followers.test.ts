// biome-ignore-all lint/suspicious/noTemplateCurlyInString: Maven's properties are written so.
import { expect, test } from 'vitest';
import { input, project } from '../../project.js';
import { BUMPS, bumpedProject, START } from '../../sync/followers/bumps.js';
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

test('a child that is no module follows, and a project of its own that uses a release does not', async () => {
  const filesAt = (version) => ({
    'pom.xml': pom(id('tool', version)),
    'examples/pom.xml': child('examples', 'tool', version, needs(id('tool', version))),
    'demos/hello/pom.xml': pom(id('hello', '1'), needs(id('tool', '0.1.0'))),
  });
  const { files, codes } = await syncedProject(filesAt('0.1.0'), { config });
  expect(files()).toMatchObject(filesAt('1.0.0'));
  expect(codes).toEqual([]);
});

test('a snapshot means the local build wherever it is asked for', async () => {
  const filesAt = (version) => ({
    'pom.xml': pom(id('tool', version)),
    'demos/hello/pom.xml': pom(id('hello', '1'), needs(id('tool', version))),
  });
  expect((await syncedProject(filesAt('0.1.0-SNAPSHOT'), { config })).files()).toMatchObject(filesAt('1.0.0'));
});

test.each([
  ['[0.1,0.2)', '[1.0.0,1.1)'],
  ['(,0.5]', '(,1.0.0]'],
  ['(,1)', '(,2)'],
  ['[0.0.1],[0.1, 1)', '[0.0.1],[1.0.0, 2)'],
  ['[0.1,)', '[0.1,)'],
  ['[0.0.1,0.0.2]', '[0.0.1,0.0.2]'],
])('the range of a parent %s becomes %s', async (before, after) => {
  const app = (range) => child('app', 'tool', range, '<version>3</version>');
  const { text } = await syncedProject({ 'pom.xml': pom(id('tool', '0.1.0')), 'app/pom.xml': app(before) }, { config });
  expect(text('app/pom.xml')).toBe(app(after));
});

const friendly = (number, changelist, sha1 = '') =>
  pom(
    id('tool', '${revision}${sha1}${changelist}'),
    `<properties><revision>${number}</revision><sha1>${sha1}</sha1><changelist>${changelist}</changelist></properties>`,
  );

test.each([
  ['1.0.0', friendly('0.1.0', '-SNAPSHOT'), friendly('1.0.0', ''), []],
  ['1.1.0.dev0', friendly('1.0.0', ''), friendly('1.1.0', '-SNAPSHOT'), []],
  ['1.0.0-rc.1', friendly('0.1.0', ''), friendly('1.0.0-rc.1', ''), []],
  ['1.0.0', friendly('0.1.0', '', '-abc'), friendly('0.1.0', '', '-abc'), ['left-out']],
])('%s is parted into revision and changelist (%#)', async (version, before, after, warnings) => {
  const { text, codes } = await syncedProject({ 'pom.xml': before }, { config, version });
  expect([text('pom.xml'), codes]).toEqual([after, warnings]);
});

const CONFIGURED = {
  'pom.xml': pom(id('tool', '${revision}'), modules('app')),
  'app/pom.xml': pom(id('app', '3'), needs(id('tool', '0.1.0'))),
  '.mvn/maven.config': '# -Drevision=0.0.1\n-B -Drevision=0.1.0\n',
};

test('a revision in maven.config can hold the version, and modules follow it', async () => {
  const own = input({ version: undefined, config: `${config}\nversion_from = ".mvn/maven.config"` });
  const folder = project({ ...CONFIGURED, 'somesy.toml': own });
  await folder.ok('bump', 'minor');
  expect(folder.text('.mvn/maven.config')).toBe('# -Drevision=0.0.1\n-B -Drevision=0.2.0\n');
  expect(folder.text('app/pom.xml')).toBe(pom(id('app', '3'), needs(id('tool', '0.2.0'))));
});

test.each([
  ['maven.config', CONFIGURED, '.'],
  ['a parent', { 'pom.xml': pom(id('all', '0.1.0')), 'tool/pom.xml': child('tool', 'all', '0.1.0') }, 'tool'],
  [
    "a parent's property",
    {
      'pom.xml': pom(id('all', '3'), property('v', '0.1.0')),
      'tool/pom.xml': child('tool', 'all', '3', '<version>${v}</version>'),
    },
    'tool',
  ],
  [
    'several properties',
    { 'pom.xml': pom(id('tool', '${a}.${b}.0'), '<properties><a>0</a><b>1</b></properties>') },
    '.',
  ],
])('another version in %s is a warning, and the same is none', async (_, files, at) => {
  const codesAt = async (version) => (await syncedProject(files, { at, config, version })).codes;
  expect([await codesAt('1.0.0'), await codesAt('0.1.0')]).toEqual([['unreached-version'], []]);
});

const fromConfig = (changelist, options) =>
  project({
    'pom.xml': friendly('1.2.0', changelist),
    '.mvn/maven.config': `${options}\n`,
    'somesy.toml': input({ version: undefined, config: `${config}\nversion_from = ".mvn/maven.config"` }),
  });

test.each(['-Drevision=§', '-Drevision=§ -Dchangelist=-SNAPSHOT'])(
  'the changelist is part of the version in %j',
  async (options) => {
    const changelist = '-SNAPSHOT';
    const folder = fromConfig(changelist, options.replace('§', '1.2.0'));
    const said = () => [folder.text('pom.xml'), folder.text('.mvn/maven.config')];
    const filesAt = (revision) => [friendly(revision, changelist), `${options.replace('§', revision)}\n`];
    expect([(await folder.sync()).codes, said()]).toEqual([[], filesAt('1.2.0')]);
    expect((await folder.ok('get', 'version')).stdout).toBe('1.2.0-SNAPSHOT\n');
    expect(await folder.refuses('bump', '1.2.0')).toContain('the POM puts "-SNAPSHOT" behind this version');
    await folder.ok('bump', '1.3.0-SNAPSHOT');
    expect([(await folder.sync()).codes, said()]).toEqual([[], filesAt('1.3.0')]);
  },
);

test('a snapshot in maven.config gets no second suffix from the changelist', async () => {
  const folder = fromConfig('', '-Drevision=1.2.0');
  await folder.ok('bump', 'dev');
  expect(folder.text('.mvn/maven.config')).toBe('-Drevision=1.2.1-SNAPSHOT\n');
  expect(folder.text('pom.xml')).toBe(friendly('1.2.1-SNAPSHOT', ''));
});

test('a changelist that maven.config overrides is a warning', async () => {
  const files = { 'pom.xml': friendly('1.0.0', ''), '.mvn/maven.config': '-Dchangelist=-SNAPSHOT\n' };
  expect((await syncedProject(files, { config })).codes).toEqual(['unreached-version']);
});

test.each([nested, revision])(
  'modules that inherit the version in the same run are no warning (%#)',
  async (filesAt) => {
    const lockstep = `${config}\npackages = ["core"]\ninherit = ["version"]`;
    expect((await syncedProject(filesAt('0.1.0'), { config: lockstep })).codes).toEqual([]);
  },
);

testWith('mvn')('Maven finds every kind of requirement in the reactor after every kind of change', async () => {
  const versions = [START, `[${START}]`, '[1.2,1.3)', '[0.1,)', '(,1.2.3]', '${NAME}'];
  const bumpsFor = (at) =>
    BUMPS.filter(({ name }) => !name).map((bump) => ({ ...bump, folder: `${bump.folder}-${at}` }));
  const bumps = versions.flatMap((_, at) => bumpsFor(at));
  const app = (version, at) =>
    child(
      `app-${at}`,
      'root',
      '1.0.0',
      needs(...bumpsFor(at).map(({ folder }) => id(folder, version.replace('NAME', folder)))),
    );
  const members = Object.fromEntries([
    ...versions.map((version, at) => [`app-${at}`, app(version, at)]),
    ...bumps.map(({ folder }) => [`libs/${folder}`, pom(id(folder, START), '<packaging>pom</packaging>')]),
    ['libs/major-0/ranged', child('ranged', 'major-0', '[1,2)', '<version>3</version>')],
  ]);
  const properties = `<properties>${bumps.map(({ folder }) => `<${folder}>${START}</${folder}>`).join('')}</properties>`;
  const folder = bumpedProject(
    {
      'pom.xml': pom(id('root', '1.0.0'), modules(...Object.keys(members)), properties),
      ...Object.fromEntries(Object.entries(members).map(([at, text]) => [`${at}/pom.xml`, text])),
    },
    { bumps, config },
  );
  // A library is built before the application that is listed first only if Maven takes it for its dependency.
  const built = () => folder.tool('mvn', '-o', '-B', 'validate').match(/(?<=Building )(?!root)\S+/g);
  const order = [...versions.flatMap((_, at) => [...bumpsFor(at).map((bump) => bump.folder), `app-${at}`]), 'ranged'];
  expect(built()).toEqual(order);
  expect((await folder.sync()).stderr).toBe('');
  expect(folder.text('libs/major-0/pom.xml')).toContain(id('major-0', '2.0.0'));
  expect(built()).toEqual(order);
});
