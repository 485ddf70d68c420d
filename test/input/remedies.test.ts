import { expect, test } from 'vitest';
import { memoryTree, plan } from '../../src/index.js';

const remediesFor = (files) => plan({ tree: memoryTree(files) }).diagnostics.map(({ remedy }) => remedy);

/** A valid input, with `line` added at the top, to the project, to a person or to `config`. */
function inputWith(where, line) {
  const at = (name) => (where === name ? line : '');
  const license = line.startsWith('license') ? '' : 'license = "MIT"';
  return `${at('top')}
[project]
name = "tool"
description = "A tool."
${license}
${at('project')}
[[project.people]]
given-names = "Jane"
author = true
${at('person')}
[config]
${at('config')}
`;
}

const CORRECTIONS = [
  ['person', 'maintainer = True', 'maintainer = true'],
  ['person', 'maintainer = no', 'maintainer = false'],
  ['person', 'maintainer = "yes"', 'maintainer = true'],
  ['person', 'family names = "Doe"', 'family-names = "Doe"'],
  ['person', 'country = NO', 'country = "NO"'],
  ['person', 'orcid = 0000-0002-1825-0097', 'orcid = "0000-0002-1825-0097"'],
  ['person', 'email = ["jane@example.org"]', 'email = "jane@example.org"'],
  [
    'person',
    'affiliation = { name = "Lab", rorid = "02nv7yv05" }',
    'affiliation = [{ name = "Lab", rorid = "02nv7yv05" }]',
  ],
  ['person', 'skip = true', 'skip = ["pyproject"]'],
  ['project', 'title: "Tool"', 'title = "Tool"'],
  ['project', 'title = "Tool",', 'title = "Tool"'],
  ['project', 'title = "The "best" tool"', 'title = "The \\"best\\" tool"'],
  ['project', 'version = 1.2.3 # the next', 'version = "1.2.3"'],
  ['project', 'keywords = "a, b"', 'keywords = ["a", "b"]'],
  ['project', 'keywords = "a", "b"', 'keywords = ["a", "b"]'],
  ['project', 'keywords = [a, b]', 'keywords = ["a", "b"]'],
  ['project', 'license = { text = "ISC" }', 'license = "ISC"'],
  ['project', 'license = { file = "LICENSE" }', 'license = "MIT"'],
  ['project', 'repository = { type = "git", url = "https://example.org" }', 'repository = "https://example.org"'],
  ['project', 'entities = [{"name": "Lab", "author": True}]', 'entities = [{name = "Lab", author = true}]'],
  ['project', 'entities = ["Lab"]', 'entities = [{ name = "Example Lab", author = true }]'],
  ['project', 'paper = "10.1234/a"', 'paper = { title = "An example", doi = "10.1234/example" }'],
  ['project', 'funding = "A grant"', 'funding = [{ funder = "Example Foundation", award = "42" }]'],
  ['project', 'identifiers = "x"', 'identifiers = [{ type = "url", value = "https://example.org/tool" }]'],
  ['config', 'people_order = "Input"', 'people_order = "input"'],
  ['config', 'cff_file = false', 'no_sync_cff = true'],
  ['config', 'skip.cff = true', 'no_sync_cff = true'],
  ['config', 'sync_citation = false', 'no_sync_cff = true'],
  ['config', 'skip = ["cff"]', 'skip = { cff = ["version"] }'],
];

test.each(CORRECTIONS)('%s: the remedy for %s has a line that is valid', (where, wrong, right) => {
  expect(remediesFor({ 'somesy.toml': inputWith(where, wrong) })).toEqual([expect.stringContaining(`\`${right}\``)]);
  expect(remediesFor({ 'somesy.toml': inputWith(where, right) })).toEqual([]);
});

