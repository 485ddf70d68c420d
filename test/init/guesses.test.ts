import { expect, test } from 'vitest';
import { project } from '../project.js';
import { testWith } from '../tools.js';
import { addAuthor, adopt, cff, HEAD, init, pyproject, zenodo } from './adopt.js';

const ANN = { 'given-names': 'Ann', 'family-names': 'Lee', author: true };

testWith('git')('what comes from git or from prose says so, and a login is an alias', async () => {
  const folder = project({ 'README.md': '# tool\n\nWelcome to tool! It counts the tides.\n' });
  folder.commit('AnnLee <ann@example.org>');
  folder.tool('git', 'tag', 'v1.2.0');
  folder.tool('git', 'remote', 'add', 'origin', 'https://example.org/lab/tool.git');
  const { text, stdout } = await init(folder);
  expect(text.split('\n').filter((line) => line.includes('# guessed'))).toEqual([
    'version = "1.2.0"  # guessed from the tag v1.2.0',
    'description = "It counts the tides."  # guessed from README.md',
    'repository = "https://example.org/lab/tool"  # guessed from git',
    '[[project.people]]  # guessed from git',
  ]);
  expect(text).toContain('git\nemail = "ann@example.org"\nalias = "AnnLee"\nauthor = true\n');
  expect(stdout.replace(/\s+/g, ' ')).toContain(
    'Guessed the description from README.md; the version from the tag v1.2.0; the repository and authors from git',
  );
});

testWith('git').each([
  ['git', HEAD, {}],
  [
    'a manifest',
    pyproject('{ name = "alee42", email = "ann@example.org" }'),
    { alias: 'alee42', 'other-names': ['alee42'] },
  ],
])('a login in %s gets the name that its owner also commits under', async (_, manifest, more) => {
  const folder = project({ 'pyproject.toml': manifest });
  for (const name of ['alee42', 'alee42', 'Ann Lee']) folder.commit(`${name} <ann@example.org>`);
  const { project: fields, text } = await adopt(folder);
  expect(fields.people).toEqual([{ ...ANN, email: 'ann@example.org', ...more }]);
  expect(text).toContain('[[project.people]]  # guessed from git\n');
});

test.each([
  ['# tool\n\nWelcome to the tool repository!\n', undefined],
  ['# tool\n\nThis repository contains two projects:\n\n- one\n- two\n', undefined],
  ['# tool\n\n```\nmake\n```\n\nand then open the page\n', undefined],
  ['# tool\n\npip install tool --upgrade\n', undefined],
  ['# tool\n\ntides = tool.count(year)\n', undefined],
  ['# tool\n\n## Installation\n\nIt needs a recent compiler.\n', undefined],
  ['# tool\n\n## Quick installation\n\nIt needs a recent compiler.\n', undefined],
  ['# tool\n\n(The badges are for two platforms)\n\nIt counts the tides.\n', 'It counts the tides.'],
  ['> I never miss a tide now.\n>\n> -- A sailor\n\nIt counts the tides.\n', 'It counts the tides.'],
  ['# Tide Tables for Small Harbours\n\nIt has these parts:\n', 'Tide Tables for Small Harbours'],
])('the description in %j', async (text, description) => {
  expect((await init({ 'README.md': text })).project.description).toBe(description);
});

test.each([
  ['Ann Lee (Example Lab)', { ...ANN, affiliation: 'Example Lab' }],
  ['Ann Lee, Tide Group, University of Example', { ...ANN, affiliation: 'Tide Group, University of Example' }],
  ['Ann Lee (@alee)', { ...ANN, alias: 'alee' }],
  ['Ann Lee (maintainer)', ANN],
])('%s is one person, and the file keeps its text', async (name, person) => {
  const { project: fields } = await adopt({
    'package.json': JSON.stringify({ name: 'tool', description: 'A tool.', license: 'MIT', author: { name } }),
  });
  expect(fields.people.map(({ 'other-names': _, ...rest }) => rest)).toEqual([person]);
});

test.each([
  ['Collaboration, TIDES', 'TIDES Collaboration'],
  ['Example Robotics, Inc.', 'Example Robotics, Inc.'],
  ['Example Lab (Tide Group)', 'Example Lab (Tide Group)'],
])('%s is an organisation', async (name, meant) => {
  const { project: fields } = await adopt({ '.zenodo.json': zenodo([{ name }]) });
  expect(fields.entities.map((entity) => entity.name)).toEqual([meant]);
});

