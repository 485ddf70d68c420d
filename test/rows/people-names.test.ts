import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TARGETS } from '../../src/ecosystems/all.js';
import { apply, memoryTree, plan } from '../../src/index.js';
import { settings } from '../documents/generate/settings.js';

// Whatever somesy writes for someone, it must recognise again, in every target that holds people.

/** By target id: a file without people. */
const FILES = {
  pyproject: ['pyproject.toml', '[project]\nname = "tool"\n'],
  poetry: ['poetry/pyproject.toml', '[tool.poetry]\nname = "tool"\n'],
  setup_cfg: ['setup.cfg', '[metadata]\nname = tool\n'],
  setup_py: ['old/setup.py', 'from setuptools import setup\nsetup(name="tool", author="", author_email="")\n'],
  rust: ['Cargo.toml', '[package]\nname = "tool"\n'],
  julia: ['Project.toml', 'name = "tool"\n'],
  fortran: ['fpm.toml', 'name = "tool"\n'],
  r: ['DESCRIPTION', 'Package: tool\nEncoding: UTF-8\n'],
  pom_xml: ['pom.xml', '<project>\n  <artifactId>tool</artifactId>\n</project>\n'],
  composer: ['composer.json', '{ "name": "example/tool" }\n'],
  package_json: ['package.json', '{ "name": "tool" }\n'],
  ros: ['package.xml', '<package format="3">\n  <name>tool</name>\n</package>\n'],
  pixi: ['pixi.toml', '[workspace]\nname = "tool"\n'],
  nextflow: ['nextflow.config', "manifest {\n    author = ''\n    contributors = []\n}\n"],
  gemspec: ['tool.gemspec', 'Gem::Specification.new do |spec|\n  spec.authors = []\n  spec.email = []\nend\n'],
  cabal: ['tool.cabal', 'name: tool\nauthor:\n'],
  msbuild: ['Tool.csproj', '<Project><PropertyGroup><Authors></Authors></PropertyGroup></Project>\n'],
  octave: ['octave/DESCRIPTION', 'Name: tool\nAuthor:\n'],
  datapackage: ['datapackage.json', '{ "name": "tool", "contributors": [] }\n'],
  mkdocs: ['mkdocs.yml', 'site_name: tool\n'],
  cwl: ['tool.cwl', 'cwlVersion: v1.2\nclass: CommandLineTool\n'],
  cff: ['CITATION.cff', ''],
  codemeta: ['codemeta.json', ''],
  zenodo: ['.zenodo.json', '{}\n'],
};
const PATHS = Object.values(FILES).map(([path]) => path);
const CONFIG = {
  pyproject_file: [FILES.pyproject[0], FILES.poetry[0]],
  ...Object.fromEntries(
    TARGETS.filter(({ id, file }) => !file && id in FILES).map(({ id }) => [`${id}_file`, FILES[id][0]]),
  ),
};

const person = (given, family, more) => ({ 'given-names': given, 'family-names': family, ...more });
const NAMES = [
  person('Md.', 'Rahman'),
  person('MD', 'Islam'),
  person('E. V.', 'Ivanova'),
  person('Martin', 'King', { 'name-suffix': 'Jr.' }),
  person('Ann', 'Lee', { 'name-suffix': 'III, PhD' }),
  person('Naosuke', 'Ii'),
  person('Anna', 'Berg', { 'name-particle': 'van den' }),
  person('Jean', 'Alembert', { 'name-particle': "d'" }),
  person('Jo', 'Doe, Roe'),
  person('Jo, Al', 'Poe'),
  person('Ana Maria', 'Ruiz Soto'),
  person('Ann', 'Lee'),
  person('Lee', 'Ann'),
  person('Lee'),
  person(undefined, 'Ann'),
  person('Wei', 'Wang'),
  person('伟', '王'),
  person('王伟'),
  person('Zoe\u0308', 'O’Neill'),
  person('Robert "Bob"', 'Roe'),
  { alias: 'seagull42' },
  { name: 'Example, Inc.' },
  { name: 'University of Example, North' },
  { name: 'Research and Tools Lab' },
  { name: 'Tide & Wave Group' },
  { name: 'Sea, Air, Land, Ice, Fire, Rock and Sand Society' },
  { name: 'Tool Developers and contributors' },
  { name: 'The Contributors' },
  { name: 'Example Lab (example.org)' },
];

