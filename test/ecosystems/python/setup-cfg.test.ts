import { expect, test } from 'vitest';
import { input, JANE, project, SAM, synced } from '../../project.js';
import { testWith } from '../../tools.js';

const HEAD = '[metadata]\nname = tool\nversion = 1.0.0\ndescription = A tool.\n';
const AUTHOR = 'author = Jane Doe\nauthor_email = jane@example.org\n';
const IN_SYNC = `${HEAD}${AUTHOR}license = MIT\n`;

async function expectSync(before, options, after, codes = []) {
  const result = await synced('setup.cfg', before, options);
  expect(result.text).toBe(after);
  expect(result.codes).toEqual(codes);
}

test.each([
  ['the settings of other tools', '[flake8]\nname = x\nnot INI at all\n'],
  ['metadata without a name', '[metadata]\nlicense_files = LICENSE\n'],
  ['indirections', `[metadata]\nname = tool\nversion = attr: tool.v\ndescription = %(name)s\n${AUTHOR}license = MIT\n`],
  [
    'a version from a plug-in',
    `${IN_SYNC.replace('version = 1.0.0\n', '')}[options]\nsetup_requires = setuptools_scm\n`,
  ],
  ['the long name of the licence', IN_SYNC.replace('MIT', 'MIT License')],
])('a file with %s is left alone', (_, text) => expectSync(text, {}, text));

test('older spellings of keys are reused', () => {
  const text = (word) =>
    `[metadata]\nname = tool\nversion = 1.0\nsummary = A ${word}.\nhome-page = https://example.org/${word}\n` +
    `author = Jane Doe\nauthor-email = ${word}@example.org\nlicense = MIT\n`;
  return expectSync(text('old'), { description: 'A jane.', homepage: 'https://example.org/jane' }, text('jane'));
});

test('URLs are found by their labels, and other lines stay', () =>
  expectSync(
    `${IN_SYNC}project_urls =\n  Bug Tracker=https://example.org/old\n  Chat = https://example.org/chat\n  Docs = https://example.org/d\n`,
    { issues: 'https://example.org/a%20b', documentation: '', repository: 'https://example.org/git' },
    `${IN_SYNC}project_urls =\n  Bug Tracker=https://example.org/a%%20b\n  Chat = https://example.org/chat\n  Repository = https://example.org/git\n`,
  ));

test('keywords keep their layout', async () => {
  const keywords = ['a', 'b'];
  await expectSync(`${IN_SYNC}keywords =\n\ta\n\tc\n`, { keywords }, `${IN_SYNC}keywords =\n\ta\n\tb\n`);
  await expectSync(`${IN_SYNC}keywords = b a\n`, { keywords }, `${IN_SYNC}keywords = b a\n`);
  await expectSync(IN_SYNC, { keywords: ['a', 'b, c'] }, `${IN_SYNC}keywords = a\n`, ['left-out']);
});

test('names and emails are one list of people', () => {
  const text = (names, emails) => `${HEAD}author = ${names}\nauthor_email = ${emails}\nlicense = MIT\n`;
  return expectSync(
    text('Old Hand, Sam Roe and Jane Doe', 'old@example.org, sam@example.org, doe@example.org'),
    { people: [JANE, SAM], entities: [{ name: 'Lab, Inc.', author: true }] },
    text('Sam Roe, Jane Doe and Lab, Inc.', 'sam@example.org, jane@example.org'),
  );
});

test('a sync after init changes nothing', async () => {
  const text = `${IN_SYNC}maintainer = Sam Roe\nkeywords = a, b\nproject_urls =\n    Source = https://example.org/a%%20b\n`;
  const folder = project({ 'setup.cfg': text });
  await folder.ok('init');
  expect(folder.text('somesy.toml')).toMatch(/repository = "https:\/\/example\.org\/a%20b".*jane@example\.org.*"Roe"/s);
  await folder.sync('-C', '-M');
  expect(folder.text('setup.cfg')).toBe(text);
});

testWith('python')('Python reads the values as meant', async () => {
  const fields = { description: '# 100% of %(name)s;\n[a] = b', issues: 'https://example.org/?a=%20,b' };
  const folder = project({ 'somesy.toml': input(fields), 'setup.cfg': '[metadata]\nname = tool\n' });
  await folder.sync('-C', '-M');
  const script =
    'import configparser, json; c = configparser.ConfigParser(); c.read("setup.cfg"); print(json.dumps(dict(c["metadata"])))';
  expect(JSON.parse(folder.tool('python3', '-c', script))).toMatchObject({
    description: '# 100% of %(name)s; [a] = b',
    project_urls: `\nIssues = ${fields.issues}`,
  });
});

test('a description that is too long for PyPI is left out', () =>
  expectSync(IN_SYNC, { description: 'a'.repeat(513) }, IN_SYNC, ['left-out']));

test.each([
  ['pyproject.toml', '[tool.setuptools_scm]\n', false],
  ['setup.py', 'setup(version=find())\n', false],
  ['setup.py', 'setup()\n', true],
])('beside a %s with %j, whether a version is added is %s', async (name, text, isAdded) => {
  const before = IN_SYNC.replace('version = 1.0.0\n', '');
  const folder = project({ 'somesy.toml': input(), 'setup.cfg': before, [name]: text });
  await folder.sync();
  expect(folder.text('setup.cfg')).toBe(isAdded ? IN_SYNC : before);
});
