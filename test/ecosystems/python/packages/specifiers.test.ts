import { expect, test } from 'vitest';
import { PYTHON_RANGES } from '../../../../src/ecosystems/python/packages/specifiers.js';
import { runTool, SYSTEM_PYTHON, testWith } from '../../../tools.js';

test.each([
  ['==1.2.3', '2.0.0', '==2.0.0'],
  ['== 1.2.*', '2.0.0', '== 2.0.*'],
  ['~=1.2', '2.1.5', '~=2.1'],
  ['~=1.2.3', '2.0', '~=2.0.0'],
  ['~=1.2', '2.0.0rc1', '~=2.0rc1'],
  ['>=1.2, <2', '2.0.0', '>=2.0.0, <3'],
  ['<1.3,>=1.2,!=1.2.1', '1.3.0rc1', '<1.4,>=1.3.0rc1,!=1.2.1'],
  ['<2', '2.0.0', '<3'],
  ['<=1.2.3', '1.3.0+local', '<=1.3.0'],
  ['>1.2', '0.9', '>=0.9'],
  ['^1.2', '2.0.0', '^2.0.0'],
  ['^0.1 || ^1', '2.0.0', '^0.1 || ^1 || ^2.0.0'],
])('%s becomes, for %s, %s', (range, version, moved) => {
  expect(PYTHON_RANGES.accepts(range, version)).toBe(false);
  expect(PYTHON_RANGES.moved(range, version)).toBe(moved);
});

testWith('packaging')('packaging agrees on what a range takes, and takes every moved one', () => {
  const bounds = ['1.2', '1.2.3', '2.0', '2.0rc1', '1.2.3.post1'];
  const ranges = [
    ...['==', '~=', '<', '<=', '>', '>='].flatMap((operator) => bounds.map((bound) => operator + bound)),
    ...['==1.*', '==1.2.*', '>=1.2,<2', '>=1.2.3, <1.3', '===1.2.3', '>1,<=1.5'],
  ];
  const versions = [
    '0.9',
    '1.2',
    '1.2.3',
    '1.2.3+x',
    '1.2.3.post1',
    '1.2.4.dev0',
    '1.3.0rc1',
    '2.0rc1',
    '2.0.0',
    '2.1.1rc2',
    '2026.3',
  ];
  const pairs = ranges.flatMap((range) => versions.map((version) => [range, version]));
  const moved = pairs.map(([range, version]) => [PYTHON_RANGES.moved(range, version), version]);
  const script = `import json, sys
from packaging.specifiers import SpecifierSet
print(json.dumps([SpecifierSet(r).contains(v, prereleases=True) for r, v in json.load(sys.stdin)]))`;
  const verdicts = JSON.parse(runTool([SYSTEM_PYTHON, '-c', script], { input: JSON.stringify([...pairs, ...moved]) }));
  expect(pairs.filter(([range, version], at) => PYTHON_RANGES.accepts(range, version) !== verdicts[at])).toEqual([]);
  expect(moved.filter((_, at) => !verdicts[pairs.length + at])).toEqual([]);
});
