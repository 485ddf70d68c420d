import { expect, test } from 'vitest';
import { createStore, nameOf } from '../../src/drafts/store.js';
import { disk } from '../../src/files/disk.js';
import { workspaceMembers } from '../../src/input/package-folders.js';
import { project } from '../project.js';

function membersOf(files) {
  const { root } = project(files);
  const store = createStore(disk, root);
  return workspaceMembers(store, root).map((folder) => nameOf(store, folder));
}

const manifests = (name, ...folders) => Object.fromEntries(folders.map((folder) => [`${folder}/${name}`, '']));

test.each([
  ['package.json', '{"workspaces": ["./packages/*/", "!packages/old", "docs"]}'],
  ['package.json', '{"workspaces": {"packages": ["packages/*", "!packages/old", "docs"]}}'],
  ['pnpm-workspace.yaml', 'packages:\n  - packages/**\n  - "!**/old"\n  - docs\n  - .\n'],
])('%s lists the folders that have a manifest (%#)', (name, text) => {
  const others = { ...manifests('package.json', 'packages/a', 'packages/old', 'docs'), 'packages/notes/README': '' };
  expect(membersOf({ [name]: text, ...others })).toEqual(['packages/a', 'docs']);
});

test('Cargo adds path dependencies, and excludes what is not listed by name', () => {
  const members = membersOf({
    ...manifests('Cargo.toml', 'crates/old', 'vendor/kept', 'vendor/lib', 'shared', 'unused', 'deep'),
    'Cargo.toml': `[workspace]\nmembers = ["crates/*", "vendor/kept"]\nexclude = ["crates/old", "vendor"]
[workspace.dependencies]\nshared.path = "shared"\nunused.path = "unused"\n`,
    'crates/a/Cargo.toml':
      '[dependencies]\nshared.workspace = true\nlib.path = "../../vendor/lib"\nb.path = "../../b"\n',
    'b/Cargo.toml': '[target.wasm32.dev-dependencies]\ndeep.path = "../deep"\na.path = "../crates/a"\n',
  });
  expect(members).toEqual(['crates/a', 'vendor/kept', 'shared', 'b', 'deep']);
});

test('a crate without a workspace has no members', () => {
  expect(membersOf({ 'Cargo.toml': '[dependencies]\na.path = "a"\n', 'a/Cargo.toml': '' })).toEqual([]);
});

test('uv has members and exclusions', () => {
  const workspace = '[tool.uv.workspace]\nmembers = ["libs/*"]\nexclude = ["libs/o*"]\n';
  expect(membersOf({ 'pyproject.toml': workspace, ...manifests('pyproject.toml', 'libs/a', 'libs/old') })).toEqual([
    'libs/a',
  ]);
});

test('Maven modules nest, and may be files or belong to a profile', () => {
  const modules = (...names) => `<modules>${names.map((name) => `<module>${name}</module>`).join('')}</modules>`;
  const members = membersOf({
    'pom.xml': `<project>${modules('a', 'missing')}<profiles><profile>${modules('b/pom.xml')}</profile></profiles></project>`,
    'a/pom.xml': `<project>${modules('inner', '..')}</project>`,
    'a/inner/pom.xml': '<project/>',
    'b/pom.xml': '<project/>',
  });
  expect(members).toEqual(['a', 'b', 'a/inner']);
});

test('a member outside the project is left out', () => {
  expect(membersOf({ 'package.json': '{"workspaces": ["../other"]}', '../other/package.json': '{}' })).toEqual([]);
});
