import { expect, test } from 'vitest';
import { CARGO_RANGES } from '../../src/ecosystems/cargo/dependencies.js';
import { NPM_RANGES } from '../../src/ecosystems/npm/specifiers.js';
import { movedRange } from '../../src/packaging/ranges.js';

test.each([
  ['0.1.5', '0.1.0', true],
  ['0.2.0', '0.1', false],
  ['1.9.0', '1.2', true],
  ['1.3.0', '1.2.*', false],
  ['0.1.2-rc.1', '0.1.0', false],
  ['1.0.0-rc.1', '*', false],
  ['1.0.0-rc.2', '1.0.0-rc.1', true],
  ['1.4.0', '>= 1.2, < 1.5', true],
  ['1.5.0', '>= 1.2, < 1.5', false],
])('for Cargo, %s against %s is %s', (version, requirement, matches) => {
  expect(CARGO_RANGES.accepts(requirement, version)).toBe(matches);
});

test.each([
  ['0.1.5', '0.1.0', false],
  ['1.0.0-rc.1', '*', true],
  [undefined, '', true],
  ['2.0.0', '^1 || ^2', true],
  ['1.0.0', 'latest', false],
])('for npm, %s against "%s" is %s', (version, range, matches) => {
  expect(NPM_RANGES.accepts(range, version)).toBe(matches);
});

test.each([
  ['0.1', '2.0.0'],
  ['= 0.1.0', '= 2.0.0'],
  ['~0.1.0-rc.1', '~2.0.0'],
  ['<=1', '<=2.0.0'],
  ['1.x', '2.x'],
  ['1.4.*', '2.0.*'],
  ['<1', '^2.0.0'],
  ['1.0.0 - 1.5.0', '^2.0.0'],
  ['>=0.1, <0.2', '>=2.0.0, <2.1'],
  ['>=1.2.3 <2.0.0', '>=2.0.0 <3.0.0'],
  ['^0.1 || ^1', '^0.1 || ^1 || ^2.0.0'],
])('%s becomes %s', (requirement, wanted) => {
  expect(movedRange(requirement, '2.0.0+build')).toBe(wanted);
});

test('a changed requirement takes its version, a pre-release too', () => {
  const cargo = ['0.1', '=0.1.0', '<1', '>0.0.1, <=0.5', '>= 0.1, < 0.2', '>=0.1.0, <0.1.5', '>=3, <4', '0.*', '*'];
  for (const version of ['2.0.0', '2.3.4-rc.1', '0.0.7']) {
    expect(cargo.filter((old) => !CARGO_RANGES.accepts(movedRange(old, version), version))).toEqual([]);
    const npm = [...cargo.map((old) => old.replace(',', '')), '^0.1 || 1.x', '0.1 - 0.5'];
    expect(npm.filter((old) => !NPM_RANGES.accepts(movedRange(old, version), version))).toEqual([]);
  }
});
