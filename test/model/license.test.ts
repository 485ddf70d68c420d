import { expect, test } from 'vitest';
import { anyOf, licenseChoice, readLicense, sameLicense } from '../../src/model/license.js';
import { namesOtherLicense, recogniseLicense } from '../../src/model/license-names.js';

test.each([
  ['mit', { license: 'MIT' }],
  ['gpl-2.0+', { license: 'GPL-2.0+' }],
  ['(mit  or apache-2.0) and licenseref-Data', { license: '(MIT OR Apache-2.0) AND LicenseRef-Data' }],
  ['apache-2.0 with llvm-exception', { license: 'Apache-2.0 WITH LLVM-exception' }],
  ['MIT OR Nope', { unknown: 'Nope' }],
  ['UNLICENSED', { unknown: 'UNLICENSED' }],
  ['MIT OR', {}],
  ['LLVM-exception', {}],
])('reads %s', (text, result) => {
  expect(readLicense(text)).toEqual(result);
});

test('a list keeps the meaning of its entries', () => {
  expect(anyOf(['MIT', 'ISC AND Zlib', 'MIT'])).toBe('MIT OR (ISC AND Zlib)');
});

test('only ids and OR are a choice', () => {
  const licenses = ['MIT OR (ISC OR GPL-2.0+)', 'MIT AND ISC', 'LicenseRef-X', 'Apache-2.0 WITH LLVM-exception'];
  expect(licenses.map(licenseChoice)).toEqual([['MIT', 'ISC', 'GPL-2.0+'], undefined, undefined, undefined]);
});

test.each([
  ['MIT OR Apache-2.0', '(Apache-2.0 OR MIT)', true],
  ['GPL-3.0', 'GPL-3.0-only', true],
  ['GPL-3.0+', 'GPL-3.0-or-later', true],
  ['GPL-3.0', 'GPL-3.0-or-later', false],
  ['MIT AND ISC', 'MIT OR ISC', false],
])('%s and %s are the same: %s', (a, b, same) => {
  expect(sameLicense(a, b)).toBe(same);
});

test.each([
  ['The MIT License (MIT)', 'MIT'],
  ['The Apache Software License, Version 2.0', 'Apache-2.0'],
  ['Apache 2', 'Apache-2.0'],
  ['BSD 3-Clause Clear License', 'BSD-3-Clause-Clear'],
  ['https://creativecommons.org/licenses/by/3.0/igo/', 'CC-BY-3.0-IGO'],
  ['https://creativecommons.org/licenses/by/4.0/deed.de', 'CC-BY-4.0'],
  ['GPLv3', 'GPL-3.0-only'],
  ['GNU General Public License v3 or later (GPLv3+)', 'GPL-3.0-or-later'],
  ['GNU Lesser General Public License, version 2.1', 'LGPL-2.1-only'],
  ['Eclipse Public License - v 2.0', 'EPL-2.0'],
  ['New BSD License', 'BSD-3-Clause'],
  ['BSD 2-Clause "Simplified" License', 'BSD-2-Clause'],
  ['Creative Commons Attribution 4.0 International', 'CC-BY-4.0'],
  ['MIT/Apache-2.0', 'MIT OR Apache-2.0'],
  ['http://www.apache.org/licenses/LICENSE-2.0.txt', 'Apache-2.0'],
  ['https://spdx.org/licenses/MIT.html', 'MIT'],
  ['https://creativecommons.org/licenses/by-sa/4.0/', 'CC-BY-SA-4.0'],
  ['BSD', undefined],
  ['GPL', undefined],
  ['UNLICENSED', undefined],
  ['License', undefined],
  ['https://example.org/tool/LICENSE', undefined],
])('%s means %s', (text, license) => {
  expect(recogniseLicense(text)).toBe(license);
});

test.each([
  ['BSD License', 'BSD-3-Clause', false],
  ['Apache Software License', 'Apache-2.0', false],
  ['GNU General Public License v3 (GPLv3)', 'GPL-3.0-or-later', false],
  ['OSI Approved', 'MIT', false],
  ['MIT License', 'Apache-2.0', true],
  ['GNU General Public License v2 (GPLv2)', 'GPL-3.0-only', true],
])('%s contradicts %s: %s', (name, id, contradicts) => {
  expect(namesOtherLicense(name, [id])).toBe(contradicts);
});
