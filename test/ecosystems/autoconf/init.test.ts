import { expect, test } from 'vitest';
import { testWith } from '../../tools.js';
import { raised, syncedAs } from '../opt-in.js';

const autoconf = (text, fields?, others = {}) => syncedAs('autoconf', { 'configure.ac': text, ...others }, fields);

test.each([
  "dnl AC_INIT([a], [0.1.0]) isn't [it\n# AC_INIT([a], [0.1.0])\nAC_PREREQ([0.1.0])\nAC_INIT([a],[§],[a@example.org])\ncase x in y) ;; esac\n",
  'AC_INIT(GNU Tool, §, a@example.org)\n',
  'AC_INIT([a],\n  dnl the version\n  [[§]])\n',
  'm4_define([a_version], [§])\nAC_INIT([a], [a_version])\n',
  'define(V, §)\nAC_INIT(a, V)\n',
  'AC_INIT([a], m4_esyscmd([build-aux/git-version-gen .tarball-version]))\n',
  'AC_INIT([a], [A_VERSION])\n',
  'AC_INIT(src/main.c)\n',
  'AC_INIT(src/main.c)\ncase x in y) ;; esac\ndnl AM_INIT_AUTOMAKE(a, 0.1.0)\nAM_INIT_AUTOMAKE(a, §)\n',
  'AC_INIT\ncase x in y) ;; esac\nAM_INIT_AUTOMAKE([a], [§], nodefine)\n',
  'AC_INIT(src/main.c)\nPACKAGE=a\nVERSION="§" # ours\nAM_INIT_AUTOMAKE($PACKAGE, $VERSION)\n',
  'AC_INIT(a, §)\nAM_INIT_AUTOMAKE(a, §)\n',
  'AC_INIT(a, 1.0.0)\nAM_INIT_AUTOMAKE(a, §)\n',
  'm4_define([V], [§])\nAC_INIT(a, V)\nAM_INIT_AUTOMAKE(a, V)\n',
  'AC_INIT(a, §)\nAM_INIT_AUTOMAKE(AC_PACKAGE_NAME, AC_PACKAGE_VERSION)\n',
  'AC_INIT(a, §)\nAM_INIT_AUTOMAKE($PACKAGE_NAME, $PACKAGE_VERSION)\n',
  'AC_INIT(a, §)\nAM_INIT_AUTOMAKE([1.11 foreign])\n',
])('changes only the version of %j', async (text) => {
  const [found, wanted] = await raised('autoconf', 'configure.ac', text);
  expect(found).toEqual(wanted);
});

test('warns of the version in a shell variable that is set twice', async () => {
  const text = 'AC_INIT(a.c)\nV=0.9.0\nif test x; then V=$V-dev; fi\nAM_INIT_AUTOMAKE(a, $V)\n';
  expect(await autoconf(text)).toMatchObject({ text, codes: ['unreached-version'] });
});

test('a version is set by the numbers in shell variables', async () => {
  const parts = (a, b, c) => `AC_INIT(a.c)\nA=${a}\nB=${b}\nC=${c}\nV=$A.$B.$C\nAM_INIT_AUTOMAKE(a, $V)\n`;
  expect((await autoconf(parts(0, 2, 3))).text).toBe(parts(1, 0, 0));
});

test('a version is set by its numbers', async () => {
  const parts = (a, b, c) =>
    `m4_define([major], [${a}])\nm4_define([minor], ${b})\nm4_define([micro], [${c}])\nm4_define([all], [major.minor.micro])\nAC_INIT([a], [all])\n`;
  expect((await autoconf(parts(0, 2, 3))).text).toBe(parts(1, 0, 0));
});

test.each([
  'https://example.org/a,b',
  'https://example.org/$(x)',
  'https://example.org/dnl',
  'https://example.org/ours',
])('leaves out %s', async (homepage) => {
  const before = 'm4_define([ours], [x])\nAC_INIT([a], [1.0.0], [], [], [https://example.org])\n';
  expect(await autoconf(before, { homepage })).toMatchObject({ text: before, codes: ['left-out'] });
});

test.each([
  ['AC_INIT([a], m4_esyscmd_s([cat VERSION]))', 'VERSION', '0.9.0\n'],
  ["AC_INIT([a], [m4_esyscmd([tr -d '\\n' < VERSION])])", 'VERSION', '0.9.0\n'],
  ['m4_include([version.m4])\nAC_INIT([a], [A_VERSION])', 'version.m4', 'm4_define([A_VERSION], [0.9.0])\n'],
])('points to its version with %j', async (text, file, content) => {
  expect((await autoconf(text, {}, { [file]: content })).stderr).toContain(`version_from = "${file}"`);
});

testWith('autoconf')('configure says what is written', async () => {
  const homepage = 'https://example.org/~a/index.html?b=%20&format=len;c#top';
  const before =
    'AC_INIT([a], [0.1], [], [], [https://example.org])\necho "said $PACKAGE_VERSION $PACKAGE_URL"\nAC_OUTPUT\n';
  const { folder, codes } = await autoconf(before, { version: '1.0.0-rc.1+b', homepage });
  folder.tool('autoconf', '-Werror', '-Wsyntax');
  expect([codes, folder.tool('sh', 'configure', '--quiet')]).toEqual([[], `said 1.0.0-rc.1+b ${homepage}\n`]);
});
