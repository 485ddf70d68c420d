import { expect, test } from 'vitest';
import { example } from '../../examples.js';
import { JANE, project, SAM } from '../../project.js';
import { testWith } from '../../tools.js';
import { AWKWARD, raised, syncedAs } from '../opt-in.js';

const specWith = (...lines) => `Gem::Specification.new do |s|\n${lines.map((line) => `  ${line}\n`).join('')}end\n`;
const gemspec = (text, fields?, others = {}) => syncedAs('gemspec', { 'tool.gemspec': text, ...others }, fields);
const lockWith = (version) => `PATH\r\n  remote: .\r\n  specs:\r\n    tool (${version})\r\n`;

test.each([
  specWith("s.version = '§'.freeze", "s.add_dependency 'other', '0.1.0'", "other.version = '0.1.0'"),
  '\ufeffGem::Specification.new{|g|\r\n\tg.version=%q(§)\r\n}',
  'Gem::Specification.new "tool", "§" do |s|\nend\n',
  "spec = Gem::Specification.new\nspec.version = '§'\n",
  `module Tool\n  VERSION = '§'\nend\n${specWith('s.version = Tool::VERSION.dup')}`,
  `version = '§'\n${specWith('s.version = version')}__END__\ns.version = '0.1.0\n`,
  specWith('s.version = `git describe`.strip'),
])('changes only the version of %j', async (text) => {
  const [found, wanted] = await raised('gemspec', 'tool.gemspec', text);
  expect(found).toEqual(wanted);
});

test.each([
  ["require_relative 'lib/a/b'", 'lib/a/b.rb'],
  ['require "a/b.rb"', 'lib/a/b.rb'],
  ["require File.expand_path('../lib/a/b', __FILE__)", 'lib/a/b.rb'],
  ["require File.join(File.dirname(__FILE__), 'lib', 'a', 'b')", 'lib/a/b.rb'],
  ['', 'lib/tool/version.rb'],
])('warns of another version in the constant that %j loads', async (line, file) => {
  const text = `${line}\n${specWith("s.name = 'tool'", 's.version = Tool::VERSION')}`;
  const others = { [file]: "module Tool\n  VERSION = '0.1.0'\n  X = ?'\nend\n", 'Gemfile.lock': lockWith('0.1.0') };
  const { codes, stderr, folder } = await gemspec(text, {}, others);
  expect(codes).toEqual(['unreached-version']);
  expect(stderr).toContain(`${file}:2:14`);
  // The lock file has to agree with the build, and not with the input.
  expect(folder.text('Gemfile.lock')).toBe(lockWith('0.1.0'));
});

test('a bump raises the constant, and the lock file with it', async () => {
  const { folder } = await gemspec(
    specWith("s.name = 'tool'", 's.version = Tool::VERSION'),
    { version: undefined, config: 'version_from = "lib/tool.rb"' },
    { 'lib/tool.rb': 'VERSION = "1.2.0-beta1"\n', 'Gemfile.lock': lockWith('1.2.0.pre.beta1') },
  );
  expect(folder.text('Gemfile.lock')).toBe(lockWith('1.2.0.pre.beta1'));
  await folder.ok('bump', 'major');
  expect([folder.text('lib/tool.rb'), folder.text('Gemfile.lock')]).toEqual(['VERSION = "2.0.0"\n', lockWith('2.0.0')]);
});

test.each([
  ['s.authors = %w[Jane\\ Doe]', 's.authors = %w[Jane\\ Doe Sam\\ Roe]'],
  ["s.authors = 'Jane Doe'", "s.authors = ['Jane Doe', 'Sam Roe']"],
  [
    "s.authors = [\n    'Old Hand', # first\n    'Jane Doe',\n  ]",
    "s.authors = [\n    'Jane Doe',\n    'Sam Roe',\n  ]",
  ],
  ["s.license = 'MIT'", "s.licenses = ['MIT', 'Apache-2.0']"],
  ['s.licenses = %w(Ruby)', 's.licenses = %w(MIT Apache-2.0)'],
  ["s.summary = 'An old ' \\\n    'text.'", "s.summary = 'A tool.'"],
])('%j gets the values in its own form', async (before, after) => {
  const synced = await gemspec(specWith(before), { people: [JANE, SAM], license: 'MIT AND Apache-2.0' });
  expect(synced).toMatchObject({ text: specWith(after), codes: [] });
});

test('an address that belongs to nobody stays', async () => {
  const before = specWith("s.authors = ['Sam Roe']", "s.email = 'list@example.org'");
  expect((await gemspec(before, { people: [SAM] })).text).toBe(before);
});

test.each([
  ['s.summary = <<~TEXT\n    Old.\n  TEXT', {}],
  ["s.summary = 'Old.'", { description: 'TODO lists for all.' }],
  ["s.homepage = 'https://example.org'", { homepage: 'https://example.org/größe' }],
  ["s.version = '0.1.0'", { version: '1.0.0+build' }],
  ["s.version = '0.1.0'", { version: '1.0.0.post1' }],
])('%j stays, with a warning, for %j', async (line, fields) => {
  expect(await gemspec(specWith(line), fields)).toMatchObject({ text: specWith(line), codes: ['left-out'] });
});

testWith('ruby')('Ruby reads any text as text, in every kind of quotes', async () => {
  const description = `${AWKWARD} #{1 + 1} #$0 #@a } ) | \x07`;
  const literals = ["'a'", '"a"', '%q{a}', '%q(a)', '%q|a|', '%Q{a}', '%(a)'];
  for (const text of [description, description.slice(0, -2)]) {
    const files = Object.fromEntries(literals.map((one, at) => [`${at}.gemspec`, specWith(`s.summary = ${one}`)]));
    const { folder } = await syncedAs('gemspec', files, { description: text });
    folder.write({ 'somesy.toml': folder.text('somesy.toml').replace('0.gemspec', '*.gemspec') });
    await folder.sync('-C', '-M');
    const script = 'print JSON.dump(Dir["*.gemspec"].map { |file| Gem::Specification.load(file).summary })';
    expect(JSON.parse(folder.tool('ruby', '-rjson', '-e', script))).toEqual(literals.map(() => text));
  }
});

testWith('ruby')('RubyGems accepts the example', () => {
  const folder = project({ ...example('gemspec').after, 'lib/tool.rb': '' });
  const script = 's = Gem::Specification.load("tool.gemspec"); s.validate; print JSON.dump([s.version, s.authors])';
  expect(JSON.parse(folder.tool('ruby', '-rjson', '-e', script))).toEqual(['1.3.0.rc1', ['Jane Doe', 'Sam Roe']]);
});
