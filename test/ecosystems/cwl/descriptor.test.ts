import { expect, test } from 'vitest';
import { input, JANE, ORCID, project, SAM, synced } from '../../project.js';
import { testWith } from '../../tools.js';

const HEAD = '#!/usr/bin/env cwl-runner\ncwlVersion: v1.2\nclass: CommandLineTool\nlabel: Count\n';
const LICENSE = 'https://spdx.org/licenses/MIT';

async function sync(before, options = {}) {
  const { text, codes } = await synced('count.cwl', before, { ...options, config: 'cwl_file = "*.cwl"' });
  expect(codes).toEqual([]);
  return text;
}

test('a file that is not configured is left alone', async () => {
  expect((await synced('count.cwl', HEAD)).text).toBe(HEAD);
});

test("the file's own prefix is used, and dct:creator gets no rival", async () => {
  const text = (email, version) => `${HEAD}doc: Mine.
$namespaces:
  schema: http://schema.org/
  dct: http://purl.org/dc/terms/
  foaf: http://xmlns.com/foaf/0.1/
dct:creator:
  foaf:name: Jane Doe
  foaf:mbox: "mailto:${email}"
schema:license: ${LICENSE}
schema:softwareVersion: ${version}
`;
  expect(await sync(text('old@example.org', '0.1.0'))).toBe(text(JANE.email, '1.0.0'));
});

test('a prefix without its final slash is that of schema.org', async () => {
  const text = (version) =>
    `${HEAD}doc: Mine.\n$namespaces:\n  s: https://schema.org\ns:author:\n  s:name: Sam Roe\ns:license: ${LICENSE}\ns:version: ${version}\n`;
  expect(await sync(text('0.1.0'), { people: [SAM] })).toBe(text('1.0.0'));
});

testWith('cwltool')('cwltool validates new authors without a warning', async () => {
  const tool = 'cwlVersion: v1.2\nclass: CommandLineTool\nbaseCommand: wc\ninputs: []\noutputs: []\n';
  const people = [{ ...JANE, orcid: ORCID }, SAM];
  const entities = [{ name: 'Example Lab', author: true }];
  const folder = project({
    'somesy.toml': input({ people, entities, config: 'cwl_file = "*.cwl"' }),
    'count.cwl': tool,
  });
  await folder.sync('-C', '-M');
  expect(folder.text('count.cwl')).toContain('Example Lab');
  expect(folder.tool('sh', '-c', 'cwltool --quiet --validate count.cwl 2>&1')).toBe('count.cwl is valid CWL.\n');
});

test('imported authors stay', async () => {
  const author = 's:author:\n  $import: people.yml\n';
  expect(await sync(`${HEAD}$namespaces:\n  s: https://schema.org/\n${author}`)).toContain(`${author}s:license`);
});

test('a packed file stays JSON, and only its main process is synced', async () => {
  const step = { id: '#step', class: 'CommandLineTool' };
  const packed = { cwlVersion: 'v1.2', $graph: [step, { id: '#main', class: 'Workflow' }] };
  const { $graph, $namespaces } = JSON.parse(await sync(JSON.stringify(packed, null, 2)));
  expect($graph).toEqual([step, expect.objectContaining({ label: 'tool', 's:version': '1.0.0' })]);
  expect($namespaces).toEqual({ s: 'https://schema.org/' });
});

test('init reads and configures descriptors, unless there is a manifest', async () => {
  const descriptor = `${HEAD}$namespaces:\n  s: https://schema.org/\ns:author:\n  s:name: Jane Doe\ns:license: ${LICENSE}\n`;
  const folder = project({ 'count.cwl': descriptor });
  await folder.ok('init');
  expect(folder.text('somesy.toml')).toMatch(/^license = "MIT".*"Doe".*^cwl_file = "count\.cwl"/ms);

  folder.write({ 'package.json': '{ "name": "tool" }' });
  await folder.ok('init', '--overwrite');
  expect(folder.text('somesy.toml')).not.toMatch(/^cwl_file|^license = "MIT"/m);
});
