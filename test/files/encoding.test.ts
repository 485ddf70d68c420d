import { expect, test } from 'vitest';
import { decode } from '../../src/files/encoding.js';
import { input, JANE, project } from '../project.js';

const utf16le = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const SAVED_AS = {
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 LE': utf16le,
  'UTF-16 BE': (text) => utf16le(text).swap16(),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'text without a final newline': (text) => Buffer.from(text.trimEnd()),
};
const FILES = {
  'somesy.toml': input({ people: [{ ...JANE, 'given-names': 'Zoë' }], keywords: ['a'] }),
  'pyproject.toml': '[project]\nname = "tool"\n',
  'package.json': '{\n  "name": "tool"\n}\n',
  'pom.xml': '<project>\n  <artifactId>tool</artifactId>\n</project>\n',
  'CITATION.cff': 'cff-version: 1.2.0\nmessage: Cite.\n',
};

test.each(Object.entries(SAVED_AS))('files saved as %s give the same result, saved the same way', async (_, save) => {
  const clean = project(FILES);
  const variant = project(Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, save(text)])));
  await clean.sync('-M');
  await variant.sync('-M');
  for (const name of Object.keys(FILES)) expect(variant.bytes(name), name).toEqual(save(clean.text(name)));
});

test.each([
  ['ISO-8859-1', [0xe9, 0x81]],
  ['windows-1252', [0x80]],
  ['GBK', [0xd6, 0xd0]],
])('XML in %s keeps its bytes, and gets other characters as references', async (encoding, bytes) => {
  const pom = (name) =>
    Buffer.concat([
      Buffer.from(`<?xml version="1.0" encoding="${encoding}"?>\n<project><!-- `),
      Buffer.from(bytes),
      Buffer.from(` --><artifactId>a</artifactId><name>${name}</name></project>`),
    ]);
  const config = 'skip.pom_xml = ["version", "description", "license", "authors"]';
  const folder = project({ 'somesy.toml': input({ title: 'Łódź', config }), 'pom.xml': pom('old') });
  await folder.sync();
  expect(folder.bytes('pom.xml').toString('latin1')).toBe(pom('&#321;&#243;d&#378;').toString('latin1'));
});

test.each([
  [
    'Windows-1252',
    Buffer.from('[project]\nname = "Zoë"\n', 'latin1'),
    'somesy.toml:2:11: error [encoding] The file is not UTF-8.',
  ],
  [
    'UTF-16 without a mark',
    Buffer.from('[project]\n', 'utf16le'),
    'somesy.toml:1: error [encoding] The file holds zero bytes',
  ],
  [
    'cut-off UTF-16',
    utf16le('[project]\na').subarray(0, -1),
    'somesy.toml:2:1: error [encoding] The file starts as UTF-16',
  ],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 'somesy.toml:1: error [encoding] The file is in UTF-32.'],
  ['a merge conflict', '[project]\n<<<<<<< HEAD\n=======\n>>>>>>> other\n', 'somesy.toml:2:1: error [merge-conflict]'],
  ['over 32 MB', Buffer.alloc(33 * 1024 * 1024, '#'), 'somesy.toml: error [too-large] The file is larger than 32 MB.'],
  ['over 200 levels', `a = ${'['.repeat(50_000)}`, '[too-deep]'],
])('a file with %s is refused by name', async (_, content, message) => {
  expect(await project({ 'somesy.toml': content }).refuses('sync')).toContain(message);
});

test("R's DESCRIPTION is read and written in the encoding that it declares", () => {
  const text = 'Package: tool\nAuthor: Müller\nEncoding: latin1\n';
  const decoded = decode(Buffer.from(text, 'latin1'), 'DESCRIPTION');
  const written = (changed) => Buffer.from(decoded.encode(changed));
  expect(decoded.text).toBe(text);
  expect(written(`${text}Title: É\n`)).toEqual(Buffer.from(`${text}Title: É\n`, 'latin1'));
  expect(written(text.replace('latin1', 'UTF-8'))).toEqual(Buffer.from(text.replace('latin1', 'UTF-8')));
  expect(() => written(`${text}Title: Ł\n`)).toThrow('latin1, the encoding that the file declares, has no "Ł".');
  expect(decode(Buffer.from(text), 'DESCRIPTION').text).toBe(text);
});

test('a Java properties file that is not UTF-8 is Latin-1', () => {
  const { text, encode } = decode(Buffer.from('a=caf\xE9\n', 'latin1'), 'gradle.properties');
  expect([text, Buffer.from(encode(`${text}b=€\n`)).toString('latin1')]).toEqual(['a=café\n', 'a=café\nb=\\u20ac\n']);
});
