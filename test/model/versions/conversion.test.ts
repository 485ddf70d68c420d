import { expect, test } from 'vitest';
import { sameVersion } from '../../../src/model/versions/label.js';
import { toPep440 } from '../../../src/model/versions/pep440.js';
import { toSemver } from '../../../src/model/versions/semver.js';

test.each([
  ['1.2.3', '1.2.3', '1.2.3'],
  ['v1.2', '1.2.0', '1.2'],
  ['2024.01.05', '2024.1.5', '2024.1.5'],
  ['1.2.3.0', '1.2.3', '1.2.3.0'],
  ['1.2.3.4', undefined, '1.2.3.4'],
  ['1.0.0rc1', '1.0.0-rc.1', '1.0.0rc1'],
  ['1.0a2', '1.0.0-alpha.2', '1.0a2'],
  ['1.0.0-beta', '1.0.0-beta', '1.0.0b0'],
  ['1.0.0-pre.1', '1.0.0-pre.1', '1.0.0rc1'],
  ['1.0.0.dev3', '1.0.0-dev.3', '1.0.0.dev3'],
  ['1.0.0rc1.dev2+Local_1', '1.0.0-rc.1.dev.2+Local-1', '1.0.0rc1.dev2+local.1'],
  ['1.2-SNAPSHOT', '1.2.0-SNAPSHOT', '1.2.dev0'],
  ['1.0.0.post1', undefined, '1.0.0.post1'],
  ['1!2.0', undefined, '1!2.0'],
  ['1.0.0-1', '1.0.0-1', undefined],
  ['1.0.0-next.1', '1.0.0-next.1', undefined],
  ['2026-03-01', undefined, undefined],
  ['1.2-3', undefined, undefined],
  ['nightly', undefined, undefined],
])('%s is %s in SemVer and %s in PEP 440', (version, semver, pep440) => {
  expect([toSemver(version), toPep440(version)]).toEqual([semver, pep440]);
});

test.each([
  ['1.2', 'v1.2.0', true],
  ['1.0.0rc1', '1.0.0-rc.1', true],
  ['1.0-next.1', '1.0.0-next.1', true],
  ['1.10', '1.1', false],
  ['10', '1', false],
  ['1.0.0-pre.1', '1.0.0-rc.1', false],
  ['1.0.0-beta', '1.0.0-beta.0', false],
  ['1.0.0', '1.0.0-SNAPSHOT', false],
  ['1.0.0+a', '1.0.0+b', false],
])('%s and %s are the same: %s', (a, b, same) => {
  expect(sameVersion(a, b)).toBe(same);
});
