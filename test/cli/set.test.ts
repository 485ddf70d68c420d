import { expect, onTestFinished, test, vi } from 'vitest';
import { input, project } from '../project.js';

test.each([
  ['somesy.toml', "[project]\nversion = '1.0' # mine\n", ['version', '2.0'], "[project]\nversion = '2.0' # mine\n"],
  ['somesy.toml', '[project]\nversion = 1.0\n', ['version', '1.10'], '[project]\nversion = "1.10"\n'],
  [
    'somesy.toml',
    '[project]\nname = "a"\nlicense = "MIT"\n',
    ['description', 'A "b".'],
    '[project]\nname = "a"\ndescription = "A \\"b\\"."\nlicense = "MIT"\n',
  ],
  ['somesy.toml', '[project]\nlicense = ["MIT", "ISC"]\n', ['license', 'MIT'], '[project]\nlicense = "MIT"\n'],
  [
    'somesy.toml',
    '[project]\ndate_released = 2020-01-01\n',
    ['date-released', '2026-03-01'],
    '[project]\ndate_released = 2026-03-01\n',
  ],
  [
    'somesy.toml',
    '[project]\nname = "a"\n',
    ['date_released', '2026-03-01'],
    '[project]\nname = "a"\ndate-released = 2026-03-01\n',
  ],
  [
    'pyproject.toml',
    '[tool.somesy]\nproject.homepage = "https://example.org"\n',
    ['homepage', ''],
    '[tool.somesy]\nproject.homepage = ""\n',
  ],
  [
    'package.json',
    '{"version":"1","somesy":{"project":{"version":"1"}}}',
    ['version', '2'],
    '{"version":"1","somesy":{"project":{"version":"2"}}}',
  ],
])('set edits %s: %j', async (name, before, args, after) => {
  const folder = project({ [name]: before });
  await folder.ok('set', ...args);
  expect(folder.files()).toEqual({ [name]: after });
});

test('set validates the value', async () => {
  expect(await project({ 'somesy.toml': input() }).refuses('set', 'license', 'MTI')).toContain(
    '[unknown-license] `license` is "MTI"',
  );
});

test('set --sync changes an embedded input and its manifest together', async () => {
  const before = `name = "tool"\nversion = "1.0.0"\n\n${input({ prefix: 'tool.somesy.', config: 'skip.fortran = ["license", "authors", "description"]' })}`;
  const folder = project({ 'fpm.toml': before });
  await folder.ok('set', 'version', '1.1.0', '--sync');
  expect(folder.text('fpm.toml')).toBe(before.replaceAll('1.0.0', '1.1.0'));
});

test('bump moves the release date to today, if there is one', async () => {
  vi.setSystemTime(new Date(2026, 4, 6, 23, 59));
  onTestFinished(() => vi.useRealTimers());
  const dated = project({ 'somesy.toml': input({ 'date-released': '2020-01-01' }) });
  await dated.ok('bump', 'minor');
  expect(dated.text('somesy.toml')).toBe(input({ version: '1.1.0', 'date-released': '2026-05-06' }));
  await dated.ok('bump', '2.0.0rc1', '--date', '2026-06-01');
  expect(dated.json('codemeta.json')).toMatchObject({ version: '2.0.0rc1', datePublished: '2026-06-01' });

  const undated = project({ 'somesy.toml': input() });
  await undated.ok('bump', 'patch');
  expect(undated.text('somesy.toml')).toBe(input({ version: '1.0.1' }));
});

test('bump writes nothing on a dry run, on an error in a target, or without a version to raise', async () => {
  const folder = project({ 'somesy.toml': input() });
  expect((await folder.ok('bump', 'major', '--dry-run')).stdout).toContain('-version = "1.0.0"\n+version = "2.0.0"\n');
  expect(folder.files()).toEqual({ 'somesy.toml': input() });
  folder.write({ 'package.json': '{' });
  expect(await folder.refuses('bump', 'major')).toContain('package.json:1');
  expect(await project({ 'somesy.toml': input({ version: undefined }) }).refuses('bump', 'major')).toContain(
    'The project states no version to raise.',
  );
});

test('set without --sync says what to do next', async () => {
  const folder = project({ 'somesy.toml': input(), 'my input.toml': input() });
  const said = async (...args) => (await folder.ok('set', 'license', 'ISC', ...args)).stdout;
  const next = 'Run `somesy sync` to update the other files.\n';
  expect(await said()).toBe(`updated somesy.toml: license\n${next}`);
  expect(await said()).toBe(`somesy.toml says that already. ${next}`);
  expect(await said('-i', 'my input.toml')).toContain('Run `somesy sync -i "my input.toml"` to update');
  expect(await said('--quiet')).toBe('');
  expect(await said('--sync')).toMatch(/\n2 files written.\n$/);
});
