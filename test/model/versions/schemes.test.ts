import fc from 'fast-check';
import semver from 'semver';
import { describe, expect, test } from 'vitest';
import { BUMPS, bumpVersion } from '../../../src/model/versions/bump.js';
import { COMPOSER_VERSION } from '../../../src/model/versions/composer.js';
import { MAVEN_VERSION } from '../../../src/model/versions/maven.js';
import { numbersOnly } from '../../../src/model/versions/numbers.js';
import { PEP_440 } from '../../../src/model/versions/pep440.js';
import { R_VERSION } from '../../../src/model/versions/r.js';
import { SEMVER } from '../../../src/model/versions/semver.js';
import { settings } from '../../documents/generate/settings.js';
import { runTool, SYSTEM_PYTHON, testWith } from '../../tools.js';

// Few different numbers, so that pairs often differ in their last part only.
const number = fc.constantFrom('0', '0', '1', '2', '10');
const numbers = (minLength, maxLength) => fc.array(number, { minLength, maxLength }).map((all) => all.join('.'));
const oneOf = fc.constantFrom;
const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(''));
const maybe = (...parts) => fc.oneof(fc.constant(''), joined(...parts));

const SCHEMES = {
  semver: {
    scheme: SEMVER,
    release: numbers(3, 3),
    suffix: joined(
      maybe(
        oneOf('-'),
        oneOf('alpha', 'beta', 'rc', 'pre', 'dev', 'RC', 'rc1', '1'),
        maybe(oneOf('.'), fc.oneof(number, oneOf('x'))),
      ),
      maybe(oneOf('+a', '+1')),
    ),
  },
  pep440: {
    scheme: PEP_440,
    release: joined(oneOf('', '', '', '1!', 'v'), numbers(1, 4)),
    suffix: joined(
      maybe(oneOf('', '-', '.'), oneOf('a', 'b', 'c', 'rc', 'alpha', 'pre', 'preview'), maybe(number)),
      maybe(oneOf('.post', '-', 'r'), number),
      maybe(oneOf('.dev', 'dev'), maybe(number)),
      maybe(oneOf('+a', '+1', '+a.1', '+01', '+A-b')),
    ),
  },
  maven: {
    scheme: MAVEN_VERSION,
    release: numbers(1, 4),
    suffix: joined(
      maybe(
        oneOf('', '-', '.'),
        oneOf('a', 'alpha', 'beta', 'M', 'RC', 'cr', 'Final', 'sp', 'jre', 'pre'),
        maybe(oneOf('', '-', '.'), number),
      ),
      maybe(oneOf('-SNAPSHOT', '-1')),
    ),
  },
  r: {
    scheme: R_VERSION,
    release: numbers(1, 3),
    suffix: joined(oneOf('.', '-'), number, maybe(oneOf('.9000', '-1'))),
  },
  composer: {
    scheme: COMPOSER_VERSION,
    release: numbers(1, 4),
    suffix: joined(
      maybe(oneOf('', '-'), oneOf('a', 'alpha', 'beta', 'RC', 'p', 'patch'), maybe(oneOf('', '.'), number)),
      maybe(oneOf('-dev')),
    ),
  },
  numbers: { scheme: numbersOnly(1, 3, ''), release: numbers(1, 3), suffix: fc.constant('') },
};

const versionsOf = ({ release, suffix }) => joined(release, suffix);

/** Half of the pairs have one release, so that their suffixes decide. */
function pairsOf(name) {
  const { release, suffix } = SCHEMES[name];
  const sameRelease = fc.tuple(release, suffix, suffix).map(([start, a, b]) => [start + a, start + b]);
  const any = versionsOf(SCHEMES[name]);
  return fc.sample(fc.oneof(sameRelease, fc.tuple(any, any)), { ...settings, numRuns: settings.numRuns * 4 });
}

/** `judge` gets one pair on each line, and prints -1, 0 or 1 for each. */
function expectOrderOf(name, judge) {
  const pairs = pairsOf(name);
  const { scheme } = SCHEMES[name];
  const theirs = judge(`${pairs.map((pair) => pair.join(' ')).join('\n')}\n`)
    .trim()
    .split(/\s+/)
    .map(Number);
  expect(theirs).toHaveLength(pairs.length);
  expect(pairs.flat().filter((version) => !scheme.accepts(version))).toEqual([]);
  expect(pairs.filter(([a, b], index) => scheme.compare(a, b) - theirs[index] !== 0).slice(0, 10)).toEqual([]);
}

