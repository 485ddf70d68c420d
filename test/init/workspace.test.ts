import { expect, test } from 'vitest';
import { project } from '../project.js';
import { adopt, pyproject } from './adopt.js';

const ROOT = {
  'package.json': '{"private": true, "workspaces": ["packages/*"]}',
  'README.md': 'Packages for tides.\n',
};

function members(all) {
  const usual = { version: '0.8.0', license: 'MIT', author: 'Jane Doe' };
  const entries = Object.entries(all).map(([name, own]) => [
    `packages/${name}/package.json`,
    typeof own === 'string' ? own : JSON.stringify({ name, ...usual, ...own }, null, 2),
  ]);
  return { ...ROOT, ...Object.fromEntries(entries) };
}

test('members inherit what they agree on, which is also what the project has', async () => {
  const { folder, project, config } = await adopt(members({ a: {}, b: {}, c: {}, d: { license: 'ISC' } }));
  expect(project).toMatchObject({ version: '0.8.0', license: 'MIT', people: [{ 'family-names': 'Doe' }] });
  expect(config).toMatchObject({
    packages: 'auto',
    inherit: ['version', 'license', 'people'],
    skip: { 'packages/d/package.json': ['license'] },
  });
  await folder.ok('bump', 'minor');
  expect(folder.json('packages/d/package.json')).toMatchObject({ version: '0.9.0', license: 'ISC' });
});

test('a package in a subfolder names the authors where no file above it does', async () => {
  const { project, config } = await adopt({
    'CMakeLists.txt': 'project(tool VERSION 2.1.0 DESCRIPTION "A tool.")\n',
    'python/pyproject.toml': pyproject(),
  });
  expect(project).toMatchObject({ license: 'MIT', people: [{ 'family-names': 'Doe' }] });
  expect(config).toEqual({
    people_order: 'input',
    cmake_file: 'CMakeLists.txt',
    pyproject_file: 'python/pyproject.toml',
  });
});

test('the licence file outranks members that have another licence', async () => {
  const { project, config } = await adopt({ ...members({ a: {}, b: {} }), LICENSE: 'ISC License\n' });
  expect([project.license, config.inherit]).toEqual(['ISC', ['version', 'people']]);
});

test('packages outside a workspace do not give it a version', async () => {
  const helpers = ['x', 'y'].map((name) => [`support/${name}/package.json`, `{"name": "${name}", "version": "0.1.0"}`]);
  const { project, config } = await adopt({
    ...members({ a: {}, b: { version: '2.0.0' } }),
    ...Object.fromEntries(helpers),
  });
  expect([project.version, config.package_json_file]).toEqual([undefined, undefined]);
});

test('a field on which they do not agree is not inherited', async () => {
  const { config } = await adopt({ ...members({ a: {}, b: { license: 'ISC' } }), LICENSE: 'MIT License\n' });
  expect([config.inherit, config.skip]).toEqual([['version', 'people'], undefined]);
});

test('members that state nothing to inherit are left out by their folder', async () => {
  const examples = Object.fromEntries(
    ['x', 'y'].map((name) => [`examples/${name}/package.json`, `{"name": "${name}", "private": true}`]),
  );
  const root = '{"name": "root", "private": true, "workspaces": ["packages/*", "examples/*"]}';
  const { project, config } = await adopt({ ...members({ a: {}, b: {} }), ...examples, 'package.json': root });
  expect([project.name, config.packages]).toEqual(['my prøject', ['auto', '!examples/*']]);
});

test('a member that shares nothing, or is broken, is left out', async () => {
  const { config, stderr, codes } = await adopt(members({ a: {}, b: {}, c: {}, demo: '{"name": "demo"}', old: '{' }));
  expect([config.packages, config.skip, codes]).toEqual([['auto', '!packages/demo', '!packages/old'], undefined, []]);
  expect(stderr).toContain('packages/old/package.json:1:2: warning [syntax]');
});

test('the member with the name of the repository describes it, before the README does', async () => {
  const member = (name, description) =>
    JSON.stringify({ name, version: '1.2.0', description, license: 'MIT', author: 'Jane Doe' });
  const folder = project({
    'package.json': '{ "private": true, "workspaces": ["packages/*"] }',
    'packages/a/package.json': member('tool-cli', 'A command.'),
    'packages/b/package.json': member('tool', 'Predicts tides.'),
    'README.md': 'This is our monorepo.\n',
  });
  folder.commit();
  folder.tool('git', 'remote', 'add', 'origin', 'https://example.org/lab/tool');
  expect((await adopt(folder)).project.description).toBe('Predicts tides.');
});