testWith('git').each([
  ['Example Robotics', 'example-robotics', 'entities'],
  ['Example Robotics', 'other-owner', 'people'],
  ['Jane Doe', 'jane-doe', 'people'],
  ['Ann Lee', 'annlee', 'people'],
])('%s, with a repository of %s, is among the %s', async (name, owner, list) => {
  const urls = `[project.urls]\nrepository = "https://github.com/${owner}/tool"\n`;
  const folder = project({ 'pyproject.toml': pyproject(`{ name = "${name}" }`, urls) });
  folder.commit();
  expect((await adopt(folder)).project[list]).toHaveLength(1);
});

test('a .zenodo.json with names in reading order needs no other names, and gets a newcomer in that form', async () => {
  const { text, folder } = await adopt({
    'pyproject.toml': pyproject(),
    '.zenodo.json': zenodo([{ name: 'Jane Doe' }]),
  });
  expect(text).not.toContain('other-names');
  await addAuthor(folder);
  expect(folder.json('.zenodo.json').creators).toEqual([{ name: 'Jane Doe' }, { name: 'Nova Newman' }]);
});

test.each([
  ['harbour-tooling', '0.0.0'],
  ['tool_vendor', '2.1.0'],
])('the helper manifest %s gives neither name nor description', async (name, version) => {
  const { project: fields } = await adopt({
    'pyproject.toml': `[project]\nname = "${name}"\nversion = "${version}"\ndescription = "What the build needs."\n`,
    'CITATION.cff': cff().replace('abstract: A tool.\n', ''),
    'README.md': 'Tool predicts tides.\n',
  });
  expect([fields.name, fields.description]).toEqual(['tool', 'Tool predicts tides.']);
});

test('docs/mkdocs.yml is a target, whose words about itself are not taken for the project', async () => {
  const site = 'site_name: tool\nsite_description: Tool documentation.\nrepo_url: https://example.org/tool\n';
  const manifest = pyproject().replace('description = "A tool."\n', '');
  const files = { 'pyproject.toml': manifest, 'docs/mkdocs.yml': site, 'README.md': 'Tool predicts tides.\n' };
  const { project: fields, config } = await adopt(files);
  expect(config.mkdocs_file).toBe('docs/mkdocs.yml');
  expect([fields.description, fields.repository]).toEqual(['Tool predicts tides.', 'https://example.org/tool']);
});

test('the address of web pages is no repository', async () => {
  const { project: fields } = await adopt({
    'CITATION.cff': cff(undefined, 'repository-code: https://lab.github.io/tool/\n'),
  });
  expect(fields.repository).toBeUndefined();
});

testWith('git')('a bare login beside a committer with a name is only a contributor', async () => {
  const folder = project({ 'pyproject.toml': HEAD });
  for (const author of ['Ann Lee <ann@example.org>', 'Ann Lee <ann@example.org>', 'tidy <t@example.org>']) {
    folder.commit(author);
  }
  expect((await adopt(folder)).project.people).toEqual([
    { ...ANN, email: 'ann@example.org' },
    { alias: 'tidy', email: 't@example.org' },
  ]);
});

test("a description that only repeats the name yields to the README's", async () => {
  const files = { 'pyproject.toml': pyproject().replace('A tool.', 'Tool') };
  expect((await adopt(files)).project.description).toBe('Tool');
  expect((await adopt({ ...files, 'README.md': 'Tool predicts tides.\n' })).project.description).toBe(
    'Tool predicts tides.',
  );
});

testWith('git')('a program that commits is no author', async () => {
  const folder = project({ 'pyproject.toml': HEAD });
  const bots = ['Automated commit', 'Tide TagBot', 'Travis CI User', 'GitLab Runner', 'CompatHelper Julia', 'root'];
  for (const [index, name] of [...bots, 'Travis Talbot'].entries()) folder.commit(`${name} <user${index}@example.org>`);
  folder.commit('Nightly Update <actions@users.noreply.github.com>');
  expect((await init(folder)).project.people.map((person) => person['family-names'])).toEqual(['Talbot']);
});

testWith('git')('those who commit a dataset are not taken for its authors', async () => {
  const data = { name: 'tides', description: 'Tides.', licenses: [{ name: 'CC0-1.0' }], resources: [] };
  const folder = project({ 'datapackage.json': JSON.stringify(data) });
  folder.commit('Ann Lee <ann@example.org>');
  const { project: fields, stderr } = await init(folder);
  expect(fields.people).toBeUndefined();
  expect(stderr).toContain('No file gives the author');
});

