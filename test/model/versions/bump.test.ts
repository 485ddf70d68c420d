import { expect, test } from 'vitest';
import { bumpVersion } from '../../../src/model/versions/bump.js';
import { COMPOSER_VERSION as composer } from '../../../src/model/versions/composer.js';
import { MAVEN_VERSION as maven } from '../../../src/model/versions/maven.js';
import { PEP_440 as python } from '../../../src/model/versions/pep440.js';
import { R_VERSION as r } from '../../../src/model/versions/r.js';
import { SEMVER as semver } from '../../../src/model/versions/semver.js';

const SCHEMES = { composer, maven, python, r, semver };

test.each([
  ['1.4.2', 'major', '', '2.0.0'],
  ['v1.4.2', 'minor', '', 'v1.5.0'],
  ['1.4', 'minor', '', '1.5'],
  ['1.4', 'patch', '', '1.4.1'],
  ['2024.01', 'minor', '', '2024.02'],
  ['1.5.0rc1', 'minor', '', '1.5.0'],
  ['1.5.1-SNAPSHOT', 'patch', 'maven', '1.5.1'],
  ['1.5.1-beta.1', 'minor', '', '1.6.0'],
  ['1.5.0.post1', 'patch', '', '1.5.1'],
  ['1.5.0+build', 'patch', '', '1.5.1'],
  ['nightly', 'patch', '', undefined],
  ['2026-03-01', 'minor', 'r', undefined],
  ['2023.06.22', 'minor', '', undefined],
  ['v2023.6.22', 'patch', 'python', undefined],
  ['20230622', 'major', '', undefined],
  ['2023.6.22rc1', 'pre', 'python', '2023.6.22rc2'],
  ['2024.1.2', 'patch', '', '2024.1.3'],
  ['1.2-3', 'patch', 'r', '1.2-4'],
  ['1.2-3', 'minor', '', '1.3-0'],
  ['1.2-3.9000', 'major', 'r', '2.0-0'],
  ['1.0.0-1', 'patch', 'r', '1.0.1'],
  ['1.0.0-1', 'patch', 'semver', '1.0.0'],
  ['1.0.0-jre', 'patch', 'maven', undefined],
  ['1.2.3-jre', 'minor', 'semver maven', undefined],
  ['1.0.0.Final', 'patch', 'maven', undefined],
  ['2.0.0-M1', 'major', 'maven', '2.0.0'],
  ['1.0.0', 'minor rc', 'python semver', '1.1.0rc1'],
  ['1.0.0', 'minor rc', 'semver python', '1.1.0-rc.1'],
  ['1.0', 'major alpha', 'maven', '2.0-alpha-1'],
  ['1.0.0', 'patch rc', 'composer', '1.0.1-RC1'],
  ['1.0.0', 'minor beta', '', '1.1.0-beta.1'],
  ['1.1.0b2', 'minor rc', 'python', '1.1.0rc1'],
  ['1.1.0b2', 'pre rc', 'python', '1.1.0rc1'],
  ['1.1.0rc1', 'minor beta', 'python', undefined],
  ['1.1.0.dev0', 'minor alpha', 'python', '1.1.0a1'],
  ['1.1.0.dev0', 'minor alpha', 'python semver', undefined],
  ['1.1.0rc9', 'pre', 'python semver', '1.1.0rc10'],
  ['1.1.0-rc9', 'pre', 'semver', undefined],
  ['1.1.0-pre.1', 'pre', 'semver', '1.1.0-pre.2'],
  ['1.1.0-next', 'pre', 'semver', '1.1.0-next.1'],
  ['2.0.0-M1', 'pre', 'maven', '2.0.0-M2'],
  ['1.1.0', 'pre', 'python', undefined],
  ['1.0.0', 'dev', 'r', '1.0.0.9000'],
  ['1.2', 'dev', 'r', '1.2.0.9000'],
  ['1.0.0.9000', 'dev', 'r', '1.0.0.9001'],
  ['1.0.0', 'dev', 'python', '1.0.1.dev0'],
  ['1.0.0rc1', 'dev', 'python', '1.0.0rc2.dev0'],
  ['1.0.0', 'dev', 'maven', '1.0.1-SNAPSHOT'],
  ['1.0.1-SNAPSHOT', 'dev', 'maven', undefined],
  ['1.0.0', 'dev', 'semver', '1.0.1-dev.0'],
  ['1.0.1-dev.0', 'dev', 'semver', '1.0.1-dev.1'],
])('%s by %s in "%s" is %s', (version, words, names, next) => {
  const [step, stage] = words.split(' ');
  const schemes = names.split(' ').flatMap((name) => SCHEMES[name] ?? []);
  const bumped = bumpVersion(version, { step, stage }, schemes);
  expect(bumped?.isRaised ? bumped.version : undefined).toBe(next);
});
