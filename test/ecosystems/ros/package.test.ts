import { expect, test } from 'vitest';
import { JANE, SAM } from '../../project.js';
import { SYSTEM_PYTHON, testWith } from '../../tools.js';
import { AWKWARD, syncedAs } from '../opt-in.js';

const page = (...lines) =>
  `<?xml version="1.0"?>\n<package format="3">\n${['<name>tool_ros</name>', ...lines, '<depend>rclcpp</depend>'].map((line) => `  ${line}\n`).join('')}</package>\n`;
const HEAD = ['<version>1.0.0</version>', '<description>A tool.</description>'];
const OLD = '<maintainer email="old@example.org">Old One</maintainer>';
const AUTHOR = '<author email="jane@example.org">Jane Doe</author>';
const ros = (text, fields?) => syncedAs('ros', { 'package.xml': text }, fields);

test('keeps its maintainer while the input has none with an email', async () => {
  const before = page(...HEAD, OLD, '<license>MIT</license>', AUTHOR);
  const people = [JANE, { ...SAM, author: false, maintainer: true }];
  expect(await ros(before, { people })).toMatchObject({ text: before, codes: ['left-out'] });
});

test('leaves out a pre-release', async () => {
  const before = page(...HEAD, OLD, '<license>MIT</license>', AUTHOR);
  expect(await ros(before, { version: '2.0.0rc1' })).toMatchObject({ text: before, codes: ['left-out'] });
});

test("PEAR's package.xml is no target", async () => {
  const before = '<package version="2.0" xmlns="http://pear.php.net/dtd/package-2.0"><name>a</name></package>';
  expect((await ros(before)).text).toBe(before);
});

testWith('catkin_pkg')('catkin_pkg reads back what is written', async () => {
  const people = [
    { ...JANE, 'family-names': "O'Doe & Co", maintainer: true },
    { ...SAM, email: 'sam@bücher.example.org' },
  ];
  const fields = { description: AWKWARD, license: 'MIT OR Apache-2.0', repository: 'https://example.org/tool', people };
  const { folder, codes } = await ros(page(...HEAD, OLD, '<license>BSD</license>'), fields);
  const script = `import json; from catkin_pkg.package import parse_package; p = parse_package('.')
print(json.dumps([p.plaintext_description, *map(str, p.licenses + p.maintainers + p.authors), p.urls[0].type]))`;
  const jane = "Jane O'Doe & Co <jane@example.org>";
  expect(JSON.parse(folder.tool(SYSTEM_PYTHON, '-c', script))).toEqual([
    AWKWARD,
    'MIT',
    'Apache-2.0',
    jane,
    jane,
    'Sam Roe',
    'repository',
  ]);
  expect(codes).toEqual(['left-out']);
});