/** Maintainer of every team, since R needs one who has an email. */
const LEAD = { ...person('Jane', 'Doe'), email: 'jane@example.org', author: true, maintainer: true };
const NEWCOMER = { ...person('New', 'Comer'), email: 'new@example.org', author: true };
const ORCIDS = ['0000-0002-1825-0097', '0000-0002-1694-233X', '0000-0001-5109-3700'];

const member = fc.record({ index: fc.nat(NAMES.length - 1), hasTwin: fc.nat(5), hasDetails: fc.boolean() });

/** Teams twice: with details, and with no more of them than tells namesakes apart. */
const teams = fc.uniqueArray(member, { minLength: 1, maxLength: 7, selector: ({ index }) => index }).map((members) => {
  const entries = [...members, ...members.filter(({ hasTwin }) => hasTwin === 0)];
  const bare = entries.map(({ index, hasTwin }, at) => ({
    ...NAMES[index],
    author: true,
    ...(hasTwin === 0 && { email: `p${at}@example.org` }),
  }));
  const detailed = bare.map((party, at) => {
    if (!entries[at].hasDetails) return party;
    const own = party.name ? {} : { affiliation: `Lab ${at}`, orcid: ORCIDS[at] };
    return { ...party, email: `p${at}@example.org`, ...own };
  });
  return { bare: [LEAD, ...bare], detailed: [LEAD, ...detailed] };
});

/** Syncs files with a team, and returns their new texts, the changes to people and the warnings about them. */
function sync(files, people) {
  const project = { name: 'tool', version: '1.0.0', description: 'A tool.', license: 'GPL-3.0-only', people };
  const contents = { ...files, 'somesy.json': JSON.stringify({ project, config: CONFIG }) };
  const tree = memoryTree(Object.fromEntries(Object.entries(contents).map(([path, text]) => [`/p/${path}`, text])));
  const planned = plan({ cwd: '/p', input: 'somesy.json', tree });
  expect(apply(planned)).toEqual([]);
  return {
    files: Object.fromEntries(PATHS.map((path) => [path, tree.text(`/p/${path}`)])),
    changes: planned.files.flatMap(({ path, changes }) => changes.map((change) => ({ path, ...change }))),
    warnings: planned.diagnostics.filter(({ code }) => code === 'duplicate-entry' || code === 'people-order'),
  };
}

const EMPTY = Object.fromEntries(Object.values(FILES));
const check = (property) =>
  fc.assert(fc.property(teams, property), { ...settings, numRuns: Math.ceil(settings.numRuns / 20) });

test('the files cover every target that holds people, and each gets them', () => {
  const withoutPeople = ['autoconf', 'cmake', 'gradle', 'meson', 'tool_spec'];
  expect(
    TARGETS.map(({ id }) => id)
      .filter((id) => !(id in FILES))
      .sort(),
  ).toEqual(withoutPeople);
  const { files } = sync(EMPTY, [LEAD]);
  expect(PATHS.filter((path) => !files[path].includes('Doe'))).toEqual([]);
});

test('a second sync changes nothing, even if only the files have the details', () => {
  check(({ bare, detailed }) => {
    const { files } = sync(EMPTY, detailed);
    expect(sync(files, detailed)).toEqual({ files, changes: [], warnings: [] });
    expect(sync(files, bare)).toEqual({ files, changes: [], warnings: [] });
  });
}, 120_000);

test('a newcomer is added and removed, and nobody else is doubled, lost or moved', () => {
  check(({ bare, detailed }) => {
    const { files } = sync(EMPTY, detailed);
    const joined = sync(files, [...bare, NEWCOMER]);
    expect(joined.changes.filter(({ person, from }) => !person?.includes('Comer') || from !== null)).toEqual([]);
    const listed = PATHS.filter((path) => joined.files[path].includes('Comer'));
    expect(listed).toEqual(PATHS.filter((path) => !['fpm.toml', 'mkdocs.yml'].includes(path)));
    expect(sync(joined.files, bare).files).toEqual(files);
  });
}, 120_000);

test('new details reach each entry in its place', () => {
  check(({ bare, detailed }) => {
    const updated = sync(sync(EMPTY, bare).files, detailed);
    expect(updated.changes.filter(({ from, to }) => from === null || to === null)).toEqual([]);
    expect(updated.warnings).toEqual([]);
    expect(sync(updated.files, detailed).changes).toEqual([]);
  });
}, 120_000);