testWith('git').each([
  ['Tool: tides', ['Chen', 'Roe']],
  ['Gauges', ['Lee']],
])('with a BibTeX entry for the software %j, the authors are %j', async (title, names) => {
  const entry = `@misc{key, title = {${title}}, author = {Chen, Bo and Sam Roe}, url = {https://example.org/tool}}\n`;
  const folder = project({ 'pyproject.toml': HEAD, 'CITATION.bib': entry });
  folder.commit('Ann Lee <ann@example.org>');
  expect((await adopt(folder)).project.people.map((person) => person['family-names'])).toEqual(names);
});

test('a handle with the name of its site is no author', async () => {
  const head = 'name: tool\nversion: 1.0\nsynopsis: A tool.\nlicense: MIT\n';
  const { project: fields } = await adopt({ 'tool.cabal': `${head}author: Ann Lee, github: @alee\n` });
  expect(fields.people).toEqual([ANN]);
});

const PEOPLE = '\n[[project.people]]  # guessed from git\ngiven-names = "Ann"\nfamily-names = "Lee"\nauthor = true\n';
const GUESSED = `[project]
name = "tool"
version = "1.2.0"  # guessed from the tag v1.2.0
description = "A tool."  # guessed from README.md
license = "MIT"  # guessed from memory, so ask Ann
${PEOPLE}`;

test.each([
  [['bump', 'minor'], '"1.2.0"  # guessed from the tag v1.2.0', '"1.3.0"'],
  [['set', 'description', 'Tides.'], '"A tool."  # guessed from README.md', '"Tides."'],
  [['set', 'description', 'A tool.'], '', ''],
  [['set', 'license', 'ISC'], '"MIT"', '"ISC"'],
])('%j removes the mark of a guess only together with the guess', async (args, from, to) => {
  for (const lineBreak of ['\n', '\r\n']) {
    const folder = project({ 'somesy.toml': GUESSED.replaceAll('\n', lineBreak) });
    await folder.ok(...args);
    expect(folder.text('somesy.toml')).toBe(GUESSED.replace(from, to).replaceAll('\n', lineBreak));
  }
});

test('an edit that is taken from a file removes the mark of the guess', async () => {
  const folder = project({ 'somesy.toml': GUESSED });
  await folder.sync();
  folder.write({ 'CITATION.cff': folder.text('CITATION.cff').replace('A tool.', 'Tides.') });
  await folder.ok('sync', '--from', 'CITATION.cff');
  expect(folder.text('somesy.toml')).toBe(GUESSED.replace('"A tool."  # guessed from README.md', '"Tides."'));
});

test('a new paper is no guess', async () => {
  const paper = '\n[project.paper]  # guessed from README.md\ndoi = "10.1234/own"\n';
  const entry = '@article{key, title = {Tides}, author = {Lee, Ann}, doi = {10.1234/own}}\n';
  const folder = project({ 'somesy.toml': GUESSED + paper, 'paper.bib': entry });
  await folder.ok('set', 'paper', 'paper.bib');
  expect(folder.text('somesy.toml')).toContain(`${GUESSED}\n[project.paper]\ntitle = "Tides"\n`);
});

testWith('git')('a citation of the last release does not get an unreleased version beside its date', async () => {
  const cited = cff(undefined, 'date-released: 2024-05-01\n').replace('2.1.0', '2.0.0');
  const folder = project({ 'pyproject.toml': pyproject(), 'CITATION.cff': cited });
  folder.commit();
  folder.tool('git', 'tag', 'v2.0.0');
  const { config, stdout, codes } = await adopt(folder);
  expect([config.skip.cff, codes]).toEqual([['version'], []]);
  expect(stdout).toContain('before you release it, remove the skip of the version in CITATION.cff');
});

testWith('git').each([
  ['v2.2.0', true],
  ['v2.1.0', false],
])('whether the report says that the tag %s is ahead of the manifest: %s', async (tag, isNamed) => {
  const folder = project({ 'pyproject.toml': pyproject() });
  folder.commit();
  folder.tool('git', 'tag', tag);
  const { stdout, project: fields } = await init(folder);
  expect([fields.version, stdout.includes(`the tag ${tag} is higher`)]).toEqual(['2.1.0', isNamed]);
});