describe("the order is that of the scheme's own implementation", () => {
  test('semver', () => {
    expectOrderOf('semver', (lines) => lines.replace(/(\S+) (\S+)/g, (_, a, b) => String(semver.compare(a, b))));
  });

  testWith('packaging')('packaging', () => {
    const script = `import sys
from packaging.version import Version
for line in sys.stdin:
    a, b = map(Version, line.split())
    print((a > b) - (a < b))`;
    expectOrderOf('pep440', (input) => runTool([SYSTEM_PYTHON, '-c', script], { input }));
  });

  testWith('r')('R', () => {
    const script = `for (pair in strsplit(readLines("stdin"), " ")) {
      v <- package_version(pair); cat((v[1] > v[2]) - (v[1] < v[2]), "") }`;
    expectOrderOf('r', (input) => runTool(['Rscript', '-e', script], { input }));
  });

  testWith('mvn')('ComparableVersion', () => {
    const home = /Maven home: (.*)/.exec(runTool(['mvn', '--batch-mode', '--version']))[1];
    const command = ['java', '-cp', `${home}/lib/*`, 'org.apache.maven.artifact.versioning.ComparableVersion'];
    expectOrderOf('maven', (input) => {
      // It compares each argument with the next.
      const signs = runTool([...command, ...input.trim().split(/\s+/)]).match(/(?<=^ +\S+ )(?:<|==|>)(?= )/gm);
      return signs.flatMap((sign, index) => (index % 2 === 0 ? { '<': -1, '==': 0, '>': 1 }[sign] : [])).join(' ');
    });
  });

  testWith('composer')('Composer', () => {
    const script = `require 'Composer/Semver/autoload.php';
      $parser = new Composer\\Semver\\VersionParser();
      while ($line = fgets(STDIN)) {
        [$a, $b] = array_map([$parser, 'normalize'], explode(' ', trim($line)));
        echo version_compare($a, $b), ' ';
      }`;
    expectOrderOf('composer', (input) => runTool(['php', '-r', script], { input }));
  });
});

const NAMES = Object.keys(SCHEMES);

describe.each(NAMES)('%s', (name) => {
  const { scheme } = SCHEMES[name];
  const check = (...args) => fc.assert(fc.property(...args), { ...settings, numRuns: settings.numRuns * 4 });

  test('a converted version is accepted, means what it came from, and converts to itself', () => {
    check(fc.oneof(...Object.values(SCHEMES).map(versionsOf)), (version) => {
      const converted = scheme.convert(version);
      if (converted === undefined) return;
      expect([scheme.accepts(converted), scheme.means(converted, version), scheme.convert(converted)]).toEqual([
        true,
        true,
        converted,
      ]);
    });
  });

  // The schemes disagree on where development lies among the pre-releases, so `version-lowered` guards that.
  test('conversion keeps the equality and order of releases and pre-releases', () => {
    const stage = oneOf(['a', '-alpha.'], ['b', '-beta.'], ['rc', '-rc.']);
    const version = fc.tuple(numbers(3, 3), fc.option(stage), number);
    const spelt = ([release, spellings, count], spelling) =>
      spellings ? release + spellings[spelling] + count : release;
    check(version, version, fc.nat(1), fc.nat(1), (first, second, spelling, otherSpelling) => {
      // Maven takes both spellings as they are, and its own order tells them apart: 0-alpha.2 is above 0a10.
      const [a, b] = [spelt(first, spelling), spelt(second, name === 'maven' ? spelling : otherSpelling)];
      const [left, right] = [scheme.convert(a), scheme.convert(b)];
      if (left !== undefined && right !== undefined)
        expect(scheme.compare(left, right) - PEP_440.compare(a, b)).toBe(0);
    });
  });

  test('a bump gives a higher version or none, and always one for plain numbers', () => {
    const stage = fc.option(oneOf('alpha', 'beta', 'rc'), { nil: undefined, freq: 2 });
    check(versionsOf(SCHEMES[name]), oneOf(...BUMPS), stage, (version, step, stage) => {
      const bumped = bumpVersion(version, { step, stage }, [scheme]);
      const next = bumped?.isRaised ? bumped.version : undefined;
      if (/^[\d.]+$/.test(version) && !['pre', 'dev'].includes(step)) expect(next).toBeDefined();
      if (next !== undefined && scheme.accepts(next)) expect(scheme.compare(next, version)).toBe(1);
    });
  });
});