test.each([
  ['top', 'version = "1"', 'Move it directly below `[project]`.'],
  ['top', '[[people]]', 'Write it as `[[project.people]]`.'],
  ['project', 'cff_file = "a.cff"', 'Move it directly below `[config]`.'],
  ['project', 'url = "https://example.org"', 'Did you mean `homepage`?'],
  ['project', 'title = "Tool', 'Close the quotes on this line. A text of several lines goes between """ and """.'],
  ['project', 'title = None', 'Remove the line, because TOML has no value for nothing.'],
  ['project', '// A comment', 'Start a comment with #.'],
  ['project', 'keywords = [\n"a"\n"b"\n]', 'Put a comma between the entries.'],
  ['project', 'readme = "README.md"', 'Remove it. `somesy schema` describes every key.'],
  ['project', 'paper = { title = "A", authors = "Doe, J and Roe, S" }', 'Write `authors = ["Doe, J", "Roe, S"]`.'],
  ['project', 'identifiers = [{ value = "a" }]', 'Add it, like `type = "url"`.'],
  [
    'project',
    '[[project.authors]]',
    'List each person in `[[project.people]]` with `given-names` and `family-names`, and set `author = true`.',
  ],
  ['project', '[project.entities]', 'Write `[[project.entities]]`, with two pairs of brackets, above each entry.'],
  [
    'project',
    '[project.entities]\n[project.entities]',
    'Join the two tables. For a list of tables, write `[[project.entities]]` above each of them.',
  ],
  ['project', '[[project.paper]]', 'Write `[project.paper]` once, with one pair of brackets.'],
  ['person', 'first-name = "J"', 'Did you mean `given-names`?'],
  [
    'person',
    'given-names = "Sam"',
    'Remove one of the two. If a new entry of a list starts here, repeat its `[[…]]` line above it.',
  ],
  [
    'person',
    'homepage = "https://example.org"',
    "Did you mean `website`? If it is the project's, move it directly below `[project]`.",
  ],
  ['person', 'role = "maintainer"', 'Give each role a key, such as `author = true` or `maintainer = true`.'],
  ['person', 'maintainer = "Jane"', 'Write `maintainer = true` or `maintainer = false`.'],
  ['person', 'affiliation = [{ name = "Lab", ror = "02nv7yv05" }]', 'Did you mean `rorid`?'],
  ['person', 'skip = ["cargo"]', 'Did you mean `rust`?'],
  ['config', 'cargo_file = "Cargo.toml"', 'Did you mean `rust_file`?'],
  ['config', 'version_file = "VERSION"', 'Did you mean `version_from`?'],
  ['config', 'package = "web"', 'Did you mean `packages`?'],
  ['config', 'npm_file = "package.json"', expect.stringContaining('package_json')],
  ['config', 'skip.citation = ["version"]', 'Did you mean `cff`?'],
  ['config', 'skip.CITATION.cff = ["version"]', 'Put a path in quotes, like `skip."CITATION.cff"`.'],
])('%s: the remedy for %j', (where, line, remedy) => {
  expect(remediesFor({ 'somesy.toml': inputWith(where, line) })).toEqual([remedy]);
});

test('a remedy has the syntax and the tables of the file that holds the input', () => {
  const somesy = { project: { keywords: 'a, b' }, version: '1', config: { pass_validation: true } };
  expect(remediesFor({ 'package.json': JSON.stringify({ somesy }) })).toEqual([
    'Write `"keywords": [ "a", "b" ]`.',
    'Move it into `somesy.project`.',
  ]);
  const pyproject = '[tool.somesy.config]\npass_validation = true\n[tool.somesy.project.people]\nalias = "jane"\n';
  expect(remediesFor({ 'pyproject.toml': pyproject })).toEqual([
    'Write `[[tool.somesy.project.people]]`, with two pairs of brackets, above each entry.',
  ]);
});

test('a long list is not repeated in the remedy for one of its entries', () => {
  const line = `keywords = [${'"a", '.repeat(20)}true]`;
  expect(remediesFor({ 'somesy.toml': inputWith('project', line) })).toEqual([
    'Write it like `keywords = ["…", "…"]`.',
  ]);
});
