import { expect, test } from 'vitest';
import { JANE, ORCID, SAM } from '../../project.js';
import { raised, syncedAs } from '../opt-in.js';

const nextflow = (text, fields?) => syncedAs('nextflow', { 'nextflow.config': text }, fields);

test.each([
  "manifest.version = '§'\nparams.version = '0.1.0'\n",
  "manifest { name = 'a'; version = \"§\" }\n// manifest.version = '0.1.0'\n",
  "\ufeffmanifest\r\n{\r\n\tversion='§'\r\n}",
  'params { release = \'§\' }\nmanifest.version = "${params.release}"\n',
  "def release = '§'\nmanifest { version = release }\n",
  "manifest.version = System.getenv('VERSION')\nprofiles { a { manifest { version = '0.1.0' } } }\n",
])('changes only the version of %j', async (text) => {
  const [found, wanted] = await raised('nextflow', 'nextflow.config', text);
  expect(found).toEqual(wanted);
});

test('writes no interpolation', async () => {
  const { text } = await nextflow('manifest.description = """Old"""\n', { description: 'It has ${a} and "$b"' });
  expect(text).toBe('manifest.description = """It has \\${a} and \\"\\$b\\""""\n');
});

test('a list without roles is one of authors, and stays without them', async () => {
  const people = [{ ...JANE, orcid: ORCID, maintainer: true }, SAM, { 'given-names': 'Kim', 'family-names': 'Poe' }];
  const { text } = await nextflow("manifest.contributors = [[name: 'Jane Doe', orcid: '']]\n", { people });
  expect(text).toBe(
    `manifest.contributors = [[name: 'Jane Doe', orcid: '${ORCID}'], ` +
      "[name: 'Sam Roe', affiliation: '', email: '', contribution: [], orcid: '']]\n",
  );
});

test('an entry follows its roles, and loses a detail that the input empties', async () => {
  const entry = (name, email, roles) => `[name: '${name}', email: '${email}', contribution: [${roles}]]`;
  const list = (...entries) => `manifest.contributors = [\n  ${entries.join(',\n  ')}\n]\n`;
  const before = list(entry('Jane Doe', 'a@example.org', "'author', 'maintainer'"), entry('Sam Roe', '', "'author'"));
  const people = [
    { ...JANE, email: '' },
    { ...SAM, author: false },
  ];
  expect((await nextflow(before, { people })).text).toBe(
    list(entry('Jane Doe', '', "'author'"), entry('Sam Roe', '', "'contributor'")),
  );
});

test('computed people stay', async () => {
  const before = "manifest {\n  contributors = loadTeam()\n  author = contributors*.name.join(', ')\n}\n";
  expect(await nextflow(before)).toMatchObject({ text: before, codes: [] });
});
