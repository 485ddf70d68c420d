import { expect, test } from 'vitest';
import { synced } from '../../project.js';
import { testWith } from '../../tools.js';
import { AWKWARD, raised, syncedAs } from '../opt-in.js';

const cmake = (text, fields?, others = {}) => syncedAs('cmake', { 'CMakeLists.txt': text, ...others }, fields);

test('waits to be named', async () => {
  expect((await synced('CMakeLists.txt', 'project(tool VERSION 0.1)\n')).text).toBe('project(tool VERSION 0.1)\n');
});

test.each([
  'cmake_minimum_required(VERSION 0.1.0)\nproject(Other VERSION § LANGUAGES C)\n',
  '# project(a VERSION 0.1.0)\n#[=[\nproject(a VERSION 0.1.0) ]]\n]=]\nPROJECT (a\r\n  VERSION # why\r\n  "§")',
  'message("project(a VERSION 0.1.0)")\nproject(a VERSION [[§]])\nproject(b VERSION 0.1.0)\n',
  'set(V § CACHE STRING "Ours")\nset(W "${V}")\nmessage(STATUS V)\nproject(a VERSION ${W})\nset(V 0.1.0)\n',
  'if(X)\n  project(a VERSION § LANGUAGES C)\nelse()\n  project(a VERSION §)\nendif()\n',
  'function(f)\n  project(b VERSION 0.1.0)\nendfunction()\nproject(a VERSION §)\n',
  'set(V 0.0.0)\nexecute_process(COMMAND git describe OUTPUT_VARIABLE V)\nproject(a VERSION ${V})\n',
  'include(GitVersion)\nproject(a VERSION ${FROM_GIT})\n',
  'project(a LANGUAGES C)\n',
])('changes only the version of %j', async (text) => {
  const [found, wanted] = await raised('cmake', 'CMakeLists.txt', text);
  expect(found).toEqual(wanted);
});

test('a version is set by its numbers, and loses none', async () => {
  const parts = (...numbers) =>
    `set(A ${numbers[0]})\nset(B "${numbers[1]}")\nset(C ${numbers[2]})\nproject(a VERSION \${A}.\${B}.\${C})\n`;
  expect((await cmake(parts(1, 2, 3), { version: '2.10' })).text).toBe(parts(2, 10, 0));
  expect(await cmake(parts(1, 2, 3), { version: '2.0.0.1' })).toMatchObject({
    text: parts(1, 2, 3),
    codes: ['unreached-version'],
  });
  expect((await cmake('project(a VERSION 0.1.0.0)')).text).toBe('project(a VERSION 1.0.0.0)');
});

test.each([
  ['project(a VERSION 0.1.0)', { version: '1.0.0rc1' }, 'CMake takes only one to four numbers'],
  ['set(V 2.0)\nif(X)\nset(V 3.0)\nendif()\nproject(a VERSION ${V})', {}, '`V` is set more than once'],
  ['set(D Old)\nproject(a DESCRIPTION ${D})', { description: 'A; B' }, 'would split it'],
  ['project(a DESCRIPTION Old)', { description: 'LANGUAGES' }, 'take it for a keyword'],
  [
    'set(N a)\nproject(${N} HOMEPAGE_URL https://example.org/${N})',
    { homepage: 'https://example.org/b' },
    'from parts',
  ],
  ['project(a HOMEPAGE_URL https://example.org)', { homepage: '' }, 'removes no argument from code'],
  ['add_library(a a.c)', {}, 'no call of `project()`'],
  ['\nproject(a VERSION "0.1)', {}, 'CMakeLists.txt:2:19'],
])('leaves %j alone with one warning', async (before, fields, reason) => {
  const { text, codes, stderr } = await cmake(before, fields);
  expect([text, codes.length]).toEqual([before, 1]);
  expect(stderr).toContain(reason);
});

test.each([
  ['file(STRINGS "${CMAKE_CURRENT_SOURCE_DIR}/VERSION" V)\nstring(STRIP "${V}" V)', 'VERSION', '0.9.0\n'],
  ['file(READ VERSION.txt RAW)\nstring(STRIP "${RAW}" V)', 'VERSION.txt', '0.9.0'],
  ['include(cmake/version.cmake)', 'cmake/version.cmake', 'set(V 0.9.0)\n'],
])('points to its version with %j', async (head, file, content) => {
  const { stderr, codes } = await cmake(`${head}\nproject(a VERSION \${V})\n`, {}, { [file]: content });
  expect(codes).toEqual(['unreached-version']);
  expect(stderr).toContain(`version_from = "${file}"`);
});

testWith('cmake').each(['"Old"', 'Old', '[[Old]]', '"${D}"'])('cmake reads back what replaces %s', async (old) => {
  const homepage = 'https://example.org/a?b=(c)#d';
  const { folder } = await cmake(
    `cmake_minimum_required(VERSION 3.16)\nset(D "Old")\nproject(a VERSION 0.1 DESCRIPTION ${old} HOMEPAGE_URL https://example.org LANGUAGES NONE)\n` +
      'file(WRITE ${CMAKE_BINARY_DIR}/said "${PROJECT_VERSION}|${PROJECT_DESCRIPTION}|${PROJECT_HOMEPAGE_URL}")\n',
    { description: AWKWARD, homepage },
  );
  folder.tool('cmake', '-S', '.', '-B', 'build');
  expect(folder.text('build/said')).toBe(`1.0.0|${AWKWARD}|${homepage}`);
});

test.each([
  'set(N tool)\nset(${N}_VERSION §)\nproject(${N} VERSION ${${N}_VERSION})\n',
  'set(N tool)\nset(${N}_VERSION §)\nset(M other)\nset(${M}_VERSION 0.1.0)\nproject(tool VERSION ${tool_VERSION})\n',
  'set(N tool)\nset(tool_VERSION §)\nproject(${N} VERSION ${${N}_VERSION})\n',
  'string(TOUPPER tool N)\nset(${N}_VERSION §)\nproject(tool VERSION ${${N}_VERSION})\n',
])('follows a variable whose name is built from another in %j', async (text) => {
  const [found, wanted] = await raised('cmake', 'CMakeLists.txt', text);
  expect(found).toEqual(wanted);
});

test('warns of a version in a variable whose name is computed', async () => {
  const text = 'string(TOUPPER tool N)\nset(${N}_VERSION 0.1.0)\nproject(tool VERSION ${TOOL_VERSION})\n';
  expect(await cmake(text)).toMatchObject({ text, codes: ['unreached-version'] });
  expect((await cmake(text, { version: '0.1.0' })).codes).toEqual([]);
});
