import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { input, JANE, ORCID, project, SAM } from '../project.js';

const tool = (files = {}) => project({ 'somesy.toml': input(), ...files });

test('export prints, and writes nothing', async () => {
  const folder = project({ 'other.toml': input() });
  expect((await folder.ok('export', 'apa', '-i', 'other.toml')).stdout).toMatch(/^Doe, J\. \(n\.d\.\)\. tool/);
  expect(Object.keys(folder.files())).toEqual(['other.toml']);
  expect(await folder.refuses('export', 'bib')).toContain('Choose from bibtex, ris');
});

test('an invalid input is refused', async () => {
  const folder = project({ 'somesy.toml': input({ license: 'nothing' }) });
  await folder.refuses('export', 'json');
  await folder.refuses('fill', '-t', 'authors', '-o', 'AUTHORS.md');
});

test('fill ends the standard output with a newline, and adds none to a file', async () => {
  const folder = tool({ 'a.j2': '{{ project.name }}\n' });
  expect((await folder.ok('fill', { stdin: '{{ project.name }}\n' })).stdout).toBe('tool\n');
  expect((await folder.ok('fill', '-t', 'a.j2', '-o', 'new/a.txt')).stdout).toContain('created new/a.txt');
  expect(folder.text('new/a.txt')).toBe('tool');
});

test('fill does not wait for a template from the keyboard', async () => {
  expect(await tool().refuses('fill', { stdin: null })).toContain('[usage] A template is missing.');
  await tool().ok('fill', '-t', 'authors', { stdin: null });
});

test('an output keeps its line endings and BOM, and is not touched if it is current', async () => {
  const folder = tool({ 'a.txt': '\uFEFFold\r\n' });
  const fill = () => folder.ok('fill', '-o', 'a.txt', { stdin: 'a\nb\n\n' });
  expect((await fill()).stdout).toMatch(/^updated a\.txt: content\n/);
  expect(folder.text('a.txt')).toBe('\uFEFFa\r\nb\r\n');
  const { ino, mtimeMs } = statSync(folder.path('a.txt'));
  await fill();
  expect(statSync(folder.path('a.txt'))).toMatchObject({ ino, mtimeMs });
});

test('a bad or missing template leaves the output as it is', async () => {
  const folder = tool({ 'a.j2': 'a\n {{ project.name | uper }}', 'a.txt': 'old' });
  expect(await folder.refuses('fill', '-t', 'a.j2', '-o', 'a.txt')).toMatch(/a\.j2:2:2: error \[template\].*`upper`/s);
  expect(await folder.refuses('fill', '-o', 'a.txt', { stdin: '{% for %}' })).toContain('<stdin>:1:1');
  expect(await folder.refuses('fill', '-t', 'b.j2', '-o', 'a.txt')).toContain('does not exist');
});

test('the output cannot be the template or the input', async () => {
  const folder = tool({ 'a.j2': '{{ project.name }}' });
  await folder.refuses('fill', '-t', 'a.j2', '-o', 'a.j2');
  await folder.refuses('fill', '-t', 'a.j2', '-o', 'somesy.toml');
});

test('an output may be a manifest that was only searched for the input', async () => {
  const folder = project({ 'pyproject.toml': '', 'package.json': '{}', 'fpm.toml': input({ prefix: 'tool.somesy.' }) });
  await folder.ok('fill', '-o', 'package.json', { stdin: '{"name": {{ project.name | tojson }}}' });
  expect(folder.json('package.json')).toEqual({ name: 'tool' });
});

test('the built-in AUTHORS.md', async () => {
  const people = [
    { ...JANE, orcid: ORCID, maintainer: true, affiliation: 'R&D' },
    { ...SAM, author: false, contribution_types: ['doc', 'test'] },
  ];
  const entities = [{ name: '*Lab* <b>', contribution: 'Hosting\nand more' }];
  const folder = project({ 'somesy.toml': input({ people, entities }), 'alone.toml': input() });
  await folder.ok('fill', '-t', 'authors', '-o', 'AUTHORS.md');
  expect(folder.text('AUTHORS.md')).toBe(String.raw`# Authors of tool

- [Jane Doe](${ORCID}) <jane@example.org>, R\&D (maintainer)

## Contributors

- Sam Roe: doc, test
- \*Lab\* \<b\>: Hosting and more
`);
  await folder.ok('fill', '-i', 'alone.toml', '-t', 'authors', '-o', 'AUTHORS.md');
  expect(folder.text('AUTHORS.md')).toBe('# Authors of tool\n\n- Jane Doe <jane@example.org>\n');
});

test('a person prints without their methods', async () => {
  const { stdout } = await project({ 'somesy.toml': input() }).ok('fill', { stdin: '{{ project.people }}' });
  expect(stdout).toContain("'full_name': 'Jane Doe'");
});
