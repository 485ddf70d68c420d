import { expect, test } from 'vitest';
import { input, project, synced } from '../../project.js';

const IN_SYNC = { title: 'tool', description: 'A tool.', license: 'MIT', creators: [{ name: 'Doe, Jane' }] };
const record = (fields = {}) => `${JSON.stringify({ ...IN_SYNC, ...fields }, null, 2)}\n`;

async function expectSync(before, options, after, codes = []) {
  const result = await synced('.zenodo.json', record(before), options);
  expect(result.text).toBe(record(after));
  expect(result.codes).toEqual(codes);
}

test('the file is never created', async () => {
  const folder = project({ 'somesy.toml': input() });
  await folder.sync();
  expect(folder.files()).not.toHaveProperty(['.zenodo.json']);
});

test('version and date are updated but not added, and the DOI is never written', async () => {
  const options = { 'date-released': '2026-03-01', doi: '10.5281/zenodo.1' };
  await expectSync({}, options, {});
  const dated = (version, publication_date) => ({ version, publication_date });
  await expectSync(dated('0.1', '2020-01-01'), options, dated('1.0.0', '2026-03-01'));
});

test('the description is HTML, and markup that reads the same stays', async () => {
  await expectSync({}, { abstract: 'a < b & c\n\nMore.' }, { description: '<p>a &lt; b &amp; c</p><p>More.</p>' });
  const marked = { description: '<p>A <em>caf&eacute;</em>.</p>' };
  await expectSync(marked, { abstract: 'A café.' }, marked);
});

test('the licence keeps its shape and letter case', async () => {
  await expectSync({ license: { id: 'mit' } }, { license: 'Apache-2.0' }, { license: { id: 'apache-2.0' } });
  await expectSync({ license: 'mit-license' }, {}, { license: 'mit-license' });
});

test.each(['ISC OR Apache-2.0', 'MIT AND ISC', 'Unicode-3.0'])(
  '%s would fail the release, and is left out',
  (license) => expectSync({}, { license }, {}, ['left-out']),
);

test('with one licence of a choice here, neither this file nor the list in CITATION.cff is a warning', async () => {
  const folder = project({ 'somesy.toml': input({ license: ['Apache-2.0', 'MIT'] }), '.zenodo.json': record() });
  expect((await folder.sync()).codes).toEqual([]);
  expect(folder.text('.zenodo.json')).toBe(record());
});

test('a sync after init changes nothing', async () => {
  const text = record({ title: 'The Tool', license: 'mit', contributors: [{ name: 'Roe, Sam', type: 'Other' }] });
  const folder = project({ '.zenodo.json': text });
  await folder.ok('init');
  expect(folder.text('somesy.toml')).toMatch(/title = "The Tool".*family-names = "Doe".*family-names = "Roe"/s);
  await folder.sync('-C', '-M');
  expect(folder.text('.zenodo.json')).toBe(text);
});
